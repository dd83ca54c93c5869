"""GUM H.1 to a Markdown report in suncal: with_suncal.py TRIALS REPORT."""

import json
import sys
from pathlib import Path

from suncal import Model

model = Model("l = ls + d0 + d1 + d2 - ls*(dalpha*(theta + cycle) + alphas*dtheta)")
model.var("ls").measure(50000623).typeb(unc=75, k=3, degf=18)
model.var("d0").measure(215).typeb(std=5.8, degf=24)
model.var("d1").measure(0).typeb(std=3.9, degf=5)
model.var("d2").measure(0).typeb(std=6.7, degf=8)
model.var("alphas").measure(11.5e-6).typeb(dist="uniform", a=2e-6)
model.var("theta").measure(-0.1).typeb(std=0.2)
model.var("cycle").measure(0).typeb(dist="arcsine", a=0.5)
model.var("dalpha").measure(0).typeb(dist="uniform", a=1e-6, degf=50)
model.var("dtheta").measure(0).typeb(dist="uniform", a=0.05, degf=2)
results = model.calculate(samples=int(sys.argv[1]))

# Plots and the derivation are the slow parts of its full report, so it is spared them.
report = results.report.all({"outputs": False, "gumderv": False, "mchist": False, "mcconv": False})
Path(sys.argv[2]).write_text(report.get_md(), encoding="utf-8")

trials = results.montecarlo
interval = trials.expand("l", conf=0.95)
answer = {"mean": trials.expected["l"], "u": trials.uncertainty["l"]}
print(json.dumps({**answer, "symmetric": [interval.low, interval.high]}, default=float))
