# yaml-language-server: $schema=../gumdoc.schema.json
#
# One file in this folder makes one document. Change a number, save, and run `gumdoc build`.
# Indent with spaces and leave a space after each colon. A `#` starts a comment.

language: en
appendix: A                 # numbers the clauses A.1, A.2, …
title: Uncertainty of the indication error of a digital thermometer

# Name a number once, then use it in formulas and, between {{ }}, in the text.
constants:
  t_0: 50 ℃
  repeats: 2

method: |
  The thermometer and a reference thermometer stand side by side in a stirred bath
  at {{ t_0 }}. The result is the mean of {{ repeats }} readings.

# The sensitivity coefficients are derived from the model.
model: Δ = t - t_s
unit: ℃                     # of the uncertainties; degC is the same
quantities:
  Δ: {meaning: indication error}
  t: {meaning: indication of the thermometer, unit: ℃}     # its value is the mean of its readings
  t_s: {meaning: temperature shown by the reference thermometer, value: 50.002 ℃}

# Each component has a source, the quantity that it acts on, and the data for its size.
components:
  - source: Repeatability
    of: t
    readings: [50.12, 50.14, 50.11, 50.13, 50.12, 50.15, 50.13, 50.12, 50.14, 50.13]
    averaged: repeats       # how many readings the reported result averages

  - source: Calibration of the reference thermometer
    of: t_s
    expanded: 0.020 ℃       # U and k, from its certificate
    k: 2

  - source: Uniformity of the bath
    of: t_s
    half_width: 0.010 ℃
    distribution: rectangular

coverage: {k: 2}            # or {p: 0.95}

# The conclusion says whether U is within a third of the maximum permissible error.
target: {mpe: 0.2 ℃, ratio: 1/3}
