"""Ideals of k[X], for k = ZZ or a ground field. Nothing here knows which variables are coefficients."""
