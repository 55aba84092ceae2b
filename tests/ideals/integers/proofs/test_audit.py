"""The audit accepts the strongest true fact of each kind, and catches one that is just too strong."""

from sage_krull._ideals.integers.proofs import facts
from sage_krull._ideals.integers.proofs.facts import (
    FibersAtLeast,
    FibersAtMost,
    GenericAtLeast,
    GenericAtMost,
    NoOtherTorsion,
    NoTorsion,
    OtherFibersAtLeast,
    OtherFibersAtMost,
    RegularTopForms,
    SomeFiberAtLeast,
    TopFormsAtMost,
    Torsion,
)

import pytest

from support import ZZ, ideal
from support.audit import STATEMENTS, audited, false_facts
from support.hostile import blank_proof

LARGE = 2**89 - 1
JUMP = "6*x, 3*y"  # d_0 = 0, d_2 = 1 and d_3 = 2
ESCAPE = "2*x - 1, y"  # d_0 = 0 and d_2 = -1, but the top forms have dimension 1 modulo 2
HIDDEN = "2*x, x^2, 3*y - 1"  # torsion at 2 only, where the fiber is a point as it is over QQ
EXAMPLES = [  # an ideal, a true fact and a false one
    (JUMP, GenericAtLeast("", 0), GenericAtLeast("", 1)),
    ("2, x*y", GenericAtLeast("", -1), GenericAtLeast("", 0)),
    (JUMP, GenericAtMost("", 0), GenericAtMost("", -1)),
    (JUMP, SomeFiberAtLeast("", 6, 2), SomeFiberAtLeast("", 10, 2)),
    (JUMP, SomeFiberAtLeast("", 0, 2), SomeFiberAtLeast("", 0, 3)),
    (ESCAPE, SomeFiberAtLeast("", 3, 0), SomeFiberAtLeast("", 2, 0)),
    (JUMP, FibersAtMost("", 10, 1), FibersAtMost("", 6, 1)),
    (f"{LARGE}*x, y", FibersAtMost("", LARGE, 1), FibersAtMost("", LARGE, 0)),
    (JUMP, FibersAtLeast("", 6, 1), FibersAtLeast("", 6, 2)),
    (f"{LARGE}*x, y", FibersAtLeast("", LARGE, 1), FibersAtLeast("", LARGE * (2**61 - 1), 1)),
    (ESCAPE, OtherFibersAtLeast("", 2, 0), OtherFibersAtLeast("", 3, 0)),
    (ESCAPE, OtherFibersAtLeast("", 1, -1), OtherFibersAtLeast("", 2, 1)),
    (HIDDEN, Torsion("", 4), Torsion("", 6)),
    (HIDDEN, NoTorsion("", 15), NoTorsion("", 6)),
    (HIDDEN, NoOtherTorsion("", 2), NoOtherTorsion("", 3)),
    (ESCAPE, NoOtherTorsion("", 1), Torsion("", 2)),
    (f"{LARGE}*x, x^2, y", Torsion("", LARGE), NoOtherTorsion("", 2)),
    (JUMP, OtherFibersAtMost("", 3, 1), OtherFibersAtMost("", 3, 0)),
    (JUMP, OtherFibersAtMost("", 6, 0), OtherFibersAtMost("", 6, -1)),
    (f"{LARGE}*x, y", OtherFibersAtMost("", LARGE, 0), OtherFibersAtMost("", 2, 0)),
    (ESCAPE, TopFormsAtMost("", 2, 0), TopFormsAtMost("", 1, 0)),
    (ESCAPE, OtherFibersAtMost("", 1, 0), TopFormsAtMost("", 1, 0)),
    ("2*x + y", TopFormsAtMost("", 1, 1), TopFormsAtMost("", 1, 0)),
    ("x^2 + y, x^2", TopFormsAtMost("", 1, 0), RegularTopForms("")),
    ("x*y, 3", GenericAtMost("", -1), RegularTopForms("")),
    ("x^2 + y, 2*y^2", RegularTopForms(""), GenericAtMost("", -1)),
]


@pytest.mark.parametrize("generators, true, false", EXAMPLES)
def test_a_false_fact_is_caught(generators, true, false):
    proof = blank_proof(ideal(ZZ, generators))
    proof.record(true, false)
    assert false_facts(proof) == [false]


def test_each_kind_has_a_statement_and_both_examples():
    kinds = set(facts.Fact.__subclasses__())
    assert set(STATEMENTS) == {type(row[1]) for row in EXAMPLES} == {type(row[2]) for row in EXAMPLES} == kinds


def test_a_false_fact_fails_a_test_whatever_the_answer():
    with pytest.raises(AssertionError, match="TopFormsAtMost"), audited():
        blank_proof(ideal(ZZ, ESCAPE)).record(TopFormsAtMost("", 1, 0))
