"""Small ideals whose components, local dimensions and heights can be read off."""

from itertools import islice

from sage_krull._algebras.boundary.reading import algebra_of, public
from sage_krull._algebras.components.decomposition import preimage
from sage_krull._groundwork.monomials.arithmetic import ONE
from sage_krull._groundwork.support.switches import disabled
from sage_krull._ideals.polynomial_ideals import Ideal
from sage_krull._ideals.primes import cases, integers, local, primary

import pytest

from support import GF, QQ, ZZ, ideal

FUNCTIONS = "GF(2)['t'].fraction_field()"


def spanned(base, generators, variables="x,y,z"):
    return preimage(algebra_of(ideal(base, generators, variables)))


def several(base, text):
    return [spanned(base, generators) for generators in text.split(";")]


@public
def test_a_vertical_prime_is_minimal_unless_it_lies_on_a_horizontal_one():
    I = spanned(ZZ, "2*x, x*(x - 1), x*y")
    plane, line = several(ZZ, "x; 2, x + 1, y")
    assert integers.vertical_primes(I, ZZ(2), integers.horizontal_primes(I)) == [line]
    with disabled(cases.FACTORS._name, cases.LINEAR._name):  # no fiber is larger than the generic one
        assert integers.minimal_primes(I) == [plane, line]


@public
def test_affine_spaces_over_the_integers_are_integral():
    for P in several(ZZ, "0; x"):
        assert integers.is_prime_over_integers(P)
        assert integers.minimal_primes(P) == [P]


@public
def test_a_long_number_without_vertical_primes_is_dropped_unfactored():
    I = spanned(ZZ, "x")
    assert integers._without_needless_primes(I, ZZ(2**89 - 1) * (2**107 - 1), [I]) == 1


@pytest.mark.parametrize("p", [2, 3])
@public
def test_the_largest_fiber_is_where_both_equations_vanish(p):
    assert integers.prime_of_largest_fiber(spanned(ZZ, f"6*x, {p}*y")) == p


@public
def test_a_plane_and_a_line_through_it():
    I = spanned(QQ, "x*y, x*z")
    plane, line, origin, point, both = several(QQ, "x; y, z; x, y, z; x - 1, y, z; x^2 - x, y, z")
    assert [local.local_dimension(I, P) for P in (origin, point)] == [2, 1]
    assert [local.height(J, J.dimension, I) for J in (origin, point, both)] == [2, 1, 1]
    assert local.largest_primes(I, 2) == [plane]
    assert primary.equidimensional_part(I) == plane


@pytest.mark.parametrize(
    ("base", "generators", "prime", "variables", "expected"),
    [
        ("GF(2)", "(x^3 + 1)*y + 1, z", "x^2 + x + 1", "x", 0),  # the field GF(2)(x)
        ("QQ", "x*z - 1", "x, y", "x,y", 1),  # a local ring of the plane, without its closed point
        ("QQ", "y*z - 1", "x, y", "x,y", 1),
        ("QQ", "x - 1", "x", "x", -1),
        ("ZZ", "2*y - 1, z", "2, x", "x", 1),
    ],
)
@public
def test_the_dimension_near_an_empty_fiber(base, generators, prime, variables, expected):
    assert local.dimension_near(spanned(base, generators), spanned(base, prime, variables)) == expected


def test_the_first_polynomials_of_positive_degree_modulo_2():
    x = ((0, 1),)
    assert list(islice(local._univariate(0, GF(2)), 2)) == [{x: 1}, {x: 1, ONE: 1}]


@public
def test_a_complete_intersection_is_proper_and_has_as_many_generators_as_its_height():
    for I in spanned(QQ, "x, y, z"), spanned(QQ, "x*y"), spanned(ZZ, "2, x"):
        assert primary.is_complete_intersection(I)
        with disabled(primary.UNMIXED._name):
            assert not primary.is_complete_intersection(I)
    assert not any(map(primary.is_complete_intersection, several(QQ, "x^2, x*y; x, y, z, x + 1")))


@pytest.mark.parametrize(
    ("base", "generators", "primes", "components"),
    [
        ("QQ", "x, y^2, y*(2*z - 1)", "x, y; x, y, 2*z - 1", "x, y; x, y^2, y*(2*z - 1), (2*z - 1)^2"),
        ("ZZ", "x^2, x*y", "x; x, y", "x; x^2, x*y, y^2"),
        ("ZZ", "2*x, 3*y, x*y", "x, y; 2, y; 3, x", "x, y; 2, y; 3, x"),
        (
            FUNCTIONS,
            "z^2, z*(x^2 + t), z*(x + y)",
            "z; z, x + y, y^2 + t",
            "z; z^2, z*(x + y), z*(y^2 + t), x^2 + y^2, (x + y)*(y^2 + t), y^4 + t^2",
        ),
    ],
)
@public
def test_canonical_components(base, generators, primes, components):
    """Each embedded one is I + P^2."""
    I, primes = spanned(base, generators), several(base, primes)
    decomposition = primary.Decomposition(I)
    found = decomposition.primes
    assert len(found) == len(primes)
    assert set(found) == set(primes)
    assert [decomposition.component(P) for P in primes] == several(base, components)


@pytest.mark.parametrize(
    ("base", "generators", "expected"),
    [
        ("QQ", "1", "1"),
        ("ZZ", "1", "1"),
        ("ZZ", "2*x, 3*y, x*y, z", "2*x, 3*y, x*y, z"),
        (FUNCTIONS, "z^2, z*(x^2 + t*y^2 + 1)", "z"),
    ],
)
@public
def test_the_components_of_largest_dimension(base, generators, expected):
    assert primary.equidimensional_part(spanned(base, generators)) == spanned(base, expected)


@public
def test_an_ideal_of_integers_is_equidimensional():
    assert primary.equidimensional_part(Ideal(ZZ, 0, [{ONE: ZZ(12)}, {ONE: ZZ(18)}])).integer == 6


@pytest.mark.parametrize(("base", "generators"), [("QQ", "x^2 - x"), ("ZZ", "x*y"), ("ZZ", "1")])
@public
def test_a_primary_ideal_has_exactly_one_minimal_prime(base, generators):
    assert primary.prime_if_primary(spanned(base, generators)) is None


@public
def test_a_double_point_over_an_imperfect_field():
    I, P = several(FUNCTIONS, "x^2 + t, y^2 + t; x + y, y^2 + t")  # x + y is nilpotent
    assert primary.prime_if_primary(I) == P
    with disabled(primary.UNMIXED._name):
        assert primary.Decomposition(I).primes == [P]


@public
def test_an_embedded_component_whose_leading_coefficient_has_a_parameter():
    f = "(y*(z^2 + t*w^2 + 1) + 1)"
    texts = f"x^2, x*{f}", "x", f"x, {f}", f"x^2, x*{f}, {f}^2"
    I, minimal, embedded, Q = (spanned(FUNCTIONS, text, "x,y,z,w") for text in texts)
    assert primary.Decomposition(I).component(embedded) == Q
    assert primary.equidimensional_part(I) == minimal
