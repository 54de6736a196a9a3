"""A scheduled footing that stands on piles: choosing them, and checking the cap under each combination."""

from collections.abc import Iterable, Mapping
from dataclasses import fields, replace
from typing import Any

from geocore.base import Flag, InputError, Number, Phrase, Rows, Table, Text
from geocore.foundations.checks.footing import base_moment
from geocore.foundations.checks.footing_check import footing_check
from geocore.foundations.checks.stability import FAVOURABLE
from geocore.foundations.combinations import NO_LEVER, require_for_own_factors, require_part
from geocore.foundations.settlement.limits import limit_deformations
from geocore.piles.caps.cap import pile_cap, pile_layout
from geocore.piles.caps.checking import CapLoads, CapSetting, Design
from geocore.piles.caps.choosing import Layout, Offer, choose
from geocore.piles.inputs import PILE_LAYERS, Pile, Safety
from geocore.piles.lateral import Bending
from geocore.piles.tabulated.capacity import LENGTH

from .model import CheckedFooting, Footing, Scenario, ScenarioRun

_RENAMED = {
    "pile_size": "size",
    "pile_shape": "shape",
    "pile_spacing": "spacing",
    "pile_step": "step",
    "max_pile_length": "max_length",
    "pile_friction": "friction",
}
_OWN = (
    "installation",
    "fewest_piles",
    "drag_depth",
    "fill_height",
    "gamma_cg",
    "shaft_strength",
    "cap_strength",
    "pile_modulus",
    "subgrade_factor",
    "displacement_limit",
    "moment_strength",
    "permanent_share",
)
_SHARED = (
    "water_depth",
    "structure",
    "structure_height",
    "settlement_limit",
    "tilt_limit",
    "gamma_n",
    "fill_unit_weight",
)
_SPECS = {column: pile_layout.inputs[_RENAMED.get(column, column)].spec for column in (*_RENAMED, *_OWN)}
PILE_COLUMNS = {
    "piled": Flag("On piles", otherwise="if it has pile_size"),
    "pile_length": LENGTH.but(symbol="", minimum=1, maximum=100, otherwise="it is chosen"),
    # Their symbols are those of a footing's own columns.
    **{name: spec.but(symbol="") if isinstance(spec, Number) else spec for name, spec in _SPECS.items()},
}
PILES = Rows(
    "Piles",
    {
        "mark": Text("Mark"),
        **{name: pile_layout.outputs[name] for name in ("pile_count", "length", "tip_depth")},
        "size": _SPECS["pile_size"],
        **{name: pile_layout.outputs[name] for name in ("max_load", "allowable_load")},
        "utilisation": Number("Utilisation"),
        "status": Text("Verdict"),
    },
)
_DRAGGING_LOAD = 20.0
"""kPa on the ground, past which DBN, 8.5.3.4, calls for negative friction."""
_NO_CAP = Phrase("The cap's concrete is not checked: give cap_strength, the kN that it carries.")
_NO_DRAG = Phrase(
    "Negative friction from the load on the ground is not counted: give drag_depth, or 0 if there is none."
)
_OF_PADS = (
    *(
        "width",
        "length",
        "min_width",
        "max_width",
        "module",
        "length_ratio",
        "precast",
        "resistance",
        "contact",
    ),
    *("basement_depth", "basement_width", "pit_width", "pit_length", "unloading_ratio", "surface_load"),
    *("height", "concrete", "steel", "bars"),
)


def is_piled(footing: Footing) -> bool:
    values = footing.values
    return bool(values.get("piled", not PILE_COLUMNS.keys().isdisjoint(values)))


class Piled:
    """A `layout` that was built in an earlier scenario stays as it is."""

    def __init__(self, footing: Footing) -> None:
        self.footing, values = footing, footing.values
        if "pile_size" not in values:
            raise InputError("a footing on piles needs pile_size.")
        if "approach" in values or "combinations" in values:
            raise InputError(
                "a footing on piles is checked by SP 24 or DBN, under loads. It takes no approach or combinations."
            )
        if values["shape"] == "strip":
            raise InputError(
                "only a pad can stand on piles. Give the strip piled = no, or divide it into pads."
            )
        self._given = {
            _RENAMED.get(name, name): values[name] for name in (*_SPECS, *_SHARED) if name in values
        }
        self._given |= {
            "layers": PILE_LAYERS.read(footing.layers, "layers"),
            "head_depth": values["depth"],
            "code": "dbn" if values.get("code") == "dbn" else "sp24",
        }
        if values.get("code") == "snip" and "structure" in values and "settlement_limit" not in values:
            limits = limit_deformations(values["structure"], "snip", values.get("structure_height"))
            self._given["settlement_limit"] = limits.settlement
        if "pile_length" in values:
            self._given["tip_depth"] = values["depth"] + values["pile_length"]
        self._loads = {label: _cap_loads(loads) for label, loads in footing.combinations.items()}
        extra = values.get("fill_depth", values["depth"]) - values["depth"]
        self._floor_load = values.get("floor_load", 0) + extra * _setting(values, "fill_unit_weight")
        self.is_chosen = "layout" not in values
        self.layout: Layout = self._choose(None) if self.is_chosen else values["layout"]

    @property
    def size(self) -> tuple[float, float]:
        return self.layout.width, self.layout.length

    def check(self, neighbours: Table | None) -> dict[str, Any]:
        (x, y), (width, length) = self.layout.plan.points.T, self.size
        pressure = (
            _setting(self.footing.values, "fill_unit_weight") * self._given["head_depth"] + self._floor_load
        )
        given = {name: value for name, value in self._given.items() if name in pile_cap.inputs}
        given |= {
            "tip_depth": self.layout.tip,
            "cap_weight": width * length * pressure,
            "neighbours": neighbours,
        }
        results = {
            label: pile_cap(
                piles=Table(x=x, y=y),
                **given,
                **{
                    name: value
                    for name, value in vars(loads).items()
                    if value or name in ("load", "least_load")
                },
            )
            for label, loads in self._loads.items()
        }
        for result in results.values():
            if result.settlement is None:  # its neighbours are compared with it
                raise InputError(next(text for text in result.unchecked if "settlement" in text))
        return results

    def grow(self, neighbours: Table | None) -> bool:
        """Choose again among the neighbours. The piles only gain in cost, so the passes end."""
        if not self.is_chosen:
            return False
        found = self._choose(neighbours)
        grows = found.cost > self.layout.cost
        self.layout = found if grows else self.layout
        return grows

    @property
    def omitted(self) -> list[str]:
        values = self.footing.values
        is_loaded = max(values.get("floor_load", 0), values.get("surface_load", 0)) > _DRAGGING_LOAD
        lacks_lever = "horizontal_height" not in values and any(
            loads.get(f"horizontal_{side}") and not loads.get(f"moment_{side}")
            for loads in self.footing.combinations.values()
            for side in ("width", "length")
        )
        lacking = {
            _NO_CAP: "cap_strength" not in values,
            _NO_DRAG: is_loaded and "drag_depth" not in values,
            NO_LEVER: lacks_lever,
        }
        return [text for text, applies in lacking.items() if applies]

    @property
    def warnings(self) -> list[str]:
        unused = ", ".join(name for name in _OF_PADS if name in self.footing.values)
        return [Phrase("Not used for a cap on piles: {names}.", names=unused)] if unused else []

    def _choose(self, neighbours: Table | None) -> Layout:
        given = self._given | {"neighbours": neighbours}
        pile, safety, bending, setting, offer = (
            _bundle(kind, given) for kind in (Pile, Safety, Bending, CapSetting, Offer)
        )
        return choose(
            Design(pile, safety, bending, setting), offer, list(self._loads.values()), self._floor_load
        )[0]


def as_piled(scenario: Scenario, earlier: Iterable[ScenarioRun]) -> Scenario:
    """Keep the piles that were chosen in the first scenario that had them, unless this one asks for others."""
    built: dict[str, Piled] = {}
    for run in earlier:
        built = {one.mark: one.piles for one in run.footings if one.piles} | built

    def completed(footing: Footing) -> Footing:
        first = built.get(footing.mark)
        asked = ("pile_size", "pile_length", "pile_spacing", "fewest_piles", "installation")
        if first is None or any(footing.values.get(name) != first.footing.values.get(name) for name in asked):
            return footing
        return replace(footing, values={**footing.values, "layout": first.layout})

    return replace(scenario, footings=[completed(footing) for footing in scenario.footings])


def pile_row(footing: CheckedFooting) -> dict[str, Any]:
    used, results = footing.soil.inputs, footing.soil
    return {
        "pile_count": len(used["piles"]),
        "length": round(used["tip_depth"] - used["head_depth"], 9),
        "tip_depth": used["tip_depth"],
        "size": used["size"],
        "max_load": results.max_load,
        "allowable_load": results.allowable_load,
        "utilisation": results.max_utilisation,
        "status": results.status,
    }


def pile_table(scenario: ScenarioRun) -> Table:
    rows = [{"mark": one.mark} | pile_row(one) for one in scenario.footings if one.piles]
    return Table(**{name: [row[name] for row in rows] for name in PILES.columns})


def pile_points(footing: CheckedFooting) -> list[tuple[float, float]]:
    """In the building's plan."""
    outline = footing.outline
    if not footing.piles or outline.x is None or outline.y is None:
        return []
    points = footing.piles.layout.plan.points[:, :: -1 if outline.along_x else 1]
    return [(outline.x + x, outline.y + y) for x, y in points.tolist()]


def _setting(values: Mapping[str, Any], name: str) -> Any:
    return values.get(name, footing_check.inputs[name].default)


def _cap_loads(values: Mapping[str, Any]) -> CapLoads:
    """A schedule has service loads, and the piles are checked under design ones."""
    load, mean = values["load"], _setting(values, "load_factor")
    permanent = values.get("permanent_load", load)
    require_part(permanent, load)
    if "permanent_factor" in values or "variable_factor" in values:
        require_for_own_factors(values.get("permanent_load"), values.get("ultimate_load"))
    on_permanent, on_variable = (values.get(f"{part}_factor", mean) for part in ("permanent", "variable"))
    factor, actions = max(on_permanent, on_variable), dict[str, float]()
    for side in ("width", "length"):
        force = values.get(f"horizontal_{side}", 0.0)
        moment = base_moment(values.get(f"moment_{side}", 0.0), force, values.get("horizontal_height"))
        actions |= {f"moment_{side}": factor * float(moment), f"horizontal_{side}": factor * force}
    return CapLoads(
        load=values.get("ultimate_load", on_permanent * permanent + on_variable * (load - permanent)),
        service_load=load,
        least_load=FAVOURABLE * permanent,
        **actions,
    )


def _bundle(kind: Any, given: Mapping[str, Any]) -> Any:
    return kind(**{field.name: given[field.name] for field in fields(kind) if field.name in given})
