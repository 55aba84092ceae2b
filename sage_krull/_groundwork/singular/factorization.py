"""Singular's factoring in several variables."""

from __future__ import annotations

from ..monomials.orders import degrevlex
from ..polynomials.arithmetic import Polynomial, is_constant, variables
from ..support.sage_types import Ground, SagePolynomial
from .kernel import Workspace


def factorize(f: Polynomial, field: Ground) -> list[tuple[Polynomial, int]]:
    """The factors of positive degree with their multiplicities, unchecked, over QQ or a small prime field."""
    space = Workspace(field, degrevlex(sorted(variables([f]))), [f])
    factors, multiplicities = space.call("factorize", space.put(f))
    return [(g, int(e)) for g, e in zip(map(space.get, factors), multiplicities) if not is_constant(g)]


def factorize_over(f: SagePolynomial) -> list[tuple[SagePolynomial, int]]:
    """The same for a polynomial over a number field or a finite field, as Sage has it. It is empty if Sage fails."""
    try:
        return [(g, int(e)) for g, e in f.factor()]
    except (NotImplementedError, RuntimeError, TypeError, ValueError):
        return []
