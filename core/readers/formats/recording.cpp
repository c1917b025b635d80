#include "core/readers/formats/recording.h"

#include "core/base/text.h"
#include "core/readers/delimited/column_units.h"
#include "core/readers/delimited/layout.h"

namespace staylife {

bool Channel::isTime() const {
    // A capital T is a temperature or a tension.
    const bool isNamed =
        name == "t" || std::ranges::count(split("time,times,timestamp,timestamps,time stamp,time_stamp,"
                                                "time_vector,zeit,tijd,temps,tout",
                                                ','),
                                          asciiLower(name)) > 0;
    return unitNamed(unit, Quantity::Time) != nullptr
               ? isNamed || DataColumn{.heading = name}.mentions("t time zeit date")
               : isNamed && unit.empty();
}

void Channel::setStep(std::optional<double> step, std::string_view axisUnit) {
    const KnownUnit* known = unitNamed(axisUnit.empty() ? "s" : axisUnit, Quantity::Time);
    if (known == nullptr) {
        fault = fmt::format("it is no time history, but runs over {}", inQuotes(axisUnit));
    } else if (step && !(*step > 1e-12 && *step < 1e12)) {
        fault = fmt::format("its time step is given as {}", *step);
    } else if (step) {
        interval = known->unit.toCore(*step);
    }
}

void refuseManyChannels(std::size_t count) {
    if (count > recordLimits::mostChannels) {
        throw ImportFault("it holds more than the limit of {} channels", recordLimits::mostChannels);
    }
}

Channel& Recording::add(Channel channel) {
    refuseManyChannels(channels.size() + 1);
    return channels.emplace_back(std::move(channel));
}

std::vector<ReadSamples> columnReaders(std::size_t width, ReadRows readRows) {
    struct Rows {
        ReadRows read;
        std::uint64_t first = 0;
        std::vector<double> cells{};
    };
    const auto rows = std::make_shared<Rows>(Rows{std::move(readRows)});
    std::vector<ReadSamples> readers;
    readers.reserve(width);
    for (std::size_t column = 0; column < width; ++column) {
        readers.emplace_back([rows, width, column](std::uint64_t first, std::span<double> samples) {
            if (first != rows->first || samples.size() * width != rows->cells.size()) {
                rows->first = first;
                rows->cells.resize(samples.size() * width);
                rows->read(first, rows->cells);
            }
            for (std::size_t row = 0; row < samples.size(); ++row) {
                samples[row] = rows->cells[row * width + column];
            }
        });
    }
    return readers;
}

std::string labelOf(std::string_view bytes) {
    std::string text = replaced(asUtf8(bytes.substr(0, bytes.find('\0'))), "\u00A0", " ");
    std::ranges::replace_if(text, isControlCharacter, ' ');
    return std::string(trimmed(text));
}

} // namespace staylife
