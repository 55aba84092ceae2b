"""Compare fiber_strata with Sage's groebner_cover, on systems with parameters."""

from __future__ import annotations

import argparse
import json
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from random import Random
from typing import Any

import sage_krull
from sage_krull._groundwork.support.sage_types import SageIdeal, SageRing

from sage.all import QQ, ZZ, PolynomialRing

from cases import parse
from measure import measure, show, table

# With the key of each in a case file. The last holds what a Gröbner cover says about the fibers.
INVARIANTS = {"dimension": "fiber_strata", "hilbert_polynomial": "fiber_strata_hilbert", "leading_monomials": ""}
CLASSICAL = {
    "two linear equations": ("a,b,c,d,e,f", "x,y", "a*x + b*y - e, c*x + d*y - f"),
    "double root of a cubic": ("a,b,c,d", "x", "a*x^3 + b*x^2 + c*x + d, 3*a*x^2 + 2*b*x + c"),
    "double root of a quintic": ("a,b,c", "x", "x^5 + a*x^2 + b*x + c, 5*x^4 + 2*a*x + b"),
    "common root of two quadrics": ("a,b,c,d", "x", "x^2 + a*x + b, x^2 + c*x + d"),
    "singular conic": ("a,b,c,d,e", "x,y", "x^2 + a*y^2 + 2*b*x*y + 2*c*x + 2*d*y + e, x + b*y + c, b*x + a*y + d"),
    "singular Hesse cubic": ("a,b", "x,y", "x^3 + y^3 + b - 3*a*x*y, x^2 - a*y, y^2 - a*x"),
    "normals of a parabola": ("a,b", "x,y", "y - x^2, x - a + 2*x*(y - b), 1 + 6*x^2 - 2*b"),
    "line and circle": ("a,b,c", "x,y", "x^2 + y^2 - 1, a*x + b*y - c"),
    "Lorenz equilibria": ("s,r,b", "x,y,z", "s*(y - x), x*(r - z) - y, x*y - b*z"),
}


@dataclass
class Family:
    name: str
    ground: SageRing
    parameters: list[str]
    variables: list[str]
    generators: list[str]
    order: str = "degrevlex"
    expect: dict[str, Any] = field(default_factory=dict)

    def ideal(self, fractions: bool = False) -> SageIdeal:
        n, A = len(self.parameters), PolynomialRing(self.ground, len(self.parameters), self.parameters)
        R = PolynomialRing(
            A.fraction_field() if fractions else A, len(self.variables), self.variables, order=self.order
        )
        flat = PolynomialRing(self.ground, self.parameters + self.variables)
        terms = ([(tuple(e), c) for e, c in parse(flat, g).dict().items()] for g in self.generators)
        return R.ideal([sum((R({e[n:]: A({e[:n]: c})}) for e, c in f), R.zero()) for f in terms])


def from_file(path: Path) -> Iterator[Family]:
    """One JSON object a line, with name, base (like QQ['a,b'] or ZZ['t']), variables, order, generators and expect."""
    try:
        lines = path.read_text(encoding="utf-8-sig").splitlines()
    except (OSError, UnicodeDecodeError) as error:
        raise SystemExit(f"cannot read {path} as a UTF-8 case file: {error}") from None
    for number, line in enumerate(lines, 1):
        if not line.strip():
            continue
        try:
            row = json.loads(line)
            if not (base := re.fullmatch(r"(QQ|ZZ)\['([\w, ]+)'\]", row["base"])):
                raise ValueError(f"the base is {row['base']}")
            ground, parameters = {"QQ": QQ, "ZZ": ZZ}[base[1]], base[2].replace(",", " ").split()
            family = Family(
                row["name"],
                ground,
                parameters,
                row["variables"],
                row["generators"],
                row["order"],
                row.get("expect", {}),
            )
            family.ideal()
        except (KeyError, TypeError, ValueError, NameError, SyntaxError) as error:
            raise SystemExit(f"{path}, line {number}: not a family ({error!r}). {from_file.__doc__}") from None
        yield family


def ours(invariant: str, ideal: SageIdeal) -> sage_krull.Stratification:
    return sage_krull.fiber_strata(ideal, invariant)


def cover(ideal: SageIdeal) -> int:
    return len(ideal.groebner_cover())


def is_right(family: Family, invariant: str, strata: sage_krull.Stratification) -> bool:
    """Compare with the table of the case file, if there is one, and with Sage in the fibers at small points."""
    ideal, random = family.ideal(), Random(0)
    A, S = ideal.base_ring(), ideal.ring().change_ring(QQ)
    if expected := family.expect.get(INVARIANTS[invariant]):
        values = (parse(QQ["t"], str(value)) for _, value in expected)
        keys = ([parse(A, g) for g in generators] for generators, _ in expected)
        if len(expected) != len(strata) or any(strata.get(P) != value for P, value in zip(keys, values)):
            return False
    for _ in range(20):
        point = [QQ(random.choice([0, 0, 1, -1, 2])) for _ in A.gens()]
        fiber = S.ideal([S({e: c(*point) for e, c in g.dict().items()}) for g in ideal.gens()])
        if invariant == "leading_monomials":
            value = tuple(sorted((ideal.ring()(g.lm()) for g in fiber.groebner_basis() if g), reverse=True))
        elif invariant == "dimension":
            value = fiber.dimension()
        elif fiber.dimension() <= 0:
            value = len(fiber.normal_basis())
        else:
            continue
        if strata(dict(zip(A.gens(), point))) != value:
            return False
    return True


def compare(title: str, families: list[Family], seconds: float, gigabytes: float) -> int:
    """Print one table, and return how many answers were wrong."""
    small = Family("", QQ, ["a", "b"], ["x", "y"], ["a*x - b", "y^2 - a"])
    rows, both, wrong = [], [], 0
    for family in families:
        print(f"{title}: {family.name}", file=sys.stderr, flush=True)
        limits = seconds, gigabytes
        we = [
            measure(family.ideal, partial(ours, i), *limits, lambda _: ours("dimension", small.ideal()))
            for i in INVARIANTS
        ]
        right = all(m.failure or is_right(family, i, m.answer) for i, m in zip(INVARIANTS, we))
        wrong += not right
        theirs = "not over QQ"
        if family.ground is QQ:
            they = measure(partial(family.ideal, True), cover, *limits, lambda _: cover(small.ideal(True)))
            theirs = show(they)[0]
            both += [] if any(m.failure for m in (*we, they)) else [[m.seconds for m in (*we, they)]]
        verdict = "WRONG" if not right else "" if all(m.failure for m in we) else "right"
        rows.append([family.name, verdict, *(show(m)[0] for m in we), theirs])
    table(f"{title}, in seconds", ["family", "check", *INVARIANTS, "groebner_cover"], rows)
    if both:
        *totals, their_total = map(sum, zip(*both))
        print(f"\nWhere all finish, {len(both)} families, groebner_cover takes {their_total:.2f} s.")
        for invariant, total in zip(INVARIANTS, totals):
            print(f"{invariant}: {total:.2f} s, a factor of {their_total / total:.1f}.")
    return wrong


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="case files; without any, the built-in families")
    parser.add_argument("--seconds", type=float, default=60, help="the limit for each call (default: 60)")
    parser.add_argument("--gigabytes", type=float, default=4, help="the limit of memory above Sage's (default: 4)")
    options = parser.parse_args()
    if options.seconds <= 0 or options.gigabytes <= 0:
        parser.error("the limits must be positive")
    classical = [Family(name, QQ, *(text.split(",") for text in texts)) for name, texts in CLASSICAL.items()]
    groups = {path.name: list(from_file(path)) for path in options.files} or {"Classical families": classical}
    sys.exit(bool(sum(compare(title, cases, options.seconds, options.gigabytes) for title, cases in groups.items())))


if __name__ == "__main__":
    main()
