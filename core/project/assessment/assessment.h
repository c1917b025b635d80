#pragma once

#include "core/project/tree/project.h"

#include <cstdint>
#include <memory>
#include <vector>

namespace staylife {

/// One cell of the result matrix. Its pointers lead into the assessment's project.
struct Result {
    const Load* load = nullptr;
    const Detail* detail = nullptr;
    const Check* check = nullptr;
    const PublishedLife* published = nullptr;
    double largestRange = 0; ///< With the detail's stress factor, without partial factors.
    double damage = 0;       ///< Over the load's own period.
    double lifeCycles = 0;   ///< Infinite for an unlimited life, as is the next.
    double life = 0;
    bool passes = false;
    bool isOfOptimisedShape = false;
    CalcSheet sheet{};

    /// "Anchor rod › Eurocode category, under Single range".
    [[nodiscard]] std::string subject() const;
    /// What its sheet found beside the life, as one paragraph.
    [[nodiscard]] Markup findings() const;
};

struct ItemSheet {
    const Item* item = nullptr;
    CalcSheet sheet{};
};

struct Finding {
    std::string subject{};
    Markup text{};
};

enum class Verdict : std::uint8_t { NothingChecked, Passes, Fails };

/// "pass", "fail" or "none".
[[nodiscard]] std::string_view verdictKey(Verdict verdict);

/// Adds those that are not in the list yet.
void addNotChecked(std::span<const std::string> more, std::vector<std::string>& notChecked);
/// "Not checked: rain-wind vibration; galloping." Empty for an empty list.
[[nodiscard]] std::string notCheckedInWords(std::span<const std::string> notChecked);

struct Assessment {
    std::shared_ptr<const Project> project{};
    /// If any is an error, nothing below is filled. Otherwise these include the warnings of every sheet.
    Problems problems{};
    /// What member, wind, loads, details and checks computed by themselves, in that order of the chain.
    std::vector<ItemSheet> sheets{};
    std::vector<Result> results{};          ///< By load, then detail, then check.
    std::vector<std::string> notChecked{};  ///< What the verdict does not cover.
    std::vector<ResultToCache> cached{};    ///< Of its long runs.
    std::shared_ptr<const Load> together{}; ///< Stands for the loads that act together, if two or more do.
    UnitSystem units = UnitSystem::Metric;  ///< In which its sheets are shown.

    [[nodiscard]] bool isComputed() const { return project && !hasErrors(problems); }
    /// Null for an item that computes nothing by itself.
    [[nodiscard]] const CalcSheet* findSheet(const Item& item) const;
    [[nodiscard]] const CalcSheet& sheetOf(const Item& item) const;
    /// The result matrix has a row for each check and a column for each load, then one for those together.
    [[nodiscard]] std::vector<const Load*> columns() const;
    [[nodiscard]] std::size_t rowCount() const;
    [[nodiscard]] const Result& cell(std::size_t row, std::size_t column) const;
    /// The result with the shortest life; null if there is none.
    [[nodiscard]] const Result* governing() const;
    [[nodiscard]] Verdict verdict() const;
    /// Empty unless a quick stand-in replaced a long run.
    [[nodiscard]] std::string preview() const;
    /// What items and results found beside the lives.
    [[nodiscard]] std::vector<Finding> findings() const;
    /// Plain words that back the verdict.
    [[nodiscard]] std::string summary() const;
    [[nodiscard]] std::string livesInWords() const;
};

/// Runs the chain from member to life. After a stop request it may return an assessment that holds only what
/// is to be kept.
[[nodiscard]] Assessment assess(std::shared_ptr<const Project> project, const Run& run = {});

/// Puts the results of its long runs into a copy of its project. False if there were none.
bool cacheResults(const Assessment& assessment, Project& project);

} // namespace staylife
