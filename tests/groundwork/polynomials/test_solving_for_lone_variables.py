"""Generators that go with a variable which no other one has."""

from sage_krull._groundwork.polynomials.solving import without_lone_variables

from support import ideal
from support.hostile import as_dicts


def test_the_degree_in_a_variable_is_that_of_its_highest_power():
    linear, quadratic = as_dicts(ideal("ZZ", "x + 1, y^2 + y"))
    assert without_lone_variables([linear, quadratic], lambda e, largest: largest == 1) == ([quadratic], [0])


def test_a_parameter_belongs_to_the_coefficient():
    generators = as_dicts(ideal("ZZ", "a*x + 1", "a,x"))
    assert without_lone_variables(generators, lambda e, largest: e > 0, first=1, jointly=True) == (generators, [])
