"""The app's first screen against an empty Textual app. Each is a whole process that ends at its first paint."""

import sys
import tempfile
from collections.abc import Iterator

from .harness import Ratio, duration, in_turns, process

_STOP_AT_FIRST_PAINT = """
import os
from textual.app import App

def display(self, screen, renderable):
    if renderable is not None and not self._batch_count and {painted}:
        os._exit(0)

App._display = display
App.run = lambda self, run=App.run: run(self, headless=True, size=(80, 24)) or os._exit(3)
"""
_EMPTY = _STOP_AT_FIRST_PAINT.format(painted="True") + "App().run()"
_OURS = (
    _STOP_AT_FIRST_PAINT.format(painted="screen.query('#query')")
    + """
import sys
from tui.cli import main

os.environ["GEOCORE_STATE"] = sys.argv[1]
sys.stdout = open(1, "w", closefd=False)  # `main` would replace an unbuffered one
sys.stdin.isatty = sys.stdout.isatty = lambda: True
os._exit(main([]) or 3)
"""
)


def measure() -> Iterator[Ratio]:
    with tempfile.TemporaryDirectory() as state:

        def first_paint(script: str) -> float:
            return process([sys.executable, "-c", script, state], repeats=1).seconds

        ours, empty = in_turns(lambda: first_paint(_OURS), lambda: first_paint(_EMPTY), turns=21)
    detail = f"{duration(ours)} against {duration(empty)}"
    yield Ratio("First screen of the app, over an empty Textual app", ours / empty, detail, at_most=2)
