"""Seeded random ideals over many coefficient rings, each given both to Sage and to the slow implementation."""

from functools import cache
from math import prod
from typing import NamedTuple

from . import evaluate, ring
from .slow import Quotient, combine


class Base(NamedTuple):
    """A ring as Sage builds it, and as k[Y]/J by hand."""

    text: str
    p: int | None
    images: str = "[]"
    relations: tuple = ()
    domain: bool = True
    canonical: bool = False  # whether Y is such that the reduced strong basis is the one that we promise


_A = "[A(A.number_field().gen())]"
BASES = [
    Base("ZZ", None, canonical=True),
    Base("QQ", 0, canonical=True),
    Base("GF(7)", 7, canonical=True),
    Base("GF(2^61 - 1)", 2**61 - 1, canonical=True),
    Base("GF(4, 'a')", 2, "A.gens()", ({(2,): 1, (1,): 1, (0,): 1},), canonical=True),
    Base("QuadraticField(2, 'a')", 0, "A.gens()", ({(2,): 1, (0,): -2},), canonical=True),
    Base("QQ['t']", 0, "A.gens()", canonical=True),
    Base("GF(3)['t']", 3, "A.gens()", canonical=True),
    Base("ZZ['t']", None, "A.gens()"),
    Base("QQ['s,t']", 0, "A.gens()"),
    Base("ZZ['s']['t']", None, "[A.gen(), A(A.base_ring().gen())]"),
    Base("QuadraticField(-5, 'a').maximal_order()", None, _A, ({(2,): 1, (0,): 5},)),
    Base("EquationOrder(polygen(ZZ)^2 + 3, 'a')", None, _A, ({(2,): 1, (0,): 3},)),
    Base("ZZ['t'].quotient(ZZ['t']([5, 0, 1]), 'a')", None, "A.gens()", ({(2,): 1, (0,): 5},)),
    Base("ZZ.localization(6)", None, "[~A(6)]", ({(1,): 6, (0,): -1},)),
    Base("LaurentPolynomialRing(QQ, 't')", 0, "[A.gen(), A.gen()^-1]", ({(1, 1): 1, (0, 0): -1},)),
    Base("QQ['s,t'].quotient('s^2 - t^3', names='s,t')", 0, "A.gens()", ({(2, 0): 1, (0, 3): -1},)),
    Base("Zmod(12)", None, relations=({(): 12},), domain=False),
    Base("Zmod(4)['t']", None, "A.gens()", ({(0,): 4},), domain=False),
]


@cache
def _built(text, images):
    A = evaluate(text)
    return A, list(evaluate(images, A=A))


class Sample:
    def __init__(self, base, random, variables=(2, 3), generators=(1, 2, 2, 3), degree=3):
        self.base, self.random, self.degree = base, random, degree
        self.A, self.images = _built(base.text, base.images)
        self.n, self.m = random.choice(variables), len(self.images)
        self.order = random.choice(["lex", "deglex", "degrevlex"])
        self.R = ring(self.A, ",".join("xyzuvw"[: self.n]), self.order)
        self.generators = [self.polynomial() for _ in range(random.choice(generators))]

    def polynomial(self):
        random, total = self.random, {}
        for _ in range(random.randint(1, 3)):
            e = [0] * (self.n + self.m)
            for _ in range(random.randint(0, self.degree) or random.randint(0, 1)):
                e[random.randrange(self.n)] += 1
            c = random.choice([1, 1, 1, -1, 2, 2, 3, 4, -5, 6])
            if self.m and random.random() < 0.4:
                total = combine(None, (1, [0] * len(e), total), (random.randint(-1, 1), e, {(0,) * len(e): 1}))
                e[self.n + random.randrange(self.m)] += 1
            total = combine(None, (1, [0] * len(e), total), (c, e, {(0,) * len(e): 1}))
        return total

    def element(self, f):
        terms = {}
        for e, c in f.items():
            scalar = self.A(c.numerator) if c.denominator == 1 else self.A(evaluate(str(c)))
            value = prod((y**k for y, k in zip(self.images, e[self.n :])), start=scalar)
            terms[e[: self.n]] = terms.get(e[: self.n], self.A.zero()) + value
        return self.R(terms)

    def ideal(self):
        return self.R.ideal([self.element(f) for f in self.generators])

    def slow(self):
        relations = [{(0,) * self.n + e: c for e, c in f.items()} for f in self.base.relations]
        return Quotient(self.base.p, relations, self.generators, self.n, self.m, self.order)
