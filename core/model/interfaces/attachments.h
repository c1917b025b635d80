#pragma once

#include <memory>
#include <typeindex>
#include <vector>

namespace staylife {

/// At most one value of each type. It carries what only one kind of load or section gives and only some
/// checks take, so that the chain between them need not know it. Each type is declared by its owner.
class Attachments {
public:
    template <typename... Values>
    [[nodiscard]] static Attachments of(Values... values) {
        Attachments all;
        (all.set(std::move(values)), ...);
        return all;
    }

    template <typename Value>
    void set(Value value) {
        m_entries.insert(m_entries.begin(), {typeid(Value), std::make_shared<const Value>(std::move(value))});
    }

    /// Null if there is none.
    template <typename Value>
    [[nodiscard]] const Value* find() const {
        for (const Entry& entry : m_entries) {
            if (entry.type == typeid(Value)) {
                return static_cast<const Value*>(entry.value.get());
            }
        }
        return nullptr;
    }

    /// A default value if there is none.
    template <typename Value>
    [[nodiscard]] Value get() const {
        const auto* found = find<Value>();
        return found != nullptr ? *found : Value{};
    }

private:
    struct Entry {
        std::type_index type;
        std::shared_ptr<const void> value;
    };

    std::vector<Entry> m_entries;
};

} // namespace staylife
