#include "core/base/text.h"
#include "core/fields/cached_result.h"
#include "core/fields/flag_field.h"
#include "core/fields/number_list.h"
#include "core/fields/series_field.h"
#include "core/fields/table_field.h"
#include "core/project/assessment/validation.h"
#include "core/project/files/file_format.h"
#include "core/project/files/files.h"
#include "core/project/files/json_syntax.h"
#include "core/project/files/project_file.h"
#include "core/readers/containers/text_decoding.h"

#include <QDir>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <cmath>
#include <set>

namespace staylife {
namespace {

using nlohmann::json;

std::string shownValue(const json& value) {
    if (value.is_structured()) {
        return value.is_array() ? "[…]" : "{…}";
    }
    return value.is_string() ? inQuotes(value.get_ref<const std::string&>()) : value.dump();
}

std::string unknownKeyRule(std::string_view key, const std::vector<std::string_view>& known) {
    return known.empty() ? "is not a known key here"
                         : fmt::format("is not a known key here; the nearest is {}", nearest(key, known));
}

/// Which of its inputs apply may depend on files that are still to be read.
bool awaitsData(Item& item) {
    auto* owner = dynamic_cast<DataOwner*>(&item);
    return owner != nullptr && !owner->dataSlot().empty() &&
           !dynamic_cast<const DataSource&>(owner->dataSlot().item(0)).isRead();
}

/// Fills items from JSON by their declarations, and lists whatever does not fit.
class ItemReader {
public:
    [[nodiscard]] Problems& problems() { return m_problems; }
    /// Whether some value is not the file's, so that rules between items would mislead.
    [[nodiscard]] bool usedStandIns() const { return m_usedStandIns; }

    void readItem(const json& object, Item& item, std::vector<std::string_view> known) {
        for (Field* field : item.fields()) {
            known.push_back(field->key());
            if (const auto found = object.find(field->key()); found != object.end()) {
                readField(*found, *field);
            }
        }
        for (const Field* field : item.fields()) {
            const auto found = object.find(field->key());
            if (found == object.end() && field->isActive() && field->isRequired()) {
                refuse(field->problem("is missing, and has no default"), "");
            } else if (found != object.end() && !found->is_null() && !field->isActive() &&
                       !awaitsData(item)) {
                m_problems.push_back(field->warning(
                    "key_does_not_apply",
                    field->isShown()
                        ? "has no effect, as another input of this item overrides it"
                        : "does not apply with the other inputs of this item, and will not be saved"));
            }
        }
        const std::string prefix = item.parent() == nullptr ? "" : item.path() + ".";
        for (const auto& [key, value] : object.items()) {
            if (std::ranges::find(known, key) == known.end()) {
                m_problems.push_back({Severity::Error, prefix + excerpt(key), item.place(), shownValue(value),
                                      unknownKeyRule(key, known)});
            }
        }
    }

private:
    void refuse(Problem problem, std::string value) {
        problem.value = std::move(value);
        m_problems.push_back(std::move(problem));
        m_usedStandIns = true;
    }

    bool expect(bool fits, const json& value, const Field& field, const std::string& rule) {
        if (!fits) {
            refuse(field.problem(rule), shownValue(value));
        }
        return fits;
    }

    void readField(const json& value, Field& field) {
        switch (field.kind()) {
        case FieldKind::Number:
            readNumber(value, field.as<NumberField>());
            break;
        case FieldKind::Text:
        case FieldKind::Choice:
            if (value.is_number_unsigned() && (field.key().ends_with("column") || field.key() == "sheet")) {
                field.as<ScalarField>().setText(value.dump(), {});
            } else if (expect(value.is_string(), value, field, "must be text in double quotes")) {
                field.as<ScalarField>().setText(value.get_ref<const std::string&>(), {});
            }
            break;
        case FieldKind::Flag:
            if (expect(value.is_boolean(), value, field, "must be true or false, without quotes")) {
                field.as<FlagField>().set(value.get<bool>());
            }
            break;
        case FieldKind::Table:
            readTable(value, field.as<TableField>());
            break;
        case FieldKind::Numbers:
            readNumbers(value, field.as<NumberList>());
            break;
        case FieldKind::Series:
            readSeries(value, field.as<SeriesField>());
            break;
        case FieldKind::Cached:
            if (expect(value.is_string(), value, field, "must be text in double quotes")) {
                field.as<CachedResult>().setText(value.get<std::string>());
            }
            break;
        case FieldKind::Slot:
            readSlot(value, field.as<ItemContainer>());
            break;
        case FieldKind::List:
            readList(value, field.as<ItemContainer>());
            break;
        }
    }

    void readNumber(const json& value, NumberField& field) {
        // The window saves text that is no number as it was typed, so that nothing is lost.
        if (value.is_string() && !parseNumber(value.get_ref<const std::string&>()).value) {
            field.setText(value.get_ref<const std::string&>(), {});
        } else if (value.is_null() && field.mayBeEmpty()) {
            field.setTyped(std::nullopt);
        } else if (expect(value.is_number(), value, field,
                          "must be a number, without quotes and with a decimal point")) {
            field.setTyped(value.get<double>());
        }
    }

    bool expectList(const json& value, const Field& field, std::size_t most) {
        return expect(value.is_array(), value, field, "must be a list in square brackets") &&
               expect(value.size() <= most, value, field,
                      fmt::format("has {} entries, but the limit is {}", value.size(), most));
    }

    void readSeries(const json& values, SeriesField& series) {
        if (values.is_string()) {
            series.setText(values.get_ref<const std::string&>(), {});
        } else if (!values.is_null() && expectList(values, series, series.most()) &&
                   expect(std::ranges::all_of(values, &json::is_number), values, series,
                          "must hold numbers only")) {
            series.setTyped(values.get<std::vector<double>>());
        }
    }

    void readNumbers(const json& values, NumberList& list) {
        if (!expectList(values, list, NumberList::mostNumbers)) {
            return;
        }
        std::vector<double> numbers;
        numbers.reserve(values.size());
        for (const json& value : values) {
            if (!expect(value.is_number() || value.is_null(), value, list, "must hold numbers only")) {
                return;
            }
            numbers.push_back(value.is_null() ? std::nan("") : value.get<double>());
        }
        list.set(std::move(numbers));
    }

    void readTable(const json& rows, TableField& table) {
        if (!expectList(rows, table, TableField::mostRows)) {
            return;
        }
        std::vector<double> cells;
        for (std::size_t row = 0; row < rows.size(); ++row) {
            readRow(rows[row], table, row, cells);
        }
        table.setCells(std::move(cells));
    }

    void readRow(const json& object, const TableField& table, std::size_t row, std::vector<double>& cells) {
        std::vector<std::string_view> known;
        for (const TableColumn& column : table.columns()) {
            const auto found = object.find(column.key);
            double cell = column.initial;
            if (found == object.end() && column.mayBeEmpty) {
                cell = TableField::emptyCell;
            } else if (found == object.end()) {
                refuse(table.cellProblem(row, known.size(), "",
                                         "is missing; each row is an object with this key"),
                       "");
            } else if (found->is_number() || found->is_null()) {
                cell = found->is_null() ? TableField::emptyCell : found->get<double>();
            } else {
                refuse(table.cellProblem(row, known.size(), "",
                                         "must be a number, without quotes and with a decimal point"),
                       shownValue(*found));
            }
            cells.push_back(cell);
            known.push_back(column.key);
        }
        if (!object.is_object()) {
            return;
        }
        for (const auto& [key, value] : object.items()) {
            if (std::ranges::find(known, key) == known.end()) {
                Problem problem = table.problem(unknownKeyRule(key, known));
                problem.path += fmt::format("[{}].{}", row, excerpt(key));
                refuse(problem, shownValue(value));
            }
        }
    }

    void readSlot(const json& value, ItemContainer& slot) {
        slot.clear();
        const bool absent = value.is_null() || (value.is_object() && value.empty() &&
                                                slot.owner().parent() == nullptr && !slot.info().needsNoKey);
        if (slot.isRequired() || !absent) {
            readChild(value, slot);
        }
    }

    void readList(const json& values, ItemContainer& list) {
        if (!values.is_null() && expectList(values, list, list.capacity())) {
            for (const json& value : values) {
                readChild(value, list);
            }
        }
    }

    void readChild(const json& object, ItemContainer& container) {
        const ItemType* first = container.catalogue().front();
        const bool typed = !first->key.empty();
        const auto key = object.find("type");
        const std::string name =
            typed && key != object.end() && key->is_string() ? key->get<std::string>() : "";
        const ItemType* type = container.findType(name);
        // A stand-in keeps the paths of later entries right.
        Item& item = container.append(type != nullptr ? *type : *first);
        if (!object.is_object()) {
            refuse({Severity::Error, item.path(), "", "", "must be an object in curly brackets"},
                   shownValue(object));
        } else if (type == nullptr) {
            std::vector<std::string_view> keys;
            for (const ItemType* one : container.catalogue()) {
                keys.push_back(one->key);
            }
            const std::string rule = key == object.end()
                                         ? "is missing; it must be one of " + joined(keys, ", ")
                                         : oneOfRule(name, keys);
            refuse({Severity::Error, item.path() + ".type", "", "", rule},
                   key == object.end() ? "" : shownValue(*key));
        } else {
            readItem(object, item,
                     typed ? std::vector<std::string_view>{"type"} : std::vector<std::string_view>{});
        }
    }

    Problems m_problems;
    bool m_usedStandIns = false;
};

std::optional<Problem> headerProblem(const json& file) {
    const auto problem = [&](const char* key, std::string rule) {
        return Problem{Severity::Error, key, "", file.contains(key) ? shownValue(file.at(key)) : "",
                       std::move(rule)};
    };
    if (!file.contains("format") || file.at("format") != format::name) {
        return problem("format", fmt::format("must be \"{}\"; this is not a StayLife project", format::name));
    }
    const double version =
        file.contains("version") && file.at("version").is_number() ? file.at("version").get<double>() : 0;
    if (version < 1 || version != std::floor(version)) {
        return problem("version", fmt::format("must be a whole number from 1 to {}", format::version));
    }
    if (version > format::version) {
        return problem(
            "version",
            fmt::format("the file is from a newer StayLife; this one reads formats up to version {}",
                        format::version));
    }
    return std::nullopt;
}

ReadProject refusedFor(std::string cause) {
    return {.problems = {{.rule = std::move(cause)}}};
}

} // namespace

ReadProject parseProject(std::string_view bytes) {
    const DecodedText text = decodeText(bytes);
    if (!text.utf8) {
        return refusedFor(text.remark);
    }
    if (const auto fault = jsonFault(*text.utf8)) {
        return refusedFor(*fault);
    }
    const json file = json::parse(*text.utf8);
    if (const auto problem = headerProblem(file)) {
        return {.problems = {*problem}};
    }
    std::unique_ptr<Project> project = Project::createEmpty();
    ItemReader reader;
    if (!text.remark.empty()) {
        reader.problems().push_back({.severity = Severity::Warning, .rule = text.remark, .id = "not_utf8"});
    }
    reader.readItem(file, *project, {"format", "version"});
    Problems problems = std::move(reader.problems());
    if (!hasErrors(problems)) {
        return {std::move(project), std::move(problems)};
    }
    Problems ofValues;
    if (reader.usedStandIns()) {
        project->validate(ofValues);
    } else {
        ofValues = findProblems(*project);
    }
    std::set<std::string> named;
    for (const Problem& problem : problems) {
        named.insert(problem.path);
    }
    std::ranges::copy_if(ofValues, std::back_inserter(problems), [&](const Problem& problem) {
        return problem.severity == Severity::Error && !named.contains(problem.path);
    });
    return {.problems = std::move(problems)};
}

ReadProject loadProject(const QString& path) {
    const FileContent content = readFile(path, format::mostBytes);
    ReadProject read = content.bytes ? parseProject(*content.bytes) : refusedFor(content.fault);
    if (read.project) {
        const QDir folder = QFileInfo(path).absoluteDir();
        for (DataSource* source : read.project->dataSources()) {
            for (DataFile& file : source->files.items<DataFile>()) {
                const QString location = QString::fromStdString(file.location());
                file.location.set(
                    location.isEmpty() ? "" : QDir::cleanPath(folder.filePath(location)).toStdString());
            }
        }
    }
    return read;
}

} // namespace staylife
