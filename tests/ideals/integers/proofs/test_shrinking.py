"""Dropping generators keeps the dimension of every fiber, or for ``relaxed`` does not lower it."""

from sage_krull._ideals.integers.proofs.facts import Proof
from sage_krull._ideals.integers.proofs.shrinking import relaxed, shrunk

import pytest

from support import ZZ, ideal
from support.audit import Truth
from support.hostile import as_dicts

CASES = [  # with the numbers of variables that ``shrunk`` and ``relaxed`` leave
    ("x^2 + y*x + 2, 2*y^2", 3, 3),
    ("x - y^2, y^3 - 2*z, 2*z", 2, 2),  # y is free to go only once x has gone
    ("x - y", 3, 3),  # one generator takes one variable with it
    ("2*x^2 + x, 2*y", 3, 3),
    ("2*x - 1", 4, 3),
    ("x*y - 1, y", 3, 2),
    ("2*x + 2*y*z", 4, 4),
    ("x*y - z, 2*z^2", 3, 4),  # the first generator alone has x and y
    ("2*x*y + z, 2*z^2", 4, 4),
    ("x*y*z + x*y + z, 2*z + 2", 4, 4),  # the coefficient of x*y is z + 1
    ("x + x*y, y + 1, y^2 - 1", 4, 4),  # the coefficient of x is 1 + y
    ("x*y + y + 1, y + 1, y^2 - 1, x*z + z", 4, 4),
    ("x*y + 2*y + 1, y^2 - y", 4, 4),  # the part without x is no unit
    ("x*y + 3, 3*y, y^2", 4, 4),
    ("x^2 - 1, x^2 + 1", 3, 4),  # x is a unit, so 2*x^2 becomes 2
    ("x*y + 1, x*z + 3", 2, 3),  # x is a unit, and z = 3*y
    ("x*y - 1, x*y + 3", 4, 4),
    ("x*y - 1, x*y - 1", 3, 4),
    ("x*y - 1, x^2*z, 2*x*w", 2, 3),
    ("x*y + x*z - 1, x*w + x*w^2", 2, 4),
    ("x*y + 2, x*z", 4, 4),  # x is no unit
    ("x*y + z + 1, x*w, x*z^2", 4, 4),
    ("x*y - 1, x*z + w, w^2, z*w", 4, 3),  # x does not divide every term
    ("x*y - 1, y*z - 1, z*x - 1, x*y*z - 3", 4, 4),
    ("x*y - 1, x^2*y^2*z + 2*x*y, 2*z*w", 4, 4),
]


def fibers(generators, count):
    proof = Proof(generators)
    truth = Truth.of(proof)
    return [d + count - proof.n if d >= 0 else -1 for d in (truth.generic, *map(truth.largest_fiber, (2, 3, 5)))]


@pytest.mark.parametrize("text, after_shrinking, after_relaxing", CASES)
def test_the_fibers(text, after_shrinking, after_relaxing):
    generators = as_dicts(ideal(ZZ, text, "x,y,z,w"))
    expected = fibers(generators, 4)
    smaller, count = shrunk(generators, 4)
    assert fibers(smaller, count) == expected and all(smaller)
    looser, gone = relaxed(generators)
    assert all(d >= e for d, e in zip(fibers(looser, 4 - len(gone)), expected))
    assert (count, 4 - len(gone)) == (after_shrinking, after_relaxing)
