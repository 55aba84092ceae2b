"""Options, refusals and unusual coefficient rings, for bases, dimensions and fibers."""

from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.coefficients import models

import pytest

from support import ZZ, TermOrder, ideal, needs, read

SERIES = needs("sage.rings.power_series_ring")


def test_the_certificate_of_a_representation_that_is_not_free():
    I = ideal(ZZ, "2*x + y")
    assert sk.has_free_representation(I, certificate=True) == (False, (I.ring().gen(0), ZZ.ideal(2)))


def test_strong_bases_need_the_integers_or_a_line():
    I = ideal("QQ['t']", "t*x, (t + 1)*y")
    assert sk.strong_groebner_basis(I) == read(I.ring(), "x*y, t*x, (t + 1)*y")
    for base in ("ZZ['t']", "LaurentPolynomialRing(QQ, 't')"):
        with pytest.raises(NotImplementedError, match="strong bases"):
            sk.strong_groebner_basis(ideal(base, "x"))


def test_the_normal_basis_is_immutable_and_checks_its_algorithm():
    I = ideal(ZZ, "x, y")
    assert sk.normal_basis(I).is_immutable()
    with pytest.raises(ValueError, match="unknown algorithm"):
        sk.normal_basis(I, algorithm="other")


def test_a_list_is_no_algorithm():
    with pytest.raises(ValueError, match="unknown algorithm"):
        sk.krull_dimension(ideal(ZZ, "x"), ["lex"])


def test_the_lexicographic_formula_takes_the_order_of_the_ring():
    assert sk.krull_dimension(ideal(ZZ, "2*x + y", order="invlex"), "lex") == 2


@pytest.mark.parametrize("algorithm", ["lex", "hilbert"])
def test_the_dimension_over_the_zero_ring(algorithm):
    assert sk.krull_dimension(ideal("Zmod(1)", "0"), algorithm, base_dimension=-1) == -1


@SERIES
@pytest.mark.parametrize("algorithm", [None, "leading_terms"])
def test_a_base_of_unknown_dimension(algorithm):
    I = ideal("ZZ[['t']]", "2*x + y")
    with patch.object(models, "sage_dimension", return_value=None):
        assert [sk.krull_dimension(I, algorithm, base_dimension=d) for d in (0, 5)] == [1, 6]
        with pytest.raises(ValueError, match="must not be negative"):
            sk.krull_dimension(I, algorithm, base_dimension=-1)
        with pytest.raises(NotImplementedError, match="give it as base_dimension"):
            sk.krull_dimension(I, algorithm)


@SERIES
def test_a_given_order_is_used_where_it_is_monic():
    for algorithm in (None, "leading_terms"):
        I = ideal("ZZ[['t']]", "2*x^5 + x^4*y^2 + 2*y^7")
        assert sk.krull_dimension(I, algorithm, TermOrder("wdeglex", (3, 2))) == 3
    assert sk.krull_dimension(ideal("ZZ[['t']]", "2*x + y"), order="lex") == 3


@SERIES
def test_primes_and_fibers_need_a_finitely_generated_ring():
    I = ideal("ZZ[['t']]", "x")
    for notion, question in {
        "a chain of primes": lambda I: sk.krull_dimension(I, certificate=True),
        "algorithm 'fibers'": lambda I: sk.krull_dimension(I, "fibers"),
        "fiber_strata": sk.fiber_strata,
        "fiber_dimensions": sk.fiber_dimensions,
    }.items():
        with pytest.raises(NotImplementedError, match=f"{notion} needs a ring that is finitely generated"):
            question(I)


def test_a_prime_given_by_a_constant_and_a_variable():
    I = ideal(ZZ, "y")
    assert sk.local_dimension(I, read(I.ring(), "2, y")) == 1


def test_a_fiber_drops_the_generators_that_vanish():
    assert list(map(str, sk.fiber(ideal(ZZ, "2*x, y"), 2).gens())) == ["y"]


def test_the_leading_monomials_of_a_fiber_descend():
    I = ideal(ZZ, "y, x^2")
    assert sk.fiber_strata(I, "leading_monomials")[0] == tuple(read(I.ring(), "x^2, y"))


def test_only_integers_stay_unfactored():
    with pytest.raises(ValueError, match="factor=False"):
        sk.fiber_dimensions(ideal("QQ['t']", "t*x"), factor=False)
