"""A project as a whole: its item types, the order of their calculation, and its general chapters."""
