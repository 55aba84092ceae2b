def flat_by_dimensions(algebra): return None
