"""Tables and limits of the standards, typed a second time."""
