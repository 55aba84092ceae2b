"""
Time the primes of bad reduction of projective hypersurfaces over ZZ.

    python3 tools/run.py python benchmarks/reduction.py [CASES.jsonl]

The bad primes of the built-in curves and surfaces come from formulas for their discriminants. A row of a case file has
``name``, ``variables``, ``generators`` and, under ``expect``, ``primes_of_bad_reduction``.
"""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from random import Random

import sage_krull
from sage_krull._groundwork.support.sage_types import SageInteger, SagePolynomial, SageScheme

from sage.all import ZZ, EllipticCurve, PolynomialRing, ProjectiveSpace, matrix, prod

from cases import parse
from measure import measure, show

_Case = tuple[str, list[SagePolynomial], list[SageInteger]]  # a name, the equations and the bad primes


def hidden(f: SagePolynomial, random: Random) -> SagePolynomial:
    """The form after a change of coordinates of determinant 1, which makes it dense and keeps its bad primes."""
    x = f.parent().gens()
    for _ in range(2 * len(x)):
        a, b = random.sample(x, 2)
        f = f.subs({a: a + random.choice([1, -1]) * b})
    return f


def built_in() -> Iterator[_Case]:
    random = Random(0)
    for digits in (1, 4):
        curve = EllipticCurve(ZZ, [random.randrange(10**digits) for _ in range(5)])
        bad = curve.discriminant().prime_divisors()
        yield f"elliptic curve, coefficients below 10^{digits}", [hidden(curve.defining_polynomial(), random)], bad
    # A diagonal form is singular modulo the primes of its degree and of its coefficients.
    for count, degree in ((3, 4), (3, 5), (3, 6), (4, 3), (4, 4)):
        coefficients = [random.randrange(1, 100) for _ in range(count)]
        f = sum(c * x**degree for c, x in zip(coefficients, PolynomialRing(ZZ, count, "x").gens()))
        name = f"dense {'curve' if count == 3 else 'surface'} of degree {degree}"
        yield name, [hidden(f, random)], ZZ(degree * prod(coefficients)).prime_divisors()
    x = matrix(PolynomialRing(ZZ, 10, "x").gens())
    form = matrix(ZZ, 10, lambda i, j: random.randint(-9, 9) if i <= j else 0)
    yield "quadric in 10 variables", [(x * form * x.T)[0, 0]], (form + form.T).det().prime_divisors()


def from_file(path: Path) -> Iterator[_Case]:
    for case in map(json.loads, path.read_text(encoding="utf-8").splitlines()):
        ring = PolynomialRing(ZZ, case["variables"])
        yield case["name"], [parse(ring, g) for g in case["generators"]], case["expect"]["primes_of_bad_reduction"]


def scheme(equations: list[SagePolynomial]) -> SageScheme:
    return ProjectiveSpace(equations[0].parent()).subscheme(equations)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("cases", nargs="?", type=Path, help="a case file, in place of the built-in cases")
    parser.add_argument("--seconds", type=float, default=20, help="the time for one case")
    options = parser.parse_args()
    print("| scheme | answer | seconds | MB |\n| --- | --- | --- | --- |")
    failed = False
    for name, equations, bad in from_file(options.cases) if options.cases else built_in():
        call = sage_krull.primes_of_bad_reduction
        timed = measure(partial(scheme, equations), call, options.seconds, 4, warm_up=sage_krull.krull_dimension)
        failed |= timed.answer != bad
        verdict = "" if timed.failure else "right" if timed.answer == bad else "WRONG"
        print("|", " | ".join([name, verdict, *show(timed)]), "|", flush=True)
    return failed


if __name__ == "__main__":
    sys.exit(main())
