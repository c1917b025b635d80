#pragma once

#include "core/readers/measurements/test_reader.h"
#include "core/readers/measurements/time_history_reader.h"
#include "core/readers/measurements/wind_reader.h"

#include <string>
#include <utility>
#include <vector>

namespace staylife::test {

/// Texts as the files "1.csv", "2.csv" and so on.
[[nodiscard]] FileSeries seriesOf(const std::vector<std::string>& texts, const TableOptions& options = {});

/// The samples that a record's reader passes on, in its order.
[[nodiscard]] std::vector<double> samplesIn(const std::string& text, const TableOptions& table = {},
                                            HistoryOptions options = {});

/// The message of the ImportFault that the work throws; "no fault" if it throws none.
[[nodiscard]] std::string faultOf(const std::function<void()>& work);
[[nodiscard]] std::string joinedFindings(const Findings& findings);
[[nodiscard]] bool hasFinding(const Findings& findings, std::string_view id);

[[nodiscard]] std::string gzipped(const std::string& bytes);
using ZipEntries = std::vector<std::pair<std::string, std::string>>;
[[nodiscard]] std::string zipped(const ZipEntries& entries);

/// A header, then time and value for each sample of a sine.
[[nodiscard]] std::string sineCsv(const std::string& heading, double amplitude, double frequency, double rate,
                                  int samples);

} // namespace staylife::test
