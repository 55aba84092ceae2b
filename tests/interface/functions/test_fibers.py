from random import Random

from sage_krull._algebras.boundary.reading import algebra_of
from sage_krull._algebras.boundary.specialization import prime_of

import pytest

from support import GF, QQ, ZZ, TermOrder, evaluate, ideal, needs, read, ring, sage
from support.samples import BASES, Sample


@needs("sage.schemes.elliptic_curves.ell_rational_field")
def test_elliptic_curves_are_singular_at_the_primes_of_their_discriminants():
    R, random = ring(ZZ), Random(0)
    x, y = R.gens()
    for _ in range(20):
        a1, a2, a3, a4, a6 = a = [random.randint(-20, 20) for _ in range(5)]
        f = y**2 + a1 * x * y + a3 * y - x**3 - a2 * x**2 - a4 * x - a6
        bad = ZZ(sage.EllipticCurve(a).discriminant()).prime_divisors()
        assert R.ideal([f, *f.gradient()]).fiber_dimensions() == {0: -1} | dict.fromkeys(bad, 0)


def test_fibers_agree_with_sage_modulo_small_primes():
    jumps = 0
    for seed in range(120):
        I = Sample(BASES[0], Random(seed), generators=(2, 3, 4)).ideal()
        found = I.fiber_dimensions()
        for p in (0, 2, 3, 5, 7, 11):
            S = I.ring().change_ring(GF(p) if p else QQ, order="degrevlex")
            assert found.get(p, found[0]) == S.ideal([S(g) for g in I.gens()]).dimension()
        assert list(found) == sorted(found) and list(found.values()).count(found[0]) == 1
        assert I.ring().ideal(I.gens()).krull_dimension() == max(*found.values(), found[0] + (found[0] >= 0))
        jumps += len(found) > 1
    assert jumps > 40


def test_large_primes():
    p, q = 2**31 + 11, 2**64 + 13
    I = ideal(ZZ, f"{p}*x, {q}*y - 1")
    assert (I.fiber_dimensions(), I.torsion_primes()) == ({0: 0, p: 1, q: -1}, [p])
    assert (I.fiber(q).base_ring(), I.fiber(p).krull_dimension()) == (GF(q), 1)


def test_keys_are_normalized_primes():
    t = QQ["t"].gen()
    I = ideal("QQ['t']", "(2*t^2 + 2)*(t - 3)*x, t*y - 1")
    assert list(I.fiber_dimensions().items()) == [(0, 0), (t - 3, 1), (t, -1), (t**2 + 1, 1)]
    assert ideal("ZZ.localization(6)", "70*x").torsion_primes() == [5, 7]
    assert str(ideal("LaurentPolynomialRing(QQ, 't')", "(t^-1 - t^-2)*x").torsion_primes()) == "[-1 + t]"
    assert len(ideal("QQbar['t']", "(t^3 - 2)*x").torsion_primes()) == 3


def test_keys_of_an_order_are_its_prime_ideals():
    I = ideal("QuadraticField(-5, 'a').maximal_order()", "11*(1 + a)*x")
    K = I.base_ring().number_field()
    expected = [K.ideal(2, 1 + K.gen()), K.ideal(3, 1 + K.gen()), K.ideal(11)]
    assert [K.ideal(list(P.gens())) for P in I.torsion_primes()] == expected
    found = I.fiber_dimensions()
    assert [found[P] for P in I.torsion_primes()] == [2, 2, 2]
    assert [I.fiber(P).base_ring().order() for P in I.torsion_primes()] == [2, 3, 121]


def test_keys_where_sage_cannot_hash_an_ideal():
    found = ideal("ZZ['t'].quotient(ZZ['t']([5, 0, 1]), 'a')", "3*x").fiber_dimensions()
    _, P, Q = found
    a = P.ring().gen()
    assert (a + 1 in P, a - 1 in P, a - 1 in Q, P != Q, found[Q]) == (True, False, True, True, 2)


def test_keys_that_sage_cannot_compare_print_as_in_the_first_release():
    I = ideal("QQ['s']['t'].quotient(QQ['s']['t']([-QQ['s'].gen(), 0, 1]), 't')", "t*x, (t + 1)*y")
    assert [repr(P).split(" of ")[0] for P in I.torsion_primes()] == ["Ideal (t)", "Ideal (t + 1)"]


def test_points_of_a_curve_over_the_algebraic_numbers():
    I = ideal("QQbar['s,t'].quotient('s^2 - t^3', names='s,t')", "(t - 2)*x")
    primes = I.torsion_primes()  # s is either square root of 8
    assert [I.fiber(P).krull_dimension() for P in primes] == [2, 2]


def test_residue_fields_in_towers():
    I = ideal("GF(4, 'a')['t']", "x - t")
    t, a = I.base_ring().gen(), I.base_ring().base_ring().gen()
    root = -I.fiber(t**2 + t + a).gen(0).constant_coefficient()
    assert root.parent().order() == 16 and (root**2 + root).multiplicative_order() == 3
    J = ideal("QQ['s,t']", "s*x - t")
    s, t = J.base_ring().gens()
    assert J.fiber(J.base_ring().ideal(s**2 - 2, t**2 - 3)).base_ring().absolute_degree() == 4
    assert J.fiber(s**2 - t**3).combinatorial_dimension() == 1
    with pytest.raises(ValueError, match="prime ideal"):
        J.fiber(J.base_ring().ideal(s**2 - 2, t**2 - 2))


def test_a_prime_of_the_number_field():
    I = ideal("QuadraticField(-5, 'a').maximal_order()", "(1 + a)*x, 3*y")
    K = I.base_ring().number_field()
    assert [I.fiber(K.ideal(3, K.gen() + c)).krull_dimension() for c in (1, -1)] == [2, 1]


def test_ways_to_give_a_prime():
    I = ideal("ZZ['t']", "t*x - 3*y")
    A = I.base_ring()
    t = A.gen()
    assert I.fiber(0).base_ring() is A.fraction_field()
    assert I.fiber(3).base_ring() == GF(3)["t"].fraction_field()
    assert I.fiber(A.ideal(3, t)).is_zero() and I.fiber(A.ideal(3, t)).base_ring() is GF(3)
    assert I.fiber(A.ideal(3, t**2 + 1)).base_ring().order() == 9
    assert I.fiber(t**2 + 1).base_ring().degree() == 2
    for p in (t - 6, A.ideal(t - 6), {t: 6}, {"t": 6}):
        assert I.fiber(p).gens() == read(ring(QQ), "6*x - 3*y")
    assert I.fiber({t: QQ(1) / 2}).gens() == read(ring(QQ), "x/2 - 3*y")
    assert I.fiber({t: GF(5)(2)}).gens() == read(ring(GF(5)), "2*x + 2*y")
    root = evaluate("QuadraticField(2, 'r').gen()")
    assert I.fiber({t: root}).gen(0).lc() == root


def test_what_is_no_prime():
    I = ideal("ZZ['t']", "t*x")
    t = I.base_ring().gen()
    for p in (6, 1, t**2, 2 * t, t.parent().ideal(2, t**2 + 1)):
        with pytest.raises(ValueError, match="prime ideal"):
            I.fiber(p)
    with pytest.raises(ValueError, match="not a variable"):
        I.fiber({"u": 1})
    for p in ("t", I.ring().gen(), {t: 0.5}):
        with pytest.raises(TypeError):
            I.fiber(p)
    with pytest.raises(ValueError, match="prime ideal"):
        ideal("Zmod(6)", "x").fiber(0)
    assert ideal("Zmod(6)", "2*x").fiber(2).is_zero()


def test_over_parameters():
    I = ideal(QQ, "a*x - b, y^2", "x,a,y,b", TermOrder("wdeglex", (1, 2, 3, 4)))
    J = I.over_parameters(["b", I.ring().gen(1)])
    assert (J.base_ring().variable_names(), J.ring().variable_names()) == (("a", "b"), ("x", "y"))
    assert J.ring().term_order().weights() == (1, 3)
    assert J.gens() == read(J.ring(), "a*x - b, y^2")
    assert I.over_parameters([]) == I
    assert J.krull_dimension() == I.over_parameters("x,a,y,b").krull_dimension() == I.dimension()


def test_foreign_values_must_give_a_ring_map():
    I = ideal("QuadraticField(8, 'a').maximal_order()", "x - a")  # it is ZZ[a/2]
    with pytest.raises(ValueError, match="do not satisfy the relations"):
        I.fiber({"a": GF(7)(3)})
    for value in (GF(7)(1), GF(7)(6), GF(2)(0)):  # modulo 2 only (a/2)^2 = 2 tells the value of a/2
        J = I.fiber({"a": value})
        assert J.gens() == [J.ring().gen() - value]
    with pytest.raises(ValueError, match="these do not"):  # both primes above 2 hold a + 1
        ideal("QuadraticField(17, 'a').maximal_order()", "x - a").fiber({"a": GF(2)(1)})


@pytest.mark.parametrize("base", ["LaurentPolynomialRing(ZZ, 't')", "ZZ['t'].localization(ZZ['t'].gen())"])
def test_foreign_values_give_those_of_inverses(base):
    I = ideal(base, "x")
    I = I.ring().ideal([I.gen(0) - I.base_ring().gen(0) ** -1])
    J = I.fiber({"t": GF(7)(3)})
    assert J.gens() == [J.ring().gen() - 5]
    with pytest.raises(ValueError, match="do not satisfy the relations"):
        I.fiber({"t": GF(7)(0)})


def test_foreign_values_that_contradict_each_other():
    I = ideal("ZZ['t']", "x - t")
    with pytest.raises(ValueError, match="do not satisfy the relations"):
        I.fiber({"t": GF(7)(3), I.base_ring().gen(): GF(7)(4)})


@pytest.mark.parametrize(
    ("base", "values", "kernel"),
    [
        ("ZZ['s,t']", "GF(7)(3), GF(7)(1)", "7, s - 3, t - 1"),
        ("ZZ['s,t']", "[QuadraticField(2).gen() / 2] * 2", "s - t, 2*t^2 - 1"),
        ("QQ['s,t']", "1 / QQ['u'].gen()^2, 1 / QQ['u'].gen()^3", "s^3 - t^2"),
        ("QQ['s,t']", "QQ['u,v'].gen(0) / QQ['u,v'].gen(1), QQ['u,v'].gen(1) / QQ['u,v'].gen(0)", "s*t - 1"),
        ("Frac(QQ['u'])['s,t']", "QQ['u'].fraction_field()['w'].gen() / QQ['u'].gen(), QQ['u']['w'].gen()", "u*s - t"),
    ],
)
def test_the_prime_below_foreign_values(base, values, kernel):
    R = ring(base)
    algebra, prime = prime_of(algebra_of(R), dict(zip("st", evaluate(values))))
    assert prime == prime_of(algebra, read(R, kernel))[1]
