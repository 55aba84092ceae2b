import pickle
from random import Random

import sage_krull as sk

import pytest

from support import SAGE_9, ZZ, PolynomialRing, evaluate, has, ideal, needs, ring
from support.questions import answers
from support.samples import BASES, Sample


def test_a_ring_given_in_two_ways():
    ways = [base for base in BASES if base.relations == ({(2,): 1, (0,): 5},)]
    assert len(ways) == 2
    for seed in range(30):
        found = []
        for base in ways:
            sample = Sample(base, Random(seed), variables=(2,), degree=2)
            I, (x, y) = sample.ideal(), sample.R.gens()
            ideals = [I.leading_coefficient_ideal(m).gens() for m in (1, x, y, x * y, x**3 * y**3)]
            # An ideal is compared as the lattice that it spans.
            spanning = [[g * b for g in generators for b in (1, *sample.images)] for generators in ideals]
            lattices = [(ZZ**2).span([[ZZ(g[0]), ZZ(g[1])] for g in elements]) for elements in spanning]
            dimensions = I.krull_dimension(), I.combinatorial_dimension(), sorted(I.fiber_dimensions().values())
            found.append((dimensions, I.has_free_representation(), I.affine_hilbert_series(), lattices))
        assert found[0] == found[1]


@pytest.mark.parametrize(
    ("base", "dimension"),
    [
        ("GF(2^61 - 1)['s,t']", 2),
        ("QQbar['t']", 1),
        ("AA", 0),
        ("Frac(QuadraticField(2, 'a')['u'])['t']", 1),
        ("Frac(GF(4, 'a')['u,v'])", 0),
        ("QuadraticField(-5, 'a').maximal_order()['s']['t']", 3),
        ("Zmod(2^70)['t']", 1),
        ("LaurentPolynomialRing(ZZ, 's,t')", 3),
        ("ZZ['t'].localization(ZZ['t'].gen())", 2),
        ("ZZ.localization(6)['t']", 2),
        ("ZZ['s,t'].quotient(['s*t', '2*s'], names='s,t')['u']", 3),
        ("QQ['x']['x']['x']", 3),
        ("ZZ['s,t'].quotient(['5', 's^2 - t^3'], names='s,t')", 1),
        ("Frac(QQ['s,t'].quotient('s^2 - t^3', names='s,t'))", 0),
        ("Frac(ZZ['u'])['t']", 1),
        ("(lambda K: K.extension(K['Y']([K.gen(), 0, 1]), 'w'))(FunctionField(QQ, 'u'))", 0),
    ],
)
def test_nested_rings(base, dimension):
    R = ring(base)
    A, (x, y) = R.base_ring(), R.gens()
    c = R({(0, 0): A.gen(0) + 2})
    I = R.ideal(x**2 + c * y, x**2 + (c + 1) * y - c)  # the same as (x^2 + c^2, y - c)
    assert {I.krull_dimension(algorithm) for algorithm in (None, "lex", "hilbert", "leading_terms")} == {dimension}
    assert I.short_reduced_groebner_basis() == [x**2 + c**2, y - c]
    assert (I.affine_hilbert_polynomial(), I.normal_form(x**2 * y)) == (2, -(c**3))


@pytest.mark.parametrize(
    ("base", "element"),
    [
        ("GF(5).algebraic_closure()", "A.gen(2) + A.gen(3)"),
        pytest.param("UniversalCyclotomicField()", "A.gen(5) + A.gen(3)", marks=needs("sage.all")),
        ("Frac(ZZ['u'])", "A.gen() / (2*A.gen() + 3)"),
    ],
)
def test_division_in_fields_that_singular_lacks(base, element):
    R = ring(base)
    c, (x, y) = evaluate(element, A=R.base_ring()), R.gens()
    assert R.ideal(c * x - 1, x * y - c).strong_groebner_basis() == [x - 1 / c, y - c**2]


def test_an_ideal_that_needs_two_generators():
    I = ideal("QuadraticField(-5, 'a').maximal_order()", "2*x, (1 + a)*x, 6*y, (7 + 7*a)*y")  # (1 + a) at y
    x, y = I.ring().gens()
    assert [g.lm() for g in I.short_reduced_groebner_basis()] == [x, x, y]


@pytest.mark.parametrize("base", ["Zp(5)", "Qp(5)", "PowerSeriesRing(ZZ, 't')", "RealField(53)"])
def test_inexact_rings_with_a_certain_basis(base):
    I = ideal(base, "x^2 - 5*y, 3*y^3 + 1" if "ZZ" not in base else "x^2 - 5*y, (1 + t)*y^3 + 1")
    below = {"Zp(5)": 1, "PowerSeriesRing(ZZ, 't')": 2}.get(base, 0)
    assert (sk.krull_dimension(I), I.has_free_representation(), I.affine_hilbert_polynomial()) == (below, True, 6)


@pytest.mark.parametrize(
    ("base", "generators"),
    [
        ("Zp(5)", "5*x - 1, y"),  # a field, where the formula for finitely generated rings gives 1
        ("PowerSeriesRing(QQ, 't')", "t*x - 1, y"),
        ("Zp(5, 3)", "x + y, x + 126*y"),  # equal only to this precision
        ("PowerSeriesRing(QQ, 't')", "x + y*(1 + t.lc().add_bigoh(3)), x + y*(1 + t.lc().add_bigoh(3))"),
        ("RealField(53)", "x + y/3, 3*x + y"),
    ],
)
def test_inexact_rings_refuse_what_is_not_certain(base, generators):
    for function in (sk.krull_dimension, sk.combinatorial_dimension, sk.affine_hilbert_series):
        with pytest.raises(NotImplementedError, match="only a monic Gröbner basis is certain"):
            function(ideal(base, generators))


def test_base_dimension(monkeypatch):
    A = evaluate("Zp(7)")

    def unknown(self):
        raise NotImplementedError

    monkeypatch.setattr(type(A), "krull_dimension", unknown)
    I = ideal(A, "x^2 + 7")
    with pytest.raises(NotImplementedError, match="give it as base_dimension"):
        I.krull_dimension()
    assert I.krull_dimension(base_dimension=1) == 2


@pytest.mark.parametrize(
    "base",
    [
        "Qp(5).over(QQ)",
        "Qp(5).over(QQ)['t']",
        "FunctionField(Qp(5), 't')",
        "Frac(Qp(5)['t'])",
        "Qp(5)['t'].quotient(Qp(5)['t']([-2, 0, 1]))",
    ],
)
def test_rings_that_only_claim_to_be_exact(base):
    R = ring(base)
    x, y = R.gens()
    c = R.base_ring()(evaluate("Qp(5)")(1 + 5**25))
    with pytest.raises(NotImplementedError, match="only a monic Gröbner basis is certain"):
        sk.krull_dimension([x - c, x - 1])
    assert sk.has_free_representation([x - c, y - 1])


@pytest.mark.skipif(SAGE_9 or not has("sage.rings.lazy_series_ring"), reason="no polynomials over lazy series")
def test_lazy_series_that_agree_for_long():
    A = evaluate("LazyLaurentSeriesRing(QQ, 't')")
    x, y = PolynomialRing(A, "x,y", implementation="generic").gens()
    c = A(lambda n: int(n in (0, 1000)), valuation=0)
    with pytest.raises(NotImplementedError, match="only a monic Gröbner basis is certain"):
        sk.krull_dimension([x - c, x - 1])
    assert sk.krull_dimension([x - c, y - 1]) == 0


def test_a_wrapper_around_an_exact_ring():
    A = evaluate("QQ['t'].over(QQ)")
    x, y = ring(A).gens()
    t = A(evaluate("QQ['t'].gen()"))
    assert (sk.krull_dimension([t * x - 1, y]), sk.normal_form(t * x - 1, t**2 * x)) == (1, t)


@pytest.mark.parametrize(("series", "dimension"), [("QQ[['s', 't']]", 2), ("ZZ[['s']]", 2)])
def test_a_quotient_over_power_series(series, dimension):
    U = evaluate(series)["u"]
    R = ring(U.quotient(U.gen() ** 2))
    x, y = R.gens()
    found = answers(lambda: R.ideal([x**2 + y, y**2]))  # which lets only refusals pass
    assert (found["krull_dimension"], found["has_free_representation"]) == (dimension, True)
    assert found["combinatorial_dimension"] in (ValueError, NotImplementedError)


def test_a_unit_among_series_in_several_variables():
    assert ideal("QQ[['s', 't']]", "(1 + s)*x - t, y").krull_dimension() == 2


@pytest.mark.parametrize(
    "base",
    [
        "ZZ.residue_field(ZZ.ideal(7))",
        "QuadraticField(-1, 'i').ideal(3).residue_field()",
        "GF(5)['t'].ideal(GF(5)['t']([2, 0, 1])).residue_field()",
    ],
)
def test_residue_fields(base):
    R = ring(base)
    x, y = R.gens()
    found = answers(lambda: R.ideal([x**2 + y, y**3]))
    assert (found["nonfree_locus"], found["leading_coefficient_ideal"], found["krull_dimension"]) == ((1,), (1,), 0)
    assert ZZ(1) not in sk.leading_coefficient_ideal(x, y)


RELATIVE = "NumberField([polygen(QQ)^2 - 2, polygen(QQ)^2 - 3], 'a,b')"


@pytest.mark.parametrize(
    "base",
    [
        f"{RELATIVE}.maximal_order()",
        "QuadraticField(-5, 'a').maximal_order()",
        "EquationOrder(polygen(ZZ)^2 + 3, 'a')",
        "ZZ.localization(6)",
        "ZZ['t'].localization(ZZ['t'].gen())",
        "LaurentPolynomialRing(ZZ, 't')",
        "LaurentPolynomialRing(ZZ, 's,t')",
        "Zmod(100)",
        "ZZ['t']",
        "ZZ['s']['t']",
        "ZZ['t'].quotient(ZZ['t'].gen()^2)",
    ],
)
def test_membership_in_the_ideals_that_we_return(base):
    R = ring(base)
    A, (x, y) = R.base_ring(), R.gens()
    I = R.ideal([5 * x, x * y])
    ideals = [I.leading_coefficient_ideal(m) for m in (y, x, x * y)]
    indexed = [I.module_representation()[m] for m in (y, x, x * y)]
    for zero, five, unit in (ideals, indexed, pickle.loads(pickle.dumps(ideals))):
        assert [[A(n) in J for n in (0, 10, 1)] for J in (zero, five, unit)] == [[1, 0, 0], [1, 1, 0], [1, 1, 1]]
        assert (1 in unit, 1 in five) == (True, False)


@pytest.mark.parametrize("base", ["QuadraticField(2, 'a')", RELATIVE])
def test_the_unit_ideal_of_a_number_field_holds_fractions(base):
    K = evaluate(base)
    unit = ideal(K, "x").nonfree_locus()
    assert K.gen() / 3 in unit
    assert (unit, repr(unit)) == (K.ideal(1), repr(K.ideal(1)))
    assert K.gen() / 3 not in K.ideal(1)  # Sage's own stays a fractional ideal


def test_a_long_laurent_coefficient():
    A = evaluate("LaurentPolynomialRing(QQ, 't')")
    c = A({e: e for e in range(-1000, 1000)})
    x, y = ring(A).gens()
    assert sk.short_reduced_groebner_basis([x - c * y]) == [x - c * y]


@pytest.mark.parametrize(
    "base",
    [
        "LaurentSeriesRing(QQ, 't')",
        "RLF",
        "ZZ['s']['t']",
        pytest.param("BooleanPolynomialRing(2, 'a')", marks=needs("sage.rings.polynomial.pbori.pbori")),
    ],
)
def test_membership_in_the_trivial_ideals(base):
    R = ring(base)
    A, (x, y) = R.base_ring(), R.gens()
    zero, unit = (sk.leading_coefficient_ideal(x**2 + y, m) for m in (y, x**2))
    assert [a in J for J in (zero, unit) for a in (A.zero(), A.one())] == [True, False, True, True]


@needs("sage.rings.puiseux_series_ring")
def test_an_unknown_term_of_a_puiseux_series_is_not_zero():
    A = evaluate("PuiseuxSeriesRing(QQ, 't')")
    x = A["x"].gen()
    assert sk.krull_dimension([A.gen() * x + 1]) == 0
    with pytest.raises(NotImplementedError):
        sk.krull_dimension([x.parent()([A(0).add_bigoh(2), 1]), x])
