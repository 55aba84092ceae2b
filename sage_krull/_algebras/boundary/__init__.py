"""The way between Sage's objects and an algebra: reading arguments, and naming results."""
