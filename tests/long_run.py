"""
Compare sage_krull with the slow implementation on random ideals over many coefficient rings.

    python3 tools/run.py python tests/long_run.py COUNT [SEED]

The tests run a few of these; a long run is for a change to the mathematics.
"""

import sys
from collections import Counter
from random import Random

import sage_krull as sk
from sage_krull._support import switches

from support.samples import BASES, Sample
from support.slow import TooLong


def comparisons(sample):
    """Triples of a question, our answer and the slow one. Each question gets a fresh ideal, or a used one."""
    slow, used = sample.slow(), sample.ideal()

    def I():  # noqa: E743
        return sample.ideal() if sample.random.random() < 0.6 else used

    def indices(sets):
        return [tuple(map(sample.R.gens().index, S)) for S in sets]

    dimension = slow.krull_dimension()
    with switches.disabled("tiny"):
        yield "krull_dimension", sk.krull_dimension(I()), dimension
    yield "leading_terms", sk.krull_dimension(I(), "leading_terms"), dimension
    if sample.base.domain:
        yield "hilbert", [sk.affine_hilbert_function(J, d) for J in [I()] for d in range(6)], slow.hilbert_function(6)
        yield "strongly", indices(sk.maximal_strongly_independent_sets(I())), slow.strongly_independent_sets()
        sets = slow.independent_sets()
        yield "independent", indices(sk.maximal_independent_sets(I())), sets
        yield "cdim", sk.combinatorial_dimension(I()), max(map(len, sets), default=-1)
    basis, elements, is_free = slow.reduced_basis()
    yield "free", sk.has_free_representation(I()), is_free
    if is_free:
        yield "monic basis", sk.short_reduced_groebner_basis(I()), list(map(sample.element, elements))
    f = sample.polynomial()
    remainder = sample.element(basis.remainder(f))
    if is_free or sample.base.canonical:
        yield "normal_form", sk.normal_form(I(), sample.element(f)), remainder
    yield "same class", sk.normal_form(I(), sample.element(f) - remainder), 0
    yield "membership", sk.normal_form(I(), sample.element(f)) == 0, not basis.remainder(f)
    if sample.base.canonical:
        yield "strong basis", sk.strong_groebner_basis(I()), list(map(sample.element, elements))
    yield from _families(sample, slow, I, elements)


def _families(sample, slow, I, elements):
    constant = (0,) * sample.n
    if sample.base.text == "ZZ":
        fibers, torsion = sk.fiber_dimensions(I()), sk.torsion_primes(I())
        primes = sorted({2, 3, 5, *fibers, *torsion} - {0})
        yield (
            "fibers",
            [fibers.get(p, fibers[0]) for p in [0, *primes]],
            [slow.krull_dimension(int(p)) for p in [0, *primes]],
        )
        yield "torsion", torsion, [p for p in primes if slow.has_torsion_at({constant: int(p)})]
        leading = {next(iter(f.values())) for f in elements}
        yield "flat", sk.is_flat(I()), not any(slow.has_torsion_at({constant: c}) for c in leading)
    if sample.base.text in ("QQ['t']", "GF(3)['t']"):
        yield "torsion", sample.A.gen() in sk.torsion_primes(I()), slow.has_torsion_at({(*constant, 1): 1})


def run(count, seed):
    """The counts, and a line for each disagreement."""
    counts, wrong = Counter(), []
    bases = [*BASES, *BASES[:1] * 3]
    for i in range(count):
        sample = Sample(bases[i % len(bases)], Random(f"{seed} {i}"))
        try:
            for question, ours, expected in comparisons(sample):
                counts["comparisons"] += 1
                if ours != expected:
                    wrong.append(
                        f"{seed} {i}: {question} is {ours}, not {expected}, for {sample.ideal()} in {sample.order}"
                    )
            counts["ideals compared in full"] += 1
        except TooLong:
            counts["ideals on which the slow implementation gave up part-way"] += 1
    return counts, wrong


if __name__ == "__main__":
    totals, disagreements = run(int(sys.argv[1]), sys.argv[2] if len(sys.argv) > 2 else "0")
    print(*disagreements, dict(totals), f"{len(disagreements)} disagreements", sep="\n")
    sys.exit(bool(disagreements))
