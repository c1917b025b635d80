#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace staylife {

enum class ThreadOrigin : std::uint8_t {
    Listed,       ///< In our list of ISO 261 sizes.
    PitchAssumed, ///< Named without a pitch, although ISO 261 has no coarse pitch above M68.
    Unlisted,
};

struct MetricThread {
    double nominalDiameter = 0;
    double pitch = 0;
    ThreadOrigin origin = ThreadOrigin::Listed;

    /// From 3 to 1000 mm, with a pitch of at most a quarter of that.
    [[nodiscard]] bool isPossible() const {
        return nominalDiameter >= 3 && nominalDiameter <= 1000 && pitch > 0 && pitch <= nominalDiameter / 4;
    }
};

/// The stress area's diameter is d − 0.938194·P: the mean of the pitch and minor diameters (ISO 898-1).
inline constexpr double stressDiameterPerPitch = 0.938194;

/// Reads `M36`, `M72x4`, `m72 × 4` or `M20x1,5`.
[[nodiscard]] std::optional<MetricThread> parseThread(std::string_view designation);

[[nodiscard]] std::string formatThread(const MetricThread& thread);

/// Coarse and fine threads from M12 to M160, by diameter and then from the coarsest pitch.
[[nodiscard]] std::vector<std::string> threadDesignations();

} // namespace staylife
