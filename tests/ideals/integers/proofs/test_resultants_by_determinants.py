"""Poisson's formula against determinants, and the hypotheses of the prover that uses it."""

from unittest.mock import patch

from sage_krull._algebras.boundary.reading import public
from sage_krull._ideals.finite_algebras import FiniteAlgebra
from sage_krull._ideals.integers.proofs import facts, resultants

import pytest
from sage.matrix.constructor import matrix
from sage.structure.proof.proof import WithProof, get_flag

from support import QQ, ZZ, read, ring


def polynomials(base, text):
    return [{tuple(e.sparse_iter()): c for e, c in f.dict().items()} for f in read(ring(base), text)]


@pytest.mark.parametrize(
    "equations, degrees, rows",
    [
        ("3*x^2 + 5*x + 1, 2*x + 7", [2, 1], [[3, 5, 1], [2, 7, 0], [0, 2, 7]]),
        ("3*x + 5*y + 1, 2*x - y + 7, x + 4*y - 6", [1, 1, 1], [[3, 5, 1], [2, -1, 7], [1, 4, -6]]),
    ],
)
@public
def test_sylvesters_matrix_and_linear_equations(equations, degrees, rows):
    assert abs(resultants._resultant(polynomials(QQ, equations), degrees)) == abs(matrix(ZZ, rows).determinant())


@public
def test_two_conics_meet_in_points():
    proof = facts.Proof(polynomials(ZZ, "x^2 + 3*y^2 - 5*x + 1, 7*x*y + 2*y^2 + y - 4"))
    assert all(resultants.points(proof))  # no step is idle
    assert {(type(fact), fact.d) for fact in proof.facts} == {
        (facts.OtherFibersAtMost, 0),
        (facts.OtherFibersAtLeast, 0),
    }


@pytest.mark.parametrize("generators", ["0", "6, x + y"])
@public
def test_nothing_is_tried_without_equations_or_with_a_constant(generators):
    proof = facts.Proof(polynomials(ZZ, generators))
    assert not list(resultants.points(proof)) and not proof.facts


@public
def test_the_norm_is_proved_whatever_the_user_has_set():
    flags, multiplication = [], FiniteAlgebra.multiplication

    def watched(algebra, f):
        flags.append(get_flag(None, "linear_algebra"))
        return multiplication(algebra, f)

    with WithProof("linear_algebra", False), patch.object(FiniteAlgebra, "multiplication", watched):
        resultants._resultant(polynomials(QQ, "x^2 + 1, x + 2"), [2, 1])
    assert flags == [True]
