"""Seeded systems whose coefficients often vanish."""

from math import prod
from random import Random

from . import read, ring

SHORTCUTS = (
    "descent only where the dimension may change",
    "flat complete intersections",
    "not flat where a fiber grows",
    "split",
)


def family(base, seed, order="degrevlex"):
    """Over a ring whose variables are t, or s and t."""
    R, random = ring(base, order=order), Random(seed)
    has_s = "s" in R.base_ring().variable_names()
    coefficients = read(R, "1, 1, -1, t, t, t + 1, " + ("s, s, s - t, s*t - 1" if has_s else "2, 3, t - 2, t^2 + 1"))

    def term():
        return prod(random.choices(R.gens(), k=random.randint(0, 2)), start=random.choice(coefficients))

    return R.ideal([sum(term() for _ in range(random.randint(1, 3))) for _ in range(random.choice([1, 2, 2, 3]))])
