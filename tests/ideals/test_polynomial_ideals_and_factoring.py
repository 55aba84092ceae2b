"""The arithmetic of ideals and the factors of polynomials, where the answers are plain to see."""

from unittest.mock import patch

from sage_krull._algebras.boundary.reading import public
from sage_krull._groundwork.monomials.orders import lex
from sage_krull._groundwork.polynomials.conversion import from_sage
from sage_krull._ideals import factoring
from sage_krull._ideals.polynomial_ideals import Ideal

import pytest

from support import GF, QQ, ZZ, read, ring


def polynomials(text, ground=QQ):
    return list(map(from_sage, read(ring(ground, "x,y,z"), text)))


def spanned(text, ground=QQ, order=None):
    return Ideal(ground, 3, polynomials(text, ground), order)


def constants(ground, *numbers):
    return [{(): ground(n)} if n else {} for n in numbers]


@public
def inside(_, work):
    return work()


def run(work):
    return inside(ring(QQ).ideal(0), work)


def test_the_leading_monomial_follows_the_order():
    graded, by_lex = spanned("x - y^2"), spanned("x - y^2", order=lex(range(3)))
    assert run(lambda: by_lex.basis == graded.in_order(by_lex.order).basis == polynomials("x - y^2"))
    assert run(lambda: graded.basis == by_lex.in_order().basis == polynomials("y^2 - x"))


def test_zero_generates_nothing():
    assert run(lambda: spanned("0, x") <= spanned("x"))


def test_an_ideal_is_not_its_list_of_generators():
    assert run(lambda: spanned("x") != polynomials("x"))


def test_the_characteristic_of_a_quotient():
    assert run(lambda: [spanned(text, ZZ).integer for text in ("x, 6", "x, y", "0")]) == [6, 0, 0]


@pytest.mark.parametrize(("n", "m", "colon", "saturation"), [(0, 0, 1, 1), (0, 2, 0, 0), (12, 0, 1, 1), (12, 2, 6, 3)])
def test_quotients_of_ideals_of_integers(n, m, colon, saturation):
    I, by = Ideal(ZZ, 0, constants(ZZ, n)), constants(ZZ, m)
    assert run(lambda: (I.saturation(by).integer, I.colon(by).integer)) == (saturation, colon)


@pytest.mark.parametrize("field", [QQ, GF(5), ring(QQ, "s,t").fraction_field()])
def test_the_two_ideals_of_a_field(field):
    zero, one, unit = Ideal(field, 0, []), Ideal(field, 0, constants(field, 1)), constants(field, field.gen() / 2)
    assert run(lambda: zero.intersection([one]) == one.intersection([zero]) == zero.saturation(unit) == zero)
    assert run(lambda: one.saturation(unit) == one.colon(unit) == one)
    assert all(c.parent() is field for f in run(lambda: one.saturation(unit).generators) for c in f.values())


@pytest.mark.parametrize("elements", ["x, y", "y, x"])
def test_a_colon_by_two_elements(elements):
    # The colon by x is (y^2, z), and the colon by y is (x*y, y^2, x*z).
    assert run(lambda: spanned("x*y^2, y^3, x*z").colon(polynomials(elements)) == spanned("y^2, x*z"))


def test_an_element_on_a_larger_component_is_a_zero_divisor():
    I = spanned("x*y, x*z")
    assert run(lambda: I.saturation(I.possible_zero_divisors(polynomials("x, x - 1"), 2)) == spanned("y, z"))


def test_an_unused_variable_is_independent():
    assert run(spanned("x*y").independent_variables) == [1, 2]


@pytest.mark.parametrize(("f", "expected"), [("x", "x"), ("2*x", "2, x"), ("12*x + 18", "6, 2*x + 3")])
def test_a_content_above_one_is_one_factor(f, expected):
    found = run(lambda: factoring.factorization(*polynomials(f, ZZ), ZZ))
    assert found == [(g, 1) for g in polynomials(expected, ZZ)]


@pytest.mark.parametrize("f", ["x + y^3 + z^2 + 11", "x*y^3 + x*z^2 + 11"])
def test_a_lone_linear_variable_shows_irreducibility_in_any_degree(f):
    (g,) = polynomials(f)
    g = {tuple((v, 2**30 if e == 3 else e) for v, e in m): c for m, c in g.items()}
    assert run(lambda: factoring.is_irreducible(g, QQ))


def test_false_factors_from_a_library_are_refused():
    wrong = [(g, 1) for g in polynomials("x - y, x + y")]
    with patch.object(factoring, "factorize", lambda *_: wrong), pytest.raises(ArithmeticError, match="wrong factor"):
        run(lambda: factoring.factors(*polynomials("x^2 - 1009*y^2"), QQ))
