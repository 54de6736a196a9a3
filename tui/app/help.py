"""The keys, and all that is declared about the open calculation."""

from collections.abc import Iterator
from typing import ClassVar

from rich.console import Group, RenderableType
from rich.table import Table as Grid
from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.widgets import Footer, Static

from geocore import Calculation, Result
from geocore.base.examples import caveats

from ..rendering import help_view, section, warnings_view
from .screens import Dialog, Keys, language, say


class Help(Dialog[None]):
    BINDINGS: ClassVar[Keys] = [Binding("escape", "dismiss", "Back"), Binding("f1", "dismiss", show=False)]

    def __init__(self, calculation: Calculation[Result] | None) -> None:
        super().__init__()
        self._calculation = calculation

    def compose(self) -> ComposeResult:
        with VerticalScroll(classes="box"):
            yield Static(say("Keys"), classes="heading")
            yield Static(Group(_keys(), *self._reference()))
        yield Footer(compact=True, show_command_palette=False)

    def _reference(self) -> Iterator[RenderableType]:
        yield Text("\n" + say("A field takes a unit or arithmetic: 2 kgf/cm2, 2200/7.2.") + "\n")
        if self._calculation:
            _usage, *reference = help_view(self._calculation, language())
            yield from reference
            if doubts := caveats(self._calculation.name):
                yield from section(say("Caveats"), warnings_view(doubts))


def _keys() -> Grid:
    grid = Grid.grid(padding=(0, 2))
    grid.add_column(style="bold yellow", no_wrap=True)
    for keys, meaning in {
        "↑ ↓ Tab Enter": say("Move between fields"),
        "← → Space": say("Change a choice"),
        "PgUp PgDn": say("Scroll the result"),
        "F2": say("Fill in a worked example; again for the others"),
        "F3 F4": say("Show the working, or each plot in turn"),
        "F5": say("Sweep the focused input and plot the result"),
        "F6": say("Solve for the focused input"),
        "F7": say("Copy as an Excel formula, a command or Python"),
        "F8": say("Export a report or a filled template"),
        "Ctrl+S Ctrl+O": say("Save the case to a project, or open a project"),
        "Ctrl+N Ctrl+Z": say("Clear the form, or undo a change"),
        "Ctrl+B": say("Use the last borehole"),
        "Ctrl+L Ctrl+T": say("Change the language or the theme"),
        "Ctrl+P": say("Find a command or a calculation"),
        "Esc Ctrl+Q": say("Go back, or quit. Unsaved work is kept."),
    }.items():
        grid.add_row(keys, Text(meaning))
    return grid
