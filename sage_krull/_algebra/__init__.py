"""One object for A[X]/I, which reads the user's input and keeps the bases computed so far."""
