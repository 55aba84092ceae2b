"""
The steering: which prover of ``proofs`` takes the next step.

No prover is best on all systems, so the searches that lead them take turns. They read the facts and make none, and
the answer comes from ``conclusions``. So nothing here is part of a proof, and the clock only chooses among proofs.
"""
