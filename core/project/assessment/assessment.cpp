#include "core/project/assessment/assessment.h"

#include "core/base/text.h"
#include "core/fields/cached_result.h"
#include "core/fields/path.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace staylife {

Markup Result::findings() const {
    return fmt::to_string(fmt::join(sheet.findings, " "));
}

std::string Result::subject() const {
    return fmt::format("{} › {}, under {}", detail->name(), check->name(), load->name());
}

std::string_view verdictKey(Verdict verdict) {
    if (verdict == Verdict::NothingChecked) {
        return "none";
    }
    return verdict == Verdict::Passes ? "pass" : "fail";
}

void addNotChecked(std::span<const std::string> more, std::vector<std::string>& notChecked) {
    for (const std::string& one : more) {
        if (std::ranges::count(notChecked, one) == 0) {
            notChecked.push_back(one);
        }
    }
}

std::string notCheckedInWords(std::span<const std::string> notChecked) {
    return notChecked.empty() ? "" : fmt::format("Not checked: {}.", fmt::join(notChecked, "; "));
}

const CalcSheet* Assessment::findSheet(const Item& item) const {
    const auto found = std::ranges::find(sheets, &item, &ItemSheet::item);
    return found == sheets.end() ? nullptr : &found->sheet;
}

const CalcSheet& Assessment::sheetOf(const Item& item) const {
    const CalcSheet* sheet = findSheet(item);
    if (sheet == nullptr) {
        throw std::out_of_range("no record for " + item.path());
    }
    return *sheet;
}

std::vector<const Load*> Assessment::columns() const {
    std::vector<const Load*> loads;
    for (const Load& load : project->loads.all()) {
        loads.push_back(&load);
    }
    if (together) {
        loads.push_back(together.get());
    }
    return loads;
}

std::size_t Assessment::rowCount() const {
    return results.empty() ? 0 : results.size() / (project->loads.size() + (together ? 1 : 0));
}

const Result& Assessment::cell(std::size_t row, std::size_t column) const {
    return results.at(column * rowCount() + row);
}

const Result* Assessment::governing() const {
    return results.empty() ? nullptr : &*std::ranges::min_element(results, {}, &Result::life);
}

Verdict Assessment::verdict() const {
    if (results.empty()) {
        return Verdict::NothingChecked;
    }
    return governing()->passes ? Verdict::Passes : Verdict::Fails;
}

std::string Assessment::preview() const {
    const auto found =
        std::ranges::find_if(sheets, [](const ItemSheet& one) { return !one.sheet.preview.empty(); });
    return found == sheets.end() ? std::string() : found->sheet.preview;
}

std::vector<Finding> Assessment::findings() const {
    std::vector<Finding> all;
    for (const ItemSheet& one : sheets) {
        if (one.sheet.proposal) {
            all.push_back({one.item->name(), one.sheet.proposal->finding});
        }
        for (const Markup& finding : one.sheet.findings) {
            all.push_back({one.item->name(), finding});
        }
    }
    for (const Result& result : results) {
        if (!result.sheet.findings.empty()) {
            all.push_back({result.subject(), result.findings()});
        }
    }
    return all;
}

bool cacheResults(const Assessment& assessment, Project& project) {
    for (const ResultToCache& one : assessment.cached) {
        fieldAt(project, one.path).as<CachedResult>().setText(one.text);
    }
    return !assessment.cached.empty();
}

std::string Assessment::summary() const {
    return livesInWords() + (std::ranges::any_of(results, &Result::isOfOptimisedShape)
                                 ? " This holds for the optimised shape, not the entered one."
                                 : "");
}

std::string Assessment::livesInWords() const {
    if (results.empty()) {
        return "Add a load and a detail with a check to get a life.";
    }
    const double required = project->requiredLife();
    const auto failures = std::ranges::count(results, false, &Result::passes);
    const std::string wanted = plainText(formatLife(required, inputDigits));
    const std::string shortest = plainText(formatLifeAgainst(governing()->life, required));
    if (results.size() == 1) {
        return fmt::format("The life is {}; the required life is {}.", shortest, wanted);
    }
    if (std::isinf(governing()->life)) {
        return fmt::format("Every life is unlimited; the required life is {}.", wanted);
    }
    if (failures == 0) {
        return fmt::format("Every life reaches the required {}. The shortest is {}.", wanted, shortest);
    }
    return fmt::format("{} of {} checks {}: the shortest life is {}; the required life is {}.", failures,
                       results.size(), failures == 1 ? "fails" : "fail", shortest, wanted);
}

} // namespace staylife
