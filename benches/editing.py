"""How long an author waits, on this repository's own procedures."""

import os
import re
import shutil
import statistics
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from measure import BENCHES, ROOT, Bench, Cost, Failed, Row

HEADER = ["Work", "Takes"]
REGULATION = "jjg-162-96"
SAVES = 15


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


@contextmanager
def serving(bench: Bench, project: Path) -> Iterator[str]:
    command = [str(bench.gumdoc), "serve", "--port", "0"]
    with subprocess.Popen(
        command, cwd=project, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, encoding="utf-8"
    ) as server:
        try:
            address = server.stdout and re.search(r"http://[\d.:]+/", server.stdout.readline())
            if not address:
                raise Failed("`serve` printed no address")
            yield address.group()
        finally:
            server.terminate()


def refresh(bench: Bench) -> list[Row]:
    """The project is copied whole, with its Monte Carlo example."""
    chromium = os.environ.get("CHROMIUM") or shutil.which("chromium")
    if not chromium:
        raise Failed("put Chromium on PATH, or name it in CHROMIUM")
    project = bench.project({})
    shutil.copytree(ROOT / "procedures", project / "procedures", dirs_exist_ok=True)
    file = project / "procedures" / f"{REGULATION}.yaml"
    with serving(bench, project) as address:
        script, url = BENCHES / "save_and_watch.py", f"{address}{REGULATION}.html"
        watched = bench.run_once([bench.python, script, chromium, url, file, SAVES], project)
    waits = [float(line) for line in watched.stdout.split()]
    median, slowest = (Cost(seconds, 0) for seconds in (statistics.median(waits), max(waits)))
    work = "Save to refreshed page in Chromium, for the regulation"
    takes = f"{median.time}; slowest of {len(waits)}: {slowest.time}"
    return [Row([work, takes], "200 ms", median.seconds < 0.2)]
