"""An algebra as a ring: its primes and primary components, its size, and division in it."""
