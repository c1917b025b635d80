#include "core/project/import/importing.h"

#include "core/base/text.h"
#include "core/model/data_sources/vibration_source.h"
#include "core/readers/containers/table_file.h"

#include <QFileInfo>

#include <fmt/core.h>

namespace staylife {
namespace {

std::optional<std::string> changeOf(const DataFile& file, const Progress& progress) {
    try {
        if (fileChecksum(locationOf(file), progress) == file.checksum()) {
            return std::nullopt;
        }
        return "has changed since it was imported. The stored data is still used; import the file again to "
               "update it";
    } catch (const ImportFault&) {
        return "was not found or cannot be read. The data stored in the project is used";
    }
}

void checkFiles(const DataSource& source, const Progress& progress, Problems& problems) {
    constexpr std::size_t mostNamed = 5;
    std::size_t changed = 0;
    for (std::size_t index = 0; index < source.files.size(); ++index) {
        const DataFile& file = source.files[index];
        if (const auto change = changeOf(file, progress.part(index, source.files.size()));
            change && ++changed <= mostNamed) {
            problems.push_back(
                source.container()->warning("data_file_changed", inQuotes(file.fileName()) + " " + *change));
        }
    }
    if (changed > mostNamed) {
        problems.push_back(source.container()->warning(
            "data_file_changed",
            fmt::format("{} more of its files are missing or have changed", changed - mostNamed)));
    }
}

bool hasValidSettings(const DataSource& source) {
    Problems problems;
    source.files.validate(problems);
    for (const ScalarField* setting : source.settings()) {
        setting->validate(problems);
    }
    return !source.files.empty() && !hasErrors(problems);
}

/// Sectors or tests that were typed beside a file that was never read are the user's own.
bool ownerWantsFilling(const DataSource& source) {
    const TableField* table = source.ownersTable();
    return table != nullptr && (table->rowCount() == 0 || source.wasEverRead());
}

} // namespace

std::unique_ptr<DataSource> createSource(DataKind kind) {
    // In the order of DataKind.
    const std::array types{&TimeHistorySource::itemType, &WindSource::itemType, &TestSource::itemType,
                           &VibrationSource::itemType};
    std::unique_ptr<Item> item = types.at(static_cast<std::size_t>(kind))->create();
    return std::unique_ptr<DataSource>(dynamic_cast<DataSource*>(item.release()));
}

FillOwner importFiles(DataSource& source, const Progress& progress) {
    std::string layout;
    const FileSeries files = filesOf(source, layout);
    // Before the reading, so that a file that grows meanwhile counts as changed.
    std::vector<std::string> checksums;
    for (const DataFile& file : source.files.all()) {
        try {
            checksums.push_back(fileChecksum(locationOf(file), {.stop = progress.stop}));
        } catch (const ImportFault& fault) {
            throw ImportFault(file.fileName() + ": " + fault.what());
        }
    }
    FillOwner fill = [](Item& /*owner*/) {};
    if (auto* history = dynamic_cast<TimeHistorySource*>(&source)) {
        const CountedHistory read = readTimeHistory(files, history->options(), progress);
        history->store(read);
        source.markRead(layout, read.findings);
    } else if (auto* vibration = dynamic_cast<VibrationSource*>(&source)) {
        const ReadVibration read = readVibration(files, vibration->options(), progress.part(0, 2));
        vibration->store(read, progress.part(1, 2));
        source.markRead(layout, read.findings);
    } else if (auto* wind = dynamic_cast<WindSource*>(&source)) {
        const ReadWind read = readWind(files, wind->options(), progress);
        wind->store(read);
        source.markRead(layout, read.findings);
        fill = [climate = read.climate](Item& owner) {
            if (auto* site = dynamic_cast<Wind*>(&owner)) {
                site->adopt(climate);
            }
        };
    } else {
        auto& tests = dynamic_cast<TestSource&>(source);
        const ReadTests read = readTests(files, tests.options(), progress);
        tests.store(read);
        source.markRead(layout, read.findings);
        fill = [cells = testCells(read.tests)](Item& owner) {
            dynamic_cast<DataOwner&>(owner).filledTable()->setCells(cells);
        };
    }
    for (std::size_t index = 0; index < checksums.size(); ++index) {
        dynamic_cast<DataFile&>(source.files.item(index)).checksum.set(checksums[index]);
    }
    return fill;
}

Problems refreshImports(Project& project, bool readAll, const Progress& progress) {
    const std::vector<DataSource*> sources = project.dataSources();
    Problems problems;
    for (std::size_t index = 0; index < sources.size(); ++index) {
        DataSource& source = *sources[index];
        const Progress part = progress.part(index, sources.size());
        if (!hasValidSettings(source)) {
            continue;
        }
        if (source.isRead() && !readAll) {
            checkFiles(source, part, problems);
            continue;
        }
        try {
            const bool fills = ownerWantsFilling(source);
            const FillOwner fill = importFiles(source, part);
            if (fills) {
                fill(*source.parent());
                source.markTableFilled();
            }
        } catch (const ImportFault& fault) {
            const Field* remedy = source.fieldFor(fault.setting);
            problems.push_back(source.container()->problem(
                fault.what() + (remedy != nullptr ? fmt::format("; see the key {}", remedy->key()) : "")));
        }
    }
    return problems;
}

} // namespace staylife
