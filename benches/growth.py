"""What ten times the input costs."""

import random
from collections.abc import Callable

from measure import BENCHES, Bench, Failed, Row, grouped

HEADER = ["Input", "Smaller", "Ten times as much", "Ratio of times"]
FORMATS = ["md", "typ", "json"]


def tenfold(
    bench: Bench, what: str, count: int, write: Callable[[int], dict[str, str]], most: float = 12
) -> list[Row]:
    count = max(1, count // bench.reduction)
    costs = []
    for files in [write(count), write(10 * count)]:
        project = bench.project(files)
        costs.append(bench.build(project, ",".join(FORMATS)))
        for extension in FORMATS:
            if len(list((project / "output").glob(f"*.{extension}"))) < len(files):
                raise Failed(f"some .{extension} files were not written")
    ratio = costs[1].seconds / costs[0].seconds
    cells = [f"{grouped(count)} and {grouped(10 * count)} {what}", *map(str, costs), f"{ratio:.1f}"]
    return [Row(cells, f"{most} times, 500 MiB", ratio <= most and costs[1].mebibytes < 500)]


def procedures(bench: Bench) -> list[Row]:
    text = (BENCHES / "procedures" / "end-gauge.yaml").read_text(encoding="utf-8")

    def write(count: int) -> dict[str, str]:
        return {f"p{n}.yaml": text.replace("215 nm", f"{215 + n} nm") for n in range(count)}

    return tenfold(bench, "procedures", 100, write, most=11)


def readings(bench: Bench) -> list[Row]:
    def write(count: int) -> dict[str, str]:
        draw = random.Random(1)
        values = ", ".join(f"{draw.gauss(70, 0.01):.4f}" for _ in range(max(2, count)))
        component = f"{{source: Repeatability, averaged: 1, readings: [{values}]}}"
        return {"readings.yaml": f"unit: mm\ncomponents:\n  - {component}\n"}

    return tenfold(bench, "readings", 10_000, write)


def components(bench: Bench) -> list[Row]:
    def write(count: int) -> dict[str, str]:
        lines = [f"  - {{source: Effect {n}, half_width: {n + 1} μm}}\n" for n in range(count)]
        return {"components.yaml": "unit: mm\ncomponents:\n" + "".join(lines)}

    return tenfold(bench, "components", 200, write)


def quantities(bench: Bench) -> list[Row]:
    def write(count: int) -> dict[str, str]:
        names = [f"x_{n}" for n in range(count)]
        lines = [f"model: y = {' + '.join(names)}", "quantities:"]
        lines += [f"  {name}: {{value: 10 mm}}" for name in names]
        lines += ["components:"]
        lines += [f"  - {{source: Block {name}, of: {name}, u: 2 μm}}" for name in names]
        return {"quantities.yaml": "\n".join(lines)}

    return tenfold(bench, "quantities", 20, write)


def points(bench: Bench) -> list[Row]:
    def write(count: int) -> dict[str, str]:
        lines = [f"  - {{label: P{n}, constants: {{L: {n + 1} mm}}}}\n" for n in range(count)]
        budget = "components: [{source: A, half_width: 1e-5 * L}, {source: B, u: 2 μm}]\n"
        return {"points.yaml": f"unit: mm\n{budget}points:\n" + "".join(lines)}

    return tenfold(bench, "points", 200, write)


def paragraphs(bench: Bench) -> list[Row]:
    def write(count: int) -> dict[str, str]:
        lines = [f"  At $x_{n % 9}$ the length is {{{{ L + {n} mm }}}}.\n\n" for n in range(count)]
        return {"paragraphs.yaml": "constants: {L: 25 mm}\ntext: |\n" + "".join(lines)}

    return tenfold(bench, "paragraphs", 1000, write)


def sections(bench: Bench) -> list[Row]:
    def section(n: int) -> str:
        return (
            f"  - id: s{n}\n"
            f"    title: Section {n}\n"
            "    text: The result has an expanded uncertainty of {{ U }}.\n"
            f"    components: [{{source: A, half_width: {n + 1} μm}}, {{source: B, u: 2 μm}}]\n"
        )

    def write(count: int) -> dict[str, str]:
        return {"sections.yaml": "unit: mm\nsections:\n" + "".join(map(section, range(count)))}

    return tenfold(bench, "sections", 200, write)
