"""The stated limits, and their errors."""

from __future__ import annotations

from sage.rings.integer import Integer

MAX_DEGREE = 2**31 - 1  # Sage reads exponents, and Singular weights, as 32-bit integers
MAX_ENTRIES = 10**7


def degree_overflow() -> OverflowError:
    return OverflowError(f"a polynomial has degree above 2^31 - 1 = {MAX_DEGREE}, the limit of sage_krull")


def check_entries(size: int, what: str, way_out: str) -> None:
    """Refuse a list or a matrix before it is built."""
    if size > MAX_ENTRIES:
        raise ValueError(f"{what} would have {Integer(size)} entries, above the limit of {MAX_ENTRIES}; {way_out}")
