from random import Random

import sage_krull as sk

import pytest

from support import GF, ZZ, TermOrder, ideal, read, ring
from support.samples import BASES, Sample


@pytest.mark.parametrize(
    ("base", "generators", "strong", "short"),
    [
        ("ZZ", "2*x, 3*y", "x*y, 2*x, 3*y", "2*x, 3*y"),
        ("ZZ", "x^2 - y, -2*y", "x^2 + y, 2*y", "x^2 + y, 2*y"),
        ("QQ['t']", "2*t*x, (t - 1)*y", "x*y, t*x, (t - 1)*y", "t*x, (t - 1)*y"),
        ("GF(3)['t']", "x + t^3*y, 2*(t^2 + 1)*y", "x - t*y, (t^2 + 1)*y", "x - t*y, (t^2 + 1)*y"),
    ],
)
def test_canonical_bases(base, generators, strong, short):
    I = ideal(base, generators)
    assert I.strong_groebner_basis() == read(I.ring(), strong)
    assert I.short_reduced_groebner_basis() == read(I.ring(), short)


@pytest.mark.parametrize("base", BASES, ids=lambda base: base.text)
def test_results_depend_on_the_ideal_alone(base):
    for seed in range(6):
        sample = Sample(base, Random(seed), variables=(2,), generators=(2, 3), degree=2)
        I, random = sample.ideal(), sample.random
        f, h = (sample.element(sample.polynomial()) for _ in range(2))
        generators = list(I.gens())
        g = h * generators[0] + generators[-1]
        generators[0] = -generators[0] + h * sum(generators[1:])
        generators += [g, generators[0]]
        random.shuffle(generators)
        J = sample.R.ideal(generators)
        short = I.short_reduced_groebner_basis()
        assert str(J.short_reduced_groebner_basis()) == str(short)
        assert J.module_representation() == I.module_representation()
        assert sample.R.ideal(short).module_representation() == I.module_representation()
        assert str(J.normal_form(f + g)) == str(I.normal_form(f))
        if base.canonical:
            assert J.strong_groebner_basis() == I.strong_groebner_basis()


def test_a_free_representation_keeps_its_series_in_every_fiber():
    samples = (Sample(BASES[0], Random(seed)).ideal() for seed in range(200))
    free = [I for I in samples if I.has_free_representation("degrevlex")]
    assert len(free) >= 20
    for I in free:
        for p in (2, 3, 5):
            S = I.ring().change_ring(GF(p), order="degrevlex")
            leading = S.ideal([g.lm() for g in S.ideal([S(g) for g in I.gens()]).groebner_basis()])
            t = I.affine_hilbert_series().parent().gen()
            assert I.affine_hilbert_series() * (1 - t) == (0 if 1 in leading else leading.hilbert_series())


def test_membership_where_sage_errs():
    I = ideal("QQ['t']", "y")
    assert I.normal_form(I.ring().gen(1)) == 0
    J = ideal(ZZ, "2*x", "x")
    assert J.normal_form(J.ring().gen()) == J.normal_form(-J.ring().gen())


def test_standard_monomials_and_normal_basis():
    I = ideal(ZZ, "x^2, 2*y, 3*x")
    assert I.standard_monomials(2) == read(I.ring(), "1, y, x, y^2")
    with pytest.raises(ValueError, match="infinitely many.*max_degree"):
        I.standard_monomials()
    with pytest.raises(sk.NotFreeError):
        I.normal_basis()


def test_a_short_normal_basis_of_high_degree_is_not_refused():
    R = ring(ZZ, "a,b,c,d,e,f,g,h", TermOrder("wdegrevlex", tuple(range(10, 18))))
    assert set(R.ideal(0).normal_basis(33)) == set(read(R, "a^2*d, a*b*c, b^3, g*h"))
    I = ideal(ZZ, "z", "x,y,z")
    x, y, z = I.ring().gens()
    assert list(I.normal_basis(5000)) == [x**k * y ** (5000 - k) for k in range(5001)]
    assert list(I.ring().ideal(x * y, x * z, y * z).normal_basis(60000)) == [z**60000, y**60000, x**60000]
    assert len(I.ring().ideal(x**9000, y**9000, z**9000).normal_basis(3 * 8999 - 2)) == 6
    with pytest.raises(ValueError, match="12507501 entries.*lower degree"):
        I.ring().ideal(0).normal_basis(5000)
