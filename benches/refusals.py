"""What it costs to refuse input that is past a limit."""

from collections.abc import Iterator

from measure import Bench, Failed, Row

HEADER = ["Input", "Refused in"]
BUDGET = "components: [{source: A, u: 1}]\n"


def oversized() -> Iterator[tuple[str, dict[str, str]]]:
    """Each is a description, then `main.yaml` and its parts."""

    def alone(text: str) -> dict[str, str]:
        return {"main.yaml": text}

    yield "A file of 64 MiB", alone(BUDGET + "# padding to 16\n" * 2**22)
    yield (
        "10⁶ values",
        alone(f"components: [{{source: A, averaged: 1, readings: [{'1, ' * 10**6}]}}]"),
    )
    yield "10⁵ nested lists", alone("sections: " + "[" * 10**5 + "]" * 10**5)
    yield (
        "10⁵ nested brackets in a model",
        alone(f"model: y = {'(' * 10**5}1{')' * 10**5}\n{BUDGET}"),
    )

    levels = [f"  - &s{n + 1} {{sections: [{f'*s{n}, ' * 10}]}}\n" for n in range(9)]
    aliases = "sections:\n  - &s0 {title: A}\n" + "".join(levels)
    yield "Aliases that expand to 10⁹ sections", alone(aliases)

    parts = {f"_{n}.yaml": "sections:\n" + f"  - include: _{n + 1}.yaml\n" * 10 for n in range(9)}
    parts |= {"_9.yaml": "title: A\n", "main.yaml": "sections:\n  - include: _0.yaml\n"}
    yield "Includes that expand to 10⁹ sections", parts

    from_file = "  - {source: A, averaged: 1, readings: {file: data.csv, column: x}}\n"
    yield (
        "A CSV file of 499 000 readings, named 50 times",
        {"main.yaml": "components:\n" + from_file * 50, "data.csv": "x\n" + "1.25\n" * 499_000},
    )

    yield "10¹² trials", alone(f"{BUDGET}monte_carlo: {{trials: {10**12}}}\n")
    many = "components:\n" + "".join(f"  - {{source: S{n}, half_width: 1}}\n" for n in range(1000))
    yield "10⁸ trials of 1000 components", alone(f"{many}monte_carlo: {{trials: {10**8}}}\n")


def refusals(bench: Bench) -> list[Row]:
    rows = []
    for what, files in oversized():
        command = [str(bench.gumdoc), "eval", "procedures/main.yaml"]
        cost = bench.measure(command, bench.project(files), status=2)
        if ".yaml" not in cost.stderr:
            raise Failed(f"the refusal names no file: {cost.stderr[:2000]}")
        rows.append(
            Row([what, str(cost)], "2 s, 500 MiB", cost.seconds < 2 and cost.mebibytes < 500)
        )
    return rows
