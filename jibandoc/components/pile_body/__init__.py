"""The body of a pile: its materials and section. The pile item types share it."""
