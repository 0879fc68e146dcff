"""The model as it was run, in prose that an author can adapt."""

from collections.abc import Iterator

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import Shares, Stage, history
from vierendeel.cases.schema.conditions import PARTS, StatedShape
from vierendeel.cases.schema.loads import Load, Weight
from vierendeel.fe.records.summary import Summary
from vierendeel.results.compare.pairing import summary_at
from vierendeel.results.display import Display
from vierendeel.results.reports.plates import plates_in_words

PATTERNS = {
    "eccs": "the ECCS pattern for rolled sections",
    "parabolic": "Young's parabolic pattern",
    "welded": "the ECCS pattern for welded sections",
    "cellular": "Sonck's pattern for cellular members",
    "custom": "a pattern of our own",
}
RESTRAINTS = {
    "top-flange": "The top flange had continuous lateral restraint",
    "both-flanges": "Both flanges had continuous lateral restraint",
    "supports": "The beam was restrained laterally at its supports",
    "supports-and-loads": "The beam was restrained laterally at its supports and point loads",
}
CUTS = {
    "periodic": "Each cut was tied to the other, as in an endless row",
    "fixed": "One cut was held in all three directions, and the other sideways and against twist",
}
MOST_LOADS = 5  # that are named in one stage
HEIGHTS = {"shear-centre": "at the shear centre", "bottom": "on the bottom flange", "top": "on top"}


def _listed(items: list[str]) -> str:
    return " and ".join(filter(None, (", ".join(items[:-1]), items[-1])))


def _elements(beam: Beam, fe: Summary, release: str, show: Display) -> str:
    what = (
        f"Web post {fe.post + 1}, cut through the centres of its openings, was"
        if fe.post is not None
        else "The beam was"
    )
    kind = "corotational shell elements, with five integration points through the steel's thickness"
    kind = kind if fe.model == "shell" else "corotational plane-stress elements"
    corner = show(fe.mesh_size_mm, "mm", ".3g")
    sizes = f"Elements measured about {corner} at the corners of openings, and grew away from them."
    if fe.mesh_error is not None and not beam.analysis.mesh_size and fe.post is None:
        sizes = "The mesh was refined wherever an analysis on a coarser one showed the steel to yield or buckle."
    if fe.mesh_error is not None:
        sizes += f" From a coarser mesh, its error in the load was estimated at {fe.mesh_error:+.1%}."
    return (
        f"{what} analysed with vierendeel {release}, allowing for large displacements and yielding. The model had"
        f" {fe.elements} four-node {kind}, and {fe.dofs} equations after any use of symmetry. {sizes}"
    )


def measured_steel(beam: Beam, show: Display) -> str:
    """Which plates follow a coupon, with the strengths that FE and the rule sets both use."""
    sentences = []
    for plate, plates in (("flange", "flanges"), ("web", "web")):
        if proof := beam.steel.measured_yield(plate):
            metals = dict.fromkeys(beam.steel.metal(half, plate) for half in ("top", "bottom"))
            strengths = _listed([f"f_y = {show(each.fy, 'MPa')} and f_u = {show(each.fu, 'MPa')}" for each in metals])
            is_scaled = any(beam.steel.coupon_scale(plate, each.fy) != 1 for each in metals)
            how = f", scaled from its yield strength of {show(proof, 'MPa')} to" if is_scaled else ", with"
            sentences.append(f"The {plates} followed a measured curve{how} {strengths}.")
    return " ".join(sentences)


def _steel(beam: Beam, show: Display) -> str:
    steel = beam.steel
    strengths = sorted({metal.fy for stretch in beam.profile.stretches for metal in stretch.metals})
    basis = (
        f"von Mises plasticity with E = {show(steel.E, 'MPa', '.6g')} and f_y ="
        f" {_listed([show(fy, 'MPa') for fy in strengths])}"
    )
    if beam.temperature or beam.analysis.find != "load":
        heat = beam.temperature if beam.analysis.find == "load" else None
        parts = _listed([f"{heat.of(part):g} °C in the {part.replace('_', ' ')}" for part in PARTS]) if heat else ""
        at = f"at {parts}" if heat else "as it was heated"
        return f"The steel followed {basis}, on the curves of EN 1993-1-2 {at}. Thermal expansion was left out."
    measured = measured_steel(beam, show)
    if steel.curve_name == "coupon":
        return f"The steel followed {basis}. {measured}"
    law = beam.law("top", "flange" if steel.coupon_web else "web")
    top = show(law.curve[-1][1], "MPa")
    curves = {
        "bilinear": f"hardening at {steel.hardening:g} E up to {top}" if len(law.curve) > 1 else "with no hardening",
        "plateau": "with no hardening",
        "quad-linear": f"on the quad-linear curve of Yun and Gardner up to {top}",
        "ramberg-osgood": f"on a two-stage Ramberg-Osgood curve up to {top}",
    }
    return f"The steel followed {basis}, {curves[steel.curve_name]}. {measured}".strip()


def _slab(beam: Beam, is_shell: bool, show: Display) -> Iterator[str]:
    slab, studs = beam.slab, beam.studs
    if not slab or not studs:
        return
    laws = {
        "softening": "smeared cracks, "
        + ("measured curves" if slab.curve or slab.tension_curve else "softening by its fracture energies"),
        "parabola-rectangle": "rotating cracks and no softening",
    }
    concrete = (
        f"f_c = {show(slab.fc, 'MPa')}, {laws.get(beam.analysis.concrete)} and {slab.bar_ratio:.2%} of bars along"
        " the beam"
    )
    yield "The slab was elastic." if beam.analysis.concrete == "elastic" else f"The slab had {concrete}."
    if beam.analysis.slab_shear == "softening" and is_shell:
        depth = show(slab.effective_depth, "mm", ".3g")
        yield f"It could fail in shear, by the critical shear crack theory with an effective depth of {depth}."
    curve = "on a measured curve" if studs.points else "on Gattesco's curve"
    yield (
        f"Studs were {'elastic-plastic springs' if studs.stiffness else f'springs {curve}'}, of"
        f" {show(beam.stud_strength, 'N', '.3g')} each in shear and"
        f" {show(min(beam.pull_out_resistances), 'N', '.3g')} in tension, which interact."
    )
    yield (
        "The beam was propped."
        if slab.propped
        else "The beam was unpropped: the slab joined the deflected steel free of stress."
    )


def _shape(shape: StatedShape, show: Display) -> str:
    if shape.shape == "measured":
        what = f"{shape.direction or 'lateral'} line" if shape.is_of_the_line else "shape"
        greatest = show(max(abs(point[-1]) for point in shape.points), "mm", ".3g")
        return f"the measured {what} of the {str(shape.on).replace('-', ' ')}, with readings of up to {greatest}"
    size = shape.amplitude if isinstance(shape.amplitude, str) else show(shape.amplitude, "mm")
    names = {
        "bow": f"a {shape.direction or 'lateral'} bow",
        "web": "a sinusoidal local imperfection of the web",
        "mode": f"buckling mode {shape.mode or 1}",
    }
    return f"{names[shape.shape]} of {size}"


def imperfection_in_words(beam: Beam, fe: Summary, show: Display) -> str:
    if not (used := fe.imperfection):
        return "none"
    if used.kind == "stated":
        applied = [shape for shape in beam.imperfections if fe.model == "shell" or shape.direction == "vertical"]
        words = _listed([_shape(shape, show) for shape in applied])
        sizes = {"in the plates": used.amplitude_mm, "in the line of the member": used.bow_mm}
        built = [f"{show(size, 'mm', '.3g')} {where}" for where, size in sizes.items() if size]
        is_interpolated = any(shape.shape == "measured" for shape in applied)
        return f"{words} (the greatest offset in the mesh was {_listed(built)})" if is_interpolated and built else words
    if used.kind == "mode":
        return f"buckling mode {used.mode} at {show(used.amplitude_mm, 'mm', '.3g')}"
    shapes = []
    if used.amplitude_mm:
        shapes.append(f"the local mode of every post and panel at up to {show(used.amplitude_mm, 'mm', '.3g')}")
    if used.bow_mm:
        shapes.append(f"a global mode at {show(used.bow_mm, 'mm', '.3g')}")
    words = _listed(shapes or ["none"])
    if used.tried > 1:
        words += f" (the worst of {used.tried} combinations)"
    return words


def _start(beam: Beam, fe: Summary, show: Display) -> Iterator[str]:
    shapes = imperfection_in_words(beam, fe, show)
    yield "The geometry was perfect." if shapes == "none" else f"The initial imperfection was {shapes}."
    if stress := beam.residual_stress:
        scaled = ""
        if stress.reference and stress.pattern not in ("parabolic", "cellular"):
            scaled += f", on a reference stress of {show(stress.reference, 'MPa')}"
        if stress.scale != 1:
            scaled += f", times {stress.scale:g}"
        yield f"Residual stresses followed {PATTERNS[stress.pattern]}{scaled}, and were balanced before loading."
    else:
        equivalent = fe.imperfection and fe.imperfection.kind == "every-part"
        yield "Its amplitudes also stood for residual stresses." if equivalent else "There were no residual stresses."


def _load(beam: Beam, load: Load, show: Display) -> str:
    if load.kind == "end-moments":
        words = f"end moments of {_listed([show(moment or 0.0, 'N·mm') for moment in (load.left, load.right)])}"
    elif load.kind == "axial":
        words = f"an axial {'compression' if load.value > 0 else 'tension'} of {show(abs(load.value), 'N')}"
    else:
        height = HEIGHTS.get(str(load.height or "top")) or f"{show(float(load.height or 0), 'mm')} above the underside"
        size = show(abs(load.value), "N" if load.kind == "point" else "N/mm")
        words = f"{'an upward' if load.value < 0 else 'a'} {load.kind} load of {size} {height}"
    return words


def _boundary(beam: Beam, fe: Summary, show: Display) -> Iterator[str]:
    if fe.post is not None:
        yield f"{CUTS[beam.analysis.post_restraint]}, and the stems carried the beam's shear."
        return
    ends = beam.fixity[0] if beam.fixity[0] == beam.fixity[1] else " and ".join(beam.fixity)
    inner = (
        f", with rollers at x = {_listed([show(x, 'mm', '.5g') for x in beam.supports[1:-1]])}"
        if beam.inner_supports
        else ""
    )
    yield f"The ends were {ends} in the plane of the web{inner}."
    if fe.model == "shell":
        restraint = RESTRAINTS[beam.lateral_restraint]
        if beam.braces:
            noun = "brace" if len(beam.braces) == 1 else "braces"
            restraint += f", and by {len(beam.braces)} further {noun}"
        yield f"{restraint}."
        if len(beam.hangings) < len(beam.supports):
            yield f"Fork supports restrained both flanges, with warping {beam.end_warping}."
    if beam.hangings:
        yield "Each connection held the web up and sideways over its depth, and let it turn in its plane."


def _group(beam: Beam, name: str, show: Display) -> list[str]:
    loads = history(beam).groups[Shares._fields.index(name)]
    found = list(dict.fromkeys(_load(beam, load, show) for load in loads if not isinstance(load, Weight)))
    found = found if len(found) <= MOST_LOADS else [*found[:MOST_LOADS], "others"]
    if any(isinstance(load, Weight) for load in loads):
        factor = beam.analysis.self_weight_factor
        found.insert(0, "self-weight" if factor in (None, 1) else f"{factor:g} times self-weight")
    return found


def _stage(beam: Beam, stage: Stage, show: Display) -> str:
    if stage.name == "steel":
        return f"the bare steel took {_listed(_group(beam, 'steel', show) + _group(beam, 'construction', show))}"
    if stage.name == "construction":
        return f"it was relieved of {_listed(_group(beam, 'construction', show))}"
    if stage.name == "alteration":
        cut = "the forces in the web of the new openings were released" if beam.late_holes else ""
        has_plates = any(each.has_late_flats or each.has_late_ring for each in beam.openings)
        return " and ".join(filter(None, (cut, "the new stiffeners joined, free of stress" if has_plates else "")))
    if stage.name == "heat":
        return "the steel was heated" + (" until the beam failed" if stage.open_ended else "")
    loads = _listed(_group(beam, stage.name, show))
    return f"{loads} grew in proportion to the load factor" if stage.open_ended else f"the beam took and held {loads}"


def _loading(beam: Beam, show: Display) -> str:
    stages = "; then ".join(_stage(beam, stage, show) for stage in history(beam).stages)
    return f"{stages[0].upper()}{stages[1:]}." + ("" if beam.analysis.self_weight else " Self-weight was left out.")


def _end(beam: Beam, fe: Summary, show: Display) -> str:
    limits = [
        "a peak of the load",
        f"a plastic strain of {beam.strain_limit:.3g} averaged over a radius of {beam.analysis.strain_gauge:g} depths",
    ]
    if beam.slab and beam.studs and fe.post is None:
        limits.append(f"a slip of {show(beam.studs.capacity_in(beam.slab), 'mm', '.3g')}")
        if beam.analysis.slab_shear == "design-guide":
            limits.append("the slab's shear resistance by AISC Design Guide 2")
        if stretch := beam.analysis.flange_stretch_limit:
            limits.append(f"{stretch:g} yield strains in the bottom flange")
    limits += ["a limit of deflection"]
    return (
        f"The analysis watched for {_listed(limits)}; it ended"
        f" {'when' if fe.finished else 'without a result, as'} {fe.reason}."
    )


def _criteria(beam: Beam, fe: Summary, show: Display) -> Iterator[str]:
    """The shear at both deflection criteria, with the one that describes the beam first."""
    if not fe.finished or fe.opening is None:
        return
    deltas = {"gross": "The deflection across the opening", "net": "Net of the beam's slope, the deflection across it"}
    if fe.leading_criterion == "net":
        deltas = {
            "net": "Net of the beam's slope, the deflection across the opening",
            "gross": "With that slope included, as the criterion was published, it",
        }
    for criterion, delta in deltas.items():
        own = summary_at(fe, criterion)
        if own.failure_shear_kN is None:
            continue
        shear = show(own.failure_shear_kN, "kN", ".1f")
        if own.criterion_met_by:
            yield f"{delta} reached l_o/60 at a shear of {shear}."
        elif beam.analysis.until != "deflection":
            end = "the end of the run" if fe.met_own_criterion else "collapse"
            yield f"{delta} had not reached l_o/60 at {end}, at a shear of {shear}."


def _limit_loads(fe: Summary) -> Iterator[str]:
    end = fe.ultimate
    if end and end.first_limit_load_factor is not None and end.first_limit_load_factor < end.load_factor:
        yield (
            f"The load passed a first limit point at a load factor of {end.first_limit_load_factor:.4g}, and then rose"
            f" to its greatest at {end.load_factor:.4g}."
        )


def paragraph(beam: Beam, fe: Summary, release: str) -> str:
    show = Display(beam.units)
    slab = _slab(beam, fe.model == "shell", show) if fe.post is None else ()
    plates = [f"{name}: {'; '.join(phrases)}." for name, phrases in plates_in_words(beam, show).items()]
    sentences = _elements(beam, fe, release, show), *plates, _steel(beam, show), *slab, *_start(beam, fe, show)
    answer = _end(beam, fe, show), *_limit_loads(fe), *_criteria(beam, fe, show)
    return " ".join((*sentences, *_boundary(beam, fe, show), _loading(beam, show), *answer))
