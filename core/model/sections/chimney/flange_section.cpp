#include "core/model/sections/basic/round_features.h"
#include "core/model/sections/chimney/bolt_inputs.h"
#include "core/model/sections/chimney/chimney_section.h"
#include "core/model/sections/section_types.h"
#include "core/solvers/statics/flange_bolt.h"

namespace staylife {
namespace {

constexpr Citation schmidtNeuper{Reference::SchmidtNeuper};

Term recordBoltForce(const FlangeBolt& bolt, const Term& tension, CalcSheet& sheet) {
    const Term preload("F_{v}", bolt.preload, inputDigits);
    const Term share("p", bolt.stiffnessShare, inputDigits);
    const Term lever("λ", bolt.lever());
    const Term opening("Z_{1}", bolt.openingTension(), 7);
    const Term open("Z_{2}", bolt.openTension(), 7);
    const auto step = [&](const char* stage, const Term& formula) {
        return sheet.show({Markup("Increase in bolt force: ") + stage, "ΔF", units::newton, schmidtNeuper},
                          formula, bolt.force(tension.value()) - bolt.preload);
    };
    switch (bolt.stageAt(tension.value())) {
    case FlangeBolt::Stage::Closed:
        return step("Z ≤ Z_{1}, the joint stays closed", share * tension);
    case FlangeBolt::Stage::Opening:
        return step("Z_{1} < Z < Z_{2}, the joint opens",
                    share * opening +
                        (lever * open - preload - share * opening) * (tension - opening) / (open - opening));
    case FlangeBolt::Stage::Open:
        break;
    }
    return step("Z ≥ Z_{2}, the joint is open", lever * tension - preload);
}

Chart boltChart(const FlangeBolt& bolt, double tension) {
    Series curve{"Schmidt and Neuper"};
    for (const double corner :
         {0.0, bolt.openingTension(), bolt.openTension(), 1.2 * std::max(tension, bolt.openTension())}) {
        curve.points.push_back({corner, bolt.force(corner)});
    }
    return {"Force in the bolt",
            {"Shell tension per bolt Z", units::kN},
            {.label = "Bolt force", .unit = units::kN, .showsZero = false},
            {curve,
             {"Largest under this load",
              SeriesStyle::Points,
              SeriesRole::Demand,
              {{tension, bolt.force(tension)}}}}};
}

class FlangeSection final : public ChimneySection {
public:
    [[nodiscard]] SectionProperties properties(const Structure& structure, CalcSheet& sheet) const override {
        const SteppedShell& shell = shellOf(structure);
        const Term share = recordMomentShare(shell, sheet);
        const Term diameter = sheet.compute({"Mean diameter of the shell", "d_{m}", units::mm, asDefined},
                                            Term("b", shell.diameter, inputDigits) -
                                                Term("s", shell.thicknessAt(level()), inputDigits));
        SectionProperties section = m_bolts.describe(sheet);
        const FlangeBolt bolt{m_preload(), m_toEdge(), m_toShell(), m_stiffnessShare()};
        recordStages(sheet);
        const Term area("A_{s}", section.area.value_or(1));
        const double yieldForce = area.value() * section.yieldStrength.value_or(0);
        if (bolt.preload > yieldForce) {
            sheet.warn("preload_exceeds_yield", m_preload.path(),
                       "The preload exceeds the bolt's yield force, " +
                           formatQuantity(yieldForce, units::kN) + ".");
        }
        const auto tensionOf = [share, diameter, count = m_count.term()](const Term& moment) {
            return 2 * share * moment / (count * diameter);
        };
        section.features.set(SteadyTension{section.features.get<SteadyTension>().tensileStrength,
                                           bolt.preload / area.value()});
        const auto stressRange = [bolt, perMoment = tensionOf(1).value(),
                                  area = area.value()](double moment) {
            return (bolt.force(perMoment * moment) - bolt.preload) / area;
        };
        const auto steps = [=, path = m_preload.path()](const Term& moment, CalcSheet& result) {
            const Term tension = result.compute(
                {"Largest shell tension per bolt, from half the range", "Z", units::newton, asDefined},
                tensionOf(moment));
            if (const double force = bolt.force(tension.value()); force > yieldForce) {
                result.warn("bolt_yields", path,
                            "The bolt force of {} exceeds the yield force of {}. Preload is "
                            "lost, which the method does not cover. Use more or stronger bolts.",
                            formatQuantity(force, units::kN), formatQuantity(yieldForce, units::kN));
            }
            result.publish("bolt_force_kN", bolt.force(tension.value()), units::kN);
            result.charts.push_back(boltChart(bolt, tension.value()));
            return recordBoltForce(bolt, tension, result) / area;
        };
        section.path =
            std::make_shared<const ChimneyPath>(StressPath::NominalStress::Refused, steps, stressRange);
        return section;
    }

    [[nodiscard]] Sketch sketch(const Structure& structure) const override {
        constexpr double wall = 130;
        constexpr double joint = 85;
        const double scale = std::min(140 / (m_toEdge() + m_toShell()), 36 / m_thickness());
        const double axis = wall + scale * m_toShell();
        const double edge = axis + scale * m_toEdge();
        const double depth = scale * m_thickness();
        Sketch sketch = elevation(shellOf(structure));
        for (const double side : {-1.0, 1.0}) {
            const double face = joint + side * depth;
            sketch.shapes.push_back({{{wall - 4, joint},
                                      {edge, joint},
                                      {edge, face},
                                      {wall + 4, face},
                                      {wall + 4, joint + side * 64},
                                      {wall - 4, joint + side * 64}},
                                     Ink::Steel});
            sketch.box({axis - 12, face}, {axis + 12, face + side * 9}, Ink::Void);
            sketch.arrows.push_back({{{wall, joint + side * 66}, {wall, joint + side * 82}}});
        }
        sketch.box({axis - 6, joint - depth}, {axis + 6, joint + depth}, Ink::Void);
        sketch.dimensions = {{{wall, 134}, {axis, 134}, 8, m_toShell.key()},
                             {{axis, 134}, {edge, 134}, 8, m_toEdge.key()},
                             {{edge, joint}, {edge, joint - depth}, 12, m_thickness.key()}};
        sketch.labels.insert(sketch.labels.end(), {{{wall - 14, 12}, "Z"},
                                                   {{(wall + axis) / 2, 156}, "b", m_toShell.key()},
                                                   {{(axis + edge) / 2, 156}, "a", m_toEdge.key()},
                                                   m_bolts.label({axis - 12, 24})});
        for (double y = 30;
             const NumberField* field : {&m_count, &m_preload, &m_thickness, &m_toEdge, &m_toShell}) {
            sketch.labels.push_back({{308, y}, field->caption(), field->key(), Anchor::Left});
            y += 24;
        }
        return sketch;
    }

private:
    void validateOn(const SteppedShell& /*shell*/, Problems& /*problems*/) const override {}

    void validateTogether(Problems& problems) const override {
        m_bolts.validate(problems);
        if (m_toShell() >= 2 * m_toEdge()) {
            m_toShell.refuse(
                problems,
                "must be less than twice the distance to the free edge, or the method has no closed stage");
        }
    }

    void recordStages(CalcSheet& sheet) const {
        const Term a = m_toEdge.term();
        const Term b = m_toShell.term();
        const Term lever = sheet.compute({"Lever ratio of the open joint", "λ", units::none, schmidtNeuper},
                                         flangeLever(a, b));
        sheet.compute({"Tension at which the joint starts to open", "Z_{1}", units::newton, schmidtNeuper},
                      tensionAtOpening(m_preload.term(), a, b));
        sheet.compute({"Tension at which the joint is fully open", "Z_{2}", units::newton, schmidtNeuper},
                      tensionWhenOpen(m_preload.term(), lever, m_stiffnessShare.term()));
        const Term slenderness =
            sheet.compute({"Width over thickness; at most 3", "w/t", units::none, schmidtNeuper},
                          (a + b) / m_thickness.term());
        if (slenderness.value() > 3) {
            sheet.warn("flange_too_thin", m_thickness.path(),
                       "The flange is over three times as wide as thick. Schmidt and Neuper's method does "
                       "not hold, and may understate the bolt's force.");
        }
        sheet.basis.emplace_back(
            "A flange's bolt keeps its preload while the shell is in compression. The flanges are flat and "
            "close without a gap, and the bolt's bending is left out.");
    }

    NumberField distanceField(std::string_view key, std::string_view label, std::string_view symbol,
                              std::string_view help, double initial) {
        return {this,
                {.key = key,
                 .label = label,
                 .symbol = symbol,
                 .help = help,
                 .citation = schmidtNeuper,
                 .presence = Presence::Required},
                {.unit = units::mm, .range = {1, 2000}, .initial = initial}};
    }

    NumberField m_count = ringCountField(this, "Bolts");
    BoltInputs m_bolts{this};
    NumberField m_preload{this,
                          {.key = "preload_kN",
                           .label = "Preload",
                           .symbol = "F_{v}",
                           .help = "The force in one bolt after all losses.",
                           .presence = Presence::Required},
                          {.unit = units::kN, .range = Range::positiveUpTo(1e5), .initial = 280}};
    NumberField m_toEdge =
        distanceField("edge_distance_mm", "Bolt to free edge", "a",
                      "From the bolt's axis to the flange's free edge. The ECCS manual calls it b′.", 56);
    NumberField m_toShell =
        distanceField("shell_distance_mm", "Bolt to shell", "b",
                      "From the bolt's axis to the shell. The ECCS manual calls it a.", 43);
    NumberField m_thickness = distanceField("flange_thickness_mm", "Flange thickness", "t",
                                            "Of one flange. It only decides whether the method holds.", 50);
    NumberField m_stiffnessShare{
        this,
        {.key = "bolt_stiffness_share",
         .label = "Bolt's share of stiffness",
         .symbol = "p",
         .help = "The bolt's axial stiffness over that of bolt and clamped parts together. While the joint "
                 "is closed, the stress range is proportional to it.",
         .citation = asAssumed},
        {.range = {0.01, 0.9}, .initial = 0.2}};
};

} // namespace

const ItemType flangeBoltType{"flange_bolt", "Chimney: flange bolt",
                              "A preloaded bolt of an L-flange, which opens as the tension rises.",
                              &construct<FlangeSection>, schmidtNeuper};

} // namespace staylife
