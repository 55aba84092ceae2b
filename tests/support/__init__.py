"""What the tests share: Sage's names on every install, and short ways to write ideals."""

import importlib
import os
import subprocess
import sys
from pathlib import Path

import sage_krull

import pytest
from sage.misc.sage_eval import sage_eval

ROOT = Path(__file__).resolve().parents[2]
sage = sys.modules.get("sage.all") or sys.modules["sage.all__sagemath_singular"]
ZZ, QQ, GF, Zmod, PolynomialRing, TermOrder = (
    getattr(sage, name) for name in ("ZZ", "QQ", "GF", "Zmod", "PolynomialRing", "TermOrder")
)


def has(module):
    try:
        importlib.import_module(module)
    except ImportError:
        return False
    return True


def needs(module):
    return pytest.mark.skipif(not has(module), reason=f"this install has no {module}")


PASSAGEMATH = has("sage.all__sagemath_singular")
SAGE_9 = importlib.import_module("sage.version").version.startswith("9.")
AFTER_SAGE_9 = pytest.mark.skipif(SAGE_9, reason="Sage 9.5 cannot make this ring, or cannot compute in it")
POLYHEDRA = "sage.geometry.polyhedron.constructor"


def evaluate(text, **names):
    return sage_eval(text, {**vars(sage), "sage_krull": sage_krull, **names})


def ring(base, variables="x,y", order="degrevlex"):
    A = evaluate(base) if isinstance(base, str) else base
    names = variables.split(",")
    return PolynomialRing(A, len(names), names, order=order)


def forget_rings_over_quotients():
    """Quotients that differ only in their names are equal: Sage would reuse a polynomial ring over an old one."""
    rings = importlib.import_module("sage.rings.polynomial.polynomial_ring_constructor")._cache
    for key, R in list(rings.items()):
        if "Quotient" in type(R.base_ring()).__name__:
            del rings[key]


def read(R, text):
    """Polynomials of R, separated by commas. The variables of the rings below R may be named too."""
    names, below = {}, []
    inner = R
    while inner is not ZZ and inner.base_ring() is not inner:
        inner = inner.base_ring()
        below.append(inner)
    for B in reversed(below):
        home = B.number_field() if hasattr(B, "ring_generators") else B
        if home._names and home.base_ring() is not home:
            names.update((name, R(R.base_ring()(B(g)))) for name, g in zip(home.variable_names(), home.gens()))
    names.update(zip(R.variable_names(), R.gens()))
    return [R(f) for f in evaluate(f"[{text}]", **names)]


def ideal(base, generators, variables="x,y", order="degrevlex"):
    R = ring(base, variables, order)
    return R.ideal(read(R, generators))


def names(sets):
    return ["".join(map(str, S)) for S in sets]


def katsura(n, base=ZZ, order="degrevlex"):
    R = PolynomialRing(base, n, "x", order=order)
    u = {i: R.gen(abs(i)) for i in range(1 - n, n)}
    return R.ideal([sum(u.values()) - 1, *(sum(u[i] * u.get(k - i, 0) for i in u) - u[k] for k in range(n - 1))])


def python(code, *arguments, path=(ROOT, ROOT / "tests"), timeout=300, **environment):
    """The output of a program in a fresh interpreter, which must succeed."""
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(map(str, path)), **environment}
    command = [sys.executable, "-c", code, *map(str, arguments)]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=timeout, cwd=ROOT / "tests")
    assert done.returncode == 0, (done.returncode, done.stdout + done.stderr)
    # The GAP of Sage 10.9's wheel remarks on its missing packages, until it has saved a workspace.
    return "".join(line for line in done.stdout.splitlines(keepends=True) if not line.startswith("#I  "))
