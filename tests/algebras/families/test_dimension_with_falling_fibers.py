"""Over ZZ, a factor of a tensor product may empty the fiber at which another factor is large."""

from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.families import dimension

import pytest

from support import ideal

# The plane at 2, and finitely many points in each other fiber.
LARGE = "2*(x^7 - 1001*y^3 - 12345), 2*(y^7 + 1003*x*y - 54321)"


@pytest.mark.parametrize("few", [0, 8])
@pytest.mark.parametrize(
    "small, variables, expected",
    [("2*w - 1", "x,y,w", 1), ("2*w - 1, 3*u*(w + 1)", "x,y,w,u", 1), ("6, 3*w", "x,y,w", 2)],
)
def test_the_plane_counts_only_if_the_other_factors_have_a_fiber_at_its_prime(small, variables, expected, few):
    with patch.object(dimension, "_FEW_PARTS", few):
        assert sk.krull_dimension(ideal("ZZ", f"{LARGE}, {small}", variables)) == expected
