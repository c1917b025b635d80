#include "core/base/text.h"
#include "core/readers/delimited/cell_values.h"
#include "core/readers/delimited/rows.h"
#include "core/readers/formats/fortran_text.h"
#include "core/readers/formats/record_formats.h"

#include <cmath>

// The strong-motion records of PEER: two titles, the quantity with its unit, the count with the time step,
// and then the values, several to a line.

namespace staylife {
namespace {

constexpr std::size_t mostPeerHeaderLines = 12;

struct PeerCount {
    std::string points;
    std::string step;
    std::string unit{};
};

/// `NPTS=  4096, DT= .0100 SEC`, or the older `4096  0.0100  NPTS, DT`.
std::optional<PeerCount> peerCountIn(std::string_view line) {
    const std::string text =
        replaced(replaced(replaced(asciiLower(labelOf(line.substr(0, 200))), "=", " "), ", ", " "), ",dt",
                 " dt") +
        " ";
    const std::vector<std::string_view> words = wordsOf(text);
    const auto word = [&](std::size_t index) {
        const std::string_view one = index < words.size() ? words[index] : "";
        return std::string(one.substr(0, one.find_last_not_of(',') + 1));
    };
    if (word(0) == "npts" && word(2) == "dt") {
        return PeerCount{word(1), word(3), word(4)};
    }
    return word(2) == "npts" && word(3) == "dt" ? std::optional(PeerCount{word(0), word(1)}) : std::nullopt;
}

bool namesPeerUnit(std::string_view line) {
    return asciiLower(labelOf(line)).find("units of ") != std::string::npos;
}

/// Under the same header, two numbers to a line are a time and a value, and are left to the table's reader.
bool isPeerFile(std::string_view start) {
    const std::vector<std::string_view> lines = leadingLines(start, mostPeerHeaderLines + 1);
    const auto count = std::ranges::find_if(lines, [](auto line) { return peerCountIn(line).has_value(); });
    if (lines.end() - count < 2) {
        return false;
    }
    const std::string values = replaced(replaced(count[1], ";", " "), ",", " ");
    const std::vector<std::string_view> words = wordsOf(values);
    const bool startsAsNumber = !words.empty() && words.front().find_first_of("+-.0123456789") == 0;
    return startsAsNumber && words.size() != 2 &&
           (words.size() > 3 || std::any_of(lines.begin(), count, namesPeerUnit));
}

/// From `ACCELERATION TIME SERIES IN UNITS OF G. FILTER POINTS: ...`.
void namePeerChannel(std::string_view line, Channel& channel) {
    const std::string text = asciiLower(labelOf(line)) + " ";
    const std::size_t unit = text.find("units of ") + std::string_view("units of ").size();
    if (unit < text.size()) {
        channel.unit = text.substr(unit, text.find_first_of(" .,;", unit) - unit);
    }
    for (const std::string_view name : {"Acceleration", "Velocity", "Displacement"}) {
        channel.name = text.starts_with(asciiLower(name)) ? name : channel.name;
    }
}

/// A file that ends without a line ending may end inside a number, which then has another form.
void refuseCutNumber(RecordFile& file) {
    const std::string tail =
        replaced(replaced(file.upTo(file.size() - std::min<std::uint64_t>(file.size(), 80), 80), "\n", " "),
                 "\r", " ");
    const std::vector<std::string_view> words = wordsOf(tail);
    const auto fractionOf = [](std::string_view word) {
        return word.size() - std::min(word.size(), word.rfind('.'));
    };
    if (words.size() > 1 && !isBlank(tail.back()) &&
        fractionOf(words.back()) < fractionOf(words[words.size() - 2])) {
        throw ImportFault("the file seems to be cut short inside its last number, {}",
                          inQuotes(asUtf8(words.back())));
    }
}

Recording readPeerFile(const SharedFile& file) {
    LineCursor cursor{file};
    Channel channel{.name = "Motion"};
    std::optional<PeerCount> count;
    while (!count) {
        const std::optional<std::string_view> line = cursor.next();
        if (!line) {
            throw ImportFault("no line gives NPTS and DT");
        }
        if (namesPeerUnit(*line)) {
            namePeerChannel(*line, channel);
        }
        count = peerCountIn(*line);
    }
    const std::size_t countLine = cursor.line;
    const double points = plainNumber(count->points, '.').value_or(0);
    const std::optional<double> step = plainNumber(count->step, '.');
    if (points < 1 || points > 1e12 || points != std::floor(points) || !step) {
        throw ImportFault("line {}: NPTS must be a count and DT a number, but they are {} and {}", countLine,
                          inQuotes(asUtf8(count->points)), inQuotes(asUtf8(count->step)));
    }
    channel.length = static_cast<std::uint64_t>(points);
    channel.setStep(step, count->unit.starts_with("ms") ? "ms" : "s");
    channel.read = wrappedSeries(cursor);
    WrappedCount found;
    while (const std::optional<std::string_view> line = cursor.next()) {
        found.add(*line, cursor.line);
    }
    found.confirm(channel.length, countLine, channel.findings);
    refuseCutNumber(*file);
    return {{std::move(channel)}};
}

} // namespace

const RecordFormat peerFormat{"PEER strong-motion record", &isPeerFile, &readPeerFile};

} // namespace staylife
