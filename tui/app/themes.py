"""The light and the dark theme."""

from rich.terminal_theme import TerminalTheme
from textual.color import Color
from textual.theme import Theme

DARK = Theme(
    name="geocore-dark",
    primary="#5fb0d9",
    secondary="#b79ae8",
    accent="#e8b059",
    success="#6cc58b",
    warning="#e8b059",
    error="#f47a72",
    foreground="#dde2e8",
    background="#14181e",
    surface="#1c222a",
    panel="#28303b",
    variables={"footer-background": "#28303b", "block-cursor-foreground": "#14181e"},
)
LIGHT = Theme(
    name="geocore-light",
    primary="#17648f",
    secondary="#6f47b3",
    accent="#9a5b00",
    success="#1c7440",
    warning="#9a5b00",
    error="#bd2c26",
    foreground="#1f252d",
    background="#fbfaf7",
    surface="#f0eee8",
    panel="#e0ddd3",
    dark=False,
    variables={"footer-background": "#e0ddd3", "block-cursor-foreground": "#fbfaf7"},
)


def terminal_colours(theme: Theme) -> TerminalTheme:
    """The theme's colours for the names red, green and so on, which the command line's views use."""
    names = [theme.background, theme.foreground, theme.panel, theme.error, theme.success, theme.warning,
             theme.primary, theme.secondary, theme.primary, theme.foreground]  # fmt: skip
    background, foreground, *colours = (Color.parse(name or "").rgb for name in names)
    return TerminalTheme(background, foreground, colours)
