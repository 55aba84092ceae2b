"""The rank of a Jacobian matrix at a prime, against that of its values."""

from random import Random

from sage_krull._algebras.boundary.reading import public
from sage_krull._groundwork.monomials.orders import degrevlex
from sage_krull._groundwork.singular.ranks import Jacobian

import pytest
from sage.matrix.constructor import matrix

from support import QQ, ring


def as_dict(f):
    return {tuple(e.sparse_iter()): c for e, c in f.dict().items()}


@pytest.mark.parametrize("seed", range(4))
@public
def test_linear_forms_with_a_parameter(seed):
    random, R = Random(seed), ring(QQ, "w,x,y,z,t")
    *X, t = R.gens()
    for _ in range(8):
        entries = [0, 0, 1, -1, 3, t, t - 2, t**2 + 1]
        spanning = [sum(random.choice(entries) * x for x in X) for _ in range(random.randint(1, 4))]
        forms = [*spanning, *(sum(random.choice(entries) * f for f in spanning) for _ in range(2))]
        rank = matrix(QQ, [[f.derivative(x)(0, 0, 0, 0, 2) for x in X] for f in forms]).rank()
        jacobian = Jacobian(list(map(as_dict, forms)), [as_dict(t - 2)], QQ, degrevlex(range(5)))
        assert [jacobian.has_rank(r, range(4)) for r in range(6)] == [r <= rank for r in range(6)]


@public
def test_no_polynomials_have_rank_zero():
    jacobian = Jacobian([], [as_dict(ring(QQ).gen(0))], QQ, degrevlex(range(2)))
    assert jacobian.has_rank(0, range(2)) and not jacobian.has_rank(1, range(2))
