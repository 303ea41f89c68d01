"""Test results in the XML that CI systems read."""

from collections import Counter
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from geoprover.cli.outcome import Outcome, Status
from geoprover.cli.output import write_file
from geoprover.cli.terminal import printable


class JUnit:
    def __init__(self) -> None:
        self._suite = Element("testsuite", name="geoprover")
        self._problems: Counter[str] = Counter()
        self._seconds = 0.0

    def add(self, outcome: Outcome) -> None:
        file = printable(outcome.position.file)
        case = SubElement(
            self._suite,
            "testcase",
            name=printable(outcome.name),
            classname=file,
            file=file,
            line=str(outcome.position.line),
            time=f"{outcome.seconds:.3f}",
        )
        self._seconds += outcome.seconds
        if outcome.status is not Status.SUCCESS:
            tag = "error" if outcome.error else "failure"
            mismatch = f"{outcome.verdict}, expected {outcome.wanted}"
            message = printable(outcome.error.cause if outcome.error else mismatch)
            problem = SubElement(case, tag, type=str(outcome.verdict), message=message)
            problem.text = printable(outcome.message)
            self._problems[tag] += 1

    def write(self, path: Path) -> None:
        totals = {
            "tests": str(len(self._suite)),
            "failures": str(self._problems["failure"]),
            "errors": str(self._problems["error"]),
            "time": f"{self._seconds:.3f}",
        }
        self._suite.attrib.update(totals, skipped="0")
        root = Element("testsuites", totals)
        root.append(self._suite)
        indent(root)
        write_file(path, tostring(root, "utf-8", xml_declaration=True) + b"\n")
