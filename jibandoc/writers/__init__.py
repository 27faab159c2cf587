"""A document in each file format. A writer knows no item, and no other format but SVG."""
