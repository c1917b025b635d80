#include "core/model/members/tension_member.h"

#include "core/model/members/mode_tables.h"

#include <algorithm>
#include <cmath>

namespace staylife {

TensionMember::TensionMember(MemberKind kind, double usualInclination)
    : m_kind(kind),
      m_inclination{
          this,
          {.key = "inclination_deg",
           .label = "Inclination",
           .symbol = "α",
           .help =
               "From the horizontal. It sets the sag, and the wind component that is normal to the member."},
          {.unit = units::degrees, .range = {0, 90}, .initial = usualInclination}} {}

std::vector<Choice<TensionMember::Ends>::Entry> TensionMember::endsOf(MemberKind kind) {
    std::vector<Choice<Ends>::Entry> all{{"clamped", "Clamped", Ends::Clamped},
                                         {"pinned", "Pinned", Ends::Pinned},
                                         {"fork", "Fork and pin", Ends::Fork}};
    if (kind == MemberKind::Hanger) {
        all.push_back({"plates", "Connection plates", Ends::Plates});
    }
    return all;
}

SegmentedBeam TensionMember::beamOf(const CrossSection& section, const EndPlates* plates,
                                    CalcSheet& sheet) const {
    const double plainEnd = m_ends() == Ends::Pinned ? 0 : rigidSpring;
    const auto springOf = [&](End end) {
        if (plates != nullptr) {
            return plates->at(end).rootSpring;
        }
        const Slot<Anchorage>& slot = *anchorageSlot(end);
        return slot.empty() ? plainEnd : slot->spring.optional().value_or(rigidSpring);
    };
    const auto partsOf = [&](End end) {
        if (plates != nullptr) {
            return plates->at(end).segments;
        }
        const Slot<Anchorage>& slot = *anchorageSlot(end);
        return slot.empty() ? std::vector<Segment>() : slot->segments(end, sheet);
    };
    SegmentedBeam beam{.segments = partsOf(End::First),
                       .firstSpring = springOf(End::First),
                       .farSpring = springOf(End::Far)};
    const SegmentedBeam far{.segments = partsOf(End::Far)};
    beam.segments.push_back({Part::Span, m_length() - beam.length() - far.length(), section.bendingStiffness,
                             section.massPerLength});
    beam.segments.insert(beam.segments.end(), far.segments.rbegin(), far.segments.rend());
    return beam;
}

bool TensionMember::addGuides(SegmentedBeam& beam, Problems& problems) const {
    for (const CableGuide& guide : m_guides.all()) {
        if (!guide.isValid() || !guide.position.validateOn(beam, problems)) {
            return false;
        }
        beam.guides.push_back(guide.on(beam.length()));
    }
    return true;
}

void TensionMember::startInWindow() {
    m_damping.startInWindow();
    m_lowerLevel.setTyped(10);
}

std::optional<double> TensionMember::tensionIn(const SegmentedBeam& beam) const {
    if (!m_measuredFrequency.typed()) {
        return m_tension();
    }
    return tensionForFrequency(beam, m_measuredMode.count() - 1, m_measuredFrequency());
}

TextField* TensionMember::threadInputAt(End end) {
    const Slot<Anchorage>& anchorage = *anchorageSlot(end);
    return anchorage.empty() || anchorage->rod.empty() ? nullptr : &anchorage->rod.edited().thread;
}

bool TensionMember::sags(const CrossSection& section) const {
    return section.axialStiffness > 0 && m_inclination.typed() != 90;
}

void TensionMember::endInPlates() {
    if (m_kind == MemberKind::Hanger && m_anchorage.empty() && m_farAnchorage.empty() &&
        !m_measuredFrequency.typed()) {
        m_ends.setText("plates", {});
    }
}

Proposal TensionMember::inputsFor(const MeasuredProperties& measured) const {
    Proposal edits{
        .inputs = {{m_tension.path(), formatExact(roundedTo(units::kN.fromCore(measured.tension), 4))},
                   {m_measuredFrequency.path(), ""}}};
    m_damping.propose(measured.decrements, edits);
    return edits;
}

std::optional<HangerBar> TensionMember::barWith(std::initializer_list<const Field*> inputs) const {
    Problems problems;
    m_length.validate(problems);
    m_diameter.validate(problems);
    for (const Field* input : inputs) {
        input->validate(problems);
    }
    if (!problems.empty()) {
        return std::nullopt;
    }
    CalcSheet unused;
    const CrossSection section = crossSection(unused);
    return HangerBar{m_diameter(),
                     {Part::Span, m_length(), section.bendingStiffness, section.massPerLength},
                     m_tension.optional().value_or(0),
                     hasPlates() ? std::optional(m_plateEnds.layout()) : std::nullopt};
}

void TensionMember::validateTogether(Problems& problems) const {
    if (!hasPlates()) {
        validateWith(nullptr, problems);
    } else if (!m_anchorage.empty() || !m_farAnchorage.empty()) {
        m_ends.refuse(problems,
                      "cannot go with an anchorage; remove that, and enter a flexible arch or tie as "
                      "the stiffness of the plate's root");
    } else if (m_measuredFrequency.typed()) {
        m_measuredFrequency.refuse(problems,
                                   "cannot set the tension of a hanger with plates, whose frequencies "
                                   "differ between the two directions; enter the tension");
    }
}

void TensionMember::validateBetween(const EndPlates& plates, Problems& problems) const {
    const double taken =
        SegmentedBeam{plates.first.segments}.length() + SegmentedBeam{plates.far.segments}.length();
    if (2 * taken > m_length()) {
        m_length.refuse(problems, "must be at least twice the {} that the two plates take",
                        plainQuantity(taken, units::mm, 6));
    } else {
        validateWith(&plates, problems);
    }
}

void TensionMember::validateWith(const EndPlates* plates, Problems& problems) const {
    double anchored = 0;
    for (const Slot<Anchorage>* end : {&m_anchorage, &m_farAnchorage}) {
        if (!end->empty() && !(*end)->isValid()) {
            return;
        }
        anchored += end->empty() ? 0 : (*end)->length();
        if (anchored > 0 && anchored + m_diameter() > m_length()) {
            const Anchorage& anchorage = **end;
            (anchorage.rod.empty() ? anchorage.socket->length : anchorage.rod->freeLength)
                .refuse(problems, "rods and sockets take {}, which leaves no span in a member of {}",
                        plainQuantity(anchored, units::mm, 6), plainMessage(m_length.caption()));
            return;
        }
    }
    CalcSheet unused;
    const CrossSection section = crossSection(unused);
    SegmentedBeam beam = beamOf(section, plates, unused);
    if (!addGuides(beam, problems)) {
        return;
    }
    m_damping.validateOn({m_kind, beam}, problems);
    const std::optional<double> breakingForce =
        m_breakingForce.typed() ? m_breakingForce.optional() : section.breakingForce;
    const std::optional<double> tension = tensionIn(beam);
    if (!tension) {
        m_measuredFrequency.refuse(problems, "is below the frequency of this mode without any "
                                             "tension, so the member would be in compression");
    } else if (breakingForce && *tension >= *breakingForce) {
        tensionInput().refuse(
            problems, "the tension must be less than the breaking force, " +
                          plainMessage("F_{u} = " + formatQuantity(*breakingForce, units::kN, stepDigits)));
    } else if (sags(section) && *tension < section.massPerLength * units::gravity *
                                               std::cos(m_inclination()) * m_length() / 2) {
        tensionInput().refuse(
            problems,
            "is too small to carry the member's weight: it would sag by over a quarter of its length");
    }
}

MemberProperties TensionMember::properties(CalcSheet& sheet) const {
    return propertiesWith(nullptr, sheet);
}

MemberProperties TensionMember::propertiesBetween(const EndPlates& plates, CalcSheet& sheet) const {
    MemberProperties member = propertiesWith(&plates, sheet);
    member.plates = plates;
    PlateEnds::record(plates, sheet);
    return member;
}

MemberProperties TensionMember::propertiesWith(const EndPlates* plates, CalcSheet& sheet) const {
    const Term length = sheet.given({"Length between the ends", "L", units::mm}, m_length());
    const CrossSection section = crossSection(sheet);
    MemberProperties member{m_kind,
                            beamOf(section, plates, sheet),
                            m_diameter(),
                            section.outerFibre,
                            section.elasticModulus,
                            m_inclination()};
    SegmentedBeam& beam = member.beam;
    Problems none;
    addGuides(beam, none);
    member.firstRod = m_anchorage.empty() ? std::nullopt : m_anchorage->anchorRod(End::First, sheet);
    member.farRod = m_farAnchorage.empty() ? std::nullopt : m_farAnchorage->anchorRod(End::Far, sheet);
    beam.tension = tensionIn(beam).value_or(0);
    const Term tension =
        m_measuredFrequency.typed()
            ? sheet.summarise({"Tension at which the straight member has the measured frequency", "T",
                               units::newton, asDefined},
                              beam.tension)
            : sheet.given({"Tension", "T", units::newton}, beam.tension);
    const Term stiffness("EI", section.bendingStiffness, 7);
    sheet.compute({"Tension parameter", "λ", units::none, {Reference::Walentynski, "eq. (X.4)"}},
                  lambdaOf(length, tension, stiffness));
    sheet.publish("tension_kN", beam.tension, units::kN);
    sheet.publish("mass_kg_m", section.massPerLength, units::kgPerM);
    sheet.publish("bending_stiffness_kNm2", section.bendingStiffness, units::kNm2);
    sheet.publish("lambda", member.uniform().lambda());
    if (beam.tension > 0) {
        sheet.publish("bending_length_mm",
                      sheet
                          .compute({"Bending length at a clamped end", "L_{b}", units::mm, asDefined},
                                   squareRoot(stiffness / tension))
                          .value());
    }
    member.metalArea = section.axialStiffness / section.elasticModulus;
    if (sags(section)) {
        addSag(beam, section, sheet);
    }
    warnOfImpossibleParts(beam, sheet);
    compareWithBreakingForce(tension, section, sheet);
    addForksAndLevel(member, sheet);
    member.hasTestedSurface = m_surface();
    member.modes = std::make_shared<const ModeSeries>(beam);
    m_damping.addTo(member, sheet);
    return member;
}

void TensionMember::addForksAndLevel(MemberProperties& member, CalcSheet& sheet) const {
    if (hasForks()) {
        const Term pin("d_{p}", m_pinDiameter.optional().value_or(m_diameter()), inputDigits);
        member.pinSlipMoment =
            sheet
                .compute({"Moment at which a pin slips", "M_{μ}", units::Nmm, asAssumed},
                         m_pinFriction.term() * Term("T", member.beam.tension, 7) * pin / 2)
                .value();
        sheet.publish("pin_slip_moment_kNm", *member.pinSlipMoment, units::kNm);
        sheet.basis.emplace_back(
            "Our assumption: a fork end is a clamp across the plane in which its pin turns, and in that "
            "plane until the pin slips. The member may vibrate in either, so the clamp governs.");
    }
    if (m_lowerLevel.typed()) {
        const Term height = sheet.compute({"Height of the middle of the member", "z", units::m, asDefined},
                                          m_lowerLevel.typedTerm() +
                                              m_length.typedTerm() * sine(Term("α", m_inclination(), 7)) / 2);
        member.windHeight = units::m.toCore(height.value());
    }
}

void TensionMember::addSag(SegmentedBeam& beam, const CrossSection& section, CalcSheet& sheet) const {
    const Citation theory{Reference::Definition, "shallow cable"};
    const Term span("L_{c}", beam.span().length);
    const Term tension("T", beam.tension);
    const Term weight = sheet.compute({"Weight normal to the chord", "q", {"N/mm"}, theory},
                                      Term("m", units::kgPerM.fromCore(section.massPerLength)) *
                                          Term("g", units::m.fromCore(units::gravity), 7) *
                                          cosine(Term("α", m_inclination(), 7)) / 1000);
    const Term sag = sheet.compute({"Sag of the span L_{c}", "s", units::mm, theory},
                                   weight * power(span, 2) / (8 * tension));
    const Term stretched = sheet.compute({"Effective length", "L_{e}", units::mm, theory},
                                         span * (1 + 8 * power(sag / span, 2)));
    const Term irvine =
        sheet.compute({"Irvine's parameter; it raises the first frequency", "λ_{I}²", units::none, theory},
                      power(weight * span / tension, 2) * Term("EA", section.axialStiffness) * span /
                          (tension * stretched));
    sheet.publish("sag_mm", sag.value());
    sheet.publish("irvine_parameter", irvine.value());
    sheet.basis.emplace_back(
        "The modes are those in the plane of the sag, which wind normal to that plane excites. The sag is a "
        "shallow parabola, and the supports do not yield along the chord. A symmetric mode also varies the "
        "tension by N; a rod or cable section adds that stress to the bending stress.");
    if (sag.value() > span.value() / 8) {
        sheet.warn("large_sag", tensionInput().path(),
                   "The sag exceeds 1/8 of the span, the limit of shallow cable theory. Check the tension.");
    }
    beam.sagStiffness = irvine.value() * beam.tension / std::pow(span.value(), 3);
    beam.sagCurvature = weight.value() / beam.tension;
}

void TensionMember::warnOfImpossibleParts(const SegmentedBeam& beam, CalcSheet& sheet) const {
    const double stress = beam.tension / areaOfCircle(m_diameter.term()).value();
    if (stress > 1500) {
        sheet.warn("axial_stress_implausible", tensionInput().path(),
                   "The tension gives {} on the gross section, more than steel carries in "
                   "service. Check tension and diameter.",
                   formatQuantity(stress, units::MPa, 3));
    }
    for (const Slot<Anchorage>* end : {&m_anchorage, &m_farAnchorage}) {
        if (!end->empty() && !(*end)->socket.empty()) {
            const NumberField& socket = (*end)->socket->diameter;
            if (socket() <
                std::max(m_diameter(), (*end)->rod.empty() ? 0 : (*end)->rod->stressDiameter().value())) {
                sheet.warn("socket_too_thin", socket.path(),
                           "The socket is so thin that it acts as a hinge and lowers the moment. Check its "
                           "diameter.");
            }
        }
    }
}

void TensionMember::compareWithBreakingForce(const Term& tension, const CrossSection& section,
                                             CalcSheet& sheet) const {
    constexpr double testedShare = 0.45;
    const Term breakingForce =
        m_breakingForce.typed() ? m_breakingForce.term() : Term("F_{u}", section.breakingForce.value_or(0));
    if (breakingForce.value() == 0) {
        sheet.basis.emplace_back("No breaking force is given, so the tension is not compared with the 45 % "
                                 "of it at which cables are tested.");
        return;
    }
    sheet.publish("breaking_force_kN", breakingForce.value(), units::kN);
    const Term share = sheet.compute(
        {"Share of the breaking force", "r", units::none, {Reference::Walentynski, "section X.4"}},
        tension / breakingForce);
    if (share.value() > testedShare) {
        sheet.warn("tension_above_test_level", tensionInput().path(),
                   "The tension is {} of the breaking force. Cables are tested for fatigue at no "
                   "more than 0.45, so their tested strength may not apply.",
                   formatNumber(share.value(), 3));
    }
}

void TensionMember::describeModes(const MemberProperties& member, std::size_t count, CalcSheet& sheet) const {
    recordModes(member, count, sheet);
    sheet.notChecked.emplace_back("buffeting");
    if (m_measuredFrequency.typed() && member.beam.sagStiffness > 0) {
        const double inPlane = (*member.modes)[m_measuredMode.count() - 1].frequency();
        if (std::abs(inPlane / m_measuredFrequency() - 1) > 0.005) {
            sheet.warn(
                "measured_mode_in_sag_plane", m_measuredFrequency.path(),
                "In the plane of the sag this mode has {}. The tension holds only if the frequency was "
                "measured across that plane; otherwise measure an even or a higher mode.",
                formatQuantity(inPlane, units::Hz));
        }
    }
    std::vector<ReferenceMode> references;
    references.reserve(m_referenceModes.rowCount());
    for (std::size_t row = 0; row < m_referenceModes.rowCount(); ++row) {
        references.push_back({static_cast<std::size_t>(m_referenceModes.value(row, 0)),
                              m_referenceModes.value(row, 1), m_referenceModes.value(row, 2),
                              m_referenceModes.value(row, 3)});
    }
    if (!references.empty()) {
        sheet.entries.emplace_back(comparisonTable(member, references));
    }
}

} // namespace staylife
