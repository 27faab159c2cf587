"""A pile's section under axial force and bending."""
