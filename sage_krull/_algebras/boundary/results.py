"""From our polynomials, monomials and variables back to elements of the user's ring."""

from __future__ import annotations

from collections.abc import Iterable

from ..._groundwork.monomials.arithmetic import Monomial, shifted
from ..._groundwork.polynomials.arithmetic import Polynomial
from ..._groundwork.polynomials.conversion import to_sage
from ..._groundwork.support.sage_types import SagePolynomial
from ..bases.algebra import Algebra
from ..bases.memory import Remembered
from ..coefficients.constructions import unflattened


def element(algebra: Algebra, f: Polynomial) -> SagePolynomial:
    return to_sage(algebra.ring, unflattened(algebra.A, f))


def elements(algebra: Algebra, polynomials: Iterable[Polynomial]) -> list[SagePolynomial]:
    """For a result that is printed. Over QQbar it costs more than ``element``, which serves arithmetic."""
    return [algebra.A.shown(element(algebra, f)) for f in polynomials]


def monomial(algebra: Algebra, m: Monomial) -> SagePolynomial:
    return to_sage(algebra.ring, {shifted(m, -algebra.A.size): algebra.A.ring.one()})


def monomials(algebra: Algebra, listed: Iterable[Monomial]) -> list[SagePolynomial]:
    return [monomial(algebra, m) for m in listed]


def variable_tuple(algebra: Algebra, variables: Iterable[int]) -> tuple[SagePolynomial, ...]:
    generators = _sage_variables(algebra)
    return tuple([generators[v - algebra.A.size] for v in sorted(variables)])


def variable_tuples(algebra: Algebra, sets: Iterable[Iterable[int]]) -> list[tuple[SagePolynomial, ...]]:
    """Largest first, then by variable index."""
    return [variable_tuple(algebra, S) for S in sorted(map(sorted, sets), key=lambda S: (-len(S), S))]


@Remembered
def _sage_variables(algebra: Algebra) -> tuple[SagePolynomial, ...]:
    return tuple(algebra.ring.gens())
