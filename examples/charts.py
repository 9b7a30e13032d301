"""The parts of the SVG charts that the examples draw for the manual."""


def text(x: int, y: int, words: str, anchor: str = "middle", colour: str = "black") -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}" fill="{colour}">{words}</text>'


def stroke(colour: str, dashed: bool) -> str:
    """The attributes of a curve."""
    return f'fill="none" stroke="{colour}" stroke-width="2"' + ' stroke-dasharray="6 4"' * dashed


def svg(parts: list[str]) -> str:
    head = 'xmlns="http://www.w3.org/2000/svg" width="470" height="390" font-family="sans-serif"'
    paper = '<rect width="470" height="390" fill="white"/>'
    return "\n".join([f'<svg {head} font-size="13">', paper, *parts, "</svg>\n"])
