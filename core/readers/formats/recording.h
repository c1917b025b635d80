#pragma once

#include "core/readers/delimited/import_fault.h"
#include "core/readers/formats/record_file.h"

#include <functional>
#include <optional>

namespace staylife {

/// Fills the span with the samples from this one on; NaN is a gap. Each call starts where the last one ended,
/// or at the first sample. Throws ImportFault.
using ReadSamples = std::function<void(std::uint64_t first, std::span<double> samples)>;

struct Channel {
    std::string group{}; ///< A path with slashes; empty at the top of the file.
    std::string name{};
    std::string unit{};
    std::uint64_t length = 0;
    std::optional<double> interval{}; ///< In seconds.
    ReadSamples read{};
    std::string fault{};   ///< Why it is not read, as a clause: "it holds complex numbers".
    Findings findings{};   ///< They count only if the channel is in the part that is read.
    Findings onInterval{}; ///< These count only if the interval is used, too.

    [[nodiscard]] std::string path() const { return group.empty() ? name : group + "/" + name; }
    /// Whether its name says that it holds the times of other channels.
    [[nodiscard]] bool isTime() const;
    /// Takes the distance between two samples, in the unit of the axis; none stands for seconds. An axis
    /// that is no time, or a step that is not positive, is the channel's fault.
    void setStep(std::optional<double> step, std::string_view axisUnit);
};

/// What a file in a format for measurements holds. The channels keep the file open.
struct Recording {
    std::vector<Channel> channels{};
    Findings findings{};

    /// Refuses more than the limit.
    Channel& add(Channel channel);
};

/// Fills the span with whole rows, one after the other, from this one on.
using ReadRows = std::function<void(std::uint64_t firstRow, std::span<double> cells)>;

/// A reader for each column. They share the rows that were read last, so that all of them cost one pass.
[[nodiscard]] std::vector<ReadSamples> columnReaders(std::size_t width, ReadRows readRows);

/// As one line of UTF-8, without the blanks and zero bytes that pad it.
[[nodiscard]] std::string labelOf(std::string_view bytes);

namespace recordLimits {
/// Of a whole file. Groups and single numbers count too.
inline constexpr std::size_t mostChannels = 100000;
inline constexpr int deepestNesting = 32;
} // namespace recordLimits

/// Throws ImportFault beyond that limit.
void refuseManyChannels(std::size_t count);

} // namespace staylife
