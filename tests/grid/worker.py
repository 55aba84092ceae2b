"""
Run cells of the grid, in forks of one Sage, so that a crash or a wait loses only its own cell.

    python worker.py with|without CELLS RESULTS

Both files are pickles. A cell is the text that makes a coefficient ring, a program, and the value that Sage has saved.
"""

import contextlib
import gc
import importlib
import io
import itertools
import os
import pickle
import signal
import sys
import time
import warnings
from typing import NamedTuple

SECONDS = 3  # of the processor. With the import a program gets five times as long.
BATCH = 200  # programs in one fork


class Outcome(NamedTuple):
    text: str  # the print of the value, or the error
    has_value: bool = False
    seconds: float = 0.0
    saved: bytes = b""  # without the import: the value, if Sage can save and load it
    is_equal: bool | str = False  # with it: whether that value loads as an equal one, or the error in loading


def failing(thing):
    """The names of the tests of ``TestSuite`` that fail."""
    found = []
    for name in dir(thing):
        if name.startswith("_test_") and name not in ("_test_elements", "_test_not_implemented_methods"):
            try:
                getattr(thing, name)(max_runs=8)
            except Exception:
                found.append(name)
    return found


def run(text, names):
    *statements, last = names["preparse"](text).split("; ")
    exec("\n".join(statements), names)
    return eval(last, names)


def outcome(program, saved, names):
    start = time.process_time()
    try:
        value = run(program, names)
        found = Outcome(repr(value), True, time.process_time() - start)
    except Exception as error:
        return Outcome(f"{type(error).__name__}: {error}")
    if "sage_krull" not in sys.modules:
        with contextlib.suppress(Exception):
            names["loads"](saved := names["dumps"](value))
            return found._replace(saved=saved)
    elif saved:
        try:
            loaded = names["loads"](saved)
        except Exception as error:
            return found._replace(is_equal=f"{type(error).__name__}: {error}")
        with contextlib.suppress(Exception):
            return found._replace(is_equal=bool(loaded == value))
    return found


def work(cells, names, seconds, pipe):
    os.setpgid(0, 0)
    signal.signal(signal.SIGALRM, signal.SIG_DFL)
    bases = {}
    for base, program, saved in cells:
        signal.setitimer(signal.ITIMER_PROF, seconds)
        signal.alarm(20 * seconds)  # the time of another process, such as Singular, is not counted above
        if base not in bases:
            bases[base] = dict(names)
            outcome(f"{base}; None", b"", bases[base])
        names["set_random_seed"](0)
        pipe.write(pickle.dumps(tuple(outcome(program, saved, dict(bases[base])))))
        pipe.flush()


def forked(cells, names, seconds):
    """The outcomes of the cells, up to the first that ends its process."""
    reading, writing = os.pipe()
    if not (child := os.fork()):
        try:
            work(cells, names, seconds, os.fdopen(writing, "wb"))
        finally:
            os._exit(0)
    os.close(writing)
    found = []
    with open(reading, "rb") as pipe:
        while len(found) < len(cells) and pipe.peek(1):
            found.append(pickle.load(pipe))
    with contextlib.suppress(ProcessLookupError):
        os.killpg(child, signal.SIGKILL)
    os.waitpid(child, 0)
    return found if len(found) == len(cells) else [*found, tuple(Outcome("the process crashed, or ran out of time"))]


def main(side, cells, results):
    try:
        sage = importlib.import_module("sage.all")
    except ImportError:
        sage = importlib.import_module("sage.all__sagemath_singular")
    from sage.repl.preparse import preparse

    names = {**vars(sage), "preparse": preparse, "failing": failing, "islice": itertools.islice}
    with open(cells, "rb") as file:
        cells = pickle.load(file)
    warnings.simplefilter("ignore")
    sys.stdout = io.StringIO()
    with contextlib.suppress(Exception):  # it loads NumPy, which each fork would have to do again
        sage.vector(sage.ZZ["k"], [1])
    if side == "with":
        importlib.import_module("sage_krull")
    gc.freeze()
    found = []
    while batch := cells[len(found) : len(found) + BATCH]:
        found += forked(batch, names, SECONDS * (5 if side == "with" else 1))
        print(f"{side} the import: {len(found)} of {len(cells)} programs", file=sys.stderr, flush=True)
    with open(results, "wb") as file:
        pickle.dump(found, file)


if __name__ == "__main__":
    main(*sys.argv[1:])
