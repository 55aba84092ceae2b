"""Schemes and Laurent rings. Each question about them is put to the functions as questions about polynomial ideals."""

from . import laurent_rings as laurent_rings
from . import schemes as schemes
