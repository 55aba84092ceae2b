"""Singular's own modular shortcut must not reach an answer."""

import pytest

from support import ZZ, PolynomialRing, ideal, read


@pytest.mark.parametrize(("base", "c"), [("QQ", "1"), ("QQ['t']", "t"), ("QuadraticField(2, 'a')", "a")])
def test_generators_that_agree_modulo_32003(base, c):
    # The difference gives xz, and then z(xy + cy^2) gives c y^2 z.
    I = ideal(base, f"x*y + x*z + {c}*y^2, x*y + 32004*x*z + {c}*y^2", "x,y,z", "lex")
    assert [g.lm() for g in I.short_reduced_groebner_basis()] == read(I.ring(), "x*y, x*z, y^2*z")
    assert I.combinatorial_dimension() == 1


def test_the_shortcut_would_also_list_every_degree():
    x = PolynomialRing(ZZ, "x", sparse=True).gen()
    assert not x.parent().ideal(x**10**9 - 2, 3 * x).has_free_representation()
