#include "core/solvers/statics/metric_thread.h"

#include "core/base/number_parse.h"
#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>

namespace staylife {
namespace {

struct ThreadSeries {
    std::vector<double> diameters;
    std::vector<double> pitches; ///< The first is the coarse one, up to M68.
};

constexpr double largestCoarseDiameter = 68;

/// The first- and second-choice diameters of ISO 261.
const std::vector<ThreadSeries>& isoSeries() {
    static const std::vector<ThreadSeries> series{
        {{12}, {1.75, 1.5, 1.25, 1}},
        {{14, 16}, {2, 1.5, 1}},
        {{18, 20, 22}, {2.5, 2, 1.5, 1}},
        {{24, 27}, {3, 2, 1.5, 1}},
        {{30, 33}, {3.5, 3, 2, 1.5}},
        {{36, 39}, {4, 3, 2, 1.5}},
        {{42, 45}, {4.5, 4, 3, 2, 1.5}},
        {{48, 52}, {5, 4, 3, 2, 1.5}},
        {{56, 60}, {5.5, 4, 3, 2, 1.5}},
        {{64, 68, 72, 76, 80}, {6, 4, 3, 2, 1.5}},
        {{85, 90, 95, 100, 105, 110, 115, 120}, {6, 4, 3, 2}},
        {{125, 130, 140, 150}, {8, 6, 4, 3, 2}},
        {{160}, {8, 6, 4, 3}},
    };
    return series;
}

bool isAmong(double value, const std::vector<double>& values) {
    return std::ranges::find(values, value) != values.end();
}

} // namespace

std::optional<MetricThread> parseThread(std::string_view designation) {
    const std::string text = replaced(asciiLower(trimmed(designation)), "×", "x");
    if (!text.starts_with('m')) {
        return std::nullopt;
    }
    const auto parts = split(std::string_view(text).substr(1), 'x');
    const NumberStyle style{MarkReading::Decimal, MarkReading::Decimal};
    const std::optional<double> diameter = parseNumber(parts.front(), style).value;
    if (!diameter || parts.size() > 2) {
        return std::nullopt;
    }
    const auto series = std::ranges::find_if(
        isoSeries(), [size = *diameter](const ThreadSeries& one) { return isAmong(size, one.diameters); });
    const bool listed = series != isoSeries().end();
    if (parts.size() == 1) {
        if (!listed) {
            return std::nullopt;
        }
        return *diameter <= largestCoarseDiameter ? MetricThread{*diameter, series->pitches.front()}
                                                  : MetricThread{*diameter, 6, ThreadOrigin::PitchAssumed};
    }
    const std::optional<double> pitch = parseNumber(parts.back(), style).value;
    if (!pitch) {
        return std::nullopt;
    }
    const bool standard = listed && isAmong(*pitch, series->pitches);
    return MetricThread{*diameter, *pitch, standard ? ThreadOrigin::Listed : ThreadOrigin::Unlisted};
}

std::string formatThread(const MetricThread& thread) {
    return fmt::format("M{}x{}", thread.nominalDiameter, thread.pitch);
}

std::vector<std::string> threadDesignations() {
    std::vector<std::string> designations;
    for (const ThreadSeries& series : isoSeries()) {
        for (const double diameter : series.diameters) {
            for (const double pitch : series.pitches) {
                const bool coarse = diameter <= largestCoarseDiameter && pitch == series.pitches.front();
                designations.push_back(coarse ? fmt::format("M{}", diameter)
                                              : fmt::format("M{}x{}", diameter, pitch));
            }
        }
    }
    return designations;
}

} // namespace staylife
