"""Print the answers for the examples of Francis and Dukkipati's paper."""

from __future__ import annotations

from typing import Any

import sage_krull

from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ


def examples(A: Any) -> list[Any]:
    R, S = PolynomialRing(A, "x,y,z", order="lex"), PolynomialRing(A, "x,y", order="lex")
    (x, y, z), (u, v) = R.gens(), S.gens()
    return [
        S.ideal(3 * u, 5 * u),
        R.ideal(x * y, x * z),
        S.ideal(u * v + 1),
        R.ideal(x**2 * y + x + 1, y**3 + z + 1),
        R.ideal(x**2 + 2 * x + 1, y**3 + 2 * z + 1),
        R.ideal(x**2 + z * x, y + 6 * z),
    ]


def main() -> None:
    for name, A in (("ZZ", ZZ), ("QQ[s,t]", QQ["s,t"])):
        print(f"Over A = {name}, in lex")
        for I in examples(A):
            free, basis = sage_krull.has_free_representation(I, certificate=True)
            print(f"  A[{','.join(I.ring().variable_names())}]/({', '.join(map(str, I.gens()))})")
            print(f"    free representation      {free}, with the monic basis {basis}")
            print(f"    left basic set           {sage_krull.left_basic_set(I)}")
            print(f"    combinatorial dimension  {sage_krull.combinatorial_dimension(I)}")
            print(f"    Hilbert polynomial       {sage_krull.affine_hilbert_polynomial(I)}")
            by_lex, by_hilbert = (sage_krull.krull_dimension(I, algorithm) for algorithm in ("lex", "hilbert"))
            print(f"    Krull dimension          {by_lex} by Algorithm 4, {by_hilbert} by Algorithm 6")


if __name__ == "__main__":
    main()
