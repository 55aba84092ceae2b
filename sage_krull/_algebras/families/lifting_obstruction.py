"""
The points at which B = R/I is not smooth over A, for every ideal I = (f_1, ..., f_r) of R = A[X].

B is smooth at a point exactly when R/I^2 -> B has a section there. A section sends x_j to
x_j - h_j with h_j in I, and by Taylor's formula it exists when f_i = sum of h_j df_i/dx_j modulo I^2, for all i. So
the vector f must lie, locally, in the submodule N of R^r that is spanned by I df/dx_j and I^2 R^r. It fails to do so
at the zeros of N : f. This needs neither the dimensions of components nor flatness, and no minors.
"""

from __future__ import annotations

from ..._groundwork.monomials.arithmetic import Monomial, cut
from ..._groundwork.monomials.orders import degrevlex, lex
from ..._groundwork.polynomials.arithmetic import Polynomial, collect, nested, product, shift, squared, variables
from ..._groundwork.polynomials.jacobians import derivative
from ..._groundwork.singular.bases import standard_basis
from ..._groundwork.support.progress import report
from ..bases.algebra import Algebra


def annihilator(algebra: Algebra) -> list[Polynomial]:
    """Generators of N : f, which holds I.

    The unit vectors are further variables e_i, all of whose products are zero. With one more, u, the elements a u of
    the ideal of N and f + u are those with a in N : f.
    """
    report("the points that are not smooth, from a basis of a module")
    A, f, u = algebra.A, algebra.generators, algebra.variables.stop
    tags = range(u, u + len(f) + 1)
    e: list[Monomial] = [((v, 1),) for v in tags]

    def vector(entries: list[Polynomial]) -> Polynomial:
        return collect(term for entry, tag in zip(entries, e) for term in shift(entry, tag).items())

    order = degrevlex(range(u))
    squares = squared(f)
    square = standard_basis([*A.relations, *squares], A.ground, order).polynomials
    columns = [vector([{}, *(derivative(g, v) for g in f)]) for v in sorted(variables(f)) if v >= A.size]
    module = [
        *squared(shift(A.one, s) for s in e),
        *(shift(g, e[0]) for g in algebra.presented),
        *(shift(g, tag) for g in square for tag in e[1:]),
        *(product(g, column) for g in f for column in columns),
        vector([A.one, *f]),
    ]
    basis = standard_basis(module, A.ground, lex(tags[::-1]).above(order))
    found = (g for m, g in zip(basis.leading_monomials, basis.polynomials) if cut(m, u)[1] == e[0])
    return [nested(g, u)[e[0]] for g in found]
