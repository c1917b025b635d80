#include "ui/charts/chart_panel.h"

#include "core/project/files/files.h"
#include "core/project/files/worksheets.h"
#include "ui/charts/chart_view.h"
#include "ui/style/dialogs.h"
#include "ui/style/rich_text.h"

#include <QBoxLayout>
#include <QBuffer>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

#include <utility>

namespace staylife {
namespace {

const char* hintFor(const Chart& chart) {
    if (!chart.menus.empty()) {
        return "Click a marked peak to number it. Scroll to zoom, double-click to reset.";
    }
    return chart.solid ? "Drag to turn, with Shift to pan. Scroll to zoom, double-click to reset."
                       : "Scroll to zoom, drag to pan, double-click to reset.";
}

} // namespace

ChartPanel::ChartPanel(QWidget* parent)
    : QWidget(parent), m_choice(new QComboBox), m_view(new ChartView), m_readout(new QLabel(hintFor({}))),
      m_tools(new QWidget) {
    auto* tools = new QHBoxLayout(m_tools);
    tools->setContentsMargins({});
    tools->setSpacing(2);
    m_choice->setObjectName("chartChoice");
    m_choice->setAccessibleName("Chart to show");
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_choice->setMinimumWidth(120);
    m_choice->setMaxVisibleItems(20);
    tools->addWidget(m_choice);
    tools->addStretch();
    const auto addButton = [&](const QString& text, const QString& tip) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setToolTip(tip);
        button->setAccessibleName(tip);
        button->setObjectName(tip);
        button->setAutoRaise(true);
        tools->addWidget(button);
        return button;
    };
    connect(addButton("+", "Zoom in"), &QToolButton::clicked, this, [this] { m_view->zoomBy(1.5); });
    connect(addButton("−", "Zoom out"), &QToolButton::clicked, this, [this] { m_view->zoomBy(1 / 1.5); });
    connect(addButton("Reset", "Reset the zoom"), &QToolButton::clicked, m_view, &ChartView::resetZoom);
    connect(addButton("Copy", "Copy the chart as a picture"), &QToolButton::clicked, this,
            [this] { QGuiApplication::clipboard()->setImage(m_view->image(m_subject)); });
    auto* formats = new QMenu(this);
    formats->addAction("PNG picture…", this, [this] { exportAs(Format::Png); })->setObjectName("exportPng");
    formats->addAction("PDF drawing…", this, [this] { exportAs(Format::Pdf); })->setObjectName("exportPdf");
    formats->addAction("CSV data…", this, [this] { exportAs(Format::Csv); })->setObjectName("exportCsv");
    formats->addAction("Excel data…", this, [this] { exportAs(Format::Xlsx); })->setObjectName("exportXlsx");
    QToolButton* exportButton = addButton("Export  ", "Export the chart");
    exportButton->setMenu(formats);
    exportButton->setPopupMode(QToolButton::InstantPopup);

    m_readout->setObjectName("chartReadout");
    m_readout->setTextFormat(Qt::PlainText);
    m_readout->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 3);
    layout->setSpacing(3);
    layout->addWidget(m_tools);
    layout->addWidget(m_view, 1);
    layout->addWidget(m_readout);

    connect(m_choice, &QComboBox::activated, this, &ChartPanel::showChosen);
    connect(m_view, &ChartView::menuAsked, this, &ChartPanel::offerMenu);
    connect(m_view, &ChartView::pointedAt, this, [this](const QString& values) {
        m_readout->setText(values.isEmpty() ? hintFor(m_view->chart()) : values);
    });
}

void ChartPanel::setCharts(std::vector<Chart> charts, const QString& subject) {
    m_subject = subject;
    if (!std::ranges::equal(charts, m_charts, {}, &Chart::title, &Chart::title)) {
        const QString chosen = m_choice->currentText();
        m_choice->clear();
        for (const Chart& chart : charts) {
            m_choice->addItem(qtText(chart.title));
        }
        m_choice->setCurrentIndex(std::max(0, m_choice->findText(chosen)));
    }
    m_charts = std::move(charts);
    showChosen();
}

QString ChartPanel::shownTitle() const {
    return m_choice->currentText();
}

void ChartPanel::showOneOf(const std::vector<Chart>& charts) {
    if (charts.empty() ||
        std::ranges::count(charts, m_choice->currentText().toStdString(), &Chart::title) > 0) {
        return;
    }
    if (const int index = m_choice->findText(qtText(charts.front().title)); index >= 0) {
        m_choice->setCurrentIndex(index);
        showChosen();
    }
}

void ChartPanel::showChosen() {
    m_tools->setVisible(!m_charts.empty());
    m_view->setVisible(!m_charts.empty());
    if (!m_charts.empty()) {
        m_view->setChart(m_charts.at(static_cast<std::size_t>(m_choice->currentIndex())));
    }
    m_readout->setText(m_charts.empty() ? "Charts appear with the first result." : hintFor(m_view->chart()));
}

void ChartPanel::offerMenu(std::size_t index, const QPoint& place) {
    const PointMenu& offer = m_view->chart().menus.at(index);
    auto* menu = new QMenu(this);
    menu->setObjectName("pointMenu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(qtText(offer.title))->setEnabled(false);
    menu->addSeparator();
    for (const PointMenu::Entry& entry : offer.entries) {
        QAction* action =
            menu->addAction(qtText(entry.label), this, [this, edit = entry.edit] { emit editChosen(edit); });
        action->setCheckable(true);
        action->setChecked(entry.isCurrent);
    }
    menu->popup(place);
}

void ChartPanel::exportAs(Format format) {
    FileKind kind{"CSV table", "csv"};
    std::string bytes;
    if (format == Format::Png) {
        kind = {"PNG picture", "png"};
        QBuffer buffer;
        m_view->image(m_subject).save(&buffer, "PNG");
        bytes = buffer.data().toStdString();
    } else if (format == Format::Pdf) {
        kind = {"PDF drawing", "pdf"};
        bytes = m_view->pdf(m_subject).toStdString();
    } else if (format == Format::Xlsx) {
        kind = {"Excel workbook", "xlsx"};
    }
    exportFile(this, "chart", kind, m_choice->currentText(), [&](const QString& path) {
        return bytes.empty() ? writeWorksheets(path, {worksheetOf(m_view->chart())}) : writeFile(path, bytes);
    });
}

} // namespace staylife
