"""The terminal: the `geocore` command and its app."""
