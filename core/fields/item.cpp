#include "core/fields/item.h"

#include "core/base/text.h"
#include "core/fields/item_container.h"

#include <algorithm>

namespace staylife {

std::unique_ptr<Item> ItemType::create() const {
    std::unique_ptr<Item> item = construct();
    item->m_type = this;
    return item;
}

Field* Item::field(std::string_view key) const {
    const auto found = std::ranges::find(m_fields, key, &Field::key);
    return found == m_fields.end() ? nullptr : *found;
}

Field* Item::field(FieldRole role) const {
    const auto found = std::ranges::find(m_fields, role, &Field::role);
    return found == m_fields.end() ? nullptr : *found;
}

Item* Item::parent() const {
    return m_container == nullptr ? nullptr : &m_container->owner();
}

std::string Item::numberedName() const {
    const bool isInList = m_container != nullptr && m_container->kind() == FieldKind::List;
    return isInList ? std::string(m_type->label) + " " + std::to_string(m_container->indexOf(*this) + 1) : "";
}

std::string Item::path() const {
    return m_container == nullptr ? std::string() : m_container->pathOf(m_container->indexOf(*this));
}

std::string Item::place() const {
    if (m_container == nullptr) {
        return {};
    }
    const std::string outer = parent()->place();
    const std::string own = excerpt(name());
    return outer.empty() || own.empty() ? outer + own : outer + " › " + own;
}

Problem Item::problem(const std::string& rule) const {
    return Problem::at(path(), place(), "", rule);
}

Problem Item::typeProblem(const std::string& rule) const {
    return m_type->key.empty() ? problem(rule)
                               : Problem::at(path() + ".type", place(), inQuotes(m_type->key), rule);
}

std::unique_ptr<Item> Item::clone() const {
    std::unique_ptr<Item> copy = m_type->create();
    for (std::size_t index = 0; index < m_fields.size(); ++index) {
        copy->m_fields[index]->copyFrom(*m_fields[index]);
    }
    return copy;
}

void Item::validate(Problems& problems) const {
    bool ownValuesAreValid = true;
    for (const Field* field : m_fields) {
        if (field->isActive()) {
            const std::size_t before = problems.size();
            field->validate(problems);
            const bool isContainer = field->kind() == FieldKind::Slot || field->kind() == FieldKind::List;
            ownValuesAreValid = ownValuesAreValid && (isContainer || problems.size() == before);
        }
    }
    if (ownValuesAreValid) {
        validateTogether(problems);
    }
}

bool Item::isValid() const {
    Problems problems;
    validate(problems);
    return !hasErrors(problems);
}

std::string Item::followEdit(const Field& /*edited*/, const std::string& /*previousText*/) {
    return {};
}

void Item::validateTogether(Problems& /*problems*/) const {}

} // namespace staylife
