"""
Radicals, over every ground ring.

Over a field they are intersections of minimal primes, or come without primes from squarefree parts. Over ZZ the radical
is the intersection of the preimages of the radicals over QQ, and modulo the primes that lie in a minimal prime.
"""

from __future__ import annotations

from collections import defaultdict
from functools import reduce
from itertools import islice
from math import prod

from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..._groundwork.monomials.hypergraphs import split
from ..._groundwork.polynomials import parameters
from ..._groundwork.polynomials.arithmetic import (
    Polynomial,
    over,
    primitive,
    product,
    total_degree,
    variable,
    variables,
)
from ..._groundwork.polynomials.jacobians import derivative, maximal_minors
from ..._groundwork.polynomials.solving import without_lone_variables
from ..._groundwork.singular.ranks import Jacobian
from ..._groundwork.singular.reduction import is_native
from ..._groundwork.support.progress import report
from ..._groundwork.support.sage_types import Ground
from ..._groundwork.support.switches import Switch
from ..contraction import Preimage
from ..factoring import factorization
from ..polynomial_ideals import Ideal
from ..prime_numbers import PROBE_PRIME
from . import hypersurfaces, integers
from .cases import Case, simplest_cases
from .extension import Extension
from .maximal import maximal_ideals
from .minimal import is_prime, minimal_primes
from .rational_functions import contracted, extended

SQUAREFREE = Switch("radicals without primes")
REDUCED = Switch("reduced by the Jacobian matrix")
_FEW_CASES = 100
_FEW_TERMS = 10**4  # in the expansion of a determinant
_LOW_DEGREE, _HIGH_DEGREE = 64, 200  # above which minors cost less than powers, sometimes and mostly
_LOW_CURVE = 32
_MAX_DEGREE = 40  # of a generator that is factored beforehand


def radical(ideal: Ideal) -> Ideal:
    if parameters.count(ideal.ground):
        return extended(radical(contracted(ideal)), ideal.ground)
    if SQUAREFREE and not ideal.is_hypersurface_over_constants:
        # Adjoining a root of ax + b, where a or b is a unit, leaves a ring reduced.
        generators = [_squarefree(f, ideal.ground) for f in ideal.given or ideal.generators]
        kept, _ = without_lone_variables(generators, lambda e, largest: largest == 1)
        if kept != ideal.given:
            return radical(ideal.spanned(kept)).plus(*(f for f in generators if f not in kept))
    if ideal.ground is ZZ:
        if ideal.is_hypersurface_over_constants and is_prime(ideal):
            return ideal
        parts = _by_characteristic(ideal)
        return ideal.unit_ideal().intersection(Preimage(part, ideal) for part in parts if not part.is_one)
    if found := hypersurfaces.factors(ideal):
        return ideal.spanned([ideal.given[0], reduce(product, found)])
    if not SQUAREFREE:
        return _from_primes(ideal, minimal_primes(ideal))
    # Over a perfect field, a tensor product of reduced rings is reduced.
    groups = split(ideal.generators, lambda f: variables([f]))
    found_in_parts = [_connected(ideal.spanned(group) if len(groups) > 1 else ideal) for group in groups]
    return (
        found_in_parts[0] if len(groups) == 1 else ideal.spanned(f for part in found_in_parts for f in part.generators)
    )


def is_radical(ideal: Ideal) -> bool:
    """Without torsion the quotient lies inside that over QQ, which spares a basis over ZZ."""
    if ideal.ground is ZZ and integers.has_no_torsion(ideal):
        ideal = ideal.over(QQ)
    return radical(ideal) <= ideal


def _squarefree(f: Polynomial, ground: Ground) -> Polynomial:
    """A polynomial with the same zeros."""
    found = factorization(f, ground) if is_native(ground) and total_degree(f) <= _MAX_DEGREE else []
    return reduce(product, (g for g, _ in found)) if any(e > 1 for _, e in found) else f


def _connected(ideal: Ideal) -> Ideal:
    if all(len(f) == 1 for f in ideal.generators):
        return ideal.spanned({tuple((v, 1) for v, _ in m): c} for f in ideal.generators for m, c in f.items())
    if _is_reduced_curve(ideal):
        return ideal
    return _by_squarefree_parts(ideal) if _avoids_primes(ideal) else _from_primes(ideal, minimal_primes(ideal))


def _avoids_primes(ideal: Ideal) -> bool:
    """Over a field, whether it has finitely many zeros or very many cases. This changes no answer."""
    used = len(variables(ideal.generators))
    if len(ideal.generators) >= used and ideal.dimension <= ideal.size - used:
        return True
    return any(islice(simplest_cases(Case.of(ideal)), _FEW_CASES, None))


def _by_characteristic(ideal: Ideal) -> list[Ideal]:
    """Radical ideals over QQ and prime fields, whose preimages meet in the radical."""
    generic = ideal.over(QQ)
    if SQUAREFREE and ((is_reduced := _is_reduced_curve(generic)) or _avoids_primes(generic)):
        horizontal = generic if is_reduced else radical(generic)
        primes = integers.characteristics(ideal, [] if horizontal.is_one else [Preimage(horizontal, ideal)])
        return [horizontal, *(radical(ideal.over(GF(p))) for p in primes)]
    by_field = defaultdict(list)
    for P in minimal_primes(ideal):
        field = integers.residue_field(P)
        by_field[field].append(P.over(field))
    generic_part = [_from_primes(ideal.over(QQ), by_field.pop(QQ))] if QQ in by_field else []
    return generic_part + [primes[0].intersection(primes[1:]) for primes in by_field.values()]


def _from_primes(ideal: Ideal, primes: list[Ideal]) -> Ideal:
    """From all minimal primes, over a field. A complete intersection has no others, by Macaulay's theorem."""
    is_unmixed = all(P.dimension == ideal.size - len(ideal.given) for P in primes)
    if len(primes) > 1 and is_unmixed and all(is_reduced_at(ideal, P) for P in primes):
        return ideal
    return ideal.unit_ideal().intersection(primes)


def is_reduced_at(ideal: Ideal, P: Ideal) -> bool:
    """``True`` only if a minimal prime is its own component, since the quotient is smooth there."""
    if ideal.ground is ZZ or not is_native(ideal.ground) or not REDUCED:
        return False
    jacobian = Jacobian(ideal.given or ideal.generators, P.basis, P.ground, P.order)
    return jacobian.has_rank(P.size - P.dimension, range(P.size))


def _by_squarefree_parts(ideal: Ideal) -> Ideal:
    """After Krick and Logar: the primes that miss k[U] together, and then the others as in ``fields``."""
    parts, rest = [], ideal
    while not rest.is_one:
        report(f"the radical in dimension {rest.dimension}")
        B = Extension(rest, rest.independent_variables())
        parts.append(_without_nilpotents(B))
        rest = rest.unit_ideal() if B.contraction is rest else rest.colon(B.contraction.basis)
    return rest.intersection(parts)


def _without_nilpotents(B: Extension) -> Ideal:
    """By Seidenberg's lemma, an algebra is reduced if each generator is a root of a separable polynomial."""
    rows = _sparse_jacobian(B.ideal, 0) if B.field is not QQ and B.degree > _LOW_DEGREE else []
    if rows and _is_reduced_by_minors(B.ideal, rows):
        return B.contraction
    is_new = True
    for a in [variable(v, B.field) for v in B.generators]:
        if is_new and B.U.isdisjoint(variables(B.ideal.basis)) and is_reduced_modulo_a_prime(B.ideal):
            break
        f = B.minimal_polynomial(a)
        if not all(derivative(g, B.ideal.size) for g, _ in f):
            return B.ideal.unit_ideal().intersection(field.contraction for field in maximal_ideals(B))
        if is_new := any(e > 1 for _, e in f):
            (B,) = B.parts(a, [(reduce(product, (g for g, _ in f)), 2)])
    return B.contraction


def _is_reduced_curve(ideal: Ideal) -> bool:
    """``True`` only if it is. In a large degree the minors cost less than the primes."""
    is_large = len(ideal.given) > 1 and prod(map(total_degree, ideal.given)) > _LOW_CURVE
    return is_large and bool(rows := _sparse_jacobian(ideal, 1)) and _is_reduced_by_minors(ideal, rows)


def _sparse_jacobian(ideal: Ideal, spare: int) -> list[list[Polynomial]]:
    """The rows for r equations in r + ``spare`` variables. There are none if the minors would be long."""
    equations, used = ideal.given, sorted(variables(ideal.given))
    rows = [[derivative(f, v) for v in used] for f in equations] if len(used) == len(equations) + spare else []
    return rows if rows and prod(sum(map(len, row)) for row in rows) <= _FEW_TERMS and REDUCED else []


def _is_reduced_by_minors(ideal: Ideal, rows: list[list[Polynomial]]) -> bool:
    """``True`` only if it is, over a field, by the Jacobian matrix of r generators.

    No component has a height above r. If the r x r minors vanish only in a larger height, each component has a smooth
    point and the height r. Then none is embedded, by Macaulay's theorem.
    """
    image, minors = ideal, maximal_minors(rows, ideal.ground)
    if ideal.ground is QQ:
        if not (reduced := _modulo_a_prime(ideal)):
            return False
        image, minors = reduced, [over(reduced.ground, primitive(f)) for f in minors]
    return image.plus(*minors).dimension < ideal.size - len(rows)


def is_reduced_modulo_a_prime(ideal: Ideal) -> bool:
    """``True`` only if an ideal over QQ is radical. It must have dimension 0 in the variables that occur."""
    if not (image := ideal.ground is QQ and _modulo_a_prime(ideal)):
        return False
    B = Extension(image, set(range(ideal.size)) - variables(image.given))
    if B.degree > _HIGH_DEGREE and (rows := _sparse_jacobian(ideal, 0)):
        return _is_reduced_by_minors(ideal, rows)
    return all(e == 1 for v in B.generators for _, e in B.minimal_polynomial(variable(v, B.field)))


def _modulo_a_prime(ideal: Ideal) -> Ideal | None:
    """Over QQ, the basis modulo a prime p that divides no denominator.

    Over the integers localized at p the quotient is then a free module, in which no element but 0 is divisible by all
    powers of p. So a nilpotent element leaves one modulo p, and each component leaves zeros of its own dimension.
    """
    if any(c.denominator() % PROBE_PRIME == 0 for f in ideal.basis for c in f.values()):
        return None
    field = GF(PROBE_PRIME)
    return Ideal(field, ideal.size, (over(field, f) for f in ideal.basis))
