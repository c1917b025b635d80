#pragma once

#include "core/project/tree/project.h"

#include <map>
#include <stdexcept>

namespace staylife {

/// Why a study cannot be run, as a plain sentence without its full stop.
struct StudyFault : std::runtime_error {
    using std::runtime_error::runtime_error;
    template <typename... Values>
    StudyFault(Pattern<Values...> cause, const Values&... values)
        : std::runtime_error(fmt::format(cause, values...)) {}
};

/// What a study varies: one input, or the same input of several like items.
struct StudyInput {
    std::vector<std::string> paths{};
    std::string name{};       ///< Finds it again: "Viscous damper › Log. decrement".
    std::string key{};        ///< The same by keys, as it is saved: `loads[Viscous damper].log_decrement`.
    std::string formerName{}; ///< As release 0.2.0 called it, which a schedule's checksum keeps.
    std::string label{};
    FieldKind kind = FieldKind::Number;
    NumberInfo number{};
    bool isThread = false;
    bool wasNamedByKey = false; ///< A key ends in its unit, so its numbers are metric in any system.

    [[nodiscard]] bool canBeSwept() const { return kind == FieldKind::Number || isThread; }
    /// The places of all its fields.
    [[nodiscard]] std::string placesIn(const Project& project) const;
    /// Enters the text as the window would, so other inputs may follow. Returns what to tell the user.
    std::string enter(Project& project, std::string_view text) const;
};

struct StudyEntry {
    const StudyInput* input;
    std::string_view text;
};

struct Entered {
    std::string notice{};
    Problems problems{}; ///< An error for each entry that has no effect beside the others.
};

/// One input may clear another, as a thread does a typed stress area; but each of these stands.
Entered enterAll(std::span<const StudyEntry> entries, Project& project);

/// The inputs of a project by all their names: path, end of a path, place in the window, label and key.
class InputNames {
public:
    /// Refers to the project.
    explicit InputNames(const Project& project);

    [[nodiscard]] bool knows(std::string_view name) const;
    /// Of several with this name, those nearest to the project's root. Throws StudyFault if there is none, or
    /// if they are not alike.
    [[nodiscard]] StudyInput find(std::string_view name) const;
    /// Each by itself, in the order of the window.
    [[nodiscard]] std::vector<StudyInput> all() const;
    /// Those that take part in the calculation and can be swept, in the order of the window.
    [[nodiscard]] std::vector<StudyInput> sweepable() const;

private:
    void collect(const Item& item);
    /// Empty if there is none.
    [[nodiscard]] std::vector<const Field*> nearestToRoot(std::string_view name) const;
    [[nodiscard]] StudyInput inputOf(const std::vector<const Field*>& fields) const;

    std::vector<const Field*> m_fields;
    std::map<std::string, std::vector<const Field*>> m_byName;
    /// By the labels of release 0.2.0. These come first, so that a new label changes the meaning of no saved
    /// study.
    std::map<std::string, std::vector<const Field*>> m_byFormerName;
};

/// Whether the field and every slot above it are active.
[[nodiscard]] bool takesPart(const Field& field);

/// A copy to be varied: without the studies, and without the published lives and the site measurement, which
/// hold for the original.
[[nodiscard]] std::unique_ptr<Project> studyBase(const Project& project);

} // namespace staylife
