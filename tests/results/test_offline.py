"""No page can send its data anywhere."""

import re

import pytest

import vierendeel
from vierendeel.outputs import write_report

TOOLBAR = """
    const buttons = [...document.querySelectorAll(".modebar-btn")].map(each => each.dataset.title);
    const links = [...document.querySelectorAll("a[href^=http]")].map(each => each.href);
    const plot = document.querySelector(".js-plotly-plot");
    const drawn = plot.querySelectorAll(".gl-container canvas, .scatterlayer .point").length;
    const picture = await Plotly.toImage(plot, { format: "png" });
    return { buttons, links, drawn, picture: picture.slice(0, 14) };
"""
# Each attempt is on an address within the page, so nothing leaves it even if the policy is missing.
REFUSED = """
    const refused = new Set();
    document.addEventListener("securitypolicyviolation", event => refused.add(event.effectiveDirective));
    const add = (tag, attributes) => document.body.appendChild(Object.assign(document.createElement(tag), attributes));
    await fetch("data:text/plain,beam").catch(() => null);
    add("img", { src: "no-such-picture.png" });
    add("script", { src: "no-such-script.js" });
    add("iframe", { name: "frame" });
    add("form", { action: "no-such-page.html", method: "post", target: "frame" }).submit();
    await new Promise(resume => setTimeout(resume, 500));
    return [...refused];
"""


@pytest.fixture
def page(samples, tmp_path, blank_pictures):
    def write(kind):
        result = vierendeel.load_result(samples / "result-1.h5")
        if kind == "viewer":
            return result.picture(tmp_path / "viewer.html")
        if kind == "explorer":
            return vierendeel.compare(samples / "study-1", "ppm").report(tmp_path / "study", pictures=0)
        if kind == "sheet":
            return vierendeel.check(result.beam).sheet(tmp_path / "sheet.html")
        write_report(result, tmp_path)
        return tmp_path / "report.html"

    return write


@pytest.mark.parametrize("kind", ["viewer", "explorer"])
def test_a_plot_is_drawn_and_its_toolbar_leads_nowhere(page, browser, kind):
    found = browser(page(kind), TOOLBAR)
    assert found["drawn"] and found["picture"] == "data:image/png"
    assert found["buttons"] and not re.search("share|cloud|studio|plotly", " ".join(found["buttons"]), re.IGNORECASE)
    assert found["links"] == []


@pytest.mark.parametrize("kind", ["viewer", "explorer", "report", "sheet"])
def test_the_browser_refuses_connections_posts_and_outside_files(page, browser, kind):
    assert set(browser(page(kind), REFUSED)) >= {"connect-src", "form-action", "img-src", "script-src-elem"}


def test_a_notebook_card_is_text_and_embedded_pictures_alone(samples):
    """A card is a part of the notebook's page, so it can have no policy of its own. It needs none."""
    for shown in (vierendeel.load_result(samples / "result-2.h5"), vierendeel.compare(samples / "study-1")):
        card = shown._repr_html_()
        assert not re.search(r"<(script|form|iframe|link|a)\b", card)
        assert set(re.findall(r'(?:src|href)="(\w+)', card)) <= {"data"}
