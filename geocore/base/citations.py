"""References to codes and clauses, in the reader's language."""

import re

from .language import LANGUAGES

_WORDS = {
    "SP": ("СП", "СП"),
    "SNiP": ("СНиП", "СНіП"),
    "DBN V": ("ДБН В", "ДБН В"),
    "GOST": ("ГОСТ", "ГОСТ"),
    "table": ("табл.", "табл."),
    "appendix": ("прил.", "дод."),
}
_PHRASE = re.compile(r"\b(?:" + "|".join(map(re.escape, sorted(_WORDS, key=len, reverse=True))) + r")\b")


def cite(source: str, language: str) -> str:
    if language == "en":
        return source
    return _PHRASE.sub(lambda match: _WORDS[match[0]][LANGUAGES.index(language) - 1], source)
