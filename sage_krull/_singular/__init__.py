"""
The only code that calls Singular: options, room for exponents, interrupts.

A polynomial is a dict from monomials to non-zero coefficients in a *ground ring*: ZZ, QQ, a prime
field, or a field of rational functions over one of these fields. Polynomials are never changed
once they are built. No name or text of the user's reaches Singular.
"""
