"""The notes that reading leaves on a boring or a sounding."""


class Caution(str):
    """A note that can change a verdict: data that was not understood, or a guess between two readings.

    The document prints it as a warning, apart from the routine notes.
    """

    __slots__ = ()
