# Every field that takes text. Tests put text for ‹…› and text fit for LaTeX for «…».
title: '‹›'
number: '‹›'
contents: true
cover: {series: '‹›', english_title: '‹›', note: '‹›', issued: '‹›', effective: '‹›', issuer: '‹›'}
errata: true
sections:
  - title: '‹›'
    text: 'A formula, $\text{«»}$, and on its own line: $$\text{«»} = 1$$'
    model: y = a * x
    unit: mm
    constants:
      a: {value: 2, meaning: '‹›', symbol: '\text{«»}'}
    quantities:
      y: {meaning: '‹›', symbol: 'y_\text{«»}'}
      x: {value: 1 mm, meaning: '‹›', symbol: '\text{«»}'}
    components:
      - {source: '‹›', of: x, u: 0.02 mm, symbol: '\text{«»}', printed: 0.5 mm, erratum: '‹›'}
      - source: '‹›'
        of: x
        larger_of:
          - {source: '‹›', resolution: 0.01 mm}
          - {source: '‹›', u: 0.01 mm}
      - {source: '‹›', negligible: '‹›'}
    printed: {U: 9 mm, erratum: '‹›'}
    figures: [shares]
  - title: '‹›'
    unit: mm
    components: [{source: '‹›', u: L / 1000}]
    points:
      - {label: '‹›', constants: {L: 1 mm}}
      - {label: '‹›', constants: {L: 2 mm}}
      - {label: '‹›', constants: {L: 3 mm}}
    figures: [points]
  - title: '‹›'
    appendix: A
    combine: limits
    unit: mm
    components: [{source: '‹›', limit: 0.1 mm}, {source: '‹›', limit: 0.2 mm}]
