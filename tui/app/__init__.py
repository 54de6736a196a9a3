"""The Textual app. Every screen is derived from the catalogue."""
