#include "core/model/interfaces/published_life.h"

#include "core/fields/item_container.h"

namespace staylife {

const ItemType PublishedLife::itemType{"", "Published life",
                                       "A life from elsewhere, to show beside the computed one.",
                                       &construct<PublishedLife>};

std::vector<std::string> PublishedLife::loadNames() const {
    const Item* root = this;
    while (root->parent() != nullptr) {
        root = root->parent();
    }
    std::vector<std::string> names;
    if (const Field* loads = root->field("loads")) {
        for (const Item& one : loads->as<ItemContainer>().items()) {
            names.push_back(one.name());
        }
    }
    return names;
}

} // namespace staylife
