"""The value of an invariant at every prime of A, as a finite table."""

from __future__ import annotations

from collections.abc import Callable, ItemsView, Iterable, Iterator, KeysView, Mapping, ValuesView
from contextlib import suppress
from functools import cached_property
from math import lcm
from textwrap import wrap
from typing import Any

from sage.misc.latex import latex
from sage.rings.ideal import Ideal_generic
from sage.rings.rational_field import QQ
from sage.structure.sage_object import SageObject

from ..._algebras.bases.algebra import Algebra
from ..._algebras.boundary import specialization
from ..._algebras.boundary.reading import public
from ..._algebras.coefficients.hashable_ideals import as_keys, is_quick_key
from ..._algebras.coefficients.presentation import Fidelity, Presentation
from ..._algebras.coefficients.sage_ideals import coefficient_ideal
from ..._groundwork.monomials.arithmetic import ONE
from ..._groundwork.polynomials.conversion import to_sage
from ..._groundwork.singular.kernel import isolated
from ..._groundwork.support.compat import is_instance
from ..._groundwork.support.sage_types import PrimeLike, SageElement, SageGraphics, SageRing
from ..._ideals.polynomial_ideals import Ideal
from . import strata_plot

_FORMAT = 1  # of the pickled state; a new format must come with a way to read this one
_WIDTH = 100  # of a printed row
_WIDEST_VALUE = 30  # that moves the conditions of the other rows
TITLES = {
    "dimension": "Dimension",
    "hilbert_polynomial": "Hilbert polynomial",
    "leading_monomials": "Leading monomials",
}

Value = Any  # an Integer, a polynomial in t, or a tuple of monomials


class _Listed:
    """A view that prints its members. Python's own would print the table."""

    def __repr__(self: Any) -> str:
        return repr(list(self))


class _Keys(_Listed, KeysView[PrimeLike]): ...


class _Values(_Listed, ValuesView[Value]): ...


class _Items(_Listed, ItemsView[PrimeLike, Value]): ...


class Stratification(SageObject, Mapping[PrimeLike, Value]):
    r"""
    An invariant of the fibers at every prime of `A`. Make one with :func:`fiber_strata`.

    It is a read-only mapping from finitely many primes, the keys, to values. The value at any prime is
    that of the largest keys inside it, which all agree. In the printed table this is the last row whose
    equations hold. No key can be left out, so the table depends on the ideal alone.

    ``S(p)`` gives the value at any prime, written as for :func:`fiber`. ``S[p]`` takes only the keys.

    EXAMPLES::

        sage: A.<s,t> = QQ[]; R.<u> = A[]
        sage: S = R.ideal(s*u - t).fiber_strata()
        sage: [(P and P.gens(), d) for P, d in S.items()]
        [(0, 0), ([s], -1), ([s, t], 1)]
        sage: S({s: 0, t: 5}), S(s - t), S[A.ideal(t, s + t)]
        (-1, 0, 1)
        sage: A.ideal(s - t) in S
        False
    """

    __module__ = "sage_krull"  # pickles name the public path, which never moves

    def __init__(self, ring: SageRing, invariant: str, items: Iterable[tuple[PrimeLike, Value]]) -> None:
        self._ring, self._invariant = ring, invariant
        self._values = dict(items)  # by descending dimension

    def __getstate__(self) -> dict[str, Any]:
        items = [(list(P.gens()) if isinstance(P, Ideal_generic) else P, value) for P, value in self._values.items()]
        return {"version": _FORMAT, "ring": self._ring, "invariant": self._invariant, "items": items}

    def __setstate__(self, state: dict[str, Any]) -> None:
        if state["version"] != _FORMAT:
            raise ValueError(f"this stratification was saved in format {state['version']}; upgrade sage_krull")
        self._ring, self._invariant = state["ring"], state["invariant"]
        A, items = self._ring.base_ring(), state["items"]
        ideals = iter(isolated(lambda: as_keys([coefficient_ideal(A, P) for P, _ in items if isinstance(P, list)])))
        self._values = {next(ideals) if isinstance(P, list) else P: value for P, value in items}

    def __iter__(self) -> Iterator[PrimeLike]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def keys(self) -> KeysView[PrimeLike]:
        r"""
        Return the keys, by descending dimension.

        EXAMPLES::

            sage: R.<x> = ZZ[]
            sage: R.ideal(6*x - 1).fiber_strata().keys()
            [0, 2, 3]
        """
        return _Keys(self)

    def values(self) -> ValuesView[Value]:
        r"""
        Return the values, in the order of the keys.

        EXAMPLES::

            sage: R.<x> = ZZ[]
            sage: R.ideal(6*x - 1).fiber_strata().values()
            [0, -1, -1]
        """
        return _Values(self)

    def items(self) -> ItemsView[PrimeLike, Value]:
        r"""
        Return the pairs of a key and its value.

        EXAMPLES::

            sage: R.<x> = ZZ[]
            sage: R.ideal(6*x - 1).fiber_strata().items()
            [(0, 0), (2, -1), (3, -1)]
        """
        return _Items(self)

    def __getitem__(self, key: PrimeLike) -> Value:
        if is_quick_key(key) and key in self._values:
            return self._values[key]
        return self._values[self._equal_key(key)]

    @public
    def _equal_key(self, given: PrimeLike) -> PrimeLike:
        with suppress(TypeError, ValueError):
            key, is_equal = self._largest_key(given)
            if is_equal:
                return key
        raise KeyError(given)

    @public
    def __call__(self, p: PrimeLike) -> Value:
        return self._values[self._largest_key(p)[0]]

    def _largest_key(self, p: PrimeLike) -> tuple[PrimeLike, bool]:
        """A largest key inside a prime, and whether it is that prime."""
        algebra, Q = specialization.prime_of(self._algebra, p)
        key = next(P for P in reversed(self._values) if Q.contains(*map(algebra.A.lift, self._generators(P))))
        return key, self._prime(key, algebra.A) == Q

    @cached_property
    def _algebra(self) -> Algebra:
        """One whose presentation holds the keys."""
        constants = [to_sage(self._ring, {ONE: a}) for P in self._values for a in self._generators(P)]
        return Algebra.read(self._ring, constants)

    def _generators(self, key: PrimeLike) -> list[SageElement]:
        return list(key.gens()) if isinstance(key, Ideal_generic) else [self._ring.base_ring()(key)] if key else []

    def _prime(self, key: PrimeLike, A: Presentation) -> Ideal:
        return A.ideal(map(A.lift, self._generators(key)))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Stratification):
            return isinstance(other, Mapping) and self._values == dict(other)
        return bool(
            self._invariant == other._invariant
            and self._ring.base_ring() == other._ring.base_ring()
            and self._values == other._values
        )

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash((self._invariant, len(self._values)))

    @public
    def _equations(self, key: PrimeLike) -> list[SageElement]:
        """The characteristic comes first. None starts with a minus, and over the rationals none has a denominator."""
        A, equations = self._algebra.A, self._generators(key)
        if A.ground is QQ and A.fidelity is Fidelity.WHOLE:
            equations = [a * lcm(*(c.denominator() for c in A.lift(a).values())) for a in equations]
        if is_instance(A.ring, "sage.rings.number_field.order", "Order"):  # Sage gives a basis over ZZ
            equations = A.sage_generators(self._prime(key, A))
        return sorted((-a if str(a).startswith("-") else a for a in equations), key=lambda a: not str(a).isdigit())

    def _shown(self, value: Value, show: Callable[[SageElement], str] = str, word: str = "{}") -> str:
        if self._invariant == "leading_monomials":
            return ", ".join(map(show, value)) or word.format("none")
        return word.format("empty") if self._invariant == "dimension" and value == -1 else show(value)

    def _condition(self, key: PrimeLike) -> str:
        return ", ".join(f"{a} = 0" for a in self._equations(key))

    def _repr_(self) -> str:
        lines = [f"{TITLES[self._invariant]} of the fibers over {self._ring.base_ring()}"]
        rows = [(self._shown(value), self._condition(P)) for P, value in self._values.items()]
        width = max((len(value) for value, _ in rows if len(value) <= _WIDEST_VALUE), default=0)
        for value, condition in rows:
            if len(value) > width:
                lines += _wrapped(value, "  ", "  ")
                value = ""
            text = f"if {condition}" if condition else "in general" if len(rows) > 1 else "everywhere"
            lines += _wrapped(text, f"  {value:{width}}  ", " " * (width + 7))
        return "\n".join(lines)

    def _latex_(self) -> str:
        rows = [rf"\text{{{TITLES[self._invariant]}}} & \text{{over }} {latex(self._ring.base_ring())} \\ \hline"]
        for P, value in self._values.items():
            equations = [f"{latex(a)} = 0" for a in self._equations(P)]
            comma = r", \\ & \quad " if sum(map(len, equations)) > _WIDTH else r",\ "
            generic = r"\text{in general}" if len(self) > 1 else r"\text{everywhere}"
            condition = r"\text{if } " + comma.join(equations) if equations else generic
            rows.append(self._shown(value, lambda a: str(latex(a)), r"\text{{{}}}") + rf" & {condition} \\")
        return "\n".join([r"\begin{array}{ll}", *rows, r"\end{array}"])

    @public
    def plot(self, xrange: strata_plot.Range | None = None, yrange: strata_plot.Range | None = None) -> SageGraphics:
        r"""
        Draw the real points of the keys, with their values, over a polynomial ring in two variables over ``QQ``.

        INPUT:

        - ``xrange``, ``yrange`` -- pairs of bounds for the two parameters. By default the picture holds all
          isolated and singular points, and a part of each curve.

        EXAMPLES::

            sage: A.<s,t> = QQ[]; R.<u> = A[]
            sage: R.ideal(s*u - t).fiber_strata().plot()  # needs sage.plot
            Graphics object consisting of ... graphics primitives
        """
        A = self._algebra.A
        if A.ground is not QQ or A.size != 2 or A.relations:
            raise ValueError(f"plot() needs a polynomial ring in two variables over QQ, not {A.ring}; print the table")
        keys = [
            strata_plot.Key(self._prime(P, A), self._condition(P), self._shown(value))
            for P, value in self._values.items()
        ]
        return strata_plot.draw(f"{TITLES[self._invariant]} of the fibers", A.labels, keys, xrange, yrange)


def _wrapped(text: str, first: str, later: str) -> list[str]:
    """A line ends between two equations if it can, and else between two terms."""
    lines = [first]
    *others, last = text.split(", ")
    for item in (*(f"{item}," for item in others), last):
        start = lines.pop()
        if start != first and len(start) + len(item) >= _WIDTH:
            lines.append(start)
            start = later
        elif start != first:
            start += " "
        glued = item.replace(" = ", "\0=\0").replace(" + ", " +\0").replace(" - ", " -\0").replace("if ", "if\0")
        parts = wrap(
            glued,
            _WIDTH,
            initial_indent=start,
            subsequent_indent=later + "  ",
            break_long_words=False,
            break_on_hyphens=False,
        )
        lines += [part.replace("\0", " ") for part in parts]
    return lines
