#include "ui/studies/study_view.h"

#include "ui/charts/chart_panel.h"
#include "ui/report/study_blocks.h"

#include <QAbstractTableModel>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QTableView>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace staylife {

namespace {

/// Its selected row pales without the focus, for which some styles have no other sign.
class RowView final : public QTableView {
protected:
    void initViewItemOption(QStyleOptionViewItem* option) const override {
        QTableView::initViewItemOption(option);
        if (!hasFocus()) {
            const Theme theme = Theme::of(palette());
            option->palette.setColor(QPalette::Highlight, theme.tint(theme.accent, 0.2));
            option->palette.setColor(QPalette::HighlightedText, palette().color(QPalette::Text));
        }
    }
};

} // namespace

class ShownTable final : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setTable(Table table) {
        beginResetModel();
        m_table = std::move(table);
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_table.rows.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_table.columns.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const auto column = static_cast<std::size_t>(index.column());
        const std::string text = plainText(
            m_table.shown(m_table.rows.at(static_cast<std::size_t>(index.row())).at(column), column));
        if (const Tone tone = toneOfVerdictWord(text); role == Qt::ForegroundRole &&
                                                       m_table.columns.at(column).use == ColumnUse::Verdict &&
                                                       qobject_cast<QWidget*>(parent())->isEnabled()) {
            return colourOf(tone, Theme::of(QGuiApplication::palette()));
        }
        if (role == Qt::ToolTipRole) {
            return plainToolTip(qtText(text));
        }
        return role == Qt::DisplayRole ? qtText(text) : QVariant();
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (role != Qt::DisplayRole || orientation == Qt::Vertical) {
            return {};
        }
        return qtText(worksheetOf(Table{.columns = {m_table.columns.at(static_cast<std::size_t>(section))}})
                          .headings.front());
    }

private:
    Table m_table;
};

StudyTable::StudyTable(const QString& name, QWidget* parent)
    : QWidget(parent), m_model(new ShownTable(this)), m_view(new RowView) {
    m_view->setObjectName(name);
    m_view->setAccessibleName("Table");
    m_view->setModel(m_model);
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_view->setSelectionMode(QAbstractItemView::SingleSelection);
    m_view->setTabKeyNavigation(false);
    m_view->setWordWrap(false);
    m_view->verticalHeader()->hide();
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    m_view->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    m_view->horizontalHeader()->setHighlightSections(false);
    m_view->horizontalHeader()->setStretchLastSection(true);
    m_view->horizontalHeader()->setMinimumSectionSize(90);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_view);
    setFocusProxy(m_view);
    connect(m_view, &QTableView::activated, this, &StudyTable::rowActivated);
}

void StudyTable::setTable(Table table) {
    m_model->setTable(std::move(table));
    for (int column = 0; column + 1 < m_model->columnCount({}); ++column) {
        m_view->resizeColumnToContents(column);
    }
    m_view->setCurrentIndex(m_model->index(0, 0));
}

int StudyTable::currentRow() const {
    return m_view->currentIndex().row();
}

StudyView::StudyView(const QString& name, QString hint, QWidget* parent)
    : QWidget(parent), m_hint(std::move(hint)), m_findings(new QLabel), m_tabs(new QTabWidget),
      m_chart(new ChartPanel), m_table(new StudyTable(name + "Table")), m_notes(new QTextBrowser) {
    m_findings->setObjectName(name + "Findings");
    m_findings->setTextFormat(Qt::RichText);
    m_findings->setWordWrap(true);
    m_findings->setMargin(9);
    m_findings->setAutoFillBackground(true);
    m_notes->setObjectName(name + "Notes");
    m_notes->setFrameShape(QFrame::NoFrame);
    m_tabs->addTab(m_chart, "Chart");
    m_tabs->addTab(m_table, "Table");
    m_tabs->addTab(m_notes, "Method");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_findings);
    layout->addWidget(m_tabs, 1);
    clear();
}

void StudyView::display(const StudyResults& results, const Banner& findings, const QString& subject) {
    const std::size_t problems = results.problems.size();
    const RichText caution = RichText::plain(problems == 0 ? "" : " See the warnings.").toned(Tone::Caution);
    say({findings.text + caution, findings.tone});
    m_chart->setCharts({results.chart}, subject);
    m_table->setTable(results.table);
    m_notes->setHtml(blocksHtml(studyNotes(results), Theme::of(palette())));
    m_tabs->setTabText(m_tabs->indexOf(m_notes),
                       problems == 0 ? "Method" : QString("Method and warnings (%1)").arg(problems));
    setResultsEnabled(true);
}

void StudyView::setOutdated(const Banner& cause) {
    say(cause);
    setResultsEnabled(false);
}

void StudyView::setResultsEnabled(bool areEnabled) {
    for (QWidget* page : std::initializer_list<QWidget*>{m_chart, m_table, m_notes}) {
        page->setEnabled(areEnabled);
    }
}

void StudyView::clear() {
    m_chart->setCharts({});
    m_table->setTable({});
    m_notes->clear();
    m_tabs->setTabText(m_tabs->indexOf(m_notes), "Method");
    setOutdated({RichText::plain(m_hint), Tone::Muted});
}

void StudyView::say(const Banner& banner) {
    const Theme theme = Theme::of(palette());
    QPalette tinted;
    tinted.setColor(QPalette::Window, theme.tint(colourOf(banner.tone, theme), 0.12));
    m_findings->setPalette(tinted);
    m_findings->setText(banner.text.html(theme));
}

} // namespace staylife
