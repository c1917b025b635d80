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

Markup Result::lifeInWords(double requiredLife) const {
    return published != nullptr ? formatLifeAgainst(life, requiredLife)
                                : formatBoundedLife(life, requiredLife);
}

std::string columnHeading(const Load& load) {
    return load.name() + (load.forComparison() ? " (for comparison)" : "");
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
    const auto found = std::ranges::min_element(
        results, {}, [](const Result& one) { return std::pair(!one.decides(), one.life); });
    return found != results.end() && found->decides() ? &*found : nullptr;
}

std::optional<ShortestLife> Assessment::shortestLife() const {
    const Result* result = governing();
    if (result == nullptr) {
        return std::nullopt;
    }
    ShortestLife shortest{result->life, result->largestRange, result->subject()};
    for (const PlaceResult& place : places) {
        // An equal end of a symmetric member differs by rounding alone.
        if (place.life < shortest.life * (1 - 1e-6)) {
            shortest = {place.life, place.largestRange,
                        fmt::format("{}, under {}", place.name, place.load->name()), false};
        }
    }
    return shortest;
}

std::vector<DampingCheck> Assessment::dampingChecks() const {
    std::vector<DampingCheck> all = stability;
    if (fatigueDamping) {
        all.push_back(*fatigueDamping);
    }
    return all;
}

std::optional<DampingCheck> Assessment::governingDamping() const {
    const std::vector<DampingCheck> all = dampingChecks();
    return all.empty() ? std::nullopt : std::optional(std::ranges::max(all, {}, &DampingCheck::utilisation));
}

Verdict Assessment::verdict() const {
    const Result* result = governing();
    if (result == nullptr && stability.empty()) {
        return Verdict::NothingChecked;
    }
    const bool passes = (result == nullptr || result->passes) &&
                        std::ranges::all_of(places, &PlaceResult::passes) &&
                        std::ranges::all_of(stability, &DampingCheck::passes);
    return passes ? Verdict::Passes : Verdict::Fails;
}

const Proposal* Assessment::proposalFor(const Item& item) const {
    const Member* member = project->member.get();
    const bool isOfMember = member != nullptr && (dynamic_cast<const Damper*>(&item) != nullptr ||
                                                  &item == project->stability.get());
    const CalcSheet* sheet = findSheet(isOfMember ? *member : item);
    return sheet != nullptr && sheet->proposal ? &*sheet->proposal : nullptr;
}

std::string Assessment::preview() const {
    const auto found =
        std::ranges::find_if(sheets, [](const ItemSheet& one) { return !one.sheet.preview.empty(); });
    return found == sheets.end() ? std::string() : found->sheet.preview;
}

std::vector<Finding> Assessment::findings(FindingScope scope) const {
    std::vector<Finding> all;
    for (const ItemSheet& one : sheets) {
        const bool isOfMember = one.item == project->member.get();
        const bool isOfDamping = isOfMember || dynamic_cast<const Damper*>(one.item) != nullptr ||
                                 one.item == project->measurement.get();
        if (scope != FindingScope::All && isOfDamping != (scope == FindingScope::Damping)) {
            continue;
        }
        if (one.sheet.proposal) {
            all.push_back({isOfMember ? "Sizing" : one.item->name(), one.sheet.proposal->finding});
        }
        for (const Markup& finding : one.sheet.findings) {
            all.push_back({one.item->name(), finding});
        }
    }
    for (const Result& result : results) {
        if (scope != FindingScope::Damping && !result.sheet.findings.empty()) {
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

} // namespace staylife
