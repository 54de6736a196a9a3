"""English, Russian and Ukrainian text, and numbers as each language prints them.

Code is written in English. Each `translations` folder holds TOML files of
`"English" = ["Russian", "Ukrainian"]`; text with no entry stays English.
"""

import json
import math
import os
import re
import unicodedata
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any, Self

import numpy as np

LANGUAGES = ("en", "ru", "uk")

_ROOT = Path(__file__).parents[2]
_PACKAGES = ("geocore", "excel_addin", "templates", "tui")
_LOOK_ALIKES = str.maketrans("аеёорсхуіїкϕ", "aeeopcxyiikφ", "'’ʼ`′\u00ad\u200b")


def translation_files() -> list[Path]:
    return [Path(file) for name in _PACKAGES for file in _translations_under(str(_ROOT / name))]


def _translations_under(folder: str) -> Iterator[str]:
    """A recursive glob takes three times as long, at the start of most commands."""
    for entry in sorted(os.scandir(folder), key=lambda entry: entry.name):
        if folder.endswith("translations") and entry.name.endswith(".toml"):
            yield entry.path
        elif entry.name != "__pycache__" and entry.is_dir():
            yield from _translations_under(entry.path)


@cache
def translations() -> dict[str, list[str]]:
    entries: dict[str, list[str]] = {}
    for file in reversed(translation_files()):
        entries |= read_entries(file)
    return entries


def read_entries(file: Path) -> dict[str, list[str]]:
    """An entry on one line is JSON but for its `=`. tomllib would take as long as all the rest of a command."""
    text = file.read_text(encoding="utf-8")
    lines = (line.replace('" = [', '": [', 1) for line in text.split("\n") if line and line[0] != "#")
    try:
        return dict(json.loads("{" + ",".join(lines) + "}"))
    except ValueError:
        import tomllib

        return tomllib.loads(text)


class Phrase(str):
    """English text with values filled in, which can be said again in another language.

    >>> Phrase("Layer {number} is {thickness} m thick.", number=2, thickness=0.25)
    'Layer 2 is 0.25 m thick.'
    """

    template: str
    values: Mapping[str, Any]

    def __new__(cls, template: str, /, **values: Any) -> Self:
        phrase = super().__new__(cls, _fill(template, values, "en"))
        phrase.template, phrase.values = template, values
        return phrase

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Any]]:
        return (self.template,), dict(self.values)

    def say(self, language: str) -> str:
        return _fill(translate(self.template, language), self.values, language)


class Composed(Phrase):
    """Text that grammar builds apart in each language, such as a soil's full name."""

    def __new__(cls, english: str, /, *, ru: str, uk: str) -> Self:
        return super().__new__(cls, english.replace("{", "{{").replace("}", "}}"), ru=ru, uk=uk)

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Any]]:
        return (str(self),), dict(self.values)

    def say(self, language: str) -> str:
        return str(self.values.get(language, self))


def translate(text: str, language: str) -> str:
    if language == "en":
        return str(text)
    if isinstance(text, Phrase):
        return text.say(language)
    entry = translations().get(text)
    return entry[LANGUAGES.index(language) - 1] if entry else text


def format_number(value: float, language: str = "en", digits: int = 4, short: int = 5) -> str:
    """Round for the eye. A number of at most `short` digits, as one that was typed, is shown in full.

    >>> format_number(26.24871), format_number(305.56, "ru"), format_number(123456.7), format_number(6e-5)
    ('26.25', '305,56', '123457', '6e-5')
    """
    if not math.isfinite(value):
        return {math.inf: "∞", -math.inf: "-∞"}.get(value, "NaN")
    if math.isclose(float(f"{value:.{short}g}"), value, rel_tol=1e-13):
        digits = max(digits, short)
    if 1 <= abs(value) < 1e9:
        digits = max(digits, len(str(round(abs(value)))))
    text = re.sub(r"e\+?(-?)0*", r"e\1", f"{value + 0.0:.{digits}g}")
    return text if language == "en" else text.replace(".", ",")


def fold(text: str) -> str:
    """Text as it is compared: without case, punctuation, or the gap between Latin and Cyrillic twins."""
    plain = unicodedata.normalize("NFKC", text).casefold().translate(_LOOK_ALIKES)
    return plain if plain.isalnum() else "".join(filter(str.isalnum, plain))


def _fill(template: str, values: Mapping[str, Any], language: str) -> str:
    return template.format_map({key: _said(value, language) for key, value in values.items()})


def _said(value: object, language: str) -> str:
    if isinstance(value, Phrase):
        return translate(value, language)
    if isinstance(value, float | np.floating):
        return format_number(float(value), language, short=6)
    return str(value)
