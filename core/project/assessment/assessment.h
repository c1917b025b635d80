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

    [[nodiscard]] bool decides() const { return !load->forComparison(); }
    /// As a verdict gives it, but in figures beside a published life.
    [[nodiscard]] Markup lifeInWords(double requiredLife) const;
    /// "Anchor rod › Eurocode category, under Single range".
    [[nodiscard]] std::string subject() const;
    /// What its sheet found beside the life, as one paragraph.
    [[nodiscard]] Markup findings() const;
};

/// A place without a detail that decides the verdict, under one load.
struct PlaceResult {
    const Load* load = nullptr;
    std::string name{};
    Markup assessedAs{};
    double largestRange = 0;
    double life = 0;
    bool passes = false;
};

/// The shortest life with the damping and the turbulence at the two ends of what is plausible.
struct LifeBand {
    double low = 0;
    double high = 0;
};

/// The shortest of the lives that decide the verdict.
struct ShortestLife {
    double life = 0;
    double largestRange = 0;
    std::string subject{};
    bool hasDetail = true;
};

struct ItemSheet {
    const Item* item = nullptr;
    CalcSheet sheet{};
};

struct Finding {
    std::string subject{};
    Markup text{};
};

/// Damping is what was found for the member, its site measurement and its dampers.
enum class FindingScope : std::uint8_t { All, Damping, Others };

enum class Verdict : std::uint8_t { NothingChecked, Passes, Fails };

/// Its name, and whether it is for comparison only.
[[nodiscard]] std::string columnHeading(const Load& load);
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
    std::vector<PlaceResult> places{};
    std::vector<DampingCheck> stability{};
    /// The lives once more, as the damping that they require. It adds nothing to the verdict.
    std::optional<DampingCheck> fatigueDamping{};
    std::optional<LifeBand> lifeBand{};
    std::optional<SizeWindow> damperSizes{}; ///< Of the member's first damper, if any passes everything.

    [[nodiscard]] bool isComputed() const { return project && !hasErrors(problems); }
    /// Null for an item that computes nothing by itself.
    [[nodiscard]] const CalcSheet* findSheet(const Item& item) const;
    [[nodiscard]] const CalcSheet& sheetOf(const Item& item) const;
    /// The result matrix has a row for each check and a column for each load, then one for those together.
    [[nodiscard]] std::vector<const Load*> columns() const;
    [[nodiscard]] std::size_t rowCount() const;
    [[nodiscard]] const Result& cell(std::size_t row, std::size_t column) const;
    /// Of the results that decide, the one with the shortest life; null if there is none.
    [[nodiscard]] const Result* governing() const;
    /// With the places that have no detail.
    [[nodiscard]] std::optional<ShortestLife> shortestLife() const;
    /// Stability, then fatigue.
    [[nodiscard]] std::vector<DampingCheck> dampingChecks() const;
    [[nodiscard]] std::optional<DampingCheck> governingDamping() const;
    [[nodiscard]] Verdict verdict() const;
    /// An item's own proposal. The member, its dampers and the stability checks share that for the dampers.
    [[nodiscard]] const Proposal* proposalFor(const Item& item) const;
    /// Empty unless a quick stand-in replaced a long run.
    [[nodiscard]] std::string preview() const;
    /// What items and results found beside the lives.
    [[nodiscard]] std::vector<Finding> findings(FindingScope scope = FindingScope::All) const;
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
