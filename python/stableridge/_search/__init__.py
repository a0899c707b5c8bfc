"""The calls that hand a field to the core: the searches, the solvers and the geometry."""
