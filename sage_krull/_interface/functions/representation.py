"""The module representation: which A/I_J stands at which monomial."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from sage.misc.latex import latex
from sage.rings.infinity import Infinity
from sage.rings.integer import Integer
from sage.structure.sage_object import SageObject

from ..._algebras.bases import canonical, groebner, order_choice
from ..._algebras.bases.algebra import Algebra
from ..._algebras.bases.leading_terms import LeadingTerms
from ..._algebras.boundary import arguments
from ..._algebras.boundary.reading import algebra_of, public
from ..._algebras.coefficients.sage_ideals import coefficient_ideal
from ..._groundwork.monomials import staircase
from ..._groundwork.monomials.arithmetic import ONE, Monomial, shifted
from ..._groundwork.polynomials.conversion import to_sage
from ..._groundwork.support.sage_types import (
    IdealLike,
    IntegerLike,
    OrderLike,
    SageElement,
    SageGraphics,
    SageIdeal,
    SagePolynomial,
    SageRing,
)
from . import staircase_plot

_FORMAT = 1  # of the pickled state; a new format must come with a way to read this one
_SHOWN = 5  # rows of a repr, and monomials or generators in a row

_T = TypeVar("_T")
_Corner = tuple[Monomial, tuple[SageElement, ...]]


@public
def module_representation(ideal: IdealLike, order: OrderLike = None) -> ModuleRepresentation:
    r"""
    Return the :class:`ModuleRepresentation`, which shows where `A[X]/I` is free and where it is not.

    INPUT:

    - ``order`` -- a name or a ``TermOrder`` (default: the ring's own)

    EXAMPLES::

        sage: R.<x,y> = ZZ[]
        sage: R.ideal(2*x, 3*y).module_representation()
        Module representation in x, y over A = Integer Ring: not free, rank 1
          A      at 1
          A/(3)  from y
          A/(2)  from x
          0      from x*y
    """
    algebra = algebra_of(ideal)
    basis = canonical.basis_over_A(algebra, order_choice.given(algebra, order))
    leading = LeadingTerms(algebra.A, map(algebra.head, basis))
    monomials = reversed(list(leading.coefficients))
    corners = [(shifted(m, -algebra.A.size), tuple(algebra.A.sage_generators(leading.ideal(m)))) for m in monomials]
    return ModuleRepresentation(algebra.ring, corners)


class ModuleRepresentation(SageObject):
    r"""
    The modules `A/I_J`, one at each monomial. Make one with :func:`module_representation`.

    Their product is the associated graded module of `A[X]/I`, and `A[X]/I` itself if it is free.
    Indexing by a monomial gives its ideal `I_J`. In the printed form, "from" a monomial means at it
    and at its multiples; where several rows apply, their ideals add.

    Two representations are equal if they have the same coefficient ring, the same variables and
    the same ideal at each monomial.

    EXAMPLES::

        sage: R.<x,y> = ZZ[]
        sage: M = R.ideal(4*x, x^3, y^2).module_representation()
        sage: M[x*y]
        Principal ideal (4) of Integer Ring
        sage: M == R.ideal(4*x + y^2, x^3, y^2).module_representation()
        True
    """

    __module__ = "sage_krull"  # pickles name the public path, which never moves

    def __init__(self, ring: SageRing, corners: Sequence[_Corner]) -> None:
        self._ring = ring
        self._corners = tuple(corners)  # the monomials at which the ideal may grow, with its generators there
        self._terms: Algebra | None = None

    def __getstate__(self) -> dict[str, Any]:
        return {"version": _FORMAT, "ring": self._ring, "corners": self._corners}

    def __setstate__(self, state: dict[str, Any]) -> None:
        if state["version"] != _FORMAT:
            raise ValueError(f"this representation was saved in format {state['version']}; upgrade sage_krull")
        self._ring, self._corners, self._terms = state["ring"], state["corners"], None

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, ModuleRepresentation)
            and self._ring.variable_names() == other._ring.variable_names()
            and self._ring.base_ring() == other._ring.base_ring()
            and dict(self._corners) == dict(other._corners)
        )

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(frozenset(m for m, _ in self._corners))

    __iter__ = None  # without this, Python would iterate by indexing with 0, 1, 2, ...

    @public
    def __getitem__(self, monomial: SagePolynomial) -> SageIdeal:
        return coefficient_ideal(self._ring.base_ring(), self._generators(arguments.monomial(self._ring, monomial)))

    def _generators(self, m: Monomial) -> list[SageElement]:
        if self._terms is None:
            terms = [to_sage(self._ring, {corner: c}) for corner, generators in self._corners for c in generators]
            self._terms = Algebra.read(self._ring, terms)
        algebra = self._terms
        leading = groebner.leading_terms(algebra, algebra.own_order)
        return algebra.A.sage_generators(leading.ideal(shifted(m, algebra.A.size)))

    def _is_unit(self, generators: Sequence[SageElement]) -> bool:
        return len(generators) == 1 and bool(generators[0].is_one())

    def _units(self) -> list[Monomial]:
        if self._ring.base_ring().one().is_zero():
            return [ONE]
        return [m for m, generators in self._corners if self._is_unit(generators)]

    def is_free(self) -> bool:
        r"""
        Return whether each ideal is zero or all of `A`.

        EXAMPLES::

            sage: R.<x,y> = ZZ[]
            sage: R.ideal(x*y).module_representation().is_free()
            True
            sage: R.ideal(2*x*y).module_representation().is_free()
            False
        """
        return all(self._is_unit(generators) for _, generators in self._corners)

    def is_finite(self) -> bool:
        r"""
        Return whether only finitely many monomials carry a non-zero module.

        EXAMPLES::

            sage: R.<x> = ZZ[]
            sage: R.ideal(x^2, 2*x).module_representation().is_finite()
            True
            sage: R.ideal(2*x).module_representation().is_finite()
            False
        """
        return staircase.is_finite(self._units(), self._ring.ngens())

    def _nonzero(self) -> list[Monomial]:
        return [*self._units(), *(m for m, _ in self._corners)]

    def rank(self) -> SageElement:
        r"""
        Return how many monomials have the ideal zero, which may be ``Infinity``.

        EXAMPLES::

            sage: R.<x,y> = ZZ[]
            sage: R.ideal(2*x^3, y^2).module_representation().rank()
            6
            sage: R.ideal(x).module_representation().rank()
            +Infinity
        """
        monomials, count = self._nonzero(), self._ring.ngens()
        return Integer(staircase.size(monomials, count)) if staircase.is_finite(monomials, count) else Infinity

    def _monomial(self, m: Monomial) -> SagePolynomial:
        return to_sage(self._ring, {m: self._ring.base_ring().one()})

    def _rows(self, show: Callable[[SageElement], str], dots: str) -> tuple[list[tuple[str, str, str]], int]:
        """The first rows, each a module, a word and monomials, and how many rows are left out."""

        def listed(items: Sequence[_T], convert: Callable[[_T], SageElement] = lambda item: item) -> str:
            return ", ".join([*(show(convert(item)) for item in items[:_SHOWN]), *[dots] * (len(items) > _SHOWN)])

        torsion: dict[str, tuple[Sequence[SageElement], list[Monomial]]] = {}
        for m, generators in self._corners:
            if not self._is_unit(generators):
                torsion.setdefault(repr(generators), (generators, []))[1].append(m)
        shown = list(torsion.values())[:_SHOWN]
        rows = [(f"A/({listed(generators)})", "from", listed(ms, self._monomial)) for generators, ms in shown]
        if units := self._units():
            rows.append(("0", "from", listed(units, self._monomial)))
        rank = self.rank()
        if rank > _SHOWN:
            rows.append(("A", "at every other monomial" if rows else "at every monomial", ""))
        elif rank:
            free = staircase.monomials(self._nonzero(), range(self._ring.ngens()), None)
            rows.insert(0, ("A", "at", ", ".join(map(show, sorted(map(self._monomial, free))))))
        return rows, len(torsion) - len(shown)

    def _summary(self) -> str:
        return (
            f"{'free' if self.is_free() else 'not free'}, rank {'infinite' if self.rank() == Infinity else self.rank()}"
        )

    def _repr_(self) -> str:
        names = self._ring.variable_names()
        variables = ", ".join(names if len(names) <= _SHOWN else [*names[:2], "...", names[-1]]) or "no variables"
        rows, hidden = self._rows(lambda item: _shortened(str(item)), "...")
        width = max(len(module) for module, _, _ in rows)
        lines = [f"Module representation in {variables} over A = {self._ring.base_ring()}: {self._summary()}"]
        lines += [f"  {module:{width}}  {word} {monomials}".rstrip() for module, word, monomials in rows]
        return "\n".join(lines + [f"  and {hidden} more ideals"] * bool(hidden))

    def _latex_(self) -> str:
        rows, hidden = self._rows(lambda item: str(latex(item)), r"\dots")
        lines = [rf"{module} & \text{{{word} }} {monomials}" for module, word, monomials in rows]
        lines += [rf"\vdots & \text{{{hidden} more ideals}}"] * bool(hidden)
        table = r" \\ ".join(lines)
        caption = rf"A = {latex(self._ring.base_ring())} \text{{: {self._summary()}}}"
        return rf"\left\{{\begin{{array}}{{ll}} {table} \end{{array}}\right. \qquad {caption}"

    def _repr_latex_(self) -> str:
        """For notebooks with a Python kernel, which do not know Sage's macro."""
        return f"$\\displaystyle {self._latex_()}$".replace(r"\Bold", r"\mathbf")

    def _rich_repr_(self, display_manager: Any, **options: object) -> object:
        """For Sage's kernel, unless ``%display`` has asked for another form."""
        html = display_manager.types.OutputHtml
        if display_manager.preferences.text is None and html in display_manager.supported_output():
            return html(f"<html>{self._repr_latex_()}</html>")
        return None

    @public
    def plot(self, max_degree: IntegerLike = None) -> SageGraphics:
        r"""
        Draw the staircase, for one or two variables: each monomial as free, torsion or zero.

        INPUT:

        - ``max_degree`` -- the largest exponent shown (default: a little beyond the last step)

        EXAMPLES::

            sage: R.<x,y> = ZZ[]
            sage: R.ideal(4*x, 2*x^3, 3*y^2).module_representation().plot()  # needs sage.plot
            Graphics object consisting of ... graphics primitives
        """
        if self._ring.ngens() not in (1, 2):
            raise ValueError(
                f"a staircase is drawn for one or two variables, not {self._ring.ngens()}; index or print it"
            )
        bound = None if max_degree is None else arguments.integer(max_degree, "max_degree")
        if bound is not None and bound < 0:
            raise ValueError("max_degree must not be negative")

        def module(m: Monomial) -> str:
            generators = self._generators(m)
            if not generators or self._is_unit(generators):
                return staircase_plot.ZERO if generators else staircase_plot.FREE
            return f"torsion: A/({', '.join(map(str, generators))})"

        return staircase_plot.draw(self._ring.variable_names(), [m for m, _ in self._corners], module, bound)


def _shortened(text: str) -> str:
    return text if len(text) <= 40 else f"{text[:25]}...{text[-12:]}"
