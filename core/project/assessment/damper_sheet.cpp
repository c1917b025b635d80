#include "core/base/number_format.h"
#include "core/model/dampers/damper_figures.h"
#include "core/model/interfaces/span_position.h"
#include "core/project/assessment/damping_design.h"

#include <algorithm>

namespace staylife {
namespace {

constexpr Citation ofComplexModes{Reference::Definition, "complex modes"};

/// Its part of the damping ratio that all dampers with a place add.
double ratioOf(const FittedDamper& fitted, const Damping& damping, std::size_t index) {
    const DampedMode& mode = damping.mode(index, Swing::Large);
    double ratio = mode.addedDampingRatio;
    for (const FittedDamper& other : damping.dampers()) {
        ratio -= other.distance ? 0 : other.size;
    }
    return std::max(0.0, ratio) * mode.actions.at(fitted.site).share;
}

void recordDamperModes(const FittedDamper& fitted, const DesignBrief& brief, CalcSheet& sheet) {
    const Damping& damping = brief.member->damping;
    Table table{fmt::format("The damping that it adds to each mode{}. Force and stroke are amplitudes, per "
                            "unit of the mode's amplitude",
                            fitted.damper->dependsOnStroke() ? " at the tolerable amplitude" : ""),
                {{.heading = "Mode", .isNarrow = true},
                 {"f", units::Hz},
                 {"ζ_{d}", units::percent},
                 {"δ_{d}"},
                 {"F / y", units::kNPerM},
                 {"u / y"}}};
    ValueRows rows{"modes"};
    for (std::size_t index = 0, count = highestModeOf(brief); index < count; ++index) {
        const DamperAction& action = damping.mode(index, Swing::Large).actions.at(fitted.site);
        const double ratio = ratioOf(fitted, damping, index);
        table.rows.push_back({std::to_string(index + 1), (*brief.member->modes)[index].frequency(), ratio,
                              2 * pi * ratio, action.force, action.stroke});
        rows.rows.push_back({{"mode", static_cast<double>(index + 1)},
                             {"damping_ratio", ratio},
                             {"force_per_amplitude_kN_m", units::kNPerM.fromCore(action.force)},
                             {"stroke_per_amplitude", action.stroke}});
    }
    sheet.entries.emplace_back(std::move(table));
    sheet.rowSets.push_back(std::move(rows));
}

void recordOptimumSize(std::size_t index, const MemberProperties& member, std::size_t mode,
                       CalcSheet& sheet) {
    const Damper& damper = *member.damping.dampers()[index].damper;
    const NumberField& size = damper.size();
    const auto ratioWith = [&](double tried) {
        return member.damping.withSizeOf(index, tried).mode(mode - 1, Swing::Large).addedDampingRatio;
    };
    const SizedLife best = sizeDamper(ratioWith, damper.sizeRange(member), infinity).best;
    sheet.summarise({fmt::format("Optimum size for mode {}", mode), size.info().symbol, size.number().unit,
                     ofComplexModes},
                    size.number().unit.fromCore(best.size));
    sheet.summarise({"Damping ratio that all dampers then add to it", "ζ_{max}", units::none, ofComplexModes},
                    best.life);
    sheet.publish("optimum_size", best.size, size.number().unit);
    sheet.publish("optimum_mode", static_cast<double>(mode));
}

DamperAction largestUnder(const LoadCycles& cycles, std::size_t site) {
    DamperAction largest;
    for (const LoadCycles* one : cycles.byEachMethod()) {
        for (const auto quantity : {&DamperAction::force, &DamperAction::stroke}) {
            const Spectrum ranges =
                one->ranges({}, [=](const Bending& bending) { return bending.dampers.at(site).*quantity; });
            largest.*quantity = std::max(largest.*quantity, ranges.largestRegularRange() / 2);
        }
    }
    return largest;
}

void recordForceAndStroke(const FittedDamper& fitted, const DesignBrief& brief, const DesignSwing& swing,
                          CalcSheet& sheet) {
    Table table{"The largest amplitudes of its force and stroke, without any partial factor",
                {{"Case"}, {"Force", units::kN}, {"Stroke", units::mm}}};
    DamperAction largest;
    double ofLoads = 0;
    const auto add = [&](Markup name, double holding, double stroke) {
        // A friction damper slips before it takes more.
        const double force = fitted.damper->dependsOnStroke() ? std::min(holding, fitted.size) : holding;
        table.rows.push_back({std::move(name), force, stroke});
        largest = {std::max(largest.force, force), std::max(largest.stroke, stroke)};
    };
    for (const DecidingLoad& one : brief.loads) {
        if (const DamperAction own =
                one.cycles->bendingPerUnit.empty() ? DamperAction{} : largestUnder(*one.cycles, fitted.site);
            own.force > 0) {
            add(asMarkup(one.load->name()), own.force, own.stroke);
            ofLoads = std::max(ofLoads, own.force);
        }
    }

    for (std::size_t index = 0; index < swing.modeCount; ++index) {
        const DamperAction& action = brief.member->damping.mode(index, Swing::Large).actions.at(fitted.site);

        add(fmt::format("Mode {} at the tolerable amplitude", index + 1), action.force * swing.amplitude,
            action.stroke * swing.amplitude);
    }
    if (table.rows.empty()) {
        return;
    }
    sheet.entries.emplace_back(std::move(table));
    sheet.publish("max_force_kN", largest.force, units::kN);
    sheet.publish("max_stroke_mm", largest.stroke);
    const SpanPosition& position = *fitted.damper->position();
    sheet.findings.push_back(fmt::format(
        "{} at {} from the {} end. It must bear a force of ±{} and a stroke of ±{}{}.",
        sizeInWords(fitted.damper->size(), fitted.size), formatQuantity(position.distance()(), units::m),
        endName(position.end()), formatQuantity(largest.force, units::kN, 3),
        formatQuantity(largest.stroke, units::mm, 3),
        swing.modeCount > 0
            ? fmt::format(", which covers an amplitude of {} in the modes that rain and wind excite",
                          formatQuantity(swing.amplitude, units::mm, 3))
            : ""));
    if (fitted.damper->dependsOnStroke() && ofLoads > fitted.size) {
        sheet.warn("friction_damper_slips", fitted.damper->size().path(),
                   "Holding the member still takes {}, more than the friction force, so in its largest "
                   "vibrations the damper would slip. The lives take no credit for that damping.",
                   formatQuantity(ofLoads, units::kN, 3));
    }
}

} // namespace

void describeDamper(std::size_t index, const DesignBrief& brief, std::size_t governingMode,
                    const DesignSwing& swing, CalcSheet& sheet) {
    const MemberProperties& member = *brief.member;
    const FittedDamper& fitted = member.damping.dampers()[index];
    fitted.damper->describe(sheet);
    if (!fitted.distance) {
        sheet.compute({"Logarithmic decrement that it adds to every mode", "δ_{d}", units::none, asDefined},
                      2 * Term::pi() * fitted.damper->size().term());
        return;
    }
    sheet.basis.emplace_back("The damping, the moments and the dampers' forces come from the complex modes "
                             "of the member with all its dampers, which are linear and act in the plane of "
                             "vibration. Critical speeds and cycles use the undamped frequencies.");
    if (!fitted.damper->describeTuning(member, sheet)) {
        recordOptimumSize(index, member, governingMode, sheet);
    }
    recordDamperModes(fitted, brief, sheet);
    recordForceAndStroke(fitted, brief, swing, sheet);
}

} // namespace staylife
