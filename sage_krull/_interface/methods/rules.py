"""Who answers a call, Sage or we. The import keeps every right answer of Sage's, as Sage prints it."""

from __future__ import annotations

import warnings
from contextlib import suppress
from itertools import islice
from typing import Any

from sage.categories.fields import Fields
from sage.categories.rings import Rings
from sage.misc.verbose import get_verbose, set_verbose
from sage.rings.ideal import Ideal_pid
from sage.rings.integer_ring import ZZ
from sage.structure.element import parent
from sage.structure.parent import Parent
from sage.structure.richcmp import op_EQ, op_NE, rich_to_bool

from ..._algebras.boundary.reading import cover, is_laurent, polynomial_ring
from ..._groundwork.support.compat import UnivariateRing, orders_principal_ideals
from ..._groundwork.support.sage_types import SageElement, SageIdeal, SageRing
from ..functions.ideal_arithmetic import are_comparable, as_element
from . import reach
from .row import Call, Test, is_main_thread

# How our functions turn a question down. RuntimeError covers NotImplementedError, and other threads.
_REFUSALS = (TypeError, ValueError, RuntimeError)
DIMENSION_HINT = "For the ideal itself, sage_krull has krull_dimension(), and over a domain combinatorial_dimension()."


# The public functions.


def sage_first(call: Call) -> Any:
    """Ours answers where Sage raises. If ours refuses, or agrees that there is no answer, Sage's error stays."""
    if call.sage_method is None:
        return call.ours()
    try:
        return call.sages()
    except Exception as error:
        refusal = error
    try:
        return call.ours()
    except _REFUSALS:
        raise refusal from None
    except ArithmeticError as error:
        # A fraction field raises the narrower ZeroDivisionError.
        is_field = not reach.is_monic(Q := parent(call.thing)) and isinstance(Q, Parent) and reach.is_known_field(Q)
        raise (refusal if isinstance(refusal, ArithmeticError) and not is_field else error) from None


def sage_decomposes(ideal: SageIdeal) -> bool:
    """Singular's libraries are spared the large prime fields, over which they fail loudly."""
    return reach.is_over_field(ideal) and not reach.has_large_prime_field(ideal)


def primality(call: Call) -> Any:
    """A ring that we do not take gets a ``NotImplementedError``: Sage's code catches no other."""
    if reach.is_over_field(call.thing) or (is_main_thread() and reach.is_finitely_generated(call.thing)):
        return call.ours()
    try:
        return call.ours()
    except _REFUSALS as error:
        raise NotImplementedError(str(error)) from None


def sage_knows_maximal(ideal: SageIdeal) -> bool:
    """Outside k[x], Sage takes the zero ideal of a domain of dimension 1 for maximal."""
    return isinstance(ideal, Ideal_pid) and reach.is_over_field(ideal)


def maximality(call: Call) -> Any:
    if is_main_thread() and reach.is_finitely_generated(call.thing):
        return call.ours()
    return sage_first(call) if sage_decomposes(call.thing) else primality(call)


def sage_knows_dimension(R: SageRing) -> bool:
    """Sage adds the number of variables to what it takes for the dimension of A."""
    return cover(R) is None and not reach.is_boolean(R) and (R.base_ring() is ZZ or reach.is_over_field(R))


def dimension_of_ring(call: Call) -> Any:
    if call.args or call.kwargs:
        return call.ours()
    try:
        return call.ours()
    except _REFUSALS as error:
        refusal = error
    try:
        return call.sages()
    except Exception:
        raise refusal from None


def sage_with_hint(call: Call) -> Any:
    """Sage's schemes call ``dimension`` and assume a field, so it must keep raising over other rings."""
    if reach.is_over_field(call.thing):
        return call.sages()
    A = call.thing.base_ring()
    try:
        return call.function(call.thing) if A.is_field() else call.sages()
    except (ValueError, NotImplementedError) as error:
        # Without us, Sage gives up on asking whether such a quotient is a field.
        kind = NotImplementedError if reach.is_general_quotient(A) else type(error)
        is_taken = is_main_thread() and reach.is_finitely_generated(call.thing)
        raise kind(f"{error} {DIMENSION_HINT}" if is_taken else str(error)) from None


def relative_dimension(call: Call) -> Any:
    """Sage subtracts the dimension of the base. For a quotient, which it refused, that need not be a fiber's."""
    ring = call.thing.coordinate_ring()
    while polynomial_ring(ring) is not None and not reach.is_general_quotient(ring):
        ring = ring.base_ring()
    if (reach.is_general_quotient(ring) or is_laurent(ring)) and call.thing.base_ring() not in Fields():
        raise NotImplementedError("the fibers may differ in dimension; use fiber_dimensions() from sage_krull")
    return call.sages()


# Sage's own questions.


def where_taken(call: Call) -> Any:
    """Ours answers over the rings that we take."""
    if not is_main_thread():
        return _in_other_thread(call)
    return call.ours() if reach.is_finitely_generated(call.thing) else call.sages()


def _in_other_thread(call: Call) -> Any:
    """We cannot compute here, and must not take away what Sage could do."""
    R = reach.polynomials(call.thing)
    if call.sage_method and R.is_exact() and not reach.is_known_field(R.base_ring()):
        warnings.warn(
            "outside the main thread sage_krull cannot check Sage's ideals and quotient rings, "
            "which may give wrong answers over a ring that is no field; use processes instead",
            RuntimeWarning,
            stacklevel=1,
        )
    return call.sages()


def sage_divides_exactly(ideal: SageIdeal) -> bool:
    """For a principal ideal of k[x] or ZZ[x] it does, but in any ring that holds both elements, such as k(x)."""
    R = ideal.ring()
    return (isinstance(R, UnivariateRing) and R.base_ring() is ZZ) or reach.sage_has_normal_forms(R)


def member(call: Call) -> Any:
    if not sage_divides_exactly(call.thing):
        return where_taken(call)
    f = as_element(call.thing.ring(), *call.args, *call.kwargs.values())
    return f is not None and f in call.thing


def sage_compares(ideal: SageIdeal) -> bool:
    return reach.sage_has_normal_forms(ideal) and (not isinstance(ideal, Ideal_pid) or orders_principal_ideals())


def comparison(call: Call) -> Any:
    other, op = call.args
    if not are_comparable(call.thing, other):
        return call.sages()
    return sage_first(call) if op in (op_EQ, op_NE) and reach.sage_has_normal_forms(call.thing) else where_taken(call)


def sage_has_basis(ideal: SageIdeal) -> bool:
    return reach.sage_has_bases(ideal) and not reach.is_cyclotomic(ideal.base_ring())


def groebner_basis(call: Call) -> Any:
    """An algorithm that the user names is Sage's. So is its toy where that is quicker, but without its warning."""
    if call.args[0] if call.args else call.kwargs.get("algorithm"):
        return call.sages()
    ring = call.thing.ring()
    if cover(ring) is None and reach.has_large_conductor(call.thing):
        level = get_verbose()
        try:
            set_verbose(-1)
            return sage_first(call)
        finally:
            set_verbose(level)
    return where_taken(call)


def _sage_errs(ideal: SageIdeal, name: str) -> bool:
    """Over Zmod(n) Singular's exponent of a saturation may be too large. Over ZZ, Sage 10.10 intersects through
    primdecint.lib, in rings of its own that have less room for exponents."""
    A = ideal.base_ring()
    return (cover(A) if name == "saturation" else A) is ZZ and not reach.sage_has_normal_forms(ideal)


def sage_constructs(name: str) -> Test:
    return lambda ideal: reach.sage_has_bases(ideal) and not _sage_errs(ideal, name)


def checked_construction(call: Call) -> Any:
    """Where Sage may err its result is kept, for its print, only if it is ours."""
    if not (is_main_thread() and reach.sage_has_bases(call.thing)):
        return where_taken(call)
    answer = sage_first(call)
    if not reach.is_finitely_generated(call.thing):
        return answer
    ours = call.ours()
    return answer if ours == answer else ours


def sage_knows_characteristic(Q: SageRing) -> bool:
    return reach.is_monic(Q) and Q.degree() > 0


def beyond_fields(call: Call) -> Any:
    """Over a field even Sage's errors stay, since its code relies on them."""
    return call.sages() if reach.is_over_field(call.thing) else where_taken(call)


def sage_runs_through(Q: SageRing) -> bool:
    """Whether Sage lists the ring, and within seconds."""
    return reach.is_monic(Q) and Q in Rings().Finite() and Q.cardinality() <= 10**5


def iteration(call: Call) -> Any:
    """Sage's own iterator raises only once it is used, where it cannot run through the coefficients."""
    Q = call.thing
    if not is_main_thread() or not reach.is_finitely_generated(Q):
        return call.sages()
    if reach.is_monic(Q):
        with suppress(Exception):
            list(islice(call.sages(), 2))
            return call.sages()
    try:
        return call.ours()
    except NotImplementedError:
        return call.sages()


def nilpotence(call: Call) -> Any:
    """Sage answers for zero and for units, but takes the zero of the zero ring for a unit that is not nilpotent."""
    return not call.thing or sage_first(call)


def sage_reduces(a: SageElement) -> bool:
    return reach.sage_has_normal_forms(cover(a.parent()))


def sage_divides(a: SageElement) -> bool:
    return reach.is_monic(a.parent()) or reach.sage_has_bases(cover(a.parent()))


def sage_inverts(a: SageElement) -> bool:
    """Over Zmod(n) with a composite n, Sage's way takes minutes in degree 500, or in rank 64 in two variables."""
    Q = a.parent()
    is_slow = cover(Q.base_ring()) is ZZ and reach.evident_rank(Q) > 16 and not reach.is_over_field(Q)
    return sage_divides(a) and not is_slow


def inversion(call: Call) -> Any:
    """Where we only spare Sage the time, the error stays Sage's."""
    if not sage_divides(call.thing):
        return where_taken(call)
    if not is_main_thread():
        return call.sages()
    try:
        return call.ours()
    except ZeroDivisionError:
        raise ArithmeticError("element is non-invertible") from None


def comparison_of_elements(call: Call) -> Any:
    """The order of unequal elements has no meaning, but decides how a sorted list prints. It stays Sage's."""
    other, op = call.args
    if op in (op_EQ, op_NE):
        return where_taken(call)
    return rich_to_bool(op, 0) if call.thing == other else call.sages()


def saturated_over_rings(call: Call) -> Any:
    """In one variable Sage omits the saturation, which is needless over a field alone."""
    R = call.thing.ring().polynomial_ring()
    is_wrong = isinstance(R, UnivariateRing) and is_main_thread() and not reach.is_over_field(R)
    return call.ours() if is_wrong and reach.is_finitely_generated(R) else call.sages()
