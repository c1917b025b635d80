#include "core/model/loads/vortex/vortex_sheet.h"

namespace staylife {
namespace {

Table modeTable(const MethodOutcome& outcome) {
    const Place place = outcome.governing ? outcome.governing->place : Place{};
    const bool isSpread = !outcome.modes.front().classes.empty();
    const bool isNamed = outcome.governing && !outcome.governing->check.empty();
    Table table{fmt::format("The modes that the wind reaches, by {}. M is the amplitude at the governing "
                            "place{}, with any axial force as N·W/A; the share is of its damage{}",
                            methodInSentence(outcome.method),
                            isNamed ? " (" + asMarkup(outcome.governing->check) + ")" : "",
                            isSpread ? ". In the site's turbulence, y and M are medians" : ""),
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
                              std::round(1e5 * outcome.damageShare(one.number - 1)) / 1e5});
        if (isSpread) {
            table.rows.back().insert(table.rows.back().begin() + 7, mode.largestAmplitude());
        }
    }
    if (isSpread) {
        table.columns.insert(table.columns.begin() + 7, {"y_{max}", units::mm});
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
    const MethodOutcome& balance =
        *std::ranges::find(shedding.compared, VortexMethod::EnergyBalance, &MethodOutcome::method);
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
             {"max_amplitude_mm", mode.largestAmplitude()},
             {"turbulence_intensity", balance.modes.at(one.number - 1).oscillator.flow.turbulenceIntensity},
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
        for (const MethodOutcome* outcome : shedding.deciding()) {
            sheet.entries.emplace_back(modeTable(*outcome));
        }
        if (!std::ranges::all_of(shedding.chosen.reached(), &ModeResponse::isRegular)) {
            sheet.remark(asAssumed,
                         "A mode that locks in for under ten minutes in the {} adds damage, but is "
                         "ignored for the largest amplitude and the warnings.",
                         shedding.wind->replay() != nullptr ? "recorded wind period" : "required life");
        }
        (shedding.isDesign() ? sheet.appendix : sheet.entries).emplace_back(methodTable(shedding));
    }
    sheet.publish("reached_modes", static_cast<double>(shedding.chosen.reached().size()));
    sheet.publish("max_amplitude_mm", std::max(shedding.chosen.largestAmplitude(),
                                               shedding.deciding().back()->largestAmplitude()));
    sheet.rowSets.push_back(modeValues(shedding));
}

} // namespace staylife
