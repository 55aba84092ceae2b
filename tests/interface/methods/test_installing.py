"""The functions as methods, and that the import changes nothing else in Sage."""

import inspect
import json
import pickle
import re

import sage_krull as sk
from sage_krull._interface.methods.table import PRIMES

import pytest
from sage.misc.sageinspect import sage_getdoc

from support import QQ, SAGE_9, ZZ, PolynomialRing, evaluate, ideal, needs, python, ring

NAMES = [name for name in sk.__all__ if name.islower() and all(name != row.name for row in PRIMES)]
NAMES.remove("preimage")  # it takes a ring map
RINGS = ["ZZ['x,y']", "ZZ['x']", "QQ['x']", "QQ['t']['x,y']", "QQ['t']['x']", "Zmod(6)['x,y']", "GF(2)['x,y']"]


@pytest.mark.parametrize("text", RINGS)
def test_rings_ideals_and_quotients_have_every_method(text):
    R = evaluate(text)
    I = R.ideal([R.gen() ** 2])
    for thing in (R, I, R.quotient(I)):
        assert set(NAMES) <= set(dir(thing))
        assert thing.krull_dimension() == sk.krull_dimension(thing)
        assert thing.has_free_representation(order="lex") is True
        for name in NAMES:
            text = getattr(thing, name).__doc__
            assert text == getattr(sk, name).__doc__ or f"sage_krull.{name}(" in text


def test_help_shows_the_docstring_and_the_arguments():
    I = ideal(ZZ, "x")
    assert "the fastest proved route" in sage_getdoc(I.krull_dimension)
    assert (
        list(inspect.signature(I.krull_dimension).parameters)
        == list(inspect.signature(sk.krull_dimension).parameters)[1:]
    )
    assert list(inspect.signature(I.hilbert_series).parameters) == ["grading", "algorithm"]
    assert "sage_krull.hilbert_series(" in type(I).hilbert_series.__doc__


HELP = """
import contextlib, io, json
try:
    import sage.all
except ImportError:
    import sage.all__sagemath_singular
from sage.repl.interpreter import get_test_shell

shell = get_test_shell()
shell.run_cell("%colors nocolor")

def shown(*lines):
    pages = {}
    for line in lines:
        with contextlib.redirect_stdout(io.StringIO()) as page:
            shell.run_cell(line)
        pages[line] = " ".join(page.getvalue().split())
    return pages

shell.run_cell("from sage.rings.rational_field import QQ; R = QQ['x,y']; I = R.ideal(R.gen())")
sages = ["I.hilbert_series?", "I.dimension?", "I.dimension??", "I.groebner_basis?", "R.krull_dimension?"]
before = shown(*sages)
shell.run_cell("import sage_krull; from sage.rings.integer_ring import ZZ; J = ZZ['x,y'].ideal(4)")
ours = ["I.krull_dimension?", "I.krull_dimension??", "sage_krull.fiber?", "J.radical?"]
print(json.dumps([before, shown(*sages, *ours)]))
"""


@needs("IPython")
def test_help_in_a_sage_shell(tmp_path):
    before, after = json.loads(python(HELP, IPYTHONDIR=str(tmp_path), TERM="dumb").splitlines()[-1])
    assert re.search(r"I.krull_dimension\( ?algorithm=None, order=None, base_dim", after["I.krull_dimension?"])
    assert "the fastest proved route" in after["I.krull_dimension?"]
    assert "def krull_dimension(" in after["I.krull_dimension??"]
    assert re.search(r"sage_krull.fiber\(ideal.*?, p\b", after["sage_krull.fiber?"])
    assert "*args" not in after["I.krull_dimension?"] + after["I.hilbert_series?"]
    assert "sage_krull.krull_dimension(ideal, algorithm=None" in after["R.krull_dimension?"]
    for line in ("I.hilbert_series?", "I.dimension?"):
        text = re.search(r"Docstring: (?:WARNING.*?pass. )?(.*?) (Init docstring|Class docstring|File):", before[line])[
            1
        ]
        assert len(text) > 50 and "Sage's code runs" in after[line].partition(text)[0] and text in after[line]
    assert re.search(r"Here .sage_krull. answers.*does not run.*sage_krull.radical.*EXAMPLES", after["J.radical?"])
    assert "grading=None, algorithm='sage')" in after["I.hilbert_series?"]
    assert "deg_bound=None" in after["I.groebner_basis?"]
    source = re.search(r"def dimension\(self.*return self.__dimension", before["I.dimension??"])[0]
    assert source in after["I.dimension??"]


def test_methods_are_values():
    I, J = ideal(QQ, "x"), ideal(QQ, "x, y")
    first, second = I.dimension, J.dimension
    assert (first(), second(), type(I).krull_dimension(J)) == (1, 0, 0)
    assert first == I.dimension != second and len({first, I.dimension, second}) == 2
    assert pickle.loads(pickle.dumps(I.krull_dimension))() == 1


@pytest.mark.parametrize(
    ("text", "dimension"),
    [
        ("ZZ['a,b'].quotient(['2*a - 1', 2])['z']", -1),
        pytest.param(
            "ZZ['a,b'].quotient(['2*a - 1', 2])['z,w']['v']",
            -1,
            marks=pytest.mark.skipif(SAGE_9, reason="Sage 9.5 cannot make this ring"),
        ),
        ("Zmod(1)['z,w']", -1),
        ("Zmod(1)['z']", -1),
        ("QQ['a'].quotient(1)['z,w']", -1),
        ("ZZ['a,b'].quotient(['2*a - 1'])['z']", 3),
        ("Zmod(4)['a']['z'].quotient('z^2')", 1),
        ("LaurentPolynomialRing(Zmod(1), 'a')['z']", -1),
        ("ZZ.localization(2)['z']", 2),
        ("PolynomialRing(Zmod(4), 'z,w', order='neglex')", 2),
    ],
)
def test_the_dimension_of_a_ring(text, dimension):
    assert evaluate(text).krull_dimension() == dimension


@pytest.mark.parametrize("obstacle", ["ctypes.pythonapi = None", "gc.get_referents = lambda *things: []"])
def test_the_functions_work_where_a_compiled_class_cannot_be_written(obstacle):
    program = f"""
import ctypes, gc
try:
    import sage.all
except ImportError:
    import sage.all__sagemath_singular
{obstacle}
from support import ZZ, sage_krull
R = ZZ['x,y']
print(hasattr(R, 'is_flat'), sage_krull.is_flat(R), R.krull_dimension(), R.ideal(2).krull_dimension())
"""
    assert python(program) == "False True 3 2\n"


def test_sages_methods_are_filled_in():
    I, t = ideal(ZZ, "2*x^2, x*y"), ZZ["t"].gen()
    assert I.hilbert_numerator() == 1 - 2 * t**2 + t**3
    assert (I.hilbert_series(), I.hilbert_polynomial()) == (t + 1 / (1 - t), 1)
    assert I.ring().quotient(I).krull_dimension() == 2
    assert ideal("QQ['t']", "x^2 - t, y").normal_basis() == [1, ring("QQ['t']").gen()]


def test_dimension_keeps_raising_with_a_hint():
    with pytest.raises(ValueError, match="must be a field.*krull_dimension.*combinatorial_dimension"):
        ideal(ZZ, "x").dimension()
    assert ideal(QQ, "x").dimension() == 1


def test_a_ring_with_thousands_of_variables_keeps_its_own_answer():
    assert PolynomialRing(ZZ, 3000, "x").krull_dimension() == 3001


SURVEY = """
import importlib, sys
try:
    from sage.all import *
except ImportError:
    from sage.all__sagemath_singular import *

R, S, U, W = QQ['x,y'], ZZ['x,y'], QQ['x'], PolynomialRing(QQ, 'a,b', order=TermOrder('wdegrevlex', (1, 2)))
(x, y), (a, b), K = R.gens(), W.gens(), QuadraticField(-5, 'i')
early = S.ideal(2 * S.gen())
served = [R, S, U, R.ideal(x**2, y**2), R.ideal(x * y - 1), R.ideal(1), W.ideal(b - a**2), R.quotient(x * y), early,
          U.quotient(U.gen() ** 2), U.ideal(U.gen()), Zmod(6)['x'], PolynomialRing(QQ, 'x,y', order='neglex').ideal(0)]
others = [ZZ, ZZ.ideal(6), Zmod(6), Zmod(6).ideal(2), GF(5), GF(4), K, K.ideal(2), K.maximal_order(), QQ.ideal(1),
          R.fraction_field(), LaurentSeriesRing(QQ, 't'), PowerSeriesRing(QQ, 't'), x]
names = 'krull_dimension dimension hilbert_series hilbert_numerator hilbert_polynomial normal_basis'.split()

def outcome(thing, name):
    try:
        return True, repr(getattr(thing, name)())
    except Exception as error:
        return False, type(error).__name__

def survey():
    return ({(i, name): outcome(thing, name) for i, thing in enumerate(served) for name in names},
            [[outcome(thing, name) for name in names] for thing in others],
            [{name for name in dir(thing) if not name.startswith('_cache__')} for thing in others])

survey()
before = survey()
import sage_krull
for again in range(2):
    after = survey()
    kept = [key for key, (answered, _) in before[0].items() if answered or key[1] == 'dimension']
    assert len(kept) > 25
    assert [after[0][key] for key in kept] == [before[0][key] for key in kept]
    assert after[1] == before[1]
    assert not any(changed := [new ^ old for new, old in zip(after[2], before[2])]), changed
    assert not any(hasattr(thing, name) for thing in others for name in ('is_flat', 'equidim'))
    assert early.krull_dimension() == 2
    importlib.reload(sage_krull)
for module in [name for name in sys.modules if name.startswith('sage_krull')]:
    del sys.modules[module]
import sage_krull
assert survey() == after and early.fiber_dimensions() == {0: 1, 2: 2}
print('unchanged')
"""


def test_the_import_changes_no_answer_and_may_be_repeated():
    assert python(SURVEY) == "unchanged\n"
