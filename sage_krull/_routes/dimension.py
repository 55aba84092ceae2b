from .._monomials.orders import degrevlex
from .._monomials.dimension import dimension
from .._singular.bases import standard_basis
def total_dimension(algebra):
    count = algebra.variables.stop
    return standard_basis(algebra.presented, algebra.A.ground, degrevlex(range(count))).dimension(count)
def generic_dimension(algebra):
    return dimension(algebra.generic_monomials(algebra.cheap_order(generic=True)), len(algebra.variables))
