"""A steel H pile of temporary works."""
