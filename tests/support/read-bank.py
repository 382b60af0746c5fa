"""Prints a question bank as JSON, as other people's readers see it: read-bank.py FILE."""

import json
import sys
import xml.etree.ElementTree as ET
from pathlib import Path

from moodle_xml_parser.parser import parse_file
from qti2txt.helpers import html_to_cleantext as plain
from qti2txt.parsers import XMLCanvasParser
from qti2txt.processors import FileProcessor, NamespaceStripper


def moodle(path):
    """moodle-xml-parser knows only choices, so the rest is found by the paths that Moodle uses."""
    choices = iter(parse_file(path)["multichoice"])
    groups = []
    for node in ET.parse(path).getroot():
        kind = node.get("type")
        if kind == "category":
            info = plain(node.findtext("info/text"))
            groups.append({"name": node.findtext("category/text"), "info": info, "items": []})
            continue
        if kind == "multichoice":
            read = next(choices)
            assert read.single
            question, solution = read.text_pre_parse, read.general_feedback
            answers = [(plain(it.answer), it.score_fraction, it.feedback) for it in read.options]
        else:
            question, solution = node.findtext("questiontext/text"), node.findtext("generalfeedback/text")
            answers = [
                (it.findtext("text"), float(it.get("fraction")), it.findtext("feedback/text"))
                for it in node.findall("answer")
            ]
        groups[-1]["items"].append(
            {
                "type": kind,
                "question": plain(question),
                "solution": plain(solution),
                "right": [text for text, score, _ in answers if score == 100],
                "choices": [text for text, _, _ in answers] if kind == "multichoice" else [],
                "slips": {text: feedback for text, score, feedback in answers if score == 0},
            }
        )
    return {"groups": groups}


def canvas(path):
    """qti2txt finds the quiz and reads its questions. It skips the feedback on wrong answers."""
    folder = path.with_suffix("")
    FileProcessor.unzip_file(path, folder)
    [(href, _)] = FileProcessor.get_resource_hrefs(folder / "imsmanifest.xml")
    NamespaceStripper().remove_namespace_from_file(folder / href, folder / "bare.xml")
    parser = XMLCanvasParser(folder / "bare.xml")
    drawn = len(parser.extract_question_details())
    groups = []
    for section in parser.root.findall("assessment/section/section"):
        nodes = section.findall("item")
        parser._iter_selected_items = lambda: nodes
        items = list(map(canvas_item, parser.extract_question_details(), nodes))
        groups.append({"name": section.get("title"), "items": items})
    idents = [node.get("ident") for node in parser.root.iter("item")]
    return {"groups": groups, "drawn": drawn, "idents": idents, "title": parser.root[0].get("title")}


def canvas_item(read, node):
    choices = {it["ident"]: it["text"] for it in read.get("choices", [])}
    typed = [it if isinstance(it, str) else "%d" % it["exact"] for it in read.get("correct_answers", [])]
    feedback = {it.get("ident"): it.findtext(".//mattext") for it in node.findall("itemfeedback")}
    slips = {}
    for condition in node.findall("resprocessing/respcondition[displayfeedback]"):
        shown = condition.find("displayfeedback").get("linkrefid")
        if shown == "general_incorrect_fb":
            for slip in ET.fromstring(feedback[shown].replace("&nbsp;", " ")):
                slips[slip[0].text.removeprefix("If you typed ").rstrip(": ")] = slip[0].tail
        elif shown != "general_fb":
            slips[choices[condition.findtext("conditionvar/varequal")]] = feedback[shown]
    return {
        "type": read["question_type"],
        "question": read["question_text"],
        "solution": read["feedback_general"],
        "right": typed + [choices[ident] for ident in read.get("correct_choices", [])],
        "choices": list(choices.values()),
        "slips": slips,
    }


file = Path(sys.argv[1])
json.dump(canvas(file) if file.suffix == ".zip" else moodle(file), sys.stdout)
