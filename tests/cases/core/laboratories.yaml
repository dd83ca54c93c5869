title: Budgets from several fields
language: en
sections:
  - title: A furnace temperature
    id: furnace
    model: t_X = t_S + C_S * δV - C_S / C_0 * δt_0 + δt_F
    unit: ℃
    constants: {C_S: 0.077 K/μV, C_0: 0.189 K/μV}
    quantities: {t_S: {value: 1000.5 ℃}, δV: {value: 0 μV}, δt_0: {value: 0 K}, δt_F: {value: 0 K}}
    components:
      - {source: scatter, of: t_S, u: 0.10 K, dof: 9}
      - {source: voltmeter, of: δV, components: [{source: a, expanded: 2.0 μV, k: 2}, {source: b, half_width: 0.5 μV}]}
      - {source: ice point, of: δt_0, half_width: 0.1 K}
      - {source: gradient, of: δt_F, half_width: 1 K}
# expect budgets.0.value = 1000.5 +- 6e-07
# expect budgets.0.uc = 0.59186965
# expect budgets.0.dof = 11044.519

  - title: A thermocouple in that furnace
    model: V_X = V + (1000.0 ℃ - t_X) / 0.026 K/μV
    unit: μV
    quantities: {V: {value: 36.248 mV}, t_X: {value: from}}
    components: [{source: scatter, of: V, u: 1.6 μV}, {source: furnace, of: t_X, from: furnace}]
# expect budgets.1.value = 36228.7692307692 +- 2e-05
# expect budgets.1.uc = 22.820377
# expect budgets.1.dof = 11153.91

  - title: A water meter
    model:
      - V_X = V_S * (1 + α_S * (t_S - 20 ℃)) * (1 + α_W * (t_X - t_S)) * (1 - κ * p)
      - e = V_i / V_X - 1
    constants: {α_S: 51e-6 K⁻¹, α_W: 0.15e-3/K, κ: 0.46×10⁻⁶ kPa⁻¹}
    quantities: {V_S: {value: 200.02 l}, t_S: {value: 15 °C}, t_X: {value: 16 °C}, p: {value: 500 kPa}, V_i: {value: 200.0 dm³}}
    components:
      - {source: tank, of: V_S, expanded: 0.1 %, k: 2}
      - {source: thermometers, of: [t_S, t_X], half_width: 2 K}
      - {source: gauge, of: p, half_width: 10 %}
      - {source: reading, of: V_i, resolution: 0.2 l, count: 2}
# expect budgets.2.value = 0.000235102852971014 +- 7e-10
# expect budgets.2.uc = 0.00067831334
# expect budgets.2.dof = null

  - title: An activity
    model: A = A_S * m_S / m * R / R_S * exp(λ * t)
    unit: Bq/g
    constants: {λ: 1.25894e-4 min⁻¹, t: 1.5 h}
    quantities: {A_S: {value: 0.1368 Bq/g}, m_S: {value: 5.0192 g}, m: {value: 5.0571 g}, R: {value: 652.60 min⁻¹}, R_S: {value: 3.4348 s⁻¹}}
    components:
      - {source: standard, of: A_S, u: 1.8 Bq/kg}
      - {source: masses, of: [m_S, m], u: 1 mg}
      - {source: rate, of: R, u: 6.42/min, dof: 5}
# expect budgets.3.value = 0.434844697147751 +- 7e-09
# expect budgets.3.uc = 0.0071450532
# expect budgets.3.dof = 38.913772

  - title: Leaching from a dish
    model: r = c * V / (pi * (d / 2)^2) * f
    unit: mg/dm²
    quantities: {c: {value: 0.26 mg/L}, V: {value: 332 mL}, d: {value: 2.70 dm}, f: {value: 1}}
    components:
      - {source: line, of: c, u: 0.018 μg/mL}
      - {source: filling, of: V, half_width: 0.5 %, distribution: triangular}
      - {source: warmth, of: V, half_width: V * 2 ℃ * 2.1e-4/℃}
      - {source: diameter, of: d, expanded: 2 mm, p: 95 %}
      - {source: time, of: f, half_width: 0.5 h * 0.3 %/h}
# expect budgets.4.value = 0.0150762740056981 +- 1e-09
# expect budgets.4.uc = 0.001050483
# expect budgets.4.dof = null

  - title: Parts per million of a mass fraction
    model: y = w
    quantities: {w: {value: 50 mg/kg}}
    components: [{source: a, of: w, u: 2 ppm}]
# expect budgets.5.value = 50
# expect budgets.5.uc = 2

  - title: A resistor
    model: R_X = (R_S + δR) * r_C * r
    unit: mΩ
    quantities: {R_S: {value: 10.000053 kΩ}, δR: {value: 20 mohm}, r_C: {value: 1}, r: {}}
    components:
      - {source: standard, of: R_S, expanded: 0.5 ppm, k: 2}
      - {source: drift, of: δR, half_width: 10 mΩ}
      - {source: leakage, of: r_C, half_width: 1.0e-6, distribution: triangular}
      - {source: ratio, of: r, readings: [1.0000104, 1.0000107, 1.0000106, 1.0000103, 1.0000105], averaged: 5}
# expect budgets.6.value = 10000178.0007665 +- 8e-06
# expect budgets.6.uc = 7.533359
# expect budgets.6.dof = 51530.216
# expect budgets.6.stated.value = "10000178"
