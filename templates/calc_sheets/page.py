"""A printed A4 sheet, written from the top down."""

import math
import re
import textwrap
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from geocore import __version__
from geocore.base import Phrase, Text
from geocore.text.language import translate
from templates.workbook.addresses import Area

from .document import ACCENT, Document, fixed

TITLE_BLOCK = {
    "title": Text(Phrase("Project")),
    "subject": Text(Phrase("Subject")),
    "number": Text(Phrase("Job number")),
    "author": Text(Phrase("Prepared by")),
    "checker": Text(Phrase("Checked by")),
    "date": Text(Phrase("Date")),
}
ROW_HEIGHT = 12.75

_LINE_HEIGHT = 11.5
_POINTS_A_CHARACTER = 5.25
_LEFT, _RIGHT, _TOP, _BOTTOM = 0.6, 0.4, 0.5, 0.7  # margins, in inches
_UPRIGHT, _LANDSCAPE = (523, 750), (770, 500)  # points inside the margins of an A4 page
_LANDSCAPE_FROM, _WIDEST = 125, 210  # characters
_MOST_SQUEEZE = 1.12  # how much more a page may hold, in smaller type, to save a page
_NEARLY_EMPTY, _FILLED = 0.25, 0.4  # shares of a last page; the gap leaves slack on the page before


class Formula(NamedTuple):
    """Any other text that goes into a cell stays text."""

    text: str


class Page:
    """`row` is the next row to write. Rows and columns count from 1."""

    def __init__(self, document: Document, name: str, widths: Sequence[float]) -> None:
        self.document, self.widths, self.language = document, list(widths), document.language
        self.name = _sheet_name(name, document)
        self.sheet = sheet = document.book.add_worksheet(self.name)
        self.row, self.last_column = 1, len(widths)
        self._heights: dict[int, float] = {}
        self._starts, self._across = [1], 1
        self.blank_rows: set[int] = set()
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        sheet.hide_gridlines(2)
        sheet.set_paper(9)
        sheet.set_margins(_LEFT, _RIGHT, _TOP, _BOTTOM)
        sheet.fit_to_pages(1, 0)
        sheet.set_footer(f'&L&"Arial"&7geocore {__version__}&C&"Arial"&7&F: &A&R&"Arial"&7&P / &N')
        self._landscape = sum(widths) > _LANDSCAPE_FROM
        if self._landscape:
            sheet.set_landscape()

    def say(self, text: str) -> str:
        return translate(text, self.language)

    def put(self, first: int, last: int, content: Any, style: str = "plain", **changes: Any) -> Area:
        """Write the columns `first` to `last` of the current row as one cell. Gives the first of them."""
        form, place = self.document.format(style, **changes), (self.row - 1, first - 1)
        if last > first:
            self.sheet.merge_range(*place, self.row - 1, last - 1, "", form)
        if isinstance(content, Formula):
            self.sheet.write_formula(*place, f"={content.text}", form)
        elif isinstance(content, str) and content:
            self.sheet.write_string(*place, content, form)
            if form.text_wrap:
                self.make_room(content, first, last, form.font_size)
        else:
            self.sheet.write(*place, content, form)
        return Area.at((self.row, first))

    def put_symbol(self, column: int, symbol: str) -> None:
        letter, _, index = symbol.partition("_")
        self.put(column, column, letter, "symbol")
        if letter and index:
            fonts = self.document.format(italic=True), self.document.format(font_script=2)
            parts = (fonts[0], letter, fonts[1], index.replace("_", ","), self.document.format("symbol"))
            self.sheet.write_rich_string(self.row - 1, column - 1, *parts)

    def make_room(self, text: str, first: int, last: int, font_size: float = 9) -> None:
        """Merged cells do not grow to fit their text, so the row is given the height that it needs."""
        characters = max(int(sum(self.widths[first - 1 : last]) * 9 / font_size), 4)
        lines = sum(len(textwrap.wrap(line, characters)) or 1 for line in text.split("\n"))
        self._heights[self.row] = max(self._heights.get(self.row, 0), min(lines * _LINE_HEIGHT + 1, 400))

    def next_row(self, height: float | None = ROW_HEIGHT) -> None:
        """With no height, a row of one line is left for the spreadsheet program to fit to any longer text."""
        self._heights[self.row] = max(self._heights.get(self.row, 0), height or ROW_HEIGHT)
        if height or self._heights[self.row] > ROW_HEIGHT:
            self.sheet.set_row(self.row - 1, self._heights[self.row])
        self.row += 1

    def line(self, content: Any, style: str, height: float = ROW_HEIGHT, **changes: Any) -> Area:
        cell = self.put(1, self.last_column, content, style, **changes)
        self.next_row(height)
        return cell

    def section(self, title: str) -> None:
        self.may_break()
        self.next_row(7)
        self.line(title, "section", 16)

    def may_break(self) -> None:
        self._starts.append(self.row)

    def reference(self, area: Area) -> str:
        return fixed(self.name, area)

    def format_if(self, area: Area, condition: str, properties: Mapping[str, Any]) -> None:
        rule = {"type": "formula", "criteria": f"={condition}", "format": self.document.overlay(properties)}
        self.sheet.conditional_format(*(edge - 1 for edge in area), rule)

    def title_block(self, title: str, summary: str, values: Mapping[str, Any]) -> None:
        self.sheet.set_tab_color(ACCENT)
        self.line(title, "title", 26)
        self.line(summary, "remark", valign="top")
        self.next_row(4)
        edges = self._edges([0.2, 0.62, 0.8])
        spans = [
            (first + 1, last) for first, last in zip([0, *edges], [*edges, self.last_column], strict=True)
        ]
        for pair in (("title", "author"), ("subject", "checker"), ("number", "date")):
            for name, caption, field in zip(pair, spans[::2], spans[1::2], strict=True):
                self.put(*caption, self.say(TITLE_BLOCK[name].label), "caption", indent=1)
                form = {
                    "num_format": "dd.mm.yyyy" if name == "date" else "@",
                    "align": "left",
                    "shrink": True,
                }
                cell = self.put(field[0], field[1], values.get(name), "input", indent=1, **form)
                self.document.define(name, self.reference(cell))
            self.next_row(15)
        self.next_row(6)

    def print_across(self) -> None:
        """A table too wide to read on one page runs on to the next, with its first column repeated."""
        self._across = math.ceil(sum(self.widths) / _WIDEST)
        self.sheet.fit_to_pages(self._across, 0)
        self.sheet.repeat_columns(0)

    def finish(self, spare: int = 0) -> None:
        """The last `spare` rows are blank as yet. Neither they nor a few last lines get a page of their own."""
        self.sheet.print_area(0, 0, self.row - 2, self.last_column - 1)
        width, height = _LANDSCAPE if self._landscape else _UPRIGHT
        wide = sum(size * _POINTS_A_CHARACTER + 3.75 for size in self.widths)
        room = height * max(wide / width, 1)
        pages, breaks = self._paged(room, self.row - spare)
        fewest, tighter = self._paged(room * _MOST_SQUEEZE, self.row - spare)
        if 1 < fewest < pages and len(self._starts) > 1:
            # Fitting to a count of pages drops the breaks, and may cut a chart. Margins shrink the type as well.
            inset = (width - min(width, wide) / _MOST_SQUEEZE) / 2 / 72
            self.sheet.set_margins(_LEFT + inset, _RIGHT + inset, _TOP, _BOTTOM)
            breaks = tighter
        elif fewest < pages or self._paged(room, self.row)[0] > pages or (spare and not breaks):
            self.sheet.fit_to_pages(self._across, fewest)
            breaks = tighter
        self.sheet.set_h_pagebreaks(breaks)

    def _paged(self, room: float, last: int) -> tuple[int, list[int]]:
        """The count of pages, and their breaks: between sections, where a section fits on a page."""
        pages, used, breaks = 1, 0.0, []
        for start, end in zip(self._starts, [*self._starts[1:], last], strict=True):
            needed = sum(self._heights[row] for row in range(start, end))
            if used + needed > room >= needed and used:
                breaks.append(start - 1)
                pages, used = pages + 1, 0
            more, used = divmod(used + needed, room)
            pages += int(more)
        if pages > 1 and (start := self._fuller_end(room, last, used)):
            breaks = [*(row for row in breaks if row < start - 1), start - 1]
        return pages, breaks

    def _fuller_end(self, room: float, last: int, used: float) -> int:
        """The row to begin the last page with, if it would be nearly empty and one will serve; or else 0."""
        held = printed = 0.0
        for row in range(last - 1, 1, -1):
            held += self._heights[row]
            printed += self._heights[row] * (row not in self.blank_rows)
            if held > room or (held <= used and printed >= _NEARLY_EMPTY * room):
                break
            if len(self._starts) == 1:
                if printed >= _FILLED * room:
                    return row
            elif row in self._starts and printed >= _NEARLY_EMPTY * room:
                return row
        return 0

    def _edges(self, shares: Sequence[float]) -> list[int]:
        """The columns that end nearest to these shares of the page's width."""
        total, edges = sum(self.widths), [0]
        for share in shares:
            later = range(edges[-1] + 1, self.last_column)
            edges.append(min(later, key=lambda column: abs(sum(self.widths[:column]) - share * total)))
        return edges[1:]


def further_page(document: Document, title: str, widths: Sequence[float]) -> Page:
    """A sheet for one table, whose heading repeats the title block. A narrow one is widened to hold that."""
    page = Page(document, title, [width * max(75 / sum(widths), 1) for width in widths])
    page.line(title, "title", 22, font_size=13)
    page.line(Formula('TRIM(title&" "&subject&" "&number)'), "remark", valign="top")
    return page


def _sheet_name(wanted: str, document: Document) -> str:
    """At most 31 characters, none of them one that Excel forbids, and not taken."""
    name = (
        textwrap.shorten(re.sub(r"[\[\]:*?/\\]", " ", wanted), 29, placeholder="").strip("', ") or wanted[:29]
    )
    taken = {sheet.name.casefold() for sheet in document.book.worksheets()}
    taken |= {"history", translate("Data", document.language).casefold()}
    return next(
        text
        for count in range(1, 99)
        if (text := f"{name} {count}".removesuffix(" 1")).casefold() not in taken
    )
