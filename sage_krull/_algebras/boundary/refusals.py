"""The errors that several questions share, each with its cause and its way out."""

from __future__ import annotations

from ..._groundwork.support.errors import NotFreeError
from ..._groundwork.support.sage_types import SageIdeal, SagePolynomial
from ..bases.algebra import Algebra
from ..coefficients import properties


def uncertain(algebra: Algebra) -> NotImplementedError:
    return NotImplementedError(
        f"over {algebra.A.ring} only a monic Gröbner basis is certain, and none was found; "
        "use an exact ring that is finitely generated over ZZ or a field"
    )


def not_free(monomial: SagePolynomial, ideal: SageIdeal, way_out: str) -> NotFreeError:
    generators = ", ".join(map(str, ideal.gens()))
    return NotFreeError(
        f"the representation is not free: the leading coefficient ideal at {monomial} is ({generators}); {way_out}",
        monomial,
        ideal,
    )


def require_domain(algebra: Algebra, notion: str) -> None:
    if not properties.is_domain(algebra.A):
        raise ValueError(f"{notion} needs a coefficient ring that is an integral domain, and {algebra.A.ring} is not")


def require_finitely_generated(algebra: Algebra, notion: str) -> None:
    if algebra.A.needs_monic_basis:
        raise NotImplementedError(
            f"{notion} needs a ring that is finitely generated over ZZ or a field, not {algebra.A.ring}"
        )
