"""Sheets to HTML to PDF. Nothing here knows an item type."""
