"""How a call into the library is made: its handles, its options, its thread and its failure."""

import ctypes as c
import os
import threading
import weakref
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from functools import partial
from typing import Any, Optional

from ._errors import BY_STATUS, Error
from ._labels import Labels
from ._library import CheckOptions, ErrorRecord, LineCallback, ReadOptions, SolveOptions, functions
from ._notices import LibraryLine, deliver, in_keywords

# atoi on the text "0" or "1" has the type of should_stop, and polls without the GIL.
_POLL = c.cast(c.CDLL(None).atoi, c.c_void_p)

_caller = threading.local()


def _companion() -> ThreadPoolExecutor:
    """Each calling thread keeps one, since a new thread takes milliseconds to start its team.
    It does not survive a fork, and would not follow the caller to other processors."""
    setting = os.getpid(), os.sched_getaffinity(0)
    if getattr(_caller, "setting", None) != setting:
        _caller.setting, _caller.companion = setting, ThreadPoolExecutor(1, "psssp")
    companion: ThreadPoolExecutor = _caller.companion
    return companion


class Handle:
    """Owns a graph, demands, an image or an answer. `out` is where a call puts it."""

    def __init__(self, kind: str) -> None:
        self._as_parameter_ = c.c_void_p()
        self.out = c.byref(self._as_parameter_)
        weakref.finalize(self, functions[kind + "_free"], self._as_parameter_).atexit = False

    @property
    def address(self) -> Optional[int]:
        return self._as_parameter_.value


class Call:
    """One call that can fail. It gathers the lines that the library tells its callbacks."""

    def __init__(self, labels: Optional[Labels] = None) -> None:
        """What the library says is put in terms of keywords, and of any labels."""
        def text(line: bytes) -> str:
            message = in_keywords(line.decode(errors="replace"))
            return message if labels is None else labels.in_text(message)

        lines: list[str] = []
        self.lines, self._text = lines, text
        self.listener = LineCallback(lambda _, line: lines.append(LibraryLine(text(line))))
        self._stop = c.create_string_buffer(b"0")

    def read_options(self, **fields: Any) -> Any:
        return self._options(ReadOptions(), "read_options_init", warn=self.listener, **fields)

    def check_options(self, **fields: Any) -> Any:
        return self._options(CheckOptions(), "check_options_init", claim=self.listener, **fields)

    def solve_options(self, **fields: Any) -> Any:
        return self._options(SolveOptions(), "options_init", warn=self.listener, should_stop=_POLL,
                             user=c.addressof(self._stop), **fields)

    @staticmethod
    def _options(options: c.Structure, initialiser: str, **fields: Any) -> Any:
        functions[initialiser](c.byref(options), c.sizeof(options))
        for name, value in fields.items():
            if value is not None:
                setattr(options, name, value)
        return c.byref(options)

    def attempt(self, name: str, *arguments: Any, long: bool = False) -> Optional[Exception]:
        """A long call is made on another thread, so that Ctrl-C can reach this one."""
        error = ErrorRecord()
        try:
            work = partial(functions[name], *arguments, c.byref(error))
            status = self._beside(work) if long else work()
        except c.ArgumentError as problem:
            return TypeError(f"psssp_{name}: {problem}")
        return None if status == 0 else BY_STATUS.get(status, Error)(self._text(error.message))

    def _beside(self, work: Callable[[], Any]) -> Any:
        running = []
        try:
            running.append(_companion().submit(work))
            return running[0].result()
        finally:
            self._stop.value = b"1"
            wait(running)

    def require(self, name: str, *arguments: Any) -> None:
        problem = self.attempt(name, *arguments)
        if problem is not None:
            raise problem

    def run(self, name: str, *arguments: Any, strict: bool = False) -> None:
        """A failure comes alone, without the notices."""
        self.require(name, *arguments)
        deliver(self.lines, strict)
