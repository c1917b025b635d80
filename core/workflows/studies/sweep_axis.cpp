#include "core/workflows/studies/sweep_axis.h"

#include "core/base/text.h"
#include "core/base/unit_systems.h"
#include "core/fields/path.h"
#include "core/solvers/statics/metric_thread.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace staylife {
namespace {

struct AxisEnds {
    double from = 0;
    double to = 0;
    std::optional<MetricThread> pattern{}; ///< Whose pitch is wanted; otherwise the present thread's.
};

std::optional<MetricThread> presentThread(const StudyInput& input, const Project& project) {
    return parseThread(fieldAt(project, input.paths.front()).as<TextField>()());
}

bool isFine(const std::optional<MetricThread>& thread) {
    const auto coarse = thread ? parseThread(fmt::format("M{}", thread->nominalDiameter)) : std::nullopt;
    return thread && coarse && coarse->pitch != thread->pitch;
}

/// One for each diameter: with the present pitch if that is a fine one which the diameter has, else coarse.
std::vector<SweepValue> threadsBetween(const AxisEnds& ends, const std::optional<MetricThread>& present) {
    const double finePitch = present && isFine(present) ? present->pitch : 0;
    std::vector<SweepValue> values;
    for (const std::string& designation : threadDesignations()) {
        const MetricThread thread = parseThread(designation).value_or(MetricThread{});
        if (thread.nominalDiameter < ends.from || thread.nominalDiameter > ends.to) {
            continue;
        }
        if (values.empty() || values.back().number != thread.nominalDiameter) {
            values.push_back({thread.nominalDiameter, designation});
        } else if (thread.pitch == finePitch) {
            values.back().text = designation;
        }
    }
    return values;
}

std::vector<SweepValue> numbersBetween(const AxisEnds& ends, const SweepAxis& axis) {
    std::vector<SweepValue> values;
    for (std::size_t step = 0; step < axis.steps; ++step) {
        const double along = static_cast<double>(step) / static_cast<double>(axis.steps - 1);
        double value = axis.isLogarithmic ? roundedTo(ends.from * std::pow(ends.to / ends.from, along), 6)
                                          : roundedTo(std::lerp(ends.from, ends.to, along), inputDigits);
        value = step == 0 || step + 1 == axis.steps ? std::lerp(ends.from, ends.to, along) : value;
        value = axis.input.number.whole ? std::round(value) : value;
        if (values.empty() || value > values.back().number) {
            values.push_back({value, formatExact(value)});
        }
    }
    return values;
}

void fillValues(SweepAxis& axis, const AxisEnds& ends, const Project& project) {
    const std::string name = inQuotes(axis.input.label);
    if (!(ends.from < ends.to)) {
        throw StudyFault("the sweep of {} must start below its end", name);
    }
    if (axis.isLogarithmic && ends.from <= 0) {
        throw StudyFault("the sweep of {} must start above 0 for logarithmic spacing", name);
    }
    axis.values = axis.input.isThread
                      ? threadsBetween(ends, ends.pattern ? ends.pattern : presentThread(axis.input, project))
                      : numbersBetween(ends, axis);
    if (axis.values.size() < 2) {
        throw StudyFault("the sweep of {} has fewer than two values", name);
    }
}

AxisEnds within(const AxisEnds& ends, const SweepAxis& axis) {
    const Range& range = axis.input.number.range;
    return axis.input.isThread ? ends
                               : AxisEnds{std::max(ends.from, range.least), std::min(ends.to, range.most)};
}

AxisEnds usualEnds(const SweepAxis& axis) {
    constexpr double widestWhole = 360;
    const Range& range = axis.input.number.range;
    if (const double present = axis.present.value_or(0); present > 0) {
        return within({present / 2, 2 * present}, axis);
    }
    if (!axis.input.isThread && !range.excludesLeast && range.most - range.least <= widestWhole) {
        return {range.least, range.most};
    }
    throw StudyFault("the sweep of {} needs a start and an end", inQuotes(axis.input.label));
}

double readEnd(const StudyInput& input, std::string_view text, NumberStyle style) {
    const std::string subject =
        fmt::format("in the sweep of {}, {}", inQuotes(input.label), inQuotes(trimmed(text)));
    if (input.isThread) {
        const std::optional<MetricThread> thread = parseThread(text);
        if (!thread) {
            throw StudyFault(subject + " must be a thread such as M36");
        }
        return thread->nominalDiameter;
    }
    const UnitSystem system =
        input.wasNamedByKey ? UnitSystem::Metric : style.units.value_or(UnitSystem::Metric);
    style.units = system;
    const ParsedNumber parsed = parseQuantity(text, input.number.unit, style);
    if (!parsed.value) {
        throw StudyFault(subject + " " + parsed.fault);
    }
    if (!input.number.range.contains(*parsed.value)) {
        throw StudyFault(subject + " must be " + input.number.range.describe(input.number.unit, system));
    }
    return *parsed.value;
}

void readSteps(std::span<const std::string_view> parts, SweepAxis& axis) {
    for (const std::string_view part : parts) {
        const double steps = parseNumber(part).value.value_or(0);
        if (asciiLower(trimmed(part)) == "log") {
            axis.isLogarithmic = true;
        } else if (steps >= 2 && steps <= SweepAxis::mostSteps && steps == std::floor(steps)) {
            axis.steps = static_cast<std::size_t>(steps);
        } else {
            throw StudyFault("the steps of {}, {}, must be a whole number from 2 to {}",
                             inQuotes(axis.input.label), inQuotes(part), SweepAxis::mostSteps);
        }
    }
}

} // namespace

Markup SweepAxis::inWords(const SweepValue& value, UnitSystem system) const {
    return input.isThread ? value.text
                          : formatQuantity(unit().toCore(value.number), shownUnit(unit(), system), 6);
}

std::string SweepAxis::spelling() const {
    const std::string symbol(input.isThread || unit().symbol.empty() ? "" : " " + std::string(unit().symbol));
    return fmt::format("{}={}{}:{}{}:{}{}", input.key, values.front().text, symbol, values.back().text,
                       symbol, steps, isLogarithmic ? ":log" : "");
}

SweepAxis readSweepAxis(const Project& project, std::string_view spelling, NumberStyle style) {
    const InputNames names(project);
    const std::size_t sign = names.knows(spelling) ? std::string_view::npos : spelling.rfind('=');
    SweepAxis axis{.input = names.find(spelling.substr(0, sign))};
    const Field& field = fieldAt(project, axis.input.paths.front());
    if (!axis.input.canBeSwept() || !takesPart(field)) {
        throw StudyFault("{} {}", inQuotes(axis.input.placesIn(project)),
                         axis.input.canBeSwept() ? "has no effect on this project"
                                                 : "is not a number, so it cannot be swept");
    }
    if (!axis.input.isThread) {
        axis.present = field.as<NumberField>().typed();
    } else if (const auto thread = presentThread(axis.input, project)) {
        axis.present = thread->nominalDiameter;
    }
    if (sign == std::string_view::npos) {
        fillValues(axis, usualEnds(axis), project);
        return axis;
    }
    const std::vector<std::string_view> parts = split(spelling.substr(sign + 1), ':');
    if (parts.size() < 2 || parts.size() > 4) {
        throw StudyFault(inQuotes(spelling) +
                         " must read INPUT=FROM:TO, optionally followed by :STEPS and :log");
    }
    readSteps(std::span(parts).subspan(2), axis);
    AxisEnds ends{readEnd(axis.input, parts[0], style), readEnd(axis.input, parts[1], style)};
    for (const std::string_view end : {parts[1], parts[0]}) {
        ends.pattern = axis.input.isThread && isFine(parseThread(end)) ? parseThread(end) : ends.pattern;
    }
    fillValues(axis, ends, project);
    return axis;
}

SweepAxis widened(const SweepAxis& axis, const Project& project) {
    constexpr double reach = 100;
    const double from = axis.values.front().number;
    const double to = axis.values.back().number;
    const double span = reach * (to - from);
    SweepAxis wide = axis;
    wide.steps = 41;
    wide.isLogarithmic = from > 0 && !axis.input.isThread;
    AxisEnds ends =
        within(from > 0 ? AxisEnds{from / reach, to * reach} : AxisEnds{from - span, to + span}, axis);
    for (const SweepValue& value : axis.values) {
        ends.pattern =
            axis.input.isThread && isFine(parseThread(value.text)) ? parseThread(value.text) : ends.pattern;
    }
    fillValues(wide, ends, project);
    return wide;
}

} // namespace staylife
