model: y = a + b * b
quantities:
  a: {value: 3 mm}
  b: {value: 2 mm}
components:
  - {source: gauge, of: a, u: 0.1 mm}
