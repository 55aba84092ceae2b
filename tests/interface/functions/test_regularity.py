"""Regular and normal rings, against PARI, Tate's algorithm and the definition at single points."""

from itertools import product
from random import Random

import sage_krull as sk
from sage_krull._groundwork.support import switches

import pytest
from sage.libs.pari import pari

from support import ZZ, evaluate, ideal, needs, ring

P = 2**89 - 1


@pytest.mark.parametrize(
    "base, generators, variables, locus, is_normal",
    [
        ("ZZ", "x*y - 2", "x,y", "1", True),
        ("ZZ", "x*y - 4", "x,y", "2, x, y", True),
        ("ZZ", "x^2 + 3", "x", "2, x + 1", False),
        ("ZZ", f"x*y - {P}", "x,y", "1", True),
        ("ZZ", f"x*y - {P}^2", "x,y", f"{P}, x, y", True),
        ("ZZ", "6", "x,y", "1", True),
        ("ZZ", "1", "x,y", "1", True),
        ("ZZ", "12", "x", "2", False),
        ("ZZ", "2*x", "x,y", "2, x", False),
        ("ZZ", "x^2 - 2*y", "x,y", "2, x, y", True),  # the whole line (2, x) is not smooth
        ("ZZ", "x^2 - 2*(y^2 + y + 1)^2*z", "x,y,z", "x, (y^2 + y + 1)*2, (y^2 + y + 1)*z", False),
        ("ZZ", "x*y - 2", "x,y,z", "1", True),
        ("ZZ", "3, x*y", "x,y", "3, x, y", False),
        ("ZZ", "x*z - y^2, 2*z - x*y, x^2 - 2*y", "x,y,z", "2, x, y, z", True),  # the cone over a twisted cubic
        ("ZZ", "2*x, 2*y, x*z, y*z", "x,y,z", "2, x, y, z", False),  # two planes that meet in a point
        ("QQ", "y^2 - x^3", "x,y", "x, y", False),
        ("QQ", "x*y - z^2", "x,y,z", "x, y, z", True),
        ("QQ", "x^2, x*y", "x,y", "x, y", False),
        ("QQ", "x*z, y*z, z^2 - z", "x,y,z", "1", True),
        ("QQ", "x*w - y*z, y^3 - x^2*z, z^3 - y*w^2, x*z^2 - y^2*w", "x,y,z,w", "x, y, z, w", False),
        ("QQ['t']", "x*y - t", "x,y", "1", True),
        ("GF(2)['t']", "x^2 - t", "x", "1", True),
        ("Zmod(6)", "x*y - 2", "x,y", "2, x, y", False),
        ("Zmod(4)", "x - 2", "x", "x, 2", False),
        ("Zmod(4)", "2", "x", "1", True),
        ("EquationOrder(polygen(ZZ)^2 + 3, 'a')", "x", "x", "x, 2, a + 1", False),
        ("Frac(QQ['t'])", "y^2 - x^3 - t", "x,y", "1", True),
    ],
)
def test_known_rings(base, generators, variables, locus, is_normal):
    I, J = ideal(base, generators, variables), ideal(base, locus, variables)
    assert I.nonregular_locus() == J and I.is_regular() is (locus == "1")
    assert I.is_normal() is is_normal
    with switches.disabled("normal complete intersections"):
        assert ideal(base, generators, variables).is_normal() is is_normal


@pytest.mark.parametrize("seed", range(20))
def test_an_order_is_regular_and_normal_exactly_when_it_is_maximal(seed):
    random, R, f = Random(seed), ZZ["u"], 0
    while not (f and f.is_irreducible()):
        f = R([*(random.randint(-6, 6) * random.choice([1, 2, 3]) for _ in range(random.randint(2, 4))), 1])
    is_maximal = ZZ(f.__pari__().nfdisc()) == f.discriminant()
    assert sk.is_regular(f) is sk.is_normal(f) is R.quotient(f).is_integrally_closed() is is_maximal


@pytest.mark.parametrize("seed", range(12))
def test_a_weierstrass_model_is_regular_exactly_at_the_types_I1_and_II(seed):
    random, R, curve = Random(seed), ring(ZZ), []
    while not len(curve):
        curve = pari([random.randint(-3, 3) for _ in range(5)]).ellinit()
    curve = curve.ellminimalmodel()[0]
    (a1, a2, a3, a4, a6), (x, y) = map(ZZ, curve[:5]), R.gens()
    bad = [p for p in ZZ(curve[11]).prime_divisors() if curve.elllocalred(p)[1] not in (5, 2)]  # PARI's codes
    I = R.ideal(y**2 + a1 * x * y + a3 * y - x**3 - a2 * x**2 - a4 * x - a6)
    assert I.is_regular() is (not bad) and I.is_normal()
    assert sk.torsion_primes(I.nonregular_locus()) == bad


@pytest.mark.parametrize("seed", range(15))
def test_the_points_of_a_hypersurface(seed):
    random, R = Random(seed), ring(ZZ)
    x, y = R.gens()
    monomials = [1, x, y, x * y, x**2, y**2, x**2 * y, y**3]
    f = R(sum(random.choice([1, -1, 2, 3, 4, 6, 9]) * m for m in random.sample(monomials, 3)))
    locus = sk.nonregular_locus(f)
    for p in (2, 3):
        for a in product(range(p), repeat=2):
            is_singular = f(*a) % p**2 == 0 and all(g(*a) % p == 0 for g in f.gradient())
            assert all(g(*a) % p == 0 for g in locus.gens()) is is_singular


def test_laurent_rings_and_schemes():
    L = evaluate("LaurentPolynomialRing(ZZ, 'x,y')")
    x, y = L.gens()
    assert L.ideal([x * y - 4]).is_regular() and not L.ideal([(x - 1) * (y - 1) - 4]).is_regular()
    assert L.ideal([(x - 1) * y * (y - 1) - 4]).nonregular_locus() == L.ideal([2, x - 1, y - 1])
    plane = evaluate("ProjectiveSpace(ZZ, 2, 'x,y,z')")
    x, y, z = plane.gens()
    regular, singular = (plane.subscheme([x * y - n * z**2]) for n in (2, 4))
    assert regular.is_regular() and singular.is_normal() and not singular.is_regular()
    assert regular.nonregular_locus().krull_dimension() == -1
    assert singular.nonregular_locus().defining_ideal() == plane.coordinate_ring().ideal(2, x, y)


@needs("sage.rings.qqbar")
def test_algebraic_numbers():
    assert ideal("QQbar", "x^2 + y^2").nonregular_locus() == ideal("QQbar", "x, y")


def test_refusals():
    for base in ("Frac(GF(3)['t'])", "ZZ[['t']]"):
        for question in (sk.is_regular, sk.is_normal, sk.nonregular_locus):
            with pytest.raises(NotImplementedError, match="finitely generated"):
                question(ideal(base, "x"))
    with pytest.raises(NotImplementedError, match="is_normal"):
        ring(ZZ).quotient(ideal("ZZ", "x*y")).is_integrally_closed()


def test_an_inexact_ring_is_refused_before_its_model_is_asked():
    with pytest.raises(NotImplementedError):
        ideal("Zp(5)", "5*x, 5*x + 5").is_regular()


def test_a_small_prime_refutes_before_a_long_number_is_factored():
    N = (2**521 - 1) * (2**607 - 1)
    assert not ideal("ZZ", f"x*y - 4*{N}").is_regular() and not ideal("ZZ", f"x^2 - 4*{N}").is_normal()
