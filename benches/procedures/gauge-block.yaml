# JCGM 101, 9.5. The benchmark adds the `monte_carlo` line.
title: Gauge block, deviation from 50 mm
language: en
model: δ_l = l_s + d_0 + d_1 + d_2 - l_s * (δ_α * (θ + Δ) + α_s * δ_θ) - 50 mm
unit: nm
quantities:
  l_s: {value: 50000623 nm}
  d_0: {value: 215 nm}
  d_1: {value: 0 nm}
  d_2: {value: 0 nm}
  α_s: {value: 11.5e-6 K⁻¹}
  θ: {value: -0.1 K}
  Δ: {value: 0 K}
  δ_α: {value: 0 K⁻¹}
  δ_θ: {value: 0 K}
components:
  - {source: Calibration of the standard, of: l_s, u: 25 nm, distribution: t, dof: 18}
  - {source: Repeated comparisons, of: d_0, u: 6 nm, distribution: t, dof: 24}
  - {source: Random effects of the comparator, of: d_1, u: 4 nm, distribution: t, dof: 5}
  - {source: Systematic effects of the comparator, of: d_2, u: 7 nm, distribution: t, dof: 8}
  - {source: Expansion coefficient of the standard, of: α_s, half_width: 2e-6 K⁻¹}
  - {source: Mean temperature of the bed, of: θ, u: 0.2 K}
  - {source: Temperature cycle, of: Δ, half_width: 0.5 K, distribution: arcsine}
  - source: Difference in expansion
    of: δ_α
    half_width: 1e-6 K⁻¹
    distribution: curvilinear
    inexact: 1e-7 K⁻¹
  - source: Difference in temperature
    of: δ_θ
    half_width: 0.05 K
    distribution: curvilinear
    inexact: 0.025 K
