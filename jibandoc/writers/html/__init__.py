"""HTML through the Jinja templates, and its PDF by WeasyPrint."""
