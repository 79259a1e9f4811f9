"""Checkers for the lessons' exercises. Each lesson's module has a `CHECKERS` table."""

from .checking import Feedback, check

__all__ = ["Feedback", "check"]
