"""The public functions, one module a topic."""
