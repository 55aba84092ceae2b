"""Compare our cofactors and syzygies with Singular's lift and syz."""

from __future__ import annotations

import argparse
import sys
from functools import partial
from pathlib import Path

import sage_krull
from sage_krull._groundwork.support.sage_types import SageIdeal, SagePolynomial

from sage.libs.singular.function import singular_function

from cases import from_file, from_folder
from measure import measure, table

lift, syz = singular_function("lift"), singular_function("syz")


def member(ideal: SageIdeal) -> SagePolynomial:
    return sum(g * (x + 1) for g, x in zip(ideal.gens(), ideal.ring().gens()))


QUESTIONS = {
    "cofactors, lift": (
        lambda ideal: sage_krull.cofactors(ideal, member(ideal)),
        lambda ideal: lift(ideal, ideal.ring().ideal(member(ideal))),
    ),
    "syzygies, syz": (sage_krull.syzygies, syz),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path, help="a case file, or SymbolicData's folder IntPS")
    parser.add_argument("--only", type=Path, help="a file with the names of the systems to run")
    parser.add_argument("--seconds", type=float, default=3, help="the limit for each call (default: 3)")
    options = parser.parse_args()
    cases = from_folder(options.file) if options.file.is_dir() else from_file(options.file)
    if options.only:
        names = options.only.read_text(encoding="utf-8-sig").split()
        cases = [case for case in cases if case.name in names]
    run = partial(measure, seconds=options.seconds, gigabytes=4, derive=lambda _: [])
    rows = []
    for name, calls in QUESTIONS.items():
        pairs = []
        for case in cases:
            pairs.append([run(case.ideal, call) for call in calls])
            print(name, case.name, *(m.failure or f"{m.seconds:.3f}" for m in pairs[-1]), file=sys.stderr, flush=True)
        both = [pair for pair in pairs if not any(m.failure for m in pair)]
        finished = (sum(not pair[side].failure for pair in pairs) for side in (0, 1))
        rows.append([name, *finished, *(f"{sum(pair[side].seconds for pair in both):.1f}" for side in (0, 1))])
    head = ["question", "we finish", "Singular finishes", "our seconds where both finish", "Singular's"]
    table(f"Relations in {len(cases)} systems", head, rows)


if __name__ == "__main__":
    main()
