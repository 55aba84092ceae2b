"""Seeded ideals over ZZ that are built to break the hypotheses of the provers."""

from functools import cache

from sage_krull._ideals.integers.proofs.facts import Proof
from sage_krull._ideals.prime_numbers import PROBE_PRIME

from . import ZZ, ring

PRIMES = {
    "small": (2, 2, 3, 5, 7),
    "probe": (PROBE_PRIME,),
    "large": (2**31 + 11, 2**64 + 13, (2**89 - 1) * (2**107 - 1)),
}
_PLANTED = ("jump", "only", "escape", "top forms", "inverted", "origin")
KINDS = ["plain", "empty", "infinity", *(f"{how}, {size}" for how in _PLANTED for size in PRIMES)]


@cache
def _monomials(count, degree):
    R = ring(ZZ, "x,y,z,w")
    return ((1 + sum(R.gens()[:count])) ** degree).monomials()


def hostile(kind, random):
    """An ideal of ZZ[x,y,z,w]. Any kind may get a redundant generator, or one that alone has the variable w."""
    n = random.choice([2, 2, 3])
    R = _monomials(n, 1)[0].parent()
    X, w = R.gens()[:n], R.gen(3)
    how, _, size = kind.partition(", ")
    p = random.choice(PRIMES[size or "small"])

    def polynomial(degree=2, terms=3):
        return sum(random.choice([-3, -2, -1, 1, 1, 2]) * m for m in random.sample(_monomials(n, degree), terms))

    def linear():
        return polynomial(1, random.choice([2, 3]))

    count, common = random.randint(1, n), linear()
    if how in ("plain", "empty"):
        generators = [polynomial() for _ in range(count if how == "plain" else n + 1)]
    elif how == "infinity":  # the top forms share a factor
        generators = [common * linear() + linear() for _ in range(n)]
    elif how == "jump":  # modulo p all generators share a factor
        generators = [common * linear() + p * linear() for _ in range(n + random.randint(0, 1))]
    elif how == "only":  # p lies in the ideal
        f = polynomial()
        generators = [f, f * common + p, *(polynomial() for _ in range(count - 1))]
    elif how == "escape":  # the largest component lies at infinity modulo p
        generators = [(p * common - 1) * linear() for _ in range(n)]
    elif how == "top forms":  # some of them vanish modulo p, or come to agree
        shared = random.choice([0, X[0] * X[1]])
        generators = [random.choice([1, p, p]) * x**2 + shared + linear() for x in X[:count]]
    elif how == "origin":  # coordinate subspaces lie in the fiber at p, or in all
        generators = [X[0] * linear() + random.choice([0, p]) * random.choice(X) ** 2 for _ in range(count + 1)]
    else:  # top forms that are good at every prime, and below a generator that empties the fiber at p
        generators = [x**2 + linear() for x in X[: max(count - 1, 1)]]
    if random.random() < (0.8 if how == "inverted" else 0.3):
        generators.append(sum(random.choice([1, -1, *X]) * f for f in generators))
    if how == "inverted":
        generators.append(p * w * random.choice([1, *X, X[0] * X[1]]) + 1)
    elif random.random() < 0.25:
        a, b = random.choice([1, p, X[0], p * X[0]]), random.choice([1, 1, p, X[1]])
        generators.append(random.choice([a * w + b, a * w**2 + b * w + X[0]]))
    random.shuffle(generators)
    return R.ideal(generators)


def as_dicts(I):
    return [{tuple(e.sparse_iter()): c for e, c in f.dict().items()} for f in I.gens() if f]


def blank_proof(I):
    return Proof(as_dicts(I))
