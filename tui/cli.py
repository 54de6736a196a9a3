"""The `geocore` command."""

import argparse
import atexit
import gc
import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import NoReturn, TextIO

from geocore import GeocoreError, InputError, __version__
from geocore.text.errors import quoted, suggestion

from .commands import BAD_INPUT, OK
from .terminal import harmless, is_closed_pipe

_INTERRUPTED, _DEFECT = 130, 70


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See `{self.prog} --help`.")


def main(argv: Sequence[str] | None = None) -> int:
    if argv is None:  # the process is ours, and searching its modules and results for garbage finds none
        gc.set_threshold(100_000)
        atexit.register(gc.freeze)
    if isinstance(raw := getattr(sys.stdout, "buffer", None), io.FileIO) and sys.stdout is sys.__stdout__:
        # With no buffer, as under PYTHONUNBUFFERED, what a full disk does not take is lost in silence.
        sys.stdout = open(raw.fileno(), "w", buffering=1, encoding="utf-8", closefd=False)  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows pipe would otherwise choke on γ
            stream.reconfigure(encoding="utf-8", errors="replace")
    argv, arguments = list(sys.argv[1:] if argv is None else argv), argparse.Namespace()
    try:
        try:
            return _dispatch(argv, arguments)
        finally:
            sys.stdout.flush()
    except GeocoreError as error:
        return _refuse(str(error), argv, arguments)
    except KeyboardInterrupt:
        return _INTERRUPTED
    except Exception as error:
        if is_closed_pipe(error):  # the reader, such as `head`, has had enough
            _abandon(sys.stdout)
            return OK
        import traceback

        from geocore.reading.files import lack_of_room

        if isinstance(error, OSError) and (cause := lack_of_room(error)):
            _abandon(sys.stdout)
            return _refuse(f"Cannot write {error.filename or 'the output'}: {cause}.", argv, arguments)
        traceback.print_exc()
        return _DEFECT  # Python's own status 1 would read as a failed check


def _refuse(message: str, argv: list[str], arguments: argparse.Namespace) -> int:
    if any(word.startswith("--lang") for word in argv):
        from .refusing import in_language

        message = in_language(message, argv, getattr(arguments, "name", None) or "")
    try:
        print(f"geocore: {harmless(message)}", file=sys.stderr, flush=True)
    except OSError:
        _abandon(sys.stderr)
    return BAD_INPUT


def _abandon(stream: TextIO) -> None:
    """Python would try what is left in the stream again as it ends, and complain."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _dispatch(argv: list[str], arguments: argparse.Namespace) -> int:
    if "_ARGCOMPLETE" in os.environ:
        from .completing import complete

        complete(_commands())
    name, *rest = argv or ["app"]
    if name in ("-h", "--help", "help"):
        print(_overview())
        return OK
    if name in ("-V", "--version"):
        print(f"geocore {__version__}")
        return OK
    if name not in _commands():
        from geocore.public_names import CALCULATIONS

        hint = suggestion(name, [*_commands(), *(f"calc {known}" for known in CALCULATIONS)])
        raise InputError(f"There is no command {quoted(name)}.{hint or ' See `geocore --help`.'}")
    command = import_module(f"tui.commands.{name}")
    parser = _Parser(
        prog=f"geocore {name}",
        description=command.__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
        conflict_handler="resolve",
    )
    command.configure(parser)
    status: int = command.run(parser.parse_intermixed_args(rest, arguments))
    return status


def _commands() -> list[str]:
    return sorted(file.stem for file in Path(__file__).with_name("commands").glob("[a-z]*.py"))


def _overview() -> str:
    summaries = {
        name: (import_module(f"tui.commands.{name}").__doc__ or "").splitlines()[0] for name in _commands()
    }
    return "\n".join(
        [
            "usage: geocore [COMMAND] ...",
            "",
            "Geotechnical calculations. With no command, the terminal app opens.",
            "",
            *(f"  {name:<12}{summary}" for name, summary in summaries.items()),
            "",
            "`geocore COMMAND --help` says more. The exit status is 0, 1 when an engineering check",
            "fails (with --strict, also when one was not made), and 2 for bad input.",
        ]
    )
