#!/usr/bin/env python3
"""Opens the built pages and the live preview in headless Chromium.

Usage: browser.py GUMDOC [SCREENSHOT_FOLDER]

Needs Playwright from PyPI, and Chromium on PATH or named by CHROMIUM.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Browser, expect, sync_playwright

REPOSITORY = Path(__file__).resolve().parent.parent
FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
WIDTHS = {"desktop": 1360, "phone": 375}

PROCEDURE = """\
language: en
title: Gauge
unit: mm
components:
  - {source: Scale, u: 0.011 mm}
text: |
""" + "".join(f"  Paragraph {number}.\n\n" for number in range(80))

FAULTS = """() => [
  document.documentElement.scrollWidth > innerWidth && "the page is wider than the screen",
  document.scripts.length && "it has a script",
  [...document.images].some(image => !image.naturalWidth) && "an image does not load",
  [...document.querySelectorAll("math")].some(math => !math.getBoundingClientRect().width)
    && "a formula is not laid out",
  ...[...document.querySelectorAll('a[href^="#"]')]
    .filter(link => !document.getElementById(link.hash.slice(1)))
    .map(link => `nothing is called ${link.hash}`),
].filter(Boolean)"""


def check_built_pages(browser: Browser, gumdoc: Path, folder: Path, shots: Path | None) -> None:
    subprocess.run([gumdoc, "build", "--format", "html", "--out", folder], cwd=REPOSITORY, check=True)
    files = sorted(folder.rglob("*.html"))
    assert folder / "index.html" in files and len(files) > 1, files
    for name, width in WIDTHS.items():
        page = browser.new_page(viewport={"width": width, "height": 900})
        requests: list[str] = []
        page.on("request", lambda request, seen=requests: seen.append(request.url))
        for file in files:
            requests.clear()
            page.goto(file.as_uri())
            faults = page.evaluate(FAULTS)
            faults += [f"it loads {url}" for url in requests[1:] if not url.startswith("data:")]
            assert not faults, f"{file.name} on a {name}: {faults}"
            if shots:
                page.screenshot(path=shots / f"{file.stem}-{name}.png", full_page=True)
        page.close()
    print(f"{len(files)} pages stand alone at both widths")


@contextmanager
def serving(gumdoc: Path, project: Path) -> Iterator[str]:
    command = [gumdoc, "serve", "--port", "0"]
    with subprocess.Popen(
        command, cwd=project, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, encoding="utf-8"
    ) as server:
        try:
            assert server.stdout
            address = re.search(r"http://[\d.:]+/", server.stdout.readline())
            assert address, "the server printed no address"
            yield address.group()
        finally:
            server.terminate()


def save(file: Path, text: str) -> None:
    """Saves as many editors do, by renaming a new file."""
    draft = file.with_name(".draft")
    draft.write_text(text, encoding="utf-8")
    draft.replace(file)


def check_preview(browser: Browser, gumdoc: Path, project: Path, shots: Path | None) -> None:
    file = project / "procedures" / "轨距尺.yaml"
    file.parent.mkdir(parents=True)
    save(file, PROCEDURE)
    with serving(gumdoc, project) as address:
        page = browser.new_page()
        page.goto(address)
        page.get_by_role("link", name="Gauge").click()
        main, alert = page.locator("main"), page.get_by_role("alert")
        expect(main).to_contain_text("0.022")
        page.evaluate("() => { window.samePage = true; scrollTo(0, 600); }")

        save(file, PROCEDURE.replace("0.011", "0.017"))
        expect(main).to_contain_text("0.034")

        save(file, PROCEDURE.replace("0.011", "-0.011"))
        expect(alert).to_contain_text("轨距尺.yaml:5:")
        expect(alert).to_be_in_viewport()
        expect(main).to_contain_text("0.034")
        if shots:
            page.screenshot(path=shots / "error.png")

        save(file, PROCEDURE.replace("0.011", "0.019") + "  A new paragraph.\n")
        expect(main).to_contain_text("0.038")
        expect(alert).to_have_count(0)
        assert page.evaluate("[window.samePage, scrollY]") == [True, 600]

        refreshed = main.inner_html()
        page.reload()
        assert main.inner_html() == refreshed, "the refreshed page differs from a fresh one"
    print("the preview refreshes in place, shows an error and recovers")


def main() -> None:
    chromium = os.environ.get("CHROMIUM") or shutil.which("chromium")
    if len(sys.argv) not in (2, 3) or not chromium:
        sys.exit(__doc__)
    gumdoc = Path(sys.argv[1]).resolve()
    shots = Path(sys.argv[2]) if len(sys.argv) == 3 else None
    if shots:
        shots.mkdir(parents=True, exist_ok=True)
    expect.set_options(timeout=30_000)
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=FLAGS)
        check_preview(browser, gumdoc, Path(folder, "project"), shots)
        check_built_pages(browser, gumdoc, Path(folder, "output"), shots)


if __name__ == "__main__":
    main()
