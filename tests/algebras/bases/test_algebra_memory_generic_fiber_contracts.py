"""What an algebra lifts and remembers."""

import sage_krull as sk
from sage_krull._algebras.bases import generic_fiber
from sage_krull._algebras.bases.memory import Remembered
from sage_krull._algebras.boundary.reading import algebra_of, public

import pytest

from support import QQ, ZZ, ideal, read


def test_a_remainder_may_need_coefficients_that_the_generators_lack():
    I = ideal("QQ[['t']]", "x - t")
    f, remainder = read(I.ring(), "(1 + t^2)*x*y, (t + t^3)*y")
    assert sk.normal_form(I, f) == remainder


@public
def test_lifting_keeps_the_ideal_of_a_tensor_factor():
    I = ideal(ZZ, "2*x, 3*y")
    for part in algebra_of(I).parts:
        assert part.lifting(I.gens())[0].generators == part.generators


@public
def test_the_generic_fiber_over_the_integers_has_a_rational_basis():
    algebra = algebra_of(ideal(ZZ, "2*x + y"))
    assert generic_fiber.basis(algebra, algebra.own_order).reduced == [{((0, 1),): 1, ((1, 1),): QQ(1) / 2}]


def test_a_result_is_remembered_by_its_positional_arguments():
    fresh, algebra = Remembered(lambda algebra, n=0: [n]), algebra_of(ideal(ZZ, "x"))
    assert fresh(algebra, 1) is fresh(algebra, 1)
    with pytest.raises(TypeError, match="positional"):
        fresh(algebra, n=2)
