"""Each route to the minimal primes over ZZ against the complete computation, and an audit of what each claims."""

from contextlib import ExitStack, contextmanager
from random import Random
from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.boundary.reading import algebra_of, public
from sage_krull._algebras.components.decomposition import preimage
from sage_krull._groundwork.polynomials.arithmetic import primitive, variable
from sage_krull._groundwork.support.switches import disabled
from sage_krull._ideals import contraction, polynomial_ideals
from sage_krull._ideals.integers.searches.fibers import BAD_PRIMES
from sage_krull._ideals.primes import cases, extension, integers, maximal

import pytest

from support import QQ, ZZ, has, ideal, read, ring
from support.hostile import KINDS, hostile

SWITCHES = [
    cases.FACTORS,
    cases.LINEAR,
    cases.HEIGHT,
    polynomial_ideals.REGULAR,
    maximal.SPECIALIZED,
    contraction.BY_LATTICES,
]
ROUTES = [switch._name for switch in (*SWITCHES, BAD_PRIMES)]
LONG = (2**89 - 1) * (2**107 - 1)


def answers(I):
    I = I.ring().ideal(I.gens())
    return sk.is_prime(I), [list(P.gens()) for P in sk.minimal_associated_primes(I)]


@contextmanager
def claims():
    """A list that receives the name, the arguments and the result of each call of a route."""
    made = []

    def recording(owner, name):
        route = getattr(owner, name)

        def recorded(*arguments):
            made.append((name, arguments, route(*arguments)))
            return made[-1][2]

        return patch.object(owner, name, recorded)

    with ExitStack() as stack:
        stack.enter_context(recording(polynomial_ideals.Ideal, "possible_zero_divisors"))
        stack.enter_context(recording(maximal, "_has_field_as_fiber"))
        stack.enter_context(recording(contraction, "first_gap"))
        yield made


def is_true(name, arguments, result):
    if name == "possible_zero_divisors":
        I, elements, _ = arguments
        return I.saturation([h for h in elements if h not in result]) <= I
    if name == "_has_field_as_fiber":
        return not result or next(maximal.maximal_ideals(*arguments)) is arguments[0]
    P, elements, n = arguments
    I = polynomial_ideals.Ideal(ZZ, P.size, elements)
    return result is not None or I.saturation([{(): n}]) <= I


@public
def audit(I, made):
    """Each claim holds, and each minimal prime lies in exactly one case, within its bound on the height."""
    whole = preimage(algebra_of(I))
    simplest = list(cases.simplest_cases(cases.Case.of(whole)))
    with disabled(*ROUTES):
        assert all(is_true(*claim) for claim in made)
        for P in integers.minimal_primes(whole):
            (case,) = [
                case
                for case in simplest
                if P.contains(*case.equations, *(step.equation for step in case.solved))
                and not any(map(P.contains, case.nonzero))
            ]
            assert whole.size + 1 - P.dimension <= case.height + len(case.solved)


def check(I):
    with claims() as made:
        found = answers(I)
    with disabled(*ROUTES):
        assert answers(I) == found
    audit(I, made)


@pytest.mark.parametrize("kind", [kind for kind in KINDS if "large" not in kind])
def test_hostile_ideals(kind, seeds=range(2)):
    for seed in seeds:
        check(hostile(kind, Random(f"{kind} {seed}")))


@pytest.mark.parametrize(
    "generators",
    [
        "x*y - z, x*w - z",  # a and b vanish together on a component
        "2*x - y, 2*z - y",  # and modulo 2
        "6*x*y - z^2, 3*x*w - z*y",  # content after a substitution
        "x*y - 1, x*z, y*w + z",  # a non-zero element is substituted
        "x*y - z^2, x*z - y*w, x*w - y*z",  # no complete intersection
        "2*x^2 + y*z, 2*w^2 + y*z",  # without a linear variable
        "x^2 - 2*y^2, z^2 - 2*w^2",  # a fiber of a product of fields
        "x^2 - z^2 - w^2, y^2 - z^2 + w^2",  # a field, some of whose fibers are none
        "4*x^2 - 3*y^2, 6*y^2 - z^2, 2*x*z - y^2",
        pytest.param(
            "(2^64 + 13)*x - y, (2^64 + 13)*z - y*w", marks=pytest.mark.skipif(not has("flint"), reason="flint")
        ),
    ],
)
def test_ideals_against_each_hypothesis(generators):
    check(ideal(ZZ, generators, "x,y,z,w"))


@public
def contracted(I):
    P = preimage(algebra_of(I))
    return contraction.integral_basis(P), contraction.first_gap(P, list(map(primitive, P.basis)), ZZ(2))


@pytest.mark.parametrize("n", [2, 12, 2**40, 65537 * 65539, 65537**2 * (2**61 - 1), LONG])
@pytest.mark.parametrize(
    "generators",
    ["N*x - y, N*z - y", "N*x^2 + y*w, N*z^2 + y^2", "N*x - 1, N^2*y - x, z^2 - N", "N*x - y^2, 3*z - y^3, w"],
)
def test_contraction_by_lattices(generators, n):
    I = ideal(QQ, generators.replace("N", str(n)), "x,y,z,w")
    found, _ = contracted(I)
    with disabled(contraction.BY_LATTICES._name):
        assert contracted(I)[0] == found
    with patch.object(contraction, "_MAX_MONOMIALS", 3):
        assert contracted(I)[0] == found


def test_torsion_above_the_degree_of_the_basis_is_seen():
    # Twice x^2*w - z^2*y is w*f - y*g.
    assert contracted(ideal(QQ, "2*x^2 + y*t, 2*z^2 + w*t", "x,z,y,w,t"))[1] == 3


@public
def false_claims(I):
    P = preimage(algebra_of(I))
    return [
        is_true("possible_zero_divisors", (P, [variable(0, QQ)], 1), []),
        is_true("_has_field_as_fiber", (extension.Extension(P, [1]),), True),
        is_true("first_gap", (P, [{((0, 1),): ZZ(2)}], ZZ(2)), None),
    ]


def test_the_audit_finds_false_claims():
    assert not any(false_claims(ideal(QQ, "x^2 - x*y")))


@pytest.mark.parametrize(
    ("generators", "expected"),
    [
        ("x - z^30 - 7*w^29*z, y + 5*w^30 - 3*z^29*x", True),  # a graph
        ("x - y*z, 2*x", False),
        ("x - y*z, x - y*z + 7", True),
        ("x - y*z, x - y*z + 6", False),
        ("x - y*z, x - y*z + 1", False),
        ("2*x - y, 2*z - y", False),  # 2 is no unit
        ("x + x*y - z, y + 1, w^2 - z - x", True),  # nor is 1 + y
    ],
)
def test_primality_after_solving_with_units(generators, expected):
    assert sk.is_prime(ideal(ZZ, generators, "x,y,z,w")) is expected


def test_many_linear_forms():
    R = ring(ZZ, ",".join(f"x{i}" for i in range(300)))
    X = R.gens()
    (P,) = sk.minimal_associated_primes(R.ideal([X[i] - X[i + 1] for i in range(299)]))
    assert list(P.gens()) == [x - X[-1] for x in X[:-1]]


def test_long_steps_say_what_they_are_at(capsys):
    R = ring(ZZ, "x,y,z")
    with patch("sage_krull._groundwork.support.progress.get_verbose", lambda: 1):
        sk.minimal_associated_primes(R.ideal(read(R, "2*x^2 - y^2 - 1, 3*y^2 - z^2 + 2*x^2")))
    out = capsys.readouterr().out
    assert all(words in out for words in ("case 1", "components of dimension 1", "basis over ZZ"))
