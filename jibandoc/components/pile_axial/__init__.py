"""The axial capacity of a pile in a boring."""
