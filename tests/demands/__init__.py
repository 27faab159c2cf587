"""Both sides of every kind of check, against arithmetic that is written out here and owes nothing to the product.

A function marked `@worked` returns a calculated item and, by the keys of its checks, what each must say:
`(demand, capacity)` in the check's own units or, for one that compares no numbers, its verdict.
tests/test_demands.py runs them, and fails if a kind of check has none.
"""

EXAMPLES = []


def worked(example=None, *, rel=1e-6):
    """`rel` is wider only where the arithmetic here is a coarser numerical method than the product's."""

    def register(function):
        EXAMPLES.append((function, rel))
        return function

    return register(example) if example else register
