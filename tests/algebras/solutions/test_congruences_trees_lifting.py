"""Congruences modulo prime powers, and the search through their cases, against brute force and closed forms."""

from itertools import product
from math import gcd
from random import Random
from unittest.mock import patch

from sage_krull._algebras.solutions import trees
from sage_krull._algebras.solutions.congruences import Congruences
from sage_krull._groundwork.support import switches

import pytest

from support import ZZ, ideal, sage

P = 10**8 + 7  # a prime that is 3 modulo 4, with too many residues to try
SOLVED = "congruences solved for a variable"


@pytest.mark.parametrize("p, q", [(2, 16), (3, 27), (5, 25)])
def test_elimination_keeps_the_span_and_gives_rows_that_are_independent_modulo_p(p, q):
    random, congruences = Random(q), Congruences(ZZ(p), ZZ(q))
    monomials = [((0, e),) for e in (1, 2, 3)]

    def span(rows):
        return sage.matrix(ZZ, rows).stack(q * sage.identity_matrix(ZZ, 3)).hermite_form()[:3]

    for _ in range(8):
        given = [[random.randrange(1, q) * scale for _ in monomials] for scale in (1, p, 1)]
        found = congruences._rows(congruences._system(dict(zip(monomials, row)) for row in given))
        rows, moduli = [[g.get(m, 0) for m in monomials] for g, _ in found], [m for _, m in found]
        assert span([[c * q // m for c in row] for row, m in zip(rows, moduli)]) == span(given)
        assert moduli == sorted(moduli, reverse=True)
        combinations = {
            tuple(sum(a * c for a, c in zip(factors, column)) % p for column in zip(*rows))
            for factors in product(range(p), repeat=len(rows))
        }
        assert len(combinations) == p ** len(rows)


@pytest.mark.parametrize(
    "generators, q",
    [
        ("4*x, x^2 + x + 2*y, y^2 - 1", 8),  # one variable is known to a higher power than the other
        ("2*x, x^2 + x + 2*y, y^2 + y", 8),
        ("x^2 + 2*y", 8),  # linear, but not with a unit
        ("(x^2 - x)^2, y", 8),  # zero as a function modulo 2
        ("x - y, (x + y - 2)^2", 9),  # the singular point is found as x = y, and then y = 1
        ("x - y - 1, (x + y)^2 + 3*y - 3", 9),
    ],
)
@pytest.mark.parametrize("off", [(), (SOLVED,)])
def test_small_systems_against_brute_force(generators, q, off):
    I = ideal("ZZ", generators)
    expected = [a for a in product(range(q), repeat=2) if all(f(*a) % q == 0 for f in I.gens())]
    with switches.disabled(*off):
        assert I.count_solutions(q) == len(expected) and I.solutions(q) == expected


@pytest.mark.parametrize("off", [(), (SOLVED,)])
def test_a_line_modulo_p_is_lifted_as_a_whole(off):
    I = ideal("ZZ", "x - y, x^2 - y^2 + 101*(y + 1)")
    with switches.disabled(*off), patch.object(trees, "MAX_CASES", 20):
        assert I.solutions(101**2) == [(a, a) for a in range(100, 101**2, 101)]


@pytest.mark.parametrize(
    "generators, k",
    [
        ("x*y - 1", 2),
        ("(x*y - 1)^2", 1),
        ("x*y - 1, x*(x*y - 1)", 2),
        (f"x*y - 1, {P}*x*(x*y - 1)^2", 3),
    ],
)
def test_a_hyperbola_has_a_point_for_each_unit(generators, k):
    assert ideal("ZZ", generators).count_solutions(P**k) == P**k - P ** (k - 1)


def test_a_part_without_solutions_spares_the_count_of_a_curve():
    assert ideal("ZZ", "x^4 + 1 + y^2 - z^3 - z - 1, y^2 - z^3 - z - 1", "x,y,z").count_solutions(P) == 0


def test_smooth_points_on_components_of_two_dimensions():
    """For each z, both x and y are among the gcd(z, q) residues that kill it."""
    q = 7**3
    assert ideal("ZZ", "x*z, y*z", "x,y,z").count_solutions(q) == sum(gcd(z, q) ** 2 for z in range(q))


@pytest.mark.parametrize(
    "cases, words", [(10**15 - 1, "take 999999999999999 cases"), (10**15, "take about 10^15 cases")]
)
def test_long_numbers_of_cases_are_rounded(cases, words):
    assert words in str(trees.hopeless(cases, ZZ))


@pytest.mark.parametrize("is_vast, limit", [(True, 5), (False, 9)])
def test_a_search_gives_up_after_so_many_cases_in_a_row(is_vast, limit):
    def search(*gaps):
        """So many dead ends come before each leaf. The root and the leaves are cases too."""
        children = [([], node) for gap in gaps for node in [*range(gap), "leaf"]]
        tree = {"root": children, "leaf": None}
        return list(trees.leaves("root", lambda node, _: tree.get(node, []), lambda: is_vast))

    with patch.multiple(trees, PATIENCE=5, MAX_CASES=9):
        assert len(search(limit - 2, limit - 1)) == 2
        for gaps in ([limit - 1], [0, limit]):
            with pytest.raises(NotImplementedError, match=f"among {limit} cases"):
                search(*gaps)


def test_no_node_without_a_leaf_is_searched_twice():
    visited = []

    def branches(node, path):
        visited.append(node)
        return [(["left"], node - 1), (["right"], node - 1)] if node else []

    assert not list(trees.leaves(4, branches, lambda: False)) and visited == [4, 3, 2, 1, 0]
