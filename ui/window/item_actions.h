#pragma once

#include "ui/document/document.h"

#include <QObject>

class QAction;
class QMenu;

namespace staylife {

/// Add, duplicate, rename and remove, for the menu, the tool bar and the tree alike.
class ItemActions final : public QObject {
    Q_OBJECT

public:
    ItemActions(Document& document, QWidget* parent);

    [[nodiscard]] QMenu* addMenu() const { return m_addMenu; }
    [[nodiscard]] QAction* duplicate() const { return m_duplicate; }
    [[nodiscard]] QAction* rename() const { return m_rename; }
    [[nodiscard]] QAction* remove() const { return m_remove; }

    /// Nothing is done to an item that the user cannot see.
    void setSelectionVisible(bool isVisible);

signals:
    void renameRequested(const std::string& fieldPath);

private:
    /// Finds the list that a new item goes into; null while there is none.
    using Destination = std::function<const ItemContainer*()>;

    struct AddAction {
        QAction* action;
        Destination destination;
    };

    /// The member, and what is fitted to it.
    void addMemberTypes();
    void addTypes(const QString& title, const Catalogue& types, const Destination& destination);
    void refresh();

    Document* m_document;
    QMenu* m_addMenu;
    QAction* m_duplicate;
    QAction* m_rename;
    QAction* m_remove;
    std::vector<AddAction> m_addActions;
    bool m_isSelectionVisible = true;
};

} // namespace staylife
