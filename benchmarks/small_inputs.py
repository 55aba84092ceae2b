"""Small inputs that a general method makes slow, each beside the quickest way that Sage or Singular has."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from functools import partial
from random import Random
from typing import Any, NamedTuple

import sage_krull
from sage_krull._groundwork.support.sage_types import SageElement, SageIdeal, SageRing

from sage.all import GF, QQ, ZZ, CyclotomicField, PolynomialRing, Zmod

from cases import cyclic, dense, ideal_of, parse
from measure import measure, show, table
from questions import complete_basis, library

LIMIT = 20  # seconds
P = 28607 * 30089  # the primes that guide the searches


class Input(NamedTuple):
    name: str
    build: Callable[[], Any]
    ours: Callable[[Any], Any]
    answer: Any  # or ``None``, to show ours unchecked
    peer: str
    theirs: Callable[[Any], Any]


def written(base: SageRing, variables: str, generators: str) -> SageIdeal:
    ring = PolynomialRing(base, variables)
    return ring.ideal([parse(ring, text) for text in generators.split(",")])


def cyclic_six() -> SageIdeal:
    ring = PolynomialRing(QQ, 6, "x")
    return ring.ideal(cyclic(list(ring.gens())))


def cyclotomic_surface(over_order: bool) -> SageIdeal:
    K = CyclotomicField(21, "c")
    A = K.maximal_order() if over_order else K
    (s, u, v), c = A["s,u,v"].gens(), A(K.gen())
    return s.parent().ideal(v**2 - u**3 + (c * s**2 + s + 1) * u + (c**2 + 2) * s**3 + c * s + 1)


def factored(ideal: SageIdeal) -> Any:
    return ideal.gen(0).change_ring(CyclotomicField(21, "c")).factor()


def lattice_unit() -> SageElement:
    """Modulo 2, u^509 - 1 has only the factors u - 1 and one of degree 508. This element is prime to both."""
    random, ring = Random(0), Zmod(2048)["u"]
    f = ring([random.randrange(2048) for _ in range(508)])
    return ring.quotient(ring.gen() ** 509 - 1)(f + 1 - f(1))


def inverse_modulo_two(a: SageElement) -> SageElement:
    return a.lift().change_ring(GF(2)).inverse_mod(a.parent().modulus().change_ring(GF(2)))


def inputs() -> Iterator[Input]:
    std, krull, radical = ("std", complete_basis), sage_krull.krull_dimension, ("radical", partial(library, "radical"))

    def count(ideal: SageIdeal) -> int:
        return len(sage_krull.minimal_associated_primes(ideal))

    yield Input("minimal primes of cyclic-6", cyclic_six, count, 36, "minAssGTZ", partial(library, "minAssGTZ"))
    steep = partial(written, ZZ, "x,y,z", "x^400 - y, y^2 - x*z, x*y*z - 2*x")
    yield Input("is_flat with an exponent 400", steep, sage_krull.is_flat, True, *std)
    yield Input("torsion_primes of the same", steep, sage_krull.torsion_primes, [], *std)
    septics = "(x+2*y+3*z+1)^7 + 5*x^7 - y, (3*x-y+z+2)^7 + 2*y^7 - z, (x+y-2*z+3)^7 + 7*z^7 - x, w*u"
    yield Input("krull_dimension of septics beside wu", partial(written, ZZ, "x,y,z,w,u", septics), krull, 2, *std)
    planted = f"12*x*y + 4*y^2 + 12*x + {2 * P + 6}*y - {P - 2}, (6*x - 1)^2 + 2^60*(y + 1), 4*(y + 1)^2"
    yield Input("krull_dimension with the guiding primes", partial(written, ZZ, "x,y", planted), krull, 0, *std)
    points = partial(written, GF(2), "x,y,z", "x^16 - x, y^16 - y, z^16 - z")
    yield Input("is_radical of 4,096 points over GF(2)", points, sage_krull.is_radical, True, *radical)
    cube = partial(written, QQ, ",".join(f"x{i}" for i in range(10)), ",".join(f"x{i}^2 - x{i}" for i in range(10)))
    yield Input("is_radical of 1,024 points over QQ", cube, sage_krull.is_radical, True, *radical)
    for over_order, name in enumerate(("a cyclotomic field", "its maximal order")):
        surface = partial(cyclotomic_surface, bool(over_order))
        yield Input(f"is_prime over {name}", surface, sage_krull.is_prime, True, "factor, over the field", factored)
    yield Input("an inverse in degree 509", lattice_unit, lambda a: a * ~a == 1, True, "modulo 2", inverse_modulo_two)
    for seed in ("", " b", " c"):
        quadrics = ideal_of(dense(6, 2, seed), 6)
        yield Input(f"fiber_dimensions of six quadrics{seed}", quadrics, sage_krull.fiber_dimensions, None, *std)


def main() -> None:
    rows = []
    for name, build, ours, answer, peer, theirs in inputs():
        print(name, file=sys.stderr, flush=True)
        run = partial(measure, build, seconds=LIMIT, gigabytes=4, warm_up=sage_krull.krull_dimension)
        we, they = run(ours), run(theirs, derive=lambda _: [])
        check = "" if we.failure else we.answer if answer is None else "right" if we.answer == answer else "WRONG"
        rows.append([name, check, *show(we), peer, show(they)[0]])
    table("Small inputs", ["work", "answer", "seconds", "MB", "peer", "its seconds"], rows)
    sys.exit(any(row[1] == "WRONG" for row in rows))


if __name__ == "__main__":
    main()
