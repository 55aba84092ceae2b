"""Two ways to do with less than one basis of the whole ideal."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from ..._groundwork.monomials.arithmetic import ONE, Monomial
from ..._groundwork.monomials.hypergraphs import split
from ..._groundwork.monomials.orders import Order
from ..._groundwork.polynomials.arithmetic import Polynomial, leading_term, nested, variables
from ..._groundwork.support.switches import Switch
from ..coefficients.presentation import Presentation

NO_BASIS = Switch("no_basis")  # generators that visibly are a Gröbner basis
SPLIT = Switch("split")  # variables that share no generator


def evident_leading_terms(
    generators: Sequence[Polynomial], A: Presentation, order: Order
) -> list[tuple[Monomial, Polynomial]] | None:
    """The leading terms over A, if Buchberger's criterion shows the generators to be a basis at sight.

    The S-polynomial of two terms is 0, over any ring. That of two polynomials with coprime leading
    monomials reduces to 0 if their leading coefficients are units.
    """
    polynomials = [nested(f, A.size) for f in generators]
    if any(list(f) == [ONE] and A.is_unit(f[ONE]) for f in polynomials):
        return [(ONE, A.one)]
    terms = [leading_term(f, order) for f in polynomials]
    longer = [m for f, (m, _) in zip(polynomials, terms) if len(f) > 1]
    uses = Counter(v for m, _ in terms for v, _ in m)
    if longer and not (all(uses[v] == 1 for m in longer for v, _ in m) and all(A.is_unit(c) for _, c in terms)):
        return None
    return terms


def parts(generators: Sequence[Polynomial], first: int = 0) -> list[list[Polynomial]]:
    """The smallest groups of generators that share no variable from ``first`` on."""
    return split(generators, lambda f: (v for v in variables([f]) if v >= first))
