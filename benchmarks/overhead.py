"""
What the import costs a small call that Sage's own code answers.

Two processes, one with the import and one without, take turns at each call. The best of their rounds counts.
"""

from __future__ import annotations

import subprocess
import sys
from collections.abc import Iterator

ROUNDS = 7
SETUP = """
R = QQ['x,y']; x, y = R.gens(); I = R.ideal(x**2 - y, y**2 - 2); Q = R.quotient(I); a, b = Q(x + 1), Q(x*y + 2)
P = PolynomialRing(QQ, 'x,y', order='lex'); L = P.quotient(P.ideal(I.gens())); l, m = L(P(x + 1)), L(P(x*y + 2))
F = GF(7)['x,y'].quotient(['x^2 - y', 'y^3 - 2']); f = F.gen() + 1
U = QQ['u']; u = U.gen(); J, K = U.ideal(u**2 + 1), U.ideal(u**4 - 1); M = U.quotient(J); i = M(u + 1); g = u**4 - 1
S = ZZ['x,y']; T = S.ideal(S(x**2 - y), S(2*y)); h = S(x**3); I2 = R.ideal(x**2 - y, x**4 - 2); e = x**3
six, two, n = ZZ.ideal(6), ZZ.ideal(2), ZZ(12); Z = Zmod(6); z, even = Z(4), Z.ideal(2)
N = QuadraticField(-5); p, q = N.ideal(2), N.ideal(3)
"""
CALLS = {
    "a quotient over QQ": ["a * b", "a + b", "a == b", "hash(a)", "bool(a)", "Q(x)", "a / b", "a.is_unit()"],
    "the same in lex": ["l * m", "l == m"],
    "a quotient over GF(7)": ["f * f", "f**10"],
    "an ideal over QQ": ["e in I", "I.reduce(e)", "I == I2", "I.dimension()", "I.groebner_basis()"],
    "an ideal of QQ[u]": ["g in J", "J.reduce(g)", "J == K", "J.is_prime()"],
    "a quotient of QQ[u]": ["i * i", "~i", "i.is_unit()", "M.is_field()", "M.characteristic()"],
    "a polynomial ring": ["R.krull_dimension()", "R.ideal(x, y)"],
    "an ideal over ZZ": ["T.reduce(h)"],
    "an ideal of ZZ": ["n in six", "six == two", "six.reduce(n)", "six.is_prime()", "six.is_trivial()"],
    "Zmod(6)": ["z in even", "Z(n)", "Z.is_field()"],
    "an ideal of a number field": ["n in p", "p == q"],
}
_WORKER = """
import sys, time, timeit
names = {}
exec("from sage.all import *" + "\\nimport sage_krull" * (sys.argv[1] == "with") + sys.argv[2], names)
for call in sys.stdin:
    timer = timeit.Timer(call, timer=time.process_time, globals=names)
    timer.timeit(1)
    number = 50
    while (seconds := timer.timeit(number)) < 0.01:
        number *= 4
    print(seconds / number, flush=True)
"""


def rows() -> Iterator[list[str]]:
    """The microseconds without and with the import, and their ratio."""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with (
        subprocess.Popen([sys.executable, "-c", _WORKER, "without", SETUP], **pipes) as without,
        subprocess.Popen([sys.executable, "-c", _WORKER, "with", SETUP], **pipes) as imported,
    ):
        for kind, calls in CALLS.items():
            for call in calls:
                before, after = map(min, zip(*((_time(without, call), _time(imported, call)) for _ in range(ROUNDS))))
                yield [kind, f"`{call}`", f"{before * 1e6:.2f}", f"{after * 1e6:.2f}", f"{after / before:.1f}"]


def _time(worker: subprocess.Popen[str], call: str) -> float:
    print(call, file=worker.stdin, flush=True)
    return float(worker.stdout.readline())


if __name__ == "__main__":
    print("| of | call | Sage alone (µs) | with the import (µs) | ratio |", "| --- " * 5 + "|", sep="\n")
    for row in rows():
        print("|", " | ".join(row), "|", flush=True)
