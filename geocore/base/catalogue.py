"""All calculations, found in the subject packages without a list to keep up."""

import re
from functools import cache
from importlib import import_module
from pathlib import Path

from .calculation import Calculation, Topic
from .errors import InputError, quoted, suggestion
from .results import Result

ROOT = Path(__file__).parents[1]

_DECLARATION = re.compile(rb"^@calculation\(.*?^def (\w+)", re.MULTILINE | re.DOTALL)
# These lead their topics in every list; the rest follow by name.
_MAIN_JOBS = (
    *(
        "classify_soil",
        "footing_check",
        "footing_size",
        "design_resistance",
        "settlement",
        "ultimate_capacity",
    ),
    *("footing_strength", "slope_stability", "wall_pressure", "shaft_design", "shaft_load", "roadway_lining"),
    *("machine_foundation", "pore_pressure", "strain_amplitude"),
)


@cache
def modules() -> dict[str, str]:
    """Each calculation's module. Sources are scanned, not imported, so that one calculation starts fast."""
    listed: dict[str, str] = {}
    for topic in Topic:
        found = {
            name.decode(): f"geocore.{topic.name.lower()}.{file.stem}"
            for file in (ROOT / topic.name.lower()).glob("*.py")
            for name in _DECLARATION.findall(file.read_bytes())
        }
        listed |= {name: found[name] for name in (*_MAIN_JOBS, *sorted(found)) if name in found}
    return listed


@cache
def find(name: str) -> Calculation[Result]:
    """The calculation of that name, in any letter case and with or without GEO_."""
    key = re.sub(r"[\s-]+", "_", name.strip().casefold()).removeprefix("geo_")
    if key not in modules():
        hint = suggestion(key, modules()) or " `geocore list` shows them all."
        raise InputError(f"There is no calculation {quoted(name)}.{hint}")
    found: Calculation[Result] = getattr(import_module(modules()[key]), key)
    return found


def calculations() -> dict[str, Calculation[Result]]:
    """Every calculation by name, topic by topic."""
    return {name: find(name) for name in modules()}
