"""One object for A[X]/I, with its Gröbner bases over A and what is remembered of it."""
