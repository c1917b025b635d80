#include "core/workflows/studies/study_input.h"

#include "core/base/text.h"
#include "core/fields/path.h"
#include "core/fields/series_field.h"
#include "core/project/tree/editing.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace staylife {
namespace {

std::string comparable(std::string_view name) {
    std::string bare = replaced(replaced(foldedCase(trimmed(name)), "›", ">"), "\u00A0", "");
    std::erase_if(bare, [](char one) { return one == ' ' || one == '_' || one == '.' || one == '\n'; });
    return bare;
}

std::string placeOf(const Field& field) {
    return field.problem({}).place;
}

/// "length" of `length_m`, and "mass" of `mass_kg_m`.
std::string keyWithoutUnit(const Field& field) {
    constexpr std::array units{"_kN", "_MPa", "_mm", "_kg", "_Hz", "_deg", "_years", "_N", "_m_s"};
    const std::string_view key = field.key();
    std::size_t end = key.ends_with("_m") || key.ends_with("_h") ? key.size() - 2 : key.size();
    for (const char* unit : units) {
        end = std::min(end, key.find(unit));
    }
    return std::string(key.substr(0, end));
}

std::string_view formerLabelOf(const Field& field) {
    return field.info().formerLabel.empty() ? field.info().label : field.info().formerLabel;
}

/// An item without a name of its own, such as an anchorage, is called by the label of its slot.
std::string formerPlaceOf(const Field& field) {
    std::string place(formerLabelOf(field));
    for (const Item* item = &field.owner(); item->container() != nullptr; item = item->parent()) {
        const bool isCalledBySlot =
            item->container()->kind() == FieldKind::Slot && item->name() == item->container()->info().label;
        const std::string name =
            isCalledBySlot ? std::string(formerLabelOf(*item->container())) : excerpt(item->name());
        place.insert(0, name.empty() ? "" : name + " › ");
    }
    return place;
}

/// The path with names in place of indices, so that it does not pass to another item when one is removed.
std::string keyOf(const Field& field) {
    std::string key(field.key());
    for (const Item* item = &field.owner(); item->container() != nullptr; item = item->parent()) {
        const bool isInList = item->container()->kind() == FieldKind::List;
        key.insert(0, fmt::format("{}{}.", item->container()->key(),
                                  isInList ? "[" + excerpt(item->name()) + "]" : ""));
    }
    return key;
}

std::set<std::string> formerNamesOf(const Field& field) {
    const std::string path = field.path();
    std::set<std::string> names{comparable(path), comparable(formerPlaceOf(field)),
                                comparable(formerLabelOf(field)), comparable(keyWithoutUnit(field))};
    for (std::size_t dot = path.find('.'); dot != std::string::npos; dot = path.find('.', dot + 1)) {
        names.insert(comparable(path.substr(dot + 1)));
    }
    return names;
}

std::string placesOf(const std::vector<const Field*>& fields) {
    constexpr std::size_t mostNamed = 4;
    std::string places;
    for (std::size_t index = 0; index < std::min(fields.size(), mostNamed); ++index) {
        places.append(index > 0 ? "; " : "").append(placeOf(*fields[index]));
    }
    return fields.size() > mostNamed ? fmt::format("{} and {} more", places, fields.size() - mostNamed)
                                     : places;
}

bool areAlike(const std::vector<const Field*>& fields) {
    const Field& first = *fields.front();
    return std::ranges::all_of(fields, [&](const Field* other) {
        return other->key() == first.key() && &other->owner().type() == &first.owner().type();
    });
}

} // namespace

bool takesPart(const Field& field) {
    const ItemContainer* above = field.owner().container();
    return field.isActive() && (above == nullptr || takesPart(*above));
}

std::string StudyInput::placesIn(const Project& project) const {
    std::vector<const Field*> fields;
    fields.reserve(paths.size());
    for (const std::string& path : paths) {
        fields.push_back(&fieldAt(project, path));
    }
    return placesOf(fields);
}

std::string StudyInput::enter(Project& project, std::string_view text) const {
    std::string notice;
    for (const std::string& path : paths) {
        notice += setFieldText(project, path, text).notice;
    }
    return std::string(trimmed(notice));
}

Entered enterAll(std::span<const StudyEntry> entries, Project& project) {
    Entered entered;
    for (const StudyEntry& entry : entries) {
        entered.notice += entry.input->enter(project, entry.text);
    }
    for (const StudyEntry& entry : entries) {
        for (const std::string& path : entry.input->paths) {
            fieldAt(project, path).as<ScalarField>().setText(entry.text, {});
        }
    }
    for (const StudyEntry& entry : entries) {
        if (const Field& field = fieldAt(project, entry.input->paths.front()); !takesPart(field)) {
            entered.problems.push_back(field.problem("has no effect on this project"));
        }
    }
    return entered;
}

InputNames::InputNames(const Project& project) {
    collect(project);
}

void InputNames::collect(const Item& item) {
    for (const Field* field : item.fields()) {
        if (!field->isListed() || field->info().imports || field->role() == FieldRole::Name ||
            dynamic_cast<const List<PublishedLife>*>(field) != nullptr) {
            continue;
        }
        if (const auto* container = dynamic_cast<const ItemContainer*>(field)) {
            for (const Item& inner : container->items()) {
                collect(inner);
            }
        } else if (dynamic_cast<const ScalarField*>(field) != nullptr) {
            m_fields.push_back(field);
            for (const std::string& name : formerNamesOf(*field)) {
                m_byFormerName[name].push_back(field);
            }
            for (const std::string& name :
                 std::set{comparable(placeOf(*field)), comparable(field->info().label),
                          comparable(keyOf(*field))}) {
                m_byName[name].push_back(field);
            }
        }
    }
}

bool InputNames::knows(std::string_view name) const {
    return m_byFormerName.contains(comparable(name)) || m_byName.contains(comparable(name));
}

std::vector<const Field*> InputNames::nearestToRoot(std::string_view name) const {
    if (!knows(name)) {
        return {};
    }
    std::vector<const Field*> fields =
        (m_byFormerName.contains(comparable(name)) ? m_byFormerName : m_byName).at(comparable(name));
    const auto rank = [](const Field* field) {
        return std::pair(std::ranges::count(field->path(), '.'), !takesPart(*field));
    };
    const auto best = rank(std::ranges::min(fields, {}, rank));
    std::erase_if(fields, [&](const Field* field) { return rank(field) != best; });
    // An input that came later, and is not used, must not make a saved name ambiguous.
    const auto isUnused = [](const Field* field) {
        return field->info().isSavedOnlyIfChanged && field->as<ScalarField>().hasInitialValue();
    };
    if (!areAlike(fields) && !std::ranges::all_of(fields, isUnused)) {
        std::erase_if(fields, isUnused);
    }
    return fields;
}

StudyInput InputNames::find(std::string_view name) const {
    const std::vector<const Field*> fields = nearestToRoot(name);
    if (fields.empty()) {
        std::vector<std::string_view> known;
        for (const Field* field : m_fields) {
            known.insert(known.end(), {field->info().label, field->key()});
        }
        throw StudyFault("this project has no input {}; the nearest is {}", inQuotes(name),
                         inQuotes(nearest(excerpt(name), known)));
    }
    const Field& first = *fields.front();
    if (!areAlike(fields)) {
        throw StudyFault("{} is ambiguous; write one of: {}", inQuotes(name), placesOf(fields));
    }
    StudyInput input = inputOf(fields);
    input.wasNamedByKey =
        keyWithoutUnit(first) != first.key() && comparable(name).ends_with(comparable(first.key()));
    if (fields.size() > 1) {
        input.name = input.formerName = trimmed(name);
        input.key = nearestToRoot(first.key()) == fields ? first.key() : trimmed(name);
    }
    return input;
}

StudyInput InputNames::inputOf(const std::vector<const Field*>& fields) const {
    const Field& first = *fields.front();
    const NumberInfo* number = numberInfoOf(first);
    const auto orPath = [&](const std::string& name) {
        return nearestToRoot(name) == std::vector{&first} ? name : first.path();
    };
    StudyInput input{.name = orPath(placeOf(first)),
                     .key = orPath(keyOf(first)),
                     .formerName = m_byFormerName.at(comparable(formerPlaceOf(first))).size() == 1
                                       ? formerPlaceOf(first)
                                       : first.path(),
                     .label = std::string(first.info().label),
                     .kind = first.kind(),
                     .number = number != nullptr ? *number : NumberInfo{},
                     .isThread = first.role() == FieldRole::Thread};
    for (const Field* field : fields) {
        input.paths.push_back(field->path());
    }
    return input;
}

std::vector<StudyInput> InputNames::all() const {
    std::vector<StudyInput> inputs;
    inputs.reserve(m_fields.size());
    for (const Field* field : m_fields) {
        inputs.push_back(inputOf({field}));
    }
    return inputs;
}

std::vector<StudyInput> InputNames::sweepable() const {
    std::vector<StudyInput> inputs;
    for (const Field* field : m_fields) {
        if (StudyInput input = inputOf({field}); takesPart(*field) && input.canBeSwept()) {
            inputs.push_back(std::move(input));
        }
    }
    return inputs;
}

std::unique_ptr<Project> studyBase(const Project& project) {
    std::unique_ptr<Project> base = project.copy();
    base->measurement.clear();
    base->sweep.clear();
    base->schedule.set({});
    for (const Detail& detail : base->details.all()) {
        for (Check& check : detail.checks.items<Check>()) {
            check.published.clear();
        }
    }
    return base;
}

} // namespace staylife
