#pragma once

#include "core/project/assessment/assessment.h"
#include "core/readers/delimited/import_fault.h"
#include "core/workflows/studies/schedule_columns.h"

namespace staylife {

struct ScheduleRow {
    std::string name{};
    /// As they are entered, in the inputs' own units. An empty one leaves the project's value.
    std::vector<std::string> cells{};
};

/// A row for each cable, and a column for each input that differs from the project.
struct Schedule {
    static constexpr std::size_t mostRows = 10000;
    static constexpr std::size_t mostColumns = 100;

    std::vector<StudyInput> columns{};
    std::vector<ScheduleRow> rows{};
    Findings findings{};
    std::vector<ScheduleColumn> headings{}; ///< Every column of the text that it was read from.
    /// What the columns of the designer's table were taken as, in plain sentences. They are saved with it.
    std::vector<std::string> notes{};

    [[nodiscard]] std::optional<std::size_t> columnOf(std::string_view path) const;
    /// Its cells start empty.
    void addColumn(StudyInput input);
};

/// Enters its cells, and adds its name to the title. Returns an error for each cell that has no effect.
Problems enterRow(const Schedule& schedule, std::size_t row, Project& project);

struct RowResult {
    std::size_t row = 0;
    Problems problems{}; ///< If any is an error, nothing below is filled.
    double life = 0;
    double requiredLife = 0;
    bool passes = false;
    double largestRange = 0;
    std::string governing{};
    std::string checksum{};
    std::vector<std::string> notChecked{};
    bool hasLife = false; ///< Otherwise only its stability is checked.
    bool isStable = true;
    std::optional<DampingCheck> damping{};   ///< That governs.
    std::optional<SizeWindow> damperSizes{}; ///< Of the member's first damper, if any passes.
    std::optional<std::size_t> damperType{}; ///< An index into the schedule's types.

    [[nodiscard]] bool isAssessed() const { return !hasErrors(problems); }
};

struct AssessedSchedule {
    std::shared_ptr<const Project> base{};
    Schedule schedule{};
    std::vector<RowResult>
        ranking{}; ///< Those that were not assessed, the unstable ones, and then from the shortest life.
    std::vector<DamperGroup> damperTypes{}; ///< Their members are rows of the schedule.

    /// Passes only if every row was assessed and passes.
    [[nodiscard]] Verdict verdict() const;
    /// The input of `base` that each row sizes; null if there is none.
    [[nodiscard]] const NumberField* damperSize() const;
    /// For any row.
    [[nodiscard]] std::vector<std::string> notChecked() const;
    /// Of the inputs of all rows.
    [[nodiscard]] std::string checksum() const;
    [[nodiscard]] std::unique_ptr<Project> projectOf(std::size_t row) const;
};

/// Every row in full, on all cores. Throws StudyFault and Stopped.
[[nodiscard]] AssessedSchedule assessSchedule(const Project& project, Schedule schedule,
                                              const Progress& progress = {});

} // namespace staylife
