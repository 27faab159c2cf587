"""The shear strength of a cast-in-place pile."""
