title: Minutes and seconds
unit: ＂
components:
  - source: full width
    u: 2＂
  - source: ASCII
    u: 3"
  - source: curly
    u: 4”
  - source: two primes
    u: 5''
  - source: minutes
    u: 1’
  - source: all three
    u: 1°2′3″

# expect budgets.0.components.0.contribution = 2
# expect budgets.0.components.1.contribution = 3
# expect budgets.0.components.2.contribution = 4
# expect budgets.0.components.3.contribution = 5
# expect budgets.0.components.4.contribution = 60
# expect budgets.0.components.5.contribution = 3723
