#pragma once

#include "core/readers/formats/binary_numbers.h"
#include "core/readers/formats/recording.h"

#include <map>
#include <variant>

namespace staylife {

/// The properties that bear on a channel's values.
struct TdmsProperties {
    std::map<std::string, std::variant<double, std::string>, std::less<>> values{};

    [[nodiscard]] std::optional<double> number(std::string_view name) const;
    /// Empty if there is none.
    [[nodiscard]] std::string text(std::string_view name) const;
};

/// Chunks of equally many samples of one channel, at even distances in the file.
struct TdmsRun {
    std::uint64_t firstSample = 0;
    std::uint64_t offset = 0;
    std::uint64_t samplesInChunk = 0;
    std::uint64_t chunks = 0;
    std::uint64_t chunkDistance = 0;
    SampleSpacing spacing{};
};

/// The file, a group or a channel.
struct TdmsObject {
    std::vector<std::string> names{}; ///< None, the group's, or the group's and the channel's.
    TdmsProperties properties{};
    std::vector<TdmsRun> runs{};
    std::uint64_t length = 0;
    bool holdsStamps = false; ///< They are read as seconds since 1970.
    /// Of DAQmx's raw data: the number of the scale whose output the stored values are.
    std::optional<std::uint32_t> rawScale{};
    std::string fault{};
};

inline constexpr std::size_t mostTdmsRuns = 5000000;

/// Goes through all segments, and notes where each channel's samples are. Throws ImportFault.
[[nodiscard]] std::vector<TdmsObject> indexTdmsFile(RecordFile& file, Findings& findings);

} // namespace staylife
