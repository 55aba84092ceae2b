"""The route to regular sequences, at the edges of its hypotheses."""

from sage_krull._algebras.families.regular_sequences import is_regular_at_infinity
from sage_krull._ideals.prime_numbers import PROBE_PRIME

import pytest

from support import GF, QQ, ideal
from support.audit import audited
from support.hostile import as_dicts


@pytest.mark.parametrize(
    "generators, expected",
    [
        ("x^2/2 + y/3, y^2/5 + x*z", True),
        ("x^2 + y^2/2, x^2 + y^2/3", True),
        ("x^2/2 + y^2/3 + x, 3*x^2 + 2*y^2", False),
        ("x^2 + y^2, 3", False),
        ("x^2 + y^2, x^2 + y^2 + 1", False),
        ("x^2, y^2, x*y", False),
        (f"x^2 + y^2, x^2 + {PROBE_PRIME + 1}*y^2", False),  # regular, but not modulo the probe prime
    ],
)
def test_regular_sequences(generators, expected):
    with audited():
        assert is_regular_at_infinity(as_dicts(ideal(QQ, generators, "x,y,z")), QQ) is expected


def test_no_regular_sequence_has_a_zero_or_is_proved_in_another_characteristic():
    assert not is_regular_at_infinity([*as_dicts(ideal(QQ, "x^2 + y^2")), {}], QQ)
    assert not is_regular_at_infinity(as_dicts(ideal(GF(3), "x + 2*y, 2*x + y")), GF(3))
