#include "core/readers/containers/text_decoding.h"

#include "core/base/text.h"
#include "core/readers/delimited/import_fault.h"

#include <QString>
#include <QStringDecoder>

#include <array>

namespace staylife {
namespace {

/// In the order of Encoding.
constexpr std::array qtEncodings{QStringConverter::Utf8,    QStringConverter::Latin1,
                                 QStringConverter::Utf16LE, QStringConverter::Utf16BE,
                                 QStringConverter::Utf32LE, QStringConverter::Utf32BE};

QByteArrayView viewOf(std::string_view bytes) {
    return {bytes.data(), static_cast<qsizetype>(bytes.size())};
}

/// Text that starts with an ASCII character shows its width and byte order by its zero bytes.
QStringConverter::Encoding unmarkedEncoding(std::string_view bytes) {
    const auto zeroAt = [bytes](std::size_t index) { return index < bytes.size() && bytes[index] == '\0'; };
    if (zeroAt(0)) {
        return zeroAt(1) ? QStringConverter::Utf32BE : QStringConverter::Utf16BE;
    }
    if (zeroAt(1)) {
        return zeroAt(2) ? QStringConverter::Utf32LE : QStringConverter::Utf16LE;
    }
    return QStringConverter::Utf8;
}

std::string invalidText(Encoding encoding) {
    return "the file is not valid " + std::string(encodingName(encoding)) + " text";
}

class Decoded final : public PiecewiseStream {
public:
    Decoded(std::unique_ptr<ByteStream> bytes, Encoding encoding)
        : m_bytes(std::move(bytes)), m_encoding(encoding),
          m_decoder(qtEncodings.at(static_cast<std::size_t>(encoding))) {}

    [[nodiscard]] double progress() const override { return m_bytes->progress(); }

private:
    bool nextPiece(std::string& piece) override {
        std::string bytes;
        const bool more = m_bytes->appendTo(bytes, std::size_t{1} << 16U) > 0;
        if (m_encoding == Encoding::Windows1252) {
            piece = fromWindows1252(bytes);
            return more;
        }
        m_text += m_decoder.decode(viewOf(bytes));
        if (m_decoder.hasError()) {
            throw ImportFault(invalidText(m_encoding), Setting::Encoding);
        }
        // Half a character waits for its other half.
        const qsizetype whole =
            m_text.size() - (!m_text.isEmpty() && m_text.back().isHighSurrogate() ? 1 : 0);
        piece = m_text.left(whole).toStdString();
        m_text.remove(0, whole);
        return more;
    }

    std::unique_ptr<ByteStream> m_bytes;
    Encoding m_encoding;
    QStringDecoder m_decoder;
    QString m_text;
};

} // namespace

Encoding detectEncoding(std::string_view start) {
    const std::optional<QStringConverter::Encoding> marked = QStringConverter::encodingForData(viewOf(start));
    const QStringConverter::Encoding found = marked.value_or(unmarkedEncoding(start));
    // The start may end inside a character.
    const std::size_t lastAscii = start.find_last_of("\n\r\t ,;}0123456789");
    if (!marked && found == QStringConverter::Utf8 && !isUtf8(start.substr(0, lastAscii))) {
        return Encoding::Windows1252;
    }
    return static_cast<Encoding>(std::ranges::find(qtEncodings, found) - qtEncodings.begin());
}

std::string_view encodingName(Encoding encoding) {
    return encoding == Encoding::Windows1252
               ? "Windows-1252"
               : QStringConverter::nameForEncoding(qtEncodings.at(static_cast<std::size_t>(encoding)));
}

std::unique_ptr<ByteStream> decodedToUtf8(std::unique_ptr<ByteStream> bytes, Encoding encoding) {
    return std::make_unique<Decoded>(std::move(bytes), encoding);
}

DecodedText decodeText(std::string_view bytes) {
    const Encoding encoding = detectEncoding(bytes);
    if (encoding == Encoding::Windows1252) {
        return {
            fromWindows1252(bytes),
            "the file is not UTF-8, so it was read as Windows-1252; check the letters in names and notes"};
    }
    QStringDecoder decoder(qtEncodings.at(static_cast<std::size_t>(encoding)));
    const QString text = decoder.decode(viewOf(bytes));
    if (decoder.hasError()) {
        return {.remark = invalidText(encoding)};
    }
    return {.utf8 = text.toStdString()};
}

} // namespace staylife
