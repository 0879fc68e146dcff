"""Draw the manual's pictures with the product's own code.

python docs/tools/figures.py [drawings] [sketches] [gallery] [studies] [maps] [workbench] [atlas] [peers]
"""

import shutil
import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from PIL import Image
from playwright.sync_api import sync_playwright

import vierendeel
from vierendeel.methods.registry import CODES
from vierendeel.results.compare.features import proportions
from vierendeel.results.compare.scores import Stored
from vierendeel.results.exports import calculix
from vierendeel.results.exports.peer import peer_model
from vierendeel.results.pictures import details
from vierendeel.results.pictures.style import COLOURS, MARKERS, new_figure, styled, to_scale, write_figure

ROOT = Path(__file__).resolve().parents[2]
IMAGES, EXAMPLES = ROOT / "docs/images", ROOT / "examples"
SIZES = {"length": 480, "height": 240}
SHAPES = {
    "rectangular": SIZES | {"corner_radius": 40, "eccentricity": 40, "height": 200},
    "circular": {"diameter": 260, "count": 2, "pitch": 380},
    "elongated": SIZES,
    "elliptical": SIZES,
    "hexagonal": SIZES | {"flat": 240},
    "sinusoidal": SIZES | {"flat": 160},
    "polygon": {"points": [[-240, -120], [240, -120], [160, 120], [-60, 120]]},
}
DAMAGED = {"vierendeel", "web-post-shear", "studs", "global-bending"}


def compact(path: Path) -> None:
    """Banded contours and drawings need few colours."""
    image = Image.open(path).convert("RGB")
    image.thumbnail((1200, 1800))
    image.quantize(255, Image.Quantize.MAXCOVERAGE, kmeans=2, dither=Image.Dither.NONE).save(path, optimize=True)


def beam_with(opening: dict, **tables: object) -> vierendeel.Beam:
    loads = [{"kind": "uniform", "value": 20}]
    return vierendeel.Beam(
        span=6000, steel={"section": "IPE400", "fy": 355}, openings=[opening | {"x": 1500}], loads=loads, **tables
    )


def panels(name: str, width: float, height: float, columns: int, *drawings: tuple) -> None:
    figure = Figure(figsize=(width, height), layout="constrained")
    for place, (draw, title, *arguments) in enumerate(drawings, start=1):
        axes = to_scale(figure.add_subplot(-(-len(drawings) // columns), columns, place))
        draw(axes, *arguments)
        axes.set_title(title, loc="left")
    compact(write_figure(lambda: figure, IMAGES / f"{name}.png"))


@styled
def drawings() -> None:
    openings = {f'shape = "{shape}"': sizes | {"shape": shape} for shape, sizes in SHAPES.items()}
    openings["ring"] = {"shape": "circular", "diameter": 260, "ring": {"width": 120, "thickness": 10}}
    panels(
        "shapes", 8, 7.4, 2, *((details.opening_detail, title, beam_with(each), 0) for title, each in openings.items())
    )
    flats = {
        "shape": "rectangular",
        "length": 480,
        "height": 200,
        "reinforcement": {"width": 60, "thickness": 12, "gap": 20},
    }
    panels("flats", 6, 2.4, 1, (details.opening_detail, "", beam_with(flats), 0))
    notched = vierendeel.load_beam(EXAMPLES / "gallery/notch-buckling.toml")
    stiffener = {"start": 560, "below_top": 130, "width": 50, "thickness": 8}
    panels("end", 6, 2.7, 1, (details.end_detail, "", notched.replace({"longitudinal_stiffeners": [stiffener]})))
    slab = {"width": 2000, "thickness": 70, "deck_depth": 60, "rib_width": 140, "rib_spacing": 300, "fc": 30}
    floor = beam_with(openings['shape = "elongated"'], slab=slab, studs={"spacing": 300, "height": 100})
    panels(
        "slab",
        8,
        2.9,
        2,
        (details.section_detail, "Across the beam", floor),
        (details.opening_detail, "Along it", floor, 0),
    )
    panels("deck", 7, 1.9, 1, (details.deck_detail, "", floor))
    panels(
        "signs",
        6.5,
        2.4,
        1,
        (
            details.signs,
            "",
            beam_with(SHAPES["circular"] | {"shape": "circular", "count": 1}).replace({"openings.0.x": 500}),
            1000,
        ),
    )
    checked = vierendeel.check(EXAMPLES / "unpropped.toml")
    compact(checked.drawing(IMAGES / "drawing.png", overwrite=True))
    compact(checked.chart(IMAGES / "utilisation.png", overwrite=True))


def _criterion_sketch() -> Figure:
    """The bottom flange of a beam that slopes by θ, and is distorted in shear across an opening."""
    figure, (axes,) = new_figure(6.4, 2.5)
    slope, distortion = 0.1, 0.45
    x = np.linspace(-2.5, 6.5, 181)
    across = np.clip(x / 4, 0, 1)
    axes.plot(x, -slope * x - distortion * across**2 * (3 - 2 * across), color=COLOURS[0], linewidth=2.5)
    axes.plot([0, 5.2], [0, 0], ":", [0, 4.6], [0, -4.6 * slope], "--", color="0.3", linewidth=0.8)
    sloped, moved = -4 * slope, -4 * slope - distortion
    axes.plot(
        [0, 0, np.nan, 4, 4], [0, 0.25, np.nan, moved, 0.25], [4, 5.2], [moved, moved], color="0.6", linewidth=0.6
    )
    arrow = {"arrowstyle": "<->", "linewidth": 0.8, "shrinkA": 0, "shrinkB": 0}
    for start, end in (((0, 0.2), (4, 0.2)), ((5.1, 0), (5.1, moved)), ((4.15, sloped), (4.15, moved))):
        axes.annotate("", start, end, arrowprops=arrow)
    axes.text(2, 0.24, "Length of the opening, $l_o$", ha="center")
    axes.text(5.2, moved / 2, r"Gross $\Delta$", va="center")
    axes.text(4.22, (sloped + moved) / 2, r"$\Delta_{net}$", va="center")
    axes.text(2.6, -0.17, r"Slope $\theta$", va="center")
    axes.text(-2.5, -0.1, "Bottom flange", color=COLOURS[0])
    axes.set_axis_off()
    return figure


def _collapse_sketch() -> Figure:
    """The path of a beam whose web post snaps through, and which then carries more."""
    from scipy.interpolate import PchipInterpolator

    figure, (axes,) = new_figure(5.6, 3.0)
    path = PchipInterpolator([0, 1.2, 2, 2.5, 4, 7, 8.75], [0, 0.55, 0.8, 0.71, 0.9, 1, 0.9])
    x = np.linspace(0, 8.75, 200)
    axes.plot(x, path(x), color=COLOURS[0], linewidth=2)
    for at, words, rise in (
        (2, "First limit point", 9),
        (7, "Collapse load", 9),
        (8.75, "No recovery:\nthe run ends", -30),
    ):
        axes.plot(at, path(at), "o", color=COLOURS[1])
        axes.annotate(words, (at, float(path(at))), (0, rise), textcoords="offset points", ha="center")
    axes.set(xlabel="Displacement", ylabel="Load", xticks=[], yticks=[], xlim=(0, 10), ylim=(0, 1.18))
    return figure


def sketches() -> None:
    """Diagrams that explain a term. They are not results."""
    compact(write_figure(_criterion_sketch, IMAGES / "criterion.png"))
    compact(write_figure(_collapse_sketch, IMAGES / "collapse.png"))


def gallery() -> None:
    pb4 = vierendeel.run("PB4")
    compact(pb4.picture(IMAGES / "stress.png", overwrite=True))
    compact(pb4.picture(IMAGES / "along.png", overwrite=True, figure="along", xlim=(0, 2.5)))
    compact(pb4.picture(IMAGES / "plan.png", overwrite=True, figure="plan", caption=True))
    compact(vierendeel.run(EXAMPLES / "paper/cb1.toml").picture(IMAGES / "gauges.png", True, figure="gauges"))
    floor = vierendeel.load_beam(EXAMPLES / "unpropped.toml").replace({"analysis.until": "peak"})
    compact(vierendeel.run(floor).picture(IMAGES / "unpropped.png", overwrite=True))
    for file in sorted((EXAMPLES / "gallery").glob("*.toml")):
        of_slab = {"slab-crushing": "crushing", "slab-shear": "shear_slip", "stud-pull-out": "shear_slip"}
        field = of_slab.get(file.stem, "plastic_strain" if file.stem in DAMAGED else "von_mises")
        options = {"field": field} | ({"scale": 4} if file.stem == "distortional-buckling" else {})
        options |= {"zoom": True} if field == "shear_slip" else {}
        compact(vierendeel.run(file).picture(IMAGES / f"{file.stem}.png", overwrite=True, **options))


def studies() -> None:
    compact(vierendeel.compare("moment-shear").plot(IMAGES / "study-moment-shear.png", overwrite=True))


def maps() -> None:
    found = vierendeel.capacity_map(EXAMPLES / "duct.toml", x=(400, 6600, 32), height=(180, 340, 9))
    for figure in ("zone", "ratio"):
        compact(found.picture(IMAGES / f"map-{figure}.png", overwrite=True, figure=figure, caption=figure == "ratio"))


def workbench() -> None:
    command = [sys.executable, "-m", "vierendeel", "serve", "--no-browser"]
    flags = ["--disable-background-networking", "--use-angle=swiftshader", "--enable-unsafe-swiftshader"]
    with (
        tempfile.TemporaryDirectory() as folder,
        subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as server,
        sync_playwright() as driver,
    ):
        try:
            chromium = driver.chromium.launch(executable_path=shutil.which("chromium"), args=flags)
            page = chromium.new_page(viewport={"width": 1500, "height": 900})
            page.goto(server.stdout.readline().strip())
            page.wait_for_selector("#drawing polygon")
            page.click("#run")
            page.wait_for_selector("#result .legend", timeout=120_000)
            page.wait_for_timeout(2000)
            page.screenshot(path=IMAGES / "workbench.png")
        finally:
            server.terminate()


@styled
def atlas() -> None:
    study, (figure, axes) = Stored.read("atlas"), new_figure(8, 5.8, 2, 2)
    kinds, handles = ["vierendeel", "web-post-buckling", "slab-shear", "stud-pull-out"], {}
    for panel, (name, (title, _)) in zip(axes, CODES.items()):
        for i, kind in enumerate([*kinds, "other"]):
            own = [
                (row, p)
                for row, p in study.pairs(name)
                if (row.fe.mechanism if row.fe.mechanism in kinds else "other") == kind
            ]
            x = [proportions(row.beam, row.fe.opening or 0)["h_o/H"] for row, _ in own]
            (handles[kind],) = panel.plot(x, [p.ratio for _, p in own], MARKERS[i], color=COLOURS[i], markersize=3.5)
        panel.axhspan(1, 1.55, color="#fbeee6", zorder=0)
        panel.axhline(1, color="#555555", linewidth=0.8)
        panel.set(
            title=title,
            xlabel="Height of the opening over depth",
            ylabel="Design code / FE",
            xlim=(0.46, 0.8),
            ylim=(0.15, 1.55),
        )
    figure.legend(
        handles.values(),
        handles,
        loc="outside lower center",
        ncols=5,
        title="Failure mode by FE. The tinted part is unsafe.",
    )
    compact(write_figure(lambda: figure, IMAGES / "atlas.png"))


@styled
def peers() -> None:
    """CalculiX solves the exported model, with its own eight-node elements."""
    figure, axes = new_figure(8, 2.9, 1, 3)
    for panel, (name, size) in zip(axes, {"s1": 22, "c1": 22, "w1": 22}.items()):
        result = vierendeel.run(EXAMPLES / f"{name}.toml")
        beam, path, opening = result.beam, result.path, result.fe["opening"]
        peer = peer_model(beam.replace({"analysis.mesh_size": size}), "shell", True, False, whole=False)
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "job.inp").write_text(calculix.deck(replace(peer, travel=path.deflection[-1]), 10))
            subprocess.run(["ccx", "job"], cwd=folder, capture_output=True)
            factors, shares = calculix.read_curve(Path(folder, "job.dat").read_text(), peer.total)
        limit, shear = beam.holes[opening].equivalent_length / 60, path.shear[-1] / path.load_factor[-1] / 1e3
        panel.plot(path.delta.max(axis=1), path.shear / 1e3, label="vierendeel")
        panel.plot(
            shares * limit, np.array(factors) * shear, "o", markersize=4, markerfacecolor="white", label="CalculiX"
        )
        panel.set(title=beam.name, xlabel="Greatest Δ, mm", ylabel="Shear, kN", xlim=(0, None), ylim=(0, None))
    axes[0].legend()
    compact(write_figure(lambda: figure, IMAGES / "peers.png"))


if __name__ == "__main__":
    parts = {part.__name__: part for part in (drawings, sketches, gallery, studies, maps, workbench, atlas, peers)}
    for name in sys.argv[1:] or parts:
        parts[name]()
