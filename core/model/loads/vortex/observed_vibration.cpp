#include "core/model/loads/vortex/observed_vibration.h"

#include "core/base/number_format.h"
#include "core/solvers/statistics/roots.h"

namespace staylife {

const ItemType ObservedVibration::itemType{"", "To an observed vibration",
                                           "Finds the damping that explains an observed amplitude.",
                                           &construct<ObservedVibration>};

void ObservedVibration::validateOn(const MemberProperties& member, Problems& problems) const {
    if (m_mode.count() > member.modes->limit()) {
        refuseAsBeyondLastMode(m_mode, *member.modes, problems);
    }
}

void ObservedVibration::compareSpeeds(const VortexSetting& setting, const Oscillator& oscillator,
                                      CalcSheet& sheet) const {
    const double critical = oscillator.criticalSpeed();
    if (std::abs(m_speed.optional().value_or(critical) / critical - 1) >
        setting.bandwidthOf(setting.deciding.front()) / 2) {
        sheet.warnOnVerdict(
            "observed_speed_off_lock_in", m_speed.path(), "the observed vibration may not be vortex-induced",
            "Mode {} locks in at about {}, and this speed lies outside its band. If the vibration had "
            "another cause, the damping found is wrong. Check the mode and the speed.",
            oscillator.number, formatQuantity(critical, units::mPerS, 3));
    }
}

OwnDamping ObservedVibration::explain(const VortexSetting& setting, const Damping& dampers,
                                      const MemberProperties& member, CalcSheet& sheet) const {
    constexpr double least = 1e-6;
    constexpr double most = 1.5;
    Oscillator oscillator = setting.undamped;
    oscillator.number = m_mode.count();
    oscillator.mode = &(*setting.modes)[oscillator.number - 1];
    if (setting.site) {
        oscillator.flow.turbulenceIntensity =
            medianOf(setting.site->at(m_speed.optional().value_or(oscillator.criticalSpeed())));
    }
    const auto amplitudeWith = [&](double decrement) {
        oscillator.logDecrement = decrement;
        double largest = 0;
        for (const VortexMethod method : setting.deciding) {
            largest = std::max(largest, amplitudeRatio(method, oscillator) * oscillator.diameter);
        }
        return largest;
    };
    const double ofDampers =
        m_hadDampers() ? 2 * pi * dampers.mode(oscillator.number - 1).addedDampingRatio : 0;
    const double largest = amplitudeWith(least + ofDampers);
    const double smallest = amplitudeWith(most + ofDampers);
    if (m_amplitude() >= largest || m_amplitude() <= smallest) {
        throw InputFault(m_amplitude.problem(
            fmt::format("cannot come from vortex shedding in this mode: whatever the member's own damping, "
                        "the load's method gives from {} to {}{}",
                        plainQuantity(smallest, units::mm, 3), plainQuantity(largest, units::mm, 3),
                        ofDampers > 0 ? ", with the dampers" : "")));
    }
    const auto excess = [&](double logarithm) {
        return amplitudeWith(std::exp(logarithm) + ofDampers) - m_amplitude();
    };
    const double own = roundedTo(std::exp(rootBetween(excess, std::log(least), std::log(most), 30)), 4);
    compareSpeeds(setting, oscillator, sheet);
    sheet.summarise({"Turbulence intensity during the observation", "I_{obs}", units::none,
                     setting.site ? asAssumed : Citation{}},
                    setting.site ? "the site's median" : "", oscillator.flow.turbulenceIntensity);
    sheet.given(
        {"Decrement without dampers, fitted to the observed amplitude", "δ_{s}", units::none, asDefined},
        own);
    sheet.publish("calibrated_log_decrement", own);
    sheet.basis.emplace_back("A calibrated decrement is the one with which the load's method gives the "
                             "observed amplitude. It takes up the method's own error, and is used in every "
                             "mode. That amplitude is an input, not a prediction.");
    sheet.proposal = {
        "Use for the member",
        fmt::format("A logarithmic decrement of {} explains {} in mode {}, and this load uses it.",
                    formatNumber(own, 4), formatQuantity(m_amplitude(), units::mm), oscillator.number)};
    if (const std::optional<OwnDamping>& ofMember = member.damping.own();
        !ofMember || ofMember->decrement != own || ofMember->path == m_amplitude.path()) {
        sheet.proposal->inputs = member.inputsForDecrement(own);
        sheet.proposal->finding +=
            " Stability and the other loads take the lower of this and the member's own.";
    }
    return {.decrement = own, .path = m_amplitude.path()};
}

} // namespace staylife
