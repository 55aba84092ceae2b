"""What Sage's own code learns about a quotient, and what the user does."""

from sage_krull._interface.functions import primes, quotient_rings

import pytest
from sage.categories.fields import Fields
from sage.categories.finite_fields import FiniteFields
from sage.categories.integral_domains import IntegralDomains
from sage.matrix.constructor import matrix
from sage.misc.sage_eval import sage_eval
from sage.modules.free_module_element import vector
from sage.rings.fraction_field import FractionField

from support import QQ, ZZ, PolynomialRing, evaluate, python

START = """
try:
    from sage.all import *
except ImportError:
    from sage.all__sagemath_singular import *
"""


def large_field(name):
    """GF(2^67), under a name of its own: Sage shares what it builds between equal rings."""
    R = PolynomialRing(ZZ, 1, name)
    x = R.gen()
    F = R.quotient([2, x**67 + x**5 + x**2 + x + 1])
    assert not quotient_rings.is_small(F)
    return F


def test_what_is_built_on_a_ring_that_is_no_field_prints_as_without_the_import():
    program = """
import sys
if sys.argv[1] == 'with':
    import sage_krull
for A in (ZZ, QQ):
    R = A['a,b']
    a, b = R.gens()
    for relations in ([a**2 - 2*b], [6*a, b**2], [4, a**2, b**2]):
        Q = R.quotient(relations)
        z = Q['z'].gen()
        print(Q**2, Q['z'].quotient(z**2 + 1), Q['z'].ideal(2*z, z**2), GL(2, Q), Q[['z']].category())
        print(MatrixSpace(Q, 2).category(), Q.category())
"""
    assert python(START + program, "with") == python(START + program, "without")


@pytest.mark.parametrize(
    ("name", "ask"),
    [
        ("operator", lambda F: F in Fields()),
        ("method", lambda F: F.is_field()),
        ("nested", lambda F: F in FiniteFields()),
        ("domain", lambda F: F in IntegralDomains()),
        ("text", lambda F: sage_eval("F in C", {"F": F, "C": Fields()})),
        ("fractions", lambda F: FractionField(F) is F),
        ("above", lambda F: F["z"].is_integral_domain()),
    ],
)
def test_the_user_learns_of_a_large_field_after_sage_has_asked(name, ask):
    F = large_field(name)
    assert F["z"].ngens() == (F**1).rank() == 1 and not F.is_field(proof=False)
    assert ask(F)


def test_all_of_sage_knows_a_large_field_that_is_its_own_fraction_field():
    F = large_field("own")
    assert F.fraction_field() is F and F.is_field(proof=False)
    z = F["z"].gen()
    assert (z**2 + 1).gcd(z**2 + z) == z + 1


def test_linear_algebra_over_a_field_that_sage_has_built_on():
    for F in (large_field("linear"), evaluate("QQ['i,j'].quotient(['i^2 + 1', 'j'])")):
        a = F.gen()
        v, M, N = vector(F, [1, a]), matrix(F, [[1, a], [0, 1]]), matrix(F, [[a, 1], [a**2, a]])
        assert (M.rank(), N.rank()) == (2, 1) and F in Fields()
        assert M * M.solve_right(v) == v and M * M.inverse() == 1
        (w,) = N.right_kernel_matrix().rows()
        assert w and not N * w


def test_vectors_over_a_large_quotient_decompose_nothing(monkeypatch):
    R = PolynomialRing(ZZ, 12, "v")
    Q = R.quotient([5, *(x**2 - 2 for x in R.gens())])
    asked = []
    monkeypatch.setattr(primes.absolute, "is_true_prime", lambda *arguments: asked.append(1))
    assert matrix(Q, [[1, Q.gen()]]) * vector(Q, [1, Q.gen()]) == vector(Q, [3])
    assert not asked


@pytest.mark.parametrize("variables", ["z", "zy"])
def test_a_leading_coefficient_that_is_a_unit_of_positive_degree_leaves_the_quotient_general(variables):
    x = QQ["x"].gen()
    A = Q = x.parent().quotient(x**2)
    for name in variables:
        A = A[name]
    unit, w = A(1 + Q.gen() * Q["z"].gen()), A["w"].gen()
    S = w.parent().quotient(unit * w - 1)
    assert unit.is_unit() and S.gen() ** 2 * S(unit) ** 2 == 1
