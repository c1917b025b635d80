#pragma once

#include "core/readers/delimited/layout.h"
#include "core/readers/formats/channel_parts.h"

namespace staylife {

/// A part as text with tabs and without a header, so that line n holds sample n. The time, if it is known,
/// is the first column. The numbers are written with all their digits.
struct ChannelTable {
    Layout layout;
    std::unique_ptr<ByteStream> text;
};

/// Throws ImportFault, as does reading the text.
[[nodiscard]] ChannelTable channelTableOf(ChannelPart part);

} // namespace staylife
