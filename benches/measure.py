"""Times whole processes, and holds what every row of the benchmark shares."""

import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

BENCHES = Path(__file__).resolve().parent
ROOT = BENCHES.parent

Command = Sequence[str | Path | int]


class Failed(Exception):
    """A command failed or gave a wrong answer, so its time means nothing."""


@dataclass(frozen=True)
class Cost:
    seconds: float
    mebibytes: float
    stdout: str = ""
    stderr: str = ""

    @property
    def time(self) -> str:
        return f"{self.seconds * 1000:.0f} ms" if self.seconds < 1 else f"{self.seconds:.2f} s"

    def __str__(self) -> str:
        return f"{self.time}, {self.mebibytes:.0f} MiB"


@dataclass(frozen=True)
class Row:
    cells: list[str]
    target: str
    met: bool


@dataclass
class Bench:
    gumdoc: Path
    scratch: Path
    repeats: int
    # Sizes are divided by this.
    reduction: int
    # Whether times are those of the processor, summed over its cores.
    counts_cpu: bool

    @cached_property
    def python(self) -> Path:
        """One that has the peers and the browser's driver."""
        environment = ROOT / "target" / "benchmark" / "venv"
        python = environment / "bin" / "python"
        if not (environment / "bin" / "pip").exists():
            subprocess.run([sys.executable, "-m", "venv", environment], check=True)
        install: list[str | Path] = [python, "-m", "pip", "install", "--quiet"]
        requirements = BENCHES / "requirements.txt"
        subprocess.run([*install, "-r", requirements], check=True, stdout=sys.stderr)
        return python

    def project(self, procedures: dict[str, str]) -> Path:
        """A new project that holds these procedures, by file name."""
        project = Path(tempfile.mkdtemp(dir=self.scratch))
        (project / "procedures").mkdir()
        for name, text in procedures.items():
            (project / "procedures" / name).write_text(text, encoding="utf-8")
        return project

    def build(self, project: Path, formats: str) -> Cost:
        """Builds into an empty output folder, so that every file is written every time."""

        def put_away() -> None:
            # Removing thousands of files would keep the file system busy during the next run.
            if (project / "output").exists():
                (project / "output").rename(Path(tempfile.mkdtemp(dir=self.scratch), "output"))

        return self.measure([self.gumdoc, "build", "--format", formats], project, prepare=put_away)

    def measure(
        self,
        command: Command,
        folder: Path,
        status: int = 0,
        prepare: Callable[[], object] = lambda: None,
    ) -> Cost:
        """The median time and the largest peak, after one run that warms the caches."""
        runs = []
        for _ in range(self.repeats + 1):
            prepare()
            runs.append(self.run_once(command, folder, status))
        seconds = statistics.median(run.seconds for run in runs[1:])
        peak = max(run.mebibytes for run in runs[1:])
        return Cost(seconds, peak, runs[-1].stdout, runs[-1].stderr)

    def run_once(self, command: Command, folder: Path, status: int = 0) -> Cost:
        result = self.scratch / "cost"
        words = [str(word) for word in command]
        launch = [sys.executable, "-I", "-S", str(BENCHES / "launch.py"), str(result)]
        done = subprocess.run(launch + words, cwd=folder, capture_output=True, encoding="utf-8")
        if done.returncode == 0:
            wall, cpu, peak, actual_status = result.read_text(encoding="ascii").split()
            if int(actual_status) == status:
                seconds = float(cpu if self.counts_cpu else wall)
                return Cost(seconds, int(peak) / 2**20, done.stdout, done.stderr)
        raise Failed(f"`{' '.join(words)}` did not exit with {status}:\n{done.stderr[:2000]}")


def grouped(count: int) -> str:
    """10⁷, 2000 or 20 000."""
    digits = str(count)
    if count > 1000 and digits.rstrip("0") == "1":
        return "10" + str(len(digits) - 1).translate(str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return f"{count:,}".replace(",", " ") if count > 9999 else digits
