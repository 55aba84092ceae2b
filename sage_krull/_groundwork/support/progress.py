"""Progress reports, shown after Sage's ``set_verbose(1)``."""

from __future__ import annotations

from sage.misc.verbose import get_verbose


def report(message: str) -> None:
    if get_verbose() >= 1:
        print(f"sage_krull: {message}", flush=True)
