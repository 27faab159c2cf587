"""What a calculated item prints, for the tests of footings, settlement and liquefaction."""

from jibandoc.calc import Table, Value
from jibandoc.calc.blocks import Givens, Paragraph, Step, plain
from jibandoc.drawing import Figure, Region


def table(sheet, caption):
    """The first table whose caption has these words: its cells as printed, by the heading of their column."""
    found = next(block for block in sheet.blocks if isinstance(block, Table) and caption in block.caption)
    rows = [[found.printed(cell) if isinstance(cell, Value) else plain(cell) for cell in row] for row in found.rows]
    return {plain(heading): list(cells) for heading, cells in zip(found.columns, zip(*rows, strict=True), strict=True)}


def column(cells):
    return [float(cell) for cell in cells]


def steps(sheet, symbol):
    """The results of the steps that find a symbol."""
    found = [block.line.result for block in sheet.blocks if isinstance(block, Step)]
    return [value.number for value in found if value.symbol.plain == symbol]


def words(sheet):
    """Paragraphs, notes, captions, and the conditions with their origins."""
    parts = []
    for block in sheet.blocks:
        if isinstance(block, Paragraph):
            parts.append(plain(block.text))
        elif isinstance(block, Step):
            parts.append(plain(block.note))
        elif isinstance(block, Table):
            parts += [block.caption, plain(block.note)]
        elif isinstance(block, Givens):
            parts += [f"{row.label} {plain(row.content)} {row.origin}" for row in block.rows]
    return "\n".join(parts)


def extents(sheet, layer):
    """Left, bottom, right and top of each region that is drawn on a layer, in metres."""
    drawings = [drawing for block in sheet.blocks if isinstance(block, Figure) for drawing in block.drawings]
    regions = [s for drawing in drawings for s in drawing.shapes if isinstance(s, Region) and s.layer == layer]
    corners = [list(zip(*region.corners, strict=True)) for region in regions]
    return [(min(xs), min(ys), max(xs), max(ys)) for xs, ys in corners]
