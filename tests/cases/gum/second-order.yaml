title: Second-order terms
language: en
sections:
  - title: A product of zeros
    model: y = a * b
    order: 2
    quantities: {a: {value: 0 m}, b: {value: 0 N}}
    components: [{source: a, of: a, u: 2 m}, {source: b1, of: b, u: 3 N}, {source: b2, of: b, u: 4 N}]
# expect budgets.0.uc = 10

  - title: Cosine error
    model: y = L * cos(θ)
    order: 2
    unit: μm
    quantities: {L: {value: 1 m}, θ: {value: 0°}}
    components: [{source: θ, of: θ, u: 10′}]
# expect budgets.1.uc = 5.9832512

  - title: A negative term
    model: y = sin(x)
    order: 2
    quantities: {x: {value: 0}}
    components: [{source: x, of: x, u: 0.3}]
# expect budgets.2.uc = 0.28618176

  - title: A quotient, through an intermediate
    model: [w = 1 / b, y = a * w]
    order: 2
    quantities: {a: {value: 3}, b: {value: 2}}
    components: [{source: a, of: a, u: 0.2}, {source: b, of: b, u: 0.3}]
# expect budgets.3.uc = 0.26535354

  - title: Correlated inputs that enter linearly
    model: y = a + b + c^2
    order: 2
    quantities: {a: {value: 1}, b: {value: 1}, c: {value: 0}}
    components: [{source: all, of: [a, b, c], u: 1}]
    correlations: [{between: [a, b], r: 0.5}]
# expect budgets.4.uc = 2.236068

  - title: JCGM 101, 9.4 at 0
    model: y = a^2 + b^2
    order: 2
    quantities: {a: {value: 0}, b: {value: 0}}
    components: [{source: both, of: [a, b], u: 0.005}]
# expect budgets.5.uc = 5e-05

  - title: JCGM 101, 9.4 at 0.01
    model: y = a^2 + b^2
    order: 2
    quantities: {a: {value: 0.01}, b: {value: 0}}
    components: [{source: both, of: [a, b], u: 0.005}]
# expect budgets.6.uc = 0.0001118034

  - title: JCGM 101, 9.4 at 0.05
    model: y = a^2 + b^2
    order: 2
    quantities: {a: {value: 0.05}, b: {value: 0}}
    components: [{source: both, of: [a, b], u: 0.005}]
# expect budgets.7.uc = 0.00050249378
