"""The decisions of GOST 25100 that lead from what is known of a soil to its name."""

from dataclasses import dataclass, field
from typing import NamedTuple

from geocore.base import Composed, Phrase, Step

from . import scales
from .grading import Grading
from .inputs import CLAYEY, COARSE
from .names import WORDS, compose
from .scales import GOST, Scale, settled

# The type, a sieve in mm, and the per cent coarser that it must exceed (for fine sand, reach).
_COARSE_TYPES = (("boulder_soil", 200, 50), ("pebble_soil", 10, 50))
_SAND_TYPES = (
    ("gravelly_sand", 2, 25),
    ("coarse_sand", 0.5, 50),
    ("medium_sand", 0.25, 50),
    ("fine_sand", 0.1, 75),
)
_SAND_FILLER, _CLAYEY_FILLER = 40, 30
# Per cent of silt and clay above which a soil with no Atterberg limits is doubted as a sand, and is none.
_DOUBTFUL_FINES, _MOSTLY_FINES = 25, 50


class Facts(NamedTuple):
    """None is unknown. A soil that was found non-plastic has a plasticity index of 0."""

    void_ratio: float | None = None
    saturation: float | None = None
    plasticity_index: float | None = None
    liquidity_index: float | None = None
    organic_content: float | None = None
    grading: Grading | None = None


@dataclass
class Identity:
    """As much of a name as the facts allow. `notes` say what is missing or in doubt."""

    noun: str = "unnamed"
    qualifiers: list[str] = field(default_factory=list)
    consistency: str | None = None
    packing: str | None = None
    moisture: str | None = None
    filler: str | None = None
    organic: str | None = None
    steps: list[Step] = field(default_factory=list)
    notes: list[Phrase] = field(default_factory=list)

    @property
    def name(self) -> Composed:
        return compose(self.noun, *self.qualifiers)

    @property
    def soil_type(self) -> str | None:
        return None if self.noun in ("unnamed", "non_plastic_soil", "sand") else self.noun

    def decide(self, scale: Scale, value: float) -> str:
        self.steps.append(scale.step(value))
        return scale.of(value)

    def qualify(self, scale: Scale, value: float | None) -> str | None:
        """Add a class to the name, where the value is known."""
        if value is None:
            return None
        key = self.decide(scale, value)
        if key not in ("mineral", "no_inclusions"):
            self.qualifiers.append(key)
        return key


def identify(facts: Facts) -> Identity:
    soil = Identity()
    grading, organic = facts.grading, facts.organic_content
    if organic is not None and scales.ORGANIC_SAND.of(organic) == "peat":
        soil.noun = soil.organic = soil.decide(scales.ORGANIC_SAND, organic)
        if facts.void_ratio is not None and settled(facts.void_ratio) <= scales.MUD_VOID_RATIO["clay"]:
            soil.notes.append(Phrase("No peat is this dense. Is the organic content in per cent?"))
        return soil
    is_coarse = grading is not None and _fits(soil, grading, "coarse_soil", 2, 50)
    plasticity = (
        None if facts.plasticity_index is None else soil.decide(scales.PLASTICITY, facts.plasticity_index)
    )
    if grading is not None and is_coarse:
        _name_coarse(soil, facts, grading, plasticity)
    elif plasticity is not None and plasticity in CLAYEY:
        _name_clayey(soil, facts, plasticity)
    else:
        _name_sand(soil, facts)
    if soil.noun not in CLAYEY:
        soil.moisture = soil.qualify(scales.MOISTURE, facts.saturation)
    if soil.noun not in COARSE:
        soil.organic = soil.qualify(
            scales.ORGANIC_CLAY if soil.noun in CLAYEY else scales.ORGANIC_SAND, organic
        )
    return soil


def is_mud(soil: str | None, void_ratio: float | None, liquidity_index: float | None) -> bool:
    if soil not in scales.MUD_VOID_RATIO or void_ratio is None or liquidity_index is None:
        return False
    return settled(liquidity_index) > 1 and settled(void_ratio) > scales.MUD_VOID_RATIO[soil]


def _name_coarse(soil: Identity, facts: Facts, grading: Grading, plasticity: str | None) -> None:
    soil.noun = "gravel_soil"
    for key, size, limit in _COARSE_TYPES:
        fits = _fits(soil, grading, key, size, limit)
        if fits is None:
            soil.notes.append(
                Phrase("The grading does not say how much is coarser than {size} mm.", size=size)
            )
        if fits or (fits is None and key == "pebble_soil"):
            soil.noun = key if fits else "coarse_soil"
            break
    if (coarser := grading.share(2).value) is None:
        return
    clayey = plasticity in CLAYEY
    filler = f"{plasticity}_filler" if clayey else "sand_filler"
    scale = Scale("Filler", "a_f", ("no_filler", filler), (_CLAYEY_FILLER if clayey else _SAND_FILLER,))
    soil.steps.append(Step("Share of filler", "a_f = 100 - a_2", 100 - coarser, "%", given={"a_2": coarser}))
    fines = _fines(grading) or 0.0
    if (
        plasticity is None
        and 100 - coarser > _CLAYEY_FILLER
        and fines > _DOUBTFUL_FINES * (1 - coarser / 100)
    ):
        soil.notes.append(
            Phrase(
                "The filler is taken as sand, though {fines}% of it is silt and clay. Check its plasticity.",
                fines=round(100 * fines / (100 - coarser)),
            )
        )
    if soil.decide(scale, 100 - coarser) == filler:
        soil.filler = plasticity if clayey else "sand"
        soil.qualifiers.append(filler)
        if clayey:
            soil.consistency = soil.qualify(scales.CONSISTENCY[str(plasticity)], facts.liquidity_index)


def _name_clayey(soil: Identity, facts: Facts, kind: str) -> None:
    soil.noun = kind
    heaviness = soil.qualify(scales.HEAVINESS[kind], facts.plasticity_index) if kind != "sandy_loam" else None
    if facts.grading:
        gravel, sand_and_gravel = facts.grading.share(2).value, facts.grading.share(0.05).value
        if gravel is not None and sand_and_gravel is not None and (kind, heaviness) != ("clay", "heavy"):
            sand = sand_and_gravel - gravel
            soil.steps.append(Step("Share of sand, 2 to 0.05 mm", "a_sand", sand, "%"))
            soil.qualify(scales.SANDINESS[kind], sand)
        soil.qualify(scales.INCLUSIONS, gravel)
    soil.consistency = soil.qualify(scales.CONSISTENCY[kind], facts.liquidity_index)
    if soil.consistency is None:
        soil.notes.append(Phrase("The consistency needs the water content."))
    if is_mud(kind, facts.void_ratio, facts.liquidity_index):
        soil.notes.append(
            Phrase("The soil is wet and porous enough to be mud, if it was laid down in water.")
        )


def _name_sand(soil: Identity, facts: Facts) -> None:
    grading, tested = facts.grading, facts.plasticity_index is not None
    if grading is None:
        soil.noun = "non_plastic_soil" if tested else "unnamed"
        soil.notes.append(
            Phrase("The soil is non-plastic. Its type needs a grading.")
            if tested
            else Phrase("A name needs the liquid and plastic limits, or a grading.")
        )
        return
    fines = _fines(grading) or 0.0
    if fines > _MOSTLY_FINES and not tested:
        soil.notes.append(
            Phrase(
                "{fines}% is silt and clay, so a name needs the liquid and plastic limits.",
                fines=round(fines),
            )
        )
        return
    if fines > (_MOSTLY_FINES if tested else _DOUBTFUL_FINES):
        soil.notes.append(
            Phrase(
                "Named as a sand, though {fines}% is silt and clay. Check its plasticity.", fines=round(fines)
            )
        )
    for key, size, limit in _SAND_TYPES:
        fits = _fits(soil, grading, key, size, limit)
        if fits is None:
            soil.noun = "sand"
            soil.notes.append(
                Phrase("The grading does not say how much is coarser than {size} mm.", size=size)
            )
            return
        if fits:
            soil.noun = key
            break
    else:
        soil.noun = "silty_sand"
    finest, passing = grading.sizes[0], settled(100 - grading.coarser[0])
    if _fines(grading) is None and passing > _MOSTLY_FINES and not tested:
        soil.notes.append(
            Phrase(
                "{passing}% passes the finest sieve, {size} mm, so the soil may be clayey. Check its plasticity.",
                passing=round(passing),
                size=finest,
            )
        )
    soil.packing = soil.qualify(scales.PACKING[soil.noun], facts.void_ratio)


def _fines(grading: Grading) -> float | None:
    """Per cent of silt and clay, where the grading reaches 0.05 mm."""
    coarser = grading.share(0.05).value
    return None if coarser is None else settled(100 - coarser)


def _fits(soil: Identity, grading: Grading, key: str, size: float, limit: float) -> bool | None:
    """Whether enough is coarser than a sieve for this type. None where the grading cannot tell."""
    inclusive = key == "fine_sand"

    def enough(share: float) -> bool:
        return share >= limit if inclusive else share > limit

    share = grading.share(size)
    proven = enough(share.least) == enough(share.most)
    if share.value is None and not proven:
        return None
    if not proven:
        soil.notes.append(Phrase("The name rests on a share interpolated at {size} mm.", size=size))
    value = share.value if share.value is not None else share.least if enough(share.least) else share.most
    fits, symbol = enough(value), f"a_{size}".replace(".", "")
    sign = (">=" if fits else "<") if inclusive else (">" if fits else "<=")
    verdict = WORDS[key] if fits else Phrase("not {type}", type=WORDS[key])
    label = (
        Phrase("Per cent coarser than {size} mm", size=float(size))
        if share.least == share.most
        else Phrase("Per cent coarser than {size} mm, from the nearest sieves", size=float(size))
    )
    soil.steps.append(Step(label, f"{symbol} {sign} {limit}", verdict, source=GOST, given={symbol: value}))
    return fits
