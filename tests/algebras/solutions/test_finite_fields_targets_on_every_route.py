"""Zeros in finite fields and in other rings, on each route and at each limit, against brute force and closed forms."""

from itertools import product
from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.solutions import finite_fields, targets, trees

import pytest

from support import GF, QQ, ZZ, evaluate, ideal, needs

SQUARES = "a^2 + b^2 + c^2"
NO_POINT = "(b^2 + 1)^2 + c^2"  # where -1 is no square
DUAL_NUMBERS = "Zmod(4)['t'].quotient('t^2', names='t')"


def system(base, generators):
    """In those of the variables u to z, or else a to f, that occur."""
    used = [v for v in "uvwxyz" if v in generators] or [v for v in "abcdef" if v in generators]
    return ideal(base, generators, ",".join(used))


def is_zero_of(I, point):
    return all(sum(c * c.parent().prod(map(pow, point, e)) for e, c in f.dict().items()) == 0 for f in I.gens())


def check_by_force(I):
    expected = [a for a in product(list(I.base_ring()), repeat=I.ring().ngens()) if is_zero_of(I, a)]
    found = sk.solutions(I)
    assert len(found) == len(expected) and all(a in found for a in expected)


def at_most(cases):
    return patch.object(finite_fields, "MAX_CASES", cases)


@pytest.mark.parametrize(
    "base, generators",
    [
        ("GF(7)", "x^2 + y^2 - 5, x^2 + 2*y^3 - 3"),
        ("GF(5)", "x^2 + y^2 + z^2 - 1"),
        ("GF(5)", "x^2 + y^2 + z^2 - 1, x^2 + 2*y^3 - z^2"),
        ("GF(9, 'a')", "x^2 + y^2 - a^2, x^2 + a*y^3 - a^2"),
        ("GF(9, 'a')", "(x^2 - 1)*(y^2 - a*x)"),
        ("GF(9, 'a')", "x^2*y^2 - a"),
        ("GF(4, 'a')", "x^2*y^2 - a"),
        ("GF(4, 'a')", "x^2 + y^3 + z^3, a*x^2 + y^3 + z^3 + 1"),
        ("GF(4, 'a')", "z^2 + y^3 + x^3, a*z^2 + y^3 + x^3 + 1"),
        ("Zmod(9)", "(x*y - 1)^2"),
        ("Zmod(4)", "x^2 + x"),
    ],
)
def test_the_routes_for_large_fields(base, generators):
    with patch.multiple(finite_fields, _FEW_POINTS=0, _SMALL_FIELD=0):
        check_by_force(system(base, generators))


@pytest.mark.parametrize(
    "base, generators, cases, count",
    [
        ("GF(13)", "x^13 - 2", 10, 1),
        ("GF(13)", "x^26 - x", 10, 2),
        ("GF(13)", "x^10 - 1", 10, 2),
        ("GF(7)", "a, b^2 + c^2 - 1 + a, d^2 + e^2 - 1 + a", 10, 8 * 8),
        ("GF(7)", f"{SQUARES} + d^2 + e^2", 49, 7**4),
        ("GF(13)", "x^2 + y^2 - 5, x^2 - y^2 + 3, x^2 + 2*y^2 - 9, x^2 + 3*y^2", 10, 4),
        # None of these has a zero, which shows before any variable goes through its values.
        ("GF(25, 'a')", "x*(y^2 + z^2 - 1) - 1, y^2 + z^2 - 1", 10, 0),
        ("GF(19)", "a, b^2 + 1 + a, c^2 + d^2 - 1 + a", 10, 0),
        ("GF(19)", "a^2 + 1, a^3 + a, b^2 + c^2 - 1", 10, 0),
        ("Zmod(3 * 19)", "y^2 - x^3 + x + 1", 10, 0),
        ("GF(7)", ", ".join(f"{SQUARES} + d^2 + e^2 - {i}" for i in range(3)), 10, 0),
    ],
)
def test_counts_within_the_limit_on_cases(base, generators, cases, count):
    with at_most(cases):
        assert sk.count_solutions(system(base, generators)) == count


@pytest.mark.parametrize(
    "base, generators, cases",
    [("GF(13)", "x^11 + x + 1", 11), ("GF(9, 'a')", "x^2 + y^2 + z^2 - 1, x^2*(x^2 + y^2 + z^2 - 1)", 81)],
)
def test_counts_beyond_the_limit_on_cases(base, generators, cases):
    with at_most(10), pytest.raises(NotImplementedError, match=f"take {cases} cases"):
        sk.count_solutions(system(base, generators))


@pytest.mark.parametrize("p, rest, cases", [(7, "e^2 + f^2", 49), (13, "e^2", 13)])
def test_many_equations_in_more_unknowns_are_refused_without_a_basis(p, rest, cases):
    I = system(f"GF({p})", ", ".join(f"{v}^3 + {SQUARES} + d^2 + {rest}" for v in "abcd"))
    no_basis = patch.object(finite_fields, "Ideal", side_effect=AssertionError)
    with at_most(10), no_basis, pytest.raises(NotImplementedError, match=f"take {cases} cases"):
        sk.count_solutions(I)


@pytest.mark.parametrize("generators", ["x^11 + y^2 - 2", "y^11 + x^2 - 2", "x^11*y^11*z^2 - 1"])
def test_a_search_takes_roots_in_the_variable_of_lowest_degree(generators):
    I = system("GF(13)", generators)
    with at_most(10):
        points = sk.solutions(I, limit=2)
    assert len(set(points)) == 2 and all(is_zero_of(I, a) for a in points)


def test_only_a_search_through_too_many_cases_gives_up():
    with at_most(10), patch.object(trees, "PATIENCE", 0):
        assert sk.solutions(system("GF(7)", "x*y - 1")) == [(a, ~a) for a in GF(7) if a]
    with at_most(10), patch.object(trees, "PATIENCE", 5):
        with pytest.raises(NotImplementedError, match="no further solution"):
            sk.solutions(system("GF(19)", NO_POINT), limit=1)
        assert sk.solutions(system("GF(19)", f"a^2 + 1, {NO_POINT}"), limit=1) == []
        assert sk.solutions(system("GF(19)", "x^19 - x + y^19 - y + 1"), limit=1) == []


def test_points_over_a_large_prime_field():
    p = 10**8 + 7
    assert sk.solutions(system(f"GF({p})", "x^2 - 4")) == [(2,), (p - 2,)]
    points = sk.solutions(system(f"GF({p})", f"{SQUARES} - 1"), limit=2)
    assert len(set(points)) == 2 and all(a**2 + b**2 + c**2 == 1 for a, b, c in points)


def test_a_field_whose_order_exceeds_every_float():
    _, values = finite_fields.Zeros(GF(2**1279 - 1, proof=False), is_partial=True)._all_values(0, 1)
    assert next(values) != next(values)


@pytest.mark.parametrize(
    "base, f", [("GF(4, 'a')", "x^2 + x + a"), ("GF(9, 'a')", "x^2 - a"), ("GF(2^89 - 1)", "x^2 + 1")]
)
def test_an_irreducible_quadratic_has_no_root(base, f):
    assert sk.solutions(system(base, f), limit=1) == []


def test_a_constant_has_no_linear_factor():
    """NTL aborts on a huge power modulo a constant."""
    F = GF(100003**2, "a")
    assert finite_fields.Zeros(F)._split_part(F["z"].one()).degree() == 0


def test_proportional_equations_are_one():
    F = GF(7)
    multiples = [{((0, 2),): c, ((1, 2),): 2 * c, (): 3 * c} for c in F if c]
    assert len(finite_fields.Zeros(F)._system(multiples, ()).equations) == 1


@pytest.mark.parametrize(
    "base, generators",
    [
        ("ZZ['t,s'].quotient(['8', '2*t - 4', 't^2', 's'], names='t,s')", "x - t"),
        ("GF(3)['t'].quotient('t^2 - 1', names='t')", "x*y - t"),
        ("GF(3)['t'].quotient('t - 2', names='t')", "x*y - t"),
        ("GF(2)['t,s'].quotient(['t^2 + t + 1', 's^2 + s + t'], names='t,s')", "x^2 - s"),
        ("GF(2)['t'].quotient('t', names='t')", "x*y - t"),
    ],
)
def test_finite_quotients(base, generators):
    check_by_force(system(base, generators))


def test_only_a_ring_that_is_no_field_is_expanded_in_coordinates():
    """Both rings have two coordinates, so xy has four terms. The solutions correspond to the units."""
    I = ideal("ZZ", "x*y - 1")
    with patch.object(targets, "MAX_CASES", 4):
        assert I.count_solutions(evaluate(DUAL_NUMBERS)) == 8
    with patch.object(targets, "MAX_CASES", 3):
        assert I.count_solutions(evaluate("GF(3)['t'].quotient('t^2 + 1', names='t')")) == 8
        with pytest.raises(NotImplementedError, match="take 4 cases"):
            I.count_solutions(evaluate(DUAL_NUMBERS))


def test_integer_points_have_no_fraction():
    I = ideal("ZZ", "(2*x - 1)*(x - 3), y - 2*x")
    assert I.solutions() == [(3, 6)] and I.solutions(QQ) == [(QQ((1, 2)), 1), (3, 6)]


def test_a_point_with_one_irrational_coordinate_is_not_rational():
    assert ideal("QQ", "x - 1, y^2 - 2").solutions() == ideal("QQ", "x^2 - 2, y - 1").solutions() == []


def test_a_line_has_too_many_rational_points():
    with pytest.raises(ValueError, match="dimension 1"):
        ideal("QQ", "x - y").solutions()


@needs("sage.rings.power_series_ring")
def test_power_series_are_refused():
    with pytest.raises(NotImplementedError, match="finite rings"):
        ideal("ZZ", "x, y").solutions(ZZ[["t"]])


@needs("sage.rings.qqbar")
def test_a_line_times_an_empty_set():
    assert system("ZZ", "a - b, c + d + e, c + d + e - 1").count_solutions(evaluate("QQbar")) == 0


def test_inequations_alone_over_a_field_beyond_floats():
    F = GF(2**1279 - 1, proof=False)
    ((x, y),) = ideal("ZZ", "x*y - 1").solutions(F, limit=1)
    assert x * y == 1
