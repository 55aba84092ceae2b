from itertools import product
from random import Random

import pytest

from support import ZZ, TermOrder, Zmod, ideal, ring, sage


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
    with pytest.raises(ValueError, match="not homogeneous .* use max_degree"):
        ideal(ZZ, "x - y^2").additive_group(degree=2)
    with pytest.raises(ValueError, match="either max_degree"):
        ideal(ZZ, "x").additive_group(0, 0)
    with pytest.raises(TypeError, match="degree must be an integer"):
        ideal(ZZ, "x").additive_group(degree="2")
    with pytest.raises(ValueError, match="give a lower degree"):
        ideal(ZZ, "0").additive_group(degree=10**6)


def test_the_pieces_of_a_weighted_ring():
    I = ideal(ZZ, "2*a, 2*c, 8*b, c^2 + a*c, a^2 + a*c", "a,b,c", TermOrder("wdegrevlex", (1, 2, 1)))
    pieces = [I.additive_group(degree=d).invariants() for d in range(-1, 5)]
    assert pieces == [(), (0,), (2, 2), (2, 8), (2, 2, 2), (2, 2, 8)]
    assert I.additive_group(max_degree=1).invariants() == (2, 2, 8, 0)  # b counts 1 here


def test_a_homogeneous_ideal_may_have_other_generators():
    assert ideal(ZZ, "2*x + y^2, y^2").additive_group(degree=2).invariants() == (2, 2)


@pytest.mark.parametrize(("n", "expected"), [(1, ()), (2, (2, 2)), (3, (3,)), (12, (4, 12)), (2**89 - 1, (2**89 - 1,))])
def test_over_residues(n, expected):
    assert ideal(Zmod(n), "x^2, 8*x, y").additive_group().invariants() == expected


@pytest.mark.parametrize("n", [0, 5, 8, 36])
def test_a_graded_piece_against_the_smith_form_of_its_relations(n):
    random = Random(n)
    for _ in range(25):
        weights = random.choices([1, 1, 2, 3], k=3)
        R = ring(Zmod(n) if n else ZZ, "x,y,z", TermOrder(random.choice(["wdegrevlex", "wdeglex"]), tuple(weights)))

        def exponents(d, weights=weights):
            return [e for e in product(range(d + 1), repeat=3) if sum(a * w for a, w in zip(e, weights)) == d]

        forms = [
            (k, {e: random.choice([0, 0, 0, 1, -1, 2, 3, 4, 6]) for e in exponents(k)})
            for k in random.choices([1, 2, 2, 3, 4], k=random.randint(1, 4))
        ]
        I = R.ideal([R(f) for _, f in forms])
        for d in range(6):
            columns = exponents(d)
            rows = [[n * (e == m) for e in columns] for m in columns]
            for k, f in forms:
                rows += [[f.get(tuple(a - b for a, b in zip(e, m)), 0) for e in columns] for m in exponents(d - k)]
            diagonal = sage.matrix(ZZ, len(rows), len(columns), rows).elementary_divisors()[: len(columns)]
            assert list(I.additive_group(degree=d).invariants()) == [c for c in diagonal if c != 1], (I, d)
