"""Small algebras over k(U) whose degrees and residue fields are known."""

from itertools import islice
from types import SimpleNamespace
from unittest.mock import patch

from sage_krull._algebras.boundary.reading import public
from sage_krull._groundwork.polynomials.conversion import from_sage
from sage_krull._ideals.polynomial_ideals import Ideal
from sage_krull._ideals.primes import extension, maximal
from sage_krull._ideals.primes.extension import Extension

import pytest
from sage.structure.proof.proof import WithProof, get_flag

from support import GF, QQ, read, ring


def polynomials(field, text, variables="x,y,u"):
    return [from_sage(f) for f in read(ring(field, variables), text)]


def algebra(field, generators, variables="x,y,u"):
    """Over the field of u and v, as far as they are among the variables."""
    names = variables.split(",")
    I = Ideal(field, len(names), polynomials(field, generators, variables))
    return Extension(I, [i for i, name in enumerate(names) if name in ("u", "v")])


def test_values_and_leading_coefficients():
    f, value, coefficient = polynomials(QQ, "(u^2 + 1)*x*y + u*x + 5, 10*x*y + 3*x + 5, u^2 + 1")
    assert extension.specialized(f, {2: QQ(3)}) == value
    assert extension.leading_coefficient([2], ((0, 1), (1, 1), (2, 2)), f) == coefficient


@pytest.mark.parametrize(
    ("generators", "degree", "variables"),
    [("x - u^3, y^2 - u^5", 2, [1]), ("x^2, x*y, y^2", 3, [1, 0]), ("x^3, x*y, y^2", 4, [1, 0]), ("u*x - 1, y", 1, [])],
)
@public
def test_degrees_and_generators(generators, degree, variables):
    B = algebra(QQ, generators)
    assert (B.degree, B.generators) == (degree, variables)


@public
def test_the_other_variables_stand_above_the_parameters():
    assert extension.basis_above(algebra(QQ, "x - u^3, y^2 - u").ideal, [0]).order.variables == (1, 2, 0)


@public
def test_fibers_exist_where_no_leading_coefficient_vanishes():
    B = algebra(QQ, "u*(u - 1)*x^2 - 1, y")
    assert B.fiber({2: QQ(0)}) is None and B.fiber({2: QQ(1)}) is None
    assert B.fiber({2: QQ(2)}).ideal == algebra(QQ, "2*x^2 - 1, y, u").ideal


@public
def test_a_minimal_polynomial_has_no_content():
    (x,), (f,) = polynomials(QQ, "x"), polynomials(QQ, "z^2 - 2", "x,y,u,z")
    assert algebra(QQ, "u*(x^2 - 2), y").minimal_polynomial(x) == [(f, 1)]


@public
def test_linear_dependence_is_proved_whatever_the_global_flag():
    flags, matrix = [], extension.matrix

    def recorded(*arguments):
        def echelon_form():
            flags.append(get_flag(None, "linear_algebra"))
            return M.echelon_form()

        M = matrix(*arguments)
        return SimpleNamespace(echelon_form=echelon_form, ncols=M.ncols, base_ring=M.base_ring)

    a, f = polynomials(QQ, "x + y, z^4 - 10*z^2 + 1", "x,y,z")
    with WithProof("linear_algebra", False), patch.object(extension, "matrix", recorded):
        assert algebra(QQ, "x^2 - 2, y^2 - 3", "x,y").minimal_polynomial(a) == [(f, 1)]
    assert flags and all(flags)


@pytest.mark.parametrize(
    ("p", "variables", "generators", "primes"),
    [
        (0, "x,y,u", "u, x, y", []),
        (0, "x,y", "1", []),
        (0, "x,y,u", "u*x - 1, y", ["0"]),
        (0, "x,y,u", "(x - u)^2, y", ["x - u"]),
        (0, "x,y,u", "(x - u)*(x - 1)*x, y", ["x - u", "x - 1", "x"]),
        (0, "x,y,u", "x^2 - 11*u, y^2 - 13*u - 143", ["0"]),
        (0, "x,y", "x^2 - 1, y^2 - 1", ["x - 1, y - 1", "x - 1, y + 1", "x + 1, y - 1", "x + 1, y + 1"]),
        # Neither a variable nor their sum generates QQ(sqrt(2), sqrt(3), sqrt(5)).
        (0, "x,y,z", "x^2 - 2, y^2 - 3, (z + x)^2 - 5", ["0"]),
        # No element generates GF(4)^4.
        (
            2,
            "x,y,z",
            "x^2 + x + 1, y^2 + y + 1, z^2 + z + 1",
            [f"x + y + {a}, x + z + {b}" for a in "01" for b in "01"],
        ),
        # A leading coefficient vanishes at each point of GF(2).
        (2, "x,y,u", "(u^2 + u)*x^2 + x, y^2 + y + 1", ["x", "(u^2 + u)*x + 1"]),
        (2, "x,y,u", "x^2 + u, y^2 + y + 1", ["0"]),
        (2, "x,y,u,v", "x^2 + u, y^2 + v", ["0"]),  # a field without a primitive element
        (2, "x,y,u", "x^2 + u, y^2 + u", ["x + y"]),
        (2, "x,y,u", "(x + 1)*(x^2 + u), y^2 + u", ["x + 1", "x + y"]),
        (2, "x,y,u", "x^4 + x^2 + u, y^4 + y^2 + u", ["x + y", "x + y + 1"]),
        # The degree of x + y is that of the separable part, which is no field.
        (2, "x,y,w,u", "x^2 + u, y^2 + u*y + u^2, w^2 + w + 1", ["y + u*w", "y + u*w + u"]),
    ],
)
@public
def test_residue_fields(p, variables, generators, primes):
    """Each prime is given by what it adds to the generators."""
    field = GF(p) if p else QQ
    found = [F.contraction for F in maximal.maximal_ideals(algebra(field, generators, variables))]
    assert len(found) == len(primes)
    assert set(found) == {algebra(field, f"{generators}, {more}", variables).ideal for more in primes}


@pytest.mark.parametrize(("p", "d"), [(2, 1), (2, 2), (2, 3), (2, 4), (3, 1), (3, 2), (3, 3), (5, 2)])
@public
def test_every_element_of_a_finite_algebra_is_tried(p, d):
    B = algebra(GF(p), f"x^{d}, y", "x,y")
    elements = list(islice(maximal.trial_elements(B, []), p**d + p))[p - 1 :]
    assert all(elements) and len(elements) == len({frozenset(a.items()) for a in elements}) == p**d - 1


def test_scalars_are_distinct_and_end_only_in_a_finite_field():
    assert list(islice(maximal._scalars(algebra(GF(3), "x, y", "x,y")), 5)) == polynomials(GF(3), "1, 2")
    scalars = list(islice(maximal._scalars(algebra(GF(2), "x, y")), 6))
    known = polynomials(GF(2), "1, u, u + 1, u^2, u^2 + 1, u^2 + u, u^2 + u + 1")
    assert sum(c in scalars for c in known) == 6
