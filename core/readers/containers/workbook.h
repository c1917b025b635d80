#pragma once

#include "core/readers/containers/archive.h"
#include "core/readers/delimited/options.h"

namespace staylife {

/// An xlsx workbook (ECMA-376). Throws ImportFault.
class Workbook {
public:
    [[nodiscard]] static bool isOne(const Archive& archive) { return archive.has("xl/workbook.xml"); }
    explicit Workbook(std::shared_ptr<Archive> archive);

    /// Of those that are visible and hold a cell.
    [[nodiscard]] std::vector<std::string> sheetNames() const;
    /// The sheet as UTF-8 with tabs, a line for each of its rows. Dates are written year first, and a formula
    /// gives the value that was saved with it, or else `unsavedFormula`.
    [[nodiscard]] std::unique_ptr<ByteStream> open(const std::string& sheetName, PercentCells percents) const;

private:
    struct Worksheet {
        std::string name;
        std::string entry;
    };

    std::shared_ptr<Archive> m_archive;
    std::vector<Worksheet> m_sheets;
    bool m_countsFrom1904 = false;
    bool m_awaitsCalculation = false;
};

} // namespace staylife
