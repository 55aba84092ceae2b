"""
The search for a term order with a free representation.

Over a domain A with fraction field K, an order is free exactly when A[X]/I has no torsion and the
monic reduced basis of I K[X] has its coefficients in A. That basis is the same on each cone of the
Gröbner fan, and the cones are finitely many.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from math import gcd

from sage.rings.integer_ring import ZZ

from ..._algebras.bases import canonical, groebner, order_choice, term_orders
from ..._algebras.bases.algebra import Algebra
from ..._algebras.boundary import results, specialization
from ..._algebras.boundary.reading import algebra_of, public
from ..._algebras.coefficients import properties
from ..._algebras.families import curves, torsion
from ..._algebras.families.freeness import is_free
from ..._groundwork.monomials import staircase
from ..._groundwork.monomials.dimension import dimension
from ..._groundwork.monomials.orders import by_matrix, degrevlex
from ..._groundwork.polynomials.arithmetic import nested, variables
from ..._groundwork.support.compat import optional
from ..._groundwork.support.progress import report
from ..._groundwork.support.sage_types import IdealLike, SageTermOrder, SageVector


@public
def free_order(ideal: IdealLike) -> SageTermOrder | None:
    r"""
    Return a ``TermOrder`` with a free representation, or ``None`` if there is none.

    The ring's own order is returned if it is free. ``None`` is a proof. Over a ring with zero
    divisors, or one that is not finitely generated, only common orders are tried, and
    ``NotImplementedError`` is raised if none is free.

    ALGORITHM: Rule out torsion, try the common orders, then walk the Gröbner fan of the generic fiber.

    EXAMPLES::

        sage: R.<x,y> = ZZ[]
        sage: I = R.ideal(2*x + y)
        sage: I.has_free_representation(), I.has_free_representation(I.free_order())
        (False, True)

    This quotient is a free module, but no order shows it::

        sage: R.ideal(2*x + 3*y).free_order() is None  # needs sage.geometry.polyhedron
        True
    """
    algebra = algebra_of(ideal)
    A = algebra.A
    if A.needs_monic_basis or not properties.is_domain(A):
        order = order_choice.common_free(algebra, algebra.own_order)
        if order is None:
            raise NotImplementedError(f"no common order is free, and over {A.ring} the others cannot be searched")
        return term_orders.as_term_order(order)
    if not properties.is_field(A) and _is_ruled_out(algebra):
        return None
    for order in term_orders.common_orders(algebra.own_order):
        if is_free(algebra, order):
            return term_orders.as_term_order(order)
    # The reduced basis over K is the union of those of the parts, so each may be weighted by itself.
    weights = dict.fromkeys(algebra.variables, 1)
    for part in map(torsion.without_torsion, algebra.parts or [algebra]):
        for chosen in _fan(part):
            if is_free(part, degrevlex(part.variables, [chosen.get(v, 1) for v in part.variables])):
                weights.update(chosen)
                break
        else:
            return None
    return term_orders.as_term_order(degrevlex(algebra.variables, list(weights.values())))


def _is_ruled_out(algebra: Algebra) -> bool:
    """A free module has no torsion, is finitely generated if its rank is finite, and has fibers of one dimension."""
    order, count = order_choice.cheap(algebra), len(algebra.variables)
    leading = groebner.leading_terms(algebra, order)
    if not leading.obstacles:
        return False
    if dimension(leading.monomials, count) == 0 and not staircase.is_finite(
        canonical.unit_monomials(algebra, order), count
    ):
        return True
    return any(torsion.annihilators(algebra)) or (algebra.A.zero.dimension == 1 and bool(curves.by_basis(algebra)[1]))


def _fan(algebra: Algebra) -> Iterator[dict[int, int]]:
    """Positive weights from the inside of each cone of the generic fiber's fan, by crossing facets."""
    polyhedra = optional("sage.geometry.polyhedron.constructor", "free_order", "passagemath-polyhedra")
    original = Algebra.read(algebra.ring, [results.element(algebra, f) for f in algebra.generators])
    generic = Algebra.read(*specialization.at_prime(original, 0))
    first = generic.variables.start
    used = sorted(v for v in variables(generic.generators) if v >= first)
    orthant = [[0, *(int(u == v) for u in used)] for v in used]
    pending = deque([degrevlex(used)])
    seen, crossed = set(), set()
    while pending:
        supports = [list(nested(f, first)) for f in canonical.basis_over_A(generic, pending.popleft())]
        leading = frozenset(support[0] for support in supports)
        if leading in seen:
            continue
        seen.add(leading)
        report(f"cone {len(seen)} of the Gröbner fan")
        walls = {
            tuple(dict(head).get(v, 0) - dict(m).get(v, 0) for v in used) for head, *tail in supports for m in tail
        }
        cone = polyhedra.Polyhedron(
            ieqs=[*orthant, *([0, *wall] for wall in sorted(walls))], base_ring=ZZ, backend="ppl"
        )
        rays = [ray.vector() for ray in cone.rays()]
        yield {v - first + algebra.variables.start: w for v, w in zip(used, _inside(rays, len(used)))}
        for normal in sorted(facet.A() for facet in cone.inequalities()):
            point = _inside([ray for ray in rays if not normal * ray], len(used))
            if all(point) and point not in crossed:  # else the facet is a wall of the orthant, or is done
                crossed.add(point)
                pending.append(by_matrix(used, [point, [-int(c) for c in normal]]))


def _inside(rays: list[SageVector], count: int) -> tuple[int, ...]:
    total = [sum(int(ray[i]) for ray in rays) for i in range(count)]
    divisor = gcd(*total) or 1
    return tuple(c // divisor for c in total)
