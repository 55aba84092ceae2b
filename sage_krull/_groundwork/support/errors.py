"""The one exception class of our own."""

from __future__ import annotations

from .sage_types import IdealLike, SagePolynomial


class NotFreeError(ValueError):
    r"""
    The module representation is not free, and the question needs it to be.

    The attribute ``monomial`` holds a monomial whose leading coefficient ideal
    is neither zero nor the whole ring, and ``ideal`` holds that ideal.

    EXAMPLES::

        sage: R.<x,y> = ZZ[]
        sage: try:
        ....:     R.ideal(6*x).krull_dimension(algorithm='lex')
        ....: except sage_krull.NotFreeError as error:
        ....:     print(error.monomial, error.ideal)
        x Principal ideal (6) of Integer Ring
    """

    __module__ = "sage_krull"  # pickles name the public path, which never moves

    def __init__(self, message: str, monomial: SagePolynomial = None, ideal: IdealLike = None) -> None:
        super().__init__(message)
        self.monomial = monomial
        self.ideal = ideal
