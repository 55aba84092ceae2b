"""An algebra as a family over Spec A: the dimensions of its fibers, torsion, flatness and smoothness."""
