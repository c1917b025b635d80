#pragma once

#include "core/base/markup.h"
#include "ui/style/theme.h"

#include <QString>
#include <QTextLayout>

#include <cstdint>
#include <memory>
#include <vector>

namespace staylife {

[[nodiscard]] inline QString qtText(std::string_view text) {
    const std::string utf8 = withMetric(text);
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

enum class Tone : std::uint8_t { Normal, Muted, Good, Bad, Caution };

struct Span {
    QString text{};
    Script script = Script::Normal;
    bool bold = false;
    Tone tone = Tone::Normal;
};

/// Styled text for the screen and for paper. Users' text enters through plain() and stays text.
class RichText {
public:
    [[nodiscard]] static RichText plain(const QString& text);
    [[nodiscard]] static RichText plain(std::string_view text) { return plain(qtText(text)); }
    [[nodiscard]] static RichText plain(const char* text) { return plain(QString::fromUtf8(text)); }
    [[nodiscard]] static RichText markup(std::string_view markup);

    [[nodiscard]] RichText bold() const;
    [[nodiscard]] RichText toned(Tone tone) const;
    RichText& operator+=(const RichText& other);
    friend RichText operator+(RichText left, const RichText& right) { return left += right; }

    [[nodiscard]] bool empty() const { return m_spans.empty(); }
    [[nodiscard]] QString html(const Theme& theme) const;
    /// Wrapped at `width`, inside a word if need be, and ready to draw with the theme's text colour.
    [[nodiscard]] std::unique_ptr<QTextLayout> laidOut(const QFont& font, const Theme& theme, double width,
                                                       Qt::Alignment alignment = Qt::AlignLeft) const;

private:
    std::vector<Span> m_spans;
};

/// The distance from line to line in RichText::laidOut().
[[nodiscard]] double linePitch(const QFont& font);

[[nodiscard]] QColor colourOf(Tone tone, const Theme& theme);

/// A tool tip is read as HTML, so plain text must be wrapped for it.
[[nodiscard]] QString plainToolTip(const QString& text);

} // namespace staylife
