"""Compare our minimal and associated primes with Singular's minAssGTZ, primdecGTZ and minAssZ."""

from __future__ import annotations

import argparse
import sys
from collections import defaultdict
from functools import partial
from pathlib import Path

import sage_krull

from sage.all import ZZ

from cases import from_file
from measure import measure, show, table
from questions import library

# The key of the count in a case file, and the peers over a field and over ZZ.
QUESTIONS = {
    "minimal_associated_primes": ("number_of_minimal_primes", "minAssGTZ", "minAssZ"),
    "associated_primes": ("number_of_associated_primes", "primdecGTZ", None),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path, help="a case file that expects numbers of primes")
    parser.add_argument("--seconds", type=float, default=10, help="the limit for each call (default: 10)")
    options = parser.parse_args()
    run = partial(measure, seconds=options.seconds, gigabytes=4, warm_up=sage_krull.minimal_associated_primes)
    rows, pairs = [], defaultdict(list)
    for case in from_file(options.file):
        base = case.ideal().base_ring()
        for name, (key, *peers) in QUESTIONS.items():
            if key in case.expect:
                print(f"{name} of {case.name} over {base}", file=sys.stderr, flush=True)
                we = run(case.ideal, getattr(sage_krull, name), derive=lambda primes: [("count", len(primes))])
                check = "" if we.failure else "right" if we.derived["count"] == case.expect[key] else "WRONG"
                rows.append([case.name, base, name, check, *show(we), ""])
                if peer := peers[base is ZZ]:
                    they = run(case.ideal, partial(library, peer), derive=lambda primes: [])
                    rows[-1][-1] = show(they)[0]
                    pairs[peer].append((we.seconds, they.seconds))
    table(options.file.name, ["ideal", "ring", "question", "check", "seconds", "MB", "Singular"], rows)
    totals = [
        [
            peer,
            len(times),
            *(f"{sum(side):.1f}" for side in zip(*times)),
            sum(we > 5 * they + 0.5 for we, they in times),
        ]
        for peer, times in pairs.items()
    ]
    head = ["peer", "ideals", "our seconds", "its seconds", "over five times its time plus 0.5 s"]
    table("Totals, in which a call that overruns counts with the limit", head, totals)
    sys.exit(any(row[3] == "WRONG" for row in rows))


if __name__ == "__main__":
    main()
