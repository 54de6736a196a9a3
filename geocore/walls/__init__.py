"""Earth pressure and retaining walls."""
