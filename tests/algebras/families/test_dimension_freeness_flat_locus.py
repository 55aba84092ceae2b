"""The shortcuts to dimension, freeness and flatness, where their hypotheses just hold or just fail."""

from sage_krull._algebras.bases import groebner, shortcuts
from sage_krull._algebras.boundary.reading import algebra_of, public
from sage_krull._algebras.families import dimension, flat_locus, freeness
from sage_krull._algebras.families.localizations import Localization
from sage_krull._groundwork.support.switches import disabled
from sage_krull._ideals.prime_numbers import PROBE_PRIME

import pytest

from support import ZZ, ideal, needs


@pytest.mark.parametrize(
    ("equations", "nonzero", "expected"),
    [
        ("x*y, x*z", "y", 3),  # the plane is left
        ("x*y, x*z", "x", None),  # only the line, so the upper bound 3 is too large
        (f"x*y, {PROBE_PRIME}*x", "x", None),  # only a plane at the probe prime, and again 3 is too large
    ],
)
@public
def test_bounds_decide_only_if_they_meet(equations, nonzero, expected):
    algebra, inverted = (algebra_of(ideal(ZZ, text, "x,y,z")) for text in (equations, nonzero))
    assert dimension._between_bounds(Localization(algebra, inverted.generators)) == expected


@pytest.mark.parametrize(
    ("base", "generators"),
    [
        ("ZZ['t']", "x, x - 2*t, y, y - 2*t - 1"),  # the zero ring, though neither part is
        ("ZZ", "x, x + 1, 2*y - 1"),  # the zero ring, beside a part with a denominator
        ("ZZ['s,t'].quotient(2*ZZ['s,t'].gen(1))", "x + y, x + 2*y"),  # A itself, whose relations are not monic
        ("ZZ['s,t'].quotient([ZZ['s,t'].gen(1)^2, 2*ZZ['s,t'].gen(1)])", "x + y, x + 2*y"),
        ("ZZ", "0"),
    ],
)
@public
def test_what_is_free_is_not_refuted(base, generators):
    algebra = algebra_of(ideal(base, generators))
    with disabled(shortcuts.NO_BASIS._name):
        assert freeness.is_free(algebra, algebra.own_order)


@public
def test_growth_is_not_measured_in_a_lexicographic_basis_at_hand():
    algebra = algebra_of(ideal("QQ['t']", "t*x - y^2", order="lex"))
    groebner.basis(algebra, algebra.own_order)
    assert not list(flat_locus.nonflat_ideals(algebra))  # it is monic in y


@public
def test_one_part_with_torsion_is_enough():
    assert list(flat_locus.nonflat_ideals(algebra_of(ideal("QQ['t']", "t*x, y^2 + 1"))))


@needs("sage.rings.power_series_ring")
@public
def test_a_monic_basis_in_any_order_shows_flatness():
    assert not list(flat_locus.nonflat_ideals(algebra_of(ideal("QQ[['t']]", "x - t*y^2", order="lex"))))
