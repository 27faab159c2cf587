"""Bytes to validated models, with errors that name the place."""
