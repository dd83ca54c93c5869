title: Units, scales and very small ratios
language: en
sections:
  - title: Rotation
    model: v = pi * D * n
    unit: km/h
    quantities: {D: {value: 840 mm}, n: {value: 1875 r/min}}
    components: [{source: n, of: n, u: 0.5 r/min}, {source: D, of: D, u: 20 um}]
# expect budgets.0.value = 296.880505764235 +- 8e-08
# expect budgets.0.uc = 0.07948307
# expect budgets.0.dof = null

  - title: Laboratory units
    model: W = p * V + m * 2 m²/s² + 1 V * 1 V / 2 ohm * 1 min
    unit: kJ
    quantities: {p: {value: 2 bar}, V: {value: 30 L}, m: {value: 1.5 t}}
    components: [{source: p, of: p, u: 1 kPa}, {source: m, of: m, u: 20 kg}]
# expect budgets.1.value = 9.03
# expect budgets.1.uc = 0.05

  - title: An angle as the result
    model: θ = atan(h / L) + 30′
    unit: ″
    quantities: {h: {value: 1 mm}, L: {value: 0.2 m}}
    components: [{source: h, of: h, u: 1 μm}, {source: z, u: 0.01′}]
# expect budgets.2.value = 2831.31543699747 +- 1e-06
# expect budgets.2.uc = 1.1931371
# expect budgets.2.dof = null

  - title: A right angle
    model: y = L * sin(θ)
    quantities: {L: {value: 100 mm}, θ: {value: 90 deg}}
    components: [{source: θ, of: θ, u: 1°}]
# expect budgets.3.value = 100
# expect budgets.3.uc = 0

  - title: Levels
    model: A = 10 * log10(P_1 / P_2) + δ
    unit: dB
    quantities: {P_1: {value: 1 W}, P_2: {value: 2 mW}, δ: {value: 0.1 dB}}
    components: [{source: P, of: P_2, u: 1 %}, {source: δ, of: δ, u: 0.02 dB}]
# expect budgets.4.value = 27.0897000433602 +- 5e-08
# expect budgets.4.uc = 0.047813356
# expect budgets.4.dof = null

  - title: From a level
    model: P = 1 mW * 10^(L / 10)
    quantities: {L: {value: 13 dB}}
    components: [{source: L, of: L, u: 0.1 dB}]
# expect budgets.5.value = 19.9526231496888 +- 5e-07
# expect budgets.5.uc = 0.45942613
# expect budgets.5.dof = null

  - title: Humidity
    model: Δ = h - h_s
    quantities: {h: {unit: "%RH"}, h_s: {value: 50.0 %RH}}
    components:
      - {source: a, of: h, readings: [51.0, 51.4], averaged: 2}
      - {source: b, of: h_s, u: 1 % * h_s}
      - {source: c, u: 0.1 ℃, sensitivity: 3 %RH/℃}
# expect budgets.6.value = 1.2
# expect budgets.6.uc = 0.6164414
# expect budgets.6.unit = "%RH"

  - title: Per cent of a pure number is a plain number
    model: y = w
    unit: "%"
    quantities: {w: {value: 0.5}}
    components: [{source: a, of: w, u: 1 %}]
# expect budgets.7.value = 50
# expect budgets.7.uc = 1

  - title: An error in per cent
    model: E = (q - q_s) / q_s
    unit: "%"
    quantities: {q: {value: 101 L/min}, q_s: {value: 6 m³/h}}
    components: [{source: a, of: q_s, u: 0.2 %}, {source: b, readings: [1.0, 1.1, 0.9], averaged: 1}]
# expect budgets.8.value = 1
# expect budgets.8.uc = 0.22539743

  - title: Of the reading and of the range
    model: y = V
    unit: μV
    quantities: {V: {value: 10 V}}
    components: [{source: a, of: V, half_width: 8 ppm + 0.5 ppm * 20 V}, {source: b, u: 2 ppm}]
# expect budgets.9.uc = 55.677644

  - title: Both scales, converted
    model: V = V_0 * kelvin(t) / T_0
    quantities: {V_0: {value: 2 L}, t: {value: 25 degC}, T_0: {value: 293.15 K}}
    components: [{source: t, of: t, u: 500 mK}]
# expect budgets.10.value = 2.03411222923418 +- 3e-09
# expect budgets.10.uc = 0.0034112229
# expect budgets.10.dof = null

  - title: Back to Celsius
    model: t = celsius(T) + 0.05 K - 20 ℃
    unit: ℃
    quantities: {T: {value: 293.25 K}}
    components: [{source: T, of: T, u: 0.01 ℃}]
# expect budgets.11.value = 0.15
# expect budgets.11.uc = 0.01
# expect budgets.11.stated.value = "0.150"

  - title: A difference of Celsius values on a kelvin value
    model: T = T_0 + (t - 20 ℃)
    quantities: {T_0: {value: 300 K}, t: {value: 23 ℃}}
    components: [{source: t, of: t, u: 0.1 K}]
# expect budgets.12.value = 303
# expect budgets.12.uc = 0.1
# expect budgets.12.unit = "K"

  - title: Ten megahertz
    model: [f_x = f, y = (f - 10 MHz) / 10 MHz]
    results: [f_x, y]
    quantities: {f: {unit: Hz}}
    components: [{source: f, of: f, readings: [10000000.0000012, 10000000.0000031, 10000000.0000005, 10000000.0000024], averaged: 4}]
# expect budgets.13.uc = 5.845226e-07
# expect budgets.13.stated.value = "10000000.0000018"
# expect budgets.13.stated.U = "0.0000012"
# expect budgets.14.value = 1.8e-13
# expect budgets.14.uc = 5.845226e-14
# expect budgets.14.stated.value = "0.00000000000018"

  - title: More digits than a float has
    model: y = f + δ
    unit: Hz
    quantities: {f: {value: 429 228 004 229 873.00 Hz}, δ: {value: 13 mHz}}
    components: [{source: f, of: f, u: 0.04 Hz}]
# expect budgets.15.stated.value = "429228004229873.013"
# expect budgets.15.stated.U = "0.080"
