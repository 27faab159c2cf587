"""The settlement under the centre of a loaded area: immediate, and by consolidation."""
