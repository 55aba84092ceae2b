from itertools import product
from random import Random

import sage_krull as sk
from sage_krull._groundwork.support.switches import disabled

import pytest
from sage.libs.singular.function import singular_function
from sage.matrix.constructor import matrix

from support import GF, QQ, ZZ, ideal, read, ring

SHORT_WAYS = ("jacobian", "lone_variables")

# The base, the generators, and an ideal with the zero set of the singular locus.
LOCI = [
    ("ZZ", "0", "1"),
    ("ZZ", "1", "1"),
    ("ZZ", "x*y - 6", "x, y, 6"),
    ("ZZ", "x*y - 6, x*(x*y - 6), 0, 2*x*y - 12", "x, y, 6"),
    ("ZZ", "x*(x*y - 6), (x - 1)*(x*y - 6)", "x, y, 6"),  # no generator can be dropped
    ("ZZ", "2*x - 1", "1"),
    ("ZZ", "2", "2"),  # smooth fibers, but not flat
    ("ZZ", "2*x, 2*y", "2"),
    ("ZZ", "2*x, x*(x - 1)", "2, x - 1"),  # the line x = 0, and apart from it a line in one fiber
    ("ZZ", "x^2, 3*x", "3, x"),
    ("ZZ", "x^2, y", "x, y"),
    ("ZZ", "x^3 + y^3 + 1", "3, x + y + 1"),
    ("ZZ", "x*(x - 1), x*y", "1"),  # a line and a point: two generators in two variables, with a fiber too large
    ("QQ", "x*(x - 1), x*y", "1"),
    ("QQ", "x^2, x*y", "x, y"),
    ("QQ", "x*y, x^2*(x - 1)", "x, y"),
    ("GF(3)", "x^3 - y^3 - 1", "x - y - 1"),
    ("GF(3)", "x^3 - y", "1"),
    ("GF(2^61 - 1)", "x*y, x^2*(x - 1)", "x, y"),
    ("Frac(GF(2)['t'])", "x^2 - t", "x^2 - t"),  # regular, but not smooth
    ("Zmod(4)", "2*x", "2"),
    ("Zmod(4)", "x^2 - x + 2*y", "1"),
    ("Zmod(6)", "2*x", "1"),  # a plane modulo 2 and a line modulo 3
    ("Zmod(6)", "3", "1"),
    ("Zmod(6)", "2*x, 2*y", "1"),
    ("Zmod(12)", "2*x*y", "2*x, 2*y, 6"),
    ("Zmod(1)", "x", "1"),
    ("QQ['t'].quotient(QQ['t'].gen()^2, 'e')", "e*x", "e"),
    ("QQ['t'].quotient(QQ['t'].gen()^2, 'e')", "x - e*y^2, x*y - e*y^3", "1"),
    ("QQ['s,t']", "s*x - t", "s, t"),
    ("QQ['s,t']", "s*x, (1 - s)*x, t*y - 1", "1"),
    ("QQ['a,b'].quotient('a*b', names='a,b')", "a*x", "a, b"),
    ("ZZ['t']", "t*x - 1, y^2 - t", "t*x - 1, y^2 - t, 2"),
    ("ZZ", "x*y + 2", "x, y, 2"),  # like a generator that inverts x, but 2 is no unit
    ("ZZ", "2*y + x^2", "x, 2"),
    ("ZZ", "y - x^2, y", "x, y"),  # y is solved for, but occurs twice
    ("ZZ", "y^2 + y + x^2", "1"),
    ("QQ['t']", "t - x^2", "t, x"),  # a variable of the base is never solved for
]


@pytest.mark.parametrize("off", [(), SHORT_WAYS])
@pytest.mark.parametrize(("base", "generators", "expected"), LOCI)
def test_loci(base, generators, expected, off):
    given = ideal(base, generators)
    expected = given.ring().ideal(read(given.ring(), expected))
    with disabled(*off):
        assert sk.radical(sk.singular_locus(given)).gens() == sk.radical(expected).gens()
        assert sk.is_smooth(given) is (sk.krull_dimension(expected) < 0)


def random_generators(R, random):
    def polynomial():
        terms = (
            R.monomial(*(random.choice([0, 0, 0, 1, 1, 2]) for _ in R.gens())) for _ in range(random.randint(1, 3))
        )
        return sum(random.choice([1, 1, -1, 2, 3]) * m for m in terms)

    f, g, h = polynomial(), polynomial(), polynomial()
    return random.choice(
        [[f], [f, g], [f * g, f * h], [f * g, f * (g - 1)], [f, g, f * h + g], [2 * f, f * g], [f * f, g]]
    )


@pytest.mark.parametrize("base", ["ZZ", "Zmod(4)", "Zmod(6)", "ZZ['t']"])
def test_the_locus_is_where_the_ranks_of_the_jacobian_and_the_syzygies_fall_short(base):
    R, random = ring(base), Random(base)
    flat = ring(ZZ, "x,y,t" if "t" in base else "x,y")
    x, y = flat.gens()[:2]
    n, seen = R.characteristic(), set()
    fields = [GF(q, "a") for q in (2, 3, 4, 9) if n % GF(q, "a").characteristic() == 0 and q ** flat.ngens() < 100]
    for i in range(14):
        generators = [f for f in random_generators(flat, random) if f] or [x]
        columns = singular_function("syz")(flat.ideal([*generators, flat(n)]))
        syzygies = [list(column)[: len(generators)] for column in columns]
        jacobian = [[f.derivative(x), f.derivative(y)] for f in generators]
        with disabled(*SHORT_WAYS[: i % 3]):
            locus = sk.singular_locus(R.ideal(read(R, ",".join(map(str, generators)))))
        locus = read(flat, ",".join(map(str, locus.gens())))
        for K in fields:
            for point in product(K, repeat=flat.ngens()):
                is_singular = not any(K(f(point)) for f in generators)
                if is_singular:
                    values = ([[K(f(point)) for f in row] for row in M] for M in (jacobian, syzygies))
                    ranks = (matrix(K, M, sparse=True).rank() for M in values)  # dense ones may need MeatAxe
                    is_singular = sum(ranks) < len(generators)
                    seen.add(is_singular)
                assert is_singular == (not any(K(f(point)) for f in locus)), (generators, point)
    assert seen == {True, False}


def test_a_rational_normal_curve_is_smooth_with_its_vertex_removed():
    R = ring(ZZ, "a,b,c,d,e")
    cone = R.ideal(matrix([R.gens()[:-1], R.gens()[1:]]).minors(2))
    assert sk.radical(sk.singular_locus(cone)).gens() == list(R.gens())
    assert sk.is_smooth(sk.inverting(cone, R.gen(0) + R.gen(4)))


@pytest.mark.parametrize(
    ("base", "generators", "expected"),
    [
        ("ZZ", "y^2 + y - x^3 + x", "[37]"),
        ("ZZ", "x*y - 1", "[]"),
        ("ZZ", "6, x", "[2, 3]"),
        ("ZZ", "5*x, x*(x - 1)", "[5]"),
        ("ZZ", "x^2 - 7, 3*y - 1", "[2, 7]"),
        ("ZZ.localization(2)", "x^2 - 7", "[7]"),
        ("QQ['t']", "y^2 - x^3 - t*x - 2", "[t + 3, t^2 - 3*t + 9]"),  # the discriminant is a multiple of t^3 + 27
    ],
)
def test_bad_primes(base, generators, expected):
    assert str(sk.primes_of_bad_reduction(ideal(base, generators))) == expected


def test_bad_primes_of_an_order_are_ideals():
    given = ideal("ZZ['t'].quotient(ZZ['t'].gen()^2 + 1, 'i')", "x*y - 2 - i")
    (P,) = sk.primes_of_bad_reduction(given)
    i = given.base_ring().gen()
    assert 2 + i in P and 2 - i not in P


def test_a_long_number_stays_unfactored_on_request():
    N = ZZ(2**521 - 1) * (2**607 - 1)
    assert sk.primes_of_bad_reduction(ideal(ZZ, f"x*y - 12*{N}"), factor=False) == [2, 3, N]


def test_refusals():
    with pytest.raises(ValueError, match="generic fiber is not smooth"):
        sk.primes_of_bad_reduction(ideal(ZZ, "y^2 - x^3"))
    with pytest.raises(ValueError, match="dimension 1"):
        sk.primes_of_bad_reduction(ideal(QQ, "x"))
    with pytest.raises(NotImplementedError, match="finitely generated"):
        sk.is_smooth(ideal("QQ[['t']]", "x"))


def test_inequations_remove_a_singular_point_only_where_they_vanish():
    curve = ideal(ZZ, "y^2 + y - x^3 + x")  # the node modulo 37 is (5, 18)
    x = curve.ring().gen(0)
    missing = [x - i for i in range(200) if i % 37 != 5]
    assert sk.primes_of_bad_reduction(sk.inverting(curve, missing)) == [37]
    assert sk.primes_of_bad_reduction(sk.inverting(curve, [*missing, x - 42])) == []
    assert sk.is_smooth(sk.inverting(curve, [*missing, x - 42]))


def test_an_equation_that_vanishes_to_second_order_modulo_one_prime():
    # Modulo 3 it is 2x^2. Modulo 2 it is the smooth x^3*y + 1.
    assert not sk.is_smooth(ideal("Zmod(6)", "3*x^3*y + 2*x^2 + 3"))
    assert sk.is_smooth(ideal("Zmod(2)", "3*x^3*y + 2*x^2 + 3"))
