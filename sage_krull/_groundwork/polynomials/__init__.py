"""
Polynomials as dicts, without Singular.

A polynomial is a dict from monomials to non-zero coefficients in a *ground ring*: ZZ, QQ, a prime
field, or a field of rational functions over one of these fields. Polynomials are never changed
once they are built.
"""
