#include "core/fields/path.h"

#include "core/base/text.h"
#include "core/fields/item_container.h"

#include <charconv>
#include <stdexcept>

namespace staylife {

PathTarget follow(const Item& root, std::string_view path) {
    PathTarget target{.item = &root};
    if (path.empty()) {
        return {.item = &root, .complete = true};
    }
    for (const std::string_view part : split(path, '.')) {
        if (target.field != nullptr) {
            return target;
        }
        const std::size_t bracket = part.find('[');
        const Field* field = target.item->field(part.substr(0, bracket));
        if (field == nullptr) {
            return target;
        }
        const auto* container = dynamic_cast<const ItemContainer*>(field);
        std::size_t index = 0;
        if (bracket != std::string_view::npos) {
            std::from_chars(part.data() + bracket + 1, part.data() + part.size(), index);
        }
        const bool descends = field->kind() == FieldKind::Slot || bracket != std::string_view::npos;
        if (container != nullptr && descends && index < container->size()) {
            target.item = &container->item(index);
        } else {
            target.field = field;
            if (bracket != std::string_view::npos) {
                return target;
            }
        }
    }
    target.complete = true;
    return target;
}

Item& itemAt(Item& root, std::string_view path) {
    const PathTarget target = follow(root, path);
    if (!target.complete || target.field != nullptr) {
        throw std::out_of_range("no item at " + std::string(path));
    }
    const ItemContainer* container = target.item->container();
    return container == nullptr ? root : container->item(container->indexOf(*target.item));
}

Field& fieldAt(const Item& root, std::string_view path) {
    const std::size_t dot = path.rfind('.');
    const bool nested = dot != std::string_view::npos;
    const PathTarget owner = follow(root, nested ? path.substr(0, dot) : "");
    Field* field = owner.item->field(nested ? path.substr(dot + 1) : path);
    if (!owner.complete || owner.field != nullptr || field == nullptr) {
        throw std::out_of_range("no field at " + std::string(path));
    }
    return *field;
}

} // namespace staylife
