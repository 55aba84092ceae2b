"""Partial bases with zero generators, falling degrees and generators above the bound."""

from unittest.mock import patch

from sage_krull._algebras.boundary.reading import public
from sage_krull._groundwork.monomials.orders import degrevlex
from sage_krull._groundwork.singular import ladder
from sage_krull._groundwork.singular.modular import leading_monomials
from sage_krull._groundwork.singular.trace import Trace, _Side

import pytest

from support import GF, QQ, ZZ, ideal
from support.hostile import as_dicts

X, Y, Z = range(3)
x, y = ((X, 1),), ((Y, 1),)


def polynomials(text):
    return as_dicts(ideal(ZZ, text, "x,y,z"))


@pytest.mark.parametrize("generators, terms", [([{}], ()), ([{}, {x: 1}], ((x, 1),))])
@public
def test_a_ladder_passes_over_zero(generators, terms):
    steps = ladder.Ladder(generators, QQ)
    steps.climb(None)
    assert steps.rung.complete and steps.rung.leading_terms == terms


@public
def test_a_generator_above_the_bound_is_left_alone():
    steps = ladder.Ladder(polynomials("x^2, x^2*y + z^3"), QQ)
    steps.climb(2)
    assert {m for m, _ in steps.rung.leading_terms} == {((X, 2),), ((X, 2), (Y, 1))}


@public
def test_narrow_exponents_have_room_for_twice_the_bound():
    with patch.object(ladder, "_NARROW", 255):  # eight exponents of eight bits would fill a word
        space = ladder.Ladder([{((v, 1),): 1} for v in range(7)], GF(7))._space
    f = {((X, 510),): 1}
    assert space.get(space.put(f)) == f


@pytest.mark.parametrize("modulus", [0, 1])
@public
def test_a_modulus_is_above_one(modulus):
    with pytest.raises(ValueError, match="above 1"):
        leading_monomials([{x: 1}], modulus, degrevlex([X]))


@public
def test_rows_are_reduced_beside_one_that_vanishes():
    side = _Side(polynomials("x, x + y, 7*z"), GF(7), 100)
    side.extend([(0,)], [])
    assert side.extend([(1,), (2,)], [0]) == ([(1,)], [y], 1)


@public
def test_leading_monomials_stay_minimal_when_the_degree_falls():
    trace = Trace(polynomials("x^2, x^2 + x"), GF(7))
    assert trace.step() and trace.leading_monomials == [x]
    while trace.degree is not None:
        trace.step()
    assert not trace.step()
