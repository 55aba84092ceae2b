"""Inputs of kinds that the other tables lack: other rings, smoothness, flatness over planes, open hypersurfaces."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from itertools import combinations

import sage_krull
from sage_krull._groundwork.support.sage_types import SageIdeal, SagePolynomial, SageRing

from sage.all import GF, QQ, ZZ, LaurentPolynomialRing, PolynomialRing, QQbar, UniversalCyclotomicField, matrix

from cases import cyclic, dense, ideal_of, katsura, parse

PRIMES, FLAT, SMOOTH = ["minimal_associated_primes", "is_prime"], ["is_flat", "nonflat_locus"], ["is_smooth"]


def written(base: SageRing, parameters: str, variables: str, generators: str) -> SageIdeal:
    ring = PolynomialRing(QQ if base is QQbar else base, ",".join(filter(None, [parameters, variables])))
    ideal = ring.ideal([parse(ring, text) for text in generators.split(",")])
    return sage_krull.over_parameters(ideal.change_ring(ring.change_ring(base)), parameters)


def minors(x: list[SagePolynomial]) -> list[SagePolynomial]:
    return matrix(2, len(x) // 2, x).minors(2)


def path(x: list[SagePolynomial]) -> list[SagePolynomial]:
    return [a * b for a, b in zip(x, x[1:])]


def open_hypersurface(n: int) -> SageIdeal:
    """Distinct points on a line, with one cubic condition."""
    x = PolynomialRing(ZZ, n, "x").gens()
    cubic = sum((i + 2) * a**3 + a**2 * b**2 for i, (a, b) in enumerate(zip(x, x[1:] + x[:1]))) - 1
    return sage_krull.inverting([cubic], [*x, *(a - b for a, b in combinations(x, 2))])


def open_curve() -> SageIdeal:
    x = list(PolynomialRing(ZZ, 5, "x").gens())
    return sage_krull.inverting(dense(4, 2)(x), [*x, *(a - b for a, b in combinations(x, 2))])


def cycle(n: int) -> SageIdeal:
    ring = PolynomialRing(QQ, n, "x")
    return ring.ideal(path([*ring.gens(), ring.gen(0)]))


def with_small_parts(x: list[SagePolynomial]) -> list[SagePolynomial]:
    return [*dense(6, 2)(x[:7]), *(2 * u**2 * v + 3 * u * v**2 + 5 for u, v in zip(x[7::2], x[8::2]))]


def unlucky(x: list[SagePolynomial]) -> list[SagePolynomial]:
    """The prime that guides the first trace divides all top forms."""
    return [28607 * f + g for f, g in zip(dense(5, 2)(x), dense(5, 1)(x))]


def cyclotomic_cubic() -> SageIdeal:
    x, y = UniversalCyclotomicField()["x,y"].gens()
    return x.parent().ideal(y**2 - x**3 - x.base_ring().gen(5))


def torus(n: int) -> SageIdeal:
    ring = LaurentPolynomialRing(ZZ, n, "x")
    return ring.ideal([sum(x + ~x for x in ring.gens()) - 3])


WRITTEN = [
    ("a curve of degree 9", PRIMES, QQbar, "", "x,y", "x^9 + 7*y^9 + 3*x^4*y^3 + 5*x*y + 11"),
    ("a norm form", PRIMES, QQbar, "", "x,y", "2*(x^4 + y^3 + 3*x*y + 5)^2 - (x^3*y + 7*y^2 + x + 2)^2"),
    ("three roots", PRIMES, QQ, "", "a,b,c,x,y,z", "x^3 + a*x - b, y^3 + b*y - c, z^2 + c*z*a - a^2 - 1"),
    ("a tower of roots", PRIMES, GF(7), "", "s,t,x,y,z", "x^3 + s*x - t, y^3 + x*y^2 - s*x^2, z^2 + y*z - t*x^2"),
    ("conjugate roots", PRIMES, QQ, "", "s,t,x,y,z", "x^3 + s*x - t, y^3 + s*y - t, z^2 - s*t - 1"),
    ("a long hypersurface", PRIMES, QQ, "", "x,y,z,w", "(x + y + z + 1)^14*w + x^20*y^3*z"),
    ("three conics", FLAT, QQ, "a,b,c", "x,y,z", "a*x^2 + y*z + b, b*y^2 + x*z + c, c*z^2 + a*x*y + 1"),
    ("two cubics", FLAT, ZZ, "a,b", "x,y,z", "a*x^3 + b*y^2*z + 2*z + 1, b*y^3 + 3*a*x*z^2 + x + a"),
    ("double roots", FLAT, QQ, "a,b,c", "x,y", "x^4 + a*x^2 + b*x + c, 4*x^3 + 2*a*x + b, y^2*a - x, y*x*b"),
    ("a pencil", FLAT, QQ, "t", "x,y,z", "t*x^3 + y^2*z + t^2, (t - 1)*y^3 + x*z^2, x*y*z*(t + 2) + z^2, x^2*y^2"),
    ("a space curve", SMOOTH, ZZ, "", "x,y,z", "x^3 + 2*y^2*z + z + 1, y^3 + 3*x*z^2 + x + 5"),
    ("points", SMOOTH, QQ, "", "x,y,z", "x^12 + 3*y^11 + x*y + 5, y^12 + 7*x^11 + x + 3, z^12 + x*y*z + 11"),
    ("a long curve", ["is_radical"], ZZ, "", "x,y,z", "x^10*y^10*z^10 - 3*x^2*y - 2, 6*x*y^2 + 2*y*z^2 - x^2 + z"),
    ("graphs", SMOOTH, ZZ, "", "x,y,z,u,v,w", "x*z-y^2, x*y-z, x^2-y, u - x^3*y - z^2, v - y^4 - x*z, w*(x + z) - 1"),
]


def works() -> Iterator[tuple[str, list[str], Callable[[], SageIdeal]]]:
    """A name, the questions, and the ideal."""
    for name, questions, *arguments in WRITTEN:
        yield name, questions, partial(written, *arguments)
    yield "a cycle", PRIMES, partial(cycle, 22)
    yield "quadrics beside small parts", ["krull_dimension"], ideal_of(with_small_parts, 21)
    yield "an unlucky prime", ["krull_dimension"], ideal_of(unlucky, 5)
    yield "three quadrics", ["equidim"], ideal_of(dense(3, 2), 5)
    yield "a cubic with a root of unity", PRIMES, cyclotomic_cubic
    yield "minors", [*PRIMES, "associated_primes"], ideal_of(minors, 12)
    yield "katsura-4", ["associated_primes", "affine_hilbert_polynomial"], ideal_of(katsura, 4)
    yield "cyclic-5", ["radical"], ideal_of(cyclic, 5)
    yield "dense cubics", ["affine_hilbert_polynomial"], ideal_of(dense(4, 3), 5)
    yield "a dense surface", ["associated_primes"], ideal_of(dense(2, 2), 4)
    yield "a torus", [*SMOOTH, "primes_of_bad_reduction"], partial(torus, 4)
    for n in (3, 4, 5):
        yield f"an open hypersurface in {n} variables", ["fiber_dimensions"], partial(open_hypersurface, n)
    yield "an open curve", ["krull_dimension"], open_curve
