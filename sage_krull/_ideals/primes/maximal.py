"""
The maximal ideals of an algebra B of finite dimension over K = k(U), for k = QQ or a prime field.

If the minimal polynomial of an element is reducible, its factors split B into smaller algebras. If it is
irreducible and its degree is the dimension of B, then B is a field. Otherwise another element is tried.

Once the minimal polynomial of each variable x is irreducible, it is g(x^q) for a separable g and a power q
of the characteristic. The x^q generate a product S of separable fields. Some power of each element of B
lies in S, so B is a field exactly when it is reduced and S is a field. And S has an element that decides.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain, count, islice
from math import gcd
from random import Random

from sage.rings.integer_ring import ZZ

from ..._groundwork.monomials import staircase
from ..._groundwork.monomials.arithmetic import ONE
from ..._groundwork.polynomials.arithmetic import (
    Polynomial,
    collect,
    degree_in,
    difference,
    product,
    renamed,
    variable,
    variables,
)
from ..._groundwork.support.progress import report
from ..._groundwork.support.switches import Switch
from ..factoring import Factorization
from ..polynomial_ideals import Ideal
from .extension import Extension

SPECIALIZED = Switch("a field by one of its fibers")


def maximal_ideals(B: Extension) -> Iterator[Extension]:
    """The residue fields of B, or B itself if it is one. It ends since each part has a smaller dimension."""
    pending = [B]
    while pending:
        B = pending.pop()
        if B.degree <= 1 or _has_field_as_fiber(B):
            yield from [B] * min(B.degree, 1)
            continue
        report(f"splitting an algebra of degree {B.degree} over {B.field}, with {len(B.U)} free variables")
        parts, are_fields = _parts(B)
        if parts is None:
            yield B
        elif are_fields:
            yield from parts
        else:
            pending += parts


def _has_field_as_fiber(B: Extension) -> bool:
    """If so, B is a field: a finite free algebra over a regular local ring whose fiber is a field is regular and local.

    Over QQ, most fibers of a field are fields, by Hilbert's irreducibility theorem.
    """
    if not (SPECIALIZED and B.U) or len(B.generators) == 1:
        return False
    random = Random(0)
    fibers = (B.fiber({u: B.field(random.randint(-9, 9)) for u in sorted(B.U)}) for _ in range(8))
    return any(_parts(F)[0] is None for F in islice(filter(None, fibers), 2))


def _parts(B: Extension) -> tuple[Iterator[Extension] | None, bool]:
    """Proper quotients that together have the primes of B, and whether they are fields. ``None`` if B is a field."""
    z = B.ideal.size
    separable, constants = {}, []
    for v in B.generators:
        a = variable(v, B.field)
        f = B.minimal_polynomial(a)
        if _is_reducible(f) or _degree(z, f) == B.degree:
            return _along(B, a, f), _degree(z, f) == B.degree
        separable[v] = _inseparable_degree(B, f[0][0])
        constants += [a] if variables([f[0][0]]) == {z} else []
    inseparable = sum(q > 1 for q in separable.values())
    # A field, tensored with separable ones, stays reduced. With two inseparable ones it may not.
    if inseparable > 1 and not (root := _frobenius_root(B.contraction)) <= B.contraction:
        return iter([Extension(root, B.U, is_contracted=True)]), False
    generators = [variable(v, B.field, q) for v, q in separable.items()]
    target = B.degree_of(generators) if inseparable else B.degree
    # What the constants alone can split is far cheaper to split without U.
    first = islice(trial_elements(B, constants), 3) if 1 < len(constants) < len(generators) else ()
    for a in chain(first, trial_elements(B, generators)):
        f = B.minimal_polynomial(a)
        if _is_reducible(f) or _degree(z, f) == target:
            return _along(B, a, f), _degree(z, f) == target
    raise AssertionError("a finite product of fields has an idempotent or a primitive element")


def _is_reducible(f: Factorization) -> bool:
    return [e for _, e in f] != [1]


def _degree(z: int, f: Factorization) -> int:
    return sum(degree_in(z, g) * e for g, e in f)


def _along(B: Extension, a: Polynomial, f: Factorization) -> Iterator[Extension] | None:
    return B.parts(a, f) if _is_reducible(f) else None


def _inseparable_degree(B: Extension, f: Polynomial) -> int:
    p = B.field.characteristic()
    return int(p ** ZZ(gcd(*(dict(m).get(B.ideal.size, 0) for m in f))).valuation(p)) if p else 1


def _frobenius_root(ideal: Ideal) -> Ideal:
    """The f with f^p in I, over GF(p). There f^p is f(x^p), so this is the preimage of I under x -> x^p."""
    n, field = ideal.size, ideal.ground
    moved = [renamed(f, {v: n + v for v in range(n)}) for f in ideal.basis]
    graph = [difference(variable(v, field), variable(n + v, field, int(field.characteristic()))) for v in range(n)]
    return Ideal(field, 2 * n, moved + graph).part_in(n)


def trial_elements(B: Extension, generators: Sequence[Polynomial]) -> Iterator[Polynomial]:
    """Elements of a separable algebra S, given by its generators s_i, among which one splits or generates it.

    The sum of the c^i s_i generates S for all but finitely many c in K. If K is finite, S is B, and all its
    elements follow. They come in a scattered order, since at least half of them decide.
    """
    for c in _scalars(B):
        total: Polynomial = {}
        for s in generators:
            total = collect([*product(total, c).items(), *s.items()])
        yield total
    p = B.field.characteristic()
    monomials = sorted(staircase.monomials(B.ideal.standard.leading_monomials, range(B.ideal.size), None))
    size = p ** len(monomials)
    step = p * Random(0).randrange(size) + 1  # a unit modulo the size
    for n in range(1, size):
        yield collect(zip(monomials, map(B.field, (n * step % size).digits(p))))


def _scalars(B: Extension) -> Iterator[Polynomial]:
    """Distinct non-zero elements of K: without end, or all that there are."""
    p = B.field.characteristic()
    if p and B.U:
        u = min(B.U)
        for n in count(1):
            yield collect((((u, e),) if e else ONE, B.field(c)) for e, c in enumerate(ZZ(n).digits(p)))
    for n in range(1, p) if p else count(1):
        yield {ONE: B.field(n)}
