title: Sizes as they are typed and pasted
unit: ㎜
components:
  - source: micro sign
    u: 20µm
  - source: Greek mu
    u: 21 μm
  - source: squared units
    u: 22㎛
  - source: full width
    u: ０．０２３ｍｍ
  - source: no-break space
    u: 0.024 mm
  - source: zero-width space
    u: 0.0​25　mm
  - source: grouped
    u: 26 000.5 nm
  - source: grouped fraction
    u: 0.027 5 mm
  - source: plus or minus
    half_width: （±0.03 mm）
  - source: in ASCII
    half_width: +/-0.04 mm
  - source: x for times
    u: 2.9x10^-2 mm
  - source: minus in a power
    u: 3.1×10^−2 mm
  - source: a doubled dash
    u: 0.05 mm——0.02 mm
  - source: Chinese unit
    u: 32微米
  - source: function in capitals
    u: 0.06 mm / SQRT(3)
  - source: full-width k
    expanded: 0.07 mm
    K: ２
  - source: full-width p
    expanded: 0.07 mm
    p: ９５％

# expect budgets.0.components.0.contribution = 0.02
# expect budgets.0.components.1.contribution = 0.021
# expect budgets.0.components.2.contribution = 0.022
# expect budgets.0.components.3.contribution = 0.023
# expect budgets.0.components.4.contribution = 0.024
# expect budgets.0.components.5.contribution = 0.025
# expect budgets.0.components.6.contribution = 0.0260005
# expect budgets.0.components.7.contribution = 0.0275
# expect budgets.0.components.8.contribution = 0.0173205081
# expect budgets.0.components.9.contribution = 0.0230940108
# expect budgets.0.components.10.contribution = 0.029
# expect budgets.0.components.11.contribution = 0.031
# expect budgets.0.components.12.contribution = 0.03
# expect budgets.0.components.13.contribution = 0.032
# expect budgets.0.components.14.contribution = 0.0346410162
# expect budgets.0.components.15.contribution = 0.035
# expect budgets.0.components.16.contribution = 0.035714942
