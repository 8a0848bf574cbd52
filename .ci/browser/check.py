"""Opens report.html and diff.html in Chromium, and tries their filters and links.

usage: python check.py PATH_TO_BLOBSPEC
"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import Page, expect, sync_playwright

CASES = Path(__file__).with_name("cases.yaml")
# So many that the page has their traffic compressed.
MANY = f"""
cases:
  - title: Fails
    table: {[f"row-{number}" for number in range(600)]}
    steps: [{{request: "GET /${{container}}/${{row.id}}", expect: {{status: 200}}}}]
"""
QUIET = [
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
]


def make_pages(binary: str, folder: Path) -> None:
    def blobspec(status: int, *arguments: str) -> None:
        ended = subprocess.run(
            [binary, *arguments], cwd=folder, capture_output=True, check=False
        )
        if ended.returncode != status:
            sys.exit(f"{arguments} ended with {ended.returncode}: {ended.stderr!r}")

    run = ("run", "--builtin", "--cases", str(CASES))
    blobspec(1, *run, "--out", "whole")
    blobspec(0, *run, "cases/passes", "--out", "part")
    (folder / "many.yaml").write_text(MANY)
    blobspec(1, "run", "--builtin", "--cases", "many.yaml", "--out", "large")
    blobspec(1, "diff", "part", "whole", "--out", "diff")


def expect_shown(page: Page, ids: list[str]) -> None:
    expect(page.locator(".item:visible")).to_have_count(len(ids))
    for case in ids:
        expect(page.locator(f"[id='cases/{case}']")).to_be_visible()


def check_report(page: Page, url: str) -> None:
    page.goto(url)
    causes = page.locator(".cause")
    expect(causes).to_have_count(2)
    expect(causes.first).to_be_in_viewport()
    expect(causes.first).to_contain_text("the wrong body")
    expect_shown(page, [])

    causes.last.locator("summary").click()
    causes.last.get_by_role("link", name="All 2 cases").click()
    expect_shown(page, ["header-on-get", "header-on-head"])

    # The example of the other cause is filtered out by now.
    causes.first.locator("summary").click()
    causes.first.get_by_role("link", name="This example in full").click()
    example = page.locator("[id='cases/wrong-body']")
    expect(example.get_by_text("Reproduce")).to_be_visible()
    expect(example).to_be_in_viewport()

    page.get_by_role("link", name="2 essential cases").click()
    expect_shown(page, ["passes", "wrong-body"])
    page.get_by_role("checkbox", name="fail").check()
    expect_shown(page, ["wrong-body"])
    page.reload()
    expect_shown(page, ["wrong-body"])

    page.get_by_role("link", name="3 fail").click()
    page.get_by_role("searchbox").fill("X-Absent head")
    expect_shown(page, ["header-on-get", "header-on-head"])
    page.get_by_role("searchbox").fill("on-head")
    expect_shown(page, ["header-on-head"])
    expect(page.locator("output")).to_have_text("1 of 4 shown")

    dangling = page.evaluate(
        """[...document.querySelectorAll('a[href^="#"]:not([href^="#?"])')]
            .filter((link) => !document.getElementById(link.hash.slice(1)))
            .map((link) => link.hash)"""
    )
    if dangling:
        sys.exit(f"These links lead nowhere: {dangling}")


def check_large_report(page: Page, url: str) -> None:
    # The first is opened by the address, and the others by a click: in its pack, and in another.
    page.goto(f"{url}#many/row-342")
    for row in ["row-342", "row-343", "row-99"]:
        case = page.locator(f"[id='many/{row}']")
        if row == "row-99":
            expect(case.locator(".http")).to_have_count(0)
        if row != "row-342":
            case.locator("summary").first.click()
        expect(case.locator(".http[open]")).to_contain_text(f"/{row} → 404")
        expect(case.locator(".http")).to_have_count(2)
        case.get_by_text("With curl").click()
        expect(case.locator(".script")).to_contain_text(row)
        expect(case.get_by_role("button", name="Copy")).to_have_count(2)


def check_diff(page: Page, url: str) -> None:
    page.goto(url)
    expect(page.locator(".scores tbody tr").first).to_contain_text("Essential")
    page.get_by_role("checkbox", name="no problem").check()
    expect_shown(page, ["passes"])


def main(binary: str) -> None:
    errors: list[str] = []
    with tempfile.TemporaryDirectory() as name, sync_playwright() as playwright:
        folder = Path(name)
        make_pages(str(Path(binary).resolve()), folder)
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=QUIET
        )
        page = browser.new_page(offline=True)
        page.on("pageerror", lambda error: errors.append(error.message))
        check_report(page, (folder / "whole/report.html").as_uri())
        check_large_report(page, (folder / "large/report.html").as_uri())
        check_diff(page, (folder / "diff/diff.html").as_uri())
    if errors:
        sys.exit(f"The pages' script failed: {errors}")
    print("The pages' filters and links work")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
