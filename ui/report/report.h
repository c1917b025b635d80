#pragma once

#include "core/workflows/studies/schedule.h"
#include "ui/report/report_setup.h"

#include <functional>

namespace staylife {

/// Both need a computed assessment.
[[nodiscard]] Blocks reportBlocks(const Assessment& assessment, const ReportSetup& setup = {});
[[nodiscard]] ReportPages reportPages(const Assessment& assessment, const ReportSetup& setup);

/// Lays a report out with the title block and the sections that the project has at that moment.
using PageMaker = std::function<ReportPages()>;

/// The rows whose whole calculation a schedule's report holds.
enum class RowsInFull : std::uint8_t { Governing, All };
inline constexpr std::size_t mostRowsInFull = 50;

/// Assesses them again, for their records. Throws StudyFault and Stopped.
[[nodiscard]] std::vector<Assessment> rowsToPrint(const AssessedSchedule& study, RowsInFull rows,
                                                  UnitSystem system, const Progress& progress = {});
[[nodiscard]] ReportPages reportPages(const AssessedSchedule& study,
                                      const std::vector<Assessment>& printedRows, const ReportSetup& setup,
                                      UnitSystem system);

} // namespace staylife
