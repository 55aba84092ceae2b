"""
Run ordinary Sage programs with and without ``import sage_krull``, and fail on each difference that is not listed.

    python3 tools/run.py grid [--base NAME ...] [--shape NAME ...] [--topic NAME ...]

What Sage alone gives is kept in the user's cache, for each version of Sage.
"""

import argparse
import hashlib
import os
import pickle
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import NamedTuple
from zlib import crc32

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from grid import programs  # noqa: E402
from grid.listed import reason  # noqa: E402
from grid.worker import Outcome  # noqa: E402

HERE = Path(__file__).resolve().parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "sage_krull" / "grid"


class Cell(NamedTuple):
    base: str
    shape: str
    topic: str
    program: str

    def texts(self):
        """The text that makes the coefficient ring, and the whole program."""
        words = set(re.findall(r"(?<![\w.'])\w+", self.program))
        parts = [text for name, text in programs.PARTS.items() if words & {name, *"ab" * (name == "Q")}]
        ring = programs.RING.format(*programs.SHAPES[self.shape], crc32(f"{self.shape} {self.program}".encode()))
        return programs.BASE.format(*programs.BASES[self.base]), "; ".join([ring, *parts, self.program])


def grid(bases=programs.BASES, shapes=programs.SHAPES, topics=programs.PROGRAMS):
    return [
        Cell(base, shape, topic, program.strip())
        for base in bases
        for shape in shapes
        for topic in topics
        for program in programs.PROGRAMS[topic].strip().splitlines()
    ]


def outcomes(side, cells):
    """In one new process. Each cell is as ``worker`` takes it."""
    with tempfile.TemporaryDirectory() as folder:
        given, found = Path(folder, "cells"), Path(folder, "results")
        given.write_bytes(pickle.dumps(cells))
        environment = {**os.environ, "PYTHONPATH": str(HERE.parents[1]), "CYSIGNALS_CRASH_NDEBUG": "1"}
        subprocess.run([sys.executable, HERE / "worker.py", side, given, found], env=environment, check=True)
        return [Outcome(*entry) for entry in pickle.loads(found.read_bytes())]


def without_import(cells, known):
    if missing := [cell.texts() for cell in cells if cell.texts() not in known]:
        known.update(zip(missing, outcomes("without", [(*texts, b"") for texts in missing])))
    return [known[cell.texts()] for cell in cells]


def compared(cells, before):
    """Each cell that has a value in Sage alone, with both outcomes."""
    valued = [(cell, sages) for cell, sages in zip(cells, before) if sages.has_value]
    after = outcomes("with", [(*cell.texts(), sages.saved) for cell, sages in valued])
    return [(cell, sages, ours) for (cell, sages), ours in zip(valued, after)]


def unlisted(results):
    return [
        f"{cell.base} | {cell.shape} | {cell.program}\n    Sage: {sages.text}\n    now:  {ours.text} {ours.is_equal}"
        for cell, sages, ours in results
        if reason(cell, sages, ours) is None
    ]


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    for option, names in (("base", programs.BASES), ("shape", programs.SHAPES), ("topic", programs.PROGRAMS)):
        parser.add_argument(f"--{option}", nargs="+", choices=names, default=list(names), metavar="NAME")
    options = parser.parse_args()

    import sage.version

    cells = grid(options.base, options.shape, options.topic)
    kept = CACHE / hashlib.sha256(f"{sage.version.version} {sage.version.__file__}".encode()).hexdigest()
    known = pickle.loads(kept.read_bytes()) if kept.exists() else {}
    before = without_import(cells, known)
    CACHE.mkdir(parents=True, exist_ok=True)
    kept.write_bytes(pickle.dumps(known))
    results = compared(cells, before)
    slow = [(cell, sages, ours) for cell, sages, ours in results if ours.seconds > max(1, 20 * sages.seconds)]
    for cell, sages, ours in slow:
        print(f"{cell.base} | {cell.shape} | {cell.program}\n    {ours.seconds:.2f} s, against {sages.seconds:.2f} s")
    print(*(others := unlisted(results)), sep="\n")
    print(f"{len(cells)} programs, of which {len(results)} have a value without the import. With it:")
    for kind, count in Counter(reason(*result) or "NOT LISTED" for result in results).most_common():
        print(f"{count:7}  {kind}")
    print(f"{len(slow):7}  take over a second, and twenty times as long")
    return 1 if others or not results else 0


if __name__ == "__main__":
    sys.exit(main())
