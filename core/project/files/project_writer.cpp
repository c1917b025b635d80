#include "core/fields/cached_result.h"
#include "core/fields/flag_field.h"
#include "core/fields/number_list.h"
#include "core/fields/series_field.h"
#include "core/fields/table_field.h"
#include "core/project/files/file_format.h"
#include "core/project/files/files.h"
#include "core/project/files/project_file.h"

#include <QDir>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <cmath>

namespace staylife {
namespace {

using nlohmann::ordered_json;

/// Whole numbers are written as people write them, without ".0".
ordered_json numberJson(double value) {
    const bool whole = std::abs(value) < 1e15 && value == std::floor(value);
    return whole ? ordered_json(static_cast<std::int64_t>(value)) : ordered_json(value);
}

ordered_json numbersJson(const std::vector<double>& values) {
    ordered_json numbers;
    std::ranges::transform(values, std::back_inserter(numbers), numberJson);
    return numbers;
}

ordered_json tableJson(const TableField& table) {
    ordered_json rows = table.isRequired() ? ordered_json::array() : ordered_json();
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        ordered_json& object = rows.emplace_back();
        for (std::size_t column = 0; column < table.columns().size(); ++column) {
            object[std::string(table.columns()[column].key)] = numberJson(table.typed(row, column));
        }
    }
    return rows;
}

ordered_json itemJson(const Item& item, ordered_json object = ordered_json::object());

/// Null for a field that is empty and may be left out.
ordered_json fieldJson(const Field& field) {
    switch (field.kind()) {
    case FieldKind::Number: {
        const auto& number = field.as<NumberField>();
        if (const std::optional<double> typed = number.typed()) {
            return numberJson(*typed);
        }
        return number.isUnreadable() ? ordered_json(number.text()) : ordered_json();
    }
    case FieldKind::Text:
    case FieldKind::Choice: {
        const auto& scalar = field.as<ScalarField>();
        const bool omitted = scalar.text().empty() && scalar.hasInitialValue() && !field.isRequired();
        return omitted ? ordered_json() : ordered_json(scalar.text());
    }
    case FieldKind::Flag:
        return field.as<FlagField>()();
    case FieldKind::Table:
        return tableJson(field.as<TableField>());
    case FieldKind::Numbers:
        return numbersJson(field.as<NumberList>()());
    case FieldKind::Series: {
        const auto& series = field.as<SeriesField>();
        return series.isUnreadable() ? ordered_json(series.text()) : numbersJson(series.typed());
    }
    case FieldKind::Cached:
        return field.as<CachedResult>().text().empty() ? ordered_json()
                                                       : ordered_json(field.as<CachedResult>().text());
    case FieldKind::Slot:
        return field.as<ItemContainer>().empty() ? ordered_json()
                                                 : itemJson(field.as<ItemContainer>().item(0));
    case FieldKind::List:
        break;
    }
    ordered_json list;
    for (const Item& item : field.as<ItemContainer>().items()) {
        list.push_back(itemJson(item));
    }
    return list;
}

/// What was typed into a field that is now overridden comes back when the override goes.
bool isWorthSaving(const Field& field) {
    if (field.info().isSavedOnlyIfChanged && field.as<ScalarField>().hasInitialValue()) {
        return false;
    }
    return field.isActive() || (field.isShown() && !field.as<ScalarField>().hasInitialValue());
}

ordered_json itemJson(const Item& item, ordered_json object) {
    if (item.field(FieldRole::Name) != nullptr) {
        object["name"] = item.name();
    }
    if (!item.type().key.empty()) {
        object["type"] = item.type().key;
    }
    for (const bool lists : {false, true}) {
        for (const Field* field : item.fields()) {
            if (isWorthSaving(*field) && (field->kind() == FieldKind::List) == lists) {
                if (ordered_json value = fieldJson(*field); !value.is_null()) {
                    object[std::string(field->key())] = std::move(value);
                }
            }
        }
    }
    return object;
}

/// As the library indents it, but with each list of numbers on one line.
void appendIndented(const ordered_json& value, std::size_t indent, std::string& text) {
    if (!value.is_structured() || value.empty() || (value.is_array() && value.front().is_primitive())) {
        text += value.dump(-1, ' ', false, ordered_json::error_handler_t::replace);
        return;
    }
    text += value.is_array() ? '[' : '{';
    for (auto entry = value.begin(); entry != value.end(); ++entry) {
        text.append(entry == value.begin() ? "\n" : ",\n").append(indent + 2, ' ');
        text += value.is_array() ? "" : '"' + entry.key() + "\": ";
        appendIndented(*entry, indent + 2, text);
    }
    text.append("\n").append(indent, ' ').push_back(value.is_array() ? ']' : '}');
}

/// And whatever else follows from the other inputs.
void forgetCachedResults(const Item& item) {
    for (Field* field : item.fields()) {
        if (field->kind() == FieldKind::Cached || field->info().followsFromFiles) {
            field->copyFrom(*item.type().create()->field(field->key()));
        } else if (const auto* container = dynamic_cast<const ItemContainer*>(field)) {
            std::ranges::for_each(container->items(), forgetCachedResults);
        }
    }
}

std::string textInVersion(const Project& project, int version) {
    std::string text;
    appendIndented(itemJson(project, {{"format", format::name}, {"version", version}}), 0, text);
    return text + "\n";
}

std::string textWithLocations(const Project& project, int version,
                              const std::function<std::string(const DataFile&)>& locationOf) {
    const std::unique_ptr<Project> copy = project.copy();
    for (DataSource* source : copy->dataSources()) {
        for (DataFile& file : source->files.items<DataFile>()) {
            file.location.set(locationOf(file));
        }
    }
    return textInVersion(*copy, version);
}

} // namespace

std::string projectText(const Project& project) {
    return textInVersion(project, format::version);
}

std::optional<std::string> saveProject(const Project& project, const QString& path) {
    const std::string text = textWithLocations(
        project, format::version, [folder = QFileInfo(path).absoluteDir()](const DataFile& file) {
            return folder.relativeFilePath(QString::fromStdString(file.location())).toStdString();
        });
    if (text.size() > format::mostBytes) {
        return fmt::format("The project is larger than the limit of {} MB and would not open again, so "
                           "nothing was written. Remove some histogram rows or imported data.",
                           format::mostMegabytes);
    }
    return writeFile(path, text);
}

std::string inputChecksum(const Project& project) {
    // Kept results, studies, the look of the report and where a data file lies are no inputs.
    const std::unique_ptr<Project> inputs = project.copy();
    forgetCachedResults(*inputs);
    inputs->report.reset();
    inputs->sweep.clear();
    inputs->schedule.set({});
    // Nor is the format's version, so an older file keeps its checksum when it is saved again.
    return checksum(textWithLocations(*inputs, 1, &DataFile::fileName));
}

} // namespace staylife
