"""The words of soil names, and the grammar that joins them in each language."""

from collections.abc import Iterable
from functools import cache

from geocore.base import Choice, Composed

# Adjectives are masculine here. They stay in code, as a name needs all three languages at once.
_VOCABULARY = {
    "unnamed": ("unclassified soil", "грунт без наименования", "ґрунт без найменування"),
    "boulder_soil": ("boulder soil", "валунный грунт", "валунний ґрунт"),
    "pebble_soil": ("pebble soil", "галечниковый грунт", "галечниковий ґрунт"),
    "gravel_soil": ("gravel soil", "гравийный грунт", "гравійний ґрунт"),
    "coarse_soil": ("coarse soil", "крупнообломочный грунт", "великоуламковий ґрунт"),
    "non_plastic_soil": ("non-plastic soil", "непластичный грунт", "непластичний ґрунт"),
    "sand": ("sand", "песок", "пісок"),
    "gravelly_sand": ("gravelly sand", "песок гравелистый", "пісок гравіюватий"),
    "coarse_sand": ("coarse sand", "песок крупный", "пісок крупний"),
    "medium_sand": ("medium sand", "песок средней крупности", "пісок середньої крупності"),
    "fine_sand": ("fine sand", "песок мелкий", "пісок дрібний"),
    "silty_sand": ("silty sand", "песок пылеватый", "пісок пилуватий"),
    "sandy_loam": ("sandy loam", "супесь", "супісок"),
    "loam": ("loam", "суглинок", "суглинок"),
    "clay": ("clay", "глина", "глина"),
    "peat": ("peat", "торф", "торф"),
    "non_plastic": ("non-plastic", "непластичный", "непластичний"),
    "light": ("light", "лёгкий", "легкий"),
    "heavy": ("heavy", "тяжёлый", "важкий"),
    "sandy": ("sandy", "песчанистый", "піщанистий"),
    "silty": ("silty", "пылеватый", "пилуватий"),
    "no_inclusions": ("too few to name", "не указываются", "не зазначаються"),
    "with_gravel": ("with gravel", "с гравием", "з гравієм"),
    "gravelly": ("gravelly", "гравелистый", "гравіюватий"),
    "hard": ("hard", "твёрдый", "твердий"),
    "semi_hard": ("semi-hard", "полутвёрдый", "напівтвердий"),
    "stiff_plastic": ("stiff-plastic", "тугопластичный", "тугопластичний"),
    "soft_plastic": ("soft-plastic", "мягкопластичный", "м'якопластичний"),
    "liquid_plastic": ("liquid-plastic", "текучепластичный", "текучопластичний"),
    "liquid": ("liquid", "текучий", "текучий"),
    "plastic": ("plastic", "пластичный", "пластичний"),
    "dense": ("dense", "плотный", "щільний"),
    "medium_dense": ("medium dense", "средней плотности", "середньої щільності"),
    "loose": ("loose", "рыхлый", "пухкий"),
    "slightly_moist": ("slightly moist", "маловлажный", "маловологий"),
    "moist": ("moist", "влажный", "вологий"),
    "saturated": ("saturated", "водонасыщенный", "водонасичений"),
    "uniform": ("uniform", "однородный", "однорідний"),
    "non_uniform": ("non-uniform", "неоднородный", "неоднорідний"),
    "mineral": ("mineral", "минеральный", "мінеральний"),
    "with_organic_matter": (
        "with organic matter",
        "с примесью органического вещества",
        "з домішкою органічної речовини",
    ),
    "slightly_peaty": ("slightly peaty", "слабозаторфованный", "слабозаторфований"),
    "moderately_peaty": ("moderately peaty", "среднезаторфованный", "середньозаторфований"),
    "highly_peaty": ("highly peaty", "сильнозаторфованный", "сильнозаторфований"),
    "unweathered": ("unweathered", "невыветрелый", "невивітрілий"),
    "slightly_weathered": ("slightly weathered", "слабовыветрелый", "слабовивітрілий"),
    "strongly_weathered": ("strongly weathered", "сильновыветрелый", "сильновивітрілий"),
    "no_filler": ("too little to name", "не указывается", "не зазначається"),
    "sand_filler": ("with sand filler", "с песчаным заполнителем", "з піщаним заповнювачем"),
    "sandy_loam_filler": ("with sandy loam filler", "с супесчаным заполнителем", "із супіщаним заповнювачем"),
    "loam_filler": ("with loam filler", "с суглинистым заполнителем", "із суглинистим заповнювачем"),
    "clay_filler": ("with clay filler", "с глинистым заполнителем", "з глинистим заповнювачем"),
}
CONSISTENCIES = ("hard", "semi_hard", "stiff_plastic", "soft_plastic", "liquid_plastic", "liquid", "plastic")
_FEMININE_IN_RUSSIAN = ("sandy_loam", "clay")
_FEMININE_IN_UKRAINIAN = ("clay",)

WORDS = {key: Composed(english, ru=ru, uk=uk) for key, (english, ru, uk) in _VOCABULARY.items()}


def choice(label: str, keys: Iterable[str]) -> Choice:
    """The declaration of a result that is one of these classes."""
    return Choice(label, {key: WORDS[key] for key in keys})


@cache
def compose(noun: str, *qualifiers: str) -> Composed:
    """A full name. A consistency that follows a filler is the filler's.

    >>> name = compose("sandy_loam", "silty", "plastic")
    >>> name, name.say("ru"), name.say("uk")
    ('sandy loam, silty, plastic', 'супесь пылеватая пластичная', 'супісок пилуватий пластичний')
    """
    english, russian, ukrainian = ([word] for word in _VOCABULARY[noun])
    for before, key in zip((noun, *qualifiers), qualifiers, strict=False):
        en, ru, uk = _VOCABULARY[key]
        if before.endswith("_filler") and key in CONSISTENCIES:
            english[-1] = english[-1].replace("with", f"with {en}")
            russian.append(f"{_inflected(ru, 'ей' if key == 'liquid' else 'ой')} консистенции")
            ukrainian.append(f"{_inflected(uk, 'ої')} консистенції")
        else:
            english.append(en)
            russian.append(_inflected(ru, "ая") if noun in _FEMININE_IN_RUSSIAN else ru)
            ukrainian.append(_inflected(uk, "а") if noun in _FEMININE_IN_UKRAINIAN else uk)
    return Composed(", ".join(english), ru=" ".join(russian), uk=" ".join(ukrainian))


def _inflected(word: str, ending: str) -> str:
    return word[:-2] + ending if word.endswith(("ый", "ий")) else word
