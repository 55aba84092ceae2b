"""Count solutions modulo large numbers, beside Sage's ``solve_mod``, and find a large unit group."""

from __future__ import annotations

import argparse
import sys
from functools import partial

import sage_krull
from sage_krull._groundwork.support.sage_types import SageIdeal, SageRing

from sage.all import GF, SR, ZZ, EllipticCurve, Zmod, solve_mod
from small_inputs import written

from measure import measure, show, table

# Variables, equations, the base and the exponent of the modulus, and the count.
SYSTEMS = [
    ("u,v", "v^2 - u^3 - u^2 - 5", 5, 2, 15),
    ("x,y", "x*y", 2, 64, 33 * 2**64),
    ("a,b,c,d", "a*d - b*c - 1", 10, 30, 10**90 * 3 * 24 // 100),  # n^3 times the product of the 1 - 1/p^2
    ("x,y,z", "x^2 + y^2 + z^2", 2, 64, 2**96),
    ("x,y", "y^2 - x^5", 2, 60, 561737 * 2**59),
    ("x,y,z", "x^2 - y^2*z", 3, 20, 23 * 3**39),
    ("x,y,z", "y - x^2, z - x*y, x*z - y^2", 2, 30, 2**30),
    ("x,y", "y^2 - x^3 - x - 1", 10007, 5, 10007**4 * (EllipticCurve(GF(10007), [1, 1]).order() - 1)),
]


def listed_by_sage(n: int, ideal: SageIdeal) -> int:
    return len(solve_mod([SR(g) == 0 for g in ideal.gens()], n))


def counted(n: int, ideal: SageIdeal) -> int:
    return sage_krull.count_solutions(ideal, n)


def cyclotomic_ring() -> SageRing:
    """It is local with two residues, so half of its elements are units."""
    ring = Zmod(2**32)["u"]
    return ring.quotient(ring.gen() ** 16 + 1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=10, help="the limit for each call (default: 10)")
    run = partial(measure, seconds=parser.parse_args().seconds, gigabytes=4, warm_up=sage_krull.krull_dimension)
    results = []
    for variables, equations, base, exponent, count in SYSTEMS:
        build, n = partial(written, ZZ, variables, equations), base**exponent
        we, they = run(build, partial(counted, n)), run(build, partial(listed_by_sage, n))
        results.append((f"{equations} modulo {base}^{exponent}", we, count, show(they)[0]))
    units = run(cyclotomic_ring, lambda ring: ring.unit_group().order())
    results.append(("the units of Zmod(2^32)[u]/(u^16 + 1)", units, 2**511, ""))
    rows = [
        [name, "" if we.failure else "right" if we.answer == count else "WRONG", *show(we), theirs]
        for name, we, count, theirs in results
    ]
    table("Solutions", ["work", "check", "seconds", "MB", "solve_mod"], rows)
    sys.exit(any(row[1] == "WRONG" for row in rows))


if __name__ == "__main__":
    main()
