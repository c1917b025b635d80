#pragma once

#include "core/fields/item.h"

#include <map>
#include <memory>
#include <ranges>
#include <utility>
#include <vector>

namespace staylife {

/// A field that holds other items.
class ItemContainer : public Field {
public:
    ItemContainer(Item* owner, FieldInfo info, Catalogue catalogue, std::size_t capacity);

    void copyFrom(const Field& other) override;
    void validate(Problems& problems) const override;

    /// Whether its items have their own place in the tree and their own form.
    [[nodiscard]] bool hasOwnForms() const { return kind() == FieldKind::List || info().hasOwnForm; }
    /// A required slot of one type only groups its inputs.
    [[nodiscard]] bool hasNoChoice() const { return isRequired() && m_catalogue.size() == 1; }
    [[nodiscard]] const Catalogue& catalogue() const { return m_catalogue; }
    [[nodiscard]] const ItemType* findType(std::string_view key) const;
    [[nodiscard]] std::size_t capacity() const { return m_capacity; }
    [[nodiscard]] std::size_t size() const { return m_items.size(); }
    [[nodiscard]] bool empty() const { return m_items.empty(); }
    [[nodiscard]] Item& item(std::size_t index) const { return *m_items.at(index); }
    [[nodiscard]] std::size_t indexOf(const Item& item) const;
    [[nodiscard]] std::string pathOf(std::size_t index) const;

    /// A view of the items as `Base`.
    template <typename Base = Item>
    [[nodiscard]] auto items() const {
        return m_items | std::views::transform([](const std::unique_ptr<Item>& item) -> Base& {
                   return dynamic_cast<Base&>(*item);
               });
    }

    Item& insert(std::size_t index, std::unique_ptr<Item> item);
    Item& append(const ItemType& type) { return insert(size(), type.create()); }
    void remove(std::size_t index);
    void clear() { m_items.clear(); }
    /// Puts an item of this type, or none, into a slot. The one that was there is remembered, though never
    /// saved, and comes back with its inputs when its type is chosen again.
    void switchTo(const ItemType* type);

private:
    Catalogue m_catalogue;
    std::size_t m_capacity;
    std::vector<std::unique_ptr<Item>> m_items;
    std::map<const ItemType*, std::shared_ptr<const Item>> m_remembered;
};

/// One item of a type that the user chooses. Unless it is required, it may be absent.
template <typename Base>
class Slot final : public ItemContainer {
public:
    Slot(Item* owner, FieldInfo info, Catalogue types)
        : ItemContainer(owner, std::move(info), std::move(types), 1) {
        if (isRequired()) {
            append(*catalogue().front());
        }
    }

    [[nodiscard]] FieldKind kind() const override { return FieldKind::Slot; }
    [[nodiscard]] const Base* get() const { return empty() ? nullptr : &**this; }
    [[nodiscard]] const Base& operator*() const { return dynamic_cast<const Base&>(item(0)); }
    [[nodiscard]] const Base* operator->() const { return &**this; }
    /// For an edit.
    [[nodiscard]] Base& edited() const { return dynamic_cast<Base&>(item(0)); }
};

template <typename Base>
class List final : public ItemContainer {
public:
    using ItemContainer::ItemContainer;

    [[nodiscard]] FieldKind kind() const override { return FieldKind::List; }
    [[nodiscard]] auto all() const { return items<const Base>(); }
    [[nodiscard]] const Base& operator[](std::size_t index) const {
        return dynamic_cast<const Base&>(item(index));
    }
};

} // namespace staylife
