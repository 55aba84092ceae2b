"""The polynomials with integer coefficients in an ideal over QQ, against Sage's elimination."""

from sage_krull._algebras.boundary.reading import public
from sage_krull._groundwork.polynomials.conversion import from_sage
from sage_krull._ideals.contraction import Preimage, first_gap
from sage_krull._ideals.polynomial_ideals import Ideal

import pytest

from support import GF, QQ, ZZ, ideal, read, ring


def polynomials(ground, text):
    return list(map(from_sage, read(ring(ground, "x,y,z"), text)))


def spanned(ground, text):
    return Ideal(ground, 3, polynomials(ground, text))


@public
def inside(_, work):
    return work()


def run(work):
    return inside(ring(QQ).ideal(0), work)


@pytest.mark.parametrize(
    "generators",
    [
        "2*x - z, 2*y - z",
        "2*x - y, 3*y^2 - z^2, 2*z^3 - 1",
        "4*x - 3*z, 6*y^2 - z - 1, 2*z^3 - y",
        "4*x^2 - 3*y*z, 6*y^2 - x*z",
        "6*x - 5*y - z, 4*y^3 - 3*z^3",
        "9*x - 2*y - 4*z, 3*y^2 - 2*z^2, 3*z^3 - y",
    ],
)
def test_contraction_is_the_saturation_by_the_denominators(generators):
    """These quotients have no torsion at primes above 3."""
    R = ring(ZZ, "x,y,z")
    I = ideal(ZZ, f"{generators}, 6*w - 1", "w,x,y,z", "lex(1),degrevlex(3)")
    expected = [from_sage(R(str(f))) for f in I.groebner_basis() if not f.degree(I.ring().gen(0))]
    assert run(lambda: Preimage(spanned(QQ, generators)).basis == Ideal(ZZ, 3, expected).basis)


@pytest.mark.parametrize(
    ("ground", "generators", "expected"),
    [(QQ, "2*x - z, 2*y - z", "x + y - z, 2*y - z"), (GF(5), "x - 1, y - 2", "x + 4, y + 3, 5")],
)
def test_the_standard_basis_of_a_preimage(ground, generators, expected):
    standard, basis = run(lambda: Preimage(spanned(ground, generators)).standard), polynomials(ZZ, expected)
    assert standard.polynomials == standard.reduced == basis
    assert standard.leading_terms == [next(iter(f.items())) for f in basis]


@pytest.mark.parametrize(
    ("generators", "elements", "n", "degree"),
    [
        ("2*x - z", "2*x - z", 4, None),
        ("x", "2*x", 4, 1),
        ("x, y^2", "2*x, 3*y^2", 6, 1),
        ("x, y^2", "x, 3*y^2", 6, 2),
    ],
)
def test_the_first_gap_modulo_a_composite_number(generators, elements, n, degree):
    assert run(lambda: first_gap(spanned(QQ, generators), polynomials(ZZ, elements), ZZ(n))) == degree
