#include "ui/window/project_tree.h"

#include "ui/style/rich_text.h"

#include <QHeaderView>

#include <set>

namespace staylife {
namespace {

constexpr int pathRole = Qt::UserRole;
constexpr int lookRole = Qt::UserRole + 1;

/// Brings the rows in line with the project. Rows are reused, so that they stay expanded or collapsed.
class TreeFiller {
public:
    TreeFiller(const Problems& problems, const Theme& theme) : m_theme(&theme) {
        for (const Problem& problem : problems) {
            if (problem.severity == Severity::Error) {
                m_errorPaths.insert(problem.path);
            }
        }
    }

    void fill(QTreeWidgetItem& root, const Project& project) const {
        int count = 0;
        fillItem(child(root, count++), project, "project");
        if (const Member* member = project.member.get()) {
            fillItem(child(root, count++), *member, "member");
        }
        if (const SiteMeasurement* measurement = project.measurement.get()) {
            fillItem(child(root, count++), *measurement, "measurement");
        }
        if (const Wind* wind = project.wind.get()) {
            fillItem(child(root, count++), *wind, "wind");
        }
        if (const Stability* stability = project.stability.get()) {
            fillItem(child(root, count++), *stability, "stability");
        }
        fillGroup(child(root, count++), project.loads, "load");
        fillGroup(child(root, count++), project.details, "detail");
        trim(root, count);
    }

private:
    static QTreeWidgetItem& child(QTreeWidgetItem& parent, int index) {
        return index < parent.childCount() ? *parent.child(index) : *new QTreeWidgetItem(&parent);
    }

    static void trim(QTreeWidgetItem& parent, int count) {
        while (parent.childCount() > count) {
            delete parent.takeChild(count);
        }
    }

    void fillChildren(QTreeWidgetItem& row, const ItemContainer& list, const QString& icon) const {
        // A row that showed something else before has no state worth keeping.
        const bool wasEmpty =
            row.childCount() == 0 || row.child(0)->data(0, pathRole) != qtText(list.pathOf(0));
        int count = 0;
        for (const Item& item : list.items()) {
            fillItem(child(row, count++), item, icon);
        }
        trim(row, count);
        if (wasEmpty && icon != "published") {
            row.setExpanded(true);
        }
    }

    void fillGroup(QTreeWidgetItem& row, const ItemContainer& list, const QString& icon) const {
        row.setText(0, qtText(list.info().label));
        row.setToolTip(0, {});
        row.setFlags(Qt::ItemIsEnabled);
        row.setData(0, pathRole, {});
        row.setData(0, lookRole, {});
        row.setIcon(0, {});
        row.setForeground(0, m_theme->muted);
        fillChildren(row, list, icon);
    }

    void fillItem(QTreeWidgetItem& row, const Item& item, const QString& icon) const {
        const std::string path = item.path();
        const auto error = m_errorPaths.lower_bound(path + ".");
        const bool faulty = error != m_errorPaths.end() && error->starts_with(path + ".");
        row.setText(0, qtText(item.name()));
        row.setToolTip(0, plainToolTip(qtText(item.name())));
        row.setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
        row.setData(0, pathRole, qtText(path));
        row.setData(0, Qt::ForegroundRole, {});
        const QColor colour = faulty ? m_theme->bad : m_theme->accent;
        if (row.data(0, lookRole) != icon + colour.name()) {
            row.setData(0, lookRole, icon + colour.name());
            row.setIcon(0, lineIcon(faulty ? "error" : icon, colour));
        }
        if (const auto* detail = dynamic_cast<const Detail*>(&item)) {
            fillChildren(row, detail->checks, "check");
        } else if (const auto* check = dynamic_cast<const Check*>(&item)) {
            fillChildren(row, check->published, "published");
        } else {
            fillParts(row, item);
        }
    }

    /// A member's anchorages, guides and dampers.
    void fillParts(QTreeWidgetItem& row, const Item& item) const {
        const bool wasEmpty = row.childCount() == 0;
        int count = 0;
        for (const Field* field : item.fields()) {
            const auto* parts = dynamic_cast<const ItemContainer*>(field);
            if (item.parent() != nullptr && parts != nullptr && parts->hasOwnForms()) {
                for (const Item& part : parts->items()) {
                    fillItem(child(row, count++), part,
                             dynamic_cast<const Damper*>(&part) != nullptr ? "damper" : "detail");
                }
            }
        }
        trim(row, count);
        if (wasEmpty && count > 0) {
            row.setExpanded(true);
        }
    }

    const Theme* m_theme;
    std::set<std::string> m_errorPaths;
};

} // namespace

ProjectTree::ProjectTree(Document& document, const LiveAssessment& assessment, QWidget* parent)
    : QTreeWidget(parent), m_document(&document), m_assessment(&assessment) {
    setAccessibleName("Project");
    setHeaderHidden(true);
    setIndentation(14);
    setIconSize({18, 18});
    setMinimumWidth(150);
    connect(&document, &Document::replaced, this, [this] {
        const QSignalBlocker blocker(this);
        clear();
    });
    connect(&assessment, &LiveAssessment::updated, this, &ProjectTree::refresh);
    connect(&document, &Document::selectionChanged, this, &ProjectTree::followSelection);
    connect(this, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* row) {
        if (row == nullptr) {
            return;
        }
        if (const QVariant path = row->data(0, pathRole); path.isValid()) {
            m_document->select(path.toString().toStdString());
        }
    });
}

void ProjectTree::refresh() {
    {
        const QSignalBlocker blocker(this);
        const Theme theme = Theme::of(palette());
        TreeFiller(m_assessment->problems(), theme).fill(*invisibleRootItem(), m_document->project());
    }
    followSelection();
}

void ProjectTree::followSelection() {
    const QSignalBlocker blocker(this);
    const QVariant selection = qtText(m_document->selectedItem().path());
    for (QTreeWidgetItemIterator row(this); *row != nullptr; ++row) {
        if ((*row)->data(0, pathRole) == selection) {
            setCurrentItem(*row);
            return;
        }
    }
}

} // namespace staylife
