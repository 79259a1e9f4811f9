"""Measures, fits, theory and tuning, with no plotting."""
