from sage_krull._groundwork.monomials.arithmetic import Divisors, minimal
from sage_krull._groundwork.monomials.integer_terms import jumps

X, Y, XY = ((0, 1),), ((1, 1),), ((0, 1), (1, 1))


def test_multiples_are_not_minimal_generators():
    assert minimal([XY, X, ((0, 2),)]) == [X]


def test_many_values_under_one_monomial_are_all_found_between_additions():
    divisors = Divisors()
    for total in (40, 80, 120):
        for n in range(total - 40, total):
            divisors.add(X, n)
        assert sorted(divisors.of(XY)) == list(range(total))
        assert not list(divisors.of(Y))


def test_only_fibers_of_another_dimension_are_jumps():
    """The ideal (2x, 3xy) is (x) over QQ and modulo 3, and (xy) modulo 2. With y it is (x, y), but (y) modulo 2."""
    assert jumps([(X, 2), (XY, 3)], 2) == (1, {})
    assert jumps([(X, 2), (XY, 3), (Y, 1)], 2) == (0, {2: 1})
