"""Every kernel command that the package calls keeps exponents above 16 bits, which not all of Singular's do."""

import re
from pathlib import Path

import sage_krull
from sage_krull._groundwork.monomials.orders import deglex, degrevlex, lex
from sage_krull._groundwork.singular.kernel import Workspace, isolated

import pytest

from support import GF, QQ, ZZ

K = 70001
ORDERS = [degrevlex(range(4)), lex(range(4)), deglex(range(4), [1, 2, 3, 1]), lex([0]).above(degrevlex([1, 2, 3]))]


def std(space, a, b, c, d):
    # Taking K-th powers of the variables keeps the order, and so takes a basis to a basis.
    def leading_terms(k):
        x, y, z, w = (v**k for v in (a, b, c, d))
        basis = space.call("std", space.ideal([2 * x * y - z**2, 3 * y**2 - x * w, x * z + w]))
        terms = (space.leading_term(f)[0] for f in basis)
        return sorted([(v, e * K // k) for v, e in m] for m in terms)

    assert leading_terms(K) == leading_terms(1)


def reduce(space, a, b, c, d):
    assert space.call("reduce", a ** (4 * K) * b**K, space.ideal([a ** (4 * K) - d**K])) == b**K * d**K


def jet(space, a, b, c, d):
    assert list(space.call("jet", space.ideal([a**K + b ** (K + 1)]), K)) == [a**K]


def factorize(space, a, b, c, d):
    factors, multiplicities = space.call("factorize", a**K * (b * c + d))
    assert {f: e for f, e in zip(factors, multiplicities) if f != 1} == {a: K, b * c + d: 1}


CASES = [
    *((check, ground, order) for check in (std, reduce, jet) for ground in (ZZ, QQ, GF(7)) for order in ORDERS),
    *((factorize, field, ORDERS[0]) for field in (QQ, GF(7))),
]


@pytest.mark.parametrize("check, ground, order", CASES)
def test_long_exponents(check, ground, order):
    def work():
        space = Workspace(ground, order, [{((v, 1),): 1} for v in range(4)])
        check(space, *space.ring.gens())

    isolated(work)


def test_no_command_is_left_out():
    sources = (path.read_text(encoding="utf-8") for path in Path(sage_krull.__file__).parent.rglob("*.py"))
    called = {name for source in sources for name in re.findall(r'\.call\(\s*"(\w+)"', source)}
    assert called == {check.__name__ for check, _, _ in CASES}
