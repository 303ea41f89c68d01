"""Reports in every format: the same content, and users' text as text."""

import html
import pickle
import re
import shutil
import subprocess
from dataclasses import replace
from fractions import Fraction
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt
from report.specimens import (
    CONSTRAINED,
    DISPROVED,
    INCONSISTENT,
    MARKED_UP,
    MARKUP,
    PAPPUS,
    PARTIAL,
    POLYNOMIAL,
    places,
    report,
    theorem,
    workings,
)

from geoprover import InputError, prove
from geoprover.report import FORMATS, IndexEntry, write_index, write_report
from geoprover.report.assembly import assemble
from geoprover.report.formats import mathml, page, singular, tex
from geoprover.report.model import Table
from geoprover.report.typesetting import shortened
from geoprover.report.writing import write_workings


def written(text, folder, format, stem="report"):
    path = folder / (stem + FORMATS[format])
    return write_workings(workings(text), path, format, 0), path.read_text(encoding="utf-8")


def words_of(markup):
    visible = re.sub(r"<(script|style)\b.*?</\1>", "", markup, flags=re.DOTALL)
    return html.unescape(re.sub(r"<[^>]*>", "", visible))


def run(program, *arguments, folder):
    if not shutil.which(program):
        pytest.skip(f"{program} is not installed")
    done = subprocess.run(
        [program, *arguments],
        cwd=folder,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        timeout=120,
    )
    output = done.stdout.decode(errors="replace")
    assert done.returncode == 0, output[-2000:]
    return output


def test_the_page_gives_each_part_of_the_proof_in_order():
    words, position = words_of(page.render(report(PAPPUS))), 0
    for part in (
        *("Pappus", "proved", "P is a common point of AB1 and A1B", "P, Q, S are collinear"),
        *("Conditions", "AB1 is not parallel to A1B", "Coordinates", "A=(0,0)", "P lies on AB1"),
        *("P, Q, S are not collinear", "The ideal tested", "Its Gröbner basis is {1}"),
        "Solving the construction did the work",
    ):
        position = words.index(part, position)


@pytest.mark.parametrize(
    ("text", "method"), [(PAPPUS, "auto"), (PAPPUS, "direct"), (POLYNOMIAL, "auto")]
)
def test_the_report_shows_what_was_computed(text, method):
    done = workings(text, method)
    shown = assemble(done, 0).formulas
    computed = [
        line.formula
        for test in done.result.conclusions[0].tests
        for line in (*test.solved, *test.generators)
    ]
    pieces = [piece for each in computed for piece in re.split(r" = \(|, |\)$", each)]
    assert computed and all(any(piece in formula for formula in shown) for piece in pieces)


@pytest.mark.parametrize("format", ["html", "md", "tex"])
def test_every_format_has_the_same_sections(tmp_path, format):
    _, content = written(PARTIAL, tmp_path, format)
    for part in (
        "Statement",
        "A figure in which it holds",
        "A counterexample",
        "Provided that",
        "Coordinates",
        "The ideal tested",
        "Decided by geoprover",
    ):
        assert part in content
    pictures = sorted(path.name for path in tmp_path.glob("*.figure-*"))
    assert len(pictures) == (0 if format == "html" else 2)
    assert all(name in content for name in pictures)


def test_partial_shows_a_figure_that_holds_beside_one_that_fails():
    holding, failing = (panel.readouts[0] for panel in report(PARTIAL).gallery.panels)
    sizes = [[float(value.rstrip("°")) for _, value in each.values] for each in (holding, failing)]
    assert holding.holds and sizes[0][0] == sizes[0][1]
    assert not failing.holds and sum(sizes[1]) == pytest.approx(180, abs=0.02)
    assert abs(sizes[1][0] - sizes[1][1]) > 15


def test_the_counterexample_s_numbers_refute_the_claim_and_are_those_of_the_picture():
    (table,) = [block for block in report(DISPROVED).findings if isinstance(block, Table)]
    rows = (re.fullmatch(r"(\w) = \((.*), (.*)\)", row.formula).groups() for row in table.rows)
    at = {name: complex(Fraction(x), Fraction(y)) for name, x, y in rows}
    assert at["M"] == pytest.approx((at["B"] + at["C"]) / 2)
    assert abs(((at["A"] - at["M"]) / (at["B"] - at["C"])).real) > 0.05
    drawn = places(report(DISPROVED).gallery.panels[0].drawing)
    scale = abs(drawn["B"] - drawn["A"])
    assert {
        name: (p - drawn["A"]).conjugate() / scale for name, p in drawn.items()
    } == pytest.approx(at)


@pytest.mark.parametrize("method", ["auto", "direct"])
def test_pappus_has_the_basis_one_only_under_its_conditions(method):
    words = words_of(page.render(assemble(workings(PAPPUS, method), 0)))
    assert "=x10=0, which breaks the condition “A1 ≠ B1”" in words
    assert "So the basis is {1} only under conditions" in words


def test_conditions_are_not_called_necessary_where_the_conclusion_holds_without_them():
    text = (
        "points: {A: free, B: free, C: free, M: 'midpoint(A, B)', N: 'midpoint(A, C)'}\n"
        "conclusions: ['parallel(line(M, N), line(B, C))']"
    )
    needless = text.replace("line(M, N), line(B, C)", "line(A, N), line(A, C)")
    for words in (words_of(page.render(report(each))) for each in (text, needless)):
        assert "wherever the conditions hold" in words and "only under conditions" not in words


def test_a_result_displays_as_its_report_in_a_notebook():
    (source,) = re.findall(r'^<iframe .* srcdoc="([^"]*)"', prove(theorem(PAPPUS))._repr_html_())
    shown, expected = (
        words_of(each).partition("Decided by")[0]
        for each in (html.unescape(source), page.render(report(PAPPUS)))
    )
    assert shown == expected and "P, Q, S are collinear" in shown


def test_contradictory_hypotheses_get_their_reason_and_no_figure():
    assert report(INCONSISTENT).panels == []
    assert "∠ABC = 90°" in words_of(page.render(report(INCONSISTENT))).split("Statement")[0]


def test_each_conclusion_gets_its_own_verdict_and_counterexample():
    text = (
        "points: {A: free, B: free, C: free, M: 'midpoint(B, C)'}\n"
        "conclusions: ['collinear(B, M, C)', 'dist(A, B) = dist(A, C)', 'dist(A, M) = dist(B, M)']"
    )
    assert [panel.readouts[0].holds for panel in report(text).panels] == [False, False]
    words = words_of(page.render(report(text)))
    assert "B, M, C are collinear proved" in words and "|AM| = |BM| disproved" in words


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("-3*x1^2*y/2 + 1", r"-\frac{3x_{1}^{2}y}{2}+1"),
        ("P' = ((a - b)/(c*d), -1/2)", r"{P'}=\left(\frac{a-b}{cd},-\frac{1}{2}\right)"),
        ("(a + b)^(n - 1) != sqrt(2)*3", r"(a+b)^{n-1}\neq\sqrt{2}\cdot3"),
        ("a/b/c*d", r"\frac{\frac{a}{b}}{c}d"),
        ("a*-b", r"a\cdot-b"),
        ("a/-b + c", r"a/-b+c"),
        ("ab*c = 0 or not ω > 1", r"ab\cdotc=0\text{or}\text{not}\omega\gt1"),
    ],
)
def test_typesetting(formula, expected):
    assert re.sub(r"\\allowbreak|\s", "", tex.formula(formula)) == f"${expected}{{}}$"
    markup = str(mathml.formula(formula)).replace("&nbsp;", " ")
    for element in ElementTree.fromstring(f"<p>{markup}</p>").iter():
        assert len(element) == {"mfrac": 2, "msub": 2, "msup": 2, "msubsup": 3}.get(
            element.tag, len(element)
        )


def test_a_shortened_formula_says_so_and_keeps_its_ending():
    assert shortened("(a + b + c + d)*z - 1 = 0", 9) == "(a + b + …) = 0"


def test_long_polynomials_are_folded_and_a_large_theorem_stays_under_a_megabyte():
    names = [f"x{index}" for index in range(7)]
    total = f"({' + '.join(names)})^9"
    powers = f"variables: [y, {', '.join(names)}]\n"
    powers += f"hypotheses: [y = {total}]\nconclusions: [2*y = 2*{total}]"
    content = page.render(report(powers))
    assert "<details>" in content and "5006 terms" in content and len(content.encode()) < 1e6
    steps = "".join(f"  P{i}: midpoint(P{i - 3}, P{i - 1 - i % 2})\n" for i in range(3, 120))
    chain = f"points:\n  P0: free\n  P1: free\n  P2: free\n{steps}"
    chain += "conclusions: ['collinear(P0, P3, P1)']"
    assert len(page.render(report(chain)).encode()) < 1e6


def test_markup_stays_text_in_html():
    content = page.render(report(MARKED_UP))
    assert MARKUP in words_of(content) and "{{ 7*7 }}" in content
    assert (
        content.count("<script") == 2 and "<img" not in content and content.count("</title>") == 1
    )


@pytest.mark.parametrize("start", ["", "# ", "- ", "1. ", "> ", "    ", "=== ", "``` "])
def test_markup_stays_text_in_markdown(tmp_path, start):
    done = workings(MARKED_UP)
    changed = replace(done.result.theorem, description=start + MARKUP)
    entry = write_workings(
        replace(done, result=replace(done.result, theorem=changed)), tmp_path / "a (b).md", "md", 0
    )
    write_index(
        [entry, IndexEntry(MARKUP, "error", message="two\nlines | " + MARKUP)],
        tmp_path / "index.md",
        format="md",
    )
    parser = MarkdownIt().enable(["table", "strikethrough"])
    source = (tmp_path / "a (b).md").read_text(encoding="utf-8")
    text = html.escape(MARKUP, quote=False).replace('"', "&quot;")
    opening = html.escape(start.lstrip())
    assert parser.render(source).startswith(f"<h1>{text}</h1>\n<p>{opening}{text}</p>")
    assert "\\$x\\$" in source
    index = parser.render((tmp_path / "index.md").read_text(encoding="utf-8"))
    assert f'<a href="./a%20%28b%29.md">{text}</a>' in index and f"two lines | {text}</td>" in index


def test_latex_compiles_and_markup_stays_text(tmp_path):
    specimens = {"first 100%": MARKED_UP, "second": PARTIAL, "third": POLYNOMIAL}
    entries = [written(text, tmp_path, "tex", stem)[0] for stem, text in specimens.items()]
    write_index(
        [*entries, IndexEntry(MARKUP, "error", message=MARKUP)],
        tmp_path / "index.tex",
        format="tex",
    )
    (tmp_path / "first 100%.tex").rename(tmp_path / "first.tex")
    for stem in ("first", "second", "third", "index"):
        log = run("pdflatex", "-halt-on-error", "-no-shell-escape", f"{stem}.tex", folder=tmp_path)
        assert "Missing character" not in log
    printed = "".join(run("pdftotext", "first.pdf", "-", folder=tmp_path).split())
    assert "".join(MARKUP.split()).rstrip("~^`") in printed and "^^5cinput" in printed


@pytest.mark.parametrize(
    ("text", "last_line"),
    [
        (PAPPUS, "conclusion 1 (proved): the basis is {1}: confirmed"),
        (MARKED_UP, "conclusion 1 (proved): the basis is {1}: confirmed"),
        (CONSTRAINED, "conclusion 1 (proved): the basis is {1}: confirmed"),
        (DISPROVED, "conclusion 1 (disproved): the basis is not {1}: agrees"),
        (INCONSISTENT, "conclusion 1 (inconsistent): the basis is {1}: confirmed"),
        (POLYNOMIAL, "conclusion 1, test 2: same ideal"),
    ],
)
def test_singular_repeats_the_test(tmp_path, text, last_line):
    written(text, tmp_path, "singular")
    lines = run("Singular", "-q", "--no-rc", "report.sing", folder=tmp_path).splitlines()
    assert lines[-1] == last_line
    assert all(re.match("Part|conclusion", line) and "DISAGREES" not in line for line in lines)


def test_singular_would_notice_a_wrong_proof(tmp_path):
    done = workings(DISPROVED)
    (found,) = done.result.conclusions
    tests = tuple(replace(test, basis=("1",)) for test in found.tests)
    wrong = replace(done.result, conclusions=(replace(found, verdict="proved", tests=tests),))
    (tmp_path / "wrong.sing").write_text(singular.render(replace(done, result=wrong)), "utf-8")
    output = run("Singular", "-q", "--no-rc", "wrong.sing", folder=tmp_path)
    assert "DISAGREES" in output and "not confirmed" in output


def test_the_index_has_thumbnails_verdicts_and_times(tmp_path):
    entry = pickle.loads(pickle.dumps(write_report(theorem(PAPPUS), tmp_path / "p #1.html")))
    assert entry.result.verdict == entry.verdict == "proved"
    write_index(
        [entry, IndexEntry(MARKUP, "undecided", 60, "out of time")], tmp_path / "index.html"
    )
    content = (tmp_path / "index.html").read_text(encoding="utf-8")
    assert 'href="./p%20%231.html"' in content and content.count('<svg class="thumbnail"') == 1
    assert "<script" not in content
    for part in ("1 proved", "1 undecided", "60.00 s", "out of time", MARKUP):
        assert part in words_of(content)


def test_an_unknown_format_is_refused(tmp_path):
    with pytest.raises(InputError, match="html, md, tex, singular"):
        write_report(theorem(PAPPUS), tmp_path / "report.doc", format="doc")
    assert list(tmp_path.iterdir()) == []
