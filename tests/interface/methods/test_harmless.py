"""Work that is right in Sage alone, and that an answer of ours once broke. The grid has the wider search."""

import pickle
from concurrent.futures import ThreadPoolExecutor
from warnings import catch_warnings, simplefilter

import sage_krull as sk
from sage_krull._algebras.coefficients import number_rings
from sage_krull._interface.functions import ideal_arithmetic, primes, quotient_rings

import pytest
from sage.categories.fields import Fields
from sage.matrix.constructor import matrix
from sage.misc.persist import dumps, loads
from sage.misc.sage_unittest import TestSuite as Suite
from sage.structure.richcmp import op_LE

from support import PASSAGEMATH, QQ, ZZ, evaluate, needs, python, read, ring

START = """
try:
    from sage.all import *
except ImportError:
    from sage.all__sagemath_singular import *
"""
FIELDS = [
    "QQ['x,y'].quotient(['x^2 - 2', 'y^2 - 3'])",
    "ZZ['x'].quotient([7, [1, 0, 1]])",
    "ZZ['x,y'].quotient([7, 'x^2 + 1', 'y - x'])",
    "(lambda L: L.quotient(L.ideal([L.gen()^2 + L.gen() + 1])))(LaurentPolynomialRing(QQ, 's'))",
    "(lambda L: L.quotient(L.ideal([5, L.gen(0)^2 + 2, L.gen(1) - 2])))(LaurentPolynomialRing(ZZ, 's,t'))",
]
FIELDS = [text for text in FIELDS if PASSAGEMATH or "Laurent" not in text or "s,t" in text]


@pytest.mark.parametrize("text", FIELDS)
def test_a_field_is_a_complete_fraction_field(text):
    Q = evaluate(text)
    a, K = Q.gen() + 1, Q.fraction_field()
    assert K is Q is K.ring() and 2 * K(1, 2) == 1 and K(a**2, a) == a and K(3, False) == K(3, coerce=True) == 3
    assert (a.numerator(), a.denominator()) == (a, 1) and a * ~a == a / a == 1 and a.is_unit()
    assert K([a]) == a == K(f"{Q.variable_names()[0]} + 1") and K(1 / (Q.cover_ring().gen() + 1)) == ~a
    assert K(a, None) == a == K(a**2, y=a) == a**2 // a and a.divides(1) and K(0).divides(0) and not K(0).divides(a)
    assert (a.mod(a), a.mod(0), a.inverse_mod(K.ideal(0)), a.canonical_associate()) == (0, a, ~a, (1, a))
    for impossible in (lambda: K(1, 0), lambda: ~K(0), lambda: a / 0):
        with pytest.raises(ZeroDivisionError):
            impossible()
    M = matrix(Q, 4, 4, lambda i, j: a ** (i * j))  # Vandermonde's
    assert M.det() == M.charpoly()[0] == Q.prod(a**j - a**i for j in range(4) for i in range(j))
    assert M * M.adjugate() == M.det()
    Suite(a).run(raise_on_failure=True, skip="_test_nonzero_equal")


def test_a_ring_that_is_no_field_gains_nothing_of_that():
    for Q in (evaluate("QQ['x,y'].quotient('x*y - 1')"), evaluate("Zmod(7)"), evaluate("QQ['x'].quotient('x^2 + 1')")):
        assert not hasattr(Q, "ring") and "ring" not in dir(Q)
    Q = evaluate("QQ['x,y'].quotient('x*y - 1')")
    assert Q(1, 2) == 1 and not hasattr(Q.gen(), "numerator") and "numerator" not in dir(Q.gen())


def test_the_size_of_a_laurent_quotient():
    Q = evaluate(FIELDS[-1])
    assert (Q.characteristic(), Q.is_finite(), Q.cardinality()) == (5, True, 25)
    assert not Q.cover_ring().quotient(Q.cover_ring().ideal([4, Q.cover_ring().gen() - 1]))(2).is_unit()


def test_what_sage_alone_has_built_and_saved(tmp_path):
    program = """
import sys
Q = QQ['x,y'].quotient(['x^2 - 2', 'y^2 - 3'])
F = ZZ['u'].quotient([7, [1, 0, 1]])
F.table = {F(-1): 'minus one'}
saved = dumps([Frac(Q)(1, Q.gen()), CombinatorialFreeModule(F, 'ab').monomial('a'), F])
other = QQ['v,w'].quotient(['v^2 - 2', 'w'])
import sage_krull
a, v, G = loads(saved)
print(a == Q.gen() / 2, list(v.support()), G.table[G(6)], Frac(other)(1, 2))
"""
    assert python(START + program) == "True ['a'] minus one 1/2\n"


@needs("sage.groups.perm_gps.permgroup_named")
def test_a_category_over_a_field_that_nobody_has_asked_about():
    program = """
import sage_krull
for Q in (ZZ['u'].quotient([7, [3, 1, 1]]), ZZ['x,y'].quotient([7, 'x^2 + x + 3', 'y']), QQ['x,y'].quotient('x*y')):
    print(SymmetricGroup(2).algebra(Q).category().is_subcategory(Modules(Q)), Q in Fields())
"""
    assert python(START + program) == "True True\nTrue True\nTrue False\n"


@pytest.mark.parametrize("base", ["ZZ", "QQ", "ZZ['t']"])
@pytest.mark.parametrize("variables", ["x", "x,y"])
@pytest.mark.parametrize("copied", [lambda Q: loads(dumps(Q)), lambda Q: pickle.loads(pickle.dumps(Q))])
def test_a_quotient_that_holds_its_own_elements(base, variables, copied):
    R = evaluate(base)[variables]
    x = R.gen()
    Q = R.quotient(R.ideal([2 * x**2, x**3]))
    Q.table, Q.others = {Q(-(x**2) + x): 1}, [{(Q(x), 2)}]
    S = copied(Q)
    assert S.table[S(x**2 + x)] == 1 and (S(x + x**3), 2) in S.others[0]


@pytest.mark.parametrize(
    "base",
    [
        "ZZ['x'].quotient('x^2 + 1')",
        "ZZ['x'].quotient('x^2 + 1')['t']",
        "ZZ['t']['x'].quotient('x^2 + 1')",
        "Zmod(4)['x'].quotient('x^2 + 1')",
    ],
)
def test_a_modulus_whose_leading_coefficient_is_no_unit(base):
    A = evaluate(base)
    z = A["z"].gen()
    S = z.parent().quotient(2 * z - 1)
    assert not hasattr(S, "modulus") and 2 * S.gen() == 1 and S.krull_dimension() == (A.krull_dimension() or -1)
    assert z.parent().quotient(1 - z**2).degree() == 2
    with pytest.raises(TypeError, match="unit leading"):
        ZZ["z"].quotient("2*z - 1")


def test_a_modulus_over_a_large_ring_takes_no_basis(monkeypatch):
    monkeypatch.setattr(quotient_rings, "divided", None)
    A = ZZ["x"].quotient(ZZ["x"].gen() ** 128 + 1)
    i, z = A.gen(), A["z"].gen()
    assert z.parent().quotient((1 + i + i**2) * z - 1).degree() == 1  # a cyclotomic unit
    assert not hasattr(z.parent().quotient((1 + i) * z - 1), "modulus")  # its norm is 2
    B = ZZ["t"]["x"].quotient("x^128 + 1")
    z = B["z"].gen()
    assert not hasattr(z.parent().quotient((B.gen() + 2) * z - 1), "modulus") and z.parent().quotient(-z).degree() == 1


@needs("sage.rings.universal_cyclotomic_field")
def test_large_conductors_stay_with_sage(monkeypatch, capsys):
    C = evaluate("UniversalCyclotomicField()")
    monkeypatch.setattr(number_rings, "subfield", lambda A, elements: (QQ, QQ, A) if not elements else 1 / 0)
    u, R = C["u"].gen(), ring(C)
    x, y = R.gens()
    assert 1 not in u.parent().ideal(u**2 - C.gen(5005))
    f, g = C.gen(35) * x**2 + y + C.gen(11), x * y - C.gen(13)
    I = R.ideal(f, g)
    assert x not in I and y * f - C.gen(35) * x * g in I and R.ideal(f + g, g) == I
    Q = R.quotient(I)
    assert Q(x) ** 5 * Q(y) ** 5 == C.gen(13) ** 5 and Q["z"].ngens() == 1
    assert capsys.readouterr().out == ""


@needs("sage.rings.qqbar")
def test_what_does_not_convert_is_no_member():
    root, u = evaluate("QQbar(2).sqrt()"), QQ["u"].gen()
    assert u * root not in u.parent().ideal(u) and u * root**2 in u.parent().ideal(u)
    assert root not in ZZ["u"].ideal([2, [0, 1]])


def test_the_basis_of_the_zero_ideal_is_written_as_sage_does():
    R = ring(QQ, "x,y,z")
    assert list(R.quotient(read(R, "x*y - z^2")).ideal(0).groebner_basis()) == []
    assert list(ring("QQ['t']").ideal(0).groebner_basis()) == list(R.ideal(0).groebner_basis()) == [0]
    assert list(evaluate("PolynomialRing(QQ, 't', 0).ideal([0])").groebner_basis()) == [0]


def test_an_ideal_is_not_compared_with_one_of_a_quotient():
    R = ring(QQ)
    I, J = R.ideal(R.gen(0)), R.quotient(R.gen(1) ** 2).ideal(R.gens())
    if PASSAGEMATH:
        with pytest.raises((AttributeError, TypeError)):
            I.__le__(J)
    with pytest.raises(TypeError, match="one ring"):
        ideal_arithmetic.compare(I, J, op_LE)


def test_building_on_a_large_laurent_quotient_decomposes_nothing(monkeypatch):
    L = evaluate("LaurentPolynomialRing(ZZ, 8, 'x')")
    Q = L.quotient(L.ideal([5, *(x**2 - 2 for x in L.gens())]))
    monkeypatch.setattr(primes.absolute, "is_true_prime", None)
    assert Q["z"].ngens() == (Q**1).rank() == 1 and not Q.category().is_subcategory(Fields())


def test_a_localization_at_what_sage_does_not_know_for_a_unit():
    A = evaluate("QQ['t']['x'].quotient('x^2 + 1')")
    with pytest.warns(UserWarning, match="uniquely"):
        assert "localized at (xbar + t,)" in str(A.localization(A.gen() + A.base_ring().gen()))
    L = A.localization(A.gen())
    assert "localized at (xbar,)" in str(L) and loads(dumps(L)) is L
    with pytest.raises(ValueError, match="invertible"):
        A.localization(2)


@pytest.mark.parametrize("base", ["GF(5)", "QQ"])
def test_a_decorated_method_of_sages_keeps_its_answer(base):
    R = ring(base)
    x, y = R.gens()
    assert list(R.ideal(x**2, y).normal_basis()) == [x, 1] and list(R.ideal(x).normal_basis()) == []


def test_a_field_takes_the_fractions_of_its_polynomials():
    Q = evaluate(FIELDS[0])
    x, y = Q.cover_ring().gens()
    assert Q(x) == 2 / x and Q(x) + 1 / y == Q(x + y / 3) and Q(x) != 1 / x
    assert not Q.cover_ring().quotient(x * y).has_coerce_map_from((1 / x).parent())


@needs("sage.rings.universal_cyclotomic_field")
def test_no_cyclotomic_field_of_high_degree_is_entered_in_passing():
    R = ring("UniversalCyclotomicField()")
    (x, y), E = R.gens(), R.base_ring().gen
    for c in (1009 * E(3), 1000003, E(5005)):
        Q = R.quotient([x**2 - c, y])
        assert (Q**2).rank() == 2 and list(matrix(Q, 2, 2, [1, 2, 3, 4]).charpoly()) == [-2, -5, 1]
        assert Q.ideal(Q.gen()) == Q.ideal(Q.gen())
        with pytest.raises(NotImplementedError):
            Q.is_field()
    assert [R.quotient([x - E(503), f]).is_field() for f in (y, 0, x, y**2, y**2 - 2)] == [True, *[False] * 4]
    assert R.quotient([x - E(503) * y, y**3 - 2]).is_field()
    if PASSAGEMATH:
        L = evaluate("LaurentPolynomialRing(C, 'u,v')", C=R.base_ring())
        assert L.quotient([L.gen(0) - E(503), L.gen(1) - 1]).is_field()


@needs("sage.rings.universal_cyclotomic_field")
def test_a_matrix_over_a_curve_with_a_root_of_unity():
    R = ring("UniversalCyclotomicField()")
    x, y = R.gens()
    Q = R.quotient(y**2 - x**3 - R.base_ring().gen(5))
    M = matrix(Q, [[1, y], [0, 1]])
    assert Q.is_integral_domain() and M * ~M == 1


def test_another_thread_builds_what_sage_alone_does():
    z = evaluate("ZZ['u'].quotient(ZZ['u']([2, 0, 1]))['z']").gen()
    with ThreadPoolExecutor(1) as pool, catch_warnings():
        simplefilter("ignore")
        assert pool.submit(z.parent().quotient, 2 * z - 1).result().cover_ring() is z.parent()


def test_sages_name_of_an_argument_stays():
    u = QQ["u"].gen()
    assert u.parent().ideal(u).__contains__(x=u) and not u.parent().ideal(u).__contains__(x=1)


@needs("sage.rings.qqbar")
def test_a_gaussian_rational_prints_as_sage_prints_it():
    R = ring("QQbar")
    f = R.gen() - R.base_ring().gen() - QQ((1, 3))
    assert "1.0" not in str(f) + str(sk.short_reduced_groebner_basis(R.ideal(f)))
