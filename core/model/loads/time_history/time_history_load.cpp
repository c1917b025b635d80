#include "core/base/text.h"
#include "core/model/interfaces/load.h"
#include "core/model/loads/load_types.h"
#include "core/model/loads/time_history/counting_steps.h"
#include "core/model/loads/time_history/cycle_means.h"
#include "core/model/loads/time_history/motion_history.h"

#include <fmt/core.h>

namespace staylife {
namespace {

class TimeHistoryLoad final : public Load, public DataOwner {
public:
    [[nodiscard]] ItemContainer& dataSlot() override { return m_data; }
    [[nodiscard]] ScalarField* unitChoice() override { return &m_unit; }
    [[nodiscard]] std::vector<NumberField*> inputsOfFile() override {
        return {&m_scale, &m_sampleRate, &m_duration, &m_gate, &m_mode, &m_sensorDistance, &m_zeroReading};
    }
    [[nodiscard]] Effect effect() const override {
        if (is(Quantity::Force)) {
            return effects::force;
        }
        if (isModal()) {
            return effects::modalMoment;
        }
        return is(Quantity::Moment) ? effects::moment : effects::stress;
    }

    [[nodiscard]] Needs needs() const override { return {.member = isModal()}; }

    void validateIn(const Structure& structure, Problems& problems) const override {
        if (isModal()) {
            modal(structure).validate(problems);
        }
    }

    [[nodiscard]] LoadCycles cycles(const Structure& structure, const Trial& trial,
                                    CalcSheet& sheet) const override {
        const HistoryView shown = view();
        const RainflowCount count = m_data->count();
        const CountedCycles counted = countedCycles(count, m_residue(), m_gate());
        const Counting counting{m_residue(), m_gate(), m_residue.path(), m_gate.path()};
        LoadCycles cycles;
        recordDuration(cycles, sheet);
        sheet.publish("samples", m_data->samples());
        sheet.publish("gaps", m_data->gaps());
        sheet.publish("max_record_range", counted.sums.largestRange, shown.ownUnit());
        if (const std::optional<double> peak = shown.peakFrequency()) {
            sheet.publish("peak_frequency_Hz", *peak);
        }
        sheet.charts.push_back(traceChart(shown));
        if (shown.frequencyStep()) {
            sheet.charts.push_back(
                densityChart(shown, structure.member ? structure.member->modes.get() : nullptr));
        }

        if (const std::optional<ModalSplit> split = isModal() ? modal(structure).split() : std::nullopt) {
            modal(structure).countModeByMode(*split, recordFactor(scaleInCoreUnits(), sheet), counting,
                                             trial.run, cycles, sheet);
            recordHistogram(cycles.spectrum.classes, units::mm, sheet);
        } else {
            cycles.spectrum.classes = counted.classes;
            convertAsWhole(structure, recordCounting(count, counted, counting, shown.ownUnit(), sheet),
                           cycles, sheet);
            recordHistogram(counted.classes, shown.ownUnit(), sheet);
            if (counted.sums.largestRange > 0) {
                sheet.charts.push_back(matrixChart(count, counted, m_gate(), shown.ownUnit()));
            }
            warnOfCoarseSampling(sheet);
        }
        if (isModal()) {
            reviewEndMoments(structure.requiredMember(), cycles.largestMoments(), path(), sheet);
        }
        cycles.means = means(counting);
        return cycles;
    }

    [[nodiscard]] Sketch sketch(const Structure& /*structure*/) const override {
        Sketch sketch = traceSketch(*m_data);
        sketch.dimensions = {{{25, 128}, {395, 128}, 14, m_duration.key()}};
        sketch.labels = {{{25, 14}, Markup(unit()->label), m_unit.key(), Anchor::Left},
                         {{210, 156}, "t_{ref} = " + formatDuration(period()), m_duration.key()}};
        if (const std::optional<double> interval = sampleInterval()) {
            sketch.labels.push_back(
                {{395, 14}, formatQuantity(1 / *interval, units::Hz), m_sampleRate.key(), Anchor::Right});
        }
        return sketch;
    }

private:
    /// Null while it is unknown.
    [[nodiscard]] const KnownUnit* unit() const {
        return m_unit() != nullptr || m_data.empty() ? m_unit() : loadUnitNamed(m_data->headerUnit());
    }
    [[nodiscard]] bool is(Quantity quantity) const {
        return unit() != nullptr && unit()->quantity == quantity;
    }
    [[nodiscard]] bool isModal() const { return is(Quantity::Displacement) || is(Quantity::Acceleration); }

    [[nodiscard]] std::optional<double> sampleInterval() const {
        return m_sampleRate.optional() ? 1 / m_sampleRate() : m_data->sampleInterval.optional();
    }
    [[nodiscard]] double period() const {
        return m_duration.optional().value_or(m_data->samples() * sampleInterval().value_or(0));
    }
    [[nodiscard]] HistoryView view() const { return {m_data.get(), unit(), sampleInterval()}; }
    [[nodiscard]] MotionHistory modal(const Structure& structure) const {
        return {view(), structure.requiredMember(), m_mode, m_sensorDistance};
    }

    void validateTogether(Problems& problems) const override {
        if (m_data.empty()) {
            m_data.refuse(problems, "is missing; import a file, or drop one on the window");
            return;
        }
        if (!m_data->isRead()) {
            return;
        }
        if (unit() == nullptr) {
            m_unit.refuse(problems, m_data->headerUnit().empty()
                                        ? "must be chosen, as the file names no unit"
                                        : "must be chosen, as the file's " + inQuotes(m_data->headerUnit()) +
                                              " is not a load unit; a scale factor can convert it");
        }
        if (!sampleInterval() && !m_duration.optional()) {
            m_sampleRate.refuse(problems, "is needed, as the file has no times; or enter a duration");
        }
    }

    void recordDuration(LoadCycles& cycles, CalcSheet& sheet) const {
        const Term samples = sheet.given({"Samples, without gaps", "n_{s}"}, m_data->samples());
        std::optional<double> recorded;
        if (const std::optional<double> interval = sampleInterval()) {
            const Term step = sheet.given({m_sampleRate.optional() ? "Sample interval, from the typed rate"
                                                                   : "Sample interval, from the file",
                                           "Δt", units::second},
                                          *interval);
            recorded = units::hours.toCore(
                sheet
                    .compute({m_duration.optional() ? "Recorded duration" : "Period: the recorded duration",
                              m_duration.optional() ? "t_{rec}" : "t_{ref}", units::hours, asDefined},
                             samples * step / units::secondsPerHour)
                    .value());
            sheet.publish("recorded_h", *recorded, units::hours);
            sheet.notChecked.push_back("vibration above " +
                                       plainText(formatQuantity(0.5 / *interval, units::Hz, 3)) +
                                       ", which the record cannot show");
        }
        if (const std::optional<double> own = m_data->sampleInterval.optional();
            own && std::abs(*own / sampleInterval().value_or(0) - 1) > 0.02) {
            sheet.warn("sample_rate_replaced", m_sampleRate.path(),
                       "The entered rate replaces the " + formatQuantity(1 / *own, units::Hz) +
                           " from the file's times.");
        }
        if (m_duration.optional() && m_duration() < 0.98 * recorded.value_or(0)) {
            sheet.warn("duration_shorter_than_record", m_duration.path(),
                       "The duration is shorter than the record. Check it.");
        } else if (recorded && period() > 1.02 * *recorded) {
            const Markup stretch = fmt::format("the recorded {} are taken to hold all cycles of {}",
                                               formatDuration(*recorded), formatDuration(period()));
            sheet.warnOnVerdict("duration_longer_than_record", m_duration.path(), stretch,
                                "The duration exceeds the record: {}. The life becomes {} times "
                                "as long. Confirm that the logger captured every event.",
                                stretch, formatNumber(period() / *recorded, 3));
        }
        cycles.spectrum.period = period();
        cycles.periodInWords = "the recorded " + formatDuration(period());
        if (m_duration.optional()) {
            sheet.given({"Period: the time that the record stands for, as typed", "t_{ref}", units::hours},
                        m_duration.typedTerm().value());
            cycles.periodInWords =
                "the typed " + formatDuration(period()) +
                (recorded ? ", of which " + formatDuration(*recorded) + " were recorded" : "");
        }
        if (period() < units::days.size) {
            sheet.warnOnVerdict(
                "short_record", m_duration.path(),
                "the life is extrapolated from " + formatDuration(period()),
                "The life is extrapolated from only {}. A record of under a day can miss rare "
                "large ranges, or cover only a busy period. Use a longer record.",
                formatDuration(period()));
        }
        sheet.basis.emplace_back("A record is taken to repeat for the whole life, with its duration as the "
                                 "period. Sequence effects are not modelled.");
    }

    [[nodiscard]] Term scaleInCoreUnits() const {
        return m_scale.term() * Term("u", unit()->unit.size, inputDigits);
    }

    [[nodiscard]] CycleMeans means(const Counting& counting) const {
        if (isModal()) {
            return {.origin = "Each cycle of the motion is taken to swing evenly about the static stress."};
        }
        return meansOfRecord(*m_data, counting,
                             {scaleInCoreUnits().value() * (is(Quantity::Strain) ? m_modulus() : 1),
                              m_zeroReading(), is(Quantity::Moment) ? TensileSide::Either : m_tensileSide()});
    }

    [[nodiscard]] Term recordFactor(const Term& formula, CalcSheet& sheet) const {
        return sheet.compute(
            {fmt::format("Factor from the record's {}; u is that unit in N, mm and s", unit()->unit.symbol),
             "k_{x}", units::none, asDefined},
            is(Quantity::Strain) ? formula * m_modulus.term() : formula);
    }

    /// One factor turns all of the record's ranges into the load's effect, or into the deflection of one
    /// mode.
    void convertAsWhole(const Structure& structure, const Term& largest, LoadCycles& cycles,
                        CalcSheet& sheet) const {
        const Term factor = recordFactor(isModal() ? modal(structure).deflectionPer(scaleInCoreUnits(), sheet)
                                                   : scaleInCoreUnits(),
                                         sheet);
        const Effect result = effect();
        sheet.compute(isModal()
                          ? StepTitle{"Largest range of the mode's deflection", "Δy", units::mm, asDefined}
                          : StepTitle{fmt::format("Largest range of the {}", result.name), result.rangeSymbol,
                                      result.unit, asDefined},
                      factor * largest);
        cycles.spectrum = cycles.spectrum.scaled(factor.value());
        if (isModal()) {
            cycles.highestMode = modal(structure).modeIndex() + 1;
            cycles.bendingPerUnit = {structure.requiredMember().damping.bending(cycles.highestMode - 1)};
        }
    }

    void recordHistogram(const std::vector<CycleClass>& descending, const Unit& shownUnit,
                         CalcSheet& sheet) const {
        if (descending.empty() || descending.front().range == 0) {
            sheet.warnOnVerdict("no_cycles", m_gate() > 0 ? m_gate.path() : m_data.path(),
                                "the record has no cycle",
                                "No cycle is counted, so every life under this load is unlimited.");
            return;
        }
        sheet.charts.push_back(histogramChart(descending, shownUnit));
        sheet.longTables.emplace_back(
            [descending, shownUnit] { return spectrumTable(descending, shownUnit); });
    }

    void warnOfCoarseSampling(CalcSheet& sheet) const {
        const std::optional<double> peak = view().peakFrequency();
        if (!peak) {
            return;
        }
        const double perCycle = 1 / (*peak * sampleInterval().value_or(0));
        if (perCycle < 10 && view().shareNear(*peak) > 0.3) {
            sheet.warn("coarse_sampling", m_data.path(),
                       "The peak at {} has only {} samples a cycle; ranges may be up to {} too low.",
                       formatQuantity(*peak, units::Hz, 3), formatNumber(perCycle, 2),
                       formatQuantity(1 - std::cos(pi / perCycle), units::percent, 2));
        }
    }

    Slot<TimeHistorySource> m_data{
        this,
        {.key = "data",
         .label = "Data",
         .help = "One or more files, which can also be dropped on the window. Their count is saved with the "
                 "project, so it opens without them.",
         .imports = DataKind::TimeHistory},
        {&TimeHistorySource::itemType}};
    Choice<const KnownUnit*> m_unit{this,
                                    {.key = "unit",
                                     .label = "Quantity",
                                     .help = "A force needs a section with an area. A displacement or an "
                                             "acceleration is split into the modes of the member."},
                                    unitEntries(isLoadQuantity)};
    NumberField m_scale{
        this,
        {.key = "scale",
         .label = "Scale factor",
         .symbol = "k",
         .help = "Multiplies the record: a calibration, or the transfer from gauge to detail."},
        {.range = {1e-12, 1e12}, .initial = 1}};
    NumberField m_modulus{this,
                          {.key = "elastic_modulus_MPa",
                           .label = "Elastic modulus",
                           .symbol = "E",
                           .help = "Turns strain into uniaxial stress. The default is that of steel.",
                           .citation = {Reference::En1993General, "3.2.6"},
                           .shownIf = [this] { return is(Quantity::Strain); },
                           .isRare = true},
                          {.unit = units::MPa, .range = {100, 1e6}, .initial = 210000}};
    NumberField m_mode{
        this,
        {.key = "mode",
         .label = "Mode",
         .symbol = "j",
         .help = "Leave it empty: the record is split into modes by frequency. A typed mode is for a record "
                 "without a sample rate, or one that does not match the member's frequencies.",
         .shownIf = [this] { return isModal(); }},
        {.range = {1, ModeSeries::mostModes}, .ifEmpty = "from the record", .whole = true}};
    NumberField m_sensorDistance{
        this,
        {.key = "sensor_distance_m",
         .label = "Sensor position",
         .formerLabel = "Sensor's place",
         .symbol = "x",
         .help = "From the bearing face at the first end (deck), or from a chimney's base.",
         .shownIf = [this] { return isModal(); }},
        {.unit = units::m, .range = Range::positiveUpTo(1e4), .ifEmpty = "at an antinode"}};
    NumberField m_sampleRate{this,
                             {.key = "sample_rate_Hz",
                              .label = "Sample rate",
                              .symbol = "f_{s}",
                              .help = "Replaces the rate that the file's time gives."},
                             {.unit = units::Hz, .range = {1e-9, 1e9}, .ifEmpty = "from the file"}};
    NumberField m_duration{this,
                           {.key = "duration_h",
                            .label = "Duration",
                            .symbol = "t_{ref}",
                            .help = "The period that the record represents, if not its own length: for "
                                    "example, a month in which a logger saved only the events."},
                           {.unit = units::hours, .range = {1e-9, 1e9}, .ifEmpty = "the recorded time"}};
    Choice<ResidueRule> m_residue{
        this,
        {.key = "residue",
         .label = "Counting",
         .help = "The methods differ only in the turning points that close no cycle. Repeated and reservoir "
                 "suit a record that recurs as it is; Clormann-Seeger needs the signal's true zero.",
         .citation = {Reference::Eccs, "section 1.1.4"},
         .isRare = true},
        residueEntries()};
    NumberField m_gate{
        this,
        {.key = "gate",
         .label = "Gate, in file units",
         .symbol = "Δx_{min}",
         .help =
             "Smaller ranges are left out as noise. It is in the file's own unit, before the scale factor.",
         .isRare = true},
        {.range = {0, 1e30}, .initial = 0}};
    NumberField m_zeroReading{
        this,
        {.key = "static_reading",
         .label = "Static reading",
         .symbol = "x₀",
         .help =
             "What the record reads under the static stress alone, in the file's own unit. It counts only in "
             "an S-N check that has a mean stress rule, under its More options.",
         .shownIf = [this] { return !isModal(); },
         .isSavedOnlyIfChanged = true,
         .isRare = true},
        {.range = {-1e30, 1e30}, .initial = 0}};
    Choice<TensileSide> m_tensileSide{
        this,
        {.key = "tension_is",
         .label = "Sign of tension",
         .help = "It counts only in an S-N check that has a mean stress rule, under its More options.",
         .shownIf = [this] { return !isModal() && !is(Quantity::Moment); },
         .isSavedOnlyIfChanged = true,
         .isRare = true},
        {{"positive", "Positive", TensileSide::Positive}, {"negative", "Negative", TensileSide::Negative}}};
};

} // namespace

const ItemType timeHistoryLoadType{
    "record", "Measured record",
    "A logger's record of stress, strain, force, moment, displacement or acceleration.",
    &construct<TimeHistoryLoad>};

} // namespace staylife
