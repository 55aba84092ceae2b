"""Our calls among a user's own use of Singular, in one process each: a fault here may be a crash."""

import pytest

from support import python

PROGRAM = """
import contextlib, sys
from random import Random
import sage_krull as sk
from cysignals.alarm import alarm
from sage.libs.singular.function import lib, singular_function
from sage.libs.singular.option import opt
from support import GF, QQ, ZZ, evaluate, ideal, katsura, ring

random = Random(sys.argv[1])
libraries = 'normal elim ring poly matrix homolog sing primdec linalg presolve latex general'.split()
random.shuffle(libraries)

def library():
    with contextlib.suppress(NameError):  # a small install lacks some
        lib((libraries.pop() if libraries else 'missing') + '.lib')

def failed_call():
    with contextlib.suppress(RuntimeError):
        singular_function('std')('no ideal', ring=ring(QQ))
        sys.exit('no error')

def interrupt():
    with contextlib.suppress(KeyboardInterrupt):
        I = katsura(14, QQ)
        alarm(0.05)
        singular_function('std')(I)
        sys.exit('no interrupt')

def other_ring():
    A = evaluate(random.choice(["GF(9, 'a')", "QuadraticField(3)", "Zmod(8)", "Frac(QQ['t'])"]))
    x, y = ring(A, order=random.choice(['lex', 'negdeglex'])).gens()
    assert x * y in x.parent().ideal(x, y**2)

def procedure():
    assert ideal(QQ, 'x^2*y').radical() == ideal(QQ, 'x*y')

def basis():
    assert len(katsura(3, GF(101), 'lex').groebner_basis()) == 3

ours = [
    lambda: 2 * ring(ZZ).gen() in ideal(ZZ, '4*x, 6*x, y^2 + x'),
    lambda: ideal(ZZ, '2*x^2 + 2*y, 6*x*y').fiber_dimensions() == {0: 0, 2: 2, 3: 1},
    lambda: len(sk.minimal_associated_primes(ideal(ZZ, 'x^2 + 1, y^2 + 1'))) == 2,
    lambda: ideal("QQ['t']", 't*x - 1, x*y').krull_dimension() == 1,
    lambda: ideal(QQ, 'x*y, y^2 - x', order='lex').dimension() == 0,
]
steps = [library] * 14 + [failed_call, other_ring, procedure, basis] * 3
random.shuffle(steps)
for step in [*steps, interrupt, library]:
    step()
    assert random.choice(ours)(), step
print('sound')
"""


@pytest.mark.parametrize("seed", range(2))
def test_libraries_errors_interrupts_and_other_rings(seed):
    assert python(PROGRAM, seed, timeout=120).splitlines()[-1] == "sound"


def test_a_library_right_after_the_import():
    program = """
from support import ZZ, ideal
from sage.libs.singular.function import lib
lib('normal.lib')
I = ideal(ZZ, '4*x, 6*x, y^2 + x')
print(2 * I.ring().gen() in I)
"""
    assert python(program) == "True\n"
