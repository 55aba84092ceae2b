"""
Search for cliffs: ask every question about seeded easy ideals, before and after changes that should cost little.

It lists what takes over a second, and twenty times as long as before the change or as without any shortcut.
"""

from __future__ import annotations

import argparse
import gc
import inspect
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from itertools import product
from multiprocessing import get_context
from random import Random
from time import process_time
from typing import Any, NamedTuple

import sage_krull
from sage_krull._groundwork.support import switches
from sage_krull._groundwork.support.sage_types import SageIdeal, SagePolynomial, SageRing

from sage.all import GF, QQ, ZZ, CyclotomicField, PolynomialRing

from measure import measure, table

SLOW, RATIO = 1.0, 20


def first(ideal: SageIdeal) -> SagePolynomial:
    return ideal.ring().gen(0)


def modulus(ideal: SageIdeal) -> int | None:
    return 12 if ideal.base_ring() is ZZ else None


# The further argument of the functions that need one.
ARGUMENTS: dict[str, Callable[[SageIdeal], Any]] = {
    "additive_group": lambda I: 3,
    "affine_hilbert_function": lambda I: 5,
    "cofactors": lambda I: first(I) * I.gen(0) + I.gen(1),
    "count_solutions": modulus,
    "fiber": lambda I: 0,
    "inverting": first,
    "is_independent": first,
    "is_strongly_independent": first,
    "leading_coefficient_ideal": lambda I: first(I) ** 2,
    "local_dimension": lambda I: 0,
    "normal_form": lambda I: (first(I) + 3) ** 4,
    "over_parameters": first,
    "preimage": lambda I: I.gen(0) * I.gen(1),
    "solutions": modulus,
    "specialization": lambda I: {},
    "standard_monomials": lambda I: 3,
}
FUNCTIONS = sorted(name for name, thing in vars(sage_krull).items() if inspect.isfunction(thing) and name[0] != "_")


class System(NamedTuple):
    """Polynomials in x, y, z as dicts. The variables w and u may be added."""

    base: SageRing
    generators: list[dict[tuple[int, ...], Any]]
    count: int = 3
    order: str = "degrevlex"

    def ideal(self) -> SageIdeal:
        ring = PolynomialRing(self.base, self.count, list("xyzwu"[: self.count]), order=self.order)
        return ring.ideal([ring({(*e, 0, 0)[: self.count]: c for e, c in f.items()}) for f in self.generators])

    def with_term(self, change: Callable[[tuple[int, ...], Any], tuple[tuple[int, ...], Any]], **more: Any) -> System:
        """With a change of the first term."""
        (term, *rest), *others = (list(f.items()) for f in self.generators)
        return self._replace(generators=[dict([*rest, change(*term)]), *map(dict, others)], **more)


def seeded(seed: int) -> System:
    random = Random(seed)
    base = [ZZ, QQ, ZZ, GF(5)][seed % 4]
    exponents = [e for e in product(range(4), repeat=3) if sum(e) <= 3]
    terms = ([random.choice(exponents[1:]), *random.sample(exponents, 3)] for _ in range(random.choice([2, 3])))
    return System(base, [{e: base(random.choice([1, -1, 2, 3, -4, 6])) for e in f} for f in terms])


def neighbours(system: System) -> Iterator[tuple[str, System]]:
    base, given, (f, g, *_) = system.base, system.generators, system.ideal().gens()
    yield "an unrelated variable", system._replace(count=4)
    yield "an unrelated generator", system._replace(generators=[*given, {(0, 0, 0, 1, 1): 1}], count=5)
    redundant = {tuple(e): c for e, c in (first(system.ideal()) * f + 3 * g).dict().items()}
    yield "a redundant generator", system._replace(generators=[*given, redundant])
    unit = -1 if base is ZZ else base(1234567) / 7654321
    yield "a unit multiple", system._replace(generators=[{e: unit * c for e, c in h.items()} for h in given])
    yield "a higher exponent", system.with_term(lambda e, c: (tuple(10 * k for k in e), c))
    field = GF(5**4, "c") if base.is_finite() else CyclotomicField(5, "c")
    larger = field.maximal_order() if base is ZZ else field
    yield "a larger field", system.with_term(lambda e, c: (e, larger(c + field.gen())), base=larger)
    yield "another term order", system._replace(order="lex")
    yield "a parameter", system.with_term(lambda e, c: (e, c + base["t"].gen()), base=base["t"])


def seconds(name: str, system: System, limit: float, off: tuple[str, ...] = ()) -> float:
    """Processor time, until an answer or a refusal."""

    def timed(ideal: SageIdeal) -> float:
        source = PolynomialRing(ideal.base_ring(), ideal.ngens(), "g")  # its variables go to the generators
        thing = source.hom(ideal.gens(), ideal.ring()) if name in ("kernel", "preimage") else ideal
        start = process_time()
        with switches.disabled(*off), suppress(ValueError, NotImplementedError):
            getattr(sage_krull, name)(thing, *([ARGUMENTS[name](ideal)] if name in ARGUMENTS else []))
        return process_time() - start

    found = measure(system.ideal, timed, limit, 4, warm_up=bool)
    if found.failure not in ("", "time", "memory"):
        print(f"{name} of {system.ideal()} raises {found.failure}", file=sys.stderr)
    return found.seconds if found.failure else found.answer


def cliffs(names: list[str], limit: float, seed: int) -> list[list[object]]:
    print(f"ideal {seed}", file=sys.stderr, flush=True)
    system, rows = seeded(seed), []
    for name in names:
        before = seconds(name, system, limit)
        for change, other in [("none", system), *(neighbours(system) if before < SLOW else ())]:
            if (after := before if other is system else seconds(name, other, limit)) > SLOW:
                plain = seconds(name, other, after / RATIO + 0.1, tuple(switches.ROUTES))
                if after > RATIO * min(before, plain):
                    without = f"{plain:.2f}" if after > RATIO * plain else ""
                    rows.append(
                        [seed, name, change, f"{before:.2f}", f"{after:.2f}", without, str(other.ideal().gens())]
                    )
    return rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("seeds", nargs="*", type=int, default=range(8), help="one for each ideal (default: 0 to 7)")
    parser.add_argument("--question", action="append", choices=FUNCTIONS, help="may be repeated (default: all)")
    parser.add_argument("--seconds", type=float, default=3, help="the limit for each call (default: 3)")
    parser.add_argument("--jobs", type=int, default=1, help="how many ideals run at once (default: 1)")
    options = parser.parse_args()
    if not (options.seconds > SLOW and options.jobs > 0):
        parser.error(f"the limit must be above {SLOW:g} s, and the number of jobs positive")
    for _, system in (pair for seed in (0, 3) for pair in neighbours(seeded(seed))):
        sage_krull.is_prime(system.ideal())  # so that the forks need not load what these rings need
    gc.freeze()
    with get_context("fork").Pool(options.jobs) as jobs:
        found = jobs.map(partial(cliffs, options.question or FUNCTIONS, options.seconds), options.seeds, chunksize=1)
    head = ["seed", "question", "change", "seconds before", "after", "without shortcuts", "generators"]
    table("Cliffs", head, [row for rows in found for row in rows])


if __name__ == "__main__":
    main()
