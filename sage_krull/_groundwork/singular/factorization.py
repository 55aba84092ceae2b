"""Singular's factoring and resultants in several variables."""

from __future__ import annotations

from ..monomials.orders import degrevlex
from ..polynomials.arithmetic import Polynomial, degree_in, is_constant, total_degree, variables
from ..support.limits import MAX_DEGREE, degree_overflow
from ..support.sage_types import Ground
from .kernel import Workspace


def factorize(f: Polynomial, field: Ground) -> list[tuple[Polynomial, int]]:
    """The factors of positive degree with their multiplicities, unchecked, over QQ or a small prime field."""
    space = Workspace(field, degrevlex(sorted(variables([f]))), [f])
    factors, multiplicities = space.call("factorize", space.put(f))
    return [(g, int(e)) for g, e in zip(map(space.get, factors), multiplicities) if not is_constant(g)]


def resultant(f: Polynomial, g: Polynomial, v: int, field: Ground) -> Polynomial:
    """With respect to a variable of f, over the same fields."""
    a, b = degree_in(v, f), degree_in(v, g)
    if a * total_degree(g) + b * total_degree(f) > MAX_DEGREE:  # its exponents would wrap silently
        raise degree_overflow()
    space = Workspace(field, degrevlex(sorted(variables([f, g]))), [f, g])
    return space.get(space.call("resultant", space.put(f), space.put(g), space.put({((v, 1),): field.one()})))
