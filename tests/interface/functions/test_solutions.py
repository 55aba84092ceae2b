"""Solutions and their number, against brute force and closed forms."""

from itertools import product
from random import Random

import sage_krull as sk
from sage_krull._groundwork.support import switches

import pytest

from support import GF, QQ, ZZ, PolynomialRing, Zmod, evaluate, ideal, needs, read, ring

P = 2**127 - 1
FINITE = {  # with the number of unknowns
    **dict.fromkeys(["Zmod(8)", "Zmod(9)", "Zmod(12)", "GF(2)", "GF(7)", "GF(4, 'a')", "GF(9, 'a')"], 3),
    **dict.fromkeys(["Zmod(32)", "Zmod(27)", "Zmod(50)", "GF(31)", "GF(25, 'a')"], 2),
    "GF(3)['t'].quotient('t^2 + 1', names='t')": 2,
    "GF(3)['t'].quotient('t^2', names='t')": 2,
    "Zmod(4)['t'].quotient('t^2 + t + 1', names='t')": 2,
    "ZZ['t,s'].quotient(['4', '2*t', 't^2 - 2', 's'], names='t,s')": 2,
    "ZZ['t,s'].quotient(['6', '3*t', 't^2', 's'], names='t,s')": 2,
    "ZZ['t,s'].quotient(['8', '2*t - 4', 't^2', 's'], names='t,s')": 2,
}


def by_force(generators, elements, n):
    terms = [list(f.dict().items()) for f in generators]

    def value(f, point):
        total = 0
        for exponents, c in f:
            for x, e in zip(point, exponents):
                c = c * x**e if e else c
            total += c
        return total

    return [point for point in product(elements, repeat=n) if all(value(f, point) == 0 for f in terms)]


def random_system(R, elements, random):
    def polynomial():
        monomials = [R.prod(random.choices(R.gens(), k=random.randint(0, 3))) for _ in range(random.randint(1, 3))]
        return sum(m * R(random.choice(elements)) for m in monomials)

    f, g = polynomial(), polynomial()
    return random.choice([[f], [f * g], [f * f], [f, g], [f, g, f * R.gen(0) + 2 * g], [f, 2 * g]])


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("base", FINITE)
def test_against_brute_force(base, seed):
    A, n, random = evaluate(base), FINITE[base], Random(f"{base} {seed}")
    R, elements = PolynomialRing(A, n, "x"), list(A)
    for _ in range(1 if "quotient" in base else 3):
        generators = random_system(R, elements, random)
        expected, found = by_force(generators, elements, n), sk.solutions(generators)
        assert sk.count_solutions(generators) == len(found) == len(expected) and set(found) == set(expected)
        assert found == expected or not base.startswith("Zmod(") or "quotient" in base
        few = sk.solutions(generators, limit=3)
        assert len(set(few)) == min(3, len(expected)) and set(few) <= set(expected)


@pytest.mark.parametrize(
    "generators, variables, modulus, count",
    [
        ("v^2 - u^3 - u^2 - 5", "u,v", 25, 15),
        ("v^2 - u^3 - u^2 - 5", "u,v", 5**30, 3 * 5**29),
        ("u^2", "u", 2**80, 2**40),
        ("u^2 - 4, u*v - 6", "u,v", 1000003**2, 2),
        ("u*v + w - 1, u^3 + v^2*w - 1, u + v + w", "u,v,w", 2**32, 1),
        ("u^2 + v^2 + w^2", "u,v,w", GF(7), 49),
        ("x*y", "x,y", 2**64, 33 * 2**64),
        ("a*d - b*c - 1", "a,b,c,d", 10**30, 10**90 * 3 * 24 // 100),
        ("x^2 + y^2 + z^2", "x,y,z", 2**64, 2**96),
        ("y^2 - x^5", "x,y", 2**60, 561737 * 2**59),
        ("x^2 - y^2*z", "x,y,z", 3**20, 23 * 3**39),
        ("y - x^2, z - x*y, x*z - y^2", "x,y,z", 2**30, 2**30),
        ("(x - y)^2", "x,y", 1000003**2, 1000003**3),
        ("x*y - 1", "x,y,z", P**3, P**5 * (P - 1)),
        ("x^2 - 1", "x", 15**300, 4),
        ("x^(2^30) - 1", "x", 17**5, 16),
        ("a^2 + b^2 + c^2 + d^2 + e^2 + f^2 + g^2 + h^2 + i^2", "a,b,c,d,e,f,g,h,i", 11, 11**8),
        ("x^2 + y^2 - 1", "x,y", 419**3, 420 * 419**2),
        ("x^2 + y^2 - 2, x^2 - y^2", "x,y", 10**9 + 7, 4),
        ("x^2 - y^2", "x,y", 10**8 + 7, 2 * (10**8 + 7) - 1),
        ("x*y*z", "x,y,z", (10**8 + 7) ** 2, 6 * (10**8 + 7) ** 4 - 8 * (10**8 + 7) ** 3 + 3 * (10**8 + 7) ** 2),
        ("a^2 + b^2 + c^2 + d^2 - 1, a^2 + b^2 + c^2 + d^2 - 2", "a,b,c,d", GF(10007), 0),
        ("x, 1", "x,y", 1, 1),
        ("0", "x,y", 6, 36),
        ("3", "x,y", 6, 0),
    ],
)
def test_counts_in_closed_form(generators, variables, modulus, count):
    I = ideal("ZZ", generators, variables)
    assert I.count_solutions(modulus) == count
    few = I.solutions(modulus, limit=4)
    assert len(set(few)) == min(count, 4)
    for f in I.gens():  # term by term, since Sage 9.5 stalls on a huge exponent
        assert all(sum(c * a[0].parent().prod(map(pow, a, e)) for e, c in f.dict().items()) == 0 for a in few)


@pytest.mark.parametrize("p", [2, 3])
def test_variables_that_are_known_to_different_powers(p):
    random, R = Random(p), ring(ZZ)
    (x, y), A = R.gens(), Zmod(p**3)
    for _ in range(25 if p == 2 else 6):
        a, b, c = (random.randrange(p) for _ in range(3))
        generators = [p ** random.randint(1, 2) * x, x**2 + x + p * (a + 1) * y, y**2 + b * y - c]
        assert sk.solutions(generators, A) == by_force(generators, list(A), 2)


def test_redundant_equations_that_solve_for_no_variable():
    """The matrices of rank at most 1 are the p^e times a product of two primitive vectors, up to a unit."""
    I = ideal("ZZ", "a*e - b*d, a*f - c*d, b*f - c*e", "a,b,c,d,e,f")

    def count(k):
        return 1 if k == 0 else 2**6 * count(k - 2) + 21 * 2 ** (4 * (k - 1)) if k > 1 else 22

    assert [I.count_solutions(2**k) for k in (1, 2, 3, 20)] == [count(k) for k in (1, 2, 3, 20)]
    with switches.disabled("lifts of smooth points", "congruences solved for a variable"):
        assert I.count_solutions(8) == count(3)


def test_smooth_modulo_the_power_though_not_over_the_integers():
    I = ideal("ZZ", "x^2 + y^2 - 1, (x^2 + y^2 - 1)*(x^2 + y) + 3^9")
    assert [I.count_solutions(3**k) for k in (9, 10)] == [4 * 3**8, 0]


def test_the_integers_and_infinite_fields():
    I = ideal("ZZ", "x^2 - 4, x*y - 6")
    assert I.solutions() == [(-2, -3), (2, 3)] and I.solutions(limit=0) == [] and len(I.solutions(limit=1)) == 1
    J = ideal("ZZ", "(2*x - 1)*(x^2 - 2)*(x - 3)^2, y - x^2")
    assert (J.solutions(), J.solutions(QQ)) == ([(3, 9)], [(QQ((1, 2)), QQ((1, 4))), (3, 9)])
    assert J.count_solutions(evaluate("QuadraticField(2, 'a')")) == 4
    assert ideal("ZZ", "x, x - 2").solutions() == [] and ideal("Frac(QQ['t'])", "x^2 - t^2, y").count_solutions() == 2
    with pytest.raises(ValueError, match="dimension 1"):
        ideal("ZZ", "x^2 + y^2 + 1").solutions()


@needs("sage.rings.qqbar")
def test_algebraic_numbers():
    J, QQbar = ideal("ZZ", "(x^2 + 1)*(x^2 - 2)^2, y - x"), evaluate("QQbar")
    assert J.count_solutions(QQbar) == 4 == len(set(J.solutions(QQbar))) and J.count_solutions(evaluate("AA")) == 2
    assert all(a == b and (a * a + 1) * (a * a - 2) == 0 for a, b in J.solutions(QQbar))


def test_laurent_ideals_and_schemes():
    L = evaluate("LaurentPolynomialRing(ZZ, 'x,y')")
    x, y = L.gens()
    units = [a for a in Zmod(20) if a.is_unit()]
    expected = [(a, b) for a in units for b in units if a + ~b == 2]
    I = L.ideal([x + y**-1 - 2])
    assert I.solutions(20) == expected and I.count_solutions(20) == len(expected)
    X = evaluate("AffineSpace(ZZ, 2, 'x,y')")
    assert X.count_solutions(6) == 36 and X.subscheme([X.gen(0) * X.gen(1) - 1]).solutions(4) == [(1, 1), (3, 3)]
    with pytest.raises(TypeError, match="affine"):
        sk.solutions(evaluate("ProjectiveSpace(ZZ, 1)"), 5)


def test_variety():
    I = ideal("Zmod(8)", "x^2 - 1, y - x")
    assert [point["y"] for point in I.variety()] == [1, 3, 5, 7]
    assert [point["x"] for point in ideal("ZZ", "2*x - 1, y").variety(QQ)] == [QQ((1, 2))]
    with pytest.raises(ValueError, match="dimension"):
        ideal("GF(5)", "x").variety()


@pytest.mark.parametrize(
    "base, generators, arguments, error, words",
    [
        ("ZZ", "x*y", (2**64,), ValueError, f"{33 * 2**64} entries.*count_solutions.*limit"),
        ("ZZ", "y^2 - x^3 - x - 1", (P,), NotImplementedError, "about 10.38 cases"),
        ("ZZ", "x^2 + y^2 + 1", (0,), ValueError, "positive"),
        ("ZZ", "x", ("5",), TypeError, "ring or a positive integer"),
        ("ZZ", "x", (5, -1), ValueError, "negative"),
        ("ZZ", "x", (5, 1.5), TypeError, "limit"),
        ("QQ", "x", (5,), TypeError, "does not coerce"),
        ("ZZ['t']", "x, y", (), NotImplementedError, "finite rings"),
    ],
)
def test_refusals(base, generators, arguments, error, words):
    with pytest.raises(error, match=words):
        ideal(base, generators).solutions(*arguments)


def test_a_few_points_of_a_curve_that_cannot_be_counted():
    R = ring(ZZ)
    (f,) = read(R, "y^2 - x^3 - x - 1")
    points = sk.solutions(f, P**2, limit=5)
    assert len(set(points)) == 5 and all(b**2 == a**3 + a + 1 for a, b in points)
