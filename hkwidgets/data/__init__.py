"""Real networks: a reader for a learner's own files, and named data sets."""

from . import datasets
from .reader import read_network

__all__ = ["datasets", "read_network"]
