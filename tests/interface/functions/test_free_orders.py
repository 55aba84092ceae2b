import sys
from itertools import product
from random import Random

import pytest

from support import POLYHEDRA, ZZ, TermOrder, ideal, needs, ring


def test_common_orders_come_first():
    assert ideal(ZZ, "x + y", order="deglex").free_order() == TermOrder("deglex", 2)
    I = ideal(ZZ, "2*x + y")
    assert I.has_free_representation(I.free_order())
    assert ideal(ZZ, "2*x").free_order() is None


@needs(POLYHEDRA)
@pytest.mark.parametrize(
    ("base", "generators", "exists"),
    [
        ("ZZ", "2*x + 3*y", False),
        ("ZZ", "2*x^5 + x^4*y^2 + 2*y^7", True),
        ("ZZ", "2*x^4 + x^2*y^2 + 2*y^4", False),  # the monic term is no vertex of the Newton polygon
        ("QQ['t']", "t*x^5 + x^4*y^2 + (t + 1)*y^7", True),
        ("QQ['t']", "t*x + (t + 1)*y", False),
    ],
)
def test_the_fan(base, generators, exists):
    I = ideal(base, generators)
    order = I.free_order()
    assert (order is not None and I.has_free_representation(order)) is exists


@needs(POLYHEDRA)
def test_against_a_grid_of_weights():
    R, random, outcomes = ring(ZZ, "x,y,z"), Random(0), set()
    for _ in range(25):
        terms = [{tuple(random.choices(range(3), k=3)): c for c in (1, 2, 3)} for _ in range(random.randint(1, 2))]
        I = R.ideal(list(map(R, terms)))
        order = I.free_order()
        grid = (TermOrder("wdeglex", weights) for weights in product((1, 2, 5), repeat=3))
        assert I.has_free_representation(order) if order else not any(map(I.has_free_representation, grid))
        outcomes.add(order is None)
    assert outcomes == {True, False}


def test_refusals(monkeypatch):
    with pytest.raises(NotImplementedError, match="no common order"):
        ideal("Zmod(4)", "2*x").free_order()
    monkeypatch.setitem(sys.modules, POLYHEDRA, None)
    with pytest.raises(ImportError, match="pip install passagemath-polyhedra"):
        ideal(ZZ, "2*x + 3*y").free_order()
