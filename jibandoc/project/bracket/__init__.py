"""What a log does not say is read in each way in which it could be, and an item's verdicts are merged over them.

Chapters know nothing of this: each run hands them a completed boring. See docs/missing-data.md.
"""

from .bracketing import Bracketing

__all__ = ["Bracketing"]
