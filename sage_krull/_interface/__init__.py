"""What a user touches: the public functions, the kinds of input that they take, and the methods on Sage's classes."""
