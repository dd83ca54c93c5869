# Monte Carlo, paired readings with several results, and a fitted line. The data are published ones.
language: en
title: Three evaluations beyond the simple budget
sections:
  - title: Scope
    text: |
      [@mass] checks a budget by the Monte Carlo method, [@impedance] has correlated inputs and three results, and [@thermometer] takes its inputs from a calibration line. The data come from JCGM 101:2008, 9.3, and from JCGM 100:2008, H.2 and H.3.

  - id: mass
    title: Mass of a weight, with air buoyancy
    method: |
      A weight of nominal mass {{ m_n }} is balanced in air against a reference and a small added weight. The densities are known only within limits. At their estimates the buoyancy correction vanishes, and so do its sensitivity coefficients: a first-order budget cannot see it.
    model: δ_m = (m_R + δ_R) * (1 + (ρ_a - ρ_0) * (1/ρ_W - 1/ρ_R)) - m_n
    unit: mg
    constants:
      m_n: {value: 100 g, meaning: nominal mass}
      ρ_0: {value: 1.2 kg/m³, meaning: conventional density of air}
    quantities:
      δ_m: {meaning: conventional mass of the weight less its nominal mass}
      m_R: {meaning: conventional mass of the reference, value: 100000.000 mg}
      δ_R: {meaning: conventional mass of the added weight, value: 1.234 mg}
      ρ_a: {meaning: density of the air, value: 1.20 kg/m³}
      ρ_W: {meaning: density of the weight, value: 8000 kg/m³}
      ρ_R: {meaning: density of the reference, value: 8000 kg/m³}
    components:
      - {source: Reference, of: m_R, u: 0.050 mg, distribution: normal}
      - {source: Added weight, of: δ_R, u: 0.020 mg, distribution: normal}
      - {source: Density of the air, of: ρ_a, half_width: 0.10 kg/m³}
      - {source: Density of the weight, of: ρ_W, half_width: 1000 kg/m³}
      - {source: Density of the reference, of: ρ_R, half_width: 50 kg/m³}
    monte_carlo: {trials: 1000000}

  - id: impedance
    title: Resistance and reactance measured together
    method: The voltage across a component, the current through it and the phase between them are read at the same moment, five times over.
    model: [R = V / I * cos(φ), X = V / I * sin(φ), Z = V / I]
    results: [R, X, Z]
    unit: Ω
    quantities:
      R: {meaning: resistance}
      X: {meaning: reactance}
      Z: {meaning: magnitude of the impedance}
      V: {meaning: amplitude of the voltage, unit: V}
      I: {meaning: amplitude of the current, unit: mA}
      φ: {meaning: phase of the voltage against the current, unit: rad}
    components:
      - {source: Voltage, of: V, readings: [5.007, 4.994, 5.005, 4.990, 4.999], averaged: 5}
      - {source: Current, of: I, readings: [19.663, 19.639, 19.640, 19.685, 19.678], averaged: 5}
      - {source: Phase, of: φ, readings: [1.0456, 1.0438, 1.0468, 1.0428, 1.0433], averaged: 5}
    correlations: [{between: [V, I, φ], r: readings}]
    coverage: {p: 0.95}
    report: relative

  - id: thermometer
    title: Correction of a thermometer from a fitted line
    method: The thermometer is compared with a reference at eleven temperatures. A straight line through the corrections then predicts the correction at {{ t }}.
    model: b = y_1 + y_2 * (t - t_0)
    unit: ℃
    constants:
      t: {value: 30 ℃, meaning: reading to be corrected}
      t_0: {value: 20 ℃, meaning: origin of the line}
    quantities:
      b: {meaning: correction}
      y_1: {meaning: intercept of the line}
      y_2: {meaning: slope of the line}
    components:
      - source: Calibration line
        fit:
          intercept: y_1
          slope: y_2
          origin: t_0
          x:
            name: t
            meaning: Reading
            unit: ℃
            readings: [21.521, 22.012, 22.512, 23.003, 23.507, 23.999, 24.513, 25.002, 25.503, 26.010, 26.511]
          y:
            name: b
            meaning: Correction
            unit: ℃
            readings: [-0.171, -0.169, -0.166, -0.159, -0.164, -0.165, -0.156, -0.157, -0.159, -0.161, -0.160]
    coverage: {p: 0.95}
    printed: {value: -0.1494 ℃, uc: 0.0041 ℃}
