#include "ui/results/result_matrix.h"

#include "core/base/unit_systems.h"
#include "ui/style/rich_text.h"

#include <QHeaderView>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

#include <algorithm>

namespace staylife {
namespace {

constexpr int publishedRole = Qt::UserRole;
constexpr int toneRole = Qt::UserRole + 1;

class LifeDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const Theme theme = Theme::of(option.palette);
        const QColor colour = colourOf(static_cast<Tone>(index.data(toneRole).toInt()), theme);
        const QRect inside = option.rect.adjusted(8, 0, -8, 0);
        painter->save();
        painter->fillRect(option.rect,
                          theme.tint(colour, option.state.testFlag(QStyle::State_HasFocus) ? 0.2 : 0.08));
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->setPen(QPen(theme.accent, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
            painter->drawRect(option.rect.adjusted(1, 1, -1, -1));
        }
        painter->setPen(theme.muted);
        painter->drawText(inside, Qt::AlignRight | Qt::AlignVCenter, index.data(publishedRole).toString());
        painter->setPen(colour);
        painter->setFont(emphasised(option.font));
        painter->drawText(inside, Qt::AlignLeft | Qt::AlignVCenter, index.data().toString());
        painter->restore();
    }
};

void fillCell(QTableWidgetItem& cell, const Result& result, const Assessment& assessment, bool isCurrent) {
    const QString life = qtText(plainText(result.lifeInWords(assessment.project->requiredLife())));
    const Tone tone = result.passes ? Tone::Good : Tone::Bad;
    const char* mark = result.passes ? "✓ " : "✗ ";
    cell.setText(result.decides() ? mark + life : life);
    cell.setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
    cell.setData(toneRole, static_cast<int>(isCurrent && result.decides() ? tone : Tone::Muted));
    cell.setData(publishedRole, result.published != nullptr
                                    ? "published " + qtText(plainText(formatLife(result.published->life())))
                                    : QString());
    cell.setToolTip(plainToolTip(
        qtText(plainText(Markup(result.passes ? "Passes" : "Fails") +
                         (result.decides() ? "" : ", but is for comparison only") + "\nLargest range " +
                         formatQuantity(result.largestRange, shownUnit(units::MPa, assessment.units)) +
                         "\nDamage in the load's period " + formatNumber(result.damage, 4) + "\nLife " +
                         formatQuantity(result.lifeCycles, units::cycles)))));
}

/// The shortest life under one load of the places that have no detail. It cannot be selected.
void fillPlacesCell(QTableWidgetItem& cell, const Load& load, const Assessment& assessment, bool isCurrent) {
    const PlaceResult* worst = nullptr;
    QStringList lines;
    const auto lifeOf = [&](const PlaceResult& place) {
        return qtText(plainText(formatBoundedLife(place.life, assessment.project->requiredLife())));
    };
    for (const PlaceResult& place : assessment.places) {
        if (place.load == &load) {
            worst = worst == nullptr || place.life < worst->life ? &place : worst;
            lines << qtText(place.name) + ": " + lifeOf(place);
        }
    }
    Tone tone = Tone::Muted;
    cell.setText({});
    if (worst != nullptr) {
        tone = worst->passes ? Tone::Good : Tone::Bad;
        cell.setText((worst->passes ? "✓ " : "✗ ") + lifeOf(*worst));
    }
    cell.setData(toneRole, static_cast<int>(isCurrent ? tone : Tone::Muted));
    cell.setData(publishedRole, QString());
    cell.setToolTip(lines.isEmpty() ? QString() : plainToolTip(lines.join('\n')));
    cell.setFlags(Qt::NoItemFlags);
}

QTableWidgetItem* headerItem(const QString& shown, const QString& whole) {
    auto* item = new QTableWidgetItem(shown);
    item->setToolTip(plainToolTip(whole));
    return item;
}

} // namespace

ResultMatrix::ResultMatrix(QWidget* parent) : QTableWidget(parent) {
    setAccessibleName("Lives");
    setItemDelegate(new LifeDelegate(this));
    setEditTriggers(NoEditTriggers);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setCornerButtonEnabled(false);
    setHorizontalScrollMode(ScrollPerPixel);
    for (QHeaderView* header : {horizontalHeader(), verticalHeader()}) {
        header->setSectionsClickable(false);
        header->setHighlightSections(false);
        header->setTextElideMode(Qt::ElideRight);
    }
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    connect(horizontalScrollBar(), &QScrollBar::rangeChanged, this, &ResultMatrix::fitToContents);
}

void ResultMatrix::display(const Assessment* assessment, bool isCurrent) {
    const QSignalBlocker blocker(this);
    const int rows = assessment != nullptr ? static_cast<int>(assessment->rowCount()) : 0;
    setVisible(rows > 0);
    if (currentRow() >= rows) {
        setCurrentItem(nullptr);
    }
    setRowCount(rows + (rows > 0 && !assessment->places.empty() ? 1 : 0));
    if (rows == 0) {
        return;
    }
    const Project& project = *assessment->project;
    const std::vector<const Load*> loads = assessment->columns();
    setColumnCount(static_cast<int>(loads.size()));
    int widest = 90;
    for (int row = 0; row < rows; ++row) {
        const Result& leading = assessment->cell(static_cast<std::size_t>(row), 0);
        const QString whole = qtText(leading.detail->name() + " › " + leading.check->name());
        const QString name = project.details.size() > 1 ? whole : qtText(leading.check->name());
        setVerticalHeaderItem(row, headerItem(fontMetrics().elidedText(name, Qt::ElideMiddle, 210), whole));
        for (int column = 0; column < columnCount(); ++column) {
            if (item(row, column) == nullptr) {
                setItem(row, column, new QTableWidgetItem);
            }
            QTableWidgetItem& cell = *item(row, column);
            fillCell(cell, assessment->cell(static_cast<std::size_t>(row), static_cast<std::size_t>(column)),
                     *assessment, isCurrent);
            widest = std::max(widest,
                              QFontMetrics(emphasised(font())).horizontalAdvance(cell.text()) +
                                  fontMetrics().horizontalAdvance(cell.data(publishedRole).toString()) + 26);
        }
    }
    for (int column = 0; column < columnCount(); ++column) {
        const Load& load = *loads[static_cast<std::size_t>(column)];
        const QString name = fontMetrics().elidedText(qtText(load.name()), Qt::ElideMiddle, 170) +
                             (load.forComparison() ? "\nfor comparison" : "");
        setHorizontalHeaderItem(column, headerItem(name, qtText(columnHeading(load))));
        widest = std::max(widest, fontMetrics().size(0, name).width() + 12);
        if (rowCount() > rows) {
            setVerticalHeaderItem(
                rows, headerItem("Other places",
                                 "The shortest life of the other places at which the member bends"));
            setItem(rows, column, new QTableWidgetItem);
            fillPlacesCell(*item(rows, column), load, *assessment, isCurrent);
            widest = std::max(
                widest, QFontMetrics(emphasised(font())).horizontalAdvance(item(rows, column)->text()) + 26);
        }
    }
    horizontalHeader()->setMinimumSectionSize(widest);
    if (currentItem() == nullptr) {
        const Result* shortest = assessment->governing();
        const auto governing =
            shortest != nullptr ? static_cast<int>(shortest - assessment->results.data()) : 0;
        setCurrentCell(governing % rows, governing / rows);
    }
    fitToContents();
}

void ResultMatrix::resizeEvent(QResizeEvent* event) {
    QTableWidget::resizeEvent(event);
    fitToContents();
    scrollTo(currentIndex());
}

void ResultMatrix::fitToContents() {
    const int mostRowsShown = std::clamp((window()->height() - 290) / 70, 2, 8);
    const int scrollBar =
        horizontalScrollBar()->maximum() > 0 ? horizontalScrollBar()->sizeHint().height() : 0;
    setFixedHeight(horizontalHeader()->sizeHint().height() + 2 * frameWidth() + scrollBar +
                   std::min(rowCount(), mostRowsShown) * verticalHeader()->defaultSectionSize());
}

} // namespace staylife
