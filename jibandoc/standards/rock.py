"""Conventions for rock of which a log gives no more than it does of soil. None has been checked against a text."""

from .beneath import FIRM_CLAY_N
from .practice import PRACTICE

AS_SOIL = PRACTICE.clause("岩の扱い", "岩のN値を土のN値とみなす方法と、岩の試験値の上限", "U")

# The N at which a drive is given up, and which 岩盤 of 令第93条 is expected to have.
HARD_N = 50.0
# For rock that was only cored: the least N of firm ground. Read as clay under a square footing, it allows
# 1.2 × 125 × 5.1 / 3 = 255 kN/m², less than the 300 of 土丹盤, the weakest rock of 令第93条.
CORED_N = FIRM_CLAY_N.number
