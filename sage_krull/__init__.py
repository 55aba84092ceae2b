r"""
Dimensions, Hilbert functions, components and fibers of `A[x_1, \ldots, x_n]/I` over Noetherian rings `A`.

Each function takes an ideal of a polynomial ring, a quotient of such a ring, an ideal of a quotient
(its preimage is meant), the ring itself (the zero ideal), or a list of polynomials. After the import
each is also a method of these ideals and, except for the questions about primes, of these rings.
Only ``kernel`` and ``preimage`` take a ring map instead.

The functions, by topic:

- **Dimension:** ``krull_dimension``, ``local_dimension``, ``combinatorial_dimension``
- **Independent sets:** ``is_independent``, ``maximal_independent_sets``, ``is_strongly_independent``,
  ``maximal_strongly_independent_sets``, ``left_basic_set``
- **Hilbert functions:** ``affine_hilbert_function``, ``affine_hilbert_series``, ``affine_hilbert_polynomial``,
  ``hilbert_series``, ``hilbert_numerator``, ``hilbert_polynomial``
- **Gröbner bases:** ``short_reduced_groebner_basis``, ``strong_groebner_basis``, ``normal_form``,
  ``leading_coefficient_ideal``
- **Module structure:** ``has_free_representation``, ``free_order``, ``module_representation``,
  ``standard_monomials``, ``normal_basis``, ``additive_group``
- **Components:** ``minimal_associated_primes``, ``associated_primes``, ``primary_decomposition``, ``radical``,
  ``equidim``, ``height``, ``is_prime``, ``is_maximal``, ``is_primary``, ``is_radical``
- **Making a family:** ``over_parameters``, ``specialization``, ``inverting``
- **Fibers:** ``fiber``, ``fiber_dimensions``, ``fiber_strata``
- **Torsion and flatness:** ``torsion_ideal``, ``torsion_primes``, ``is_flat``, ``nonflat_locus``, ``nonfree_locus``
- **Smoothness:** ``is_smooth``, ``singular_locus``, ``primes_of_bad_reduction``
- **Solutions:** ``solutions``, ``count_solutions``
- **Relations and maps:** ``cofactors``, ``syzygies``, ``kernel``, ``preimage``
- **Regular and normal rings:** ``is_regular``, ``nonregular_locus``, ``is_normal``

Each has its own help, as in ``sage_krull.fiber?``. So do the classes ``ModuleRepresentation``, ``Stratification``
and ``NotFreeError``, and ``sage_krull.paper``, which has the paper's six algorithms as printed.

EXAMPLES::

    sage: import sage_krull
    sage: R.<x,y,z> = PolynomialRing(ZZ, order='lex')
    sage: I = R.ideal(x^2 + z*x, y + 6*z)
    sage: I.has_free_representation(), I.combinatorial_dimension(), sage_krull.krull_dimension(I)
    (True, 1, 2)

REFERENCES:

"The paper" is Maria Francis and Ambedkar Dukkipati, *On Gröbner bases and Krull dimension of residue
class rings of polynomial rings over integral domains*, Journal of Symbolic Computation (online since
March 2017), arXiv:1602.04300.
"""

from ._groundwork.support import compat as _compat  # noqa: F401 (it starts Sage, so it comes first)

# isort: split

from . import paper as paper
from ._algebras.coefficients.hashable_ideals import _HashableIdeal, _prime_key  # noqa: F401 (for pickles)
from ._algebras.coefficients.sage_ideals import _coefficient_ideal  # noqa: F401 (for pickles)
from ._groundwork.support.errors import NotFreeError
from ._interface.functions.bases import (
    has_free_representation,
    leading_coefficient_ideal,
    normal_basis,
    normal_form,
    short_reduced_groebner_basis,
    standard_monomials,
    strong_groebner_basis,
)
from ._interface.functions.dimension import krull_dimension, local_dimension
from ._interface.functions.fibers import fiber, fiber_dimensions, fiber_strata, over_parameters, specialization
from ._interface.functions.flatness import is_flat, nonflat_locus, nonfree_locus, torsion_ideal, torsion_primes
from ._interface.functions.free_orders import free_order
from ._interface.functions.groups import additive_group
from ._interface.functions.hilbert import (
    affine_hilbert_function,
    affine_hilbert_polynomial,
    affine_hilbert_series,
    hilbert_numerator,
    hilbert_polynomial,
    hilbert_series,
)
from ._interface.functions.independence import (
    combinatorial_dimension,
    is_independent,
    is_strongly_independent,
    left_basic_set,
    maximal_independent_sets,
    maximal_strongly_independent_sets,
)
from ._interface.functions.inverting import inverting
from ._interface.functions.maps import kernel as kernel
from ._interface.functions.maps import preimage
from ._interface.functions.primes import (
    associated_primes,
    equidim,
    height,
    is_maximal,
    is_primary,
    is_radical,
    minimal_associated_primes,
    primary_decomposition,
)
from ._interface.functions.primes import is_prime as is_prime
from ._interface.functions.primes import radical as radical
from ._interface.functions.regularity import is_normal, is_regular, nonregular_locus
from ._interface.functions.relations import cofactors, syzygies
from ._interface.functions.representation import ModuleRepresentation, module_representation
from ._interface.functions.smoothness import is_smooth, primes_of_bad_reduction, singular_locus
from ._interface.functions.solutions import count_solutions, solutions
from ._interface.functions.stratification import Stratification
from ._interface.methods import install as _install

__version__ = "0.3.0"

# is_prime, kernel and radical stay out, since they would hide Sage's.
__all__ = [
    "ModuleRepresentation",
    "NotFreeError",
    "Stratification",
    "additive_group",
    "affine_hilbert_function",
    "affine_hilbert_polynomial",
    "affine_hilbert_series",
    "associated_primes",
    "cofactors",
    "combinatorial_dimension",
    "count_solutions",
    "equidim",
    "fiber",
    "fiber_dimensions",
    "fiber_strata",
    "free_order",
    "has_free_representation",
    "height",
    "hilbert_numerator",
    "hilbert_polynomial",
    "hilbert_series",
    "inverting",
    "is_flat",
    "is_independent",
    "is_maximal",
    "is_normal",
    "is_primary",
    "is_radical",
    "is_regular",
    "is_smooth",
    "is_strongly_independent",
    "krull_dimension",
    "leading_coefficient_ideal",
    "left_basic_set",
    "local_dimension",
    "maximal_independent_sets",
    "maximal_strongly_independent_sets",
    "minimal_associated_primes",
    "module_representation",
    "nonflat_locus",
    "nonfree_locus",
    "nonregular_locus",
    "normal_basis",
    "normal_form",
    "over_parameters",
    "preimage",
    "primary_decomposition",
    "primes_of_bad_reduction",
    "short_reduced_groebner_basis",
    "singular_locus",
    "solutions",
    "specialization",
    "standard_monomials",
    "strong_groebner_basis",
    "syzygies",
    "torsion_ideal",
    "torsion_primes",
]

_install([globals()[_name] for _name in __all__ if _name.islower()])
