"""Hand the lessons to a learner: as notebooks to work in, or as static pages."""
