#pragma once

#include "core/readers/formats/recording.h"

namespace staylife {

/// Channels of one group with the same length and rate, which can therefore stand in one table.
struct ChannelPart {
    std::string name{};
    std::optional<Channel> time{};   ///< If the file stores the time of each sample.
    std::vector<Channel> channels{}; ///< Without the time.
    Findings findings{};             ///< On the file and on these channels.
};

/// In the file's order; at least one. Throws ImportFault if there is no signal to read, or if the wanted
/// channel is one that cannot be read.
[[nodiscard]] std::vector<ChannelPart> channelPartsOf(const Recording& recording,
                                                      std::string_view wantedChannel);

/// The name of the only part that holds a channel of this name; otherwise empty.
[[nodiscard]] std::string partHolding(std::span<const ChannelPart> parts, std::string_view channel);

} // namespace staylife
