"""What is kept between calls, and what is not."""

import gc

import sage_krull as sk
from sage_krull._algebras.boundary import reading
from sage_krull._groundwork.singular.kernel import Workspace

import pytest

from support import ZZ, ideal, ring


@pytest.fixture
def commands(monkeypatch):
    seen, call = [], Workspace.call

    def counted(space, name, *arguments, **options):
        seen.append(name)
        return call(space, name, *arguments, **options)

    monkeypatch.setattr(Workspace, "call", counted)
    return seen


def test_a_second_question_reuses_the_basis(commands):
    I = ideal(ZZ, "2*x^2 + y*z, 3*x*y + z^2 + 1", "x,y,z")
    I.strong_groebner_basis()
    assert commands.count("std") == 1
    for thing in (I, I.ring().quotient(I)):
        commands.clear()
        thing.krull_dimension(), thing.has_free_representation(), thing.module_representation()
        thing.combinatorial_dimension(), thing.affine_hilbert_series(), thing.normal_form(I.ring().gen() ** 3)
        assert "std" not in commands


def test_changing_a_result_changes_no_later_one():
    I = ideal(ZZ, "2*x, x^2, y^2")
    for function in (sk.strong_groebner_basis, sk.standard_monomials, sk.fiber_dimensions, sk.torsion_primes):
        first = function(I)
        copy = first.copy()
        first.clear()
        assert function(I) == copy != first


def test_nothing_is_kept_of_an_ideal_that_is_gone():
    R = ring(ZZ)
    x, y = R.gens()

    def objects_after(numbers):
        for n in numbers:
            I = R.ideal(n * x**2 + y, x * y + n)
            I.krull_dimension(), I.module_representation(), I.affine_hilbert_function(2)
        gc.collect()
        return len(reading._algebras), len(gc.get_objects())

    before, after = objects_after(range(2, 100)), objects_after(range(100, 500))
    assert after[0] <= before[0] + 1
    assert after[1] < before[1] + 400
