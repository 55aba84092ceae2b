"""Relations against Sage's bases of ideals, the rings that hold them, and saturations over other fields."""

from random import Random
from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.boundary.reading import public
from sage_krull._groundwork.monomials.orders import Block, Order, degrevlex
from sage_krull._groundwork.polynomials.conversion import from_sage
from sage_krull._groundwork.singular import kernel
from sage_krull._groundwork.singular.bases import standard_basis
from sage_krull._groundwork.singular.elimination import saturation
from sage_krull._groundwork.singular.relations import Relations

import pytest
from sage.libs.singular.option import opt
from sage.matrix.constructor import matrix

from support import GF, QQ, TermOrder, ideal, ring

X, Y, Z = (((v, 1),) for v in range(3))


@pytest.mark.parametrize("constants", [0, 1])
@pytest.mark.parametrize("seed", range(3))
@public
def test_the_syzygies_are_the_reduced_basis_with_terms_above_positions_above_constants(seed, constants):
    field, random = GF(7), Random(seed)
    R = ring(field, "a,x,y")
    a, x, y = R.gens()
    gs = [sum(random.randrange(1, 7) * m for m in random.sample([x, y, a * x, a * y, x * y, a], 2)) for _ in range(3)]
    blocks = (1, 5, 1) if constants else (1, 6)
    order = sum((TermOrder("degrevlex", n) for n in blocks[1:]), TermOrder("degrevlex", 1))
    S = ring(field, "c,e0,e1,e2,x,y,a" if constants else "c,e0,e1,e2,a,x,y", order)
    c, *es = tags = S.gens()[:4]
    up = R.hom([S(name) for name in "axy"])
    tagged = S.ideal([up(g) * c - e for g, e in zip(gs, es)] + [s * t for s in tags for t in tags])
    expected = [f for f in tagged.groebner_basis() if not f.degree(c) and sum(f.lm().exponents()[0][:4]) == 1]
    rows = Relations([[from_sage(g)] for g in gs], 1, [], field, 3, constants).syzygies()
    found = [
        sum(up(R({tuple(dict(m).get(v, 0) for v in range(3)): d for m, d in f.items()})) * e for f, e in zip(row, es))
        for row in rows
    ]
    assert sorted(found) == sorted(expected)


def test_a_repeated_generator_leaves_the_koszul_relation_to_its_last_copy():
    x, y = ring(QQ).gens()
    assert sk.syzygies([x, y, y]) == matrix([[-y, 0, x], [0, 1, -1]])


def test_an_empty_matrix_over_a_quotient_has_no_syzygies():
    I = ideal(QQ, "x^2 - y")
    assert sk.syzygies(matrix(I.ring().quotient(I), 0, 0)).dimensions() == (0, 0)


@public
def test_relations_reach_the_limit_on_degrees_and_refuse_beyond_it():
    one, power = {(): QQ(1)}, {((0, 2**31 - 2),): QQ(1)}
    assert Relations([[power]], 1, [], QQ, 1).syzygies() == []
    with pytest.raises(OverflowError, match=r"2\^31 - 1"):  # the one relation holds the square of the power
        Relations([[one, {}], [power, one], [{}, power]], 2, [], QQ, 1).syzygies()


@public
def test_ties_after_two_rows_of_weights_are_broken_in_reverse():
    order = Order((Block((0, 1, 2, 3), ((1, 0, 0, 0), (1, 1, 1, 1)), True),))
    larger, smaller = ((0, 1), (2, 2)), ((0, 1), (1, 1), (3, 1))
    assert standard_basis([{smaller: QQ(1), larger: QQ(1)}], QQ, order).leading_monomials == [larger]


@public
def test_a_ring_serves_for_its_variables_until_a_command_fails():
    polynomials = [{X: 1, Y: 1}]
    space = kernel.Workspace(QQ, degrevlex(range(3)), polynomials)
    assert space.takes(polynomials) and not space.takes([{Z: 1}])
    with patch.object(kernel, "singular_function", side_effect=RuntimeError), pytest.raises(RuntimeError):
        space.call("std")
    assert not space.takes(polynomials)


@pytest.mark.parametrize("red_tail", [True, False])
def test_the_options_of_the_user_outlast_work_in_another_ring(red_tail):
    x, other, saved = ring(QQ).gen(), ring(GF(5)).gen(), opt.save()
    try:
        assert x + x  # makes its ring the current one
        opt["red_tail"] = red_tail
        kernel.isolated(lambda: other + other, x.parent())
        assert x + x and opt["red_tail"] == red_tail
    finally:
        opt.load(saved)


@public
def test_a_constant_saturates_to_the_unit_ideal_modulo_a_prime_that_singular_lacks():
    field = GF(2**89 - 1)
    constant, h = {(): field(2**31 - 1)}, {X: field(1), Y: field(1)}
    assert saturation([constant], [h], field, degrevlex(range(2))) == [{(): 1}]
