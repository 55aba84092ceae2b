"""
Make it unlikely that an interrupt hangs Sage.

An interrupt that lands inside ``malloc`` leaves it locked. Singular spends most of its unguarded time
there on copying the index of its memory pages, whenever it takes pages outside the addresses seen
so far. Each interrupt leaks pages and so lengthens that index. One page far away ends the copying.
"""

from __future__ import annotations

from contextlib import suppress
from functools import cache

from sage.libs.singular import function

_PAGES = 2**14  # too many to fit into a gap between earlier mappings


@cache
def widen_page_index() -> None:
    """A mere precaution, which is left out where Python, the system or Singular's build lacks the means."""
    with suppress(Exception):
        _take_distant_pages()


def _take_distant_pages() -> None:
    import ctypes
    import mmap

    def reserved(size: int) -> mmap.mmap:
        return mmap.mmap(-1, size, flags=mmap.MAP_PRIVATE, prot=0)  # addresses only, without memory

    singular = ctypes.CDLL(function.__file__)
    take, free = singular.omAllocBinPages, singular.omFreeBinPages
    take.restype = ctypes.c_void_p
    for gigabytes in (32, 8, 2):
        with suppress(OSError), reserved(gigabytes << 30):
            reserved(2 * _PAGES * mmap.PAGESIZE).close()  # Singular would exit if there were no room left
            if pages := take(_PAGES):
                free(ctypes.c_void_p(pages), _PAGES)
            return
