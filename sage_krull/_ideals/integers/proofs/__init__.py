"""
What can be proved about an ideal over ZZ without its complete basis. Nothing here decides what to try.

``facts`` states each kind of fact, and ``conclusions`` and ``bad_primes`` draw the answers from them. The *provers*
of ``partial_bases``, ``cones``, ``traces``, ``resultants``, ``subspaces`` and ``torsion`` are the only code that makes
a fact. They take the ideal from the proof to which they add, and what they add is true for every choice that they leave
open.
"""
