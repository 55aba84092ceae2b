"""Coefficient rings as k[Y]/J, with the maps there and back. A new kind of ring is one entry in ``kinds``."""
