#include "core/io/text_decoding.h"

#include <QString>
#include <QStringDecoder>

namespace staylife {
namespace {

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

/// Windows-1252 is Latin-1 but for the 32 characters from 0x80.
QString fromWindows1252(QByteArrayView bytes) {
    const QString upper = QStringLiteral("€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ");
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text) {
        if (character.unicode() >= 0x80 && character.unicode() < 0xA0) {
            character = upper.at(character.unicode() - 0x80);
        }
    }
    return text;
}

} // namespace

DecodedText decodeText(std::string_view bytes) {
    const QByteArrayView view(bytes.data(), static_cast<qsizetype>(bytes.size()));
    const std::optional<QStringConverter::Encoding> marked = QStringConverter::encodingForData(view);
    const QStringConverter::Encoding encoding = marked.value_or(unmarkedEncoding(bytes));
    QStringDecoder decoder(encoding);
    const QString text = decoder.decode(view);
    if (!decoder.hasError()) {
        return {.utf8 = text.toStdString()};
    }
    if (marked || encoding != QStringConverter::Utf8) {
        return {.remark = std::string("the file is not valid ") +
                          QStringConverter::nameForEncoding(encoding) + " text"};
    }
    return {fromWindows1252(view).toStdString(),
            "the file is not UTF-8, so it was read as Windows-1252; check the letters in names and notes"};
}

} // namespace staylife
