"""
What Sage's own code learns about a quotient while it builds on it.

It learns no more than without us, so that all that it builds prints as before. Fields are the exception. Compiled code
always learns of them, and so does Sage at large from the user's ``Q in Fields()``. If parts of Sage disagreed on that,
a matrix would look for its fraction field forever, or take an echelon form over a ring for a reduced one. So a small
field is one for every caller, and a large one from the moment at which anyone is told.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from sage.categories.fields import Fields
from sage.misc.parser import Parser
from sage.rings.fraction_field import FractionField_generic
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.multi_polynomial_libsingular import MPolynomialRing_libsingular
from sage.rings.quotient_ring import QuotientRing_nc
from sage.rings.rational_field import QQ
from sage.structure.element import Element, parent

from ..._algebras.boundary.reading import is_laurent, ring_of, top_ring
from ..._algebras.coefficients.towers import cover, is_polynomial_ring, levels, lifted, numerators
from ..._groundwork.support.sage_types import SageElement, SageRing
from ..functions import quotient_rings
from . import reach
from .callers import is_asked_in_passing
from .loading import is_being_loaded
from .row import Call, is_main_thread
from .rules import sage_first

_HOPELESS = 500  # the degree of a cyclotomic field over which no polynomial is factored in reasonable time


def _is_field(Q: SageRing) -> bool:
    """To spare us roots of unity of a high order, Sage's basis shows the dimension and solves linear equations."""
    R = top_ring(Q)
    if reach.is_monic(Q) or cover(Q) != R or is_laurent(Q) or not reach.has_large_conductor(Q, _HOPELESS):
        return quotient_rings.is_field(Q)
    basis = Q.defining_ideal().groebner_basis()
    if not all(any(f.lm().variables() == (x,) for f in basis) for x in R.gens()):
        return False
    solved = {f.lm(): f for f in basis if max(map(sum, f.exponents())) == 1}
    rest = R.ideal([*solved, *(f.reduce(list(solved.values())) for f in basis)])
    if reach.has_large_conductor(rest, _HOPELESS):
        raise NotImplementedError(f"cannot factor over a cyclotomic field of degree above {_HOPELESS}; use QQbar")
    return quotient_rings.is_field(R.quotient(rest))


def _decide_field(Q: SageRing) -> bool:
    """Sage keeps a positive answer in the category, as it does for ``Zmod(p)``."""
    if is_field := _is_field(Q):
        Q._refine_category_(Fields())
        if not reach.is_monic(Q):  # a ring from before the import holds Sage's constructor, and looks it up again here
            Q._populate_coercion_lists_()
    return is_field


def _is_small(Q: SageRing) -> bool:
    return not reach.has_large_conductor(Q) and quotient_rings.is_small(Q)


@reach.by_ring
def _is_small_field(Q: SageRing) -> bool:
    with suppress(NotImplementedError):
        return reach.is_finitely_generated(Q) and _is_small(Q) and _decide_field(Q)
    return False


def _is_field_for_sage(Q: SageRing) -> bool:
    if reach.is_known_field(Q):
        return True
    # A monic quotient is free over its base, so it is no field unless that is one.
    return is_main_thread() and (not reach.is_monic(Q) or reach.is_known_field(Q.base_ring())) and _is_small_field(Q)


def has_is_finite(Q: SageRing) -> bool:
    """Without us these quotients lack the method, and Sage's code catches just that error."""
    return not is_asked_in_passing() or (is_main_thread() and _is_field_for_sage(Q))


def is_in_field(thing: Any) -> bool:
    """Whether this quotient, or that of this element, is its own fraction field where Sage alone would make one."""
    Q = ring_of(thing)
    return not reach.is_monic(Q) and _is_field_for_sage(Q)


def with_denominator(call: Call) -> Any:
    """Sage takes the second argument of ``Q(a, b)`` for a flag. In a fraction field it is the denominator."""
    b = call.args[1] if len(call.args) > 1 else call.kwargs.get("y")
    if isinstance(b, bool) or not is_in_field(call.thing):
        return call.sages()
    a = call.thing(call.args[0])
    return a if b is None else a / call.thing(b)


def from_fractions(call: Call) -> Any:
    """Like Sage's coercion between fraction fields, this one fails where a denominator vanishes."""
    Q, (S,) = call.thing, call.args
    is_above = isinstance(S, FractionField_generic) and reach.is_over_field(Q) and Q.has_coerce_map_from(S.ring())
    return call.sages() or (is_above and is_in_field(Q))


def as_fraction(Q: SageRing, given: object, coerce: bool = True) -> SageElement:
    """What a quotient refuses, and its fraction field takes."""
    is_fraction = isinstance(given, Element) and (given.parent() is QQ or numerators(given.parent()) is not None)
    if not ((is_fraction or isinstance(given, (str, list, tuple))) and is_in_field(Q)):
        raise TypeError(f"{given!r} is no element of {Q}")
    if isinstance(given, str):
        names = Q.gens_dict_recursive() | dict(zip(Q.variable_names(), Q.gens()))
        try:
            return Q(Parser(make_int=ZZ, make_var=names).parse_expression(given))
        except (SyntaxError, NameError) as error:
            raise TypeError(str(error)) from None
    if isinstance(given, (list, tuple)):
        (given,) = given
        return Q(given)
    return Q(given.numerator()) / Q(given.denominator())  # type: ignore[attr-defined]


def over_settled_ring(call: Call) -> None:
    """A category sorts its supercategories by the category of its ring, which must not change halfway."""
    ring = call.args[0] if call.args else call.kwargs.get("base")
    if isinstance(ring, QuotientRing_nc) and not is_being_loaded(ring) and reach.polynomials(ring) is not None:
        is_in_field(ring)
    call.sages()


def in_present_class(call: Call) -> None:
    """An element that is older than the answer gets the methods of fields by another way than its class."""
    call.thing.__class__ = call.thing.parent().element_class
    call.sages()


def _doubtful_quotients(A: SageRing) -> list[SageRing]:
    """The levels of a ring in which Sage alone may fail to tell that an element is no unit."""
    found = (Q for Q in levels(A) if cover(Q) is not None and reach.polynomials(Q) is not None)
    return [Q for Q in found if not (reach.is_monic(Q) and reach.is_over_field(Q))]


def has_units(R: SageRing) -> bool:
    """Whether we may know units of the base ring that Sage does not. With nilpotents, polynomials can be units."""
    A = R.base_ring()
    return bool(_doubtful_quotients(A)) or (is_polynomial_ring(A) and any(map(reach.is_monic, levels(A))))


def by_modulus(call: Call) -> Any:
    """Sage makes a general quotient if it cannot tell whether the leading coefficient is a unit, and none if it can."""
    R, f = call.thing, call.args[0] if call.args else call.kwargs.get("f")
    if parent(f) is R and f and (not is_main_thread() or reach.is_finitely_generated(R)):
        c, doubtful = f.leading_coefficient(), _doubtful_quotients(R.base_ring())
        if not all(quotient_rings.has_norms(Q) or (is_main_thread() and _is_small(Q)) for Q in doubtful):
            c = _innermost(c)
        inner = c
        while is_polynomial_ring(inner.parent()) and inner.is_constant():
            inner = inner.constant_coefficient()
        if is_polynomial_ring(inner.parent()) or not c.is_unit():  # Sage inverts no polynomial of positive degree
            raise NotImplementedError("the leading coefficient is not known to be a unit; use quotient()")
    return call.sages()


def keeping_units(normalize: Callable[..., list[SageElement]]) -> Callable[..., list[SageElement]]:
    """Sage localizes at elements of which it cannot tell whether they are units, and refuses to do so at units."""

    def normalized(ring: SageRing, given: list[Any], warning: bool = True) -> list[SageElement]:
        units = normalize(ring, given, warning)
        if units or not _doubtful_quotients(ring):
            return units
        return sorted({a for a in map(ring, given) if not _innermost(a).is_unit()})

    return normalized


def _innermost(c: SageElement) -> SageElement:
    """A preimage of an element, as far down its tower as it goes."""
    if cover(c.parent()) is not None and reach.polynomials(c) is not None:
        return _innermost(lifted(c))
    return _innermost(c.constant_coefficient()) if is_polynomial_ring(c.parent()) and c.is_constant() else c


def _sage_can_tell(call: Call) -> bool:
    """Whether Sage's ``is_field`` or ``is_integral_domain`` does without our decompositions."""
    R, is_domain = reach.polynomials(call.thing), call.name == "is_integral_domain"
    is_singulars = isinstance(R, MPolynomialRing_libsingular) and reach.sage_has_normal_forms(R)
    if is_laurent(call.thing):
        return is_singulars and is_domain and R.ngens() > 1
    return reach.is_monic(call.thing) or (is_singulars and (is_domain or R.ngens() == 1))


def _decide(call: Call) -> Any:
    if call.name == "is_field":
        return _decide_field(call.thing)
    return sage_first(call) if reach.is_monic(call.thing) else call.ours()


def field_or_domain(call: Call) -> Any:
    """The rule of both questions. With ``proof=False`` Sage lets ``False`` stand for "not known"."""
    Q = call.thing
    if reach.is_known_field(Q):
        return True
    if not is_main_thread():
        return call.sages()
    proof = call.args[0] if call.args else call.kwargs.get("proof", True)
    proving = call._replace(args=(), kwargs={})
    if reach.is_monic(Q) and reach.is_over_field(Q):
        with suppress(Exception):  # where Sage can factor the modulus, it always does
            return proving.sages()
    if not reach.is_finitely_generated(Q):
        return call.sages()
    if is_asked_in_passing():
        if _is_field_for_sage(Q):
            return True
    elif proof or _is_small(Q):
        try:
            return _decide(proving)
        except NotImplementedError:
            if proof and not _sage_can_tell(call):
                raise
    if _sage_can_tell(call):
        return call.sages()
    if proof:
        raise NotImplementedError(
            f"sage_krull does not decide {call.name}() for Sage's own code here; "
            "if the ring Q is a field, ask Q.is_field() before you build on it"
        )
    return False
