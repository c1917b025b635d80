#include "core/readers/containers/table_file.h"

#include "core/base/text.h"
#include "core/readers/containers/workbook.h"
#include "core/readers/delimited/limits.h"
#include "core/readers/formats/channel_table.h"
#include "core/readers/formats/record_formats.h"

#include <QCollator>
#include <QFile>
#include <QFileInfo>

#include <fmt/core.h>
#include <xxhash.h>

namespace staylife {
namespace {

class FileBytes final : public ByteStream {
public:
    explicit FileBytes(const QString& path) : m_file(path) {
        const QFileInfo info(path);
        if (info.exists() && !info.isFile()) {
            throw ImportFault(info.isDir()
                                  ? "it is a folder, not a file"
                                  : "it is a pipe or a device, but must be a file that can be read twice");
        }
        if (!m_file.open(QIODevice::ReadOnly | QIODevice::Unbuffered)) {
            throw ImportFault("the file cannot be opened: " + m_file.errorString().toStdString());
        }
        m_size = m_file.size();
        if (static_cast<std::uint64_t>(m_size) > tableLimits::mostUnpackedBytes) {
            throw ImportFault("the file is larger than the limit of {} GB",
                              tableLimits::mostUnpackedBytes >> 30U);
        }
    }

    [[nodiscard]] double progress() const override {
        return static_cast<double>(m_file.pos()) / static_cast<double>(m_size + 1);
    }

    /// Ends where the file did when it was opened, although a logger may still be writing.
    std::size_t read(std::span<char> buffer) override {
        const qint64 count =
            m_file.read(buffer.data(), std::min<qint64>(std::ssize(buffer), m_size - m_file.pos()));
        if (count < 0) {
            throw ImportFault("the file cannot be read: " + m_file.errorString().toStdString());
        }
        return static_cast<std::size_t>(count);
    }

private:
    QFile m_file;
    qint64 m_size = 0;
};

/// Shows the start of a source without using it up.
class Peeked final : public ByteStream {
public:
    explicit Peeked(std::unique_ptr<ByteStream> source) : m_source(std::move(source)) {
        m_source->appendTo(m_start, std::size_t{1} << 16U);
        m_unread = m_start;
    }

    /// Before anything is read.
    [[nodiscard]] std::string_view start() const { return m_unread; }
    [[nodiscard]] double progress() const override { return m_source->progress(); }
    void skip(std::size_t count) { m_unread.remove_prefix(count); }

    std::size_t read(std::span<char> buffer) override {
        if (m_unread.empty()) {
            return m_source->read(buffer);
        }
        const std::size_t count = m_unread.copy(buffer.data(), buffer.size());
        skip(count);
        return count;
    }

private:
    std::unique_ptr<ByteStream> m_source;
    std::string m_start;
    std::string_view m_unread;
};

std::string choosePart(const std::vector<std::string>& names, std::string_view kind,
                       const FileOptions& options, Wrapping& wrapping) {
    if (names.empty()) {
        throw ImportFault("it holds no {} with any content", kind);
    }
    const std::string wanted = foldedCase(trimmed(options.part));
    const bool mayBeForInnerPart = kind == "file";
    if (names.size() == 1 && (wanted.empty() || mayBeForInnerPart)) {
        return names.front();
    }
    wrapping.parts = names;
    auto found = std::ranges::find(names, wanted, foldedCase);
    std::string list;
    for (std::size_t index = 0; index < names.size(); ++index) {
        if (found == names.end() && wanted == std::to_string(index + 1)) {
            found = names.begin() + static_cast<std::ptrdiff_t>(index);
        }
        list += index < 12 ? fmt::format("{}{} {}", index > 0 ? ", " : "", index + 1, inQuotes(names[index]))
                           : "";
    }
    if (found == names.end()) {
        throw ImportFault(wanted.empty()
                              ? fmt::format("it holds {} {}s, of which you can take one or all: {}",
                                            names.size(), kind, list)
                              : fmt::format("it holds no {} {}, but {}", kind, inQuotes(options.part), list),
                          Setting::Part, names);
    }
    return wrapping.part = *found;
}

/// Without folders, a Mac's side files, and the station's descriptions beside a DWD product.
std::vector<std::string> tableEntries(const Archive& archive) {
    std::vector<std::string> names = archive.names();
    std::erase_if(names, [](const std::string& name) {
        const std::string own = name.substr(name.rfind('/') + 1);
        return own.empty() || own.starts_with('.') || own.starts_with("Metadaten_");
    });
    std::ranges::sort(names, comesFirstByName, &QString::fromStdString);
    return names;
}

/// Formats that are zip files too.
void refuseOtherArchives(const Archive& archive) {
    if (archive.has("xl/workbook.bin")) {
        throw ImportFault("it is a binary xlsb workbook; save it as xlsx or CSV");
    }
    if (archive.has("word/document.xml")) {
        throw ImportFault("it is a Word document; paste its table, or save that as xlsx or CSV");
    }
}

UnwrappedText unwrapChannels(const RecordFormat& format, const SharedFile& file, const FileOptions& options,
                             Wrapping wrapping) {
    std::vector<ChannelPart> parts = channelPartsOf(format.read(file), options.channel);
    std::vector<std::string> names;
    std::ranges::transform(parts, std::back_inserter(names), &ChannelPart::name);
    // A choice that has picked the file from an archive cannot also pick its part.
    const bool isChoiceUsed = !wrapping.part.empty();
    FileOptions choice{isChoiceUsed ? "" : std::string(trimmed(options.part))};
    if (choice.part.empty() && parts.size() > 1) {
        choice.part = partHolding(parts, options.channel);
    }
    if (isChoiceUsed && parts.size() > 1 && choice.part.empty()) {
        throw ImportFault("{} holds several groups of channels; unpack it first, to choose one",
                          inQuotes(wrapping.part));
    }
    Wrapping unused;
    const std::string name = choosePart(names, "group", choice, isChoiceUsed ? unused : wrapping);
    ChannelTable table = channelTableOf(std::move(*std::ranges::find(parts, name, &ChannelPart::name)));
    wrapping.channelFormat = format.name;
    wrapping.channelLayout = std::move(table.layout);
    return {std::move(table.text), std::move(wrapping)};
}

UnwrappedText unwrapText(const QString& path, std::unique_ptr<Peeked> bytes, const FileOptions& options,
                         Wrapping wrapping) {
    wrapping.encoding = options.encoding.value_or(detectEncoding(bytes->start()));
    const bool isMarked = bytes->start().starts_with("\xEF\xBB\xBF");
    if (isMarked) {
        bytes->skip(3);
    }
    const bool isLeftToTheReader = wrapping.encoding == Encoding::Utf8 ||
                                   (wrapping.encoding == Encoding::Windows1252 && !options.encoding);
    if (!isLeftToTheReader) {
        bytes = std::make_unique<Peeked>(decodedToUtf8(std::move(bytes), wrapping.encoding));
    }
    const RecordFormat* format = textFormatOf(bytes->start());
    if (format == nullptr) {
        return {std::move(bytes), std::move(wrapping)};
    }
    const SharedFile file = wrapping.containers.empty() && isLeftToTheReader && !isMarked
                                ? std::make_shared<RecordFile>(path)
                                : std::make_shared<RecordFile>(*bytes);
    return unwrapChannels(*format, file, options, std::move(wrapping));
}

/// The text of a file of channels has one line for each sample, and nothing to detect.
Layout withOptions(Layout layout, const TableOptions& options) {
    layout.firstLine = options.firstLine.value_or(1);
    if (layout.firstLine > 1) {
        layout.findings.add("samples_skipped", "The samples before number {} are skipped.", layout.firstLine);
    }
    if (options.separator || options.decimalMark) {
        layout.findings.add("setting_not_needed",
                            "This format has no choice of separator or decimal mark, so none is used.");
    }
    return layout;
}

} // namespace

UnwrappedText unwrapFile(const QString& path, const FileOptions& options) {
    Wrapping wrapping;
    auto bytes = std::make_unique<Peeked>(std::make_unique<FileBytes>(path));
    for (;;) {
        refuseForeignFormat(bytes->start());
        const bool isGzip = bytes->start().starts_with("\x1F\x8B");
        if (!isGzip && !bytes->start().starts_with("PK\x03\x04") &&
            !bytes->start().starts_with("PK\x05\x06")) {
            break;
        }
        if (wrapping.containers.size() == tableLimits::deepestPacking) {
            throw ImportFault("it is packed more than the limit of {} times over",
                              tableLimits::deepestPacking);
        }
        if (isGzip) {
            wrapping.containers.emplace_back("gzip");
            bytes = std::make_unique<Peeked>(gunzipped(std::move(bytes)));
            continue;
        }
        const auto archive = wrapping.containers.empty() ? std::make_shared<Archive>(path)
                                                         : std::make_shared<Archive>(wholeOf(*bytes));
        refuseOtherArchives(*archive);
        wrapping.isWorkbook = Workbook::isOne(*archive);
        wrapping.containers.emplace_back(wrapping.isWorkbook ? "xlsx" : "zip");
        if (wrapping.isWorkbook) {
            const Workbook workbook(archive);
            const FileOptions ofSheet = wrapping.part.empty() ? options : FileOptions{};
            const std::string sheet = choosePart(workbook.sheetNames(), "sheet", ofSheet, wrapping);
            return {workbook.open(sheet, options.percentCells), std::move(wrapping)};
        }
        bytes = std::make_unique<Peeked>(
            archive->open(choosePart(tableEntries(*archive), "file", options, wrapping)));
    }
    if (const RecordFormat* format = binaryFormatOf(bytes->start())) {
        const SharedFile file = wrapping.containers.empty() ? std::make_shared<RecordFile>(path)
                                                            : std::make_shared<RecordFile>(*bytes);
        return unwrapChannels(*format, file, options, std::move(wrapping));
    }
    return unwrapText(path, std::move(bytes), options, std::move(wrapping));
}

bool wantsAllParts(const FileOptions& options) {
    return asciiLower(trimmed(options.part)) == "all";
}

std::vector<std::string> partsOf(const QString& path) {
    try {
        std::ignore = unwrapFile(path, {});
    } catch (const ImportFault& fault) {
        if (fault.setting == Setting::Part) {
            return fault.choices;
        }
    }
    return {""};
}

bool comesFirstByName(const QString& one, const QString& other) {
    static thread_local const QCollator byName = [] {
        QCollator collator(QLocale::English);
        collator.setNumericMode(true);
        return collator;
    }();
    return byName(one, other);
}

std::string TableFile::description() const {
    const Layout& layout = reader.layout();
    std::string text(wrapping.channelLayout ? wrapping.channelFormat : formatName(layout.format));
    for (std::size_t index = wrapping.containers.size(); index-- > 0;) {
        text += " in " + wrapping.containers[index];
    }
    if (wrapping.channelLayout) {
        return wrapping.part.empty() ? text : text + ", part " + inQuotes(wrapping.part);
    }
    if (!wrapping.isWorkbook) {
        text += fmt::format(", {}, separator {}, decimal {}", encodingName(wrapping.encoding),
                            separatorName(layout.separator),
                            plainMarkOf(layout.numbers) == ',' ? "comma" : "point");
    }
    return fmt::format("{}, data from line {}", text, layout.firstLine);
}

TableFile openTable(UnwrappedText unwrapped, TableOptions options) {
    if (unwrapped.wrapping.isWorkbook && !options.separator) {
        options.separator = Separator::Tab;
    }
    std::optional<Layout> known;
    if (unwrapped.wrapping.channelLayout) {
        known = withOptions(*unwrapped.wrapping.channelLayout, options);
    }
    return {std::move(unwrapped.wrapping), TableReader(std::move(unwrapped.text), options, known)};
}

TableFile openTable(const QString& path, const FileOptions& options) {
    return openTable(unwrapFile(path, options), options.table);
}

std::string fileChecksum(const QString& path, const Progress& progress) {
    const std::unique_ptr<XXH64_state_t, XXH_errorcode (*)(XXH64_state_t*)> state(XXH64_createState(),
                                                                                  &XXH64_freeState);
    XXH64_reset(state.get(), 0);
    FileBytes file(path);
    std::string buffer(std::size_t{1} << 18U, '\0');
    for (std::size_t count = file.read(buffer); count > 0; count = file.read(buffer)) {
        XXH64_update(state.get(), buffer.data(), count);
        progress.tell(file.progress());
    }
    return fmt::format("{:016x}", XXH64_digest(state.get()));
}

} // namespace staylife
