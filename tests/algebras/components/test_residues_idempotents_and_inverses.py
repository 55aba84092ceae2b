"""Idempotents and inverses of quotient rings, from their geometry."""

from sage_krull._interface.functions import quotient_rings

from support import QQ, ZZ, ideal, read, ring


def test_a_square_of_lines_is_one_component_and_a_point_another():
    I = ideal(QQ, "x*(x - 1)*y*(y - 1)*(x - 2), x*(x - 1)*y*(y - 1)*(y - 2)")
    Q = I.ring().quotient(I)
    (e,) = read(I.ring(), "x*(x - 1)*y*(y - 1)/4")
    assert set(Q.idempotents()) == {Q(0), Q(1), Q(e), Q(1 - e)}


def test_idempotents_lift_to_double_points():
    I = ideal(QQ, "x^2*(x - 1)^2, y")
    Q = I.ring().quotient(I)
    assert set(Q.idempotents()) == set(map(Q, read(I.ring(), "0, 1, 3*x^2 - 2*x^3, 1 - 3*x^2 + 2*x^3")))


def test_units_modulo_an_integer_that_is_not_factored():
    R = ring(ZZ)
    x, y = R.gens()
    Q = R.quotient([(2**61 - 1) * (2**89 - 1), x**2, y])
    assert quotient_rings.has_inverse(Q, Q(1 + x))
    assert not quotient_rings.has_inverse(Q, Q(2**61 - 1 + x))
