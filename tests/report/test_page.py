"""The page in headless Chromium."""

import cmath
import math

import pytest
from report.browser import emulate, start
from report.specimens import (
    CHORDS,
    CONSTRAINED,
    MARKED_UP,
    MARKUP,
    PAPPUS,
    PARTIAL,
    report,
    theorem,
)

from geoprover.report import report_html
from geoprover.report.formats import page

webdriver = pytest.importorskip("selenium.webdriver")

DOTS = """
const dots = document.querySelectorAll("svg.figure")[arguments[0]].querySelectorAll("[data-point]");
return Object.fromEntries([...dots].map((dot) => {
  const at = new DOMPoint(dot.cx.baseVal.value, dot.cy.baseVal.value);
  const { x, y } = at.matrixTransform(dot.getScreenCTM());
  return [dot.dataset.point, [x, y]];
}));
"""
SENTENCE = """
const [selector, words] = arguments;
return [...document.querySelectorAll(selector)].find((each) => each.textContent.includes(words));
"""
ON_A_SEGMENT = """
points: {A: free, B: free, C: free, D: 'on(segment(B, C))'}
conclusions: ['dist(B, D) + dist(D, C) = dist(B, C)']
"""
FIXED_RADIUS = """
points: {O: free, A: free, P: 'on(circle(O, 3))'}
conclusions: ['dist(O, P)^2 = 9']
"""


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    driver = start(tmp_path_factory.mktemp("profile"))
    if driver is None:
        pytest.skip("Chromium and its driver are not installed")
    yield driver
    driver.quit()


@pytest.fixture
def visit(browser, tmp_path):
    def open_page(text="", *, content="", **device):
        (tmp_path / "page.html").write_text(content or page.render(report(text)), "utf-8")
        emulate(browser, **device)
        browser.get((tmp_path / "page.html").as_uri())

    yield open_page
    assert browser.get_log("browser") == []


def select(browser, selector):
    return browser.find_elements("css selector", selector)


def dots(browser, figure=0):
    return {name: complex(*at) for name, at in browser.execute_script(DOTS, figure).items()}


def readings(browser):
    return [each.text for each in select(browser, ".readout output")]


def drag(browser, name, target):
    origin = dots(browser)[name]
    steps = [("mousePressed", origin)]
    steps += [("mouseMoved", origin + (target - origin) * share) for share in (0.3, 0.7, 1)]
    for kind, at in (*steps, ("mouseReleased", target)):
        event = {"type": kind, "x": at.real, "y": at.imag, "button": "left", "buttons": 1}
        browser.execute_cdp_cmd("Input.dispatchMouseEvent", event)


def flatness(p, q, r):
    return abs(((q - p) / (r - p)).imag)


@pytest.mark.parametrize("name", ["A", "B", "A1"])
def test_a_free_point_follows_the_mouse_and_the_others_stay(browser, visit, name):
    visit(PAPPUS)
    before = dots(browser)
    target = 0.85 * before[name] + 0.15 * before["Q"] + 9
    drag(browser, name, target)
    after = dots(browser)
    for free in ("A", "B", "A1", "B1"):
        assert abs(after[free] - (target if free == name else before[free])) < 1
    assert abs(after["P"] - before["P"]) > 1
    for triple in (("P", "Q", "S"), ("A", "B", "C"), ("A", "P", "B1")):
        assert flatness(*(after[each] for each in triple)) < 1e-3
    assert readings(browser) == ["holds", "0.0000"]
    select(browser, "button")[0].click()
    assert dots(browser) == pytest.approx(before, abs=0.2)


def test_a_point_goes_all_round_its_circle_and_the_quantities_follow(browser, visit):
    visit(CHORDS)
    at, seen = dots(browser), {readings(browser)[1]}
    radius = at["A"] - at["O"]
    for degrees in (35, 125, 215, 305):
        direction = radius * cmath.rect(1, math.radians(degrees))
        drag(browser, "D", at["O"] + 0.8 * direction)
        assert abs(dots(browser)["D"] - (at["O"] + direction)) < 1.5
        state, left, right = readings(browser)
        assert (state, left) == ("holds", right)
        seen.add(left)
    assert len(seen) == 5


def test_a_point_stays_on_its_segment(browser, visit):
    visit(ON_A_SEGMENT)
    at = dots(browser)
    drag(browser, "D", at["C"] + 20)
    share = (dots(browser)["D"] - at["B"]) / (at["C"] - at["B"])
    assert 0.9 < share.real < 1.001 and abs(share.imag) < 1e-3
    assert readings(browser)[0] == "holds"


def test_a_given_length_survives_dragging(browser, visit):
    visit(FIXED_RADIUS)
    before = dots(browser)
    target = before["O"] + (before["A"] - before["O"]) * (0.7 + 0.1j)
    drag(browser, "A", target)
    after = dots(browser)
    assert abs(after["A"] - target) < 1
    assert abs(after["P"] - after["O"]) == pytest.approx(abs(before["P"] - before["O"]), abs=0.1)
    assert readings(browser) == ["holds", "9.0000"]


def test_a_hypothesis_survives_dragging(browser, visit):
    visit(CONSTRAINED)
    before = dots(browser)
    opposite = before["A"] + before["B"] - before["C"]
    drag(browser, "C", 0.9 * opposite + 0.1 * before["C"])
    at = dots(browser)
    assert abs(at["C"] - opposite) < 2
    assert abs(((at["A"] - at["C"]) / (at["B"] - at["C"])).real) < 1e-3


def test_dragging_into_another_case_shows_the_failure_and_takes_the_marks_away(browser, visit):
    visit(PARTIAL, height=1400)
    at, other = dots(browser), dots(browser, 1)
    assert at["A"].real < min(point.real for point in other.values())
    middle = (at["A"] + at["B"]) / 2
    drag(browser, "D", middle + (middle - at["C"]) * 0.15)
    state, first, second, *_ = readings(browser)
    assert state == "fails"
    assert float(first[:-1]) + float(second[:-1]) == pytest.approx(180, abs=0.02)
    assert len(select(browser, ".mark.untrue")) == 2
    assert dots(browser, 1) == other


def test_the_arrow_keys_move_a_point(browser, visit):
    visit(PAPPUS)
    before = dots(browser)["B1"]
    browser.execute_script("document.querySelector('[data-name=B1]').focus()")
    webdriver.ActionChains(browser).send_keys(webdriver.Keys.ARROW_DOWN * 2).perform()
    moved = dots(browser)["B1"] - before
    assert moved.imag > 10 and abs(moved.real) < 0.2


def test_a_finger_drags_a_point_on_a_phone(browser, visit):
    visit(PAPPUS, width=380, height=1200)
    at = dots(browser)
    target = 0.8 * at["A1"] + 0.2 * at["P"]
    for kind, spot in (("touchStart", at["A1"]), ("touchMove", target), ("touchEnd", None)):
        points = [{"x": spot.real, "y": spot.imag}] if spot else []
        browser.execute_cdp_cmd("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    assert abs(dots(browser)["A1"] - target) < 1.5


@pytest.mark.parametrize(
    ("where", "sentence", "points", "lines"),
    [
        ("#statement li", "P is a common point", {"P", "A", "B", "A1", "B1"}, 2),
        ("#findings li", "AC1 is not parallel to A1C", {"A", "C", "A1", "C1"}, 2),
        ("#proof tr", "S lies on BC1", {"S", "B", "C1"}, 1),
    ],
)
def test_pointing_at_a_sentence_highlights_its_objects(
    browser, visit, where, sentence, points, lines
):
    visit(PAPPUS)
    element = browser.execute_script(SENTENCE, where, sentence)
    browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", element)
    webdriver.ActionChains(browser, duration=0).move_to_element(element).perform()
    pointed = select(browser, ".dot.pointed")
    assert {dot.get_attribute("data-point") for dot in pointed} == points
    assert len(select(browser, ".line.pointed")) == lines
    assert all(0 < dots(browser)[name].imag < 900 for name in points), "the figure stays in view"
    browser.execute_cdp_cmd("Input.dispatchMouseEvent", {"type": "mouseMoved", "x": 1, "y": 1})
    assert select(browser, ".pointed") == []


@pytest.mark.parametrize("text", [PAPPUS, PARTIAL, MARKED_UP], ids=["one", "two", "markup"])
def test_a_phone_needs_no_sideways_scrolling_and_no_network(browser, visit, text):
    visit(text, width=360, height=700)
    assert browser.execute_script("return document.documentElement.scrollWidth") == 360
    assert browser.execute_script("return performance.getEntriesByType('resource').length") == 0
    assert select(browser, "h1")[0].text == theorem(text).name


@pytest.mark.parametrize("width", [390, 1000])
def test_no_fraction_is_cut_off(browser, visit, width):
    visit(PAPPUS, width=width)
    cells = select(browser, "td > div:has(mfrac)")
    hidden = [cell.get_property("scrollWidth") - cell.get_property("clientWidth") for cell in cells]
    assert hidden and max(hidden) <= 1


def test_dark_mode_is_dark_and_print_is_not(browser, visit):
    def brightness(selector, name):
        colour = select(browser, selector)[0].value_of_css_property(name)
        return int(colour.partition("(")[2].partition(",")[0])

    visit(PAPPUS, scheme="dark")
    assert brightness("body", "background-color") < 40 < 200 < brightness(".line.given", "stroke")
    emulate(browser, scheme="dark", media="print")
    assert brightness("body", "background-color") > 250 > 60 > brightness(".line.given", "stroke")
    assert not any(each.is_displayed() for each in select(browser, ".controls, .handle"))


def test_a_notebook_s_own_page_is_left_alone(browser, visit):
    visit(content=f"<meta charset=utf-8><h1>Notebook</h1>{report_html(theorem(MARKED_UP))}")
    assert len(select(browser, "body > *")) == 2 and select(browser, "style, script") == []
    browser.switch_to.frame(0)
    assert select(browser, "h1")[0].text == MARKUP and len(select(browser, ".handle")) == 3
    browser.switch_to.default_content()


def test_the_page_takes_real_roots_in_the_same_order_as_the_prover(browser, visit):
    visit(PAPPUS)
    script = "return [0, 1, 2, 3, 4].map((rank) => OPERATIONS.root(rank, 4, 0, -5, 0, 1))"
    assert browser.execute_script(script) == pytest.approx([-2, -1, 1, 2, -2])
    assert browser.execute_script("return Number.isNaN(OPERATIONS.root(0, 1, 0, 1))")
