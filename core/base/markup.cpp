#include "core/base/markup.h"

#include "core/base/text.h"

#include <array>
#include <functional>
#include <optional>

namespace staylife {
namespace {

std::optional<std::string> unicodePower(std::string_view text) {
    constexpr std::array<std::string_view, 10> digits{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    constexpr std::string_view minus = "−";
    std::string raised;
    if (text.starts_with(minus)) {
        raised = "⁻";
        text.remove_prefix(minus.size());
    }
    for (const char character : text) {
        if (character != '.' && (character < '0' || character > '9')) {
            return std::nullopt;
        }
        raised += character == '.' ? "·" : digits.at(static_cast<std::size_t>(character - '0'));
    }
    return raised;
}

std::vector<MarkupRun> runsOf(std::string_view markup) {
    std::vector<MarkupRun> runs(1);
    int depth = 0;
    for (std::size_t at = 0; at < markup.size(); ++at) {
        const char character = markup[at];
        const bool opens = (character == '_' || character == '^') && markup.substr(at + 1).starts_with('{');
        if (opens) {
            // Type is raised or lowered only once, so an inner script stays on its parent's line.
            if (depth++ == 0) {
                runs.push_back({{}, character == '_' ? Script::Sub : Script::Super});
            } else if (character == '^') {
                runs.back().text += character;
            }
            ++at;
        } else if (character == '}' && depth > 0) {
            if (--depth == 0) {
                runs.emplace_back();
            }
        } else {
            runs.back().text += character;
        }
    }
    std::erase_if(runs, [](const MarkupRun& run) { return run.text.empty(); });
    return runs;
}

/// A quantity is its metric text and its customary one between these control characters.
constexpr char quantityStart = '\x1D';
constexpr char quantityMiddle = '\x1E';
constexpr char quantityEnd = '\x1F';

std::string resolved(std::string_view text,
                     const std::function<std::string(std::string_view, std::string_view)>& figures) {
    std::string whole;
    for (std::size_t start = text.find(quantityStart); start != std::string_view::npos;
         start = text.find(quantityStart)) {
        const std::size_t middle = text.find(quantityMiddle, start);
        const std::size_t end = text.find(quantityEnd, middle);
        if (end == std::string_view::npos) {
            break;
        }
        whole.append(text.substr(0, start))
            .append(figures(text.substr(start + 1, middle - start - 1),
                            text.substr(middle + 1, end - middle - 1)));
        text.remove_prefix(end + 1);
    }
    return whole.append(text);
}

} // namespace

Markup markedQuantity(std::string_view metric, std::string_view customary) {
    return Markup(1, quantityStart)
        .append(metric)
        .append(1, quantityMiddle)
        .append(customary)
        .append(1, quantityEnd);
}

std::string withMetric(std::string_view text) {
    return resolved(
        text, [](std::string_view metric, std::string_view /*customary*/) { return std::string(metric); });
}

std::string withCustomary(std::string_view text, MetricFigures figures) {
    return resolved(text, [figures](std::string_view metric, std::string_view customary) {
        return figures == MetricFigures::Replaced
                   ? std::string(customary)
                   : std::string(metric).append(" (").append(customary).append(")");
    });
}

std::vector<MarkupRun> parseMarkup(std::string_view markup) {
    return runsOf(withMetric(markup));
}

std::string plainText(std::string_view markup) {
    return plainMessage(withMetric(markup));
}

Markup asMarkup(std::string_view text) {
    return replaced(replaced(text, "_{", "_\u2060{"), "^{", "^\u2060{");
}

std::string plainMessage(std::string_view markup) {
    std::string plain;
    for (const MarkupRun& run : runsOf(markup)) {
        switch (run.script) {
        case Script::Normal:
            plain += run.text;
            break;
        case Script::Sub:
            plain += "_" + run.text;
            break;
        case Script::Super: {
            const bool compound = run.text.find_first_of(" /") != std::string::npos;
            plain += unicodePower(run.text).value_or(compound ? "^(" + run.text + ")" : "^" + run.text);
            break;
        }
        }
    }
    return plain;
}

} // namespace staylife
