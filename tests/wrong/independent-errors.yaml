unit: mm
sections:
  - components:
      - {source: misspelt, halfwidth: 0.02 mm}
      - {source: negative, u: -0.01 mm}
  - coverage: {k: 0}
    components:
      - {source: a mass, u: 0.01 kg}
