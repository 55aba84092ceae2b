"""
Prime and primary ideals of k[X], for k = ZZ or a ground field.

Nothing here knows which variables are coefficients, so one decomposition serves A and A[X].

- ``cases``: splitting along factors and solving for linear variables, before any basis
- ``extension``, ``maximal``: an ideal over the field k(U), and its primes where it has dimension 0 there
- ``fields``, ``integers``, ``rational_functions``: what is special to each ground ring
- ``hypersurfaces``: one equation over a number field or a finite field
- ``minimal``, ``radicals``, ``primary``, ``local``: the answers over all ground rings
- ``absolute``: the constants that a prime needs in order to split completely
"""
