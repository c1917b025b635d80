#pragma once

#include "core/base/markup.h"
#include "core/base/number_parse.h"
#include "core/base/pinned.h"
#include "core/calcsheet/citation.h"
#include "core/fields/problem.h"

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace staylife {

class Item;

enum class Presence : std::uint8_t {
    Defaulted, ///< A file may leave it out, and it then keeps its initial value.
    Required,  ///< A file must give it; the initial value only starts a new item in the window.
};

/// What a file can be imported as.
enum class DataKind : std::uint8_t { TimeHistory, Wind, Tests, Vibration };

/// For the few inputs that other parts of the program must tell from the rest.
enum class FieldRole : std::uint8_t { Value, Name, Note, Thread };

/// What every input declares about itself.
struct FieldInfo {
    std::string_view key{};
    std::string_view label{};
    std::string_view
        formerLabel{}; ///< That of release 0.2.0 if it was another. Studies and programs may still use it.
    std::string_view symbol{}; ///< Markup.
    std::string_view help{};   ///< Markup.
    Citation citation{};
    Presence presence = Presence::Defaulted;
    FieldRole role = FieldRole::Value;
    std::function<bool()> shownIf{};      ///< Otherwise it does not apply, and the form hides it.
    std::function<bool()> overriddenIf{}; ///< Then other inputs replace it, and the form greys it.
    bool hasOwnForm = false;           ///< For a slot: its item stands in the tree, not in its owner's form.
    bool outlastsType = false;         ///< Keeps its value when its item is replaced by one of another type.
    std::optional<DataKind> imports{}; ///< For a slot: its item is filled from files, and has no form.
    /// For an input that came after the first release, so that older projects keep their checksum.
    bool isSavedOnlyIfChanged = false;
    bool isStored = false;          ///< It holds what was read from files, and is never typed.
    bool hasOwnPage = false;        ///< It belongs to a study or the report, and is edited there.
    bool isRare = false;            ///< The form folds it away until it is asked for or changed.
    std::function<bool()> rareIf{}; ///< The same, while this holds.
    bool isImportable = false;      ///< For a table: it may come from a file with the same columns.
    bool picksDetail = false;       ///< For a text: it is the key of a listed detail.
    bool needsNoKey = false; ///< For a slot of the project: `{}` is an item with all its defaults, not none.
    bool followsFromFiles =
        false; ///< Stored, yet outside the input checksum, which covers the files themselves.
    bool isOutsideModel = false; ///< Of a plate, so a cached result does not depend on it.
};

enum class FieldKind : std::uint8_t {
    Number,
    Text,
    Choice,
    Flag,
    Series,
    Table,
    Numbers,
    Cached,
    Slot,
    List
};

/// One input: its declaration and its value. It is a member of its item and registers with it, so the
/// form, the validation, the file and the report need to know no item type.
class Field : public Pinned {
public:
    Field(Item* owner, FieldInfo info);

    [[nodiscard]] virtual FieldKind kind() const = 0;
    /// `other` is the same field of another item of the same type.
    virtual void copyFrom(const Field& other) = 0;
    virtual void validate(Problems& problems) const = 0;
    /// The value as a problem quotes it.
    [[nodiscard]] virtual std::string quoted() const { return {}; }

    [[nodiscard]] const FieldInfo& info() const { return m_info; }
    [[nodiscard]] std::string_view key() const { return m_info.key; }
    [[nodiscard]] FieldRole role() const { return m_info.role; }
    [[nodiscard]] Item& owner() const { return *m_owner; }
    [[nodiscard]] bool isRequired() const { return m_info.presence == Presence::Required; }
    [[nodiscard]] bool isShown() const { return !m_info.shownIf || m_info.shownIf(); }
    [[nodiscard]] bool isRare() const { return m_info.isRare || (m_info.rareIf && m_info.rareIf()); }
    /// Whether it stands in its item's form and among the report's inputs.
    [[nodiscard]] bool isListed() const { return !m_info.isStored && !m_info.hasOwnPage; }
    /// Whether the value takes part in the calculation.
    [[nodiscard]] bool isActive() const;

    [[nodiscard]] std::string path() const;
    [[nodiscard]] Problem problem(const std::string& rule) const;
    /// Adds that error. Any values fill the braces of the rule.
    void refuse(Problems& problems, const std::string& rule) const { problems.push_back(problem(rule)); }
    template <typename... Values>
    void refuse(Problems& problems, Pattern<Values...> rule, const Values&... values) const {
        refuse(problems, fmt::format(rule, values...));
    }
    [[nodiscard]] Problem warning(std::string_view id, const std::string& rule) const {
        return problem(rule).asWarning(id);
    }

    template <typename Kind>
    [[nodiscard]] Kind& as() {
        return dynamic_cast<Kind&>(*this);
    }
    template <typename Kind>
    [[nodiscard]] const Kind& as() const {
        return dynamic_cast<const Kind&>(*this);
    }

private:
    Item* m_owner;
    FieldInfo m_info;
};

/// A field whose value is one piece of text to the user.
class ScalarField : public Field {
public:
    using Field::Field;

    [[nodiscard]] virtual std::string text() const = 0;
    [[nodiscard]] virtual std::string shownText(UnitSystem /*system*/) const { return text(); }
    /// Keeps any text, so that nothing typed is lost; validate() names what is wrong with it.
    virtual void setText(std::string_view text, NumberStyle style) = 0;
    [[nodiscard]] virtual bool hasInitialValue() const = 0;
};

} // namespace staylife
