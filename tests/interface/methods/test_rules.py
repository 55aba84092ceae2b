"""Who answers, and what Sage's own code makes of our answers."""

import re
import threading

from sage_krull._interface.functions import primes, quotient_rings
from sage_krull._interface.methods.table import PRIMES

import pytest
from sage.categories.fields import Fields
from sage.libs.singular.option import opt_verb

from support import GF, QQ, ROOT, SAGE_9, ZZ, PolynomialRing, evaluate, has, ideal, needs, python, read, ring

START = """
try:
    from sage.all import *
except ImportError:
    from sage.all__sagemath_singular import *
"""


def test_primes_are_methods_of_ideals_only():
    R = ring(ZZ)
    Q = R.quotient(4 * R.gen())
    for name in (row.name for row in PRIMES):
        for I in (R.ideal(6), ZZ["u"].ideal(6), Q.ideal(6), ideal("QQ['t']", "t*x^2")):
            assert getattr(I, name)() == getattr(primes, name)(I)
        assert not hasattr(R, name) and not hasattr(Q, name)
    assert not ZZ["u"].ideal([2, [1, 1, 1, 1]]).is_prime()
    assert not hasattr(ZZ.ideal(6), "height") and ZZ.ideal(7).is_prime()


def test_sages_arguments_are_taken():
    I = ideal(ZZ, "8*x")
    assert I.primary_decomposition("gtz") == I.primary_decomposition(algorithm="sy") == primes.primary_decomposition(I)
    assert len(I.associated_primes(algorithm="gtz")) == 2 and not I.is_prime(algorithm="gtz")
    assert ideal(ZZ, "8").is_primary(ideal(ZZ, "2")) and not ideal(ZZ, "8").is_primary(P=ideal(ZZ, "2, x"))
    with pytest.raises(ValueError, match="unknown algorithm"):
        I.primary_decomposition("other")


def test_over_a_field_sage_keeps_its_conventions_and_its_gaps_are_filled():
    one = ideal(QQ, "1")
    assert (one.minimal_associated_primes(), primes.minimal_associated_primes(one)) == ([one], [])
    assert ideal(QQ, "x, y^2 + 1").is_maximal() and ideal(QQ, "x*y").height() == 1
    Q = ring(QQ).quotient(read(ring(QQ), "x*y"))
    assert Q.ideal(Q.gen() ** 2).radical() == Q.ideal(Q.gen())


def test_ours_answer_before_those_of_a_later_sage():
    program = """
from sage.rings.polynomial.multi_polynomial_ideal import MPolynomialIdeal_singular_repr as cls
names = 'minimal_associated_primes radical primary_decomposition height equidim'.split()
for name in names:
    setattr(cls, name, lambda self, algorithm=None: 'stand-in')
cls.complete_primary_decomposition = lambda self, algorithm=None: 'stand-in'
cls.intersection = lambda self, other: self * other
import sage_krull
x, y = ZZ['x,y'].gens()
assert x.parent().ideal(4, x).intersection(x.parent().ideal(6, x)) == x.parent().ideal(12, x)
assert x.parent().ideal(-2).intersection(x.parent().ideal(x)).gens()[0] == -2 * x
assert [(Q.gens()[0], P.gens()[0]) for Q, P in x.parent().ideal(8 * x).complete_primary_decomposition()] in (
    [(x, x), (8, 2)], [(8, 2), (x, x)]
)
I = x.parent().ideal(4294967311, x**2 - 1)
assert all(getattr(I, name)() != 'stand-in' for name in names)
assert all(getattr(QQ['x,y'].ideal(x), name)() == 'stand-in' for name in names)
print(I.minimal_associated_primes() == [x.parent().ideal(4294967311, x + c) for c in (1, -1)], I.height())
"""
    assert python(START + program) == "True 2\n"


def corrections():
    page = (ROOT / "docs/sage-methods.md").read_text(encoding="utf-8").split("## Prints that change")[0]
    rings = "\n".join(re.findall(r"^sage: (\w+\.<.*)$", page.split("## Wrong answers")[1], re.MULTILINE))
    return rings, re.findall(r"^\| .* \| `(.*)` \| `(.*)` \| `(.*)` \|$", page, re.MULTILINE)


def test_each_listed_answer_is_corrected():
    rings, rows = corrections()
    program = """
import contextlib, io, sys
from sage.categories.fields import Fields
from sage.repl.preparse import preparse
from sage.version import version
if sys.argv[1] == 'with':
    import sage_krull
exec(preparse(sys.argv[2]))
for question in sys.argv[3:]:
    with contextlib.redirect_stdout(io.StringIO()):
        try:
            answer = eval(preparse(question))
        except Exception as error:
            answer = type(error).__name__
    print(answer)
print(version)
"""
    rows = [row for row in rows if not SAGE_9 or "L.ideal" not in row[0]]  # Sage 9.5 has no class for these ideals
    rows = [row for row in rows if has("sage.rings.polynomial.pbori.pbori") or "Boolean" not in row[0]]
    rows = [row for row in rows if has("sage.schemes.hyperelliptic_curves.constructor") or "Hyper" not in row[0]]
    questions, sages, ours = map(list, zip(*rows))
    assert len(rows) >= 10 and all(map(str.__ne__, sages, ours))
    assert python(START + program, "with", rings, *questions).splitlines()[:-1] == ours
    *answers, version = python(START + program, "without", rings, *questions).splitlines()
    if version.startswith("10.8"):  # the one that the manual describes
        assert answers == sages


def test_objects_from_before_the_import_and_their_pickles(tmp_path):
    before = """
import contextlib, io, sys
u, (x, y) = ZZ['u'].gen(), QQ['t']['x,y'].gens()
Q, I, J = u.parent().quotient([2, u]), x.parent().ideal(x + y, x - y), ZZ['a,b'].ideal(2, 'a', 'b')
two, F = Q(2), J.ring().quotient(J)
with contextlib.redirect_stdout(io.StringIO()), contextlib.suppress(Exception):
    I.groebner_basis()  # Sage stores the method in the ideal
J.groebner_basis(), F.is_field(proof=False)
old = dumps([two, I, J, F])
import sage_krull
for two, I, J, F in ([two, I, J, F], loads(old)):
    assert two == 0 and hash(two) == hash(Q(0)) and list(I.groebner_basis()) == [x, y] and F.is_field()
    assert J.groebner_basis.is_in_cache() and len(J.groebner_basis()) == 3
T = x.parent().quotient(x * y)
things = [two, I, J, F, F['z'], T, T.gen() + 1, T.ideal(T.gen()).saturation(T.gen(1))[0]]
things += [I.radical(), I.groebner_basis()]
assert F in Fields() and T.cardinality() == Infinity and not T.is_integral_domain()
data = dumps(things, compress=False)
assert b'krull' not in data
open(sys.argv[1], 'wb').write(dumps(things[:6]))
"""
    python(START + before, tmp_path / "saved")
    after = "import sys; sys.modules['sage_krull'] = None\nprint(loads(open(sys.argv[1], 'rb').read())[2].gens())"
    assert python(START + after, tmp_path / "saved") == "[2, a, b]\n"


def test_rings_over_a_quotient():
    F = ZZ["u"].quotient([7, [1, 0, 1]])
    i, z = F.gen(), F["z"].gen()
    assert F in Fields() and F.fraction_field() is F
    assert (z**2 + 1).gcd(z**2 - i * z) == z - i and F["z"].ideal(z**2 + 1).krull_dimension() == 0
    assert F["z"].quotient(z**2 - i).cardinality() == 49**2
    D = ring(ZZ).quotient(read(ring(ZZ), "x^2 - 2*y"))
    x, y = map(D.fraction_field(), D.gens())
    assert D not in Fields() and x / y == 2 / x and D["z"].is_integral_domain()
    assert D["z"].quotient(D["z"].gen() ** 2 + 1).krull_dimension() == 2
    with pytest.raises(TypeError):
        ring(ZZ).quotient(2 * ring(ZZ).gen()).fraction_field()
    with pytest.raises(NotImplementedError, match="krull_dimension"):
        D["z,w"].ideal(0).dimension()


@pytest.mark.parametrize("base", ["GF(2)", "ZZ", "QQbar", "QQ['t']"])
def test_kernels_of_ring_maps(base):
    R = ring(base)
    x, y = R.gens()
    Q = R.quotient(x**3)
    assert R.hom([x**2, x**3]).kernel() == R.ideal(x**3 - y**2)
    assert R.hom([Q(x**2), Q(y)]).kernel() == R.ideal(x**2)
    assert R.hom([x + y**2, y]).inverse_image(x) == x - y**2


@pytest.mark.parametrize("order", ["lex", "invlex", "degrevlex(1),degrevlex(2)"])
@pytest.mark.parametrize("base", ["QQ", "Frac(QQ['t'])", "QQbar"])
def test_sages_methods_are_spared_the_unlucky_prime(base, order):
    R = ring(base, "x,y,z", order)
    x, y, z = R.gens()

    def fresh():
        return R.ideal(x * y + x * z + y**2, x * y + 32004 * x * z + y**2)  # which is (xz, xy + y^2)

    options = int(opt_verb)
    assert x * z in fresh() and R.quotient(fresh())(x * z) == 0 and fresh().dimension() == 1
    assert fresh().quotient(R.ideal(z)) == fresh().saturation(R.ideal(z))[0] == R.ideal(x, y**2)
    assert fresh().elimination_ideal([x]) == R.ideal(y**2 * z)
    assert len(fresh().primary_decomposition()) == 3
    assert int(opt_verb) == options


@pytest.mark.parametrize("base", ["ZZ", "QQ", "GF(4, 'a')", "Zmod(6)"])
def test_members_of_a_principal_ideal_lie_in_its_ring(base):
    R = evaluate(base)["u"]
    u, w = R.gen(), R["w"].gen()
    assert u * w not in R.ideal(u) and u * w**0 in R.ideal(u) and 0 in R.ideal(0)
    if R.is_integral_domain():
        assert 1 / u not in R.ideal(u) and u / (u + 1) not in R.ideal(u) and u**2 / u in R.ideal(u)


def test_a_method_that_sage_has_from_a_category_stays():
    for R in (evaluate("RR['x,y']"), evaluate("RR['x']"), ring(QQ, order="neglex")):
        assert R.ideal(1).is_one() and not R.ideal(0).is_one()


def test_sorted_elements_keep_sages_order():
    R = ring(ZZ)
    Q = R.quotient(read(R, "6*x, y^2"))
    x = Q.gen()
    elements = [x, -x, Q.gen(1), Q(-1), Q(3), Q(0)]
    assert [a.lift() for a in sorted(elements)] == sorted(a.lift() for a in elements)
    assert 3 * x <= -3 * x <= 3 * x and not (3 * x < -3 * x or -3 * x < 3 * x)


def test_the_dimension_over_a_quotient_that_is_a_field(capsys):
    assert ideal("QQ['a,b'].quotient(['a^2 + 1', 'b'])", "x^2, x*y").dimension() == 1
    assert capsys.readouterr().out == ""


def test_large_prime_fields_do_not_reach_singulars_libraries(capfd):
    I = ideal("GF(2^61 - 1)", "x^2*y")
    assert I.radical() == ideal("GF(2^61 - 1)", "x*y") and len(I.associated_primes()) == 2 and not I.is_prime()
    assert capfd.readouterr() == ("", "")


@pytest.mark.skipif(SAGE_9, reason="Sage 9.5 has no class for these ideals")
def test_laurent_ideals_are_saturated():
    L = evaluate("LaurentPolynomialRing(ZZ, 'u')")
    u = L.gen()
    assert L.ideal([u - 2, 2]).is_one() and 3 in L.ideal([u - 2, 6]) and 1 not in L.ideal([u - 2, 6])
    assert L.ideal([u - 2, 18]).radical() == L.ideal([u + 1, 3])


@needs("sage.schemes.affine.affine_space")
def test_schemes():
    from sage.schemes.affine.affine_space import AffineSpace
    from sage.schemes.generic.spec import Spec

    assert Spec(ZZ["u"].quotient([4, [0, 2]])).dimension() == 1
    cross = ring(QQ).quotient(read(ring(QQ), "x*y"))
    assert Spec(cross, QQ).dimension_relative() == Spec(ZZ["u"]).dimension_relative() == 1
    with pytest.raises(NotImplementedError, match="fiber_dimensions"):
        Spec(ring(ZZ).quotient(2)).dimension_relative()  # the one fiber is a plane, and Sage's formula gives 1
    assert Spec(ring(ZZ).quotient(2)).fiber_dimensions() == {0: -1, 2: 2}
    plane = AffineSpace(ZZ, 2, "x,y")
    x, y = plane.gens()
    X = plane.subscheme([4 * x])
    assert sorted(C.defining_polynomials() for C in X.irreducible_components()) == [(2,), (x,)]
    assert not X.is_irreducible() and X.reduce().defining_polynomials() == (2 * x,)


# Over a field, Sage 9.5 itself decomposes the ideal.
@pytest.mark.parametrize("base", [ZZ, QQ, GF(5)] if not SAGE_9 else [ZZ])
def test_building_on_a_large_quotient_decomposes_nothing(base, monkeypatch):
    R = PolynomialRing(base, 12, "x")
    Q = R.quotient([5 * R.one() * (base is ZZ), *(x**2 - p for x, p in zip(R.gens(), evaluate("primes(100)")))])
    asked = []
    monkeypatch.setattr(primes.absolute, "is_true_prime", lambda *arguments: asked.append(1))
    assert Q["z"].gen() ** 2 != 0 and Q["z,w"].ngens() == 2 and not Q.is_field(proof=False)
    assert not asked and not quotient_rings.is_small(Q)
    Q.is_field()
    assert asked


def test_building_on_a_quotient_that_we_do_not_take():
    R = ring(ZZ, order="neglex")
    Q = R.quotient(2 * R.gen())
    assert Q["z"].ngens() == 1 and not Q.is_integral_domain(proof=False)
    with pytest.raises(NotImplementedError, match="local"):
        Q.is_field()


def test_sage_keeps_working_in_other_threads():
    I, J, results = ideal(QQ, "x^2, y"), ideal(ZZ, "2*x, y"), []
    P, Q = I.ring().quotient(I), J.ring().quotient(J)

    def work(K, S):
        results.extend([K.gen(1) in K, K == K + K, S.gen() ** 2 * 2 == 0, S.is_field(proof=False)])

    def run(*arguments):
        thread = threading.Thread(target=work, args=arguments)
        thread.start()
        thread.join()

    run(I, P)
    with pytest.warns(RuntimeWarning, match="outside the main thread"):
        run(J, Q)
    assert results == [True, True, True, False] * 2
