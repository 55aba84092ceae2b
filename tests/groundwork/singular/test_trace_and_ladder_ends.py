"""Where a trace ends, and what a ladder over QQ makes of a content."""

from sage_krull._algebras.boundary.reading import public
from sage_krull._groundwork.monomials.arithmetic import ONE
from sage_krull._groundwork.singular.ladder import Ladder
from sage_krull._groundwork.singular.trace import Trace

import pytest

from support import GF, QQ

X, Y, Z = range(3)
x, y = ((X, 1),), ((Y, 1),)


@public
def test_over_the_rationals_a_content_does_not_count():
    steps = Ladder([{x: 4, ONE: 2}], QQ)
    assert (steps.forms(), steps.denominator()) == ([{x: 2, y: 1}], 2)


@pytest.mark.parametrize(
    "generators",
    [
        pytest.param([{}, {x: 1}], id="zero"),
        pytest.param([{ONE: 1}, {x: 1}], id="a unit"),
        pytest.param([{x: 7, y: 1}, {((Z, 2),): 1}], id="an unlucky prime"),
        pytest.param([{((X, 2**31 - 1),): 1}], id="the largest degree"),
        pytest.param([{((v, 2**30 - 1), (Z, 2)): 1} for v in (X, Y)], id="a pair beyond the largest degree"),
    ],
)
@public
def test_a_trace_that_ends_with_its_first_step(generators):
    trace = Trace(generators, GF(7))
    assert trace.step() and trace.degree is None
    assert not trace.step() and trace.degree is None


@public
def test_narrow_exponents_in_many_variables():
    powers = [((v, 200),) for v in range(32)]
    trace = Trace([{m: 1} for m in powers], GF(7))
    assert trace.step() and set(trace.leading_monomials) == set(powers)
