#include "tests/core/readers/formats/read_back.h"

#include "tests/support/projects.h"
#include "tests/support/tables.h"

#include <QTemporaryFile>

namespace staylife::test {

ReadBack readBack(const std::string& bytes, const FileOptions& options) {
    // Hundreds of these are written, so none waits for the disk as a saved file does.
    QTemporaryFile stored;
    stored.open();
    stored.write(bytes.data(), std::ssize(bytes));
    stored.close();
    TableFile file = openTable(stored.fileName(), options);
    ReadBack read{file.description()};
    for (const DataColumn& column : file.reader.layout().columns) {
        read.headings.push_back(column.heading);
    }
    read.columns.resize(read.headings.size());
    const Findings findings = file.reader.forEachRow([&](const DataRows& rows) {
        for (std::size_t column = 0; column < read.columns.size(); ++column) {
            read.columns[column].push_back(rows.number(column));
        }
    });
    for (const auto& [id, text] : findings) {
        read.findings += fmt::format("[{}] {}\n", id, text);
    }
    return read;
}

std::string refusalOfFile(const std::string& bytes, const FileOptions& options) {
    return faultOf([&] { std::ignore = readBack(bytes, options); });
}

std::string recordFixture(const char* name) {
    return contentOf(QString(STAYLIFE_SOURCE_FOLDER "/tests/data/records/") + name).toStdString();
}

std::vector<double> sawWave(std::size_t count, double factor) {
    std::vector<double> values(count);
    for (std::size_t index = 0; index < count; ++index) {
        values[index] = factor * (static_cast<double>(index * 7 % 11) - 5);
    }
    return values;
}

} // namespace staylife::test
