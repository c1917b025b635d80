#pragma once

#include "core/model/loads/time_history/modal_split.h"

namespace staylife {

/// A count as a project keeps it.
struct CachedCount {
    std::string splitFingerprint{};
    /// The count's root mean square over that which the stored density gave for the same member.
    double densityCorrection = 1;
    ModalCount count{};
};

/// In single precision, with the ranges rounded up to classes of 0.2 %.
[[nodiscard]] std::string packCount(const CachedCount& cached);
/// Nothing unless the text is whole.
[[nodiscard]] std::optional<CachedCount> unpackCount(std::string_view text);

} // namespace staylife
