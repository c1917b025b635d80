#pragma once

#include "core/readers/delimited/byte_stream.h"
#include "core/readers/delimited/import_fault.h"
#include "core/readers/delimited/limits.h"

#include <QXmlStreamReader>

#include <memory>

namespace staylife {

/// The tokens of one XML part of a workbook, read a piece at a time.
class XmlPart {
public:
    explicit XmlPart(std::unique_ptr<ByteStream> source) : m_source(std::move(source)) {}

    /// False at the end.
    bool next() {
        std::size_t inOneToken = 0;
        while (m_xml.readNext() == QXmlStreamReader::Invalid) {
            std::string bytes;
            inOneToken += m_source->appendTo(bytes, std::size_t{1} << 16U);
            if (m_xml.error() != QXmlStreamReader::PrematureEndOfDocumentError || bytes.empty() ||
                inOneToken > tableLimits::headBytes) {
                throw ImportFault("the workbook is damaged: " + m_xml.errorString().toStdString());
            }
            m_xml.addData(QByteArray::fromStdString(bytes));
        }
        m_depth += static_cast<int>(m_xml.isStartElement()) - static_cast<int>(m_xml.isEndElement());
        if (m_xml.isDTD() || m_depth > deepestElement) {
            throw ImportFault("the workbook is damaged: it holds XML that no spreadsheet writes");
        }
        return !m_xml.isEndElement() || m_depth > 0;
    }

    [[nodiscard]] bool starts(const char16_t* name) const {
        return m_xml.isStartElement() && m_xml.name() == name;
    }
    [[nodiscard]] bool ends(const char16_t* name) const {
        return m_xml.isEndElement() && m_xml.name() == name;
    }
    [[nodiscard]] double progress() const { return m_source->progress(); }

    /// In any namespace.
    [[nodiscard]] QString attribute(const char16_t* name) const {
        for (const QXmlStreamAttribute& one : m_xml.attributes()) {
            if (one.name() == name) {
                return one.value().toString();
            }
        }
        return {};
    }

    struct Content {
        std::string text;
        bool hasFormula;
    };

    /// The values and texts up to the end of this element, without formulas and phonetic runs.
    Content contentUpTo(const char16_t* name) {
        QString text;
        bool hasFormula = false;
        bool wanted = false;
        bool phonetic = false;
        while (next() && !ends(name) && text.size() <= static_cast<qsizetype>(tableLimits::longestLine)) {
            if (m_xml.isCharacters()) {
                text += wanted && !phonetic ? m_xml.text() : QStringView();
            } else {
                wanted = starts(u"v") || starts(u"t");
                hasFormula = hasFormula || starts(u"f");
                phonetic = starts(u"rPh") || (phonetic && !ends(u"rPh"));
            }
        }
        return {text.toStdString(), hasFormula};
    }

private:
    static constexpr int deepestElement = 64;

    std::unique_ptr<ByteStream> m_source;
    QXmlStreamReader m_xml;
    int m_depth = 0;
};

} // namespace staylife
