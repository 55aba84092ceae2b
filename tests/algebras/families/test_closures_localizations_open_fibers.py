"""Localizations whose closures and fibers can be read off the equations."""

from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.boundary.reading import algebra_of, public
from sage_krull._algebras.components.decomposition import preimage
from sage_krull._algebras.families import closures, localizations
from sage_krull._algebras.families.localizations import Localization
from sage_krull._groundwork.support.switches import disabled

import pytest

from support import GF, QQ, ZZ, ideal, read

P = 2**89 - 1


def algebra(base, generators, variables="x,y,z,w"):
    return algebra_of(ideal(base, generators, variables))


def opened(base, equations, nonzero):
    I = ideal(base, equations)
    return sk.inverting(I, read(I.ring(), nonzero))


@public
def test_the_closure_of_the_twisted_cubic():
    given = Localization(algebra(QQ, "x*z - y^2, x*w - y*z"), algebra(QQ, "x + y").generators)
    assert preimage(closures.closure(given).algebra) == preimage(algebra(QQ, "x*z - y^2, x*w - y*z, y*w - z^2"))


@public
def test_a_localized_quotient_loses_what_the_inverted_element_kills():
    found = closures.localized_quotient(
        algebra(QQ, "x*y, x*z, w"), algebra(QQ, "x*y, x*z"), algebra(QQ, "x").generators
    )
    assert list(map(preimage, found)) == [preimage(algebra(QQ, text)) for text in ("y, z, w", "y, z")]


def test_an_inverse_is_rescaled():
    assert localizations.rescaled(algebra(QQ, "z*x - 2, y"), {0: 2}) == algebra(QQ, "z*x + 1, y").generators


def test_inequations_over_rational_functions():
    K = QQ["t"].fraction_field()
    with disabled("few inequations"):
        assert sk.krull_dimension(opened(K, "x^2 - t, x*y - t", "x - y, x")) == -1  # they give x = y
        assert sk.krull_dimension(opened(K, "x*(y - t), x*(x - 1/t)", "(t + 1)*x")) == 0


@public
def test_no_substitution_swells_the_degree():
    given = Localization(algebra(QQ, "x - y^30, x^30 + y^2 + 1", "x,y"), [])
    assert len(localizations.simplified(given).algebra.variables) == 2


@public
def test_only_small_polynomials_over_native_fields_are_factored():
    def count(field, text):
        (f,) = algebra(field, text).generators
        return len(localizations._factored.__wrapped__(field, localizations.key(f))[1])

    assert (count(QQ, "x^2 - y^2"), count(QQ, "x^41*y"), count(GF(P), "x^2 - y^2")) == (2, 1, 1)
    with patch.object(localizations, "_MAX_TERMS", 1):
        assert (count(QQ, "x*y"), count(QQ, "x^2 - y^2")) == (2, 1)


@pytest.mark.parametrize("question", [sk.fiber_dimensions, sk.fiber_strata])
@pytest.mark.parametrize(
    ("equations", "nonzero", "fibers"),
    [
        ("6*x", "x", {0: -1, 2: 2, 3: 2}),
        ("6*x", "2*y", {0: 1, 2: -1, 3: 2}),
        ("x^2 - 6*y^2", "x", {0: 1, 2: -1, 3: -1}),  # f vanishes on a whole fiber
        ("x^2 + x*y + 2", "x", {0: 1}),  # on one of its components
        ("x^2 + x*y + 2", "x, x + y", {0: 1, 2: -1}),  # on each, with another f
        ("x*y - 2*y, (x - 1)*(x - 2)", "x", {0: 1, 2: 0}),  # on its largest component
        (f"x^2 - {P}*y^2", "x", {0: 1, P: -1}),
        (f"x^2 + x*y + {P}", "x", {0: 1}),
        (f"{P}*x, {P}*y", "x + 1", {0: 0, P: 2}),
    ],
)
def test_open_parts_of_fibers_over_the_integers(question, equations, nonzero, fibers):
    with disabled("few inequations"):
        assert dict(question(opened(ZZ, equations, nonzero))) == fibers
