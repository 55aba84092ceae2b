"""The order of primes depends on their set alone."""

from itertools import permutations

import sage_krull as sk

import pytest

from support import PolynomialRing, evaluate, needs, ring

FIELDS = needs("sage.rings.number_field.number_field")
RINGS = {"K[t]": lambda K: K["t"], "multivariate": lambda K: PolynomialRing(K, 1, "t"), "K[s,t]": lambda K: K["s,t"]}


@pytest.mark.parametrize("over", RINGS)
@pytest.mark.parametrize(
    ("field", "roots"),
    [
        ("GF(3)", "0, 1, 2"),
        ("Frac(QQ['z'])", "0, 1, -1/z"),
        ("Frac(GF(3)['z,w'])", "0*z, z, 2*z"),
        pytest.param("CyclotomicField(5, 'z')", "z, -z, z^2 + 2", marks=FIELDS),
        pytest.param("CyclotomicField(3, 'z')", "z, z - 1, -1", marks=FIELDS),
    ],
)
def test_the_generators_do_not_show(field, roots, over):
    K = evaluate(field)
    A = RINGS[over](K)
    R, prints = ring(A, "x,y,u"), set()
    for arranged in permutations(evaluate(f"[{roots}]", z=K.gen())):
        I = R.ideal([(A.gens()[-1] - K(a)) * x for a, x in zip(arranged, R.gens())])
        prints.add(str([I.fiber_dimensions(), I.torsion_primes() if A.ngens() == 1 else None]))
        assert len(I.fiber_dimensions()) == 4
    assert len(prints) == 1


@pytest.mark.parametrize(
    ("base", "constants"),
    [("QQ['t']", [-2, -1, 3, 10]), ("GF(13)['t']", [0, 2, 10, 12])],
)
def test_a_total_order_of_sages_is_kept(base, constants):
    A = evaluate(base)
    primes = [A.gen() + c for c in constants]
    assert sk.torsion_primes([A.prod(primes) * ring(A).gen()]) == primes
