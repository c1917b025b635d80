#include "core/project/import/preview.h"

#include <QFile>
#include <QTemporaryDir>

#include <cstdint>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace staylife;
    static const QTemporaryDir folder;
    QFile file(folder.filePath("input"));
    file.open(QIODevice::WriteOnly);
    file.write(reinterpret_cast<const char*>(data), static_cast<qint64>(size));
    file.close();

    // The size picks the importer, so that any real file is a seed.
    const std::unique_ptr<DataSource> source = createSource(static_cast<DataKind>(size % 3));
    source->addFile(file.fileName().toStdString());
    if (source->dataKind() == DataKind::TimeHistory && size % 2 == 0) {
        source->fieldFor(Setting::Column)->setText("2", {});
    }
    const FileStart start = fileStartOf(*source);
    if (previewOf(start, *source).fault) {
        return 0;
    }
    std::ignore = guessDataKind(start);
    try {
        importFiles(*source);
    } catch (const ImportFault&) {
        return 0;
    }
    // Whatever an import stores must pass the project's own validation.
    if (!source->isValid()) {
        std::abort();
    }
    return 0;
}
