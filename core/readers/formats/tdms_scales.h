#pragma once

#include "core/readers/formats/tdms_segments.h"

namespace staylife {

using TdmsScale = std::function<double(double)>;

/// Whether these properties say how stored values become measured ones, or that they already are.
[[nodiscard]] bool describesScaling(const TdmsProperties& properties);

/// The scales that lead from a stored value to the measured one, in their order. `rawScale` is that of
/// TdmsObject. Throws an ImportFault with a clause such as "its scale is of the type ...".
[[nodiscard]] std::vector<TdmsScale> tdmsScalesOf(const TdmsProperties& properties,
                                                  std::optional<std::uint32_t> rawScale);

} // namespace staylife
