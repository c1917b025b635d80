#include "tests/support/tables.h"

#include "tests/support/projects.h"

#include <QTemporaryDir>

#include <fmt/core.h>
#include <zip.h>
#include <zlib.h>

#include <cmath>
#include <numbers>

namespace staylife::test {

FileSeries seriesOf(const std::vector<std::string>& texts, const TableOptions& options) {
    FileSeries series{.open = [texts, options](std::size_t index) {
        return TableReader(std::make_unique<TextInMemory>(texts.at(index)), options);
    }};
    while (series.names.size() < texts.size()) {
        series.names.push_back(fmt::format("{}.csv", series.names.size() + 1));
    }
    return series;
}

std::vector<double> samplesIn(const std::string& text, const TableOptions& table, HistoryOptions options) {
    std::vector<double> all;
    options.startSink = [&]() -> SampleSink {
        all.clear();
        return
            [&](std::span<const double> samples) { all.insert(all.end(), samples.begin(), samples.end()); };
    };
    std::ignore = readTimeHistory(seriesOf({text}, table), options);
    return all;
}

bool hasFinding(const Findings& findings, std::string_view id) {
    return std::ranges::count(findings, id, &ImportFinding::id) > 0;
}

std::string faultOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const ImportFault& fault) {
        return fault.what();
    }
    return "no fault";
}

std::string joinedFindings(const Findings& findings) {
    std::string all;
    for (const auto& [id, finding] : findings) {
        all += finding + "\n";
    }
    return all;
}

std::string gzipped(const std::string& bytes) {
    const QTemporaryDir folder;
    gzFile file = gzopen(qPrintable(folder.filePath("packed")), "wb1");
    gzwrite(file, bytes.data(), static_cast<unsigned>(bytes.size()));
    gzclose(file);
    return contentOf(folder.filePath("packed")).toStdString();
}

std::string zipped(const ZipEntries& entries) {
    const QTemporaryDir folder;
    zip_t* archive = zip_open(qPrintable(folder.filePath("packed")), ZIP_CREATE, nullptr);
    for (const auto& [name, bytes] : entries) {
        zip_file_add(archive, name.c_str(), zip_source_buffer(archive, bytes.data(), bytes.size(), 0), 0);
    }
    zip_close(archive);
    return contentOf(folder.filePath("packed")).toStdString();
}

std::string sineCsv(const std::string& heading, double amplitude, double frequency, double rate,
                    int samples) {
    std::string text = "Time [s]," + heading + "\n";
    for (int index = 0; index < samples; ++index) {
        const double time = index / rate;
        text += fmt::format("{:.6f},{:.9g}\n", time,
                            amplitude * std::cos(2 * std::numbers::pi * frequency * time));
    }
    return text;
}

} // namespace staylife::test
