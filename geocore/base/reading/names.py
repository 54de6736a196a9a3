"""Headers and labels as users write them, matched to declared names."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

from ..language import fold, translations
from ..specs import Number, Spec, is_blank
from ..units import is_unit

_TWINS = str.maketrans("АВЕКМНОРСТХІаеорсхуіϕ′’", "ABEKMHOPCTXIaeopcxyiφ''", "_ ")
_GREEK = {"γ": "gamma", "φ": "phi", "ρ": "rho", "ν": "nu", "σ": "sigma", "τ": "tau", "ε": "eps"}
_LONGEST_HEADER = 200


class Match(NamedTuple):
    """`unit` is whatever followed the name as a unit would; it may not be one."""

    name: str
    unit: str = ""


class Names:
    """Knows each spec by its name, label, translations, aliases and symbol.

    >>> Names({"modulus": Number("Deformation modulus", "E", "MPa")}).match("Deformation modulus E (kPa)")
    Match(name='modulus', unit='kPa')
    """

    def __init__(self, specs: Mapping[str, Spec]) -> None:
        self.specs = specs

    def match(self, header: object) -> Match | None:
        if not isinstance(header, str) or len(header) > _LONGEST_HEADER:
            return None
        text = " ".join(unicodedata.normalize("NFKC", header).split()).rstrip(":*= ").lstrip("# ")
        for words, unit in _readings(text):
            if name := self._lookup(words):
                return Match(name, unit.strip())
        return None

    def resembles(self, header: str) -> str | None:
        """The name that an unmatched header may be a misspelling of."""
        from difflib import get_close_matches

        known = self._english if header.isascii() else self._translated | self._english
        close = get_close_matches(fold(re.split(r"[,(\[]", header)[0]), list(known), n=1, cutoff=0.85)
        return known[close[0]] if close else None

    def _lookup(self, words: str) -> str | None:
        if words in self.specs:
            return words
        # Symbols keep their case and primes: E is not e, and γ' is not γ.
        if name := self._symbols.get(words.translate(_TWINS).strip(",")):
            return name
        key = _key(words)
        return self._english.get(key) or (None if words.isascii() else self._translated.get(key))

    @cached_property
    def _symbols(self) -> dict[str, str]:
        return {symbol.translate(_TWINS): name for name in self.specs if (symbol := self._symbol(name))}

    @cached_property
    def _english(self) -> dict[str, str]:
        long_symbols = {
            _key(spelling): name
            for symbol, name in self._symbols.items()
            for spelling in (symbol, "".join(_GREEK.get(letter, letter) for letter in symbol))
            if len(fold(spelling)) > 2
        }
        labels = self._spellings({name: [spec.label, *spec.aliases] for name, spec in self.specs.items()})
        return long_symbols | labels | self._spellings({name: [name] for name in self.specs})

    @cached_property
    def _translated(self) -> dict[str, str]:
        return self._spellings(
            {name: translations().get(spec.label, []) for name, spec in self.specs.items()}
        )

    def _spellings(self, texts: Mapping[str, list[str]]) -> dict[str, str]:
        return {
            key: name
            for name, spellings in texts.items()
            for text in spellings
            for key in (_key(f"{text} {self._symbol(name)}"), _key(text))
            if key
        }

    def _symbol(self, name: str) -> str:
        spec = self.specs[name]
        return spec.symbol if isinstance(spec, Number) else ""


def trailing_unit(cell: object) -> str:
    """The unit that a cell is, or ends with after a comma or in brackets.

    >>> trailing_unit("Loads (tf)"), trailing_unit("mm"), trailing_unit("Borehole (1)")
    ('tf', 'mm', '')
    """
    unit = re.split(r"[,(\[]", cell)[-1].strip(" \n)]") if isinstance(cell, str) else ""
    return unit if not is_blank(unit) and not unit.isdigit() and is_unit(unit) else ""


def _key(text: str) -> str:
    return fold(text) + "'" * text.endswith(("'", "′", "’"))


def _readings(text: str) -> Iterator[tuple[str, str]]:
    """Ways to split a header into a name and a unit, the surest first."""
    if text.endswith(("%", "‰", "°")):  # folding would drop these
        yield text[:-1].rstrip(" ,_"), text[-1]
    bracketed = re.fullmatch(r"(.+?)[\s,]*[(\[](.*)[)\]]", text)
    if bracketed and is_unit(bracketed[2]):
        yield bracketed[1], bracketed[2]
    for comma in re.finditer(",", text):
        if is_unit(text[comma.end() :]):
            yield text[: comma.start()], text[comma.end() :]
    yield text, ""
    for gap in re.finditer(r"[ _/]", text):
        unit = re.sub(r"_(per_)?", "/", text[gap.end() :])
        if is_unit(unit) and not unit.isdigit():
            yield text[: gap.start()], unit
    if bracketed:
        yield bracketed[1], bracketed[2]
    if "," in text:
        name, _, rest = text.rpartition(",")
        yield name, rest
