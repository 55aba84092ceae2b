"""Cofactors, syzygies, kernels and preimages: by multiplying out, with planted elements, and by brute force."""

from itertools import product
from random import Random

import sage_krull as sk

import pytest
from sage.categories.morphism import SetMorphism
from sage.matrix.constructor import matrix

from support import GF, QQ, ZZ, PolynomialRing, Zmod, evaluate, ideal, needs, read, ring
from support.samples import BASES, Sample

FINITE = [
    "Zmod(8)",
    "Zmod(6)",
    "GF(4, 'a')",
    "GF(2)['t'].quotient('t^3')",
    "ZZ['s,t'].quotient(['4', '2*t', 't^2', 's'])",
]


def combination(coefficients, generators):
    return sum(c * g for c, g in zip(coefficients, generators, strict=True))


def rows(M):
    return [[M[i, j] for j in range(M.ncols())] for i in range(M.nrows())]


@pytest.mark.parametrize("base", BASES, ids=lambda base: base.text)
def test_planted_members_and_relations(base):
    sample = Sample(base, Random(base.text), variables=(2,), generators=(2,), degree=2)
    f, g, a, b = (sample.element(h) for h in (*sample.generators, sample.polynomial(), sample.polynomial()))
    generators, zero = [f, 0 * f, g, a * f + b * g, f], sample.R.zero()
    member = b * f + a * g
    assert combination(sk.cofactors(generators, member), generators) == member
    S = sk.syzygies(generators)
    assert S.ncols() == 5 and all(combination(row, generators) == 0 for row in rows(S))
    for planted in ([a, b, b, -1, zero], [g + 1, zero, -f, zero, -1]):
        found = sk.cofactors(S, planted)
        assert [combination(found, column) for column in zip(*rows(S))] == planted


@pytest.mark.parametrize("base", BASES, ids=lambda base: base.text)
def test_planted_kernels(base):
    sample = Sample(base, Random(base.text), variables=(2,), generators=(2,), degree=2)
    (x, y), f = sample.R.gens(), sample.element(sample.generators[0])
    D = ring(sample.A, "a,b,c")
    a, b, c = D.gens()
    phi = D.hom([x, x + y, f], sample.R)
    K = sk.kernel(phi)
    assert D.ideal(c - sample.R.hom([a, b - a], D)(f)) == K and all(phi(g) == 0 for g in K.gens())
    assert phi(sk.preimage(phi, x * y + f)) == x * y + f


@pytest.mark.parametrize("text", FINITE)
def test_against_brute_force(text):
    A, random = evaluate(text), Random(text)
    elements = list(A)
    given = [[random.choice(elements) for _ in range(2)] for _ in range(2)]
    M = matrix(A, given)
    values = {c: tuple(combination(c, column) for column in zip(*given)) for c in product(elements, repeat=2)}
    spanned = {(A.zero(), A.zero())}
    for row in rows(sk.syzygies(M)):
        spanned = {(u + c * row[0], v + c * row[1]) for u, v in spanned for c in elements}
    assert spanned == {c for c, value in values.items() if not any(value)}
    for f in random.sample(list(values), 10):
        if f in values.values():
            assert values[tuple(sk.cofactors(M, f))] == f
        else:
            with pytest.raises(ValueError, match="no combination"):
                sk.cofactors(M, f)
    R, a = ZZ["u"], random.choice(elements)
    phi = R.hom([a], A)
    K, polynomials = sk.kernel(phi), [R(list(c)) for c in product(range(4), repeat=3)]
    assert [f in K for f in polynomials] == [phi(f) == 0 for f in polynomials]


def test_the_examples_of_users():
    u = ZZ["u"].gen()
    I = u.parent().ideal(1 + u - u**2 - u**4 + u**5, -1 + u**2 + u**3 - u**6)
    assert combination(I.cofactors(3), I.gens()) == 3
    with pytest.raises(ValueError):
        I.cofactors(1)
    assert rows(u.parent().ideal(2, u).syzygies()) in ([[u, -2]], [[-u, 2]])
    assert rows(ideal("Zmod(4)", "2*x").syzygies()) == [[2]]
    assert ideal("Zmod(4)", "1 + 2*x").cofactors(1) == read(ring("Zmod(4)"), "1 + 2*x")
    assert sk.kernel(u.parent().hom([1 + evaluate("QuadraticField(2, 'a')").gen()])).gens() == (u**2 - 2 * u - 1,)
    assert sk.kernel(ring(ZZ).hom([2, 1], GF(5))) == ideal("ZZ", "5, x - 2, y - 1")
    u, v = evaluate("LaurentPolynomialRing(QQ, 'u,v')").gens()
    expected = ideal("QQ", "b*c - d^2, a*c - b^2*d, a*d - b^3", "a,b,c,d")
    assert sk.kernel(expected.ring().hom([u, v, v**5 * u**-2, v**3 * u**-1], u.parent())) == expected


def test_the_answers_depend_on_the_generators_alone():
    texts = "6*x^2 + y, 4*x*y - 1, y^2"
    found = []
    for order in ("lex", "degrevlex"):
        I = ideal("ZZ", texts, order=order)
        found.append(([c.dict() for c in I.cofactors(I.gen(0) * I.gen(1))], [c.dict() for c in I.syzygies().list()]))
    assert found[0] == found[1]


def test_quotients_large_primes_and_long_exponents():
    R = ring(ZZ)
    Q = R.quotient(read(R, "x*y"))
    x, y = Q.gens()
    assert rows(Q.ideal(x).syzygies()) == [[y]] and Q.ideal(x + y).cofactors(x**2) == [x]
    assert rows(Q.syzygies()) == [] and Q.cofactors(R.gen(0) ** 2 * R.gen(1)) == [R.gen(0)]
    S = PolynomialRing(GF(2**89 - 1), 4, "x", implementation="generic")
    a, b = S.gens()[:2]
    assert rows(sk.syzygies([a**70000, b**70000])) in ([[b**70000, -(a**70000)]], [[-(b**70000), a**70000]])
    (f,) = read(ring("Zmod(2^64)"), "3 + 2*x")
    assert rows(sk.syzygies(matrix([[f, f.parent().gen(1)], [f**2, f * f.parent().gen(1)]])))[0] == [f, -1]


def test_syzygy_module_and_submodules():
    I = ideal("ZZ", "2*x, 3*y")
    assert I.syzygy_module() == I.syzygies()
    u = ZZ["u"].gen()
    with pytest.raises(ValueError, match="no combination"):
        sk.cofactors(matrix([[2], [u]]), [1])
    assert sk.cofactors(matrix(ZZ, 0, 2), [0, 0]) == [] and rows(sk.syzygies(matrix(ZZ, 2, 0))) == [[1, 0], [0, 1]]


def test_preimages():
    R, S = ring(ZZ), QQ["t"]
    (x, y), t = R.gens(), S.gen()
    phi = R.hom([t / 2, S(1) / 3], S)
    assert sk.preimage(phi, t / 9) == sk.normal_form(sk.kernel(phi), 2 * x * y**2)
    with pytest.raises(ValueError, match="not in the image"):
        sk.preimage(phi, t / 4)
    assert sk.preimage(phi, S.ideal(t - 1)) == R.ideal(2 * x - 1, 3 * y - 1) and sk.preimage(phi, S.ideal(1)).is_one()
    F = S.fraction_field()
    psi = ring(QQ).hom([1 / F(t), F(t) / (t + 1)], F)
    assert sk.kernel(psi) == ideal("QQ", "x*y + y - 1")
    with pytest.raises(ValueError, match="not in the image"):
        sk.preimage(psi, t)


def test_laurent_rings_and_quotients_as_sources():
    L = evaluate("LaurentPolynomialRing(ZZ, 'x,y')")
    x, y = L.gens()
    phi = L.hom([QQ(2), QQ(4)], QQ)
    assert sk.kernel(phi) == L.ideal([x - 2, y - 4]) and phi(sk.preimage(phi, QQ((3, 8)))) == QQ((3, 8))
    R = ring(QQ)
    Q = R.quotient(read(R, "x*y"))
    assert sk.kernel(Q.hom([R.gen(0), 0], R)) == Q.ideal(Q.gen(1))


def test_maps_that_move_the_constants():
    K = GF(9, "a")
    R = ring(K)
    phi = R.hom([R.gen(0), K.gen() * R.gen(0)], R, base_map=K.hom([K.gen() ** 3]))
    assert sk.kernel(phi) == ideal(K, "y - a^3*x") and phi(sk.preimage(phi, R(K.gen()))) == K.gen()
    F = QQ["t"].fraction_field()
    R = ring(F)
    phi = R.hom([R(F.gen()), R.gen(1)], R, base_map=F.hom([F.gen() ** 2]))
    assert sk.kernel(phi) == ideal(F, "x^2 - t")


@needs("sage.rings.qqbar")
def test_algebraic_numbers():
    QQbar = evaluate("QQbar")
    R, t, r = ring(QQbar), QQbar["t"].gen(), QQbar(2).sqrt()
    x, y = R.gens()
    phi = R.hom([t, r * t], t.parent())
    assert sk.kernel(phi) == R.ideal(y - r * x) and phi(sk.preimage(phi, t * QQbar(3).sqrt())) == t * QQbar(3).sqrt()
    assert sk.kernel(ring(QQ).hom([r, r + 1], QQbar)) == ideal("QQ", "x^2 - 2, y - x - 1")
    with pytest.raises(NotImplementedError, match="moves the constants"):
        sk.kernel(R.hom([x, y], R, base_map=SetMorphism(QQbar.Hom(QQbar), lambda a: a.conjugate())))


def test_bad_input():
    R = ring(ZZ)
    M, Q = matrix(R, [list(R.gens())]), R.quotient(read(R, "x^2"))
    for call, error, words in [
        (lambda: sk.cofactors(M, [1]), ValueError, "1 entries"),
        (lambda: sk.cofactors(M, R.gen(0)), TypeError, "vector"),
        (lambda: sk.cofactors(M, [QQ((1, 2)), 0]), TypeError, "not an element"),
        (lambda: sk.syzygies(matrix(evaluate("ZZ[['t']]"), [[1]])), NotImplementedError, "finitely generated"),
        (lambda: sk.kernel(R), TypeError, "ring homomorphism"),
        (lambda: sk.kernel(ZZ.hom(Zmod(4))), TypeError, "out of a polynomial ring"),
        (lambda: sk.kernel(Q.hom([ZZ(1), ZZ(1)], ZZ, check=False)), ValueError, "relations"),
        (lambda: sk.preimage(R.hom(R.gens()), ZZ.ideal(2)), TypeError, "not an ideal of the target"),
    ]:
        with pytest.raises(error, match=words):
            call()
    assert not hasattr(R.ideal(1), "preimage")


def test_equal_images_of_laurent_variables_and_a_denominator_that_vanishes():
    L = evaluate("LaurentPolynomialRing(QQ, 'a,b')")
    a, b = L.gens()
    assert sk.kernel(L.hom([QQ(2), QQ(2)], QQ)) == L.ideal([a - 2, b - 2])
    F = QQ["s"].fraction_field()
    with pytest.raises(ValueError, match="no ring homomorphism"):
        sk.kernel(F["x"].hom([QQ(2)], QQ, base_map=F.hom([QQ(1)], QQ)))


def test_many_rows_and_vectors():
    x, y = ring(ZZ).gens()
    assert sk.syzygies([x**i * y ** (30 - i) for i in range(31)]).nrows() == 30
    with pytest.raises(TypeError, match="matrix"):
        sk.syzygies(list(matrix([[x, y]])))


@pytest.mark.parametrize(
    "base",
    [
        "QQ['t'].fraction_field()",
        pytest.param("CyclotomicField(7, 't')", marks=needs("sage.rings.number_field.number_field")),
    ],
)
def test_three_cubics_with_a_constant(base):
    R = ring(base)
    g = read(R, "x^2*y + x^2 + (t + 4)*x + 3*y, x*y^2 + y^2 + t*y - 3, -2*x^2*y + t*x + 1")
    found = sk.syzygies(g)
    assert not any(combination(row, g) for row in found.rows())
    koszul = [g[1], -g[0], 0]
    assert list(combination(sk.cofactors(found, koszul), found.rows())) == koszul
