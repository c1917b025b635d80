#include "ui/results/problem_list.h"

#include "core/base/text.h"
#include "core/fields/choice_field.h"
#include "core/fields/path.h"
#include "ui/style/rich_text.h"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

#include <algorithm>

namespace staylife {

namespace {

/// A tree does not make a row taller for wrapped text by itself.
class WrappingDelegate final : public QStyledItemDelegate {
public:
    explicit WrappingDelegate(QTreeView* view) : QStyledItemDelegate(view), m_view(view) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& index) const override {
        QStyleOptionViewItem sized = option;
        sized.rect = {0, 0, m_view->columnWidth(index.column()), 1};
        return QStyledItemDelegate::sizeHint(sized, index);
    }

private:
    const QTreeView* m_view;
};

/// A problem quotes its value as the file has it; an option has another name in the form.
std::string valueAsInForm(const Problem& problem, const Project& project) {
    const PathTarget target = follow(project, problem.path);
    if (const ItemType& type = target.item->type();
        problem.path == target.item->path() + ".type" && problem.value == inQuotes(type.key)) {
        return std::string(type.label);
    }
    if (const auto* choice = dynamic_cast<const ChoiceField*>(target.field)) {
        for (const Option& option : choice->options()) {
            if (problem.value == inQuotes(option.key)) {
                return std::string(option.label);
            }
        }
    }
    if (target.field != nullptr && target.field->kind() == FieldKind::Flag &&
        problem.value == target.field->quoted()) {
        return problem.value == "true" ? "on" : "off";
    }
    return problem.value;
}

} // namespace

ProblemList::ProblemList(const Document& document, const LiveAssessment& assessment, QWidget* parent)
    : QTreeWidget(parent), m_document(&document), m_assessment(&assessment) {
    setAccessibleName("Problems");
    setHeaderLabels({"Problems", "Value", "Rule"});
    setRootIsDecorated(false);
    setWordWrap(true);
    setItemDelegate(new WrappingDelegate(this));
    connect(header(), &QHeaderView::sectionResized, this, [this] { scheduleDelayedItemsLayout(); });
    setIconSize({18, 18});
    setVerticalScrollMode(ScrollPerPixel);
    setMinimumHeight(3 * fontMetrics().height());
    header()->resizeSection(0, 320);
    header()->resizeSection(1, 150);
    connect(&assessment, &LiveAssessment::updated, this, &ProblemList::refresh);
    connect(&document, &Document::fileStateChanged, this, &ProblemList::refresh);
    connect(this, &QTreeWidget::itemClicked, this, &ProblemList::choose);
    connect(this, &QTreeWidget::itemActivated, this, &ProblemList::choose);
}

void ProblemList::goToNext() {
    if (topLevelItemCount() > 0) {
        setCurrentItem(topLevelItem((indexOfTopLevelItem(currentItem()) + 1) % topLevelItemCount()));
        choose(currentItem());
    }
}

void ProblemList::paintEvent(QPaintEvent* event) {
    QTreeWidget::paintEvent(event);
    if (topLevelItemCount() == 0) {
        QPainter painter(viewport());
        // Without a row, nothing else would show the focus.
        painter.setPen(hasFocus() ? Theme::of(palette()).accent : Theme::of(palette()).muted);
        painter.drawText(viewport()->rect().adjusted(6, 4, 0, 0), "No errors and no warnings.");
    }
}

void ProblemList::refresh() {
    constexpr std::size_t mostRows = 500;
    Problems problems = m_assessment->problems();
    problems.insert(problems.end(), m_document->fileWarnings().begin(), m_document->fileWarnings().end());
    std::ranges::stable_sort(problems, {}, &Problem::severity);
    const std::size_t count = problems.size();
    if (count > mostRows) {
        problems.resize(mostRows);
        problems.push_back({Severity::Warning, "", "", "",
                            std::to_string(count - mostRows) + " more follow once these are corrected."});
    }
    const Theme theme = Theme::of(palette());
    const QIcon error = lineIcon("error", theme.bad);
    const QIcon warning = lineIcon("warning", theme.caution);
    clear();
    headerItem()->setText(0, count == 0 ? "Problems" : QString("Problems (%1)").arg(count));
    for (const Problem& problem : problems) {
        auto* row = new QTreeWidgetItem(this, {qtText(problem.place),
                                               qtText(valueAsInForm(problem, m_document->project())),
                                               qtText(problem.rule)});
        row->setIcon(0, problem.severity == Severity::Error ? error : warning);
        row->setData(0, Qt::UserRole, qtText(problem.path));
        for (int column = 0; column < columnCount(); ++column) {
            row->setToolTip(column, plainToolTip(qtText(describe(problem))));
        }
    }
}

void ProblemList::choose(const QTreeWidgetItem* row) {
    emit chosen(row->data(0, Qt::UserRole).toString().toStdString());
}

} // namespace staylife
