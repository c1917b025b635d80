#include "core/fields/item_container.h"

#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace staylife {

ItemContainer::ItemContainer(Item* owner, FieldInfo info, Catalogue catalogue, std::size_t capacity)
    : Field(owner, std::move(info)), m_catalogue(std::move(catalogue)), m_capacity(capacity) {}

void ItemContainer::copyFrom(const Field& other) {
    m_remembered = other.as<ItemContainer>().m_remembered;
    clear();
    for (const auto& item : other.as<ItemContainer>().m_items) {
        insert(size(), item->clone());
    }
}

void ItemContainer::validate(Problems& problems) const {
    std::set<std::string> names;
    for (const auto& item : m_items) {
        item->validate(problems);
        const Field* name = item->field(FieldRole::Name);
        if (name != nullptr && !names.insert(item->name()).second) {
            problems.push_back(
                name->warning("name_repeated", "is used twice, so the results cannot be told apart by name"));
        }
    }
}

const ItemType* ItemContainer::findType(std::string_view key) const {
    const auto found = std::ranges::find(m_catalogue, asciiLower(trimmed(key)), &ItemType::key);
    return found == m_catalogue.end() ? nullptr : *found;
}

std::size_t ItemContainer::indexOf(const Item& item) const {
    const auto found = std::ranges::find(m_items, &item, &std::unique_ptr<Item>::get);
    return static_cast<std::size_t>(found - m_items.begin());
}

std::string ItemContainer::pathOf(std::size_t index) const {
    return kind() == FieldKind::Slot ? path() : fmt::format("{}[{}]", path(), index);
}

Item& ItemContainer::insert(std::size_t index, std::unique_ptr<Item> item) {
    item->m_container = this;
    return **m_items.insert(m_items.begin() + static_cast<std::ptrdiff_t>(index), std::move(item));
}

void ItemContainer::switchTo(const ItemType* type) {
    std::shared_ptr<const Item> old;
    if (!empty()) {
        old = m_remembered[&item(0).type()] = item(0).clone();
    }
    clear();
    if (type != nullptr) {
        const auto found = m_remembered.find(type);
        insert(0, found != m_remembered.end() ? found->second->clone() : type->create());
        for (Field* field : item(0).fields()) {
            if (field->info().outlastsType && old && old->field(field->key()) != nullptr) {
                field->copyFrom(*old->field(field->key()));
            }
        }
    }
}

void ItemContainer::remove(std::size_t index) {
    m_items.erase(m_items.begin() + static_cast<std::ptrdiff_t>(index));
}

} // namespace staylife
