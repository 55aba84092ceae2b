"""The stratifications are right at every point, as small as they can be, and depend on the ideal alone."""

import pickle
import warnings
from itertools import product

import sage_krull as sk
from sage_krull._algebras.families import descent
from sage_krull._groundwork.support import switches

import pytest

from support import GF, QQ, ZZ, evaluate, ideal
from support.families import SHORTCUTS, family

INVARIANTS = ("dimension", "hilbert_polynomial", "leading_monomials")
t = QQ["t"].gen()


def table(S):
    return [(", ".join(map(str, P.gens())) if hasattr(P, "gens") else str(P), value) for P, value in S.items()]


def by_sage(I, field, values):
    """The dimension, the affine Hilbert polynomial and the leading exponents of a fiber."""
    S = I.ring().change_ring(field)
    fiber = S.ideal([S({e: field(c.change_ring(field)(*values)) for e, c in f.dict().items()}) for f in I.gens()])
    leading = sorted((g.lm() for g in fiber.groebner_basis() if g), reverse=True)
    H = field["x,y,h"]
    closure = H.ideal([H(g).homogenize(H.gen(2)) for g in fiber.change_ring(field["x,y"]).groebner_basis() if g] or [0])
    polynomial = 0 if 1 in leading else (t + 1) * (t + 2) / 2 if not leading else closure.hilbert_polynomial()
    return fiber.dimension(), polynomial, [tuple(m.exponents()[0]) for m in leading]


def points(base):
    """Fields, with values of the parameters there."""
    if base == "ZZ['t']":
        return [(k, [k(a)]) for k in (QQ, GF(2), GF(3), GF(5)) for a in range(-1, min(4, k.cardinality() - 1))]
    k = evaluate(base).base_ring()
    found = [(k, list(map(k, p))) for p in product(range(-1, min(2, k.cardinality() - 1)), repeat=2)]
    if k is GF(2):  # points of degree 2 as well
        w = GF(4, "w").gen()
        found += [(w.parent(), p) for p in ([w, w], [w, w + 1], [0 * w, w], [w, w**0])]
    return found


@pytest.mark.parametrize("base", ["GF(2)['s,t']", "GF(3)['s,t']", "QQ['s,t']", "ZZ['t']"])
def test_values_are_those_of_sage(base):
    changes = 0
    for seed in range(14):
        I = family(base, seed, "lex" if seed % 2 else "degrevlex")
        strata = [I.fiber_strata(invariant) for invariant in INVARIANTS]
        for field, values in points(base):
            d, polynomial, monomials = (S(dict(zip(I.base_ring().gens(), values))) for S in strata)
            assert (d, polynomial, [tuple(m.exponents()[0]) for m in monomials]) == by_sage(I, field, values), seed
        changes += len(strata[0]) > 1
    assert changes >= 7


@pytest.mark.parametrize(
    "base", ["GF(3)['s,t']", "ZZ['t']", "QQ['s,t'].quotient('s*t^2', names='s,t')", "Zmod(12)['t']"]
)
def test_no_key_can_be_left_out_and_generators_do_not_matter(base):
    for seed in range(100, 110):
        I = family(base, seed)
        R, (x, y) = I.ring(), I.ring().gens()
        first, *others = I.gens()
        J = R.ideal([*(g + (x + R.base_ring().gen()) * first for g in others), y * sum(I.gens()), -first])
        for invariant in INVARIANTS:
            S = I.fiber_strata(invariant)
            with switches.disabled(*SHORTCUTS):
                other = J.fiber_strata(invariant)
            assert other == S and repr(S) == repr(other), seed
            primes = [R.ideal([R(a) for a in P.gens()] if P else [0]) for P in S]
            values = list(S.values())
            inside = [
                {i for i, P in enumerate(primes) if P is not Q and not any(map(Q.normal_form, P.gens()))}
                for Q in primes
            ]
            for value, below in zip(values, inside):  # without this key, its value would be missing or wrong
                assert {values[i] for i in below.difference(*(inside[j] for j in below))} != {value}
        assert I.krull_dimension("fibers") == J.krull_dimension("leading_terms")


def test_the_plane_over_the_cone():
    I = ideal("QQ['p,q,r'].quotient('q^2 - p*r', names='p,q,r')", "x^2 - p, x*y - q, y^2 - r")
    assert table(I.fiber_strata("hilbert_polynomial")) == [("0", 2), ("p, q, r", 3)]


def test_the_roots_of_a_quadratic_polynomial():
    S = ideal("ZZ['a,b,c']", "a*x^2 + b*x + c", "x").fiber_strata("hilbert_polynomial")
    assert table(S) == [("0", 2), ("a", 1), ("a, b", 0), ("a, b, c", t + 1)]


@pytest.mark.parametrize("ground", ["QQ", "ZZ"])
def test_two_linear_equations(ground):
    I = ideal(f"{ground}['a,b,c,d,e,f']", "a*x + b*y - e, c*x + d*y - f")
    A, S = I.base_ring(), I.fiber_strata()
    a, b, c, d, e, f = A.gens()
    assert {
        0: 0,
        A.ideal(a * d - b * c): -1,
        A.ideal(a * d - b * c, a * f - c * e, b * f - d * e): 1,
        A.ideal(a, b, c, d): -1,
        A.ideal(a, b, c, d, e, f): 2,
    } == S


def test_a_monic_basis_may_hide_a_change_of_degree():
    I = ideal("QQ['t']", "x - t*y^2", order="lex")
    assert table(I.fiber_strata("leading_monomials")) == [("0", (I.ring().gen(0),))]
    assert table(I.fiber_strata("hilbert_polynomial")) == [("0", 2 * t + 1), ("t", t + 1)]


@pytest.mark.parametrize(
    ("generators", "expected"),
    [
        ("s*x*y - 1", [("0", 1), ("s", -1)]),  # it shrinks, though no fiber is larger
        ("s*x^2 + t*x + 1, y", [("0", 0), ("s, t", -1)]),
        ("x - s*y, t*y - 1", [("0", 0), ("t", -1)]),  # one monic element is not enough
        ("s*x^2, t*x*y", [("0", 1), ("s, t", 2)]),  # either monomial will do
        ("s*x, s*y - 1", [("0", 0), ("s", -1)]),
        ("s, t*x", [("0", -1), ("s", 1), ("s, t", 2)]),
    ],
)
@pytest.mark.parametrize("order", ["lex", "degrevlex"])
def test_where_the_dimension_changes(generators, expected, order):
    I = ideal("QQ['s,t']", generators, order=order)
    I.has_free_representation()  # so that a basis in that order is at hand
    assert table(I.fiber_strata()) == expected


def test_the_descent_is_kept_and_stops_early(monkeypatch):
    calls, terms = [], descent._terms
    monkeypatch.setattr(descent, "_terms", lambda *arguments: calls.append(0) or terms(*arguments))
    I = ideal("QQ['s,t']", "x^2 + y, y^3, s*x*y + t*x")  # finite and never empty
    assert I.fiber_dimensions() == {0: 0} and len(calls) == 1
    assert len(I.fiber_strata("hilbert_polynomial")) > 1
    calls.clear()
    assert len(I.fiber_strata("leading_monomials")) > 1 and not I.is_flat() and not calls


@pytest.mark.parametrize(
    ("base", "generators", "expected"),
    [
        ("QQ", "x*y", [("0", 1)]),
        ("Zmod(1)", "x", []),
        ("Zmod(12)", "2*x, y", [("2", 1), ("3", 0)]),
        ("Zmod(4)['t']", "2*x + t*y", [("2", 1), ("t, 2", 2)]),
        ("ZZ['t']", "6*x - t", [("0", 1), ("2", -1), ("3", -1), ("t, 2", 2), ("t, 3", 2)]),
        ("QQ['s,t'].quotient('s*t', names='s,t')", "s*x", [("t", 1), ("s", 2), ("s, t", 2)]),
        ("LaurentPolynomialRing(QQ, 's,t')", "s*(t - 1)*x", [("0", 1), ("t - 1", 2)]),
    ],
)
def test_other_bases(base, generators, expected):
    I = ideal(base, generators)
    assert table(I.fiber_strata()) == table(I.fiber_dimensions()) == expected
    assert I.krull_dimension("fibers") == I.krull_dimension("leading_terms")


def test_primes_that_split_over_the_algebraic_numbers():
    I = ideal("QQbar['s,t']", "(s^2 - 2*t^2)*x, (t - 1)*y")
    (s, t), root, S = I.base_ring().gens(), evaluate("QQbar(2).sqrt()"), I.fiber_strata()
    lines = [[s - root * t], [s + root * t], [t - 1]]
    expected = [(P, 1) for P in lines] + [([s - r, t - 1], 2) for r in (root, -root)]
    assert len(S) == 6 and all(S[I.base_ring().ideal(P)] == d for P, d in expected)
    assert [S({s: a, t: b}) for a, b in ((root, 1), (2 * root, 2), (evaluate("QQbar(3).sqrt()"), 1), (1, 2))] == [
        2,
        1,
        1,
        0,
    ]
    assert pickle.loads(pickle.dumps(S)) == S
    other = I.ring().ideal([evaluate("QQbar(-3).sqrt()") * f for f in I.gens()]).fiber_strata()
    assert list(other.items()) == list(S.items())


def test_keys_do_not_depend_on_the_field_of_the_generators():
    I = ideal("QQbar['s,t'].quotient('s^4 - 4*t^4', names='s,t')", "(s - 1)*x, y")  # four lines, each with a point
    S, other = I.fiber_strata(), I.ring().ideal([evaluate("QQbar(5).sqrt()") * f for f in I.gens()]).fiber_strata()
    assert list(S.values()) == [0] * 4 + [1] * 4 and other == S
    assert repr(other) == repr(S) and "0.?e" not in repr(S)


def test_primes_over_the_real_algebraic_numbers():
    I = ideal("AA['s,t']", "(s^3 - 2)*x, t*x, y")
    (s, t), root, S = I.base_ring().gens(), evaluate("AA(2)^(1/3)"), I.fiber_strata()
    assert len(S) == 3 and S([s - root, t]) == S[I.base_ring().ideal(s**2 + root * s + root**2, t)] == 1
    assert len(ideal("QQbar['t'].quotient(QQbar['t']([-2, 0, 1]))", "x").fiber_strata()) == 2


@pytest.mark.parametrize("base", ["ZZ", "ZZ['t']"])
def test_a_long_number_at_which_nothing_changes_is_not_factored(base):
    I = ideal(base, f"{6 * (2**521 - 1) * (2**607 - 1)}*x + 10*y")
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert table(I.fiber_strata("hilbert_polynomial")) == [("0", t + 1), ("2", (t + 1) * (t + 2) / 2)]
    p = 2**127 - 1
    assert table(ideal(base, f"{p**2}*x^2 + y").fiber_strata("hilbert_polynomial")) == [
        ("0", 2 * t + 1),
        (str(p), t + 1),
    ]


@pytest.mark.parametrize("question", [sk.fiber_strata, sk.nonflat_locus])
@pytest.mark.parametrize("coefficient", ["1", "t"])
def test_a_warning_comes_before_a_long_content_is_factored(question, coefficient):
    with warnings.catch_warnings(), pytest.raises(UserWarning, match="factoring a number of 340 digits"):
        warnings.simplefilter("error")
        question(ideal("ZZ['t']", f"{(2**521 - 1) * (2**607 - 1)}*{coefficient}*x"))


@pytest.mark.parametrize("base", ["ZZ['t']", "Zmod(36)['t']"])
def test_a_descent_that_factors_nothing_gives_the_same(base, monkeypatch):
    def answers():
        questions = (sk.fiber_strata, sk.nonflat_locus, lambda I: I.krull_dimension("fibers"))
        return [repr(question(family(base, seed))) for seed in range(15) for question in questions]

    expected = answers()
    monkeypatch.setattr(descent, "resists", lambda N: any(next(iter(f.values())) > 1 for f in N.basis))
    assert answers() == expected


def test_an_unknown_invariant():
    for invariant in ("degree", None, ["dimension"]):
        with pytest.raises(ValueError, match="choose 'dimension', "):
            ideal(ZZ, "x").fiber_strata(invariant)
