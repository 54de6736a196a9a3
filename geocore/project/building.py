"""One scenario of a building: every footing sized and checked under the influence of the others."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import Any

import numpy as np

from geocore.base import Array, Calculation, InputError, Phrase, Table
from geocore.foundations.checks.adjacent import STEP
from geocore.foundations.checks.footing_check import footing_check
from geocore.foundations.collapse.settlement import WITH_COLLAPSE
from geocore.foundations.settlement.layer_summation import OVERLAP
from geocore.foundations.settlement.relative import relative_settlement
from geocore.running.cases import Cases
from geocore.running.columns import Column

from .among_others import OVERLAPPING, among_others
from .concrete import check_concrete, has_concrete
from .eurocode import checker, cite_annex_h, is_eurocode, need_settlement, sizer
from .frost import check_frost, has_frost
from .model import CheckedFooting, Footing, Outline, Scenario, ScenarioRun, about, by_kind
from .piles import Piled, is_piled
from .plan import Plan
from .whole import check_blocks, hogging_excess, relative_excess

Size = tuple[float, float | None]
Progress = Callable[[int, int, str], None]
"""Told how many are done, of how many, and in which stage."""

_NEAREST = 24
# Past these utilisations alone, neighbours are likely to enlarge a footing. They affect only the speed.
_NEAR_LIMIT = {"Settlement": 0.5, "Underlying layer": 0.9}
_NEAR_RELATIVE_LIMIT = 0.8
_FROST_FREE = 2.5
"""Metres. The code's formula for the depth of frost ends here."""
_UNPLACED = Phrase("With no x and y, there is no mutual influence and no relative settlement.")
_UNEVEN_COLLAPSE = Phrase("The relative settlement leaves out the collapse, which may be uneven.")
_NO_CONCRETE = Phrase("The concrete is not checked, since the footing has no height.")
_NO_FROST = Phrase("Frost is not checked: give the outer footings frost_index or normative_depth.")


class Building:
    """`built` gives the sizes that an earlier scenario found, which later ones keep."""

    def __init__(self, scenario: Scenario, built: Mapping[str, Size], progress: Progress) -> None:
        self.scenario, self.footings, self.progress = scenario, scenario.footings, progress
        self.sizes: dict[int, Size] = {}
        self.piled: dict[int, Piled] = {}
        for index, footing in enumerate(self.footings):
            if is_piled(footing):
                with self._blaming(footing):
                    self.piled[index] = Piled(footing)
                self.sizes[index] = self.piled[index].size
            elif "width" in footing.values:
                self.sizes[index] = footing.values["width"], footing.values.get("length")
            elif footing.mark in built:
                self.sizes[index] = built[footing.mark]
        self.unsized = {index for index in range(len(self.footings)) if index not in self.sizes}
        self._has_frost = any(map(has_frost, self.footings))
        self.may_grow: set[int] = set()
        self._settlements_alone: dict[int, float] = {}
        self.results: dict[int, dict[str, Any]] = {}

    def run(self) -> ScenarioRun:
        """Sizes only grow, so the passes end. In the last, nothing grew, and so its results are final."""
        for calculation in dict.fromkeys(sizer(footing.values) for footing in self.footings):
            self._size_alone(calculation)
        if len(self.footings) > 2 * _NEAREST:
            self._grow_early()
        while True:
            plan, by_index = self._check_all(list(range(len(self.footings))), Phrase("checking"))
            checked = list(by_index.values())
            blocks = check_blocks(self.footings, checked)
            excesses = relative_excess(checked), hogging_excess(blocks.values())
            if not any(self._widen(plan, by_index, excess) for excess in excesses):
                break
        checked = [self._with_concrete(index, footing) for index, footing in enumerate(checked)]
        warnings = tuple(self._warnings(plan, checked))
        checked = among_others(self.footings, plan, checked, self.results)
        return ScenarioRun(self.scenario.name, checked, warnings, blocks)

    def _grow_early(self) -> None:
        """Any growth repeats the pass over all, so what is likely to grow does so before it."""
        self._pass(sorted(self.may_grow), Phrase("sizing"), nearest=_NEAREST)  # the near ones do most
        steep = {
            one
            for index, other, relative in self._steepest_pairs(self._plan(), self._settlements_alone)
            if any(check.utilisation > _NEAR_RELATIVE_LIMIT for check in relative.checks)
            for one in (index, other)
        }
        plan, checked = self._check_all(sorted(steep), Phrase("sizing"))
        self._widen(plan, checked, relative_excess(checked.values()))

    def _check_all(self, indexes: list[int], stage: Phrase) -> tuple[Plan, dict[int, CheckedFooting]]:
        while self._pass(indexes, stage):
            pass
        plan = self._plan()
        return plan, self._with_relative_settlement(plan, {index: self._conclude(index) for index in indexes})

    def _widen(self, plan: Plan, checked: Mapping[int, CheckedFooting], excess: Mapping[str, float]) -> bool:
        """Enlarge each sized footing whose settlement has an `excess`, by mark, if a size on offer mends that."""
        before = dict(self.sizes)
        for index in sorted(self.unsized & checked.keys()):
            settlement = checked[index].settlement
            allowed = settlement - excess.get(checked[index].mark, 0)
            if 0 < allowed < settlement and checked[index].soil.passed:
                neighbours = plan.neighbours(index, *self._loading())
                with suppress(InputError):  # a wider base may reach soil that is not described
                    size = self._size(index, neighbours, settlement_limit=allowed)
                    if all(
                        one.passed and one.settlement <= allowed
                        for one in self._check(index, neighbours, size).values()
                    ):
                        self.sizes[index] = size
        return self.sizes != before

    def _loading(self) -> tuple[Array, Array]:
        """The depth and the pressure of each footing. Piles load the ground at their tips."""
        pressures = [_pressure(footing, self.sizes[index]) for index, footing in enumerate(self.footings)]
        depths = np.array([footing.values["depth"] for footing in self.footings], float)
        depths[list(self.piled)] = [piled.layout.tip for piled in self.piled.values()]
        return depths, np.array(pressures)

    def _size_alone(self, calculation: Calculation[Any]) -> None:
        """All in one call. A footing with several combinations then settles on a size that each accepts."""
        unsized = [
            index for index in sorted(self.unsized) if sizer(self.footings[index].values) is calculation
        ]
        rows = [(index, values) for index in unsized for values in self.footings[index].combinations.values()]
        if not rows:
            return
        names = {name for _, values in rows for name in values} & calculation.inputs.keys()
        columns = {name: Column([values.get(name) for _, values in rows]) for name in names}
        cases = Cases(
            calculation, columns | {"layers": Column([self.footings[index].layers for index, _ in rows])}
        )
        is_near = np.zeros(len(rows), bool)
        for check in cases.checks():
            is_near |= check.utilisation > _NEAR_LIMIT.get(check.label, np.inf)
        found = zip(
            rows, *(cases.values(name).tolist() for name in ("width", "length", "settlement")), strict=True
        )
        for case, ((index, _), width, length, settlement) in enumerate(found):
            if case in cases.errors:
                with self._blaming(self.footings[index]):
                    raise cases.errors[case]
            self.sizes[index] = max((width, length), self.sizes.get(index, (0, 0)), key=lambda size: size[0])
            self.may_grow |= {index} if is_near[case] else set()
            self._settlements_alone[index] = max(settlement or 0, self._settlements_alone.get(index, 0))
        for done, index in enumerate(unsized, 1):
            if len(self.footings[index].combinations) > 1:
                self.sizes[index] = self._size(index, None)
            self.progress(done, len(unsized), about([self.scenario.name], Phrase("sizing")))

    def _pass(self, indexes: list[int], stage: Phrase, nearest: int | None = None) -> bool:
        """Check these footings among the others as they now are, and enlarge those that may be. True if any grew."""
        plan, before, more_piles = self._plan(), dict(self.sizes), False
        depths, pressures = self._loading()
        for done, index in enumerate(indexes, 1):
            neighbours = plan.neighbours(index, depths, pressures, nearest=nearest)
            self.results[index] = self._check(index, neighbours)
            if not all(result.passed for result in self.results[index].values()):
                if index in self.unsized:
                    self.sizes[index] = self._size(index, neighbours)
                elif index in self.piled and self.piled[index].grow(neighbours):
                    self.sizes[index], more_piles = self.piled[index].size, True
            self.progress(done, len(indexes), about([self.scenario.name], stage))
        return more_piles or self.sizes != before

    def _check(self, index: int, neighbours: Table | None, size: Size | None = None) -> dict[str, Any]:
        footing, (width, length) = self.footings[index], size or self.sizes[index]
        shared = {"layers": footing.layers, "neighbours": neighbours, "width": width, "length": length}
        with self._blaming(footing):
            if index in self.piled:
                return self.piled[index].check(neighbours)
            return {
                label: need_settlement(checker(values)(**_inputs(checker(values), values) | shared))
                for label, values in footing.combinations.items()
            }

    def _size(self, index: int, neighbours: Table | None, **limits: float) -> Size:
        """The least size, no smaller than the present one, that every combination of loads accepts."""
        footing, size = self.footings[index], self.sizes.get(index)
        waiting = list(footing.combinations.values())
        accepted: list[Mapping[str, Any]] = []
        with self._blaming(footing):
            while waiting:
                values = waiting.pop()
                least = {"min_width": size[0]} if size else {}
                found: Any = sizer(values)(
                    footing.layers, neighbours=neighbours, **_inputs(sizer(values), values) | least | limits
                )
                if (found.width, found.length) != size:
                    size, waiting, accepted = (found.width, found.length), waiting + accepted, []
                accepted.append(values)
                if any(check.utilisation > _NEAR_LIMIT.get(check.label, np.inf) for check in found.checks):
                    self.may_grow.add(index)
        assert size is not None
        return size

    def _plan(self) -> Plan:
        return Plan(
            [footing.mark for footing in self.footings],
            [self._outline(index) for index in range(len(self.footings))],
        )

    def _outline(self, index: int) -> Outline:
        values, (width, length) = self.footings[index].values, self.sizes[index]
        run = length or values.get("wall_length")
        return Outline(values.get("x"), values.get("y"), width, length, run, values.get("along") == "x")

    def _conclude(self, index: int) -> CheckedFooting:
        footing, results = self.footings[index], self.results[index]
        label = max(results, key=lambda label: results[label].max_utilisation)
        soil = results[label]
        # The calculation takes a strip for endless, so overlaps and steps are looked for in the true plan instead.
        for result in results.values():
            for notes in ("warnings", "unchecked"):
                vars(result)[notes] = tuple(
                    text
                    for text in getattr(result, notes)
                    if getattr(text, "template", "") not in (OVERLAP, STEP)
                )
        outline, piled = self._outline(index), self.piled.get(index)
        with self._blaming(footing):
            frost = check_frost(footing, max(outline.width, outline.length or 0))
        settlement = max(result.settlement for result in results.values())
        borehole, sized = footing.values["borehole"], bool(piled) or "width" not in footing.values
        omitted = [text for result in results.values() for text in result.unchecked]
        omitted += [_UNPLACED] * (outline.x is None and len(self.footings) > 1)
        omitted += piled.omitted if piled else [_NO_CONCRETE] * (not has_concrete(footing))
        collapses = any(one.label == WITH_COLLAPSE and one.demand > soil.settlement for one in soil.checks)
        omitted += [_UNEVEN_COLLAPSE] * (collapses and len(self.footings) > 1)
        omitted += [_NO_FROST] * (not self._has_frost and footing.values["depth"] < _FROST_FREE)
        return CheckedFooting(
            footing.mark,
            borehole,
            outline,
            sized,
            label,
            settlement,
            soil,
            frost=frost,
            omitted=tuple(omitted),
            piles=piled,
        )

    def _with_concrete(self, index: int, checked: CheckedFooting) -> CheckedFooting:
        if index in self.piled:
            return checked
        with self._blaming(self.footings[index]):
            return replace(checked, concrete=check_concrete(self.footings[index], self.results[index]))

    def _with_relative_settlement(
        self, plan: Plan, checked: dict[int, CheckedFooting]
    ) -> dict[int, CheckedFooting]:
        settlements = {index: footing.settlement for index, footing in checked.items()}
        for index, other, relative in self._steepest_pairs(plan, settlements):
            unlimited = () if relative.checks else relative.warnings
            checked[index] = replace(
                checked[index],
                relative=relative,
                neighbour=checked[other].mark,
                omitted=checked[index].omitted + unlimited,
            )
        return checked

    def _steepest_pairs(self, plan: Plan, known: Mapping[int, float]) -> Iterator[tuple[int, int, Any]]:
        """Among the footings whose settlement is `known`: each, its worst partner, and the check of the two."""
        settlements = np.array([known.get(index, np.nan) for index in range(len(self.footings))])
        blocks = np.array([footing.values.get("block", "") for footing in self.footings])
        for index in known:
            footing = self.footings[index]
            if pair := plan.steepest(index, settlements, (blocks == blocks[index]) & ~np.isnan(settlements)):
                other, distance = pair
                given = {name: footing.values.get(name) for name in ("structure", "code", "structure_height")}
                with self._blaming(footing):
                    relative = relative_settlement(
                        settlements[index],
                        settlements[other],
                        distance,
                        limit=footing.values.get("relative_limit"),
                        **given,
                    )
                if is_eurocode(footing.values):
                    cite_annex_h(relative)
                yield index, other, relative

    def _warnings(self, plan: Plan, checked: list[CheckedFooting]) -> Iterator[str]:
        def notes() -> Iterator[tuple[str, str]]:
            for index, footing in enumerate(checked):
                results = *footing.results, *self.results[index].values()  # the other combinations' too
                texts = [warning for result in results for warning in result.warnings]
                texts += (text for text in footing.omitted if text in (_UNPLACED, _NO_CONCRETE))
                texts += footing.piles.warnings if footing.piles else ()
                if index in self.unsized and not footing.soil.passed:
                    texts.append(Phrase("No size on offer passes every check. The largest is shown."))
                yield from ((footing.mark, text) for text in texts)

        yield from by_kind(notes())
        if not self._has_frost:
            yield _NO_FROST
        if overlaps := [f"{first} / {second}" for first, second in plan.overlaps()]:
            yield about(overlaps, OVERLAPPING)

    @contextmanager
    def _blaming(self, footing: Footing) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            scenario = "" if isinstance(self.scenario.name, Phrase) else f", in {self.scenario.name}"
            raise InputError(f"{footing.place}{scenario}: {error}", error.input) from None


def _inputs(calculation: Calculation[Any], values: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in values.items() if name in calculation.inputs}


def _pressure(footing: Footing, size: Size) -> float:
    """The mean pressure under the heaviest combination, which is what the neighbours are given."""
    values = {name: input.default for name, input in footing_check.inputs.items()} | dict(footing.values)
    load = max(combination["load"] for combination in footing.combinations.values())
    fill = values["fill_unit_weight"] * (
        values["depth"] if values["fill_depth"] is None else values["fill_depth"]
    )
    return float(load / (size[0] * (size[1] or 1)) + fill + values["floor_load"])
