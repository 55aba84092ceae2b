"""The ideals of the benchmark: systems made here, case files, and the XML files of SymbolicData."""

from __future__ import annotations

import json
import re
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from math import prod
from pathlib import Path
from random import Random
from typing import Any
from xml.etree import ElementTree

import sage_krull
from sage_krull._groundwork.support.sage_types import SageIdeal, SagePolynomial, SageRing

from sage.all import GF, QQ, ZZ, PolynomialRing
from sage.misc.parser import Parser


@dataclass
class Case:
    name: str
    ideal: Callable[[], SageIdeal]  # builds a fresh one
    expect: dict[str, Any]  # by the name of a function


def parse(ring: SageRing, text: str) -> SagePolynomial:
    """Read a polynomial with Sage's arithmetic parser, which evaluates no Python."""
    return ring(Parser(make_int=ZZ, make_var=ring.gens_dict()).parse_expression(text))


def from_file(path: Path) -> list[Case]:
    """One JSON object a line, with name, base (ZZ, QQ, GF(p)), variables, order, generators, expect, nonzero."""
    try:
        lines = path.read_text(encoding="utf-8-sig").splitlines()
    except (OSError, UnicodeDecodeError) as error:
        raise SystemExit(f"cannot read {path} as a UTF-8 case file: {error}") from None
    cases = []
    for number, line in enumerate(lines, 1):
        if not line.strip():
            continue
        try:
            row = json.loads(line)
            prime = re.fullmatch(r"GF\((\d+)\)", row["base"])
            base = GF(int(prime[1])) if prime else {"ZZ": ZZ, "QQ": QQ}[row["base"]]
            ring = PolynomialRing(base, len(row["variables"]), row["variables"], order=row["order"])
            cases.append(
                Case(row["name"], _reader(ring, row["generators"], row.get("nonzero", [])), row.get("expect", {}))
            )
        except (KeyError, TypeError, ValueError) as error:
            raise SystemExit(f"{path}, line {number}: not a case ({error!r}). {from_file.__doc__}") from None
    return cases


def from_folder(folder: Path) -> list[Case]:
    """SymbolicData's collection IntPS: each file has an INTPS element with vars, and a basis of poly elements."""
    cases = []
    for path in sorted(folder.glob("*.xml")):
        try:
            root = ElementTree.parse(path).getroot()
            names = [name.strip() for name in root.findtext("vars", "").split(",")]
            generators = ["".join((poly.text or "").split()) for poly in root.iterfind("basis/poly")]
            if root.tag != "INTPS" or not generators:
                raise ValueError("it has no INTPS element with a basis")
            cases.append(Case(path.stem, _reader(PolynomialRing(ZZ, len(names), names), generators, []), {}))
        except (OSError, ElementTree.ParseError, ValueError) as error:
            print(f"skipping {path}: {error}", file=sys.stderr)
    if not cases:
        raise SystemExit(f"{folder} has no readable *.xml file; name the folder XMLResources/IntPS of SymbolicData")
    return cases


def _reader(ring: SageRing, generators: list[str], nonzero: list[str]) -> Callable[[], SageIdeal]:
    def build() -> SageIdeal:
        ideal = ring.ideal([parse(ring, g) for g in generators])
        return sage_krull.inverting(ideal, [parse(ring, f) for f in nonzero]) if nonzero else ideal

    return build


def katsura(x: list[SagePolynomial]) -> list[SagePolynomial]:
    n = len(x)
    u = {i: x[abs(i)] for i in range(1 - n, n)}
    return [sum(u.values()) - 1, *(sum(u[i] * u.get(k - i, 0) for i in u) - u[k] for k in range(n - 1))]


def cyclic(x: list[SagePolynomial]) -> list[SagePolynomial]:
    n = len(x)
    return [*(sum(prod((x + x)[i : i + k]) for i in range(n)) for k in range(1, n)), prod(x) - 1]


def noon(x: list[SagePolynomial]) -> list[SagePolynomial]:
    return [10 * a * sum(b**2 for b in x if b != a) - 11 * a + 10 for a in x]


def eco(x: list[SagePolynomial]) -> list[SagePolynomial]:
    *y, last = x
    return [*((y[k] + sum(a * b for a, b in zip(y, y[k + 1 :]))) * last - k - 1 for k in range(len(y))), sum(y) + 1]


def dense(count: int, degree: int, seed: str = "") -> Callable[[list[SagePolynomial]], list[SagePolynomial]]:
    def system(x: list[SagePolynomial]) -> list[SagePolynomial]:
        random = Random(f"{count} {degree} {len(x)}{seed}")
        monomials = ((1 + sum(x)) ** degree).monomials()
        return [sum(random.randint(-9, 9) * m for m in monomials) for _ in range(count)]

    return system


def planted(x: list[SagePolynomial]) -> list[SagePolynomial]:
    """Five quadrics, of which the last two are combinations of the others modulo 1000003."""
    f, g, h, u, v = dense(5, 2)(x)
    return [f, g, h, 2 * f - g + 1000003 * u, g + 3 * h + 1000003 * v]


def ideal_of(
    system: Callable[[list[SagePolynomial]], list[SagePolynomial]], n: int, order: str = "degrevlex"
) -> Callable[[], SageIdeal]:
    def build() -> SageIdeal:
        ring = PolynomialRing(ZZ, n, "x", order=order)
        return ring.ideal(system(list(ring.gens())))

    return build


def classical() -> Iterator[Case]:
    """These come without expected values: the benchmark checks them against Singular."""
    for system, sizes in ((katsura, (4, 6, 7)), (cyclic, (5, 6)), (noon, (4, 5, 6)), (eco, (6, 8, 9))):
        for n in sizes:
            yield Case(f"{system.__name__}-{n}", ideal_of(system, n), {})
    for count, degree, n in ((5, 2, 5), (4, 2, 6), (6, 2, 5), (3, 3, 3), (3, 3, 4)):
        yield Case(f"dense-{count}-of-degree-{degree}-in-{n}", ideal_of(dense(count, degree), n), {})


def hard() -> Iterator[Case]:
    """Seven systems whose complete basis over ZZ swells."""
    for system, n in ((katsura, 7), (noon, 6), (eco, 9)):
        yield Case(f"{system.__name__}-{n}", ideal_of(system, n), {})
    for name, degree, count, n in (("quadrics", 2, 6, 6), ("quadrics", 2, 4, 6), ("cubics", 3, 4, 4)):
        yield Case(f"{name}-{count}-in-{n}", ideal_of(dense(count, degree), n), {})
    yield Case("planted-prime", ideal_of(planted, 5), {})
