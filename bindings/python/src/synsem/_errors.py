class SynsemError(RuntimeError):
    """A run failed: a dataset with faults, a damaged model, a missing program. A wrong argument is a ValueError."""
