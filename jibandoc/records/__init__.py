"""The record: embedded sources, differences, signatures and the archive."""
