"""Run the benchmarks and print their ratios as a Markdown table. The status is 1 if an aim was missed."""

import compileall
import sys
from importlib import import_module

from .harness import HERE


def main(wanted: list[str]) -> int:
    known = sorted(
        file.stem for file in HERE.glob("[a-z]*.py") if "\ndef measure(" in file.read_text("utf-8")
    )
    if unknown := set(wanted) - set(known):
        print(f"No benchmark {', '.join(sorted(unknown))}. Choose from {', '.join(known)}.", file=sys.stderr)
        return 2
    for package in ("geocore", "tui", "templates", "excel_addin"):  # as pip does, and as NumPy has it
        compileall.compile_dir(HERE.parent / package, quiet=1)
    print("| Measure | Value | Aim | Behind it |\n|---|---:|---|---|")
    missed = False
    for name in wanted or known:
        for ratio in import_module(f"benchmarks.{name}").measure():
            limits = (("≥", ratio.at_least), ("≤", ratio.at_most))
            aim = ", ".join(f"{sign} {limit:g}" for sign, limit in limits if limit is not None)
            value = f"{ratio.value:,.0f}" if ratio.value >= 100 else f"{ratio.value:.3g}"
            print(
                f"| {ratio.what} | {value} | {aim}{'' if ratio.met else ' **missed**'} | {ratio.detail} |",
                flush=True,
            )
            missed |= not ratio.met
    return int(missed)


sys.exit(main(sys.argv[1:]))
