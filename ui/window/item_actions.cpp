#include "ui/window/item_actions.h"

#include "core/model/dampers/damper_types.h"
#include "core/model/members/anchorage.h"
#include "core/model/members/cable_guide.h"
#include "ui/style/rich_text.h"

#include <QAction>
#include <QMenu>

namespace staylife {
namespace {

template <typename Kind>
const Kind* enclosing(const Item& selected) {
    for (const Item* item = &selected; item != nullptr; item = item->parent()) {
        if (const auto* found = dynamic_cast<const Kind*>(item)) {
            return found;
        }
    }
    return nullptr;
}

} // namespace

ItemActions::ItemActions(Document& document, QWidget* parent)
    : QObject(parent), m_document(&document), m_addMenu(new QMenu("&Add", parent)),
      m_duplicate(new QAction("&Duplicate", this)), m_rename(new QAction("Re&name", this)),
      m_remove(new QAction("Re&move", this)) {
    addTypes("&Load", loadTypes(), [this] { return &m_document->project().loads; });
    addTypes("", {&Detail::itemType}, [this] { return &m_document->project().details; });
    addTypes("&Check", checkTypes(), [this]() -> const ItemContainer* {
        const List<Detail>& details = m_document->project().details;
        const auto* detail = enclosing<Detail>(m_document->selectedItem());
        if (detail == nullptr && details.size() == 1) {
            detail = &details[0];
        }
        return detail != nullptr ? &detail->checks : nullptr;
    });
    m_addMenu->addSeparator();
    addMemberTypes();
    m_addMenu->addSeparator();
    addTypes("", {&SiteMeasurement::itemType}, [this]() -> const ItemContainer* {
        return m_document->project().measurement.empty() ? &m_document->project().measurement : nullptr;
    });
    addTypes("", {&Stability::itemType}, [this]() -> const ItemContainer* {
        return m_document->project().stability.empty() ? &m_document->project().stability : nullptr;
    });
    addTypes("", {&Wind::itemType}, [this]() -> const ItemContainer* {
        return m_document->project().wind.empty() ? &m_document->project().wind : nullptr;
    });
    addTypes("", {&PublishedLife::itemType}, [this]() -> const ItemContainer* {
        const auto* check = enclosing<Check>(m_document->selectedItem());
        return check != nullptr ? &check->published : nullptr;
    });
    m_addMenu->setToolTipsVisible(true);

    m_duplicate->setObjectName("duplicate");
    m_duplicate->setShortcut(Qt::CTRL | Qt::Key_D);
    m_rename->setObjectName("rename");
    m_rename->setShortcut(Qt::Key_F2);
    m_remove->setObjectName("remove");
    // Only in the tree: elsewhere the key belongs to the text or the table in focus.
    m_remove->setShortcut(QKeySequence::Delete);
    m_remove->setShortcutContext(Qt::WidgetShortcut);
    connect(m_duplicate, &QAction::triggered, this, [this] {
        m_document->edit("duplicate", [this](Project& project) {
            return duplicateItem(project, m_document->selection());
        });
    });
    connect(m_remove, &QAction::triggered, this, [this] {
        m_document->edit("removal",
                         [this](Project& project) { return removeItem(project, m_document->selection()); });
    });
    connect(m_rename, &QAction::triggered, this, [this] {
        const Field* name = m_document->selectedItem().field(FieldRole::Name);
        emit renameRequested((name != nullptr ? *name : m_document->project().title).path());
    });
    connect(&document, &Document::projectChanged, this, &ItemActions::refresh);
    connect(&document, &Document::selectionChanged, this, &ItemActions::refresh);
    refresh();
}

void ItemActions::addMemberTypes() {
    addTypes("&Member", memberTypes(), [this]() -> const ItemContainer* {
        return m_document->project().member.empty() ? &m_document->project().member : nullptr;
    });
    for (const auto& [prefix, end] :
         {std::pair("First end (deck): ", End::First), {"Far end (pylon or arch): ", End::Far}}) {
        addTypes(prefix, {&Anchorage::itemType}, [this, end = end]() -> const ItemContainer* {
            const Member* member = m_document->project().member.get();
            const ItemContainer* slot = member != nullptr ? member->anchorageSlot(end) : nullptr;
            return slot != nullptr && slot->empty() ? slot : nullptr;
        });
    }
    addTypes("", {&CableGuide::itemType}, [this]() -> const ItemContainer* {
        const Member* member = m_document->project().member.get();
        return member != nullptr ? member->guideList() : nullptr;
    });
    addTypes("&Damper", damperTypes(), [this]() -> const ItemContainer* {
        const Member* member = m_document->project().member.get();
        return member != nullptr ? &member->damperList() : nullptr;
    });
}

void ItemActions::addTypes(const QString& title, const Catalogue& types, const Destination& destination) {
    // A choice of several types gets a submenu, so that the menu fits a low screen.
    QMenu* menu = types.size() > 1 ? m_addMenu->addMenu(title) : m_addMenu;
    menu->setToolTipsVisible(true);
    for (const ItemType* type : types) {
        const QString label = qtText(type->label);
        QAction* action = menu->addAction(
            menu == m_addMenu ? title + label : label, this, [this, type, label, destination] {
                const std::string path = destination()->path();
                m_document->edit("new " + label,
                                 [&](Project& project) { return addItem(project, path, type->key); });
            });
        action->setObjectName("add " + label);
        action->setToolTip(qtText(plainText(type->help)));
        m_addActions.push_back({action, destination});
    }
}

void ItemActions::setSelectionVisible(bool isVisible) {
    m_isSelectionVisible = isVisible;
    refresh();
}

void ItemActions::refresh() {
    for (const AddAction& add : m_addActions) {
        add.action->setEnabled(add.destination() != nullptr);
    }
    for (QAction* entry : m_addMenu->actions()) {
        if (const QMenu* types = entry->menu()) {
            entry->setEnabled(types->actions().front()->isEnabled());
        }
    }
    const Item& selected = m_document->selectedItem();
    const bool named = selected.field(FieldRole::Name) != nullptr;
    m_duplicate->setEnabled(m_isSelectionVisible && named);
    m_rename->setEnabled(m_isSelectionVisible && (named || selected.parent() == nullptr));
    m_remove->setEnabled(m_isSelectionVisible && selected.parent() != nullptr);
}

} // namespace staylife
