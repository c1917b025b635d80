#pragma once

#include "core/fields/choice_field.h"
#include "core/model/interfaces/load.h"
#include "core/model/loads/load_types.h"
#include "core/model/measurement/site_measurement.h"
#include "core/model/members/member_types.h"
#include "core/model/stability/stability.h"
#include "core/model/wind/wind.h"
#include "core/project/tree/detail.h"
#include "core/project/tree/execution.h"
#include "core/project/tree/report_inputs.h"
#include "core/project/tree/sweep_settings.h"

#include <cstdint>
#include <memory>

namespace staylife {

enum class Paper : std::uint8_t { A4, Letter };

/// Every input of an assessment.
class Project final : public Item {
public:
    static constexpr std::size_t longestSchedule = 8000000;

    [[nodiscard]] static std::unique_ptr<Project> createEmpty();
    [[nodiscard]] std::unique_ptr<Project> copy() const;

    [[nodiscard]] std::string name() const override { return title(); }
    /// The published lives of every check.
    [[nodiscard]] std::vector<PublishedLife*> publishedLives() const;
    [[nodiscard]] std::size_t jointLoadCount() const;
    /// The member and the wind as far as their inputs are valid, without their sheets.
    [[nodiscard]] Structure validStructure() const;
    /// The imported data of wind, loads and curves.
    [[nodiscard]] std::vector<DataSource*> dataSources() const;
    /// If this is the thread of a rod that others name too, gives it their size. Returns what to tell the
    /// user.
    std::string adoptThread(TextField* thread) const;
    std::string followEdit(const Field& edited, const std::string& previousText) override;

    TextField title{this,
                    {.key = "title", .label = "Title", .help = "Heads the report and every page of it."},
                    {.initial = "Untitled project"}};
    TextField author{this, {.key = "author", .label = "Author", .help = "Who prepared the assessment."}};
    TextField checker{this,
                      {.key = "checker", .label = "Checker", .help = "Who will check and sign the report."}};
    TextField date{
        this,
        {.key = "date", .label = "Date", .help = "The date on the report, as you wish it written."},
        {.ifEmpty = "the day of the export"}};
    NumberField requiredLife{this,
                             {.key = "required_life_years",
                              .label = "Required life",
                              .symbol = "t_{req}",
                              .help = "A check passes if its life is at least this long."},
                             {.unit = units::years, .range = {1e-6, 1e6}, .initial = 100}};
    ExecutionInputs execution{this};
    Choice<Paper> paper{
        this,
        {.key = "paper", .label = "Report paper", .help = "The page size of the PDF report.", .isRare = true},
        {{"a4", "A4", Paper::A4}, {"letter", "US Letter", Paper::Letter}}};
    TextField note{this,
                   {.key = "note",
                    .label = "Note",
                    .help = "Free text for the report's basis, such as purpose and findings.",
                    .role = FieldRole::Note},
                   {.multiline = true}};
    Slot<Member> member{this, {.key = "member", .label = "Member", .hasOwnForm = true}, memberTypes()};
    Slot<SiteMeasurement> measurement{this,
                                      {.key = "measurement", .label = "Site measurement", .hasOwnForm = true},
                                      {&SiteMeasurement::itemType}};
    Slot<Wind> wind{this, {.key = "wind", .label = "Wind", .hasOwnForm = true}, {&Wind::itemType}};
    Slot<Stability> stability{
        this,
        {.key = "stability", .label = "Stability", .hasOwnForm = true, .needsNoKey = true},
        {&Stability::itemType}};
    List<Load> loads{this, {.key = "loads", .label = "Loads"}, loadTypes(), 50};
    List<Detail> details{this, {.key = "details", .label = "Details"}, {&Detail::itemType}, 100};
    ReportInputs report{this};
    Slot<SweepSettings> sweep{
        this, {.key = "sweep", .label = "Sweep", .hasOwnPage = true}, {&SweepSettings::itemType}};
    TextField schedule{this,
                       {.key = "schedule",
                        .label = "Schedule",
                        .help = "A table with a row for each cable and a column for each input that differs.",
                        .hasOwnPage = true},
                       {.multiline = true, .longest = longestSchedule}};

private:
    /// The thread inputs that name the rod at one end: the anchorage's, and those of the details there.
    [[nodiscard]] std::vector<TextField*> threadsAt(End end) const;
    void validateTogether(Problems& problems) const override;
};

} // namespace staylife
