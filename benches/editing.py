"""How long an author waits, on this repository's own procedures."""

import shutil

from measure import ROOT, Bench, Row

HEADER = ["Work", "Takes"]


def dev_build(bench: Bench) -> list[Row]:
    """The run that warms the caches also compiles."""
    output = bench.scratch / "output"
    cost = bench.measure(
        ["cargo", "run", "--quiet", "--", "build", "--out", str(output)],
        ROOT,
        prepare=lambda: shutil.rmtree(output, ignore_errors=True),
    )
    cells = ["`cargo run -- build`, dev profile, every format", cost.time]
    return [Row(cells, "15 s", cost.seconds < 15)]
