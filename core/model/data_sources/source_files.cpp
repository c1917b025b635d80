#include "core/model/data_sources/source_files.h"

#include "core/base/text.h"
#include "core/readers/containers/table_file.h"

#include <QFileInfo>

#include <algorithm>

namespace staylife {

QString locationOf(const DataFile& file) {
    return QString::fromStdString(file.location());
}

FileSeries filesOf(const DataSource& source, std::string& layout) {
    FileSeries series;
    std::vector<std::pair<QString, FileOptions>> tables;
    for (const DataFile& file : source.files.all()) {
        FileOptions options = source.fileOptions();
        const std::vector<std::string> parts =
            wantsAllParts(options) ? partsOf(locationOf(file)) : std::vector{options.part};
        for (const std::string& part : parts) {
            series.names.push_back(file.fileName() + (parts.size() > 1 ? ", " + excerpt(part) : ""));
            options.part = part;
            tables.emplace_back(locationOf(file), options);
        }
    }
    if (tables.size() > DataSource::mostFiles) {
        throw ImportFault("there are more than the limit of {} files and parts", DataSource::mostFiles);
    }
    series.open = [tables, &layout](std::size_t index) {
        TableFile file = openTable(tables[index].first, tables[index].second);
        layout = index == 0 ? file.description() : layout;
        return std::move(file.reader);
    };
    return series;
}

bool filesExist(const DataSource& source) {
    return std::ranges::all_of(source.files.all(),
                               [](const DataFile& file) { return QFileInfo::exists(locationOf(file)); });
}

bool filesAreUnchanged(const DataSource& source, const Progress& progress) {
    try {
        return std::ranges::all_of(source.files.all(), [&](const DataFile& file) {
            return fileChecksum(locationOf(file), {.stop = progress.stop}) == file.checksum();
        });
    } catch (const ImportFault&) {
        return false;
    }
}

} // namespace staylife
