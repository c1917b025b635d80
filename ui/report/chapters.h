#pragma once

#include "core/project/assessment/assessment.h"
#include "ui/report/report_setup.h"

#include <set>

namespace staylife {

/// Appends the numbered sections of a report.
class Chapters {
public:
    explicit Chapters(Blocks& blocks) : m_blocks(&blocks) {}

    void startSection(const QString& title);
    /// Basis, inputs, and the calculation with its charts, as far as they are wanted.
    void addCalculation(const Assessment& assessment, const ReportSections& sections);
    void addSweep(const StudyResults& sweep);
    void addProblems(const QString& title, const Problems& problems);
    /// What the sheets hold only for comparison; nothing if there is none.
    void addAppendix(const Assessment& assessment);
    /// Of all calculations so far; nothing if there was none.
    void addReferences();

    [[nodiscard]] int lastSection() const { return m_section; }

private:
    void startPart(const QString& title);
    void addSheet(const QString& title, const CalcSheet& sheet, const ReportSections& sections);

    Blocks* m_blocks;
    int m_section = 0;
    int m_part = 0;
    std::set<Reference> m_cited;
};

} // namespace staylife
