"""Take the README's screenshot from the running app: python -m tests.tui.app.screenshot"""

import asyncio
import html
import re
import tempfile
from pathlib import Path

from tests.tui.app.driving import launched

TARGET = Path(__file__).parents[3] / "docs" / "screenshot.svg"
CELL_WIDTH, CELL_HEIGHT, BASELINE = 12.2, 24.4, 18.5
DOTS = [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)]


def self_contained(svg):
    """With no font to fetch, and Braille as dots, since few fonts hold it."""
    svg = re.sub(r"@font-face \{.*?\}|<!--.*?-->", "", svg, flags=re.DOTALL)
    svg = svg.replace("Fira Code, monospace", "Menlo, Consolas, 'DejaVu Sans Mono', monospace")
    return re.sub(
        r'(<text class="([\w-]+)" x="([\d.]+)" y="([\d.]+)"[^>]*>)([^<]*[⠁-⣿][^<]*)</text>', as_dots, svg
    )


def as_dots(match):
    tag, style, x, y, text = match.groups()
    path = "".join(
        f"M{float(x) + (place + across / 2 + 0.1) * CELL_WIDTH:.1f} "
        f"{float(y) - BASELINE + (down + 0.2) * CELL_HEIGHT / 4:.1f}h3.6v3.6h-3.6z"
        for place, letter in enumerate(html.unescape(text))
        for bit, (across, down) in enumerate(DOTS)
        if "⠁" <= letter <= "⣿" and ord(letter) >> bit & 1
    )
    return f'{tag}{re.sub("[⠁-⣿]", "&#160;", text)}</text><path class="{style}" d="{path}"/>'


async def take():
    with tempfile.TemporaryDirectory() as state:
        async with launched(size=(164, 38), state=Path(state)) as user:
            await user.open("footing_check", example=True)
            await user.go_to("width")
            await user.sees("Checks", "Export")
            return user.app.export_screenshot(simplify=True)


if __name__ == "__main__":
    TARGET.write_text(self_contained(asyncio.run(take())), encoding="utf-8")
