"""Norms, minimal polynomials and parts of algebras that are small enough to know them."""

from types import SimpleNamespace
from unittest.mock import patch

from sage_krull._algebras.boundary.reading import public
from sage_krull._groundwork.polynomials.conversion import from_sage
from sage_krull._ideals.finite_algebras import FiniteAlgebra, first_dependence
from sage_krull._ideals.polynomial_ideals import Ideal
from sage_krull._ideals.prime_numbers import PROBE_PRIME
from sage_krull._ideals.primes.extension import Extension

import pytest
from sage.matrix.constructor import matrix
from sage.structure.proof.proof import WithProof, get_flag

from support import QQ, needs, read, ring

pytestmark = needs("sage.matrix.matrix_rational_dense")


def polynomials(text):
    """The variable z is that of minimal polynomials."""
    return [from_sage(f) for f in read(ring(QQ, "x,y,z"), text)]


def spanned(text):
    return Ideal(QQ, 2, polynomials(text))


@pytest.mark.parametrize("element, norm", [("0", 0), ("x", -3), ("2*x", -12), ("x^2", 9), ("2*x^2", 36), ("x + 1", -2)])
@public
def test_norms_in_a_quadratic_field(element, norm):
    (a,) = polynomials(element)
    assert FiniteAlgebra(spanned("x^2 - 3, y")).multiplication(a).determinant() == norm


@pytest.mark.parametrize(
    "generators, exponents",
    [
        ("x^2 - 1, y^2", {"z - 1": 1, "z + 1": 1}),
        ("x^2, y", {"z": 2}),
        ("x^3*(x - 1), y", {"z": 3, "z - 1": 1}),
        ("x^2 - 1/2^40, y^2 - 3", {"z - 1/2^20": 1, "z + 1/2^20": 1}),
        ("x^4 - 3/2^40, y", {"z^4 - 3/2^40": 1}),
        (f"x^4 - 3/{PROBE_PRIME}^3, y", {f"z^4 - 3/{PROBE_PRIME}^3": 1}),  # modulo it, fewer powers are dependent
    ],
)
@public
def test_the_minimal_polynomial_of_a_variable(generators, exponents):
    found = FiniteAlgebra(spanned(generators)).minimal_polynomial(*polynomials("x"))
    assert len(found) == len(exponents)
    assert all((*polynomials(g), e) in found for g, e in exponents.items())


@public
def test_echelon_forms_are_proved_whatever_the_global_flag():
    flags, multiples = [], FiniteAlgebra._multiples

    def watched(M):
        def echelon_form():
            flags.append(get_flag(None, "linear_algebra"))
            return M.echelon_form()

        return SimpleNamespace(echelon_form=echelon_form, ncols=M.ncols, base_ring=M.base_ring)

    x, factor = polynomials("x, z - 1")
    with (
        WithProof("linear_algebra", False),
        patch.object(FiniteAlgebra, "_multiples", lambda *a: watched(multiples(*a))),
    ):
        assert first_dependence(watched(matrix(QQ, [[1, 1]])), 2) == factor
        (part,) = FiniteAlgebra(spanned("x^2 - 1, y")).parts(x, [factor])
    assert part.ideal == spanned("x - 1, y") and flags == [True, True]


@public
def test_an_element_may_hold_a_parameter_that_the_equations_lack():
    B, (a,) = Extension(spanned("x^2 - 1"), [1]), polynomials("x*y")
    f = B.minimal_polynomial(a)
    assert len(f) == 2 and all(
        (g, 1) in f or ({m: -c for m, c in g.items()}, 1) in f for g in polynomials("y - z, y + z")
    )
    assert {part.contraction for part in B.parts(a, f)} == {spanned("x - 1"), spanned("x + 1")}
