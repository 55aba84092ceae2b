"""
Compare sage_krull with the slow implementation on random ideals over many coefficient rings.

    python3 tools/run.py python tests/long_run.py COUNT [SEED]

With ``--hostile``, take hostile ideals over ZZ under seeded clocks, and audit every fact against complete bases.
The tests run a few of these; a long run is for a change to the mathematics.
"""

import argparse
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from math import prod
from multiprocessing import get_context
from random import Random

import sage_krull as sk
from sage_krull._groundwork.support import switches
from sage_krull._ideals.integers.proofs import bad_primes, conclusions
from sage_krull._ideals.integers.searches import fibers, krull

from cysignals.alarm import AlarmInterrupt, alarm, cancel_alarm

from support.audit import Truth, are_the_fibers, collected, false_facts, have_the_same_primes
from support.hostile import KINDS, as_dicts, blank_proof, hostile
from support.samples import BASES, Sample
from support.slow import TooLong
from support.steering import FIBER_SEARCHES, LATER_SEARCHES, SEARCHES, First, blind_steps, erratic, seeded_clock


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


def hostile_comparisons(I, random):
    """Each way to the dimension: as a user asks, with one search first, and by blind choices. Then bad primes."""
    proof = blank_proof(I)
    truth = Truth.of(proof)
    free = I.ring().ngens() - proof.n if truth.dimension >= 0 else 0
    with erratic(random), switches.disabled("tiny"):
        yield "krull_dimension", sk.krull_dimension(I), truth.dimension + free
        schedule = First(random.choice(SEARCHES + LATER_SEARCHES), seeded_clock(random))
        yield f"{schedule.name} first", krull.find_dimension(as_dicts(I), schedule), truth.dimension
        yield from bad_prime_comparisons(I, truth, random)
    for _ in blind_steps(proof, random, 4):
        if (found := bad_primes.proved_fibers(proof)) is not None:
            yield f"blind choices, with {found},", are_the_fibers(found, truth), True
        if (primes := bad_primes.proved_torsion(proof)) is not None:
            yield f"blind choices, with {primes},", have_the_same_primes(primes, truth.torsion), True
        if (d := conclusions.proved_dimension(proof)) is not None:
            yield "blind choices", d, truth.dimension


def bad_prime_comparisons(I, truth, random):
    """Each search against the audit, and one question as a user asks it against the complete basis."""

    def asked(question):
        return question(as_dicts(I), First(random.choice(FIBER_SEARCHES), seeded_clock(random)))

    found, primes, suspects = map(asked, (fibers.find_fibers, fibers.find_torsion, fibers.find_suspects))
    yield f"the search for fibers, with {found},", are_the_fibers(found, truth), True
    yield f"the search for torsion, with {primes},", have_the_same_primes(primes, truth.torsion), True
    yield f"the search for suspects, with {suspects},", truth.torsion.prime_to_m_part(prod(suspects)), 1
    yield "the search for flatness", asked(fibers.find_flatness), truth.torsion == 1
    question, *options = random.choice([(sk.fiber_dimensions, False), (sk.torsion_primes, False), (sk.is_flat,)])
    ours = question(I.ring().ideal(I.gens()), *options)
    with switches.disabled("bad_primes"):
        yield question.__name__, ours, question(I.ring().ideal(I.gens()), *options)


def audit_batch(numbers, seed):
    counts, wrong = Counter(), []
    for i in numbers:
        random = Random(f"{seed} {i}")
        I, facts = hostile(KINDS[i % len(KINDS)], random), []
        try:
            alarm(20)
            with collected() as proofs:
                answers = list(hostile_comparisons(I, random))
            for proof in proofs:
                wrong += [f"{seed} {i}: {fact} is false for {proof.generators}" for fact in false_facts(proof)]
                facts += proof.facts
        except AlarmInterrupt:
            print(f"{seed} {i}: out of time on {I.gens()}", flush=True)
            counts["ideals that ran out of time"] += 1
            continue
        finally:
            cancel_alarm()
        wrong += [
            f"{seed} {i}: {how} gives {ours}, not {right}, for {I}" for how, ours, right in answers if ours != right
        ]
        counts.update({"ideals audited": 1, "comparisons": len(answers), "facts": len(facts)})
        counts.update(type(fact).__name__ for fact in facts)
        counts.update(f"{type(fact).__name__} from {fact.reason}" for fact in facts)
    return counts, wrong


def run_hostile(count, seed):
    """Each batch gets a process of its own, since Sage keeps some memory from every call of Singular."""
    counts, wrong = Counter(), []
    for start in range(0, count, 1000):
        with ProcessPoolExecutor(1, get_context("fork")) as child:
            more, lines = child.submit(audit_batch, range(count)[start : start + 1000], seed).result()
        counts += more
        wrong += lines
        print(f"{counts['ideals audited']} ideals audited, {len(wrong)} disagreements so far", flush=True)
    return counts, wrong


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--hostile", action="store_true")
    parser.add_argument("count", type=int)
    parser.add_argument("seed", nargs="?", default="0")
    options = parser.parse_args()
    totals, disagreements = (run_hostile if options.hostile else run)(options.count, options.seed)
    print(*disagreements, *(f"{n:8} {what}" for what, n in sorted(totals.items())), sep="\n")
    print(f"{len(disagreements)} disagreements")
    sys.exit(bool(disagreements))
