"""Beam to column: flange plates carry the moment and a shear plate the shear. They are bolted to the beam."""

from dataclasses import dataclass, replace
from itertools import product

from pipeline.calc import Sheet, Value, derived, number
from pipeline.codes.lrfd_2000 import connections as bolt_code
from pipeline.codes.lrfd_2000 import frame_joints as code
from pipeline.codes.lrfd_2000.frames import hinge_moment
from pipeline.design.search import rounded_up, work_best
from pipeline.design.steel import bolted_plates as plates
from pipeline.design.steel import connections
from pipeline.design.steel.axial import WHOLE_SECTION
from pipeline.design.steel.bolted_plates import Bolted
from pipeline.design.steel.frame_beam import End, show_end
from pipeline.design.steel.frame_forces import Ductility, beam_shear
from pipeline.design.steel.section import Steel, part_of, settle
from pipeline.model.profiles import Profile
from pipeline.model.steel_joints import BeamJoint, Plate

GAP = 10.0  # between the column and the end of the beam
_N = code.NOTATION
_SHEAR_PLATES = (8.0, 10.0, 12.0, 16.0, 20.0, 25.0, 30.0)
_MOST_BOLTS = 60


@dataclass(frozen=True)
class JointForces:
    end: End
    Mu: float
    ductility: Ductility | None  # None where no hinge forms beside the joint


@dataclass(frozen=True)
class BeamJointDesign:
    beam: Profile
    column: Profile
    flange: Bolted
    web: Bolted
    weld: float
    weld_faces: int


def demands(calc: Sheet, steel: Steel, forces: JointForces, hinge: float) -> tuple[Value, Value]:
    """The force in a flange plate, and the shear."""
    end, ductility = forces.end, forces.ductility
    if ductility:
        Mpb = calc.step(hinge_moment, Zx=steel.profile.Zx, fy=steel.fy)
        shears, envelope = show_end(calc, end)
        Vp = beam_shear(calc, ductility, shears, envelope, Mpb, end.clear)
        Mf = calc.step(code.face_moment, "", {"Vp": "V_u"}, Mpb=Mpb, Vp=Vp, Xs=calc.given(_N["Xs"], hinge))
        Vf = calc.step(
            code.face_shear, V_env=envelope, Mf=Mf, Ln=end.clear, gamma_L=ductility.gamma_L, mu=ductility.mu, **shears
        )
    else:
        Mf, Vf = (
            calc.given(_N["Mf"], forces.Mu, "kombinasi beban"),
            calc.given(_N["Vf"], end.envelope, "kombinasi beban"),
        )
    calc.publish("momen sambungan", Mf)
    calc.publish("geser sambungan", Vf)
    return calc.step(code.flange_force, Mf=Mf, d=steel.profile.d), Vf


def _flange(
    calc: Sheet, steel: Steel, joint: BeamJoint, forces: JointForces, bolt: float, count: int
) -> tuple[Bolted, float]:
    profile, typed = steel.profile, joint.flange
    calc.part("gaya sambungan balok", "Gaya pada sambungan")
    reach = (GAP + Bolted(bolt, count, 0.0, 0.0).length) / 1000
    hinge = derived(reach, f"sampai ujung pelat sayap yang memuat {count} baut, termasuk celah {number(GAP, 'mm')}")
    Ru, Vf = demands(calc, steel, forces, hinge if joint.hinge is None else joint.hinge)
    calc.part("pelat sayap balok", "Pelat sayap", "pelat sayap")
    width, bolt = (
        settle(calc, _N["bp"], typed.width, rounded_up(profile.bf, 10)),
        plates.diameter(calc, typed.bolt, bolt),
    )
    hole, gauge = plates.hole(bolt, joint.bolting), plates.gauge(min(width, profile.bf), bolt)
    t = plates.plate_thickness(calc, steel.material, Ru, width, plates.net_share(width, hole), typed.t)
    strengths = plates.one_bolt(calc, joint.bolting, bolt, min(t, profile.tf), steel.fu)
    count = plates.check_bolts(calc, Ru, strengths, bolt, typed.count or count, typed.count)
    plates.check_spacing(calc, bolt, count, gauge)
    calc.part("pelat sayap balok", "Geser blok pada sayap balok", "sayap balok")
    plates.check_block(calc, steel.material, Ru, bolt, hole, count, min(t, profile.tf))
    return Bolted(bolt, count, width, t, gauge), Vf


def shear_plate(
    calc: Sheet, steel: Steel, joint: BeamJoint, Vf: float, bolt: float, t: float
) -> tuple[Bolted, float, int]:
    """The plate, the leg of its weld, and the number of faces welded."""
    profile, typed = steel.profile, joint.web
    calc.part("pelat geser balok", "Pelat geser", "pelat geser")
    t, bolt = settle(calc, _N["t"], typed.t, t, "Tebal pelat geser"), plates.diameter(calc, typed.bolt, bolt)
    strengths = plates.one_bolt(calc, joint.bolting, bolt, min(t, profile.tw), steel.fu)
    count = typed.count or plates.bolts_for(Sheet(), Vf, strengths)
    count = plates.check_bolts(calc, Vf, strengths, bolt, count, typed.count)
    row = 2 * plates.edge(bolt) + (count - 1) * plates.pitch(bolt)
    # At least half the web, so that the beam's end cannot twist.
    height = settle(calc, _N["hp"], typed.width, max(row, rounded_up(connections.flat_web(profile) / 2, 10)))
    if typed.width:
        spacing = calc.given(
            bolt_code.NOTATION["s"], (height - 2 * plates.edge(bolt)) / (count - 1), "terbesar yang muat"
        )
        calc.check(bolt_code.pitch_wide_enough, calc.step(bolt_code.least_pitch, db=bolt), spacing)
    calc.check(code.fits_web, height, connections.flat_web(profile))
    calc.check(code.no_shear_yield, Vf, calc.step(code.plate_shear_yield, fy=steel.fy, hp=height, t=t))
    An = connections.net_area(calc, height, t, count, plates.hole(bolt, joint.bolting))
    calc.check(code.no_shear_fracture, Vf, calc.step(code.plate_shear_fracture, fu=steel.fu, An=An))
    least, most = bolt_code.weld_sizes(t)
    options = product(
        [joint.weld] if joint.weld else [float(a) for a in range(max(5, int(least)), int(most) + 1)] or [least], (1, 2)
    )
    leg, faces = work_best(calc, options, lambda sheet, option: weld(sheet, steel, joint.fuw, Vf, height, t, *option))
    return Bolted(bolt, count, height, t), leg, faces


def weld(
    calc: Sheet, steel: Steel, fuw: float, Vf: float, height: float, t: float, leg: float, faces: int
) -> tuple[float, int]:
    calc.part("pelat geser balok", "Las pelat geser ke kolom", "pelat geser")
    choice = calc.choose(
        "Las sudut",
        number(leg, "mm"),
        "pada kedua sisi; tiap las mendapat setengah tebal pelat" if faces == 2 else "pada satu sisi",
    )
    leg, faces = part_of(choice, leg), part_of(choice, faces)
    served = derived(t / faces, "tebal pelat", t, "dibagi jumlah sisi yang dilas", faces)
    strength = connections.fillet_weld(calc, connections.weld_throat(calc, leg), fuw, steel.fu, served, steel.reference)
    calc.step(bolt_code.weld_needed, "", {"Ru": "V_f"}, Ru=Vf, phi_Rnw=strength)
    calc.check(
        bolt_code.enough_weld,
        Vf,
        calc.step(bolt_code.weld_group, nw=faces, U=WHOLE_SECTION, lw=height, phi_Rnw=strength),
    )
    least, most = bolt_code.weld_sizes(t)
    if not least <= leg <= most:
        calc.check(bolt_code.weld_large_enough, least, leg)
        calc.check(bolt_code.weld_small_enough, leg, most)
    return leg, faces


def _design(calc: Sheet, steel: Steel, column: Profile, joint: BeamJoint, forces: JointForces) -> BeamJointDesign:
    typed, profile = joint.flange, steel.profile

    def counts(bolt: float) -> range:
        least = plates.bolts_for(
            Sheet(), demands(Sheet(), steel, forces, joint.hinge or 0.0)[0],
            plates.one_bolt(Sheet(), joint.bolting, bolt, profile.tf, steel.fu),
        )  # fmt: skip
        return range(typed.count, typed.count + 1) if typed.count else range(least, max(least, _MOST_BOLTS) + 1, 2)

    bolts = plates.fitting_bolts(typed.bolt, min(typed.width or profile.bf, profile.bf))
    options = ((bolt, count) for bolt in bolts for count in counts(bolt))
    flange, Vf = work_best(calc, options, lambda sheet, option: _flange(sheet, steel, joint, forces, *option))
    sizes = product(
        [joint.web.bolt] if joint.web.bolt else plates.BOLTS[-2::-1], [joint.web.t] if joint.web.t else _SHEAR_PLATES
    )
    web, leg, faces = work_best(calc, sizes, lambda sheet, option: shear_plate(sheet, steel, joint, Vf, *option))
    return BeamJointDesign(profile, column, flange, web, leg, faces)


def design_beam_joint(
    calc: Sheet, steel: Steel, column: Profile, joint: BeamJoint, forces: JointForces
) -> BeamJointDesign:
    design = _design(calc, steel, column, joint, forces)
    calc.sketch("Detail dalam mm", design)
    blank = replace(joint, flange=Plate(), web=Plate(), weld=None)
    connections.advise_blank(
        calc,
        lambda sheet: _design(sheet, steel, column, blank, forces),
        lambda found: f"perlu sayap: {found.flange.text}; badan: {found.web.text}, las {number(found.weld, 'mm')}",
        "perlu balok yang lebih lebar dan lebih tinggi, atau sambungan las",
    )
    return design
