"""What a report is made of, whatever its format. Text here is already in the report's language."""

import datetime
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from geocore import Result, Step, __version__
from geocore.base import Figure, Phrase

from .typeset import Line

Tone: TypeAlias = Literal["", "strong", "faint", "passed", "failed", "warning"]

_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class TitleBlock:
    """A field that is left blank is printed as a space to write in."""

    title: str = ""
    number: str = ""
    author: str = ""
    checker: str = ""
    date: datetime.date = field(default_factory=datetime.date.today)


@dataclass(frozen=True)
class Cell:
    """`maths` comes before `text`. `value` is the number that `text` shows."""

    text: str = ""
    maths: Line = ()
    value: float | None = None
    tone: Tone = ""


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 1


@dataclass(frozen=True)
class Paragraph:
    text: str
    tone: Tone = ""


@dataclass(frozen=True)
class Grid:
    """`key` explains the symbols of the header."""

    header: Sequence[Cell]
    rows: Sequence[Sequence[Cell]]
    caption: str = ""
    key: Sequence[Cell] = ()

    @property
    def numeric(self) -> list[bool]:
        """For each column, whether it holds numbers and so is set flush right."""
        return [any(row[column].value is not None for row in self.rows) for column in range(len(self.header))]


@dataclass(frozen=True)
class RunIn:
    """A list set as one paragraph of small print."""

    items: Sequence[Cell]


@dataclass(frozen=True)
class Working:
    steps: Sequence[Step]


@dataclass(frozen=True)
class Part:
    """One calculation. `omit` names input tables that the report has already given."""

    result: Result
    heading: str = ""
    omit: Collection[str] = ()
    figures: bool = True


Block: TypeAlias = Heading | Paragraph | Grid | RunIn | Working | Figure


@dataclass(frozen=True)
class Report:
    """`summary` comes first, and then each part in full."""

    title: str
    source: str
    title_block: TitleBlock
    language: str
    summary: Sequence[Block]
    parts: Sequence[Part]

    @property
    def stamp(self) -> list[tuple[str, str]]:
        """The title block, as six labelled fields that are set in two columns."""
        block = self.title_block
        date = block.date.isoformat() if self.language == "en" else f"{block.date:%d.%m.%Y}"
        fields = [
            (Phrase("Project"), block.title),
            (Phrase("Document no."), block.number),
            (Phrase("Prepared by"), block.author),
            (Phrase("Date"), date),
            (Phrase("Checked by"), block.checker),
            (Phrase("Program"), f"geocore {__version__}"),
        ]
        return [(label.say(self.language), text) for label, text in fields]


def printable(text: str) -> str:
    """Text without the characters that XML forbids."""
    return _NOT_XML.sub("\ufffd", text)
