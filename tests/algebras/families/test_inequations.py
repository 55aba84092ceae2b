"""The questions about zf - 1 without its variable, against the plain ideal."""

from itertools import combinations
from random import Random

import sage_krull as sk
from sage_krull._algebras.boundary.reading import algebra_of
from sage_krull._algebras.families import localizations
from sage_krull._groundwork.singular.kernel import Workspace
from sage_krull._groundwork.support import switches
from sage_krull._ideals.prime_numbers import PROBE_PRIME

import pytest

from support import GF, QQ, ZZ, PolynomialRing, Zmod, ideal, katsura, read, ring
from support.samples import BASES, Base, Sample

QUESTIONS = (
    sk.krull_dimension,
    sk.combinatorial_dimension,
    sk.fiber_dimensions,
    sk.torsion_primes,
    sk.is_flat,
    sk.nonflat_locus,
    lambda I: sk.krull_dimension(I, "fibers"),
)
P, Q = 2**89 - 1, 2**107 - 1
RESISTING = (2**521 - 1) * (2**607 - 1)


def also_for_few(test):
    return switches.disabled("few inequations")(test)


def answers(I):
    """As text, from a copy that remembers nothing."""
    found, I = [], I.ring().ideal(I.gens())
    for question in QUESTIONS:
        try:
            found.append(str(question(I)))
        except ValueError:  # the notion is undefined over this ring
            found.append(None)
    return found


def check(I, *off):
    with switches.disabled("inequations"):
        expected = answers(I)
    with switches.disabled(*off):
        assert answers(I) == expected, I


def opened(base, equations, nonzero, variables="x,y"):
    I = ideal(base, equations, variables)
    return sk.inverting(I, read(I.ring(), nonzero))


@pytest.mark.parametrize("base", [*BASES, Base("QQ['t'].fraction_field()", 0, "A.gens()")], ids=lambda base: base.text)
@also_for_few
def test_random_ideals_agree_with_the_plain_ideal(base):
    for seed in range(40 if base.text == "ZZ" else 4):
        sample = Sample(base, Random(f"{base.text} {seed}"), variables=(2,), generators=(1, 1, 2), degree=2)
        nonzero = [sample.element(sample.polynomial()) for _ in range(1 + seed % 2)]
        check(sk.inverting(sample.ideal(), nonzero))


@pytest.mark.parametrize("off", ["tiny", "bounds", "bounds with inequations"])
@also_for_few
def test_equations_that_share_factors_with_the_inequations_modulo_primes(off):
    R, random = ring(ZZ), Random(off)
    x, y = R.gens()
    pool = [x, y, x + 2, x - y, x + 2 * y, 2 * x - 1, y - 3, x * y + 2, x + y + 6, R(2), R(3), R(6)]
    for _ in range(15):
        equations = [
            random.choice(pool) * random.choice(pool) + random.choice([0, 2, 3, 6]) * random.choice(pool)
            for _ in range(random.randint(1, 2))
        ]
        check(sk.inverting(R.ideal(equations), random.sample(pool, 3)), off)


@pytest.mark.parametrize(
    ("equations", "nonzero", "fibers", "torsion"),
    [
        ("x - 2", "x", {0: 1, 2: -1}, []),
        ("x", "0", {0: -1}, []),
        ("x", "-1, 12", {0: 1, 2: -1, 3: -1}, []),
        ("x^2", "x", {0: -1}, []),  # nilpotent
        ("x^2, 4", "x + 2", {0: -1}, []),
        ("x*y, x^2 - x", "x", {0: 0}, []),  # a zero divisor, which removes the largest component
        ("6*x", "x", {0: -1, 2: 2, 3: 2}, [2, 3]),
        ("6*x", "2*y", {0: 1, 2: -1, 3: 2}, [3]),  # the content
        ("x^2 - 2*y^2", "x", {0: 1, 2: -1}, []),  # f vanishes on a whole fiber
        ("x^2 + x*y + 2", "x", {0: 1}, []),  # on one of its components
        ("x^2 + x*y + 2", "x, x + y", {0: 1, 2: -1}, []),  # on each, with another f
        ("2*x, x*y", "y", {0: 1}, []),
        ("x*(x - 1), x*y, (x - 1)*(x - 2)", "x", {0: 0}, []),
        ("x*y - 2*y, (x - 1)*(x - 2)", "x", {0: 1, 2: 0}, []),  # on its largest component
        ("x*y - 2*y, (x - 1)*(x - 2)", "x, y - 2", {0: 1, 2: -1}, []),  # and another f on the smaller one
        ("2*x - y", "y + 2", {0: 1, 2: -1}, []),
        ("x^100 - 2, y", "x^77", {0: 0, 2: -1}, []),  # too long to factor or to substitute
        ("x^50*(y^2 + 3)", "x, y", {0: 1, 3: -1}, []),
        (f"x - {P}, y - {Q}", "x, y", {0: 0, P: -1, Q: -1}, []),
        (f"{P}*x*y, y^2 - y", "x, y", {0: -1, P: 1}, [P]),
    ],
)
@also_for_few
def test_known_fibers(equations, nonzero, fibers, torsion):
    dimension = max(d + (p == 0 and d >= 0) for p, d in fibers.items())
    assert sk.krull_dimension(opened(ZZ, equations, nonzero)) == dimension
    with switches.disabled("tiny"):
        assert sk.krull_dimension(opened(ZZ, equations, nonzero)) == dimension
    I = opened(ZZ, equations, nonzero)
    assert sk.fiber_dimensions(I) == fibers == dict(sk.fiber_strata(I))
    assert (sk.torsion_primes(I), sk.is_flat(I)) == (torsion, not torsion)
    for p in (0, 2, 3, P):
        assert sk.krull_dimension(sk.fiber(I, p)) == fibers.get(p, fibers[0])


@pytest.mark.parametrize(
    ("base", "generators", "inverses"),
    [
        ("ZZ", "1 - z*x, w*y + 1", "zw"),
        ("QQ", "3*z*x - 5, x^2", "z"),
        ("Zmod(12)", "z*x - 5, w*y - 3", "z"),
        ("LaurentPolynomialRing(QQ, 't')", "z*x - t, w*y - t - 1", "z"),
        ("ZZ", "z*x - 2, x - y", ""),  # 2 is no unit
        ("QQ['t']", "z*x - t, x - y", ""),
        ("QQ['t']", "t*x^2 - 1", ""),  # t is no variable of the ring
        ("ZZ", "z*x - 1, z - 2*x", ""),  # z occurs elsewhere
        ("ZZ", "z*x - 1, w*(z - 2) - 1, x - 3", "w"),  # in another f
        ("ZZ", "z*x - 1, z*y - 1, x - 2*y", ""),
        ("ZZ", "z^2*x - 1, x - 2", ""),
        ("ZZ", "z^2*x + 2*z - 1, x - 2", ""),
        ("ZZ", "z*x + y - 1, x - 2*y", ""),
        ("ZZ", "2*x*z*w - 1, x^2 - 3", "w"),  # one inverse to a generator
    ],
)
@also_for_few
def test_what_counts_as_an_inverse(base, generators, inverses):
    I = ideal(base, generators, "x,y,z,w")
    algebra = algebra_of(I)
    assert "".join("xyzw"[v - algebra.A.size] for v in localizations.inverses(algebra).values()) == inverses
    check(I)


@pytest.mark.parametrize(
    ("equations", "nonzero", "locus"),
    [
        ("s*x - t", "y", "s, t"),  # a blow-up
        ("s*x - t", "s", "1"),
        ("s*x - t, y", "s*x + t", "1"),  # f vanishes on the exceptional fiber
        ("s*x - t, y", "x", "s, t"),  # and here only at a point of it
        ("x*(x - 1), s*x, t*x, y", "x - 1", "1"),
        ("x*(x - 1), s*x, t*x, y", "x", "s, t"),
        ("x^2 - s, x*y - t, s*y - t*x, s*y^2 - t^2", "x + y", "s, t"),
        ("x^2 - s, x*y - t", "x + s", "1"),
    ],
)
@also_for_few
def test_flatness_over_a_plane(equations, nonzero, locus):
    I = opened("QQ['s,t']", equations, nonzero)
    assert [str(g) for g in sk.nonflat_locus(I).gens()] == locus.split(", ")
    check(I)


@pytest.mark.parametrize("base", ["QQ['t'].fraction_field()", "GF(2)['s,t'].fraction_field()"])
@also_for_few
def test_over_rational_functions(base):
    assert sk.krull_dimension(opened(base, "x^2 - t, x*y - t", "x - y, x")) == -1  # they give x = y
    assert sk.krull_dimension(opened(base, "t*x - y, y^2 - t", "t + 1, x - y, t^30000*x + 1")) == 0
    assert sk.krull_dimension(opened(base, "x*(y - t), x*(x - 1)", "(t + 1)*x")) == 0


@also_for_few
def test_no_integer_is_factored():
    n = RESISTING
    I = opened(ZZ, f"x^2 - {n}*y^2, {n}*(y - 1)", "x - 1, y, y + 1")
    assert (sk.krull_dimension(I), sk.is_flat(I)) == (1, False)
    I = opened(ZZ, f"x^2 - {n}*y^2", "x, y + 1")
    assert (sk.krull_dimension(I), sk.krull_dimension(I, "fibers"), sk.is_flat(I)) == (2, 2, True)
    assert sk.fiber_dimensions(I, factor=False) == {0: 1, n: -1}
    # Here a norm is that number, but modulo its primes f vanishes at only one of the two points.
    assert sk.fiber_dimensions(opened(ZZ, "x^2 - x, y", f"x + {n}")) == {0: 0}


@also_for_few
def test_a_large_fiber_at_the_probe_prime_is_no_lower_bound_over_the_rationals():
    # The equations are the circle g over ZZ and, modulo p, the curve h. Only that curve is left.
    p, g, h = PROBE_PRIME, "(x^2 + y^2 - 1)", "(x^2 - y^3)"
    with switches.disabled("tiny"):
        assert sk.krull_dimension(opened(ZZ, f"{p}*{g}, {g}*{h}", f"{g}*x^41")) == 1  # too long to be cancelled


@also_for_few
def test_equations_whose_complete_basis_swells():
    I = katsura(7)
    assert sk.krull_dimension(sk.inverting(I, [x + 1 for x in I.ring().gens()])) == 1  # it keeps (1, 0, ..., 0)


@pytest.mark.parametrize("base", [ZZ, QQ, GF(5), Zmod(12), QQ["t"], ZZ["t"], QQ["s,t"]], ids=str)
@also_for_few
def test_singular_meets_no_variable_of_an_inverse(base, monkeypatch):
    sizes, call = [], Workspace.call

    def recorded(space, *arguments, **options):
        sizes.append(space.ring.ngens())
        return call(space, *arguments, **options)

    R = PolynomialRing(base, "x,y")
    x, y = R.gens()
    I = sk.inverting(R.ideal(x**2 - y**3, x * (y**2 - 3)), [x + i * y + 1 for i in range(20)])
    monkeypatch.setattr(Workspace, "call", recorded)
    answers(I)
    assert sk.krull_dimension(sk.fiber(I, 2 if base is Zmod(12) else 0)) == 0  # the origin is left
    assert 0 < max(sizes) <= 6


@also_for_few
def test_distinct_points_on_a_line():
    R = PolynomialRing(ZZ, 12, "x")
    x = R.gens()
    I = sk.inverting(R.ideal([x[i] - i for i in range(11)]), [a - b for a, b in combinations(x, 2)])
    assert sk.fiber_dimensions(I) == {0: 1, 2: -1, 3: -1, 5: -1, 7: -1}  # where 0, ..., 10 are not distinct
