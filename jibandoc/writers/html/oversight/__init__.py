"""Holds an office's CSS and templates to showing the verdicts as they were calculated."""
