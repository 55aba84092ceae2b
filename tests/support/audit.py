"""
Check each fact of a proof against Singular's complete bases over ZZ, without the package's own code.

A new kind of fact needs an entry in ``STATEMENTS``, and examples in ``tests/proofs/test_audit.py``.
"""

from contextlib import contextmanager
from functools import cache, cached_property
from math import gcd, prod
from unittest.mock import patch

from sage_krull._ideals.integers.proofs import facts

from sage.libs.singular.function import singular_function
from sage.rings.polynomial.term_order import TermOrder

from . import ZZ, PolynomialRing
from .hostile import PRIMES

_std = singular_function("std")
_LIKELY = set().union(*PRIMES.values())  # split off from a modulus, since bases swell modulo their powers


@cache
def _ring(count):
    return PolynomialRing(ZZ, count, "x", order="degrevlex")


def _top_form(f):
    d = f.degree()
    return f.parent()({e: c for e, c in f.dict().items() if sum(e) == d})


def _split(n, others):
    """Coprime divisors of n with all its primes, each of which divides another number or is coprime to it."""
    pieces = [ZZ(n)] if n > 1 else []
    for other in others:
        halves = ((b.gcd(other), b.prime_to_m_part(other)) if other else (b,) for b in pieces)
        pieces = [half for both in halves for half in both if half > 1]
    return pieces


class Truth:
    """What complete bases say about the ideal of some Sage polynomials over ZZ."""

    def __init__(self, generators):
        self.generators, self._R = generators, generators[0].parent()
        self._basis = _std(self._R.ideal(generators), ring=self._R)
        self._largest = {}

    @classmethod
    def of(cls, proof):
        """One more variable, which is also a generator, changes no dimension and keeps the ring from being ZZ."""
        R = _ring(proof.n + 1)

        def exponents(m):
            return (*(dict(m).get(v, 0) for v in proof.variables), 0)

        return cls([R.gen(proof.n), *(R({exponents(m): c for m, c in f.items()}) for f in proof.generators)])

    @cached_property
    def dimension(self):
        return self._dimension([(f.lm(), f.lc()) for f in self._basis if f])

    @cached_property
    def generic(self):
        return max(self._dimension([(f.lm(), 1) for f in self._basis if f]) - 1, -1)

    def _dimension(self, terms):
        """The largest |S| + dim ZZ/(c), where c is the gcd of the coefficients of the terms in the variables S."""
        supports = [(sum(1 << i for i, e in enumerate(m.degrees()) if e), c) for m, c in terms]
        ideals = ((S, gcd(*(c for T, c in supports if not T & ~S))) for S in range(2 ** self._R.ngens()))
        return max((S.bit_count() + (c == 0) for S, c in ideals if c != 1), default=-1)

    @cached_property
    def suspects(self):
        """At a prime that does not divide this, the basis specializes, and the fiber has the generic dimension."""
        return ZZ.prod({abs(f.lc()) for f in self._basis})

    def largest_fiber(self, modulus):
        """Among the primes that divide the modulus."""
        if modulus == 0:
            return self.largest_other_fiber(1)
        if modulus not in self._largest:
            pieces = [g for p in _LIKELY if (g := gcd(modulus, p)) > 1] + [ZZ(modulus).prime_to_m_part(prod(_LIKELY))]
            self._largest[modulus] = max(Truth([self._R(m), *self.generators]).dimension for m in pieces)
        return self._largest[modulus]

    def largest_other_fiber(self, N):
        return max(self.generic, self.largest_fiber(self.suspects.prime_to_m_part(N)))

    def smallest_fiber(self, modulus):
        """Among the primes that divide the modulus. The leading coefficients modulo it tell its primes apart."""
        return min(self.largest_fiber(b) for b in self._pieces(modulus))

    def smallest_other_fiber(self, N):
        rest = self.suspects.prime_to_m_part(N)
        return self.generic if rest == 1 else min(self.generic, self.smallest_fiber(rest))

    def _pieces(self, modulus):
        """Numbers with the primes of the modulus, each of which has no two that the ideal tells apart."""
        pieces = _split(modulus, _LIKELY)
        for b in [b for b in pieces if not b.is_pseudoprime()]:
            modular = _std(self._R.ideal([self._R(b), *self.generators]), ring=self._R)
            if (finer := _split(b, {f.lc() for f in (*modular, *self._basis)})) != [b]:
                pieces.remove(b)
                pieces += [c for part in finer for c in self._pieces(part)]
        return pieces

    @cached_property
    def torsion(self):
        """A number with exactly the primes that are zero divisors.

        The saturation S by the suspects comes from elimination. A leading term c*m of S needs a multiplier to become
        one of I, and S/I is filtered by these cyclic groups.
        """
        R, names = self._R, self._R.variable_names()
        T = PolynomialRing(ZZ, ["t", *names], order=TermOrder("degrevlex", 1) + TermOrder("degrevlex", len(names)))
        inverse = prod(_split(self.suspects, _LIKELY)) * T.gen(0) - 1
        eliminated = [f for f in _std(T.ideal([inverse, *map(T, self._basis)]), ring=T) if f and not f.degree(T.gen(0))]
        leading = [(f.lm(), f.lc()) for f in self._basis if f]
        found = ((gcd(*(c for m, c in leading if R.monomial_divides(m, f.lm()))), f.lc()) for f in map(R, eliminated))
        return ZZ.prod({ours // gcd(ours, c) for ours, c in found})

    @cached_property
    def top_forms(self):
        """Those of a strong basis in a degree order generate those of all elements."""
        return Truth([_top_form(f) for f in self._basis])

    @cached_property
    def has_regular_top_forms(self):
        forms = [_top_form(f) for f in self.generators]
        return all(f.degree() > 0 for f in forms) and Truth(forms).generic == self._R.ngens() - len(forms)


STATEMENTS = {
    facts.GenericAtLeast: lambda fact, I: I.generic >= fact.d,
    facts.GenericAtMost: lambda fact, I: I.generic <= fact.d,
    facts.SomeFiberAtLeast: lambda fact, I: fact.modulus != 1 and I.largest_fiber(fact.modulus) >= fact.d,
    facts.FibersAtMost: lambda fact, I: fact.modulus > 1 and I.largest_fiber(fact.modulus) <= fact.d,
    facts.FibersAtLeast: lambda fact, I: fact.modulus > 1 and I.smallest_fiber(fact.modulus) >= fact.d,
    facts.OtherFibersAtLeast: lambda fact, I: fact.N > 0 and I.smallest_other_fiber(fact.N) >= fact.d,
    facts.Torsion: lambda fact, I: fact.modulus > 1 and ZZ(fact.modulus).prime_to_m_part(I.torsion) == 1,
    facts.NoTorsion: lambda fact, I: fact.modulus > 1 and gcd(fact.modulus, I.torsion) == 1,
    facts.NoOtherTorsion: lambda fact, I: fact.N > 0 and I.torsion.prime_to_m_part(fact.N) == 1,
    facts.OtherFibersAtMost: lambda fact, I: fact.N > 0 and I.largest_other_fiber(fact.N) <= fact.d,
    facts.TopFormsAtMost: lambda fact, I: fact.N > 0 and I.top_forms.largest_other_fiber(fact.N) <= fact.d,
    facts.RegularTopForms: lambda fact, I: I.has_regular_top_forms,
}


def are_the_fibers(answer, truth):
    """Whether a pair of d_0 and the other dimensions is right."""
    generic, special = answer
    N = prod(special)
    return generic == truth.generic == truth.smallest_other_fiber(N) == truth.largest_other_fiber(N) and all(
        truth.smallest_fiber(b) == truth.largest_fiber(b) == d != generic for b, d in special.items()
    )


def have_the_same_primes(numbers, n):
    return ZZ.prod(numbers).prime_to_m_part(n) == 1 == n.prime_to_m_part(ZZ.prod(numbers))


def false_facts(proof, truth=None):
    truth = truth or Truth.of(proof)
    return sorted((fact for fact in proof.facts if not STATEMENTS[type(fact)](fact, truth)), key=repr)


@contextmanager
def collected():
    """A list that receives every proof that the package starts."""
    proofs, start = [], facts.Proof.__init__

    def started(proof, generators):
        start(proof, generators)
        proofs.append(proof)

    with patch.object(facts.Proof, "__init__", started):
        yield proofs


@contextmanager
def audited():
    """The same, and at the end none of their facts may be false."""
    with collected() as proofs:
        yield proofs
    for proof in proofs:
        assert not (false := false_facts(proof)), (false, proof.generators)
