#include "core/model/loads/vortex/vortex_sheet.h"

namespace staylife {
namespace {

Table modeTable(const VortexCase& shedding) {
    const MethodOutcome& outcome = shedding.chosen;
    const Place place = outcome.governing ? outcome.governing->place : Place{};
    Table table{"The modes that the wind reaches. M is the amplitude at the governing detail, with any axial "
                "force as N·W/A; the share is of its damage",
                {{.heading = "Mode", .isNarrow = true},
                 {"f", units::Hz},
                 {"v_{crit}", units::mPerS},
                 {"Re"},
                 {"ζ_{d}", units::percent},
                 {"Sc"},
                 {"y", units::mm},
                 {"M", units::kNm},
                 {"Cycles a year"},
                 {"Share", units::percent}}};
    for (const ModeResponse& mode : outcome.reached()) {
        const Oscillator& one = mode.oscillator;
        table.rows.push_back({std::to_string(one.number), one.mode->frequency(), one.criticalSpeed(),
                              one.reynolds(), mode.damping.addedDampingRatio, one.scruton(), mode.amplitude,
                              mode.moments().at(place), mode.cyclesPerYear(),
                              outcome.damageShare(one.number - 1)});
    }
    return table;
}

Table methodTable(const VortexCase& shedding) {
    const std::size_t leading = shedding.chosen.leading().oscillator.number;
    Table table{"The methods side by side, with the same damping",
                {{"Method"},
                 {"Meant for this member"},
                 {"y in mode " + std::to_string(leading), units::mm},
                 {"Largest y", units::mm},
                 {"Shortest life"}}};
    for (const MethodOutcome& outcome : shedding.compared) {
        table.rows.push_back({Markup(methodName(outcome.method)),
                              methodApplies(outcome.method, shedding.member->kind) ? "yes" : "no",
                              outcome.modes.at(leading - 1).amplitude, outcome.largestAmplitude(),
                              outcome.governing ? formatLife(outcome.governing->life) : "–"});
    }
    return table;
}

std::string_view amplitudeKey(VortexMethod method) {
    constexpr std::array<std::string_view, 4> keys{
        "energy_balance_amplitude_mm", "en1991_approach_1_amplitude_mm", "en1991_approach_2_amplitude_mm",
        "harmonic_lift_amplitude_mm"};
    return keys.at(static_cast<std::size_t>(method));
}

ValueRows modeValues(const VortexCase& shedding) {
    ValueRows values{"modes"};
    for (const ModeResponse& mode : shedding.chosen.modes) {
        const Oscillator& one = mode.oscillator;
        values.rows.push_back(
            {{"mode", static_cast<double>(one.number)},
             {"frequency_Hz", one.mode->frequency()},
             {"critical_speed_m_s", units::mPerS.fromCore(one.criticalSpeed())},
             {"reynolds", one.reynolds()},
             {"damper_damping_ratio", mode.damping.addedDampingRatio},
             {"log_decrement", one.logDecrement},
             {"scruton", one.scruton()},
             {"amplitude_mm", mode.amplitude},
             {"clamp_moment_kNm", units::kNm.fromCore(mode.moments().atBearing(End::First))},
             {"far_clamp_moment_kNm", units::kNm.fromCore(mode.moments().atBearing(End::Far))},
             {"cycles_per_year", mode.cyclesPerYear()},
             {"damage_share", shedding.chosen.damageShare(one.number - 1)}});
        for (const MethodOutcome& other : shedding.compared) {
            values.rows.back().push_back(
                {amplitudeKey(other.method), other.modes.at(one.number - 1).amplitude});
        }
    }
    return values;
}

} // namespace

void recordVortexTables(const VortexCase& shedding, CalcSheet& sheet) {
    if (!shedding.chosen.reached().empty()) {
        sheet.entries.emplace_back(modeTable(shedding));
        if (!std::ranges::all_of(shedding.chosen.reached(), &ModeResponse::isRegular)) {
            sheet.remark(asAssumed,
                         "A mode that locks in for under ten minutes in the {} adds damage, but is "
                         "ignored for the largest amplitude and the warnings.",
                         shedding.wind->replay() != nullptr ? "recorded wind period" : "required life");
        }
        sheet.entries.emplace_back(methodTable(shedding));
    }
    sheet.publish("reached_modes", static_cast<double>(shedding.chosen.reached().size()));
    sheet.publish("max_amplitude_mm", shedding.chosen.largestAmplitude());
    sheet.rowSets.push_back(modeValues(shedding));
}

} // namespace staylife
