from unittest.mock import patch

from sage_krull._groundwork.polynomials import parameters
from sage_krull._groundwork.polynomials.conversion import from_sage, to_sage

from support import QQ, ring

X = ((0, 1),)


def test_a_ground_field_without_parameters_has_nothing_to_clear():
    f = {X: QQ(1) / 2}
    assert parameters.cleared(f, QQ, 1) == f


def test_denominators_are_cleared_by_their_lcm_or_without_gcds_by_their_product():
    P, R = ring(QQ, "u,v"), ring(QQ, "x,u,v")
    u, v = P.gens()
    f = {X: 1 / (u * v), (): 1 / (u * (v + 1))}
    x, u, v = R.gens()
    assert to_sage(R, parameters.cleared(f, P.fraction_field(), 1)) == (v + 1) * x + v
    with patch.object(parameters, "_cancelled", side_effect=NotImplementedError):
        assert to_sage(R, parameters.cleared(f, P.fraction_field(), 1)) == u * ((v + 1) * x + v)


def test_a_product_beyond_the_exponents_of_the_ring_keeps_every_factor():
    u = ring(QQ, "u,v,w,z").gen()
    assert parameters._expanded([u**20000] * 5) == {((0, 100000),): 1}


def test_inverting_nothing_changes_nothing():
    K = ring(QQ, "u,v").fraction_field()
    for ground, c in (QQ, QQ(1) / 2), (K, 1 / K.gen()):
        inversion, f = parameters.Inversion(ground, 2, []), {X: c}
        assert inversion.ground is ground
        assert inversion.forward(f) == f
        assert inversion.backward(f) == (f, {(): 1})


def test_inverting_a_variable_beside_older_parameters():
    K = ring(QQ, "u,v").fraction_field()
    R, (u, v) = ring(K, "x,y,z"), K.gens()
    x, y, z = R.gens()
    inversion = parameters.Inversion(K, 3, [1])
    a, b, c = inversion.ground.gens()
    top, bottom = (to_sage(R, g) for g in inversion.backward({X: a**2 / (b + c), ((1, 1),): b * c}))
    assert bottom
    assert top * (v + y) == bottom * (u**2 * x + v * y * (v + y) * z)
    assert inversion.forward(from_sage(u * x + v * y * z)) == {X: a, ((1, 1),): b * c}
