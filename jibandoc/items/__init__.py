"""One package for each item type, and beside them what all types share. No type imports another."""
