"""What a subject module needs in order to declare a calculation."""

from .calculation import Calculation, Topic, calculation
from .errors import GeocoreError, InputError
from .figures import Curve, Figure, Mark
from .guards import require, warn
from .language import Composed, Phrase
from .results import Check, Result
from .rows import Rows
from .specs import Array, Choice, Flag, Number, Real, Text
from .table import Table
from .working import Step

__all__ = [
    "Array",
    "Calculation",
    "Check",
    "Choice",
    "Composed",
    "Curve",
    "Figure",
    "Flag",
    "GeocoreError",
    "InputError",
    "Mark",
    "Number",
    "Phrase",
    "Real",
    "Result",
    "Rows",
    "Step",
    "Table",
    "Text",
    "Topic",
    "calculation",
    "require",
    "warn",
]
