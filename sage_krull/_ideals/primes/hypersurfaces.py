"""
The primes of one equation over a field of constants K = k[c]/(m), for k = QQ or a prime field.

Sage factors the equation over K, and the factors are multiplied back. A polynomial is irreducible if on some line it
keeps its degree and is irreducible, so here too only factoring in one variable is trusted for that.
"""

from __future__ import annotations

from random import Random

from sage.misc.misc_c import prod
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

from ..._groundwork.monomials.arithmetic import ONE, shifted
from ..._groundwork.polynomials.arithmetic import Polynomial, nested, total_degree
from ..._groundwork.polynomials.conversion import from_sage, to_sage
from ..._groundwork.singular.factorization import factorize_over
from ..._groundwork.singular.reduction import is_native
from ..._groundwork.support.sage_types import SagePolynomial, SageRing
from ..factoring import is_irreducible
from ..polynomial_ideals import Ideal

_MAX_DEGREE = 40


def factors(ideal: Ideal) -> list[Polynomial] | None:
    """For an ideal (m, f), the distinct irreducible factors of f over K. ``None`` if they are not found this way."""
    k = ideal.ground
    if not (ideal.is_hypersurface_over_constants and k is not ZZ and is_native(k)):
        return None
    m, f = ideal.given
    if total_degree(f) > _MAX_DEGREE + total_degree(m) or not is_irreducible(m, k):
        return None
    line = PolynomialRing(k, "c")
    modulus = to_sage(line, m).monic()
    try:
        K = GF(k.order() ** modulus.degree(), "c", modulus) if k.is_finite() else k.extension(modulus, "c")
    except ImportError:  # a small install
        return None
    terms = {shifted(x, -1): to_sage(line, a)(K.gen()) for x, a in nested(f, 1).items()}
    found = _irreducible_factors(to_sage(PolynomialRing(K, ideal.size - 1, "x"), terms))

    def flattened(g: SagePolynomial) -> Polynomial:
        coordinates = ((x, a.polynomial().list()) for x, a in from_sage(g).items())
        return {(((0, e),) if e else ONE) + shifted(x, 1): k(b) for x, bs in coordinates for e, b in enumerate(bs) if b}

    return list(map(flattened, found)) or None


def _irreducible_factors(f: SagePolynomial) -> list[SagePolynomial]:
    if f.is_constant():
        return []
    if f.degree() == 1 or _is_irreducible_on_a_line(f, 2):
        return [f]
    found = factorize_over(f)
    total = prod((g**e for g, e in found), f.parent().one())
    is_right = total * f.lc() == f * total.lc() and all(_is_irreducible_on_a_line(g, 8 * g.degree()) for g, _ in found)
    return [g for g, _ in found] if is_right else []


def _is_irreducible_on_a_line(f: SagePolynomial, tries: int) -> bool:
    K, random = f.base_ring(), Random(0)
    line = PolynomialRing(K, "t")
    for _ in range(tries):
        g = line(f([line([_scalar(K, random), _scalar(K, random)]) for _ in range(f.parent().ngens())]))
        if g.degree() == f.degree() and [e for _, e in g.factor()] == [1]:
            return True
    return False


def _scalar(K: SageRing, random: Random) -> SagePolynomial:
    """A small integer, but in a finite field any element."""
    if not (p := K.characteristic()):
        return K(random.randint(-9, 9))
    return K.sum(random.randrange(p) * K.gen() ** e for e in range(K.degree()))
