"""The algebraic closure of the prime field in the fractions modulo a prime, where it is known by construction."""

from sage_krull._algebras.boundary.reading import public
from sage_krull._groundwork.polynomials.arithmetic import degree_in, renamed, variables
from sage_krull._groundwork.polynomials.conversion import from_sage
from sage_krull._groundwork.support.switches import disabled
from sage_krull._ideals.polynomial_ideals import Ideal
from sage_krull._ideals.primes import absolute
from sage_krull._ideals.primes.extension import Extension

import pytest

from support import GF, QQ, PolynomialRing, read, ring


def spanned(field, text, names):
    R = ring(field, names)
    return Ideal(field, R.ngens(), map(from_sage, read(R, text)))


def polynomial(text):
    return spanned(QQ, text, "x,y,w").given[0]


@pytest.mark.parametrize(
    ("field", "text", "names", "known"),
    [
        (QQ, "x - 1", "x", 0),
        (QQ, "x^2 - 2, y - x", "x,y", 1),
        (QQ, "x^2 - 2, y^2 - z", "x,y,z", 1),
    ],
)
@public
def test_a_rational_variety_has_no_new_constants(field, text, names, known):
    assert absolute.new_constants(spanned(field, text, names), known) is None


@public
def test_a_parabola_has_no_new_constants_without_a_count_modulo_primes():
    with disabled(absolute.MODULAR_BOUND._name):
        assert absolute.new_constants(spanned(QQ, "x^2 - y", "x,y"), 0) is None


@pytest.mark.parametrize(
    ("field", "text", "names", "degree"),
    [
        (QQ, "x^2 - 2, y^2 - 3", "x,y", 4),
        (QQ, "x^3 - 2, y^2 - z - 3", "x,y,z", 3),
        (QQ, "x^3 - 2*y^3", "x,y", 3),
        (QQ, "x^2 - 2, y^2 + z^2 + 1", "x,y,z", 2),  # the conic has no point over this real field
        (GF(3), "x^2 + 1, y^2 - z", "x,y,z", 2),
        (PolynomialRing(QQ, "t").fraction_field(), "x^2 - 2*t^2", "x", 2),
    ],
)
@public
def test_the_new_variable_generates_the_constants(field, text, names, degree):
    P = spanned(field, text, names)
    graph, (f,) = absolute.new_constants(P, 0)
    assert variables([f]) == {0}
    assert degree_in(0, f) == degree
    assert graph.size == P.size + 1
    assert graph.contains({m: field(c) for m, c in renamed(f, {0: P.size}).items()})
    assert graph.part_in(P.size) == P
    U = P.independent_variables()
    assert Extension(graph, U).degree == Extension(P, U).degree


@public
def test_a_biquadratic_field_is_generated_by_neither_square_root():
    M = spanned(QQ, "w^4 - 10*w^2 + 1, 2*x - w^3 + 9*w, 2*y + w^3 - 11*w", "x,y,w")  # x^2 = 2 and y^2 = 3
    assert degree_in(2, absolute._subfield(M, M.given[0], 4)) == 4


@public
def test_a_fiber_that_is_a_whole_line_gives_no_point():
    assert absolute._smooth_points(polynomial("x*w^2 - y"), 2, QQ, [[0, 0], [1, 2]]) == [polynomial("w^2 - 2")]


@public
def test_a_point_has_values_for_all_other_variables():
    assert variables(absolute._small_points(polynomial("w^2 - 2*y^2 - x"), 2)) == {2}


@pytest.mark.parametrize(
    "text", ["w^2 - 101*x^2", "x^2 - 101*w^2", "101*x^2*w^2 - 1", "w^2 - x^2/101", "w^2 - x^2/(101*103*107)"]
)
@public
def test_bad_reduction_hides_no_factor_of_a_difference_of_squares(text):
    assert absolute._most_factors(polynomial(text), 2) >= 2
