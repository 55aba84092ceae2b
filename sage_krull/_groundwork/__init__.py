"""What needs no ideal of ours: Singular, polynomials as dicts, monomials, and support."""
