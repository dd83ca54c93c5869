"""save_and_watch.py CHROMIUM URL FILE SAVES: prints the seconds from each save to its frame."""

import re
import sys
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
# A timer that is set in an animation frame runs once that frame is laid out and painted.
WATCH = """mark => {
  window.shown = new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error("the page was not refreshed")), 20000);
    new MutationObserver((_, observer) => {
      if (!document.body.textContent.includes(mark)) return;
      observer.disconnect();
      if (document.getElementById("gumdoc-errors")) reject(new Error("the page shows an error"));
      requestAnimationFrame(() => setTimeout(() => resolve(Date.now() / 1000)));
    }).observe(document.body, {subtree: true, childList: true});
  });
}"""

chromium, url, file, saves = sys.argv[1], sys.argv[2], Path(sys.argv[3]), int(sys.argv[4])
text = file.read_text(encoding="utf-8")
with sync_playwright() as playwright:
    page = playwright.chromium.launch(executable_path=chromium, args=FLAGS).new_page()
    page.goto(url)
    for number in range(saves):
        mark = f"Draft{number}"
        page.evaluate(WATCH, mark)
        time.sleep(0.3)
        draft = file.with_name(".draft")
        draft.write_text(re.sub(r"(?m)^title: *", rf"\g<0>{mark}", text), encoding="utf-8")
        saved = time.time()
        draft.replace(file)
        print(page.evaluate("window.shown") - saved)
