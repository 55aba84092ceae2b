"""The laws that tie the functions together, and the slow implementation."""

from random import Random

import sage_krull as sk

from hypothesis import assume, given, settings
from hypothesis import strategies as st

import long_run
from support import SAGE_9, PolynomialRing
from support.samples import BASES, Sample

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=100)


def samples(bases):
    return st.builds(lambda base, seed: Sample(base, Random(seed), degree=2), st.sampled_from(bases), st.integers())


ANY, DOMAINS = samples(BASES), samples([base for base in BASES if base.domain])


def moved(I, names, place, order="degrevlex"):
    """The ideal in a ring with these variables, of which the i-th gets the exponent at ``place[i]``."""
    S = PolynomialRing(I.base_ring(), len(names), names, order=order)
    return S.ideal([S({tuple([*e, 0][i] for i in place): c for e, c in g.dict().items()}) for g in I.gens()])


@seeded
@given(DOMAINS)
def test_the_hilbert_polynomial_has_the_combinatorial_dimension_as_its_degree(sample):
    assert sample.ideal().affine_hilbert_polynomial().degree() == sample.ideal().combinatorial_dimension()


@seeded
@given(ANY)
def test_free_implies_flat_and_flat_implies_no_torsion(sample):
    I, is_free = sample.ideal(), sample.ideal().has_free_representation()
    try:
        is_flat = I.is_flat()
    except NotImplementedError:
        is_flat = None
    assert is_flat or not is_free
    if is_flat and sample.base.domain:
        assert not any(map(I.normal_form, I.torsion_ideal().gens()))


@seeded
@given(ANY)
def test_a_new_variable_adds_one(sample):
    I = sample.ideal()
    J = moved(I, [*sample.R.variable_names(), "new"], range(sample.n + 1))
    for function in (sk.krull_dimension, sk.combinatorial_dimension)[: 1 + sample.base.domain]:
        assert function(J) == function(I) + (function(I) >= 0)


@seeded
@given(ANY, st.permutations(range(3)), st.sampled_from(["lex", "deglex", "degrevlex"]))
def test_names_and_orders_change_no_dimension(sample, permutation, order):
    I = sample.ideal()
    J = moved(I, ["p", "q", "r"][: sample.n], [i for i in permutation if i < sample.n], order)
    assert I.krull_dimension() == J.krull_dimension() == J.krull_dimension("leading_terms", order)
    assert not sample.base.domain or I.combinatorial_dimension() == J.combinatorial_dimension()


@seeded
@given(samples([base for base in BASES if base.text in ("QQ", "GF(7)", "GF(4, 'a')")]))
def test_over_a_field_we_agree_with_sage(sample):
    I = sample.ideal()
    assert sk.krull_dimension(I) == sk.combinatorial_dimension(I) == I.dimension()
    assert set(sk.short_reduced_groebner_basis(I)) == set(I.groebner_basis()) - {0}
    forms = [sum(c * m for c, m in g if m.degree() == g.degree()) for g in I.gens() if g.degree() > 0]
    assume(forms)
    J = moved(sample.R.ideal(forms), sample.R.variable_names(), range(sample.n))
    assert (sk.hilbert_series(J), sk.hilbert_numerator(J)) == (J.hilbert_series(), J.hilbert_numerator())
    if not SAGE_9:  # Sage 9.5 can get the sign wrong
        assert sk.hilbert_polynomial(J) == J.hilbert_polynomial()


def test_the_slow_implementation_agrees():
    counts, wrong = long_run.run(66, "tests")
    assert wrong == [] and counts["ideals compared in full"] >= 60
