"""The leading terms of a Gröbner basis over A, and the leading coefficient ideals that they give."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property

from ..._groundwork.monomials.arithmetic import Divisors, Monomial, minimal
from ..._groundwork.polynomials.arithmetic import Polynomial
from ..._ideals.polynomial_ideals import Ideal
from ..coefficients.presentation import Presentation


class LeadingTerms:
    def __init__(self, A: Presentation, terms: Iterable[tuple[Monomial, Polynomial]]) -> None:
        terms = list(terms)
        self._A = A
        self.coefficients: dict[Monomial, list[Polynomial]] = defaultdict(list)
        for (m, _), c in zip(terms, A.zero.reduce([c for _, c in terms])):
            if c:
                self.coefficients[m].append(c)

    def __iter__(self) -> Iterator[tuple[Monomial, Polynomial]]:
        return ((m, c) for m, cs in self.coefficients.items() for c in cs)

    @cached_property
    def monomials(self) -> list[Monomial]:
        """The minimal monomials whose ideal is not zero."""
        return minimal(self.coefficients)

    @cached_property
    def _divisors(self) -> Divisors[Monomial]:
        return Divisors((m, m) for m in self.coefficients)

    def ideal(self, m: Monomial, proper_divisors: bool = False) -> Ideal:
        """The paper's I_J at a monomial, or the part of it that comes from proper divisors."""
        divisors = (d for d in self._divisors.of(m) if not (proper_divisors and d == m))
        return self._A.ideal(c for d in divisors for c in self.coefficients[d])

    @cached_property
    def obstacles(self) -> list[Monomial]:
        """The minimal monomials whose ideal is neither zero nor A. There is none exactly in the free case."""
        return [m for m in self.monomials if not self._has_unit(m) and not self._A.ideal(self.coefficients[m]).is_one]

    def _has_unit(self, m: Monomial) -> bool:
        return any(map(self._A.is_unit, self.coefficients[m]))
