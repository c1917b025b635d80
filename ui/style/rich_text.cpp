#include "ui/style/rich_text.h"

#include <QFontMetricsF>

namespace staylife {

RichText RichText::plain(const QString& text) {
    RichText rich;
    if (!text.isEmpty()) {
        rich.m_spans.push_back({text});
    }
    return rich;
}

RichText RichText::markup(std::string_view markup) {
    RichText rich;
    for (const MarkupRun& run : parseMarkup(markup)) {
        QString text = qtText(run.text);
        if (run.script != Script::Normal) {
            text.remove(' ');
        }
        rich.m_spans.push_back({text, run.script});
    }
    return rich;
}

RichText RichText::bold() const {
    RichText rich = *this;
    for (Span& span : rich.m_spans) {
        span.bold = true;
    }
    return rich;
}

RichText RichText::toned(Tone tone) const {
    RichText rich = *this;
    for (Span& span : rich.m_spans) {
        span.tone = tone;
    }
    return rich;
}

RichText& RichText::operator+=(const RichText& other) {
    m_spans.insert(m_spans.end(), other.m_spans.begin(), other.m_spans.end());
    return *this;
}

QString RichText::html(const Theme& theme) const {
    QString html;
    for (const Span& span : m_spans) {
        QString part = span.text.toHtmlEscaped().replace('\n', "<br>");
        if (span.script != Script::Normal) {
            part = QString("<%1>%2</%1>").arg(span.script == Script::Sub ? "sub" : "sup", part);
        }
        if (span.tone != Tone::Normal) {
            part = QString("<span style='color:%1'>%2</span>").arg(colourOf(span.tone, theme).name(), part);
        }
        html += span.bold ? "<b>" + part + "</b>" : part;
    }
    return html;
}

std::unique_ptr<QTextLayout> RichText::laidOut(const QFont& font, const Theme& theme, double width,
                                               Qt::Alignment alignment) const {
    QString text;
    QList<QTextLayout::FormatRange> formats;
    for (const Span& span : m_spans) {
        QTextCharFormat format;
        if (span.script != Script::Normal) {
            format.setVerticalAlignment(span.script == Script::Sub ? QTextCharFormat::AlignSubScript
                                                                   : QTextCharFormat::AlignSuperScript);
            format.setSuperScriptBaseline(36);
        }
        if (span.bold) {
            format.setFontWeight(QFont::Bold);
        }
        if (span.tone != Tone::Normal) {
            format.setForeground(colourOf(span.tone, theme));
        }
        formats.append({static_cast<int>(text.size()), static_cast<int>(span.text.size()), format});
        text += span.text;
    }
    auto layout = std::make_unique<QTextLayout>(text.replace('\n', QChar::LineSeparator), font);
    QTextOption option(alignment);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    layout->setTextOption(option);
    layout->setFormats(formats);
    layout->setCacheEnabled(true);
    const QFontMetricsF metrics(font);
    double top = 0;
    layout->beginLayout();
    for (QTextLine line = layout->createLine(); line.isValid(); line = layout->createLine()) {
        line.setLineWidth(width);
        // A glyph from a fallback font must not push its line off the common baseline.
        line.setPosition({0, top + metrics.ascent() - line.ascent()});
        top += linePitch(font);
    }
    layout->endLayout();
    return layout;
}

double linePitch(const QFont& font) {
    return 1.2 * QFontMetricsF(font).height();
}

QColor colourOf(Tone tone, const Theme& theme) {
    switch (tone) {
    case Tone::Muted:
        return theme.muted;
    case Tone::Good:
        return theme.good;
    case Tone::Bad:
        return theme.bad;
    case Tone::Caution:
        return theme.caution;
    case Tone::Normal:
        break;
    }
    return theme.text;
}

QString plainToolTip(const QString& text) {
    return "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

} // namespace staylife
