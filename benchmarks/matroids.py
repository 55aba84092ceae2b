"""Time fiber_dimensions on realization spaces of matroids, which have few equations and many inequations."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import combinations, product
from pathlib import Path
from time import process_time

import sage_krull
from sage_krull._groundwork.support.sage_types import SageIdeal, SageMatrix

from sage.all import GF, QQ, ZZ, DisjointSet, PolynomialRing, ProjectiveSpace, matrix

from cases import Case, from_file
from measure import measure, show

IsBasis = Callable[[Sequence[int]], bool]


def realization_space(rank: int, size: int, is_basis: IsBasis) -> SageIdeal:
    """The matrices with these bases, up to row operations and the scaling of columns.

    One basis is the identity matrix, and the entries along a spanning forest are 1. The minors of the
    bases are inverted, and the others vanish.
    """
    subsets = list(combinations(range(size), rank))
    first = next(filter(is_basis, subsets))
    forest, ones, unknowns = DisjointSet(size), list(enumerate(first)), []
    for j, (i, b) in product(range(size), enumerate(first)):
        if j not in first and is_basis(sorted({*first, j} - {b})):
            (unknowns if forest.find(b) == forest.find(j) else ones).append((i, j))
            forest.union(b, j)
    R = PolynomialRing(ZZ, max(len(unknowns), 1), "w")
    M = matrix(R, rank, size, {**dict.fromkeys(ones, 1), **dict(zip(unknowns, R.gens()))}, sparse=False)
    minors = [(M[:, list(S)].det(), is_basis(S)) for S in subsets]
    equations = sorted({f for f, nonzero in minors if not nonzero})
    return sage_krull.inverting(R.ideal(equations), sorted({f for f, nonzero in minors if nonzero}))


def of_rows(points: SageMatrix) -> SageIdeal:
    return realization_space(points.ncols(), points.nrows(), lambda S: bool(points[list(S), :].det()))


def of_lines(size: int, lines: Sequence[set[int]]) -> SageIdeal:
    return realization_space(3, size, lambda S: not any(set(S) <= line for line in lines))


def plane(q: int) -> SageIdeal:
    return of_rows(matrix(GF(q, "a"), [list(point) for point in ProjectiveSpace(GF(q, "a"), 2)]))


def reid(p: int) -> SageIdeal:
    """Three concurrent lines of the plane over GF(p): two of them whole, and two further points of the third."""
    whole = [[1, a, b] for a in (0, 1) for b in range(p)]
    return of_rows(matrix(GF(p), [[0, 0, 1], [0, 1, 0], [0, 1, 1], *whole]))


def built() -> Iterator[Case]:
    """The expected values are classical: the characteristics over which each matroid has a realization."""

    def case(name: str, build: Callable[[], SageIdeal], *fibers: list[int]) -> Case:
        return Case(name, build, {"fiber_dimensions": list(fibers)})

    for q, p in ((2, 2), (3, 3), (4, 2), (5, 5)):
        yield case(f"plane over GF({q})", partial(plane, q), [0, -1], [p, 0])
    for p in (5, 7, 11, 13):
        yield case(f"Reid geometry for {p}", partial(reid, p), [0, -1], [p, 0])
    yield case("non-Fano", partial(of_rows, matrix(QQ, list(product((0, 1), repeat=3))[1:])), [0, 0], [2, -1])
    pappus = [set(map(int, line)) for line in ["012", "345", "046", "136", "057", "237", "158", "248", "678"]]
    yield case("Pappus", partial(of_lines, 9, pappus), [0, 2])
    yield case("non-Pappus", partial(of_lines, 9, pappus[:-1]), [0, -1])
    pairs = list(combinations(range(5), 2))
    desargues = [{pairs.index(pair) for pair in combinations(triple, 2)} for triple in combinations(range(5), 3)]
    yield case("non-Desargues", partial(of_lines, 10, desargues[:-1]), [0, -1])


def fibers(ideal: SageIdeal) -> tuple[list[list[int]], float]:
    """The answer as a case file holds it, and the processor time."""
    start = process_time()
    return [[int(p), int(d)] for p, d in sage_krull.fiber_dimensions(ideal).items()], process_time() - start


def main() -> bool:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="case files over ZZ, in place of the matroids built here")
    parser.add_argument("--seconds", type=float, default=30, help="the time for one matroid")
    parser.add_argument("--gigabytes", type=float, default=2, help="the memory for one matroid")
    options = parser.parse_args()
    failed = False
    print("| matroid | variables | CPU seconds | MB | fiber dimensions |\n| --- | --- | --- | --- | --- |")
    for case in [case for path in options.files for case in from_file(path)] if options.files else built():
        ideal = case.ideal()
        found = measure(lambda ideal=ideal: ideal, fibers, options.seconds, options.gigabytes)
        if not found.failure:
            found.answer, found.seconds = found.answer
        expected = case.expect.get("fiber_dimensions", found.answer)
        failed |= bool(found.failure) or found.answer != expected
        verdict = "" if found.failure or found.answer == expected else f", but expected {dict(expected)}"
        cells = [case.name, str(ideal.ring().ngens()), *show(found), f"{dict(found.answer or ())}{verdict}"]
        print("| " + " | ".join(cells) + " |", flush=True)
    return failed


if __name__ == "__main__":
    sys.exit(main())
