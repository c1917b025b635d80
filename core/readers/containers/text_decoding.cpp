#include "core/readers/containers/text_decoding.h"

#include "core/base/text.h"
#include "core/readers/delimited/import_fault.h"

#include <QString>
#include <QStringDecoder>

#include <uchardet.h>

#include <algorithm>
#include <array>

namespace staylife {
namespace {

/// In the order of Encoding, as Qt knows them. Beyond Unicode it needs ICU for them.
constexpr std::array encodingNames{"UTF-8",        "Windows-1252", "UTF-16LE",     "UTF-16BE",
                                   "UTF-32LE",     "UTF-32BE",     "Windows-1250", "Windows-1251",
                                   "Windows-1253", "Windows-1254", "Windows-1257", "IBM850",
                                   "Shift_JIS",    "GB18030",      "Big5",         "EUC-KR"};

bool isCodePage(Encoding encoding) {
    return encoding > Encoding::Utf32Be;
}

QStringDecoder decoderFor(Encoding encoding) {
    return QStringDecoder(encodingNames.at(static_cast<std::size_t>(encoding)));
}

std::optional<Encoding> encodingNamed(std::string_view name) {
    const auto* const found = std::ranges::find(encodingNames, asciiLower(name), asciiLower);
    return found == encodingNames.end() ? std::nullopt
                                        : std::optional(static_cast<Encoding>(found - encodingNames.begin()));
}

bool isBeyondAscii(char byte) {
    return static_cast<unsigned char>(byte) >= 0x80;
}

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

/// Western words have no four such bytes in a row, as other scripts do. Polish letters would be signs such as
/// ³ or ¿ inside a word.
bool isUnlikeWestern(std::string_view text) {
    constexpr std::string_view signs = "\x8F\x9D\x9F\xA3\xA5\xB3\xB9\xBE\xBF";
    const auto isLetter = [](char one) {
        return (one >= 'a' && one <= 'z') || static_cast<unsigned char>(one) >= 0xE0;
    };
    std::size_t run = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        run = isBeyondAscii(text[at]) ? run + 1 : 0;
        const bool isSignInWord = run > 0 && at > 0 && at + 1 < text.size() &&
                                  signs.find(text[at]) != std::string_view::npos && isLetter(text[at - 1]) &&
                                  isLetter(text[at + 1]);
        if (run == 4 || isSignInWord) {
            return true;
        }
    }
    return false;
}

/// A few headings are little to go by, so uchardet is asked only about text that cannot well be Western.
Encoding guessCodePage(std::string_view start) {
    std::string words;
    for (const std::string_view line : split(start, '\n')) {
        if (std::ranges::any_of(line, isBeyondAscii)) {
            words.append(line).push_back('\n');
        }
    }
    if (!isUnlikeWestern(words)) {
        return Encoding::Windows1252;
    }
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), &uchardet_delete);
    uchardet_handle_data(detector.get(), words.data(), words.size());
    uchardet_data_end(detector.get());
    std::string name = uchardet_get_charset(detector.get());
    // It names relatives of the Windows code pages, which have nearly the same letters.
    for (const auto& [relative, page] : {std::pair("ISO-8859-2", "Windows-1250"),
                                         {"ISO-8859-7", "Windows-1253"},
                                         {"MAC-CYRILLIC", "Windows-1251"},
                                         {"UHC", "EUC-KR"}}) {
        name = name == relative ? page : name;
    }
    const Encoding guess = encodingNamed(name).value_or(Encoding::Windows1252);
    QStringDecoder decoder = decoderFor(guess);
    const bool fits = isCodePage(guess) && decoder.isValid() &&
                      !QString(decoder.decode(viewOf(words))).isEmpty() && !decoder.hasError();
    return fits ? guess : Encoding::Windows1252;
}

std::string invalidText(Encoding encoding) {
    return "the file is not valid " + std::string(encodingName(encoding)) + " text";
}

class Decoded final : public PiecewiseStream {
public:
    Decoded(std::unique_ptr<ByteStream> bytes, Encoding encoding)
        : m_bytes(std::move(bytes)), m_encoding(encoding), m_decoder(decoderFor(encoding)) {
        if (isCodePage(encoding) && !m_decoder.isValid()) {
            throw ImportFault("this system cannot read {}; save the file as UTF-8", encodingName(encoding));
        }
    }

    [[nodiscard]] double progress() const override { return m_bytes->progress(); }

private:
    bool nextPiece(std::string& piece) override {
        std::string bytes;
        const bool more = m_bytes->appendTo(bytes, std::size_t{1} << 16U) > 0;
        if (m_encoding == Encoding::Windows1252) {
            piece = fromWindows1252(bytes);
            return more;
        }
        // Rows of numbers are the same in every code page, and need no decoder.
        const bool wasAscii =
            std::exchange(m_isAscii, isCodePage(m_encoding) && std::ranges::none_of(bytes, isBeyondAscii));
        if (wasAscii && m_isAscii) {
            piece = std::move(bytes);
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
    bool m_isAscii = false; ///< Of the last piece.
};

} // namespace

Encoding detectEncoding(std::string_view start) {
    const std::optional<QStringConverter::Encoding> marked = QStringConverter::encodingForData(viewOf(start));
    const QStringConverter::Encoding found = marked.value_or(unmarkedEncoding(start));
    // The start may end inside a character.
    const std::size_t lastAscii = start.find_last_of("\n\r\t ,;}0123456789");
    if (!marked && found == QStringConverter::Utf8 && !isUtf8(start.substr(0, lastAscii))) {
        return guessCodePage(start.substr(0, lastAscii));
    }
    return encodingNamed(QStringConverter::nameForEncoding(found)).value_or(Encoding::Utf8);
}

std::string_view encodingName(Encoding encoding) {
    return encodingNames.at(static_cast<std::size_t>(encoding));
}

std::unique_ptr<ByteStream> decodedToUtf8(std::unique_ptr<ByteStream> bytes, Encoding encoding) {
    return std::make_unique<Decoded>(std::move(bytes), encoding);
}

DecodedText decodeText(std::string_view bytes) {
    const Encoding encoding = detectEncoding(bytes);
    const std::string guess =
        fmt::format("the file is not UTF-8, so it was read as {}; check the letters in names and notes",
                    encodingName(encoding));
    if (encoding == Encoding::Windows1252) {
        return {fromWindows1252(bytes), guess};
    }
    QStringDecoder decoder = decoderFor(encoding);
    const QString text = decoder.decode(viewOf(bytes));
    if (decoder.hasError()) {
        return {.remark = invalidText(encoding)};
    }
    return {text.toStdString(), isCodePage(encoding) ? guess : ""};
}

} // namespace staylife
