"""Over QQbar and its kin, no answer shows the subfield in which the input was written."""

import sage_krull as sk

import pytest

from support import QQ, evaluate, needs, ring

QQBAR = needs("sage.rings.qqbar")
CYCLOTOMIC = needs("sage.rings.universal_cyclotomic_field")
QUESTIONS = (
    *(sk.fiber_strata, sk.nonflat_locus, sk.nonfree_locus, sk.short_reduced_groebner_basis, sk.torsion_ideal),
    *(sk.module_representation, sk.radical, lambda I: sk.leading_coefficient_ideal(I, I.ring().gen() ** 2)),
)


@QQBAR
@pytest.mark.parametrize(
    "base",
    [
        "QQbar['t']",
        "QQbar['s,t']",
        "LaurentPolynomialRing(QQbar, 't')",
        "(lambda B: B.quotient(B.gen(0) * B.gen(1) - 1))(QQbar['s,t'])",
    ],
)
def test_a_unit_does_not_show_in_the_print(base):
    QQbar, A = evaluate("QQbar"), evaluate(base)
    R, t = ring(A), A.gens()[-1]

    def prints(unit):
        root = A(QQbar(2).sqrt())
        I = R.ideal(A(unit) * (t**2 + 1) * (t - root) * R.gen() * (R.gen() - root))
        return [str(question(I)) for question in QUESTIONS]

    plain = prints(1)
    assert prints(QQbar(-1).sqrt()) == plain
    assert "?e-" not in str(plain)


@QQBAR
def test_rational_coefficients_stay_fractions():
    A = evaluate("QQbar['t']")
    I = ring(A).ideal(evaluate("QQbar(-1).sqrt()") * (3 * A.gen() - 1) * ring(A).gen())
    assert str(I.nonflat_locus().gens()) == "(t - 1/3,)"


@QQBAR
def test_points_of_a_curve_have_one_order():
    QQbar = evaluate("QQbar")
    s, t = QQbar["s,t"].gens()
    A = s.parent().quotient(s * t - 1)
    f = A((t**2 + 1) * (t**2 - 2) * (t - 3)) * ring(A).gen()
    prints = {str(sk.torsion_primes([A(QQbar(n).sqrt()) * f])) for n in (1, -1, 2)}
    assert len(prints) == 1


@CYCLOTOMIC
@pytest.mark.parametrize(
    ("coefficients", "degrees"),
    [
        ("1, 1, 1", [1, 1]),
        ("-E(4), 0, 1", [1, 1]),  # the roots are E(8) and its negative
        ("-1 - E(4), 0, 1", [2]),  # the norm 2 is no square in QQ(i), so the field of a root is not Galois over QQ
        ("-2, 0, 0, 1", [3]),  # the field of a root has no subfield, and is not Galois
        ("-2/81, 0, 0, 0, 1", [2, 2]),  # the square root of 2 is cyclotomic, and the fourth root is not
        ("1, -3, 0, 1", [1, 1, 1]),  # the roots are E(9)^k + E(9)^-k
    ],
)
def test_factors_over_the_universal_cyclotomic_field(coefficients, degrees):
    C = evaluate("UniversalCyclotomicField()")
    A = C["t"]
    f = A(evaluate(f"[{coefficients}]", E=C.gen))
    for unit in (QQ(1), C.gen(4)):
        primes = sk.torsion_primes([unit * f * ring(A).gen()])
        assert [p.degree() for p in primes] == degrees and A.prod(primes) == f
        assert sk.is_prime([unit * f]) == (len(degrees) == 1)


@CYCLOTOMIC
def test_a_cyclotomic_unit_does_not_change_primality():
    C = evaluate("UniversalCyclotomicField()")
    x, y = ring(C).gens()
    assert not sk.is_prime(C.gen(4) * (x**2 + x * y + y**2))
    assert sk.is_prime(x**3 - 2 * y**3)


@CYCLOTOMIC
def test_primes_over_rational_functions_with_cyclotomic_constants():
    C = evaluate("UniversalCyclotomicField()")
    A = C["u"].fraction_field()["t"]
    t, u, x = A.gen(), A(C["u"].gen()), ring(A).gen()
    assert sk.torsion_primes([(t**2 - u) * x]) == [t**2 - u]
    primes = sk.torsion_primes([(t**2 - C.gen(4) * u**2) * x])
    assert len(primes) == 2 and t - C.gen(8) * u in primes and t + C.gen(8) * u in primes
