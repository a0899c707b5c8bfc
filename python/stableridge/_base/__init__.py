"""Validation, how a call runs, and facts about the build."""
