#pragma once

#include "core/base/pinned.h"
#include "core/fields/choice_field.h"
#include "core/fields/item_container.h"
#include "core/fields/number_field.h"
#include "core/fields/table_field.h"
#include "core/fields/text_field.h"
#include "core/readers/delimited/column_units.h"
#include "core/readers/delimited/import_fault.h"
#include "core/readers/delimited/options.h"

namespace staylife {

/// One line about imported data, in plain text.
struct Fact {
    std::string label;
    std::string text;
    bool isInPreview = true;
};

/// The form has less room than the report.
enum class FactDetail : std::uint8_t { Brief, Full };

class DataFile final : public Item {
public:
    static const ItemType itemType;
    /// Without its folder.
    [[nodiscard]] std::string fileName() const;

    TextField location{this,
                       {.key = "path",
                        .label = "File",
                        .help = "Relative to the project file.",
                        .presence = Presence::Required},
                       {.initial = "data.csv", .mayBeEmpty = false, .longest = TextField::longestText}};
    TextField checksum{this,
                       {.key = "checksum", .label = "Checksum", .help = "XXH64 of the file as it was read."}};
};

/// An item that an import fills: the wind, a fitted curve, or a measured load.
class DataOwner : public Pinned {
public:
    [[nodiscard]] virtual ItemContainer& dataSlot() = 0;
    /// The sectors or the tests.
    [[nodiscard]] virtual TableField* filledTable() { return nullptr; }
    [[nodiscard]] virtual ScalarField* unitChoice() { return nullptr; }
    /// What was typed for one file, and need not hold for another.
    [[nodiscard]] virtual std::vector<NumberField*> inputsOfFile() { return {}; }
};

/// "From the header", then each unit that suits.
[[nodiscard]] std::vector<Choice<const KnownUnit*>::Entry>
unitEntries(const std::function<bool(Quantity)>& suits);

/// Files, the settings with which they are read, and what was read from them. That is stored, so a project
/// needs its files only to read them again. The import dialog and the commands fill in these same fields.
class DataSource : public Item {
public:
    static constexpr std::size_t mostFiles = 1000;

    [[nodiscard]] virtual DataKind dataKind() const = 0;
    [[nodiscard]] FileOptions fileOptions() const;
    /// Nothing for the usual ones.
    [[nodiscard]] std::optional<std::vector<double>> gapCodeList() const;

    /// The fields that say how to read, as against those that hold what was read.
    [[nodiscard]] std::vector<ScalarField*> settings() const;
    /// The field that settles a fault; null if there is none.
    [[nodiscard]] ScalarField* fieldFor(Setting setting) const;

    void addFile(std::string_view path);
    /// Whether what is stored was read from these files with these settings.
    [[nodiscard]] bool isRead() const;
    [[nodiscard]] bool hasFilledTable() const { return !m_tableChecksum().empty(); }
    [[nodiscard]] bool wasEverRead() const { return !m_layout().empty(); }
    /// The wind's sectors or the curve's tests; null for a record.
    [[nodiscard]] const TableField* ownersTable() const;
    /// Remembers that table as it is now, so that a later edit shows.
    void markTableFilled();
    void markRead(const std::string& foundLayout, const Findings& found);

    [[nodiscard]] std::vector<Fact> facts(FactDetail detail) const;

    List<DataFile> files{this,
                         {.key = "files", .label = "Files", .presence = Presence::Required},
                         {&DataFile::itemType},
                         mostFiles};

protected:
    /// For a column's number or name.
    [[nodiscard]] TextField columnField(std::string_view key, std::string_view label, std::string_view help);
    /// Null stands for the unit that the header names.
    [[nodiscard]] Choice<const KnownUnit*> unitField(Quantity quantity);
    /// Declares a field as one that holds what was read.
    [[nodiscard]] static FieldInfo stored(std::string_view key, std::string_view label);
    [[nodiscard]] NumberField storedNumber(std::string_view key, std::string_view label, Range range);

    [[nodiscard]] std::string settingsText() const;

    virtual void addFacts(std::vector<Fact>& facts) const = 0;
    /// Whether the stored parts fit each other, as they do unless the project file was edited.
    [[nodiscard]] virtual bool isWhole() const { return true; }

private:
    void validateTogether(Problems& problems) const final;

    TextField m_sheet{this,
                      {.key = "sheet",
                       .label = "Sheet or part",
                       .help = "The sheet of a workbook, the file in a zip archive or the group of channels: "
                               "a name, a number from 1, or all."}};
    Choice<std::optional<Encoding>> m_encoding{
        this,
        {.key = "encoding", .label = "Encoding", .help = "The file's character encoding."},
        {{"auto", "Detect", std::nullopt},
         {"utf-8", "UTF-8", Encoding::Utf8},
         {"windows-1252", "Windows-1252", Encoding::Windows1252},
         {"utf-16le", "UTF-16LE", Encoding::Utf16Le},
         {"utf-16be", "UTF-16BE", Encoding::Utf16Be},
         {"windows-1250", "Windows-1250: Central European", Encoding::Windows1250},
         {"windows-1251", "Windows-1251: Cyrillic", Encoding::Windows1251},
         {"windows-1253", "Windows-1253: Greek", Encoding::Windows1253},
         {"windows-1254", "Windows-1254: Turkish", Encoding::Windows1254},
         {"windows-1257", "Windows-1257: Baltic", Encoding::Windows1257},
         {"ibm850", "IBM 850: DOS", Encoding::Ibm850},
         {"shift_jis", "Shift JIS: Japanese", Encoding::ShiftJis},
         {"gb18030", "GB 18030: simplified Chinese", Encoding::Gb18030},
         {"big5", "Big5: traditional Chinese", Encoding::Big5},
         {"euc_kr", "EUC-KR: Korean", Encoding::EucKr}}};
    Choice<std::optional<Separator>> m_separator{
        this,
        {.key = "separator", .label = "Separator", .help = "The character between two cells."},
        {{"auto", "Detect", std::nullopt},
         {"comma", "Comma", Separator::Comma},
         {"semicolon", "Semicolon", Separator::Semicolon},
         {"tab", "Tab", Separator::Tab},
         {"spaces", "Spaces", Separator::Blanks},
         {"bar", "Vertical bar", Separator::Bar},
         {"none", "None: one column", Separator::None}}};
    Choice<std::optional<char>> m_decimalMark{
        this,
        {.key = "decimal_mark", .label = "Decimal mark", .help = "The other mark may then group thousands."},
        {{"auto", "Detect", std::nullopt}, {"point", "Point", '.'}, {"comma", "Comma", ','}}};
    NumberField m_firstLine{this,
                            {.key = "first_line",
                             .label = "First data line",
                             .symbol = "i",
                             .help = "The lines above it are the header."},
                            {.range = {1, 3000}, .ifEmpty = "detect", .whole = true}};
    Choice<std::optional<DateOrder>> m_dateOrder{
        this,
        {.key = "date_order",
         .label = "Date order",
         .help = "How a date such as 09/01/2016 is read.",
         .shownIf = [this] { return dataKind() != DataKind::Tests; }},
        {{"auto", "Detect", std::nullopt},
         {"day_first", "Day first", DateOrder::DayFirst},
         {"month_first", "Month first", DateOrder::MonthFirst},
         {"year_first", "Year first", DateOrder::YearFirst}}};
    Choice<const KnownUnit*> m_timeUnit{this,
                                        {.key = "time_unit",
                                         .label = "Time unit",
                                         .help = "Of a time that is a plain number.",
                                         .shownIf = [this] { return dataKind() != DataKind::Tests; },
                                         .isSavedOnlyIfChanged = true},
                                        unitEntries([](Quantity one) { return one == Quantity::Time; })};
    TextField m_selection{
        this,
        {.key = "select",
         .label = "Rows",
         .help = "Chooses one of several sensors or stations that share the columns, as in stay=A."}};
    TextField m_gapCodes{this,
                         {.key = "gap_codes",
                          .label = "Gap codes",
                          .help = "Numbers or words that mark a missing value, separated by spaces, or none.",
                          .shownIf = [this] { return dataKind() != DataKind::Tests; }},
                         {.ifEmpty = "the usual ones"}};
    TextField m_readWith{this, stored("read_with", "Settings"), {.multiline = true}};
    TextField m_tableChecksum{this, stored("table_checksum", "Checksum of the table")};
    TextField m_layout{this, stored("layout", "Read as"), {.multiline = true}};
    TextField m_findings{this, stored("findings", "Findings"), {.multiline = true}};
};

} // namespace staylife
