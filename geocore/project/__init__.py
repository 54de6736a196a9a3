"""Project files: a building's boreholes, footings, loads and scenarios, and saved cases of any calculation."""

from .loading import load_project
from .model import Case, CheckedFooting, Project, ProjectRun, ScenarioRun
from .running import run_project
from .saving import save_case

__all__ = [
    "Case",
    "CheckedFooting",
    "Project",
    "ProjectRun",
    "ScenarioRun",
    "load_project",
    "run_project",
    "save_case",
]
