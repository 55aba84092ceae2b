"""Each runs in a process of its own, so that a call that cannot be stopped fails instead of hanging."""

from functools import partial
from subprocess import TimeoutExpired

import pytest

from support import python

PROGRAM = """
import os, signal, subprocess, sys
import sage_krull as sk
from cysignals.alarm import alarm
from sage.libs.singular.option import opt
from support import QQ, ZZ, ideal, katsura
from support.questions import QUESTIONS

def interrupt(question, thing, seconds=0.25):
    sender = None
    before = opt.save()
    try:
        if sys.argv[1] == 'alarm':
            alarm(seconds)
        else:
            sender = subprocess.Popen(['sh', '-c', f'sleep {seconds}; kill -INT {os.getpid()}'])
        question(thing)
    except KeyboardInterrupt:
        assert opt.save() == before
    else:
        sys.exit(f'{question} ended by itself')
    if sender:
        sender.wait()

"""

EVERY_FUNCTION = """
R = katsura(12).ring().change_ring(names=['x', *(f'y{i}' for i in range(11))])
x = R.gens()
endless = [sum(x[i] * x[(i + k) % 12] * x[(i * k + 1) % 12] * (1 + (i * k) % 5) for i in range(12)) for k in range(13)]
opt['mult_bound'] = 9
for name in sys.argv[2:]:
    interrupt(QUESTIONS[name], R.ideal(endless))
assert opt['mult_bound'] == 9
opt['mult_bound'] = 0
assert ideal(ZZ, '2*x, 3*y').fiber_dimensions() == {0: 0, 2: 1, 3: 1}
assert katsura(5, QQ).vector_space_dimension() == 16
try:
    os.waitpid(-1, os.WNOHANG)
except ChildProcessError:
    print('no child')
"""

SAME_IDEAL = """
from sage_krull._groundwork.singular.kernel import Workspace

# The signal is sent at the start of the k-th command, so the test does not depend on the machine's speed.
call = Workspace.call
for k in range(4):
    I, calls = katsura(4), iter(range(10**6))
    def signalled(*arguments, **options):
        if next(calls) == k:
            os.kill(os.getpid(), signal.SIGALRM)
        return call(*arguments, **options)
    Workspace.call = signalled
    try:
        I.fiber_dimensions(), I.torsion_primes(), I.affine_hilbert_polynomial()
    except KeyboardInterrupt:
        Workspace.call = call
        assert I.fiber_dimensions() == katsura(4).fiber_dimensions()
        print(I.affine_hilbert_polynomial(), I.krull_dimension() == katsura(4).krull_dimension('leading_terms'))
"""

LONG = """
additive_group affine_hilbert_function affine_hilbert_polynomial affine_hilbert_series combinatorial_dimension fiber
fiber_dimensions free_order has_free_representation hilbert_numerator hilbert_polynomial hilbert_series is_flat
is_strongly_independent krull_dimension left_basic_set maximal_independent_sets maximal_strongly_independent_sets
module_representation nonfree_locus normal_basis short_reduced_groebner_basis standard_monomials
strong_groebner_basis torsion_ideal torsion_primes
""".split()  # noqa: SIM905


@pytest.mark.parametrize(("how", "functions"), [("alarm", LONG), ("ctrl-c", ["krull_dimension", "is_flat"])])
def test_sage_is_sound_after_interrupts(how, functions):
    run = partial(python, PROGRAM + EVERY_FUNCTION, how, *functions, timeout=90)
    try:
        output = run()
    except TimeoutExpired:  # Sage's own rare deadlock, see docs/limits.md; a fault of ours would show again
        output = run()
    assert output == "no child\n"


def test_nothing_half_done_is_kept():
    assert python(PROGRAM + SAME_IDEAL) == "8 True\n" * 4


SOLUTIONS = """
from sage.misc.verbose import set_verbose
from support import GF
surface = ideal(ZZ, 'x^5 + y^5*z + z^4*x^2 + x^2*y^2*z^3 + y^3 + 1', 'x,y,z')
for question in (sk.count_solutions, sk.solutions):
    set_verbose(1)
    interrupt(lambda I: question(I, GF(997)), surface, 1)
    set_verbose(0)
print(ideal(ZZ, 'x*y - 1').count_solutions(12), ideal(ZZ, 'x^2 - 1, y').solutions(GF(997)))
"""


def test_solutions():
    *reports, answers = python(PROGRAM + SOLUTIONS, "alarm").splitlines()
    assert answers == "4 [(1, 0), (996, 0)]" and any("value 1 of 997" in line for line in reports)
