"""Short routes to answers that a complete basis would also give. Each has a switch, and its proof beside it."""
