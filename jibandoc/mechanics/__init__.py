"""Numerics free of any standard. Lengths and forces are in any consistent units, angles in degrees."""
