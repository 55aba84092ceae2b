"""
Make it unlikely that an interrupt hangs Sage.

An interrupt that lands inside ``malloc`` leaves it locked. Singular spends most of its unguarded time
there on copying the index of its memory pages, whenever it takes pages outside the addresses seen
so far. Each interrupt leaks pages and so lengthens that index. One page far away ends the copying.
"""

from __future__ import annotations

import ctypes
import mmap
from contextlib import suppress
from functools import cache

from sage.libs.singular import function

_PAGES = 2**14  # too many to fit into a gap between earlier mappings


def _reserved(size: int) -> mmap.mmap:
    return mmap.mmap(-1, size, flags=mmap.MAP_PRIVATE, prot=0)  # addresses only, without memory


@cache
def widen_page_index() -> None:
    singular = ctypes.CDLL(function.__file__)
    if not hasattr(singular, "omAllocBinPages"):  # Singular was built without its own allocator
        return
    singular.omAllocBinPages.restype = ctypes.c_void_p
    for gigabytes in (32, 8, 2):
        with suppress(OSError), _reserved(gigabytes << 30):
            _reserved(2 * _PAGES * mmap.PAGESIZE).close()  # Singular would exit if there were no room left
            singular.omFreeBinPages(ctypes.c_void_p(singular.omAllocBinPages(_PAGES)), _PAGES)
            return
