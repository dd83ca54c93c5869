title: Coverage factors
language: en
sections:
  - title: ν = 1, p = 0.95
    coverage: {p: 0.95}
    components: [{source: a, u: 1, dof: 1}]
# expect budgets.0.k = 12.7062047361747 +- 1e-07
# expect budgets.0.dof = 1

  - title: ν = 1, p = 0.9999
    coverage: {p: 0.9999}
    components: [{source: a, u: 1, dof: 1}]
# expect budgets.1.k = 6366.19767131664 +- 6e-05
# expect budgets.1.dof = 1

  - title: ν = 2.99, p = 0.9545
    coverage: {p: 0.9545}
    components: [{source: a, u: 1, dof: 2.99}]
# expect budgets.2.k = 4.52655076008199 +- 5e-08
# expect budgets.2.dof = 2.99

  - title: ν = 3.999999999999999, p = 0.95
    coverage: {p: 0.95}
    components: [{source: a, u: 1, dof: 3.999999999999999}]
# expect budgets.3.k = 2.77644510519779 +- 3e-08
# expect budgets.3.dof = 4

  - title: ν = 0.9, p = 0.95
    coverage: {p: 0.95}
    components: [{source: a, u: 1, dof: 0.9}]
# expect budgets.4.k = 16.5800581713271 +- 2e-07
# expect budgets.4.dof = 0.9

  - title: ν = 30, p = 0.6827
    coverage: {p: 0.6827}
    components: [{source: a, u: 1, dof: 30}]
# expect budgets.5.k = 1.0169692106478 +- 1e-08
# expect budgets.5.dof = 30

  - title: ν = 1999, p = 0.99
    coverage: {p: 0.99}
    components: [{source: a, u: 1, dof: 1999}]
# expect budgets.6.k = 2.57829101952192 +- 3e-08
# expect budgets.6.dof = 1999

  - title: ν = 2001, p = 0.99
    coverage: {p: 0.99}
    components: [{source: a, u: 1, dof: 2001}]
# expect budgets.7.k = 2.57828855682557 +- 3e-08
# expect budgets.7.dof = 2001

  - title: ν = 1e7, p = 0.95
    coverage: {p: 0.95}
    components: [{source: a, u: 1, dof: 1e7}]
# expect budgets.8.k = 1.95996422176721 +- 2e-08
# expect budgets.8.dof = 10000000

  - title: ν = 1e15, p = 0.9973
    coverage: {p: 0.9973}
    components: [{source: a, u: 1, dof: 1e15}]
# expect budgets.9.k = 2.99997699270341 +- 3e-08
# expect budgets.9.dof = 1e+15

  - title: Three equal parts make a whole number
    coverage: {p: 95 %}
    components: [{source: a, u: 0.1, dof: 3}, {source: b, u: 0.1, dof: 3}, {source: c, u: 0.1, dof: 3}]
# expect budgets.10.dof = 9
# expect budgets.10.k = 2.2621572

  - title: Rectangles of no width
    coverage: {p: 0.95, shape: trapezoid}
    components: [{source: a, half_width: 0, count: 2}]
# expect budgets.11.U = 0

  - title: A given factor
    coverage: {k: 2.58}
    components: [{source: a, u: 0.1, dof: 3}]
# expect budgets.12.U = 0.258
# expect budgets.12.dof = 3

  - title: One rectangle
    coverage: {p: 0.99, shape: rectangular}
    components: [{source: a, u: 0.1, dof: 2}, {source: b, resolution: 2}]
# expect budgets.13.k = 1.7147303
# expect budgets.13.U = 1.0047403

  - title: Two rectangles, by their contributions
    coverage: {p: 0.95, shape: trapezoid}
    components: [{source: a, half_width: 9, sensitivity: 0.01}, {source: b, half_width: 1, sensitivity: -3}, {source: c, half_width: 2}]
# expect budgets.14.k = 1.8756875

  - title: An interval that ends on the flat top
    coverage: {p: 0.95, shape: trapezoid}
    components: [{source: a, half_width: 1}, {source: b, half_width: 0.02}]
# expect budgets.15.k = 1.6451193

  - title: Two occurrences make a triangle
    coverage: {p: 0.95, shape: trapezoid}
    components: [{source: a, resolution: 1, count: 2}]
# expect budgets.16.k = 1.9017672

  - title: A rectangle beside second-order terms
    model: y = a + b^2
    order: 2
    quantities: {a: {value: 0}, b: {value: 0}}
    coverage: {p: 0.95, shape: rectangular}
    components: [{source: a, of: a, half_width: 1}, {source: b, of: b, u: 0.2}]
# expect budgets.17.k = 1.6454483
# expect budgets.17.uc = 0.58011493
