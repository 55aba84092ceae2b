import pickle

import sage_krull as sk

import pytest
from sage.misc.persist import dumps, load, loads, save

from support import ROOT, ZZ, ideal, python
from support.questions import QUESTIONS

WHOLE = {
    "additive_group": lambda I: sk.additive_group(I, 2),
    "fiber": lambda I: sk.fiber(I, 0),
    "nonfree_locus": sk.nonfree_locus,
    "over_parameters": lambda I: sk.over_parameters(I, "x"),
    "torsion_ideal": sk.torsion_ideal,
}


@pytest.mark.parametrize("base", ["ZZ", "QQ['t']", "Zmod(12)", "EquationOrder(polygen(ZZ)^2 + 3, 'a')"])
@pytest.mark.parametrize("generators", ["2*x^2, x*y", "x^2, y^2"])
def test_every_result_and_error_comes_back(base, generators):
    I = ideal(base, generators)
    for name, question in (QUESTIONS | WHOLE).items():
        try:
            result = question(I)
        except (ValueError, NotImplementedError) as error:
            result = error
        for copy in (pickle.loads(pickle.dumps(result)), loads(dumps(result))):
            assert repr(copy) == repr(result), name
            if isinstance(result, sk.NotFreeError):
                assert (copy.monomial, copy.ideal.gens()) == (result.monomial, result.ideal.gens())
            elif not isinstance(result, Exception) and name not in WHOLE:
                assert copy == result, name


def test_what_was_saved_in_format_1_opens():
    integral, polynomial, error, fibers = load(str(ROOT / "tests/data/format_1.sobj"))
    assert integral == ideal(ZZ, "4*x, 2*x^3, 3*y^2").module_representation()
    x, y = ZZ["x,y"].gens()
    assert [integral[m].gen() for m in (y, x, x**3, y**2, x * y**2)] == [0, 4, 2, 3, 1]
    assert polynomial == ideal("QQ['s,t']", "s*x, t*x, y^2").module_representation()
    assert (polynomial.rank(), polynomial.is_free()) == (2, False)
    assert (type(error), error.monomial, error.ideal) == (sk.NotFreeError, x, ZZ.ideal(6))
    assert [(str(P and P.gens()), d) for P, d in fibers.items()] == [("0", 1), ("(a + 1, 2)", 2)]


def test_a_later_format_is_refused():
    M = ideal(ZZ, "x").module_representation()
    with pytest.raises(ValueError, match="upgrade sage_krull"):
        M.__setstate__({**M.__getstate__(), "version": 99})


def test_a_saved_ideal_loads_without_the_package(tmp_path):
    I = ideal(ZZ, "2*x + y, x*y")
    things = [I, I.ring(), I.ring().quotient(I), ZZ["x"].ideal(2, ZZ["x"].gen())]
    for thing in things:
        thing.fiber_dimensions(), sk.krull_dimension(thing)
    assert b"krull" not in pickle.dumps(things)
    save(things, str(tmp_path / "things.sobj"))
    program = """
import sys
sys.modules['sage_krull'] = None
try:
    from sage.all import load
except ImportError:
    from sage.all__sagemath_singular import load
print(load(sys.argv[1])[0].gens())
"""
    assert python(program, tmp_path / "things.sobj", path=()) == "[2*x + y, x*y]\n"
