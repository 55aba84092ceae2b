"""Small inputs whose primes are plain to see. The random ones are in tests/primes."""

import sys

import sage_krull as sk

import pytest

from support import QQ, ZZ, PolynomialRing, evaluate, ideal, needs, read, ring

SEMIPRIME = ZZ(2**300).next_probable_prime() * ZZ(3**190).next_probable_prime()
FUNCTIONS = [
    "minimal_associated_primes",
    "associated_primes",
    "primary_decomposition",
    "radical",
    "equidim",
    "is_prime",
    "is_maximal",
    "is_primary",
    "is_radical",
    "height",
]
flint = needs("flint")


def printed(ideals):
    return "; ".join(", ".join(map(str, I.gens())) for I in ideals)


def canonical(R, text):
    """The ideals of a text, as they must be printed, in any order."""
    return sorted(str(list(sk.short_reduced_groebner_basis(R.ideal(read(R, part))))) for part in text.split(";"))


def found(ideals):
    return sorted(str(list(I.gens())) for I in ideals)


@pytest.mark.parametrize(
    ("generators", "expected"),
    [
        ("x^2 + 1, y^2 + 1", "y^2 + 1, x - y; y^2 + 1, x + y"),
        ("4294967311, x^2 - 1", "x + 1, 4294967311; x + 4294967310, 4294967311"),
        ("1000003*1000033*x, y", "x, y; y, 1000003; y, 1000033"),
        ("2*x, 2*y", "2; x, y"),
        ("2*x - 1, 3*y - 1, 5*x*y^2 - 5*y", "x + 2, y + 3, 5"),
        ("x^2, 2*x", "x"),
        ("0", "0"),
        ("2*x - 1, 4", ""),
    ],
)
def test_minimal_primes_over_the_integers(generators, expected):
    assert printed(sk.minimal_associated_primes(ideal(ZZ, generators))) == expected


@pytest.mark.parametrize(
    ("base", "generators", "expected"),
    [
        # Each variable has an irreducible minimal polynomial, and only a combination shows the truth.
        ("QQ", "x^2 - 2, y^2 - 3, z^2 - 6", "x^2 - 2, y^2 - 3, z - x*y; x^2 - 2, y^2 - 3, z + x*y"),
        ("QQ", "x^2 - 2, y^2 - 3, z^2 - 5", "x^2 - 2, y^2 - 3, z^2 - 5"),
        ("GF(2)", "x^2 + x + 1, y^3 + y + 1, z^5 + z^2 + 1", "x^2 + x + 1, y^3 + y + 1, z^5 + z^2 + 1"),
        ("GF(4, 'a')", "x^2 + x + 1", "x + a; x + a + 1"),
        ("QuadraticField(2, 'a')", "x^2 - 2*y^2", "x - a*y; x + a*y"),
        # Imperfect fields: no primitive element; hidden nilpotents; separable and inseparable at once.
        ("Frac(GF(2)['s,t'])", "x^2 - s, y^2 - t", "x^2 - s, y^2 - t"),
        ("Frac(GF(2)['s,t'])", "x^2 - s, y^2 - t, z^2 - s*t", "x^2 - s, y^2 - t, z - x*y"),
        ("Frac(GF(3)['t'])", "x^3 - t, y^9 - t", "x - y^3, y^9 - t"),
        ("Frac(GF(3)['t'])", "x^6 - t, y^2 - t", "x^3 - y, y^2 - t; x^3 + y, y^2 - t"),
        ("Frac(GF(3)['t'])", "x^6 - t, y^6 - t", "x - y, y^6 - t; x + y, y^6 - t"),
        (
            "GF(2)['s,t']",
            "x^4 + x^2 + s, y^2 + t, z^2 + z + s",
            "x^2 + z, y^2 + t, z^2 + z + s; x^2 + z + 1, y^2 + t, z^2 + z + s",
        ),
        ("Frac(QQ['t'])", "t*x^2 - t^3*y^2, (t + 1)*z", "x - t*y, z; x + t*y, z"),
        pytest.param("GF(2^89 - 1)", "x^4 - y^2", "x^2 - y; x^2 + y", marks=flint),
        pytest.param("ZZ", "2^61 - 1, x^2 - y^2*z^2", "2^61 - 1, x - y*z; 2^61 - 1, x + y*z", marks=flint),
        pytest.param("GF(2^61 - 1)['t']", "x^2 - t, y^2 - t^3", "x^2 - t, y - t*x; x^2 - t, y + t*x", marks=flint),
        # The twisted cubic and a line; a basis without any reducible element.
        ("QQ", "x*z - y^2, x^3 - y*z", "x, y; x*z - y^2, x^3 - y*z, x^2*y - z^2"),
        # Pure powers lead, but the basis is no tower; a tower with nilpotents, where the norm has a square.
        ("QQ['t']", "x^2 - t*y, y^2 - t*x", "x, y; x - t, y - t; x + y + t, y^2 + t*y + t^2"),
        ("QQ['t']", "x^2 - t, y^2 - 2*x*y + t", "x - y, y^2 - t"),
        # A component whose height is the number of generators, beside a larger one.
        ("QQ", "x*y, x*z + y*(y - 1)", "x, y; y, z; x, y - 1"),
        ("QQ", "x*(y^2 - 2), x*(z^2 - 3)", "x; y^2 - 2, z^2 - 3"),
        ("QQ", "x^40000*y - y*z", "y; x^40000 - z"),
        ("Zmod(12)", "x^2 + 1", "2, x + 1; 3, x^2 + 1"),
        ("QuadraticField(-5, 'a').maximal_order()", "6", "2, a + 1; 3, a + 1; 3, a - 1"),
        ("ZZ.localization(6)", "30*x", "5; x"),
        ("LaurentPolynomialRing(QQ, 't')", "t*(t - 1)*x", "t - 1; x"),
    ],
)
def test_minimal_primes(base, generators, expected):
    I = ideal(base, generators, "x,y,z")
    primes = sk.minimal_associated_primes(I)
    assert found(primes) == canonical(I.ring(), expected)
    assert all(map(sk.is_prime, primes))
    assert sk.is_prime(I) is (generators == expected)


@pytest.mark.parametrize(
    ("base", "generators", "primes", "components"),
    [
        ("ZZ", "8*x", "x; 2", "x; 8"),
        ("QQ", "x^2, x*y", "x; x, y", "x; x^2, x*y, y^2"),
        ("ZZ", "x^2, 2^37*x", "x; x, 2", None),
        ("ZZ", "12, x^2", "x, 2; x, 3", "x^2, 4; x^2, 3"),
        ("ZZ", "x^2, x*(2*y - 1)", "x; x, 2*y - 1", "x; x^2, 2*x*y - x, 4*y^2 - 4*y + 1"),
        ("ZZ", "4, 2*x", "2; x, 2", "2; x^2, 2*x, 4"),
        ("Frac(QQ['t'])", "x^2, x*y - t*x", "x; x, y + (-t)", None),
        ("ZZ", "1", "", ""),
    ],
)
def test_primary_decomposition(base, generators, primes, components):
    I = ideal(base, generators)
    assert len(sk.primary_decomposition(I)) == len(sk.associated_primes(I))
    assert found(sk.associated_primes(I)) == (canonical(I.ring(), primes) if primes else [])
    assert components is None or printed(sk.primary_decomposition(I)) == components


@pytest.mark.parametrize("k", range(1, 12))
def test_an_embedded_component_takes_the_least_power(k):
    # (x) ∩ (I + (x, y)^n) holds x*y^(n - 1), so it is I from n = k + 1 on.
    I = ideal(QQ, f"x^2, x*y^{k}")
    assert found(sk.primary_decomposition(I)) == canonical(I.ring(), f"x; x^2, x*y^{k}, y^{k + 1}")


@pytest.mark.parametrize(
    ("base", "generators", "true", "height", "radical", "equidim"),
    [
        ("ZZ", "7, x^2 + 1, y", "prime maximal primary radical", 3, "x^2 + 1, y, 7", "x^2 + 1, y, 7"),
        ("ZZ", "2, x^3 + x^2 + x + 1", "primary", 2, "x + 1, 2", "x^3 + x^2 + x + 1, 2"),
        ("ZZ", "2*x - 1, y", "prime primary radical", 2, "2*x - 1, y", "2*x - 1, y"),
        ("ZZ", "2*x, 2*y", "radical", 1, "2*x, 2*y", "2"),
        ("ZZ", "4*x^2, 4*x*y, 8*x", "", 1, "2*x", "4*x"),
        ("ZZ", "9, 3*x*y, 3*x^2", "", 1, "3", "3"),
        ("ZZ", "0", "prime primary radical", 0, "0", "0"),
        ("ZZ", "1", "radical", evaluate("Infinity"), "1", "1"),
        ("QQ", "x^2, x*y", "", 1, "x", "x"),
        ("Zmod(4)", "0", "primary", 0, "2", "0"),
        ("Frac(QQ['t'])", "x^2*t, x*y", "", 1, "x", "x"),
        # The plane s = 0 and the line t = u = 0: heights are taken in the component that a prime lies on.
        ("QQ['s,t,u'].quotient(['s*t', 's*u'], names='s,t,u')", "s - 1", "prime primary radical", 1, None, None),
    ],
)
def test_the_other_questions(base, generators, true, height, radical, equidim):
    I = ideal(base, generators)
    assert [name for name in ("prime", "maximal", "primary", "radical") if getattr(sk, f"is_{name}")(I)] == true.split()
    assert sk.height(I) == height
    assert radical is None or printed([sk.radical(I), sk.equidim(I)]) == f"{radical}; {equidim}"


def test_no_integer_is_factored_without_need():
    N = SEMIPRIME
    for generators, is_prime in (
        (f"{N}*x - 1", True),
        (f"{N}*x", False),
        (f"{N}, x, y", False),
        (f"{N}*x, x^2", False),
    ):
        I = ideal(ZZ, generators)
        assert (sk.is_prime(I), sk.is_primary(I), sk.is_maximal(I)) == (is_prime, is_prime, False)
    assert printed(sk.minimal_associated_primes(ideal(ZZ, f"{N}*x, x^2"))) == "x"
    assert printed(sk.minimal_associated_primes(ideal(ZZ, f"{3 * N}*x, x^2, 3*y"))) == "x, y; x, 3"
    assert printed(sk.associated_primes(ideal(ZZ, f"{N}*x - 1, y^2, x*y"))) == f"{N}*x - 1, y"
    assert sk.height(ideal(ZZ, f"{N}*x, {N}*y")) == 1


def test_univariate_rings():
    u = PolynomialRing(ZZ, "u").gen()
    assert printed(sk.primary_decomposition(u.parent().ideal(12 * u**2))) == "u^2; 4; 3"
    assert sk.is_maximal(u.parent().ideal(7, u**2 + 1)) and not sk.is_prime(u.parent().ideal(2, u**3 + u**2 + u + 1))
    Q = u.parent().quotient(u**2 + 1, "i")
    assert printed(sk.minimal_associated_primes(Q.ideal(5))) == "i + 2, 5; i + 3, 5"
    v = PolynomialRing(QQ, "v").gen()
    assert printed(sk.primary_decomposition(v.parent().ideal(v**3 - v**2))) == "v^2; v - 1"


def test_ideals_of_a_quotient_stay_there():
    R = ring(ZZ)
    Q = R.quotient(read(R, "x*y, x^2"), "a,b")
    primes = sk.associated_primes(Q.ideal(0))
    assert printed(primes) == "a; a, b" and all(P.ring() is Q for P in primes)
    assert [sk.height(P) for P in primes] == [0, 1]
    assert sk.radical(Q).ring() is R and sk.height(Q) == 1


@needs("sage.rings.qqbar")
@pytest.mark.parametrize(
    ("base", "generators", "count"),
    [
        ("QQbar", "x^2 + y^2", 2),
        ("AA", "x^2 + y^2", 1),
        ("QQbar", "x^2 + y^2 + 1", 1),
        ("QQbar", "x^2 - 2*(101*103*107*y)^2", 2),  # the primes modulo which factors are counted
        ("QQbar", "(101*103*107*x*y)^2 - 2", 2),
        ("QQbar", "x^5 - x - 1, y", 5),
        ("AA", "x^5 - x - 1, y", 3),
        ("QQbar", "x^3 - 2*y^3", 3),
        ("AA", "x^3 - 2*y^3", 2),
        ("QQbar", "(x^2 - y^3)^2 - 2*y^2", 2),
        ("QQbar", "(x^2 + y^2)^2 + 1", 2),  # no point has a smaller field than QQ(i)
        ("QQbar", "x^2 - QQbar(2).sqrt()*y^2", 2),
        ("QQbar", "x^2 - QQbar(2).sqrt()*y^3", 1),
        ("AA", "x^2 + AA(2).sqrt()*y^2", 1),  # its conjugate splits
        ("AA", "x^2 - AA(2).sqrt()*y^2", 2),
        ("QQbar['t']", "x^2 - t, y^2 - 2*t", 2),
        ("Frac(QQbar['t'])", "x^2 - 2*t^2", 2),
        ("Frac(QQbar['t'])", "x^2 - t", 1),
        ("GF(3).algebraic_closure()", "x^2 + y^2", 2),
        ("GF(2).algebraic_closure()", "(x^2 + y^3)^2 + (x^2 + y^3) + 1", 2),
        ("GF(2).algebraic_closure()", "x^3 + y^3 + 1", 1),
    ],
)
def test_primes_split_over_the_whole_field(base, generators, count):
    I = ideal(base, generators)
    primes = sk.minimal_associated_primes(I)
    assert len(primes) == len(set(found(primes))) == count
    assert sk.is_prime(I) is sk.is_primary(I) is (count == 1) and sk.is_radical(I)
    for P in primes:
        assert sk.is_prime(P) and sk.krull_dimension(P) == sk.krull_dimension(I)
        assert not any(sk.normal_form(P, f) for f in I.gens())


@needs("sage.rings.qqbar")
@pytest.mark.parametrize("base", ["{}", "{}['t']", "Frac({}['t'])", "LaurentPolynomialRing({}, 't')", "quotient"])
def test_the_print_does_not_show_the_field_of_the_generators(base):
    C = evaluate("GF(2).algebraic_closure()")
    A = C["t"].quotient(C["t"].gen() ** 2) if base == "quotient" else evaluate(base.format("GF(2).algebraic_closure()"))
    R = PolynomialRing(A, "x,y")
    f = R.gen() ** 3 + R.gen() + 1
    first, second = (sk.minimal_associated_primes(R.ideal(A(c) * f)) for c in (1, C.gen(2)))
    assert len(first) == 3 and printed(first) == printed(second)


@needs("sage.rings.qqbar")
def test_components_and_chains_over_the_algebraic_numbers():
    I = ideal("QQbar", "y^2, y*(x^2 + 1)")
    x, y = I.ring().gens()
    i = evaluate("QQbar.gen()")
    assert [list(P.gens()) for P in sk.associated_primes(I)] == [[y], [x + i, y], [x - i, y]]
    for Q, P in zip(sk.primary_decomposition(I), sk.associated_primes(I)):
        assert sk.is_primary(Q) and sk.radical(Q).gens() == P.gens()
    d, chain = sk.krull_dimension(ideal("QQbar", "x^2 + y^2 + 1"), certificate=True)
    assert d == 1 and sk.is_maximal(chain[1])


@pytest.mark.parametrize(
    "base",
    [
        "GF(2)['s,t,u,v'].quotient(['s^2 - u', 't^2 - v'])",
        "GF(3)['s,t,u,v'].quotient(['s^3 - u*v^3 - u^2', 't^9 - v^2*u^3 - v^4'])",
        pytest.param("GF(2^61 - 1)['s,t'].quotient('s^2 - t^3')", marks=flint),
        pytest.param("GF(2^61 - 1)['s,t'].quotient('s^2 - t^3 - t')", marks=flint),
        pytest.param("QQbar['s,t,u'].quotient(['s^2 - u', 't^2 - u - 1'])", marks=needs("sage.rings.qqbar")),
    ],
)
def test_domains_are_recognized(base):
    R = ring(base)
    assert sk.combinatorial_dimension(R.ideal(R.gen(0) ** 2)) == 1


@pytest.mark.parametrize(
    "base",
    [
        "GF(2)['s,t,u'].quotient(['s^2 - u^3 - u', 't^2 - u^3 - u - 1'])",
        pytest.param("GF(2^61 - 1)['s,t'].quotient('s^2 - t^4')", marks=flint),
        pytest.param("QQbar['s,t,u'].quotient(['s^2 - u', 't^2 - 2*u'])", marks=needs("sage.rings.qqbar")),
    ],
)
def test_other_rings_are_not_taken_for_domains(base):
    R = ring(base)
    with pytest.raises(ValueError, match="integral domain"):
        sk.combinatorial_dimension(R.ideal(R.gen(0) ** 2))


def test_flint_is_asked_for_only_when_it_is_needed(monkeypatch):
    monkeypatch.setitem(sys.modules, "flint", None)
    assert len(sk.minimal_associated_primes(ideal("GF(2^107 - 1)", "x^2 - 1, x*y - 1"))) == 2
    with pytest.raises(ImportError, match="python-flint"):
        sk.is_prime(ideal("GF(2^107 - 1)", "x^2 - y^5 - y"))


@pytest.mark.parametrize("name", FUNCTIONS)
def test_refusals(name):
    with pytest.raises(NotImplementedError, match="finitely generated over ZZ or a field"):
        getattr(sk, name)(ideal("PowerSeriesRing(QQ, 't')", "x"))
    with pytest.raises(TypeError):
        getattr(sk, name)(ZZ.ideal(2))


@needs("sage.rings.padics.factory")
def test_over_the_p_adics_the_refusal_points_to_local_dimension():
    for question in (sk.radical, lambda I: sk.krull_dimension(I, certificate=True), lambda I: sk.local_dimension(I, 5)):
        with pytest.raises(NotImplementedError, match="over ZZ and ask for local_dimension"):
            question(ideal("Zp(5)", "x"))


def test_a_changed_list_changes_no_later_answer():
    I = ideal(ZZ, "2*x")
    sk.minimal_associated_primes(I).clear()
    assert printed(sk.minimal_associated_primes(I)) == "x; 2"
