#include "core/model/data_sources/data_source.h"

#include "core/base/text.h"

#include <fmt/format.h>
#include <xxhash.h>

#include <algorithm>
#include <array>

namespace staylife {
namespace {

std::string checksumOf(const TableField& table) {
    const std::string text = fmt::format("{}", fmt::join(table.cells(), " "));
    return fmt::format("{:016x}", XXH64(text.data(), text.size(), 0));
}

struct GapMarks {
    std::vector<double> codes{};
    std::vector<std::string> words{};
    bool hasCodes = false;
};

GapMarks gapMarksIn(std::string_view text) {
    GapMarks marks;
    const std::string words = replaced(replaced(asciiLower(text), ";", " "), ", ", " ");
    for (const std::string_view word : split(words, ' ')) {
        if (const std::optional<double> code = parseNumber(word).value) {
            marks.codes.push_back(*code);
        } else if (std::ranges::any_of(word, isDigit)) {
            throw ImportFault(
                "the gap code {} is not a number; give numbers or words with spaces between, or none",
                inQuotes(word));
        } else if (!word.empty() && word != "none") {
            marks.words.emplace_back(word);
        }
        marks.hasCodes = marks.hasCodes || !marks.codes.empty() || word == "none";
    }
    return marks;
}

} // namespace

const ItemType DataFile::itemType{"", "File", "A file of measured data.", &construct<DataFile>};

std::string DataFile::fileName() const {
    return location().substr(location().find_last_of("/\\") + 1);
}

std::vector<Choice<const KnownUnit*>::Entry> unitEntries(const std::function<bool(Quantity)>& suits) {
    std::vector<Choice<const KnownUnit*>::Entry> entries{{"auto", "From the header", nullptr}};
    for (const KnownUnit& unit : knownUnits()) {
        if (suits(unit.quantity)) {
            entries.push_back({unit.key, unit.label, &unit});
        }
    }
    return entries;
}

TextField DataSource::columnField(std::string_view key, std::string_view label, std::string_view help) {
    return {this, {.key = key, .label = label, .help = help}};
}

Choice<const KnownUnit*> DataSource::unitField(Quantity quantity) {
    return {this,
            {.key = "unit", .label = "Unit", .help = "Replaces the unit that the file's header names."},
            unitEntries([quantity](Quantity one) { return one == quantity; })};
}

FieldInfo DataSource::stored(std::string_view key, std::string_view label) {
    return {.key = key, .label = label, .symbol = "–", .help = "Written by the import.", .isStored = true};
}

NumberField DataSource::storedNumber(std::string_view key, std::string_view label, Range range) {
    return {this, stored(key, label), {.range = range, .ifEmpty = "unknown"}};
}

FileOptions DataSource::fileOptions() const {
    FileOptions options{m_sheet(), m_encoding(), {m_separator(), m_decimalMark()}};
    if (m_firstLine.optional()) {
        options.table.firstLine = m_firstLine.count();
    }
    options.table.dateOrder = m_dateOrder();
    options.table.selection = m_selection();
    options.table.timeUnit = m_timeUnit();
    options.table.gapWords = gapMarksIn(m_gapCodes()).words;
    options.table.hasSeveralColumns =
        dataKind() == DataKind::Tests || m_selection().find('=') != std::string::npos;
    for (const ScalarField* setting : settings()) {
        const std::optional<double> number = parseNumber(setting->text()).value;
        options.table.hasSeveralColumns |= setting->key().ends_with("column") && number >= 2;
        if (setting == fieldFor(Setting::Column) || setting == fieldFor(Setting::SpeedColumn)) {
            options.channel = setting->text();
        }
    }
    return options;
}

std::optional<std::vector<double>> DataSource::gapCodeList() const {
    const GapMarks marks = gapMarksIn(m_gapCodes());
    // Words alone add to the usual codes.
    return marks.hasCodes ? std::optional(marks.codes) : std::nullopt;
}

std::vector<ScalarField*> DataSource::settings() const {
    std::vector<ScalarField*> found;
    for (Field* one : fields()) {
        if (auto* scalar = dynamic_cast<ScalarField*>(one);
            scalar != nullptr && !one->info().isStored && one->isShown()) {
            found.push_back(scalar);
        }
    }
    return found;
}

ScalarField* DataSource::fieldFor(Setting setting) const {
    // In the order of Setting.
    constexpr auto keys = std::to_array<std::string_view>({"",
                                                           "sheet",
                                                           "encoding",
                                                           "separator",
                                                           "decimal_mark",
                                                           "first_line",
                                                           "date_order",
                                                           "time_unit",
                                                           "select",
                                                           "directions",
                                                           "roughness_m",
                                                           "height_m",
                                                           "column",
                                                           "time_column",
                                                           "speed_column",
                                                           "direction_column",
                                                           "deviation_column",
                                                           "weight_column",
                                                           "stress_column",
                                                           "cycles_column",
                                                           "runout_column",
                                                           "runout_flag",
                                                           "stresses",
                                                           "stress_ratio",
                                                           "unit"});
    static_assert(keys.size() == static_cast<std::size_t>(Setting::Unit) + 1);
    return dynamic_cast<ScalarField*>(field(keys.at(static_cast<std::size_t>(setting))));
}

void DataSource::addFile(std::string_view path) {
    dynamic_cast<DataFile&>(files.append(DataFile::itemType)).location.set(path);
}

std::string DataSource::settingsText() const {
    std::string text;
    for (const ScalarField* setting : settings()) {
        if (!setting->hasInitialValue()) {
            text += fmt::format("{}{} = {}", text.empty() ? "" : "; ", setting->key(), setting->text());
        }
    }
    return text;
}

bool DataSource::isRead() const {
    return wasEverRead() && m_readWith() == settingsText() &&
           std::ranges::none_of(files.all(), [](const DataFile& file) { return file.checksum().empty(); });
}

const TableField* DataSource::ownersTable() const {
    auto* owner = dynamic_cast<DataOwner*>(parent());
    return owner != nullptr ? owner->filledTable() : nullptr;
}

void DataSource::markTableFilled() {
    m_tableChecksum.set(ownersTable() != nullptr ? checksumOf(*ownersTable()) : "");
}

void DataSource::markRead(const std::string& foundLayout, const Findings& found) {
    m_readWith.set(settingsText());
    m_layout.set(foundLayout);
    m_findings.set(joined(found.all(&ImportFinding::text), "\n"));
}

std::vector<Fact> DataSource::facts(FactDetail detail) const {
    const bool isFull = detail == FactDetail::Full;
    const std::size_t mostListed = isFull ? 50 : 2;
    std::vector<Fact> all;
    for (std::size_t index = 0; index < std::min(files.size(), mostListed); ++index) {
        const std::string& sum = files[index].checksum();
        all.push_back(
            {"File", files[index].fileName() + (sum.empty() || !isFull ? "" : ", checksum " + sum)});
    }
    if (files.size() > mostListed) {
        all.push_back({"File", fmt::format("and {} more", files.size() - mostListed)});
    }
    if (isValid()) {
        if (isFull) {
            all.push_back({"Read as", m_layout()});
        }
        if (isFull && !m_readWith().empty()) {
            all.push_back({"Settings", m_readWith()});
        }
        addFacts(all);
        if (ownersTable() != nullptr && checksumOf(*ownersTable()) != m_tableChecksum()) {
            all.push_back({"Edited", "The table below is no longer the one that this file gave."});
        }
    }
    return all;
}

void DataSource::validateTogether(Problems& problems) const {
    const auto about = [&](const std::string& rule) {
        return container() != nullptr ? container()->problem(rule) : Problem{.rule = rule};
    };
    if (files.empty()) {
        files.refuse(problems, "must name at least one file");
    } else if (!isRead()) {
        problems.push_back(about("has not been read from its files with these settings; import it again"));
    } else if (!isWhole()) {
        problems.push_back(about("holds inconsistent stored data; import it again"));
    } else {
        for (const std::string_view finding : split(m_findings(), '\n')) {
            if (!finding.empty()) {
                problems.push_back(about(std::string(finding)).asWarning("import_finding"));
            }
        }
    }
}

} // namespace staylife
