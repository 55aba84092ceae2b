"""Compare our answers and times with Singular's: std over ZZ, and primdecint.lib for decompositions."""

from __future__ import annotations

import argparse
import sys
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from statistics import median
from typing import Any, NamedTuple

import sage_krull
from sage_krull._groundwork.support import switches
from sage_krull._groundwork.support.sage_types import SageIdeal

from sage.all import QQ

import scaling
import shortcuts
from cases import Case, classical, from_file, from_folder, hard, parse
from measure import Measurement, measure, show, table
from questions import PEERS, QUESTIONS, references

_cases: list[Case] = []  # those of the table in hand; the jobs are forks, and find them here


def agrees(key: str, expected: Any, ideal: SageIdeal) -> bool:
    """Ask a question of a case file, in the form in which the file holds the answer."""
    function = getattr(sage_krull, key)
    if key == "affine_hilbert_function":
        return [function(ideal, d) for d in range(len(expected))] == expected
    if key == "fiber_dimensions":
        return list(map(list, function(ideal).items())) == expected
    answer = function(ideal)
    return bool(answer == (parse(QQ["t"], expected) if isinstance(expected, str) else expected))


OTHER_QUESTIONS = (
    "combinatorial_dimension",
    "has_free_representation",
    "is_flat",
    "torsion_primes",
    "fiber_dimensions",
    "affine_hilbert_function",
    "affine_hilbert_polynomial",
    "hilbert_polynomial",
)


class Result(NamedTuple):
    pairs: dict[str, tuple[Measurement, Measurement]]  # ours and the peer's, by question
    others: dict[str, Measurement]


def run_case(options: argparse.Namespace, number: int) -> Result:
    """Each peer runs once, however many questions it serves."""
    case, limits = _cases[number], (options.seconds, options.gigabytes)
    print(f"{number + 1}/{len(_cases)} {case.name}", file=sys.stderr, flush=True)
    asked = options.question or ["krull_dimension"]
    peers = {
        peer: measure(case.ideal, PEERS[peer], *limits, derive=partial(references, peer, asked))
        for peer in {QUESTIONS[name].peer for name in asked}
    }
    pairs = {}
    for name in asked:
        we = measure(case.ideal, getattr(sage_krull, name), *limits, derive=partial(plain, name))
        pairs[name] = we, peers[QUESTIONS[name].peer]
    others = {
        key: measure(case.ideal, partial(agrees, key, case.expect[key]), *limits, warm_up=sage_krull.krull_dimension)
        for key in OTHER_QUESTIONS
        if key in case.expect and not options.question
    }
    return Result(pairs, others)


def plain(name: str, answer: Any) -> list[tuple[str, Any]]:
    return [(name, QUESTIONS[name].plain(answer))]


def verdict(name: str, case: Case, we: Measurement, they: Measurement) -> str:
    """primdecint.lib errs at large primes, so a difference from it needs a look at both sides, and fails nothing."""
    is_trusted = QUESTIONS[name].peer == "std"
    known = [source[name] for source in (they.derived, case.expect if is_trusted else {}) if name in source]
    if we.failure:
        return ""
    if not known or name not in we.derived:
        return "unchecked"
    return "right" if all(answer == we.derived[name] for answer in known) else "WRONG" if is_trusted else "differs"


def brief(name: str, answer: Any) -> str:
    text = str(len(answer)) if name == "minimal_associated_primes" else str(answer)
    return text if len(text) <= 50 else f"{text[:47]}..."


def compare(title: str, cases: list[Case], options: argparse.Namespace) -> int:
    """Print a table for each question, and return how many answers were wrong."""
    _cases[:] = cases
    with get_context("fork").Pool(options.jobs) as jobs:
        results = jobs.map(partial(run_case, options), range(len(cases)), chunksize=1)
    wrong = 0
    for name in results[0].pairs if results else ():
        pairs, peer = [result.pairs[name] for result in results], QUESTIONS[name].peer
        verdicts = [verdict(name, case, *pair) for case, pair in zip(cases, pairs)]
        rows: list[list[object]] = [
            [case.name, brief(name, we.derived[name]) if we.derived else "", check, *show(we), *show(they)]
            for case, check, (we, they) in zip(cases, verdicts, pairs)
        ]
        table(f"{title}: {name}", ["ideal", "answer", "check", "seconds", "MB", f"{peer} seconds", f"{peer} MB"], rows)
        summarize(pairs)
        print(f"Wrong: {verdicts.count('WRONG')}. With nothing to check them against: {verdicts.count('unchecked')}.")
        if "differs" in verdicts:
            print(f"Different from {peer}: {verdicts.count('differs')}.")
        wrong += verdicts.count("WRONG")
    others = [
        [case.name, key, {True: "right", False: "WRONG", None: ""}[timed.answer], *show(timed)]
        for case, result in zip(cases, results)
        for key, timed in result.others.items()
    ]
    if others:
        table(f"{title}, other questions", ["ideal", "question", "check", "seconds", "MB"], others)
    return wrong + sum(row[2] == "WRONG" for row in others)


def summarize(pairs: list[tuple[Measurement, Measurement]]) -> None:
    finished = [sum(not pair[side].failure for pair in pairs) for side in (0, 1)]
    print(f"\nFinished: {finished[0]} of {len(pairs)}; Singular: {finished[1]}.")
    if both := [(we.seconds, they.seconds) for we, they in pairs if not we.failure and not they.failure]:
        we, they = map(sum, zip(*both))
        print(f"Where both finish: {we:.2f} s against {they:.2f} s, a factor of {they / we:.1f}.")
        print(f"Slower than Singular by more than 0.1 s: {sum(we > they + 0.1 for we, they in both)}.")
        print(f"Slower than three times Singular plus 20 ms: {sum(we > 3 * they + 0.02 for we, they in both)}.")
    if quick := [we - they for we, they in both if they < 0.1]:
        print(f"Median time on top where Singular takes under 0.1 s: {1000 * median(quick):.1f} ms, of {len(quick)}.")
    print(f"Finished by Singular alone: {sum(bool(we.failure) and not they.failure for we, they in pairs)}.")
    print(f"Largest peak of memory: {max((we.megabytes for we, _ in pairs), default=0):.0f} MB.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add(
        "files", nargs="*", type=Path, help="case files, or folders of SymbolicData's XML files; else classical systems"
    )
    add("--hard", action="store_true", help="the seven hard systems")
    add("--only", type=Path, help="a file with the names of the systems to run")
    add("--question", action="append", choices=QUESTIONS, help="may be repeated (default: krull_dimension)")
    add("--shortcuts", nargs="*", metavar="SWITCH", help="time all work without each of these shortcuts, or of all")
    add("--seconds", type=float, default=60, help="the limit for each call (default: 60)")
    add("--gigabytes", type=float, default=4, help="the limit of memory above Sage's (default: 4)")
    add("--jobs", type=int, default=1, help="how many systems run at once (default: 1)")
    options = parser.parse_args()
    if not min(options.seconds, options.gigabytes, options.jobs) > 0:
        parser.error("the limits and the number of jobs must be positive")
    groups = [(path.name, from_folder(path) if path.is_dir() else from_file(path)) for path in options.files]
    groups += [("Hard systems", list(hard()))] * options.hard
    with_scaling = not (groups or options.question or options.only)
    groups = groups or [("Classical systems", list(classical()))]
    if options.only:
        try:
            names = set(options.only.read_text(encoding="utf-8-sig").split())
        except (OSError, UnicodeDecodeError) as error:
            parser.error(f"cannot read {options.only} as a UTF-8 file of names: {error}")
        groups = [(title, [case for case in cases if case.name in names]) for title, cases in groups]
        if missing := names.difference(case.name for _, cases in groups for case in cases):
            parser.error(f"no system is called {', '.join(sorted(missing))}; take these out of {options.only}")
    if options.shortcuts is not None:
        if unknown := set(options.shortcuts) - switches.ROUTES:
            parser.error(f"no switch is called {', '.join(sorted(unknown))}; choose from {sorted(switches.ROUTES)}")
        asked, given = options.question or [*list(QUESTIONS)[:5], "is_prime"], groups if options.files else []
        works = [*shortcuts.built_in(asked), *(w for _, cases in given for w in shortcuts.of_cases(cases, asked))]
        limits = options.seconds, options.gigabytes, options.jobs
        table("Shortcuts", shortcuts.HEAD, shortcuts.rows(works, options.shortcuts, *limits))
        return
    wrong = sum(compare(*group, options) for group in groups)
    if with_scaling:
        rows = list(scaling.rows(options.seconds, options.gigabytes))
        table("Scaling", ["work", "check", "seconds", "MB"], rows)
        wrong += sum(row[1] == "WRONG" for row in rows)
    sys.exit(bool(wrong))


if __name__ == "__main__":
    main()
