#include "core/base/text.h"
#include "core/fields/text_field.h"
#include "core/model/interfaces/section.h"
#include "core/model/sections/basic/anchorage_sketch.h"
#include "core/model/sections/basic/axial_stress.h"
#include "core/model/sections/basic/rod_steel.h"
#include "core/model/sections/basic/round_features.h"
#include "core/model/sections/section_types.h"
#include "core/solvers/statics/metric_thread.h"

#include <fmt/core.h>

#include <cmath>

namespace staylife {
namespace {

constexpr Range rodDiameterRange{3, 1000};

std::vector<std::string> threadSuggestions() {
    std::vector<std::string> all = threadDesignations();
    all.emplace_back("custom");
    return all;
}

class ThreadedRod final : public Section {
public:
    [[nodiscard]] SectionProperties properties(const Structure& structure, CalcSheet& sheet) const override {
        const MetricThread size = thread();
        const Citation origin =
            size.origin == ThreadOrigin::Listed && !isCustom() ? Citation{Reference::Iso261} : Citation{};
        sheet.given({"Nominal diameter", "d", units::mm, origin}, size.nominalDiameter);
        sheet.given({"Pitch", "P", units::mm, origin}, size.pitch);
        const Term area = m_stressArea.optional()
                              ? sheet.given({"Stress area, as typed", "A_{s}", units::mm2}, m_stressArea())
                              : sheet.compute({"Stress area", "A_{s}", units::mm2, {Reference::Iso898}},
                                              stressAreaOf(size));
        const Term diameter = sheet.compute({"Diameter of the stress area", "d_{s}", units::mm, asDefined},
                                            squareRoot(4 * area / Term::pi()));
        const Term modulus = sheet.compute({"Section modulus of the stress area", "W", units::mm3, asDefined},
                                           Term::pi() * power(diameter, 3) / 32);
        const SteelStrength strength = m_steel.describe(size.nominalDiameter, sheet);
        sheet.publish("stress_area_mm2", area.value());
        sheet.publish("section_modulus_mm3", modulus.value());
        warnAboutThread(size, sheet);
        const SteadyTension tension{
            strength.tensileStrength,
            m_axial.describe(structure, area, strength.proofStress, "proof stress", sheet)};
        return {.sectionModulus = modulus.value(),
                .yieldStrength = strength.proofStress,
                .area = area.value(),
                .features = Attachments::of(RodDiameters{size.nominalDiameter, diameter.value()}, tension)};
    }

    [[nodiscard]] TextField* threadInput() override { return &m_thread; }

    void validateAt(End end, const MemberProperties& member, const SectionProperties& own,
                    Problems& problems) const override {
        const std::optional<AnchorRod>& rod = member.rodAt(end);
        if (member.kind == MemberKind::Chimney) {
            problems.push_back(typeProblem("makes one rod carry the chimney's whole base moment; choose the "
                                           "chimney's anchor bolts or flange bolt")
                                   .asWarning("one_rod_for_chimney"));
        } else if (rod && rod->thread.nominalDiameter != thread().nominalDiameter) {
            problems.push_back(m_thread.warning(
                "thread_differs_from_anchorage",
                fmt::format(
                    "differs from the {} of the anchorage at this end, from which the moment is computed",
                    formatThread(rod->thread))));
        } else if (!rod && member.isWeakerThan(own.sectionModulus.value_or(0))) {
            problems.push_back(
                typeProblem("is a rod stiffer than the member, but no anchorage is modelled at this end. A "
                            "rod and socket attract more moment than a bare clamp, so the stress is too low. "
                            "Add the anchorage")
                    .asWarning("rod_not_in_anchorage", "the rod is not modelled in the member's anchorage"));
        }
    }

    [[nodiscard]] Sketch sketch(const Structure& structure) const override {
        const MetricThread size = thread();
        Sketch sketch = anchorageSketch(
            {.thread = size,
             .stressArea = m_stressArea.optional().value_or(stressAreaOf(size).value()),
             .cableDiameter = structure.member ? std::optional(structure.member->diameter) : std::nullopt,
             .diameterField = isCustom() ? m_diameter.key() : m_thread.key(),
             .pitchField = isCustom() ? m_pitch.key() : m_thread.key(),
             .areaField = m_stressArea.key()});
        m_steel.label(size.nominalDiameter, sketch);
        return sketch;
    }

    /// A typed area belongs to one thread. Left in place, it would hide the change from the results.
    std::string followEdit(const Field& edited, const std::string& previousText) override {
        if (&edited != &m_thread) {
            return {};
        }
        const auto before = parseThread(previousText);
        if (before && isCustom()) {
            m_diameter.setTyped(before->nominalDiameter);
            m_pitch.setTyped(before->pitch);
            return {};
        }
        const auto after = parseThread(m_thread());
        const bool same = before && after && before->nominalDiameter == after->nominalDiameter &&
                          before->pitch == after->pitch;
        if (same || !m_stressArea.typed()) {
            return {};
        }
        const std::string old = plainText(formatQuantity(m_stressArea(), units::mm2, inputDigits));
        m_stressArea.setTyped(std::nullopt);
        return "The typed stress area, " + old + ", belonged to the old thread. It now follows the new one.";
    }

private:
    [[nodiscard]] bool isCustom() const { return asciiLower(trimmed(m_thread())) == "custom"; }

    [[nodiscard]] MetricThread thread() const {
        return isCustom() ? MetricThread{m_diameter(), m_pitch()}
                          : parseThread(m_thread()).value_or(MetricThread{});
    }

    void validateTogether(Problems& problems) const override {
        const MetricThread size = thread();
        if (!rodDiameterRange.contains(size.nominalDiameter)) {
            m_thread.refuse(problems,
                            "must be a metric thread such as M36 or M72x4, or custom; its diameter must be " +
                                rodDiameterRange.describe(units::mm));
            return;
        }
        if (!size.isPossible()) {
            const Field& field = isCustom() ? static_cast<const Field&>(m_pitch) : m_thread;
            field.refuse(problems, "the pitch must be above 0 and at most a quarter of the diameter");
            return;
        }
        const double grossArea = pi / 4 * size.nominalDiameter * size.nominalDiameter;
        if (m_stressArea.optional().value_or(0) > grossArea) {
            m_stressArea.refuse(problems, "must not exceed the rod's gross area, " +
                                              plainQuantity(grossArea, units::mm2));
        }
        m_steel.validate(size.nominalDiameter, problems);
        m_axial.validate(m_steel.strength(size.nominalDiameter).tensileStrength, problems);
    }

    void warnAboutThread(const MetricThread& size, CalcSheet& sheet) const {
        warnIfUnlisted(size, m_thread.path(), sheet);
        const double ofThread = stressAreaOf(size).value();
        if (std::abs(m_stressArea.optional().value_or(ofThread) / ofThread - 1) > 0.02) {
            sheet.warn("stress_area_differs", m_stressArea.path(),
                       "The typed stress area differs by more than 2 % from the thread's own, {}.",
                       formatQuantity(ofThread, units::mm2));
        }
    }

    TextField m_thread{this,
                       {.key = "thread",
                        .label = "Thread",
                        .symbol = "d × P",
                        .help = "An ISO metric thread from M12 to M160: M36 is coarse, M36x3 is fine. Choose "
                                "custom for any other.",
                        .citation = {Reference::Iso261},
                        .presence = Presence::Required,
                        .role = FieldRole::Thread},
                       {.initial = "M36", .mayBeEmpty = false, .suggestions = threadSuggestions}};
    NumberField m_diameter{this,
                           {.key = "diameter_mm",
                            .label = "Nominal diameter",
                            .symbol = "d",
                            .help = "The outer diameter of a custom thread.",
                            .presence = Presence::Required,
                            .shownIf = [this] { return isCustom(); }},
                           {.unit = units::mm, .range = rodDiameterRange, .initial = 70}};
    NumberField m_pitch{this,
                        {.key = "pitch_mm",
                         .label = "Pitch",
                         .symbol = "P",
                         .help = "The distance from crest to crest of a custom thread.",
                         .presence = Presence::Required,
                         .shownIf = [this] { return isCustom(); }},
                        {.unit = units::mm, .range = Range::positiveUpTo(250), .initial = 4}};
    NumberField m_stressArea{this,
                             {.key = "stress_area_mm2",
                              .label = "Stress area",
                              .symbol = "A_{s}",
                              .help = "Overrides π/4·(d − 0.938194·P)². Choosing another thread clears it.",
                              .citation = {Reference::Iso898},
                              .isRare = true},
                             {.unit = units::mm2, .range = {1, 1e6}, .ifEmpty = "from the thread"}};
    RodSteel m_steel{this, RodSteel::Usual::Bolt};
    AxialStress m_axial{this};
};

} // namespace

const ItemType threadedRodType{
    "threaded_rod", "Threaded rod",
    "An anchor rod or bolt. Stresses apply directly; moments act on the circle of its stress area.",
    &construct<ThreadedRod>};

} // namespace staylife
