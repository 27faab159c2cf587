"""The limits of the check of shear. `pile` and `pile_shear` both print them.

Those of ウルボン alone are printed with its formulas, so that a pile without it never speaks of its appraisal.
"""

LIMITS: tuple[str, ...] = (
    "普通鉄筋のせん断補強筋の効果は見込まない。その径と間隔は、法令ではなく東京都の設計指針の値と比べる。",
    "中実の杭の許容せん断力は、軸力によらない値とする。",
    "終局せん断耐力は、高強度せん断補強筋の杭で、指定がある場合に限って求める。",
)
