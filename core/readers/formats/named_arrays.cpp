#include "core/readers/formats/named_arrays.h"

#include "core/base/text.h"
#include "core/readers/delimited/column_units.h"
#include "core/readers/delimited/limits.h"
#include "core/readers/delimited/time_stamp.h"

#include <cmath>
#include <limits>

namespace staylife {
namespace {

using Notes = NamedArrays::Notes;

const Notes& notesAt(const NamedArrays& contents, const std::string& path) {
    static const Notes none;
    const auto found = contents.notes.find(path);
    return found == contents.notes.end() ? none : found->second;
}

/// The first of these names, which stand between blanks.
template <typename Value>
std::optional<Value> noteNamed(const std::map<std::string, Value>& notes, std::string_view names) {
    for (const std::string_view name : split(names, ' ')) {
        if (const auto found = notes.find(std::string(name)); found != notes.end()) {
            return found->second;
        }
    }
    return std::nullopt;
}

/// The lists of names are ours; `delta` and `xunit` are SIMA's. False if the notes say nothing of it.
bool takeStep(const Notes& notes, Channel& channel) {
    constexpr std::string_view rates = "fs fs_hz fsamp sample_rate samplerate sample_rate_hz sampling_rate "
                                       "samplingrate sampling_rate_hz sampling_frequency samplingfrequency "
                                       "sample_frequency samplefrequency";
    constexpr std::string_view steps = "dt dt_s delta_t deltat time_step timestep sample_interval "
                                       "sampling_interval sample_period sampling_period wf_increment";
    const std::string axisUnit = noteNamed(notes.texts, "xunit wf_xunit_string").value_or("");
    std::optional<double> step = noteNamed(notes.numbers, steps);
    step = step || (axisUnit.empty() && !notes.numbers.contains("start")) ? step
                                                                          : noteNamed(notes.numbers, "delta");
    const std::optional<double> rate = noteNamed(notes.numbers, rates);
    if (step && rate && !(std::abs(*step * *rate - 1) < 1e-3)) {
        channel.onInterval.add("rates_disagree",
                               "The file gives the sample rate {} and the time step {}. They disagree, so "
                               "neither is used.",
                               *rate, *step);
        return true;
    }
    channel.setStep(rate ? 1 / *rate : step, rate ? "" : axisUnit);
    if (channel.interval && (rate || axisUnit.empty())) {
        channel.onInterval.add("rate_unit_assumed", "The file's {} of {} is taken in {}.",
                               rate ? "sample rate" : "time step", rate ? *rate : step.value_or(0),
                               rate ? "Hz" : "seconds");
    }
    return step || rate || !channel.fault.empty();
}

/// From the array itself, or from the nearest group around it.
void findStep(const NamedArrays& contents, std::string path, Channel& channel) {
    while (!takeStep(notesAt(contents, path), channel) && !path.empty()) {
        path.resize(path.find('/') == std::string::npos ? 0 : path.rfind('/'));
    }
}

/// Stored values become measured ones as the CF conventions of netCDF say.
struct Packing {
    double factor = 1;
    double offset = 0;
    std::optional<double> fill{};
    std::optional<double> missing{};

    [[nodiscard]] ReadSamples appliedTo(ReadSamples read) const {
        return [*this, read = std::move(read)](std::uint64_t first, std::span<double> samples) {
            read(first, samples);
            for (double& sample : samples) {
                sample = sample == fill || sample == missing ? std::numeric_limits<double>::quiet_NaN()
                                                             : sample * factor + offset;
            }
        };
    }
};

/// A time such as "hours since 1900-01-01" becomes seconds since 1970.
void countFrom1970(Channel& channel, Packing& packing) {
    const std::size_t since = channel.unit.find(" since ");
    const KnownUnit* unit = unitNamed(channel.unit.substr(0, since), Quantity::Time);
    if (since == std::string::npos || unit == nullptr) {
        return;
    }
    const std::optional<Stamp> stamp = parseStamp(channel.unit.substr(since + 7));
    const std::optional<double> origin =
        stamp && stamp->hasDate() ? stamp->timestamp(DateOrder::YearFirst) : std::nullopt;
    if (!origin) {
        channel.fault = fmt::format("the date in its unit {} is not understood", inQuotes(channel.unit));
        return;
    }
    packing.factor *= unit->unit.size;
    packing.offset = packing.offset * unit->unit.size + *origin;
    channel.unit = "s";
}

/// No convention says whether such a number multiplies or divides, or has been applied already.
void noteUnappliedScale(const Notes& notes, Channel& channel) {
    for (const std::string_view name : split("scale scaling scalefactor gain sensitivity calibration "
                                             "calibration_factor conversion slope",
                                             ' ')) {
        if (const std::optional<double> value = noteNamed(notes.numbers, name); value && value != 1) {
            channel.findings.add("scale_not_applied",
                                 "The file's number {} = {} is not applied. Check that the values are "
                                 "already scaled.",
                                 inQuotes(name), *value);
        }
    }
}

/// A text `unit` beside several signals need not be meant for all of them.
void findUnit(const NamedArrays& contents, bool isOnlySignal, Channel& channel) {
    constexpr std::string_view names = "units unit yunit unit_string";
    const Notes& around = notesAt(contents, channel.group);
    const std::string lower = asciiLower(channel.name);
    std::optional<std::string> unit = noteNamed(notesAt(contents, channel.path()).texts, names);
    unit =
        unit ? unit : noteNamed(around.texts, fmt::format("{0}_unit {0}_units", replaced(lower, " ", "_")));
    if (unit) {
        channel.unit = *unit;
        return;
    }
    NameAndUnit parts =
        channel.name == "t_s" || lower == "time_s" ? NameAndUnit{"time", "s"} : splitHeading(channel.name);
    channel.name = std::move(parts.name);
    channel.unit = std::move(parts.unit);
    if (channel.unit.empty() && isOnlySignal && !channel.isTime()) {
        channel.unit = noteNamed(around.texts, names).value_or("");
    }
}

/// As a time does; a counter, which rises by 1, does not.
bool startsLikeTime(const NamedArrays::Array& array) {
    std::vector<double> values(std::min<std::uint64_t>(array.length, 200));
    array.columns.front()(0, values);
    const double step = (values.back() - values.front()) / static_cast<double>(values.size() - 1);
    return values.size() > 3 && step > 0 && step != 1 &&
           std::ranges::adjacent_find(values, [step](double one, double next) {
               return !(std::abs(next - one - step) <= 0.01 * step);
           }) == values.end();
}

void addColumns(const NamedArrays::Array& array, Channel whole, const Packing& packing,
                Recording& recording) {
    const std::size_t width = array.columns.size();
    if (width > 1) {
        whole.findings.add("matrix_direction_assumed", "The matrix {} is taken as {} samples of {} channels.",
                           inQuotes(array.name), array.length, width);
    }
    for (std::size_t column = 0; column < width; ++column) {
        Channel& channel = recording.add(whole);
        channel.name += width > 1 ? fmt::format(" {}", column + 1) : "";
        channel.read = packing.appliedTo(array.columns[column]);
        if (width > 1 && column == 0 && startsLikeTime(array)) {
            channel.name = "time";
            channel.unit.clear();
            channel.findings.add("time_column_assumed",
                                 "The first column of {} rises evenly, and is taken as the time.",
                                 inQuotes(array.name));
        }
    }
}

} // namespace

void NamedArrays::add(Array array) {
    channels += array.columns.size();
    refuseManyChannels(channels);
    arrays.push_back(std::move(array));
}

ArrayShape::ArrayShape(std::span<const std::uint64_t> dimensions) {
    if (dimensions.empty()) {
        return;
    }
    timeAxis = static_cast<std::size_t>(std::ranges::max_element(dimensions) - dimensions.begin());
    length = std::ranges::min(dimensions) == 0 ? 0 : dimensions[timeAxis];
    for (std::size_t axis = 0; axis < dimensions.size(); ++axis) {
        if (axis != timeAxis && dimensions[axis] > 1) {
            fault = width > 1 ? "it has more than two dimensions" : fault;
            width = dimensions[axis];
        }
    }
    if (width >= tableLimits::mostColumns) {
        fault = fmt::format("it has more than the limit of {} channels", tableLimits::mostColumns - 1);
    } else if (length > tableLimits::mostUnpackedBytes) {
        fault = "it is longer than any file that is read";
    }
}

Recording recordingOf(const NamedArrays& contents) {
    std::map<std::string, std::size_t> signalsInGroup;
    for (const NamedArrays::Array& array : contents.arrays) {
        signalsInGroup[array.group] += Channel{.name = array.name}.isTime() ? 0U : 1U;
    }
    Recording recording;
    for (const NamedArrays::Array& array : contents.arrays) {
        Channel whole{.group = array.group, .name = array.name, .length = array.length, .fault = array.fault};
        const std::string path = whole.path();
        const Notes& own = notesAt(contents, path);
        Packing packing{noteNamed(own.numbers, "scale_factor").value_or(1),
                        noteNamed(own.numbers, "add_offset").value_or(0),
                        noteNamed(own.numbers, "_fillvalue"), noteNamed(own.numbers, "missing_value")};
        if (whole.fault.empty()) {
            findUnit(contents, signalsInGroup[array.group] == 1, whole);
            countFrom1970(whole, packing);
        }
        if (whole.fault.empty() && !whole.isTime()) {
            findStep(contents, path, whole);
            noteUnappliedScale(own, whole);
            noteUnappliedScale(notesAt(contents, array.group), whole);
        }
        if (whole.fault.empty() && whole.length > 0) {
            addColumns(array, std::move(whole), packing, recording);
        } else {
            recording.add(std::move(whole));
        }
    }
    return recording;
}

} // namespace staylife
