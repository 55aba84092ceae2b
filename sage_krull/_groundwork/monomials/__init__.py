"""
The combinatorics of exponent vectors. This layer knows nothing of rings.

A variable is a non-negative integer. A monomial is the tuple of its pairs (variable, exponent), by
ascending variable and without zero exponents, so its cost does not depend on the number of variables.
"""
