sections:
  - {id: a, components: [{source: b, from: b}]}
  - {id: b, components: [{source: a, from: a}]}
