#include "core/workflows/studies/study_output.h"

#include "core/base/text.h"
#include "core/workflows/studies/study_input.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>

namespace staylife {
namespace {

struct KeyEnding {
    std::string_view text;
    Unit unit;
};

/// The longer of two that end alike comes first.
constexpr std::array keyEndings{KeyEnding{"_MPa_per_mm", units::MPaPerMm},
                                KeyEnding{"_MPa_per_kNm", {"MPa/kNm"}},
                                KeyEnding{"_N_mm1_5", units::stressIntensity},
                                KeyEnding{"_N_mm", units::parisConstant},
                                KeyEnding{"_kNm_rad", units::kNmPerRad},
                                KeyEnding{"_kg_m", units::kgPerM},
                                KeyEnding{"_m_s", units::mPerS},
                                KeyEnding{"_kNm2", units::kNm2},
                                KeyEnding{"_kNm", units::kNm},
                                KeyEnding{"_kN", units::kN},
                                KeyEnding{"_MPa", units::MPa},
                                KeyEnding{"_mm3", units::mm3},
                                KeyEnding{"_mm2", units::mm2},
                                KeyEnding{"_mm", units::mm},
                                KeyEnding{"_m", units::m},
                                KeyEnding{"_Hz", units::Hz},
                                KeyEnding{"_h", units::hours},
                                KeyEnding{"_s", units::second}};

struct OutputOwner {
    std::string path;
    std::string subject;
    std::string lifeKey;

    [[nodiscard]] StudyOutput output(const Value& value) const {
        const auto* found = std::ranges::find_if(
            keyEndings, [&](const KeyEnding& ending) { return value.key.ends_with(ending.text); });
        const KeyEnding ending = found == keyEndings.end() ? KeyEnding{"", value.unit} : *found;
        std::string label = replaced(value.key.substr(0, value.key.size() - ending.text.size()), "_", " ");
        label = replaced(label.starts_with("max ") ? "largest" + label.substr(3) : label, "lambda", "λ");
        label.front() = static_cast<char>(std::toupper(static_cast<unsigned char>(label.front())));
        return {fmt::format("{}.{}", path, value.key), subject, label, ending.unit,
                ending.unit.toCore(value.value),       lifeKey};
    }
};

void addOutputsOf(const ItemSheet& one, const std::string& lifeKey, std::vector<StudyOutput>& outputs) {
    constexpr std::size_t listedFrequencies = 3;
    const OutputOwner owner{one.item->path(), one.item->place(), lifeKey};
    for (const ValueList& list : one.sheet.lists) {
        for (std::size_t mode = 0;
             list.key == "frequencies_Hz" && mode < std::min(list.values.size(), listedFrequencies); ++mode) {
            outputs.push_back({fmt::format("{}.{}[{}]", owner.path, list.key, mode), owner.subject,
                               fmt::format("Frequency of mode {}", mode + 1), units::Hz, list.values[mode],
                               lifeKey});
        }
    }
    for (const Value& value : one.sheet.values) {
        outputs.push_back(owner.output(value));
    }
}

} // namespace

std::vector<StudyOutput> outputsOf(const Assessment& assessment) {
    std::vector<StudyOutput> outputs;
    std::vector<StudyOutput> others;
    const std::string lifeKey(assessment.verdict() == Verdict::NothingChecked ? "" : shortestLifeKey);
    if (const std::optional<ShortestLife> shortest = assessment.shortestLife()) {
        outputs.push_back({lifeKey, "", "Shortest life", units::hours, shortest->life, lifeKey});
    }
    for (const DampingCheck& check : assessment.stability) {
        outputs.push_back({fmt::format("stability.{}.utilisation", check.key), std::string(check.name),
                           "Utilisation", units::none, check.utilisation, lifeKey});
    }
    for (const Result& result : assessment.results) {
        const std::string path = fmt::format("results[{}]", &result - assessment.results.data());
        const OutputOwner owner{path, result.subject(), path + ".life_h"};
        outputs.push_back({owner.lifeKey, owner.subject, "Life", units::hours, result.life, owner.lifeKey});
        others.push_back(owner.output({"max_range_MPa", result.largestRange}));
        others.push_back(owner.output({"damage", result.damage}));
        others.push_back(owner.output({"life_cycles", result.lifeCycles}));
        for (const Value& value : result.sheet.values) {
            others.push_back(owner.output(value));
        }
    }
    for (const ItemSheet& one : assessment.sheets) {
        if (one.item != assessment.together.get()) {
            addOutputsOf(one, lifeKey, outputs);
        }
    }
    std::ranges::move(others, std::back_inserter(outputs));
    return outputs;
}

std::size_t findOutput(const std::vector<StudyOutput>& outputs, std::string_view name) {
    const std::string wanted = foldedCase(trimmed(name));
    if (outputs.empty()) {
        throw StudyFault("this project has no result to chart");
    }
    std::vector<std::string_view> keys;
    std::vector<std::string_view> endingSo;
    for (const StudyOutput& output : outputs) {
        if (wanted.empty() || foldedCase(output.key) == wanted || foldedCase(output.title()) == wanted ||
            foldedCase(output.savedKey()) == wanted) {
            return keys.size();
        }
        keys.emplace_back(output.key);
        if (foldedCase(output.key).ends_with("." + wanted)) {
            endingSo.emplace_back(output.key);
        }
    }
    if (endingSo.size() == 1) {
        return static_cast<std::size_t>(std::ranges::find(keys, endingSo.front()) - keys.begin());
    }
    throw StudyFault(endingSo.empty() ? fmt::format("this project has no result {}; the nearest is {}",
                                                    inQuotes(name), nearest(excerpt(name), keys))
                                      : fmt::format("{} results are called {}; write one such as {}",
                                                    endingSo.size(), inQuotes(name), endingSo.front()));
}

} // namespace staylife
