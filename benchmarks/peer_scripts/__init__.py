"""Scripts that run in the peers' environment. Each prints one JSON object."""
