import pytest

from support import ZZ, ideal, read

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
        ("GF(5)['r,s,t']", "r*x + s*y + t", False),  # only the third tensor power has torsion
        ("GF(5)['r,s,t']", "r*s*t*x - 1", True),
        ("QuadraticField(-5, 'a').maximal_order()", "2*x - 1 - a", False),  # the prime (2, 1 + a) divides it
        ("QuadraticField(-5, 'a').maximal_order()", "2*x - a", True),
        ("QQ['s,t'].quotient('s^2 + t^2 - 1', names='s,t')", "s*x - 1", True),
        (CUSP, "s*x", False),
        ("Zmod(4)", "x^2 + 2", True),
    ],
)
def test_is_flat(base, generators, flat):
    assert ideal(base, generators).is_flat() is flat


@pytest.mark.parametrize(
    ("base", "generators"), [("ZZ['t']", "2*x - t"), (CUSP, "t*x - s, x^2 - t, s*x - t^2"), ("Zmod(4)", "2*x")]
)
def test_where_nothing_decides(base, generators):
    with pytest.raises(NotImplementedError, match="cannot decide flatness"):
        ideal(base, generators).is_flat()


def test_flat_is_not_free():
    I = ZZ["x"].ideal(ZZ["x"]([-1, 2]))
    assert (I.is_flat(), I.has_free_representation(), I.torsion_primes(), I.free_order()) == (True, False, [], None)
    assert I.nonfree_locus() == ZZ.ideal(2)


@pytest.mark.parametrize(
    ("base", "generators", "torsion"),
    [("ZZ", "2*x^2 - y, x*y", "x^3, y - 2*x^2"), ("QQ['s,t']", "s*x, t*y^2", "x, y^2"), ("ZZ", "5", "1")],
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
