"""Runs the benchmarks and prints their tables.

Each module named in SUITES has HEADING and tables(bench), and may have long_tables(bench).
"""

import argparse
import importlib
import os
import platform
import re
import shutil
import tempfile
from pathlib import Path

from harness import Bench, run

SUITES = ["paper_cases", "square_search", "rectangle_search"]

INTRODUCTION = """# Benchmarks

`make bench` runs each row beside its baseline, checks that exact answers agree, and prints these
tables in a few minutes. `make bench-long` adds the slow ones, and `make bench-page` rewrites this
page from the latest of both. Unless a table says otherwise, a time is that of a whole process, from
the file to the verified result. Ratios carry over to other machines better than times do.

Measured on {hardware}.
That is a shared virtual machine: from one run to the next, ratios move by a third or more.
"""


def hardware() -> str:
    name = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    compiler = run("c++", "-dumpfullversion").output.strip()
    return (
        f"{os.cpu_count()} cores of {name[1] if name else platform.machine()} with "
        f"{memory:.0f} GiB, {platform.freedesktop_os_release()['PRETTY_NAME']}, GCC {compiler}"
    )


def run_suite(name: str, kind: str, bench: Bench) -> None:
    """Prints each table as it is done, and keeps them for the page."""
    sections = []
    for table in getattr(importlib.import_module(name), kind, lambda _: [])(bench):
        sections.append(table.markdown())
        print(sections[-1], flush=True)
    (bench.results / f"{name}.{kind}.md").write_text("\n".join(sections))


def write_page(page: Path, results: Path) -> None:
    parts = [INTRODUCTION.format(hardware=hardware())]
    for name in SUITES:
        parts.append(f"## {importlib.import_module(name).HEADING}\n")
        parts += [(results / f"{name}.{kind}.md").read_text() for kind in ("tables", "long_tables")]
    page.write_text("\n".join(part for part in parts if part))
    for picture in results.glob("*.svg"):
        shutil.copy(picture, page.parent / "images")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("suites", nargs="*", default=SUITES)
    parser.add_argument("--build", type=Path, default=Path("build"))
    parser.add_argument("--long", action="store_true", help="run the slow tables instead")
    parser.add_argument("--page", type=Path, help="run nothing; write the latest tables here")
    arguments = parser.parse_args()
    results = arguments.build / "bench-results"
    results.mkdir(exist_ok=True)
    if arguments.page:
        write_page(arguments.page, results)
        return
    with tempfile.TemporaryDirectory(prefix="anchorpack-bench-") as scratch:
        bench = Bench(arguments.build.resolve(), Path(scratch), results)
        for name in arguments.suites:
            run_suite(name, "long_tables" if arguments.long else "tables", bench)


if __name__ == "__main__":
    main()
