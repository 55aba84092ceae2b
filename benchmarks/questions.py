"""The questions of the benchmark, their peers in Singular, and the answers to check against."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

import sage_krull
from sage_krull._groundwork.support import switches
from sage_krull._groundwork.support.sage_types import SageIdeal

from sage.libs.singular.function import lib, singular_function

lib("primdecint.lib")  # first, since loading drops the handle of a ring that Sage's calls rely on
std, dim = singular_function("std"), singular_function("dim")


def complete_basis(ideal: SageIdeal) -> tuple[SageIdeal, int]:
    basis = ideal.ring().ideal(std(ideal))
    return basis, int(dim(basis, attributes={basis: {"isSB": 1}}))


def library(name: str, ideal: SageIdeal) -> list[SageIdeal]:
    """The ideals that a procedure of Singular's returns. Of a primary component and its prime, the prime."""
    found = singular_function(name)(ideal)
    listed = [found] if name.startswith("radical") else [P[1] if name.startswith("primdec") else P for P in found]
    return [ideal.ring().ideal(list(P)) for P in listed]


def as_bases(primes: Iterable[SageIdeal]) -> list[str]:
    """The reduced bases, which are unique. Singular lists the unit ideal as its own prime."""
    return sorted({str(sage_krull.strong_groebner_basis(P)) for P in primes} - {"[1]"})


class Question(NamedTuple):
    peer: str
    plain: Callable[[Any], Any]  # the answer in the form of a case file


QUESTIONS = {  # in the order in which a complete basis answers them soonest
    "krull_dimension": Question("std", int),
    "fiber_dimensions": Question("std", lambda found: [[int(p), int(d)] for p, d in found.items()]),
    "is_flat": Question("std", bool),
    "torsion_primes": Question("std", lambda found: list(map(int, found))),
    "minimal_associated_primes": Question("minAssZ", as_bases),
    "radical": Question("radicalZ", lambda found: as_bases([found])),
    "primary_decomposition": Question("primdecZ", len),
    "is_smooth": Question("std", bool),
    "maximal_independent_sets": Question("std", str),
}
FROM_BASIS = ("fiber_dimensions", "is_flat", "torsion_primes")  # Singular has nothing for the last two questions
PEERS = {"std": complete_basis} | {name: partial(library, name) for name in ("minAssZ", "radicalZ", "primdecZ")}


def references(peer: str, questions: Sequence[str], result: Any) -> Iterator[tuple[str, Any]]:
    """The answers that follow from what a peer has found. From a complete basis we read them without any search."""
    if peer != "std":
        (name,) = (name for name, question in QUESTIONS.items() if question.peer == peer)
        yield name, len(result) if peer == "primdecZ" else as_bases(result)
        return
    basis, dimension = result
    yield "krull_dimension", dimension
    with switches.disabled("bad_primes", "bounds"):
        for name in FROM_BASIS:
            if name in questions:
                yield name, QUESTIONS[name].plain(getattr(sage_krull, name)(basis))
