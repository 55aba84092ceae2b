"""
What is added to Sage's classes: one row for each method, with our function and the rule for who answers.

A function of ``__all__`` needs no row: it becomes a method of rings, quotients and ideals. A row
for the same class and name takes the place of that method.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from sage.categories.category_types import Category_over_base_ring
from sage.rings import localization, quotient_ring
from sage.rings.ideal import Ideal_generic, Ideal_pid, Ideal_principal
from sage.rings.polynomial import multi_polynomial_ideal
from sage.rings.polynomial.ideal import Ideal_1poly_field
from sage.rings.polynomial.laurent_polynomial_ideal import LaurentPolynomialIdeal
from sage.rings.polynomial.multi_polynomial_ideal import MPolynomialIdeal
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.polynomial.polynomial_quotient_ring import PolynomialQuotientRing_generic
from sage.rings.polynomial.polynomial_quotient_ring_element import PolynomialQuotientRingElement
from sage.rings.polynomial.polynomial_ring import PolynomialRing_commutative
from sage.rings.quotient_ring import QuotientRing_nc
from sage.rings.quotient_ring_element import QuotientRingElement
from sage.schemes.generic.scheme import AffineScheme
from sage.structure.element import parent

from ..._groundwork.support.compat import UnivariateRing
from ..functions import ideal_arithmetic as ideals
from ..functions import own_fractions, primes, regularity, relations, ring_elements, solutions
from ..functions import quotient_rings as quotients
from ..functions.dimension import krull_dimension
from . import building, geometry, laurent, loading, reach, rules, signatures
from .row import Call, Row, Rule, Test, is_polynomial, never
from .rules import sage_constructs, sage_decomposes, where_taken
from .signatures import with_algorithm


def _if_present(module: object, name: str) -> tuple[type, ...]:
    return (getattr(module, name),) if hasattr(module, name) else ()


# A subclass that has a name itself would hide the method of its base, so it is listed too.
RINGS = (UnivariateRing, MPolynomialRing_base)
ONE_VARIABLE = (PolynomialRing_commutative,)
QUOTIENTS = (QuotientRing_nc, PolynomialQuotientRing_generic)
ALL_RINGS = RINGS + QUOTIENTS
MULTIVARIATE_IDEALS = (MPolynomialIdeal, *_if_present(multi_polynomial_ideal, "MPolynomialIdeal_quotient"))
PRINCIPAL_IDEALS = (Ideal_principal, Ideal_pid, Ideal_1poly_field)
IDEALS = (
    Ideal_generic,
    *PRINCIPAL_IDEALS,
    *MULTIVARIATE_IDEALS,
    *_if_present(quotient_ring, "QuotientRingIdeal_generic"),
)
LAURENT_IDEALS = (LaurentPolynomialIdeal,)
GENERAL_QUOTIENTS = (QuotientRing_nc,)
ELEMENTS = (QuotientRingElement,)
ALL_ELEMENTS = (QuotientRingElement, PolynomialQuotientRingElement)

# These classes also have objects that no row serves, such as ``Zmod(6)``, and those must gain nothing.
SHARED = (QuotientRing_nc, QuotientRingElement, Ideal_generic, *geometry.SHARED)


def _is_exact(thing: Any) -> bool:
    """Sage's division in a quotient goes another way once an ideal has ``groebner_basis``."""
    return is_polynomial(thing) and thing.base_ring().is_exact()


def _any(thing: Any) -> bool:
    return True


def _bare(thing: Any, args: Any, kwargs: Any) -> bool:
    return not (args or kwargs)


def _is_at_home(ideal: Any, args: Any, kwargs: Any) -> bool:
    return parent(*args, *kwargs.values()) is ideal.ring()


def _has_one(thing: Any, args: Any, kwargs: Any) -> bool:
    return len(args) == 1 and "y" not in kwargs


_HINT = (
    "Sage's code runs. Over a ring that is no field it raises an error, since Sage's schemes rely on that. "
    "Use ``krull_dimension()`` or ``combinatorial_dimension()`` from ``sage_krull`` there."
)
_FIBERS = "Sage's code runs. For a quotient over a ring that is no field use ``fiber_dimensions()`` of ``sage_krull``."
_OWN = "It takes every coefficient ring that is finitely generated over ``ZZ`` or a field."
_SOLUTIONS = "Sage's code runs over a field. Over other rings the answer comes from ``sage_krull.solutions``."
_MONIC = "Sage's code runs, but for a leading coefficient that is no unit of a quotient ring."


def _own(
    classes: tuple[type, ...], name: str, function: Any, trusts: Test, rule: Rule = where_taken, **more: Any
) -> Row:
    """One of Sage's own questions, which is no public function."""
    return Row(classes, name, function, trusts, rule, _OWN, **more)


PRIMES = [
    Row(IDEALS, "minimal_associated_primes", with_algorithm(primes.minimal_associated_primes), sage_decomposes),
    Row(IDEALS, "associated_primes", with_algorithm(primes.associated_primes), sage_decomposes),
    Row(IDEALS, "primary_decomposition", with_algorithm(primes.primary_decomposition), sage_decomposes),
    Row(IDEALS, "radical", primes.radical, sage_decomposes),
    Row(IDEALS, "is_prime", with_algorithm(primes.is_prime), sage_decomposes, rules.primality),
    Row(IDEALS, "is_maximal", primes.is_maximal, rules.sage_knows_maximal, rules.maximality),
    Row(IDEALS, "is_primary", signatures.is_primary, sage_decomposes, rules.primality),
    Row(IDEALS, "is_radical", primes.is_radical, sage_decomposes),
    Row(IDEALS, "height", primes.height, sage_decomposes),
    Row(IDEALS, "equidim", primes.equidim, sage_decomposes),
]

TABLE = [
    *PRIMES,
    _own((MPolynomialIdeal,), "complete_primary_decomposition", signatures.components, sage_decomposes, Call.ours),
    _own((MPolynomialIdeal,), "primary_decomposition_complete", signatures.components, sage_decomposes, Call.ours),
    Row(ALL_RINGS, "krull_dimension", krull_dimension, rules.sage_knows_dimension, rules.dimension_of_ring, fits=_bare),
    Row((MPolynomialIdeal,), "dimension", krull_dimension, never, rules.sage_with_hint, _HINT),
    Row((AffineScheme,), "dimension_relative", krull_dimension, never, rules.relative_dimension, _FIBERS, _any),
    # Sage's own questions about ideals.
    _own(IDEALS, "__contains__", ideals.contains, reach.sage_has_normal_forms),
    _own(PRINCIPAL_IDEALS, "__contains__", ideals.contains, rules.sage_divides_exactly, rules.member, fits=_is_at_home),
    _own(IDEALS, "_richcmp_", ideals.compare, rules.sage_compares, rules.comparison),
    _own(MULTIVARIATE_IDEALS, "__richcmp__", ideals.compare, rules.sage_compares, rules.comparison),
    _own(IDEALS, "is_one", ideals.is_one, reach.sage_has_normal_forms),
    _own(IDEALS, "is_trivial", ideals.is_trivial, reach.sage_has_normal_forms),
    _own(IDEALS, "reduce", ideals.reduce, reach.sage_has_bases),
    _own(IDEALS, "groebner_basis", ideals.groebner_basis, rules.sage_has_basis, rules.groebner_basis, serves=_is_exact),
    _own(IDEALS, "intersection", ideals.intersection, sage_constructs("intersection"), rules.checked_construction),
    _own(IDEALS, "saturation", ideals.saturation, sage_constructs("saturation"), rules.checked_construction),
    _own(IDEALS, "quotient", ideals.quotient, reach.sage_has_bases),
    _own(IDEALS, "elimination_ideal", ideals.elimination_ideal, reach.sage_has_bases),
    Row((MPolynomialIdeal,), "variety", solutions.variety, never, rules.beyond_fields, _SOLUTIONS),
    _own((MPolynomialIdeal,), "syzygy_module", relations.syzygies, reach.is_over_field),
    # Sage answers for a Laurent ideal through this ideal of the polynomial ring.
    _own(LAURENT_IDEALS, "polynomial_ideal", ideals.polynomial_ideal, never, rules.saturated_over_rings, serves=_any),
    # About quotient rings. Sage builds and adds their elements with ``reduce`` of the defining ideal.
    _own(QUOTIENTS, "is_field", quotients.is_field, never, building.field_or_domain),
    _own(QUOTIENTS, "is_integral_domain", quotients.is_integral_domain, never, building.field_or_domain),
    _own(QUOTIENTS, "characteristic", quotients.characteristic, rules.sage_knows_characteristic),
    _own(GENERAL_QUOTIENTS, "is_finite", quotients.is_finite, reach.is_monic, shows=building.has_is_finite),
    _own(QUOTIENTS, "cardinality", quotients.cardinality, reach.is_monic),
    _own(QUOTIENTS, "is_integrally_closed", regularity.is_integrally_closed, reach.is_known_field),
    _own(QUOTIENTS, "is_local", ring_elements.is_local, never),
    _own(QUOTIENTS, "idempotents", ring_elements.idempotents, rules.sage_runs_through),
    _own(QUOTIENTS, "unit_group", ring_elements.unit_group, never),
    _own(QUOTIENTS, "__iter__", ring_elements.elements, never, rules.iteration),
    Row(ONE_VARIABLE, "quotient_by_principal_ideal", _any, never, building.by_modulus, _MONIC, building.has_units),
    Row(GENERAL_QUOTIENTS, "__setstate__", loading.hash_again, never, loading.restored, serves=_any),
    # About their elements.
    _own(ELEMENTS, "_richcmp_", quotients.compare_elements, rules.sage_reduces, rules.comparison_of_elements),
    _own(ELEMENTS, "__hash__", quotients.hash_of_element, rules.sage_reduces),
    _own(ELEMENTS, "_div_", quotients.divide, rules.sage_divides),
    _own(ALL_ELEMENTS, "__invert__", quotients.invert, rules.sage_inverts, rules.inversion),
    _own(ALL_ELEMENTS, "is_unit", quotients.is_unit, rules.sage_divides),
    _own(ALL_ELEMENTS, "is_nilpotent", ring_elements.is_nilpotent, never, rules.nilpotence),
    _own(ALL_ELEMENTS, "multiplicative_order", ring_elements.multiplicative_order, _any),
    # A quotient that is a field is its own fraction field, and needs what Sage's fraction fields have.
    Row(
        GENERAL_QUOTIENTS, "_element_constructor_", building.as_fraction, _any, building.with_denominator, fits=_has_one
    ),
    Row(GENERAL_QUOTIENTS, "_coerce_map_from_", _any, never, building.from_fractions),
    *(Row(GENERAL_QUOTIENTS, f.__name__, f, never, shows=building.is_in_field) for f in own_fractions.OF_FIELDS),
    *(Row(ELEMENTS, f.__name__, f, never, shows=building.is_in_field) for f in own_fractions.OF_ELEMENTS),
    # Sage learns of such a field at the first question, and some of its code cannot cope with that.
    Row((Category_over_base_ring,), "__init__", _any, never, building.over_settled_ring, serves=_any),
    Row(ELEMENTS, "_test_category", _any, never, building.in_present_class),
]

# A function of Sage's, under each name that it has had, and what makes ours of it.
FUNCTIONS = [
    (localization, name, building.keeping_units) for name in ("normalize_extra_units", "normalize_additional_units")
]


def rows(functions: Iterable[Callable[..., Any]]) -> list[Row]:
    """The rows of the public functions, and then the table. The names of ``PRIMES`` are methods of ideals only.

    The first argument of ``preimage`` is a map, so it is no method.
    """
    others = [f for f in functions if f.__name__ not in ("preimage", *(row.name for row in PRIMES))]
    public = [Row(ALL_RINGS + IDEALS, f.__name__, f, reach.is_over_field) for f in others]
    return laurent.with_laurent_rings(public + TABLE) + geometry.scheme_rows()
