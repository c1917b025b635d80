#pragma once

#include "core/model/interfaces/member.h"

#include <span>

namespace staylife {

/// The first `count` modes as a table and as values, and the first shapes as a chart.
void recordModes(const MemberProperties& member, std::size_t count, CalcSheet& sheet);

/// Amplitude and stress are NaN where they are not given.
struct ReferenceMode {
    std::size_t number;
    double frequency;
    double amplitude;
    double stress;
};

[[nodiscard]] Table comparisonTable(const MemberProperties& member,
                                    std::span<const ReferenceMode> references);

} // namespace staylife
