title: A model, a target and printed figures from a Chinese keyboard
model: ∆＝Ｌ－Ｌ_s×（１＋α·（t–20°C））
unit: mm
constants: {α: 11.5×10⁻⁶℃⁻¹}
quantities:
  L: {value: 1 435.10㎜}
  L_s: {value: 1 435.02 mm}
  t: {value: ２１℃}
components:
  - {source: 示值, of: Ｌ, half_width: ±60µm}
  - {source: 温度, of: t, half_width: 2 ºC}
coverage: {K: ２}
rounding: {carry: FULL, expanded: {digits: Auto, mode: Up}}
target: {MPE: ±０．３㎜, ratio: １／３}
printed: {u_c: ４０µm}

# expect budgets.0.value = 0.06349727
# expect budgets.0.uc = 0.0395363141
# expect budgets.0.stated.U = "0.08"
# expect budgets.0.target.U = 0.1
# expect printed uc = "agrees"
