from sage_krull._groundwork.support import switches

import pytest

from support import ZZ, PolynomialRing, ideal, read
from support.families import SHORTCUTS, family

CUSP = "QQ['s,t'].quotient('s^2 - t^3', names='s,t')"


@pytest.mark.parametrize(
    ("base", "generators", "flat"),
    [
        ("ZZ", "2*x - 1", True),  # a localization
        ("ZZ", "2*x + 3*y", True),
        ("ZZ", "2", False),
        ("ZZ", "2*x^2 - y, x*y", False),  # ZZ[x]/(2x^3)
        ("QQ['t']", "t*x, x*y", False),
        ("QQ['t']", "x*y - t", True),
        ("QQ['s,t']", "s*x - t", False),  # a blow-up
        ("QQ['s,t']", "s*x + t*y", False),  # the fiber at the origin is larger
        ("QQ['s,t']", "s*x + t*y - 1", True),  # smooth
        ("GF(5)['r,s,t']", "r*x + s*y + t", False),
        ("GF(5)['r,s,t']", "r*s*t*x - 1", True),
        ("QuadraticField(-5, 'a').maximal_order()", "2*x - 1 - a", False),  # the prime (2, 1 + a) divides it
        ("QuadraticField(-5, 'a').maximal_order()", "2*x - a", True),
        ("QQ['s,t'].quotient('s^2 + t^2 - 1', names='s,t')", "s*x - 1", True),
        (CUSP, "s*x", False),
        (CUSP, "t*x - s, x^2 - t, s*x - t^2", False),  # the normalization
        ("EquationOrder(polygen(ZZ)^2 + 3, 'a')", "2*x - 1 - a, x^2 - x + 1", False),  # likewise
        ("ZZ['t']", "2*x - t", False),  # a blow-up
        ("ZZ['t']", "2*x + t*y - 1", True),  # smooth
        ("Zmod(4)", "x^2 + 2", True),
        ("Zmod(4)", "2*x", False),
        ("Zmod(4)", "2*x^2 + x", True),  # 2x + 1 is a unit
        ("Zmod(6)", "2*x", True),  # over a product of fields
        ("Zmod(1)", "x", True),
        ("QQ['s,t'].quotient('s*t', names='s,t')", "s", False),  # one of two lines
        ("QQ['s,t'].quotient('s*t', names='s,t')", "s, t*x - 1", True),  # the same without their common point
        ("QQ['s,t'].quotient('s^2', names='s,t')", "s, t*x - 1", False),  # no fiber shows it
        ("QQ['s,t']", "s*x^2 - x, x*y, s*y, t*y, y^2", False),  # one root escapes, and torsion makes up the count
    ],
)
@pytest.mark.parametrize("off", [(), SHORTCUTS], ids=["", "plain"])
def test_is_flat(base, generators, flat, off):
    with switches.disabled(*off):
        I = ideal(base, generators)
        assert I.is_flat() is flat and (I.base_ring().one() in I.nonflat_locus()) is flat


@pytest.mark.parametrize("off", [(), SHORTCUTS], ids=["", "plain"])
@pytest.mark.parametrize(
    ("base", "generators", "locus"),
    [
        ("QQ['p,q,r'].quotient('q^2 - p*r', names='p,q,r')", "x^2 - p, x*y - q, y^2 - r", "p, q, r"),
        ("ZZ", "12*x, 5*y - 1", "6"),
        ("ZZ['t']", "4*t^2*x, y", "2*t"),
        ("Zmod(12)", "6*x", "2"),
        # In the next two no fiber grows. The torsion of the first lies over a curve with a point missing.
        ("QQ['s,t']", "s*(s*x - 1), (s*x - 1)*(t*x - 1), y", "s"),
        ("QQ['s,t']", "(s*x - 1)*s, (s*x - 1)*t, (s*x - 1)*x, y", "s, t"),
        ("QQ['s,t']", "s*x, t*y - 1", "s"),
        ("QQ['s,t']", "s*x, s*y - 1", "1"),  # a part that is not flat, where the other is empty
    ],
)
def test_nonflat_locus(base, generators, locus, off):
    I = ideal(base, generators)
    R = I.ring()
    with switches.disabled(*off):
        found = R.ideal([R(a) for a in I.nonflat_locus().gens()])
    assert found.short_reduced_groebner_basis() == R.ideal(read(R, locus)).short_reduced_groebner_basis()


def tensor_power(I, k):
    R, n = I.ring(), I.ring().ngens()
    S = PolynomialRing(R.base_ring(), n * k, "z")
    copies = (
        {(0,) * (n * i) + tuple(e) + (0,) * (n * (k - i - 1)): c for e, c in f.dict().items()}
        for f in I.gens()
        for i in range(k)
    )
    return S.ideal([S(f) for f in copies])


@pytest.mark.parametrize("base", ["QQ['s,t']", "GF(2)['s,t']", "GF(3)['s,t'].quotient('s^2 + t^2 - 1', names='s,t')"])
def test_against_tensor_powers(base):
    """Over a smooth domain of dimension d, flat means that the d-th tensor power has no torsion (arXiv:1002.3652)."""
    answers = []
    for seed in range(25):
        I = family(base, seed)
        power = tensor_power(I, 1 if "quotient" in base else 2)
        flat = not any(map(power.normal_form, power.torsion_ideal().gens()))
        with switches.disabled(*SHORTCUTS):
            plain = family(base, seed).nonflat_locus().gens()
        assert I.is_flat() is flat and I.nonflat_locus().gens() == plain, seed
        answers.append(flat)
    assert 5 <= sum(answers) <= 20


N = (2**521 - 1) * (2**607 - 1)


@pytest.mark.parametrize(
    ("base", "generators", "flat", "dimension"),
    [
        ("ZZ['t']", f"{N}*x + t*y - 1, {N}*x^2 + t*x*y - x", True, 3),
        ("ZZ['t']", f"{N}*x - t, y", False, 2),
        ("ZZ['t']", f"{N}*t*x, {N}*y", False, 3),
        ("ZZ['t']", f"{N}*x - 1, y*t", False, 2),
        (f"Zmod({N}^2)", f"{N}*x", False, 2),
        (f"Zmod({6 * N})", f"{N}*x, 3*y, 2*x*y", True, 1),
        ("EquationOrder(polygen(ZZ)^2 + 3, 'a')", f"{N}*x - a, {N}*x*y - a*y", True, 2),
        ("EquationOrder(polygen(ZZ)^2 + 3, 'a')", f"{N}*x*y", False, 2),
    ],
)
def test_nothing_is_factored(base, generators, flat, dimension):
    assert ideal(base, generators).is_flat() is flat
    assert ideal(base, generators).krull_dimension("fibers") == dimension


def test_a_ring_that_is_not_finitely_generated():
    assert ideal("Zp(5)", "x^2 - 5*y").is_flat() and 1 in ideal("Zp(5)", "x^2 - 5*y").nonflat_locus()
    for question in ("is_flat", "nonflat_locus", "fiber_strata"):
        with pytest.raises(NotImplementedError, match="finitely generated"):
            getattr(ideal("Zp(5)", "5*x"), question)()


def test_flat_is_not_free():
    I = ZZ["x"].ideal(ZZ["x"]([-1, 2]))
    assert (I.is_flat(), I.has_free_representation(), I.torsion_primes(), I.free_order()) == (True, False, [], None)
    assert I.nonfree_locus() == ZZ.ideal(2)


@pytest.mark.parametrize(
    ("base", "generators", "torsion"),
    [
        ("ZZ", "2*x^2 - y, x*y", "x^3, y - 2*x^2"),
        ("QQ['s,t']", "s*x, t*y^2", "x, y^2"),
        ("ZZ", "5", "1"),
        ("QQ", "x^2/2 - y^2, x*y/3 - 1", "x^2 - 2*y^2, x*y - 3"),
        ("Frac(QQ['t'])", "x^2/t - y^2, x*y - t", "x^2 - t*y^2, x*y - t"),
        ("ZZ", "2*x - 1, 3*x - 1", "1"),
        ("ZZ['t']", "t*x^2 + t*y", "x^2 + y"),  # none over ZZ
        ("GaussianIntegers()", "(1 + I)*x^2 + 2*y", "x^2 + (1 - I)*y"),
        ("GaussianIntegers()", "(1 + I)*x^2 + 3*y", "(1 + I)*x^2 + 3*y"),
        ("ZZ.localization(2)", "2*x^2 + 4*y, 3*x*y", "x^2 + 2*y, x*y"),
    ],
)
def test_torsion_ideal(base, generators, torsion):
    I = ideal(base, generators)
    expected = I.ring().ideal(read(I.ring(), torsion))
    assert list(I.torsion_ideal().gens()) == expected.short_reduced_groebner_basis()


def test_nonfree_locus_is_an_intersection():
    I = ideal("QQ['s,t']", "s*x, t*x, (s - 1)*y")
    s, t = I.base_ring().gens()
    assert I.nonfree_locus() == I.base_ring().ideal(s * (s - 1), t * (s - 1))
    assert ideal(ZZ, "2*x + y").nonfree_locus("invlex") == ZZ.ideal(1)
