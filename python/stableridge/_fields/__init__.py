"""A module for each field, and the samples that they are made of."""
