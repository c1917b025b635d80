#include "core/readers/measurements/file_series.h"

namespace staylife {

Findings FileSeries::forEach(const std::function<Findings(TableReader&, const Progress&)>& read,
                             const Progress& progress) const {
    constexpr std::size_t mostFindings = 20;
    Findings all;
    std::size_t more = 0;
    for (std::size_t index = 0; index < names.size(); ++index) {
        const std::string prefix = names[index].empty() ? "" : names[index] + ": ";
        try {
            TableReader table = open(index);
            for (const ImportFinding& finding : read(table, progress.part(index, names.size()))) {
                if (all.size() < mostFindings) {
                    all.add(finding.id, (names.size() > 1 ? prefix : "") + finding.text);
                } else {
                    ++more;
                }
            }
        } catch (const ImportFault& fault) {
            throw ImportFault(prefix + fault.what(), fault.setting, fault.choices);
        }
    }
    if (more > 0) {
        all.add("more_findings", "The later files have {} more findings like these.", more);
    }
    return all;
}

std::vector<double> usualGapCodes() {
    return {-999,  -999.9, -999.25, -999.99, -9999,  -9999.9, -9999.99, -99999, -999999, -1000000,
            999.9, 9999,   9999.9,  99999,   999999, -6999,   6999,     -7999,  7999,    -32768};
}

} // namespace staylife
