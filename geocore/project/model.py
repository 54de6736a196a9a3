"""A project as it was read, and what running it gives."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from geocore.base import Check, Phrase, Result, Table

_ADVICE = {
    (True, True): "none",
    (False, True): "soil",
    (True, False): "footing",
    (False, False): "both",
}


@dataclass(frozen=True)
class Case:
    """`calculation` is a name in the catalogue, and `inputs` are its arguments."""

    name: str
    calculation: str
    inputs: Mapping[str, Any]


@dataclass(frozen=True)
class Footing:
    """`values` holds its columns with the defaults filled in; `combinations` the same for each set of loads."""

    mark: str
    place: str
    layers: Table
    values: Mapping[str, Any]
    combinations: Mapping[str, Mapping[str, Any]]


@dataclass(frozen=True)
class Scenario:
    """`boreholes` gives the layers of each by name."""

    name: str
    boreholes: Mapping[str, Table]
    footings: Sequence[Footing]


@dataclass(frozen=True)
class Project:
    """The first scenario is the project as it stands. `files` are all that it was read from."""

    path: Path
    title_block: Mapping[str, str]
    scenarios: Sequence[Scenario]
    cases: Sequence[Case]
    files: frozenset[Path]
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class Outline:
    """A footing's base in plan. `run` is how far it extends along its length; None is an endless strip."""

    x: float | None
    y: float | None
    width: float
    length: float | None
    run: float | None
    along_x: bool


@dataclass(frozen=True)
class CheckedFooting:
    """`soil` and `concrete` are the results under their governing combinations of loads.

    `settlement` is the greatest of any combination, and `relative` compares it with that of `neighbour`.
    """

    mark: str
    borehole: str
    outline: Outline
    sized: bool
    combination: str
    settlement: float
    soil: Any
    concrete: Result | None = None
    relative: Result | None = None
    neighbour: str | None = None
    frost: Result | None = None

    @property
    def results(self) -> list[Result]:
        parts = self.soil, self.relative, self.frost, self.concrete
        return [result for result in parts if result is not None]

    @property
    def checks(self) -> list[Check]:
        return [check for result in self.results for check in result.checks]

    @property
    def governing(self) -> Check:
        return max(self.checks, key=lambda check: (not check.passed, check.utilisation))

    @property
    def utilisation(self) -> float:
        return float(self.governing.utilisation)

    @property
    def passed(self) -> bool:
        return all(result.passed for result in self.results)

    @property
    def strengthen(self) -> str:
        """none, soil, footing or both."""
        soil_holds = all(result.passed for result in self.results if result is not self.concrete)
        return _ADVICE[soil_holds, self.concrete is None or self.concrete.passed]


@dataclass(frozen=True)
class ScenarioRun:
    name: str
    footings: Sequence[CheckedFooting]
    warnings: tuple[str, ...]

    @property
    def passed(self) -> bool:
        return all(footing.passed for footing in self.footings)


@dataclass(frozen=True)
class ProjectRun:
    """`scenarios` is empty where the project has no footings. `cases` gives each case's result by name."""

    project: Project
    scenarios: Sequence[ScenarioRun]
    cases: Mapping[str, Result]

    @property
    def passed(self) -> bool:
        return all(one.passed for one in self.scenarios) and all(one.passed for one in self.cases.values())

    @property
    def warnings(self) -> list[str]:
        """A warning that only some scenarios have names the first of them."""
        found: dict[str, list[str]] = {}
        for scenario in self.scenarios:
            for warning in scenario.warnings:
                found.setdefault(warning, []).append(scenario.name)
        return [
            *self.project.warnings,
            *(
                warning if len(names) == len(self.scenarios) else about(names, warning)
                for warning, names in found.items()
            ),
            *(about([name], warning) for name, result in self.cases.items() for warning in result.warnings),
        ]


def about(names: Sequence[str], message: str) -> Phrase:
    """A message led by the names of what it concerns."""
    listed = (
        names[0]
        if len(names) == 1
        else ", ".join(names[:5]) + (f" … ({len(names)})" if len(names) > 5 else "")
    )
    return Phrase("{names}: {message}", names=listed, message=message)
