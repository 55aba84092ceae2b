"""
An independent, slow implementation: Buchberger's algorithm and brute force, without Sage or Singular.

A polynomial is a dict from exponent tuples to coefficients. The characteristic ``p`` is ``None``
for the integers, 0 for the rationals, or a prime.
"""

from fractions import Fraction
from itertools import combinations, product
from math import gcd

KEYS = {
    "lex": lambda e: e,
    "deglex": lambda e: (sum(e), e),
    "degrevlex": lambda e: (sum(e), tuple(-i for i in reversed(e))),
}


class TooLong(Exception):
    pass


def over(p, f):
    converted = {e: c if p is None else c % p if p else Fraction(c) for e, c in f.items()}
    return {e: c for e, c in converted.items() if c}


def combine(p, *multiples):
    """The sum of c x^e f over the triples (c, e, f)."""
    total = {}
    for c, shift, f in multiples:
        for e, d in f.items():
            e = tuple(map(sum, zip(e, shift)))
            total[e] = total.get(e, 0) + c * d
    return over(p, total)


def divides(a, b):
    return all(i <= j for i, j in zip(a, b))


def minus(a, b):
    return tuple(i - j for i, j in zip(a, b))


def bezout(a, b):
    if not b:
        return 1, 0
    u, v = bezout(b, a % b)
    return v, u - a // b * v


class Basis:
    """The reduced strong basis, as triples of leading monomial, leading coefficient and polynomial."""

    def __init__(self, generators, p, key, budget=400_000):
        self.p, self.key, self.budget, self.elements = p, key, budget, []
        pending = [f for g in generators if (f := over(p, g))]
        while pending:
            pending.sort(key=lambda f: (max(map(sum, f)), len(f)), reverse=True)
            self._spend(len(pending))
            if f := self.remainder(pending.pop()):
                m, c, f = new = self._normalized(f)
                replaced = [old for old in self.elements if divides(m, old[0]) and old[1] % c == 0]
                self.elements = [old for old in self.elements if old not in replaced]
                pending += [old[2] for old in replaced]
                pending += [g for old in self.elements for g in self._pairs(new, old) if g]
                self.elements.append(new)
        self.elements.sort(key=lambda element: key(element[0]), reverse=True)
        self.elements = [
            (m, c, {m: c, **self.remainder({e: d for e, d in f.items() if e != m})}) for m, c, f in self.elements
        ]

    def _spend(self, work):
        self.budget -= work
        if self.budget < 0:
            raise TooLong

    def _normalized(self, f):
        m = max(f, key=self.key)
        c, p = f[m], self.p
        f = combine(p, ((1 if c > 0 else -1) if p is None else pow(c, -1, p) if p else 1 / c, [0] * len(m), f))
        return m, f[m], f

    def _pairs(self, first, second):
        (m, a, f), (n, b, g) = first, second
        both = tuple(map(max, m, n))
        d = gcd(int(a), int(b))
        yield combine(self.p, (b // d, minus(both, m), f), (-a // d, minus(both, n), g))
        if d not in (a, b):
            u, v = bezout(a, b)
            yield combine(self.p, (u, minus(both, m), f), (v, minus(both, n), g))

    def remainder(self, f):
        f, result = over(self.p, f), {}
        while f:
            m = max(f, key=self.key)
            words = (f[m].numerator.bit_length() + f[m].denominator.bit_length()) // 512
            self._spend(len(f) * (1 + words) ** 2)
            usable = [element for element in self.elements if divides(element[0], m)]
            if usable:
                n, c, g = min(usable, key=lambda element: element[1])
                f = combine(self.p, (1, [0] * len(m), f), (-(f[m] // c if self.p is None else f[m]), minus(m, n), g))
            if m in f:
                result[m] = f.pop(m)
        return result

    @property
    def polynomials(self):
        return [f for _, _, f in self.elements]


def subsets(n):
    return [S for size in range(n, -1, -1) for S in combinations(range(n), size)]


def lies_in(m, S):
    return all(i in S for i, e in enumerate(m) if e)


def maximal(sets):
    return [S for S in sets if not any(set(S) < set(T) for T in sets)]


class Quotient:
    """A[X]/I for A = k[Y]/J. In an exponent tuple the n variables X come first, then the m variables Y."""

    def __init__(self, p, relations, generators, n, m, order):
        self.p, self.n, self.m, self.order = p, n, m, order
        self.relations, self.generators = relations, [*relations, *generators]
        self.field = p or 0

    def basis(self, key, p):
        n = self.n
        return Basis(self.generators, p, lambda e: (key(e[:n]), KEYS["degrevlex"](e[n:])))

    def over_A(self, basis):
        """The elements whose leading coefficient in A is not zero."""
        n = self.n
        J = Basis(self.relations, basis.p, basis.key)
        return [
            (m, c, f)
            for m, c, f in basis.elements
            if J.remainder({(0,) * n + e[n:]: d for e, d in f.items() if e[:n] == m[:n]})
        ]

    def krull_dimension(self, p="own"):
        """The largest |S| + dim k/c_S, where c_S is generated by the leading coefficients in the variables S."""
        p = self.p if p == "own" else p
        elements = Basis(self.generators, p, KEYS["degrevlex"]).elements
        best = -1
        for S in subsets(self.n + self.m):
            c = gcd(*(int(c) for m, c, _ in elements if lies_in(m, S)))
            if c != 1:
                best = max(best, len(S) + (p is None and c == 0))
        return best

    def reduced_basis(self):
        basis = self.basis(KEYS[self.order], self.p)
        elements = self.over_A(basis)
        units = [m for m, c, _ in elements if c == 1 and not any(m[self.n :])]
        return basis, [f for _, _, f in elements], all(any(divides(u, m) for u in units) for m, _, _ in elements)

    def generic_monomials(self, key):
        return [m[: self.n] for m, _, _ in self.over_A(self.basis(key, self.field))]

    def strongly_independent_sets(self):
        leading = self.generic_monomials(KEYS[self.order])
        return maximal([S for S in subsets(self.n) if not any(lies_in(m, S) for m in leading)])

    def independent_sets(self):
        def is_independent(S):
            leading = self.generic_monomials(lambda e: (sum(k for i, k in enumerate(e) if i not in S), sum(e), e))
            return not any(lies_in(m, S) for m in leading)

        return maximal(list(filter(is_independent, subsets(self.n))))

    def hilbert_function(self, degrees):
        leading = self.generic_monomials(KEYS["deglex"])
        outside = [e for e in product(range(degrees), repeat=self.n) if not any(divides(m, e) for m in leading)]
        return [sum(sum(e) <= d for e in outside) for d in range(degrees)]

    def has_torsion_at(self, a):
        """Whether I : a^∞ is larger than I, for a polynomial a in Y, by inverting it."""
        zero = (0,) * (self.n + self.m + 1)
        inverted = [{(0, *e): c for e, c in f.items()} for f in self.generators]
        inverted.append({**{(1, *e): c for e, c in a.items()}, zero: -1})
        saturated = Basis(inverted, self.p, lambda e: (e[0], KEYS["degrevlex"](e[1:])))
        basis = Basis(self.generators, self.p, KEYS["degrevlex"])
        return any(basis.remainder({e[1:]: c for e, c in f.items()}) for m, _, f in saturated.elements if not m[0])
