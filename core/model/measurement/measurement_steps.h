#pragma once

#include "core/model/measurement/site_measurement.h"

namespace staylife {

struct MeasurementView {
    const MeasuredMember* measured = nullptr;
    const MemberProperties* member = nullptr;
    bool isStiffnessKnown = false;
    std::span<const std::optional<int>> given{};
    std::string path{}; ///< To which warnings lead.
};

/// Whether the interval spans no more than a factor of ten [ours]. Otherwise only its high end means much.
[[nodiscard]] bool isResolved(const Estimate& decrement);

/// The steps, the table of the peaks, the values and the warnings.
void recordMeasurement(const MeasurementView& view, CalcSheet& sheet);

/// "2500 kN (2480 kN to 2540 kN)".
[[nodiscard]] Markup intervalInWords(const Estimate& estimate, const Unit& unit, int digits);
/// Phrases for a measurement with a tension. The damping is that of the mode in which it may be lowest.
[[nodiscard]] Markup stiffnessInWords(const MeasuredMember& measured);
[[nodiscard]] Markup dampingInWords(const MeasuredMember& measured);

/// Whole sentences, for a measurement with a tension and for one without.
[[nodiscard]] Markup resultInWords(const MeasuredMember& measured, bool isStiffnessKnown);
[[nodiscard]] Markup refusalInWords(const MeasuredMember& measured);

/// The warnings on a member whose inputs the measurement contradicts.
void warnOfOtherInputs(const MeasuredMember& measured, const MemberProperties& member,
                       const std::string& path, CalcSheet& sheet);

} // namespace staylife
