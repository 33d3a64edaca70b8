"""The exceptions that stand for the library's statuses."""

from typing import Any


class Error(Exception):
    """The base of psssp's own exceptions."""


class Rejected(Error):
    """The checker refused a certificate, or another solver's answer is wrong."""


class BadInput(Error, ValueError):
    """An argument or a file is not valid."""


class Infeasible(Error, ValueError):
    """No flow meets the demands.

    If they balance, but the arcs of a directed graph cannot carry them, `answer` is the certified
    Cut that proves it and `cut` is its vertices. Otherwise both are None.
    """

    answer: Any = None

    @property
    def cut(self) -> Any:
        return None if self.answer is None else self.answer.vertices


class Stopped(Error):
    """The run ended before it reached eps. `answer` is the best certified one, or None."""

    answer: Any = None


class OutOfRange(Error, OverflowError):
    """No 64-bit unit can serve these numbers."""


class Notice(UserWarning):
    """Something in the input was merged, dropped, adjusted or guessed."""


BY_STATUS: dict[int, type[Exception]] = {
    1: Rejected, 2: BadInput, 3: Infeasible, 4: Stopped, 5: MemoryError, 6: OSError, 7: OutOfRange,
}
