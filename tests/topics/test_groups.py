from random import Random

import pytest

from support import ZZ, ideal, sage


def test_a_ring_with_32_elements():
    group = ideal(ZZ, "4, x^4 + 1, 2*x + 2", "x").additive_group()
    assert (group.order(), group.invariants()) == (32, (2, 2, 2, 4))


def test_against_the_smith_form_of_a_multiplication_matrix():
    R, random = ZZ["x"], Random(0)
    for _ in range(40):
        n = random.randint(1, 5)
        f, g = (R([random.choice([0, 2, 4, 6, -3, 1]) for _ in range(n)]) for _ in range(2))
        f += R.gen() ** n
        rows = [(g * R.gen() ** i % f).padded_list(n) for i in range(n)]
        expected = [d for d in sage.matrix(ZZ, rows).elementary_divisors() if d != 1]
        assert list(R.ideal(f, g).additive_group().invariants()) == expected


def test_degrees_do_not_depend_on_the_order_of_the_ring():
    assert ideal(ZZ, "x - 2*y^2", order="lex").additive_group(2).invariants() == (0,) * 5


def test_it_is_a_whole_sage_group():
    group = ideal(ZZ, "x^15, y^15, 6*x, 4*y^14").additive_group()
    assert group.invariants() == (2,) * 15 + (6,) * 195 + (12,) + (0,) * 14
    small = ideal(ZZ, "x^3, 4*x, 2*x^2, y").additive_group()
    assert (repr(small), [g.order() for g in small.gens()]) == (
        "Additive abelian group isomorphic to Z/2 + Z/4 + Z",
        [2, 4, sage.Infinity],
    )
    assert ideal(ZZ, "1").additive_group().order() == 1


def test_refusals():
    with pytest.raises(ValueError, match="not finitely generated; give a max_degree"):
        ideal(ZZ, "2*x - 1, y").additive_group()
    with pytest.raises(NotImplementedError, match="over ZZ"):
        ideal("QQ", "x, y").additive_group()
