"""The rings from which a ring is built, and what is certain about its elements."""

from sage_krull._algebras.coefficients import towers
from sage_krull._algebras.coefficients.certainty import certain_inverse, is_exactly_known, uncertain_terms

import pytest

from support import GF, QQ, SAGE_9, ZZ, PolynomialRing, evaluate, needs

PADICS, SERIES = needs("sage.rings.padics.factory"), needs("sage.rings.power_series_ring")
LAZY, WRAPPED = needs("sage.rings.lazy_series_ring"), needs("sage.rings.ring_extension")
REALS, INTERVALS = needs("sage.rings.real_mpfr"), needs("sage.rings.real_mpfi")


def case(mark, *values):
    return pytest.param(*values, marks=mark)


@PADICS
def test_a_zero_is_a_term_only_if_it_is_inexact():
    K = evaluate("Qp(5)")
    terms = uncertain_terms(K["x"]([K(0, 3), 0, K(0, 2), 1]))
    assert {m: c.precision_absolute() for m, c in terms.items()} == {(): 3, ((0, 2),): 2, ((0, 3),): 20}
    x = PolynomialRing(evaluate("ZpCA(5)"), "x", sparse=True).gen()
    assert set(uncertain_terms(x**3 + 1)) == {(), ((0, 3),)}


@LAZY
@REALS
def test_a_lazy_series_is_known_only_in_closed_form_over_an_exact_ring():
    z = evaluate("LazyLaurentSeriesRing(QQ, 'z')").gen()
    assert is_exactly_known(1 + z)
    assert not is_exactly_known(z.parent()(lambda n: n, valuation=0))
    assert not is_exactly_known(evaluate("LazyLaurentSeriesRing(RR, 'z')").gen())


@pytest.mark.parametrize(
    "text",
    [
        "Zmod(6)(5)",
        case(WRAPPED, "QQ.over()(2)"),
        case(SERIES, "QQ[['t']](2).add_bigoh(1)"),
        case(SERIES, "LaurentSeriesRing(ZZ, 't').gen()"),
        case(REALS, "RR(1/2)"),
        case(INTERVALS, "RIF(2)"),
    ],
)
def test_certain_units(text):
    a = evaluate(text)
    assert certain_inverse(a) * a == 1


@pytest.mark.parametrize(
    "text",
    [
        "QQ['t'].gen()",
        case(PADICS, "Zp(5)['s'].quotient(Zp(5)['s'].gen()^2 - 2)(5)"),
        case(PADICS, "Zp(5)(0, 0)"),
        case(PADICS, "Qp(5)(0, 3)"),
        case(SERIES, "QQ[['t']](1).add_bigoh(0)"),
        case(SERIES, "LaurentSeriesRing(ZZ, 't')(0)"),
        case(SERIES, "LaurentSeriesRing(ZZ, 't')(2)"),
        case(REALS, "RR(0)"),
        case(REALS, "RR('inf')"),
        case(INTERVALS, "RIF(1, 5/2)"),  # so wide that a - a may be 1
        case(INTERVALS, "RIF['t'].fraction_field()(RIF(-1, 1))"),
    ],
)
def test_elements_without_a_certain_inverse(text):
    assert certain_inverse(evaluate(text)) is None


class Opaque(int):
    """An element of a ring of unknown kind, which cannot tell its units and inverts only by ``~``."""

    def parent(self):
        return ZZ

    def is_unit(self):
        raise NotImplementedError

    def __invert__(self):
        return 1 / ZZ(int(self))


class WithoutDivision(Opaque):
    __invert__ = None

    def inverse_of_unit(self):
        return int(self)


@pytest.mark.parametrize("kind", [Opaque, WithoutDivision])
def test_the_signs_are_units_of_every_ring(kind):
    assert [certain_inverse(kind(n)) for n in range(-2, 3)] == [None, -1, None, 1, None]


@pytest.mark.parametrize(
    ("text", "below"),
    [
        ("R.quotient(t^2)", "[R]"),
        ("R.fraction_field()", "[R]"),
        case(needs("sage.rings.localization"), "R.localization(t)", "[R]"),
        case(needs("sage.rings.function_field.constructor"), "FunctionField(QQ, 't')", "[R]"),
        case(WRAPPED, "R.over(QQ)", "[R]"),
        ("cartesian_product([R, ZZ])", "[R, ZZ]"),
    ],
)
def test_one_step_down_a_tower(text, below):
    R = QQ["t"]
    assert towers.below(evaluate(text, R=R, t=R.gen())) == evaluate(below, R=R)


@needs("sage.rings.function_field.constructor")
def test_an_algebraic_function_field_is_built_on_the_rational_one():
    K = evaluate("FunctionField(QQ, 't')")
    assert towers.below(K.extension(K["y"].gen() ** 2 - K.gen())) == [K]


@needs("sage.rings.localization")
def test_the_numerators_of_a_localization():
    assert towers.numerators(ZZ.localization(2)) is ZZ


def test_the_relation_of_a_quotient_in_one_variable_is_its_modulus():
    t = QQ["t"].gen()
    assert towers.relations(t.parent().quotient(t**2)) == [t**2]


@needs("sage.rings.polynomial.pbori.pbori")
def test_a_boolean_ring_is_a_quotient_of_a_polynomial_ring():
    B = evaluate("BooleanPolynomialRing(2, 'a,b')")
    R = GF(2)["a,b"]
    assert not towers.is_polynomial_ring(B)
    assert towers.cover(B).variable_names() == ("a", "b")
    assert towers.below(B) == [GF(2)]
    assert R(towers.lifted(B("a*b + a"))) == R("a*b + a")


@pytest.mark.parametrize(
    "text",
    [
        case(needs("sage.rings.real_lazy"), "RLF"),
        case(LAZY, "LazyLaurentSeriesRing(QQ, 'z')"),
        case([LAZY, pytest.mark.skipif(SAGE_9, reason="these series came later")], "LazyPowerSeriesRing(QQ, 'z')"),
        case(needs("sage.rings.padics.padic_relaxed_element"), "ZpER(5)"),
    ],
)
def test_infinite_expansions_are_inexact(text):
    A = evaluate(text)
    assert towers.is_lazy(A)
    assert not towers.is_exact(A)
