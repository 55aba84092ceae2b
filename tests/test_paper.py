"""Every example of Francis and Dukkipati's paper, with its corrections, and its algorithms as printed."""

import inspect
import pickle
import sys
from random import Random

import sage_krull as sk
from sage_krull import paper
from sage_krull._groundwork.support import switches

import pytest

from support import QQ, ZZ, ideal, names, python, read, ring

t = ZZ["t"].gen()


@pytest.fixture(params=[("ZZ", 1), ("QQ['t']", 1), ("ZZ['s']['t']", 3), ("GF(3)['s,t']", 2)], ids=lambda p: p[0])
def base(request):
    return request.param


@pytest.fixture(params=[(), switches.ROUTES], ids=["fast", "without shortcuts"], autouse=True)
def routes(request):
    with switches.disabled(*request.param):
        yield


def test_a_basis_that_is_not_monic_may_have_a_monic_short_one(base):
    I = ideal(base[0], "3*x, 5*x", order="invlex")
    x, y = I.ring().gens()
    assert I.has_free_representation(certificate=True) == (True, [x])
    assert I.leading_coefficient_ideal(x).gens()[0] == 1
    assert I.standard_monomials(3) == [1, y, y**2, y**3]


@pytest.mark.parametrize(
    ("generators", "variables", "basis", "left"),
    [
        ("x*y, x*z", "x,y,z", "x*y, x*z", "yz"),
        ("x*y + 1", "x,y", "x*y + 1", "y"),
        ("x^2*y + x + 1, y^3 + z + 1", "x,y,z", "x^2*y + x + 1, x^2*z + x^2 - x*y^2 - y^2, y^3 + z + 1", "z"),
        ("x^2 + 2*x + 1, y^3 + 2*z + 1", "x,y,z", "x^2 + 2*x + 1, y^3 + 2*z + 1", "z"),
        ("x^2 + z*x, y + 6*z", "x,y,z", "x^2 + z*x, y + 6*z", "z"),
    ],
)
def test_dimension_by_lex(base, generators, variables, basis, left):
    I = ideal(base[0], generators, variables, "lex")
    assert I.has_free_representation(certificate=True) == (True, read(I.ring(), basis))
    assert names([I.left_basic_set()]) == [left]
    assert names(I.maximal_strongly_independent_sets())[0] in (left, "x")
    assert I.combinatorial_dimension() == len(left)
    assert I.krull_dimension("lex") == I.krull_dimension() == base[1] + len(left)
    assert names([paper.algorithm_1(I)]) == [left]
    assert (paper.algorithm_2(I), paper.algorithm_4(I)) == (len(left), base[1] + len(left))


@pytest.mark.parametrize(
    ("generators", "variables", "series", "values", "polynomial"),
    [
        ("x*y, x*z", "x,y,z", (1 + t - t**2) / (1 - t) ** 3, [1, 4, 8, 13], QQ["t"](t**2 + 5 * t + 2) / 2),
        ("x*y + 1", "x,y", (1 - t**2) / (1 - t) ** 3, [1, 3, 5, 7], 2 * t + 1),
        ("x^2 + z*x, y + 6*z", "x,y,z", (t**3 - t**2 - t + 1) / (1 - t) ** 4, [1, 3, 5, 7], 2 * t + 1),
    ],
)
def test_dimension_by_hilbert_polynomial(base, generators, variables, series, values, polynomial):
    I = ideal(base[0], generators, variables, "deglex")
    assert I.affine_hilbert_series() == paper.algorithm_5(I) == series
    assert [I.affine_hilbert_function(d) for d in range(4)] == values
    assert I.affine_hilbert_polynomial() == polynomial
    assert I.krull_dimension("hilbert") == paper.algorithm_6(I) == base[1] + polynomial.degree()


def test_the_product_of_the_quotients_is_only_the_graded_module():
    I = ideal("ZZ", "x^2, x*y, y^2, 2*x - y, 2*y", order="lex")
    assert [I.leading_coefficient_ideal(m).gen() for m in I.standard_monomials()] == [0, 2, 2]
    assert I.additive_group().invariants() == (4, 0)


def test_algorithm_3_finds_only_the_strongly_independent_sets(base):
    I = ideal(base[0], "x - y", order="lex")
    assert names(I.maximal_strongly_independent_sets()) == names(paper.algorithm_3(I)) == ["y"]
    assert names(I.maximal_independent_sets()) == ["x", "y"]


def test_the_left_basic_set_of_a_reducible_ideal_may_be_small(base):
    I = ideal(base[0], "x*z, y*z", "x,y,z", "lex")
    assert (len(I.left_basic_set()), I.combinatorial_dimension()) == (1, 2)


@pytest.mark.parametrize("algorithm", ["lex", "hilbert"])
def test_the_algorithms_exit_without_a_free_representation(algorithm):
    I = ideal("ZZ", "2*x, y")
    with pytest.raises(sk.NotFreeError, match=r"at x is \(2\)") as caught:
        I.krull_dimension(algorithm)
    assert (caught.value.monomial, caught.value.ideal) == (I.ring().gen(0), ZZ.ideal(2))
    assert ideal("ZZ", "2, 3").krull_dimension(algorithm) == -1


@pytest.mark.parametrize("routes", [()], indirect=True)
def test_the_printed_examples(routes):
    printed = python("import runpy; runpy.run_path('../tools/paper_examples.py', run_name='__main__')")
    assert "1/2*t^2 + 5/2*t + 1\n    Krull dimension          3 by Algorithm 4, 3 by Algorithm 6" in printed


FAST = {
    paper.algorithm_1: sk.left_basic_set,
    paper.algorithm_2: sk.combinatorial_dimension,
    paper.algorithm_3: sk.maximal_strongly_independent_sets,
    paper.algorithm_4: sk.krull_dimension,
    paper.algorithm_5: sk.affine_hilbert_series,
    paper.algorithm_6: sk.krull_dimension,
}


@pytest.mark.parametrize("order", ["lex", "invlex", "deglex", "degrevlex"])
def test_the_fast_functions_agree_with_the_printed_algorithms(order):
    random = Random(order)
    R = ring(ZZ, "a,b,c,d,e,f", order)

    def monomial():
        return R.prod(random.choices(R.gens(), k=random.randint(1, 4)))

    for _ in range(25):
        # Monomials and differences of monomials have a monic basis in every order.
        I = R.ideal([monomial() - monomial() * (random.random() < 0.3) for _ in range(random.randint(1, 6))])
        for printed, fast in FAST.items():
            found, expected = printed(I), fast(I)
            assert (found, type(found), repr(found)) == (expected, type(expected), repr(expected)), I


@pytest.mark.parametrize("printed", FAST)
def test_each_algorithm_exits_and_names_the_fast_function(printed):
    with pytest.raises(sk.NotFreeError, match=rf"at x is \(2\).*sage_krull.{FAST[printed].__name__}"):
        printed(ideal("ZZ", "2*x, y"))


def test_the_zero_ring_and_zero_divisors():
    first, *others = FAST
    assert [printed(ideal("ZZ", "2, 3")) for printed in others] == [-1, [], -1, 0, -1]
    with pytest.raises(ValueError, match="no set of variables is independent"):
        first(ideal("ZZ", "2, 3"))
    assert [printed(ideal("Zmod(4)", "x")) for printed in others[2:]] == [1, 1 / (1 - t) ** 2, 1]
    assert [printed(ring("Zmod(1)")) for printed in others[2:]] == [-1, 0, -1]
    for printed in (first, *others[:2]):
        with pytest.raises(ValueError, match="integral domain"):
            printed(ideal("Zmod(4)", "x"))


def test_algorithm_5_never_counts_in_lex():
    assert paper.algorithm_5(ideal("QQ", "x - 2*y^2", order="lex")) == (1 + t) / (1 - t) ** 2  # 1, 3, 5, 7
    with pytest.raises(ValueError, match="affine_hilbert_polynomial"):
        paper.algorithm_5(ideal("ZZ", "x^(10^9)"))


def test_the_further_arguments_of_algorithm_3():
    I = ideal("ZZ", "x*y, x*z", "x,y,z,w")
    assert names(paper.algorithm_3(I, "y")) == ["yzw"]
    assert names(paper.algorithm_3(I, (), "x,y")) == ["x", "y"]
    assert names(paper.algorithm_3(I, (), "x,y", [["y", "z"]])) == ["yz", "x"]
    with pytest.raises(ValueError, match="must be strongly independent"):
        paper.algorithm_3(I, "x,y")
    with pytest.raises(TypeError, match="list of sets"):
        paper.algorithm_3(I, M=3)


@pytest.mark.parametrize("routes", [()], indirect=True)
@pytest.mark.parametrize("printed", list(FAST)[1:])
def test_deep_recursion_names_the_fast_function(printed, routes):
    R = ring(ZZ, ",".join(f"x{i}" for i in range(400)))
    I = R.ideal(R.gens()[:200])
    FAST[printed](I)
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(len(inspect.stack(0)) + 150)
    try:
        with pytest.raises(RecursionError, match=f"{printed.__name__} .* use sage_krull.{FAST[printed].__name__}"):
            printed(I)
    finally:
        sys.setrecursionlimit(limit)


@pytest.mark.parametrize("name", paper.__all__)
def test_the_algorithms_are_functions_of_their_module_and_no_methods(name):
    printed = getattr(paper, name)
    assert pickle.loads(pickle.dumps(printed)) is printed
    assert next(iter(inspect.signature(printed).parameters)) == "ideal"
    assert not hasattr(ideal("ZZ", "x"), name)
