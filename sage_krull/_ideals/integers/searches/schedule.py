"""Searches that share the processor, each in short steps, without signals or processes."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass

Clock = Callable[[], float]  # in seconds
Steps = Iterator[bool]  # of one search, which yields True after a step, and False while it has nothing useful to do


@dataclass
class _Turn:
    search: Steps
    cost: float
    had: float
    last: float = 0

    @property
    def due(self) -> float:
        """What it will have had after its next step, if that takes twice as long as the last."""
        return self.had + 2 * self.cost * self.last


class Schedule:
    def __init__(self, clock: Clock) -> None:
        self.clock, self.spent = clock, 0.0
        self._turns: dict[Hashable, _Turn] = {}
        self._latest: _Turn | None = None

    def __contains__(self, name: Hashable) -> bool:
        return name in self._turns

    def add(self, name: Hashable, search: Steps, delay: float, cost: float = 1) -> None:
        """A second of the search counts as ``cost`` seconds. If the name is running, only its cost changes."""
        self._turns.setdefault(name, _Turn(search, cost, delay)).cost = cost

    def charge(self, seconds: float) -> None:
        """Count them for the search that has taken the last step."""
        if self._latest:
            self.spent += seconds
            self._latest.had += self._latest.cost * seconds

    def step(self) -> bool:
        """Advance the search that is due first, or return ``False`` if all are waiting."""
        for name, turn in sorted(self._turns.items(), key=lambda item: item[1].due):
            start = self.clock()
            worked = next(turn.search, None)
            if worked is None:
                del self._turns[name]
                return True
            if worked:
                self._latest, turn.last = turn, self.clock() - start
                self.charge(turn.last)
                return True
        return False
