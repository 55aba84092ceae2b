"""The fibers and the torsion of an ideal over ZZ, without its complete basis."""
