"""Prints what python-pptx finds in a presentation, as JSON."""

import json
import sys

from pptx import Presentation
from pptx.enum.shapes import MSO_SHAPE_TYPE


def picture(slide, shape):
    vector = shape._element.xpath(".//*[local-name()='svgBlip']/@r:embed")[0]
    return {
        "alt": shape._element.xpath(".//p:cNvPr/@descr")[0],
        "fallback": [shape.image.content_type, *shape.image.size],
        "svg": slide.part.related_part(vector).blob.decode(),
    }


def read(slide):
    return {
        "title": slide.shapes.title.text,
        "text": slide.placeholders[1].text,
        "notes": slide.notes_slide.notes_text_frame.text,
        "pictures": [picture(slide, it) for it in slide.shapes if it.shape_type == MSO_SHAPE_TYPE.PICTURE],
    }


deck = Presentation(sys.argv[1])
shape = deck.slide_width / deck.slide_height
json.dump({"title": deck.core_properties.title, "shape": shape, "slides": [read(it) for it in deck.slides]}, sys.stdout)
