"""--picture draws what the answer says."""

from xml.etree import ElementTree

import pytest
from PIL import Image

from programs import EXAMPLES, ISLAND, ISLAND_FLOW, facts, rows, run, write

TOWNS = ("--coordinates", EXAMPLES / "island-coordinates.csv")
SVG = "{http://www.w3.org/2000/svg}"


def columns_where(path, test):
    """The x of each pixel whose colour passes, above the legend."""
    with Image.open(path) as image:
        pixels = image.crop((0, 0, image.width, image.height - 56)).getdata()
        return [at % image.width for at, pixel in enumerate(pixels) if test(*pixel)]


def is_orange(red, green, blue):
    return red > 225 and 100 < green < 135 and blue < 60


def is_blue(red, green, blue):
    return 40 < red < 70 and 120 < green < 145 and blue > 200


def texts(path):
    return [text.text for text in ElementTree.parse(path).iter(SVG + "text")]


def test_two_images_show_the_sender_the_flow_and_the_receiver_in_order():
    sender, receiver = write("a.csv", "1,0,0", "1,0,0"), write("b.csv", "0,0,1", "0,0,1")
    run("psssp", "emd", sender, receiver, "--picture", "p.png")
    sends, receives = columns_where("p.png", is_orange), columns_where("p.png", is_blue)
    arrows = columns_where("p.png", lambda *colour: max(colour) < 50)
    assert max(sends) < min(receives)
    assert any(max(sends) < x < min(receives) for x in arrows)


def test_a_graph_as_png_puts_vertices_at_their_coordinates():
    run("psssp", "flow", write("g", "1 2 1"), "--demands", write("b", "1 1", "2 -1"),
        "--coordinates", write("xy", "1 0 0", "2 9 5"), "--picture", "p.png")
    assert max(columns_where("p.png", is_blue)) < min(columns_where("p.png", is_orange))


@pytest.mark.parametrize("arguments", [
    ISLAND_FLOW, ("sssp", ISLAND, "--source", "Westhaven", "--target", "Far Ness"),
])
def test_a_graph_as_svg_has_every_edge_and_name(arguments):
    found = facts("psssp", *arguments, *TOWNS, "--picture", "p.svg")
    assert {row["vertex"] for row in rows(TOWNS[1])} <= set(texts("p.svg"))
    drawing = ElementTree.parse("p.svg")
    marks = {(float(c.get("cx")), float(c.get("cy"))) for c in drawing.iter(SVG + "circle")}
    strokes = "".join(path.get("d") for path in drawing.iter(SVG + "path"))
    lines = {frozenset(tuple(map(float, end.split())) for end in line.split("L"))
             for line in strokes.split("M")[1:]}
    assert sum(line <= marks for line in lines) == found["edges"]


def test_names_stay_text_in_svg():
    name = "<b>Ü & ]]></text>'"
    graph = write("g.csv", "from,to,weight", f"{name},plain,1")
    places = write("xy.csv", "name,x,y", f"{name},0,0", "plain,1,1")
    run("psssp", "sssp", graph, "--source", name, "--coordinates", places, "--picture", "p.svg")
    assert name in texts("p.svg")


@pytest.mark.parametrize("places", [
    ["1 5 5", "2 5 5", "3 5 5"], ["1 0 0", "2 1 0", "3 2 0"], ["1 -1e308 0", "2 1e308 1", "3 0 0"],
])
def test_degenerate_coordinates_are_drawn(places):
    run("psssp", "sssp", write("g", "1 2 0", "2 3 0"), "--source", 1, "--picture", "p.png",
        "--coordinates", write("xy", *places))
    assert columns_where("p.png", lambda *colour: min(colour) < 100)


def test_vertices_without_a_place_are_reported():
    line = ("sssp", write("g", "1 2 1", "2 3 1"), "--source", 1, "--picture", "p.svg")
    found = facts("psssp", *line, "--coordinates", write("some", "1 0 0", "2 1 1"))
    assert any("1 of 3 vertices" in warning for warning in found["warnings"])
    run("psssp", *line, "--coordinates", write("none", "7 0 0"), code=2)
