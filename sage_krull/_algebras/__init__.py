"""The algebra A[X]/I, over a presentation k[Y]/J of its coefficient ring."""
