#pragma once

#include "core/model/data_sources/time_history_source.h"
#include "core/model/interfaces/mean_stress_rule.h"
#include "core/model/loads/time_history/counting_steps.h"

namespace staylife {

/// Which readings of a record stretch the detail.
enum class TensileSide : std::uint8_t {
    Positive,
    Negative,
    Either ///< As under a moment, which stretches one side or the other.
};

/// How a reading becomes a value of the load's effect.
struct ReadingScale {
    double factor = 1;
    double zero = 0; ///< The reading in the static state.
    TensileSide side = TensileSide::Positive;
};

/// Of a record that one factor turns into the load's effect. It refers to the source.
[[nodiscard]] CycleMeans meansOfRecord(const TimeHistorySource& source, const Counting& counting,
                                       const ReadingScale& scale);

} // namespace staylife
