"""The VBA module of the add-in, written from the list of functions."""

import re
from collections.abc import Collection, Iterator
from pathlib import Path

from ..functions import Function

MODULE = "geocore_functions"
MARKER = " geocore: "
"""Follows the error code in a failed cell's text, which the VBA turns into a true error value."""

LONGEST_TEXT = 255

# VBA takes lines of 1023 characters and 24 continuations. Sixty arguments fit in 24 lines of this width.
_WIDTH = 200
_PIECES_A_LINE = 12
_RESERVED_WORDS = """
    abs addressof and any array as attribute boolean byref byte byval call case cbool cbyte ccur cdate cdbl
    cdec cdecl cint circle clng clnglng clngptr close const csng cstr currency cvar cverr date debug decimal
    declare defbool defbyte defcur defdate defdbl defdec defint deflng deflnglng deflngptr defobj defsng defstr
    defvar dim do doevents double each else elseif empty end endif enum eqv erase event exit false fix for
    friend function get global gosub goto if imp implements in input inputb int integer is lbound len lenb let
    like lineinput local lock long longlong longptr loop lset me mod new next not nothing null on open option
    optional or paramarray preserve print private pset public put raiseevent redim rem resume return rset scale
    seek select set sgn shared single spc static stop string sub tab then to true type typeof ubound unlock
    until variant wend while with withevents write xor
"""
# An argument must not hide what our wrappers or those of xlwings' "Import Functions" use.
_TAKEN_WORDS = "activeworkbook application caller err error geocorecall range thisworkbook time xlpy"
_UNUSABLE = frozenset(f"{_RESERVED_WORDS} {_TAKEN_WORDS}".split())


def argument_name(name: str) -> str:
    return f"{name}_" if name.casefold() in _UNUSABLE else name


def clipped(text: str) -> str:
    """Help as long as the Function Wizard takes, cut between words."""
    return text if len(text) <= LONGEST_TEXT else text[: LONGEST_TEXT - 3].rsplit(" ", 1)[0] + "..."


def module_source(functions: Collection[Function]) -> str:
    """The module as a .bas file. It is ASCII, so that it reads the same under every code page."""
    lines = [
        f'Attribute VB_Name = "{MODULE}"',
        "' Written by geocore addin install. It needs the xlwings module or a reference to xlwings.",
        "Option Explicit",
        "",
        f'Private Const MARKER As String = "{MARKER}"',
        *Path(__file__).with_name("runtime.bas").read_text(encoding="ascii").splitlines(),
    ]
    for function in functions:
        lines += ["", *_wrapper(function), "", *_description(function)]
    lines += [
        "",
        "Private Sub DescribeAll()",
        *(f"    Describe_{each.name}" for each in functions),
        "End Sub",
    ]
    return "\r\n".join(lines) + "\r\n"


def assignment(variable: str, text: str) -> Iterator[str]:
    """Statements that give a variable any text, in short lines of ASCII."""
    pieces = []
    for plain, other in re.findall(r"([ -~]{1,60})|(.)", text, re.DOTALL):
        units = other.encode("utf-16-le")
        pieces += ['"' + plain.replace('"', '""') + '"'] if plain else []
        pieces += [f"ChrW({int.from_bytes(units[at : at + 2], 'little')})" for at in range(0, len(units), 2)]
    pieces = pieces or ['""']
    for start in range(0, len(pieces), _PIECES_A_LINE):
        joined = " & ".join([variable] * bool(start) + pieces[start : start + _PIECES_A_LINE])
        yield f"    {variable} = {joined}"


def _wrapper(function: Function) -> list[str]:
    names = [argument_name(each.name) for each in function.parameters]
    declared = [
        name if each.required else f"Optional {name}"
        for name, each in zip(names, function.parameters, strict=True)
    ]
    return [
        *_continued(f"Public Function {function.name}(", declared, ")"),
        *_continued(f'    {function.name} = GeocoreCall("{function.name}", Array(', names, "))"),
        "End Function",
    ]


def _description(function: Function) -> Iterator[str]:
    """A procedure of its own for each function, since one procedure may not exceed 64 kB."""
    yield f"Private Sub Describe_{function.name}()"
    yield f"    Dim summary As String, notes(1 To {len(function.parameters)}) As String"
    yield from assignment("summary", clipped(function.help))
    for number, parameter in enumerate(function.parameters, 1):
        yield from assignment(f"notes({number})", clipped(parameter.help))
    yield f'    DescribeOne "{function.name}", summary, "{function.category}", notes'
    yield "End Sub"


def _continued(opening: str, items: list[str], closing: str) -> list[str]:
    lines = [opening + items[0]]
    for item in items[1:]:
        if len(lines[-1]) + len(item) > _WIDTH:
            lines[-1] += ", _"
            lines.append(f"        {item}")
        else:
            lines[-1] += f", {item}"
    lines[-1] += closing
    return lines
