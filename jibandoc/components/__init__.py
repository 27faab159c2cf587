"""Pieces of engineering that several items print. Typed values go in and come out; none knows an item."""
