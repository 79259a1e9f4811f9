"""The live widgets: one module each, with their JavaScript and CSS in static/."""
