#include "ui/charts/chart_painter.h"

#include "ui/charts/plot_builder.h"
#include "ui/style/rich_text.h"

#include <qcustomplot.h>

namespace staylife {

QFont paperFont(int pixelSize) {
    QFont font;
    font.setFamilies({"Liberation Sans", "Arial", "DejaVu Sans"});
    font.setPixelSize(pixelSize);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

ChartCanvas::ChartCanvas(QPaintDevice& device)
    : m_painter(std::make_unique<QCPPainter>(&device)), m_plot(std::make_unique<QCustomPlot>()) {
    m_painter->setMode(QCPPainter::pmVectorized);
    m_painter->setMode(QCPPainter::pmNoCaching);
    m_painter->setMode(QCPPainter::pmNonCosmetic);
}

ChartCanvas::~ChartCanvas() = default;

QPainter& ChartCanvas::painter() {
    return *m_painter;
}

void ChartCanvas::draw(const Chart& chart, const QRect& area, int fontSize, const QRectF& range) {
    const Theme theme = Theme::paper();
    const QFont font = paperFont(fontSize);
    const int titleHeight = 2 * fontSize;
    const QSize size(area.width(), area.height() - titleHeight);
    m_painter->save();
    m_painter->setFont(emphasised(font));
    m_painter->setPen(theme.text);
    m_painter->drawText(
        QRect(area.topLeft(), QSize(area.width(), titleHeight)), Qt::AlignHCenter | Qt::AlignBottom,
        m_painter->fontMetrics().elidedText(qtText(chart.title), Qt::ElideRight, area.width()));
    m_painter->translate(area.left(), area.top() + titleHeight);
    buildPlot(*m_plot, chart, {theme, font, size, range});
    m_plot->toPainter(m_painter.get(), size.width(), size.height());
    m_painter->restore();
}

} // namespace staylife
