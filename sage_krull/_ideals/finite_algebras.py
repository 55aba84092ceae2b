"""A quotient of QQ[X] of finite dimension as a vector space, where linear algebra replaces bases that would swell."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cache
from itertools import accumulate

from sage.matrix.constructor import matrix
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.rational_field import QQ
from sage.structure.proof.proof import WithProof

from .._groundwork.monomials import staircase
from .._groundwork.monomials.arithmetic import ONE, degree, divided, minimal, times
from .._groundwork.polynomials.arithmetic import Polynomial, renamed, total_degree
from .._groundwork.polynomials.conversion import from_sage
from .._groundwork.support.sage_types import SageMatrix
from .factoring import Factorization, factorization
from .polynomial_ideals import Ideal
from .prime_numbers import PROBE_PRIME

MAX_DIMENSION = 400  # above it the matrices are too large
_SHORT = 2**32


class FiniteAlgebra:
    """Its basis are the standard monomials of a proper ideal in degrevlex, in descending order. Vectors are rows.

    The variables that the ideal does not use are left out.
    """

    def __init__(self, ideal: Ideal, times: Callable[[int], SageMatrix] | None = None) -> None:
        self.ideal = ideal
        leading = minimal(ideal.standard.leading_monomials)
        found = staircase.monomials(leading, sorted({v for m in leading for v, _ in m}), None)
        self._monomials = sorted(found, key=ideal.order.key, reverse=True)
        self._places = {m: i for i, m in enumerate(self._monomials)}
        self._times = cache(times or self._times_variable)  # the matrix of the multiplication by a variable

    def _rows(self, elements: list[Polynomial]) -> SageMatrix:
        rows = matrix(QQ, len(elements), len(self._monomials))
        for i, f in enumerate(self.ideal.reduce(elements)):
            for m, c in f.items():
                rows[i, self._places[m]] = c
        return rows

    def _times_variable(self, v: int) -> SageMatrix:
        return self._rows([{times(m, ((v, 1),)): QQ.one()} for m in self._monomials])

    def multiplication(self, a: Polynomial) -> SageMatrix:
        (m, c), *others = a.items() or [(ONE, 0)]
        return self._times(m[0][0]) if c == 1 == degree(m) and not others else self._multiples(self._rows([a]))

    def minimal_polynomial(self, a: Polynomial) -> Factorization:
        """Its factors, in one new variable after X. They are those of the characteristic polynomial.

        Long denominators make that slow. So if modulo a prime few powers are dependent, these come first.
        """
        M, one = self.multiplication(a), self._rows([{ONE: QQ.one()}])
        if M.denominator() > _SHORT:
            image, half = M._lmul_(QQ(M.denominator())).change_ring(GF(PROBE_PRIME)), M.nrows() // 2
            d = _powers(image, one.change_ring(GF(PROBE_PRIME)), half).rank()
            if d <= half and (f := first_dependence(_powers(M, one, d), self.ideal.size)):
                return factorization(f, QQ)
        found = factorization(renamed(from_sage(M.charpoly(algorithm="flint")), {0: self.ideal.size}), QQ)
        if all(k == 1 for _, k in found) or not _applied([g for g, _ in found], M, one):
            return [(g, 1) for g, _ in found]

        def exponent(g: Polynomial) -> int:
            e, row = 0, _applied([h for h, k in found if h is not g for _ in range(k)], M, one)
            while row:
                e, row = e + 1, _applied([g], M, row)
            return e

        return [(g, exponent(g) if k > 1 else 1) for g, k in found]

    def _multiples(self, a: SageMatrix) -> SageMatrix:
        """The products of one row with the basis. Each is an earlier one times a variable."""
        steps = defaultdict(list)
        for m in self._monomials[:-1]:
            steps[m[-1]].append(m)
        rows, places = a, {ONE: 0}
        for (v, _), monomials in sorted(steps.items()):
            earlier = rows.matrix_from_rows([places[divided(m, ((v, 1),))] for m in monomials])
            places.update((m, i) for i, m in enumerate(monomials, rows.nrows()))
            rows = rows.stack(earlier * self._times(v))
        return rows.matrix_from_rows([places[m] for m in self._monomials])

    def parts(self, a: Polynomial, factors: list[Polynomial]) -> Iterator[FiniteAlgebra]:
        """The quotients by the values at ``a`` of some polynomials in one variable, half of them at a time."""
        M, one = self.multiplication(a), self._rows([{ONE: QQ.one()}])
        for half in filter(None, (factors[::2], factors[1::2])):
            part = self._modulo(_applied(half, M, one))
            yield from part.parts(a, half) if len(half) > 1 else [part]

    def _modulo(self, a: SageMatrix) -> FiniteAlgebra:
        """The pivots among the multiples of an element are the new leading monomials."""
        with WithProof("linear_algebra", True):
            echelon = self._multiples(a).echelon_form()
        pivots, kept = list(echelon.pivots()), list(echelon.nonpivots())
        rows = {self._monomials[j]: i for i, j in enumerate(pivots)}
        new = [{self._monomials[j]: c for j, c in echelon.row(rows[m]).dict().items()} for m in minimal(rows)]
        tails = echelon.matrix_from_rows_and_columns(range(len(pivots)), kept)

        def times(v: int) -> SageMatrix:
            above = self._times(v).matrix_from_rows(kept)
            return above.matrix_from_columns(kept) - above.matrix_from_columns(pivots) * tails

        return FiniteAlgebra(self.ideal.with_basis([*new, *self.ideal.basis]), times)


def first_dependence(powers: SageMatrix, z: int) -> Polynomial | None:
    """From the columns 1, a, a^2, ..., the minimal polynomial of a in the variable z, if they reach so far."""
    with WithProof("linear_algebra", True):
        echelon = powers.echelon_form()
    if (d := len(echelon.pivots())) == powers.ncols():
        return None
    coefficients = [*(-echelon[i, d] for i in range(d)), powers.base_ring().one()]
    return {((z, e),) if e else ONE: c for e, c in enumerate(coefficients) if c}


def _powers(M: SageMatrix, one: SageMatrix, last: int) -> SageMatrix:
    """As columns."""
    rows = accumulate(range(last), lambda row, _: row * M, initial=one)
    return matrix(M.base_ring(), [row.list() for row in rows]).transpose()


def _applied(factors: list[Polynomial], M: SageMatrix, row: SageMatrix) -> SageMatrix:
    """A row times the values at a matrix of some polynomials in one variable."""
    for g in factors:
        coefficients, value = {degree(m): c for m, c in g.items()}, 0 * row
        for e in range(total_degree(g), -1, -1):
            value = value * M + coefficients.get(e, 0) * row
        row = value
    return row
