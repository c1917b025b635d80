#pragma once

#include "core/base/pinned.h"
#include "core/fields/field.h"

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace staylife {

class ItemContainer;

/// One kind of load, section, check, curve or member.
struct ItemType {
    std::string_view key; ///< The file's "type"; empty where there is no choice of type.
    std::string_view label;
    std::string_view help;
    std::unique_ptr<Item> (*construct)();
    Citation citation{};

    [[nodiscard]] std::unique_ptr<Item> create() const;
};

template <typename Concrete>
std::unique_ptr<Item> construct() {
    return std::make_unique<Concrete>();
}

/// The types that may stand in one place. The first is the one that a new place starts with.
using Catalogue = std::vector<const ItemType*>;

/// A group of inputs: one JSON object in the file. Fields point at their item, so items never move.
class Item : public Pinned {
public:
    [[nodiscard]] const ItemType& type() const { return *m_type; }
    [[nodiscard]] std::span<Field* const> fields() const { return m_fields; }
    [[nodiscard]] Field* field(std::string_view key) const;
    [[nodiscard]] Field* field(FieldRole role) const;
    [[nodiscard]] ItemContainer* container() const { return m_container; }
    [[nodiscard]] Item* parent() const;

    /// What the user calls it; empty for a part of another item, such as a check's curve.
    [[nodiscard]] virtual std::string name() const { return {}; }
    [[nodiscard]] std::string path() const;
    [[nodiscard]] std::string place() const;

    [[nodiscard]] Problem problem(const std::string& rule) const;
    /// An error about the item's type, such as one that does not suit its surroundings.
    [[nodiscard]] Problem typeProblem(const std::string& rule) const;

    [[nodiscard]] std::unique_ptr<Item> clone() const;

    /// Validates the active fields and the items inside them, then the rules between fields.
    void validate(Problems& problems) const;
    [[nodiscard]] bool isValid() const;

    /// Gives an item that is added in the window what it needs to be valid, beyond the defaults of a file.
    virtual void startInWindow() {}

    /// Lets other inputs follow an edit in the window. Returns what to tell the user, if anything.
    virtual std::string followEdit(const Field& edited, const std::string& previousText);

protected:
    /// "Guide 2" for an item in a list, and empty for any other.
    [[nodiscard]] std::string numberedName() const;
    /// Rules between fields. Called only when each of the item's own values is valid by itself.
    virtual void validateTogether(Problems& problems) const;

private:
    friend class Field;
    friend class ItemContainer;
    friend struct ItemType;

    const ItemType* m_type = nullptr;
    ItemContainer* m_container = nullptr;
    std::vector<Field*> m_fields;
};

} // namespace staylife
