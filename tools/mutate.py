"""
Change the code on which answers rest, one place at a time, and list the changes that the tests miss.

    python3 tools/run.py mutate [--seconds S] [--listed] [--control] [WORD ...]

With words, only the mutants whose description holds one of them run. No source file is written: each mutant lives in a
fork of one loaded Sage, and meets the tests that reach its line, quickest first, until one fails. A survivor needs a
new test if it can change an answer. If it cannot, it goes into tools/survivors/, under the reason.
"""

from __future__ import annotations

import argparse
import gc
import hashlib
import inspect
import multiprocessing
import os
import pickle
import signal
import sys
import time
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from types import FrameType, FunctionType
from typing import Any, NamedTuple

import pytest

from mutants import Mutant, install, mutants

ROOT = Path(__file__).resolve().parent.parent
PACKAGE = ROOT / "sage_krull"
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "sage_krull" / "coverage"
# These choose among proofs, route calls, or draw. The first kind is audited, and the grid checks the second.
LEFT_OUT = ("searches/", "methods/", "cluster/", "support/", "singular/allocator", "_plot", "functions/representation")
FILES = [path for path in sorted(PACKAGE.glob("_*/**/*.py")) if not any(word in path.as_posix() for word in LEFT_OUT)]
TESTS = ["groundwork", "ideals", "algebras", "interface/functions", "interface/geometry"]
TESTS += [f"test_{name}.py" for name in ("laws", "limits", "paper", "reference_cases")]


class Reach(NamedTuple):
    """What a test does on the unchanged code."""

    seconds: float
    lines: set[tuple[str, int]]  # with their files, from the top of the package
    modules: set[str]  # that it loads


def forked(work: Callable[[Callable[[Any], None]], None]) -> tuple[list[Any], int]:
    """What ``work`` sends from a silent child process, and the child's exit code."""
    reader, writer = multiprocessing.Pipe(duplex=False)

    def child() -> None:
        for stream in (1, 2):
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
        signal.signal(signal.SIGPROF, signal.SIG_DFL)
        work(writer.send)

    process, messages = multiprocessing.get_context("fork").Process(target=child), []
    process.start()
    writer.close()
    try:
        while True:
            messages.append(reader.recv())
    except EOFError:
        process.join()
    return messages, process.exitcode


def arguments(test: pytest.Item) -> dict[str, Any]:
    return test.callspec.params if hasattr(test, "callspec") else {}


def is_plain(test: pytest.Item) -> bool:
    """Whether a call runs it, in this process: it needs no fixture, is not skipped, and starts no other Python."""
    is_skipped = any(mark.args[0] for mark in test.iter_markers("skipif"))
    return (
        not is_skipped and set(test.fixturenames) <= set(arguments(test)) and "python" not in test.obj.__code__.co_names
    )


def passes(test: pytest.Item) -> bool:
    sys.modules["support"].forget_rings_over_quotients()
    try:
        test.obj(**arguments(test))
    except pytest.skip.Exception:
        return True
    except (Exception, pytest.fail.Exception):
        return False
    return True


def survey(tests: list[pytest.Item], send: Callable[[Reach | None], None]) -> None:
    names, loaded = {str(path): str(path.relative_to(PACKAGE)) for path in FILES}, set(sys.modules)

    def trace(frame: FrameType, event: str, argument: object) -> Any:
        """A function is followed line by line in its first calls alone, which keeps the inner loops quick."""
        if (name := names.get(frame.f_code.co_filename)) is None:
            return None
        if event == "call":
            calls[frame.f_code] += 1
            return trace if calls[frame.f_code] < 100 else None
        reached.add((name, frame.f_lineno))
        return trace

    for test in tests:
        reached, calls, start = set(), Counter(), time.process_time()
        sys.settrace(trace)
        passed = passes(test)
        sys.settrace(None)
        send(Reach(time.process_time() - start, reached, set(sys.modules) - loaded) if passed else None)
        loaded = set(sys.modules)


def surveyed(tests: list[pytest.Item]) -> list[Reach]:
    """Each test is followed once, and again when its own text or the package has changed."""
    home = CACHE / hashlib.sha256(b"".join(path.read_bytes() for path in FILES)).hexdigest()
    home.mkdir(parents=True, exist_ok=True)
    texts = (f"{test.nodeid} {inspect.getsource(test.obj)}".encode() for test in tests)
    kept = {test: home / hashlib.sha256(text).hexdigest() for test, text in zip(tests, texts)}
    for module in dict.fromkeys(test.module for test in tests if not kept[test].exists()):
        new = [test for test in tests if test.module is module and not kept[test].exists()]
        print(f"following {len(new)} tests of {module.__name__}", file=sys.stderr, flush=True)
        found, _ = forked(lambda send, new=new: survey(new, send))
        for test, reach in zip(new, [*found, None]):
            if reach is None:
                pytest.exit(f"{test.nodeid} must pass on the unchanged code")
            kept[test].write_bytes(pickle.dumps(tuple(reach)))
    return [Reach(*pickle.loads(kept[test].read_bytes())) for test in tests]


class Run:
    """A plugin of pytest, which collects the tests and leaves the rest to this."""

    def __init__(self, chosen: list[Mutant], seconds: float, is_control: bool) -> None:
        self.mutants, self.seconds, self.is_control, self.verdicts = chosen, seconds, is_control, Counter()
        self.killers: dict[Path, Counter[int]] = {path: Counter() for path in FILES}
        self.timed_alone: set[int] = set()

    def verdict(self, mutant: Mutant) -> str:
        """The tests that have caught others in the file come first, and then those that are named after it."""
        lines = {(str(mutant.path.relative_to(PACKAGE)), line) for line in mutant.lines}
        killers = self.killers[mutant.path]
        near = [i for i, reach in enumerate(self.reaches) if not reach.lines.isdisjoint(lines)]
        near.sort(
            key=lambda i: (
                mutant.path.stem not in self.tests[i].path.name,
                self.reaches[i].seconds / (1 + 4 * killers[i]),
            )
        )

        def attack(send: Callable[[Any], None]) -> None:
            if not self.is_control:
                install(mutant, self.functions)
            for i in near:
                if time.process_time() > self.seconds:
                    return
                send(i)
                signal.setitimer(signal.ITIMER_PROF, 0.5 + 2 * self.reaches[i].seconds)
                if not passes(self.tests[i]):
                    sys.exit(1)

        started, status = forked(attack)
        if status and not started:
            raise RuntimeError(f"could not install the mutant {mutant.description}")
        if status == -signal.SIGPROF and self.is_slower_alone(started[-1]):
            return self.verdict(mutant)
        if status:
            killers[started[-1]] += 1
            return "hung" if status == -signal.SIGPROF else "caught"
        print(f"line {mutant.lines[0]}, {len(started)} of {len(near)} tests | {mutant.description}", flush=True)
        return "survived"

    def is_slower_alone(self, i: int) -> bool:
        """The survey may have timed a test on caches that others had filled. So time it anew before a hang counts."""
        if i in self.timed_alone:
            return False
        self.timed_alone.add(i)
        (seconds,), _ = forked(lambda send: send(passes(self.tests[i]) and time.process_time()))
        self.reaches[i] = self.reaches[i]._replace(seconds=max(seconds, self.reaches[i].seconds))
        return True

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        if session.testsfailed:
            pytest.exit("the tests must be collected without an error")
        self.tests, paths = list(filter(is_plain, session.items)), set(map(str, FILES))
        self.functions = [f for f in gc.get_objects() if type(f) is FunctionType and f.__code__.co_filename in paths]
        gc.freeze()  # or each fork would copy all of Sage at its first collection
        self.reaches = surveyed(self.tests)
        for name in sorted(set().union(*(reach.modules for reach in self.reaches))):
            with suppress(Exception):  # only so that the forks need not load it
                import_module(name)
        gc.freeze()
        self.verdicts.update(map(self.verdict, self.mutants))
        return True


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("words", nargs="*", help="such as a file's or a function's name")
    parser.add_argument("--seconds", type=float, default=2, help="of processor time, after which a mutant has survived")
    parser.add_argument("--listed", action="store_true", help="run the listed survivors too")
    parser.add_argument("--control", action="store_true", help="change nothing; then every mutant must survive")
    options = parser.parse_args()
    every = [mutant for path in FILES for mutant in mutants(path)]
    chosen = [mutant for mutant in every if any(word in mutant.description for word in options.words or [""])]
    if not chosen:
        parser.error("no mutant has one of these words in its description")
    listed = {
        line for path in (ROOT / "tools/survivors").glob("*.txt") for line in path.read_text("utf-8").splitlines()
    }
    wanted = [mutant for mutant in chosen if options.listed or mutant.description not in listed]
    run = Run(wanted, options.seconds, options.control)
    tests = [str(ROOT / "tests" / name) for name in TESTS]
    status = pytest.main(["-qq", "-s", "-p", "no:cacheprovider", *tests], plugins=[run])
    counts = [f"{n} {verdict}" for verdict, n in sorted(run.verdicts.items())]
    print(f"{len(chosen)} mutants:", ", ".join([*counts, f"{len(chosen) - len(run.mutants)} listed as harmless"]))
    if options.control:
        return status or int(run.verdicts["survived"] < len(wanted))
    return status or int(run.verdicts["survived"] > 0 and not options.listed)


if __name__ == "__main__":
    sys.exit(main())
