"""
The only code that calls Singular: options, room for exponents, interrupts.

It takes and returns the dicts of ``polynomials``. No name or text of the user's reaches Singular.
"""
