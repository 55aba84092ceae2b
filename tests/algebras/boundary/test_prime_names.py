"""Numbers that resist factoring."""

import warnings

import sage_krull as sk

import pytest

from support import ZZ, ideal

P, Q, L, M = (ZZ(2) ** e - 1 for e in (89, 107, 127, 521))  # Mersenne primes


@pytest.mark.parametrize("second", ["y", "(y^2 + y)", "(y + x)"])
def test_unfactored_numbers_are_coprime_and_no_powers(second):
    I = ideal(ZZ, f"{12 * 999983 * (P * Q) ** 2 * (L * M) ** 3}*(x^2 + x), {5 * L * M}*{second}")
    assert list(I.fiber_dimensions(factor=False).items()) == [
        (0, 0),
        *((p, 1) for p in (2, 3, 5, 999983, P * Q)),
        (L * M, 2),
    ]
    assert I.torsion_primes(factor=False) == [2, 3, 5, 999983, P * Q, L * M]


def test_unfactored_numbers_do_not_depend_on_earlier_questions():
    def fresh():
        return ideal(ZZ, f"{P * Q * L}*({P}*x + y^2), {P * Q * L}*y^3", order="lex")

    I = fresh()
    I.strong_groebner_basis()
    assert I.torsion_primes(factor=False) == fresh().torsion_primes(factor=False)
    assert I.fiber_dimensions(factor=False) == fresh().fiber_dimensions(factor=False)


@pytest.mark.parametrize("question", ["fiber_dimensions", "torsion_primes"])
def test_one_warning_comes_before_a_long_composite(question):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        with pytest.raises(UserWarning, match=r"196 digits.*so far: 2, 7\); factor=False"):
            getattr(ideal(ZZ, f"{14 * L * M}*x"), question)()
        assert M in getattr(ideal(ZZ, f"{6 * M**2}*x"), question)()  # a long prime is no reason
    with pytest.warns(UserWarning) as caught:
        found = getattr(ideal(ZZ, f"{1000003 * M}*x, {1000033 * (2**607 - 1)}*y"), question)()
    assert [p for p in found if p] == [1000003, 1000033, M, 2**607 - 1]
    assert [w.filename for w in caught] == [__file__]


LONG = ZZ(10**66).next_prime()  # its product with a prime beyond trial division is hard in looks alone
FACTORING = {
    **{name: getattr(sk, name) for name in ("radical", "is_radical", "minimal_associated_primes", "equidim")},
    **{name: getattr(sk, name) for name in ("associated_primes", "primary_decomposition", "fiber_strata")},
    "height": lambda I: sk.height(I.ring().quotient([I.gen(0), I.gen(1) * I.ring().gen(1)]).ideal(I.gen(1))),
    "certificate": lambda I: sk.krull_dimension(I + I.ring().ideal(I.gen(0).lc()), certificate=True),
}


@pytest.mark.parametrize("name", FACTORING)
@pytest.mark.parametrize("base", ["ZZ", "ZZ['t']"])
def test_whatever_factors_warns_first_and_once(name, base):
    with warnings.catch_warnings(), pytest.raises(UserWarning, match="factoring a number of 340 digits"):
        warnings.simplefilter("error")
        FACTORING[name](ideal(base, f"{M * (2**607 - 1)}*x^2, {M * (2**607 - 1)}*x*y"))
    if base == "ZZ":
        with pytest.warns(UserWarning) as caught:
            FACTORING[name](ideal(base, f"{1000003 * LONG}*x^2, {1000003 * LONG}*x*y"))
        assert [w.filename for w in caught] == [__file__]


def test_two_hard_numbers_in_one_call_get_one_warning():
    I = ideal("ZZ['s,t']", f"{1000003 * LONG}*x - s, t*y - {1000033 * LONG}")
    with pytest.warns(UserWarning) as caught:
        I.fiber_strata("hilbert_polynomial")
    assert len(caught) == 1


def test_only_integers_stay_unfactored():
    with pytest.raises(ValueError, match="factor=False is for the coefficient ring ZZ"):
        ideal("QQ['t']", "t*x").fiber_dimensions(factor=False)
