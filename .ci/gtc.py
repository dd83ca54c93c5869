#!/usr/bin/env python3
"""Compares gumdoc with GTC on 500 seeded random models: value, u_c and effective dof, to 1e-9.

Usage: .ci/gtc.py BINARY
Needs the Python package GTC.
"""

import json
import math
import random
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import GTC
from GTC.lib import UncertainReal

MODELS = 500
TOLERANCE = 1e-9
# By dimension, each unit's size in SI. The first is what a term is divided by to make it pure.
UNITS = [
    {"m": 1, "cm": 1e-2, "mm": 1e-3, "μm": 1e-6},
    {"V": 1, "mV": 1e-3, "kV": 1e3},
    {"m/s": 1, "km/h": 1 / 3.6},
    {"rad": 1, "°": math.pi / 180, "′": math.pi / 10800},
    {"": 1},
]
DIVISORS = {"rectangular": 3**0.5, "triangular": 6**0.5, "arcsine": 2**0.5, "two_point": 1}
# Each with the arguments that keep it well conditioned.
FUNCTIONS: dict[str, tuple[Callable[[UncertainReal], UncertainReal], float, float]] = {
    "sqrt": (GTC.sqrt, 0.05, 50),
    "abs": (GTC.magnitude, -50, 50),
    "exp": (GTC.exp, -3, 3),
    "ln": (GTC.log, 0.05, 50),
    "log10": (GTC.log10, 0.05, 50),
    "sin": (GTC.sin, -6, 6),
    "cos": (GTC.cos, -6, 6),
    "tan": (GTC.tan, -1.4, 1.4),
    "asin": (GTC.asin, -0.95, 0.95),
    "acos": (GTC.acos, -0.95, 0.95),
    "atan": (GTC.atan, -20, 20),
}
OPERATORS: dict[str, Callable[[UncertainReal, UncertainReal], UncertainReal]] = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "^": lambda a, b: a**b,
    "min": lambda a, b: a if a.x < b.x else b,
    "max": lambda a, b: a if a.x > b.x else b,
}


@dataclass
class Term:
    """A pure number, as gumdoc reads it and as GTC has it."""

    text: str
    number: UncertainReal
    features: frozenset[str] = frozenset()


@dataclass
class Model:
    chance: random.Random
    quantities: dict[str, dict[str, str]] = field(default_factory=dict)
    components: list[dict[str, object]] = field(default_factory=list)
    correlations: list[dict[str, object]] = field(default_factory=list)
    terms: list[Term] = field(default_factory=list)

    def typed(self, low: float, high: float, units: dict[str, float]) -> tuple[str, float]:
        """An amount in one of the units, and its size in SI."""
        unit = self.chance.choice(list(units))
        digits = f"{self.chance.uniform(low, high) / units[unit]:.6g}"
        return f"{digits} {unit}".strip(), float(digits) * units[unit]

    def error(self, name: str, units: dict[str, float]) -> UncertainReal:
        """Adds a type B component."""
        text, size = self.typed(0.001, 0.05, units)
        shape = self.chance.choice(list(DIVISORS))
        keys, u = self.chance.choice(
            [
                ({"u": text}, size),
                ({"half_width": text, "distribution": shape}, size / DIVISORS[shape]),
                ({"expanded": text, "k": 2.5}, size / 2.5),
                ({"resolution": text}, size / 12**0.5),
            ]
        )
        dof = self.chance.choice([math.inf, self.chance.randint(2, 60)])
        keys |= {"dof": dof} if dof < math.inf else {}
        self.components.append({"source": f"on {name}", "of": name, **keys})
        return GTC.ureal(0, u, dof)

    def declare(self, keys: dict[str, str]) -> str:
        name = f"x_{len(self.quantities)}"
        self.quantities[name] = keys
        return name

    def offer(self, name: str, units: dict[str, float], number: UncertainReal, kind: str) -> None:
        unit = next(iter(units))
        text = f"({name} / 1 {unit})" if unit else name
        self.terms.append(Term(text, number, frozenset([kind])))

    def add_independent(self) -> None:
        units = self.chance.choice(UNITS)
        text, value = self.typed(0.2, 2, units)
        name = self.declare({"value": text})
        errors = [self.error(name, units) for _ in range(self.chance.randint(1, 2))]
        self.offer(name, units, value + sum(errors), "independent")

    def add_correlated(self, count: int) -> None:
        """With infinite dof, since Welch-Satterthwaite does not hold otherwise."""
        made: list[tuple[str, UncertainReal]] = []
        for _ in range(count):
            units = self.chance.choice(UNITS)
            (text, value), (size, u) = self.typed(0.2, 2, units), self.typed(0.001, 0.05, units)
            name, number = self.declare({"value": text}), GTC.ureal(value, u, independent=False)
            self.components.append({"source": f"on {name}", "of": name, "u": size})
            for other_name, other in made:
                # Within this bound, the matrix is diagonally dominant.
                r = round(self.chance.uniform(-0.98, 0.98) / (count - 1), 3)
                GTC.set_correlation(r, number, other)
                self.correlations.append({"between": [name, other_name], "r": r})
            made.append((name, number))
            self.offer(name, units, number, "given r")

    def add_readings(self, count: int) -> None:
        """Paired, when there are several quantities."""
        length = self.chance.randint(4, 9)
        drift = [self.chance.uniform(-0.05, 0.05) for _ in range(length)]
        names, dimensions, lists = [], [], []
        for _ in range(count):
            units = self.chance.choice(UNITS)
            unit = self.chance.choice(list(units))
            centre, slope = self.chance.uniform(0.3, 2), self.chance.uniform(-1, 1)
            values = [centre + slope * step + self.chance.uniform(-0.02, 0.02) for step in drift]
            readings = [f"{value / units[unit]:.6e}" for value in values]
            name = self.declare({"unit": unit} if unit else {})
            keys = {"readings": readings, "averaged": length}
            self.components.append({"source": f"on {name}", "of": name, **keys})
            names.append(name)
            dimensions.append(units)
            lists.append([float(reading) * units[unit] for reading in readings])
        if count > 1:
            self.correlations.append({"between": names, "r": "readings"})
        for name, units, mean in zip(names, dimensions, GTC.type_a.multi_estimate_real(lists)):
            number = mean + self.error(name, units) if self.chance.random() < 0.5 else mean
            self.offer(name, units, number, "paired readings" if count > 1 else "readings")

    def apply(self, term: Term) -> Term:
        name = self.chance.choice(list(FUNCTIONS))
        function, low, high = FUNCTIONS[name]
        if not low < term.number.x < high:
            return term
        return Term(f"{name}({term.text})", function(term.number), term.features | {name})

    def join(self, left: Term, right: Term) -> Term:
        """Draws operators until one leaves a number that is neither tiny nor huge."""
        a, b = left.number, right.number
        for sign in self.chance.sample(list(OPERATORS), len(OPERATORS)):
            is_tie = sign in ("min", "max") and abs(a.x - b.x) < 1e-3
            if is_tie or (sign == "^" and a.x < 0) or (sign == "/" and abs(b.x) < 0.01):
                continue
            number = OPERATORS[sign](a, b)
            if 0.05 < abs(number.x) < 20:
                form = "{1}({0}, {2})" if sign.isalpha() else "({0} {1} {2})"
                text = form.format(left.text, sign, right.text)
                return Term(text, number, left.features | right.features | {sign})
        return left

    def expression(self, depth: int) -> Term:
        if depth == 0:
            term = self.chance.choice(self.terms)
            if self.chance.random() < 0.2:
                return Term(f"(-{term.text})", -term.number, term.features)
            return term
        term = self.join(self.expression(depth - 1), self.expression(self.chance.randrange(depth)))
        return self.apply(term) if self.chance.random() < 0.7 else term


def budget(seed: int) -> tuple[dict[str, object], Term]:
    """A section of a procedure, and its result in the section's unit."""
    chance = random.Random(seed)
    model = Model(chance)
    for _ in range(chance.randint(1, 3)):
        model.add_independent()
    if chance.random() < 0.5:
        model.add_correlated(chance.randint(2, 3))
    if chance.random() < 0.6:
        model.add_readings(chance.randint(1, 3))
    equations = []
    for index in range(chance.randint(0, 3)):
        name, term = f"w_{index}", model.expression(2)
        equations.append(f"{name} = {term.text}")
        number = term.number + model.error(name, {"": 1}) if chance.random() < 0.3 else term.number
        model.terms.append(Term(name, number, term.features | {"several equations"}))
    # Every term comes in, so that no correlation is left without effect.
    last = model.expression(3)
    weights = [round(chance.uniform(0.01, 0.2), 3) for _ in model.terms]
    rest = " + ".join(f"{weight} * {term.text}" for weight, term in zip(weights, model.terms))
    number = last.number + sum(weight * term.number for weight, term in zip(weights, model.terms))
    features = last.features.union(*(term.features for term in model.terms))
    unit = chance.choice(list(UNITS[0]))
    section = {
        "id": f"seed{seed}",
        "model": [*equations, f"y = ({last.text} + {rest}) * 1 m"],
        "unit": unit,
        "quantities": model.quantities,
        "components": model.components,
        "correlations": model.correlations,
    }
    return section, Term("y", number / UNITS[0][unit], features)


def evaluate(binary: str, sections: list[dict[str, object]]) -> list[dict[str, float | None]]:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "models.yaml")
        procedure = {"title": "Random models", "language": "en", "sections": sections}
        file.write_text(json.dumps(procedure, ensure_ascii=False, indent=1), encoding="utf-8")
        command = [binary, "eval", str(file), "--json"]
        run = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=600)
    if run.returncode:
        raise SystemExit(run.stderr)
    return json.loads(run.stdout)["budgets"]


def difference(found: float | None, expected: float) -> float:
    """Relative. In the JSON, null is infinite."""
    if found is None or math.isinf(expected):
        return 0 if found is None and math.isinf(expected) else math.inf
    return abs(found - expected) / abs(expected)


def main() -> int:
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    sections, results = zip(*map(budget, range(MODELS)))
    entries = evaluate(sys.argv[1], list(sections))
    largest, faults = dict.fromkeys(["value", "uc", "dof"], 0.0), 0
    for section, result, entry in zip(sections, results, entries, strict=True):
        for key, expected in zip(largest, [result.number.x, result.number.u, result.number.df]):
            gap = difference(entry[key], expected)
            largest[key] = max(largest[key], gap)
            if not gap <= TOLERANCE:
                faults += 1
                print(f"{key} is {entry[key]}, and GTC has {expected}: {json.dumps(section)}")
    counts = Counter(feature for result in results for feature in result.features)
    kinds = ["given r", "readings", "paired readings", "several equations"]
    rare = [feature for feature in [*FUNCTIONS, *OPERATORS, *kinds] if counts[feature] < 20]
    if rare:
        print("in fewer than 20 models:", ", ".join(rare))
    gaps = ", ".join(f"{key} {gap:.1e}" for key, gap in largest.items())
    print(f"{MODELS} models against GTC {GTC.version}, {faults} faults; largest differences: {gaps}")
    return 1 if faults or rare else 0


if __name__ == "__main__":
    sys.exit(main())
