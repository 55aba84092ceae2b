"""Names for Sage's objects. Sage has no type annotations, so these inform the reader and not the checker."""

from __future__ import annotations

from typing import Any, TypeAlias

SageRing: TypeAlias = Any
SageIdeal: TypeAlias = Any
SageElement: TypeAlias = Any  # of some ring
SagePolynomial: TypeAlias = Any  # an element of a polynomial ring
SageInteger: TypeAlias = Any
SageTermOrder: TypeAlias = Any
SageMatrix: TypeAlias = Any
SageVector: TypeAlias = Any
SageMap: TypeAlias = Any
SageScheme: TypeAlias = Any
SageGraphics: TypeAlias = Any

Ground: TypeAlias = Any  # ZZ, QQ, a prime field, or a field of rational functions over one of these fields
Scalar: TypeAlias = Any  # an element of a ground ring

# What users may give.
IdealLike: TypeAlias = Any  # whatever ``reading.algebra_of`` takes
OrderLike: TypeAlias = Any  # a name, a ``TermOrder``, or ``None`` for the ring's own order
IntegerLike: TypeAlias = Any  # an integer, or a number that equals one
VariablesLike: TypeAlias = Any  # a variable, or an iterable of variables or of their names
PrimeLike: TypeAlias = Any  # a prime ideal of A, a prime element, a dict of values, or 0
