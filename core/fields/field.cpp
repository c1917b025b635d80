#include "core/fields/field.h"

#include "core/fields/item.h"

#include <utility>

namespace staylife {

Field::Field(Item* owner, FieldInfo info) : m_owner(owner), m_info(std::move(info)) {
    owner->m_fields.push_back(this);
}

bool Field::isActive() const {
    return isShown() && !(m_info.overriddenIf && m_info.overriddenIf());
}

std::string Field::path() const {
    std::string prefix = m_owner->path();
    return prefix.append(prefix.empty() ? "" : ".").append(key());
}

Problem Field::problem(const std::string& rule) const {
    std::string place = m_owner->place();
    place.append(place.empty() ? "" : " › ").append(m_info.label);
    return Problem::at(path(), std::move(place), quoted(), rule);
}

} // namespace staylife
