"""
The solutions of equations in a ring, and finite rings as sets and groups.

- ``trees``: the search through disjoint cases, and the limit on their number
- ``finite_fields``, ``congruences``: zeros in a finite field, and modulo a prime power
- ``finite_rings``, ``units``: the additive and the multiplicative group of a finite ring
- ``targets``: each kind of ring in terms of those
"""
