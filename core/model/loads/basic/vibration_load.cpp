#include "core/fields/number_field.h"
#include "core/model/interfaces/bending_charts.h"
#include "core/model/interfaces/load.h"
#include "core/model/loads/basic/tolerable_amplitude.h"
#include "core/model/loads/load_types.h"

#include <fmt/core.h>

#include <cmath>

namespace staylife {
namespace {

class VibrationLoad final : public Load {
public:
    [[nodiscard]] Effect effect() const override { return effects::modalMoment; }
    [[nodiscard]] Needs needs() const override { return {.member = true}; }
    void startInWindow() override { m_mode.setTyped(1); }

    std::string followEdit(const Field& edited, const std::string& previousText) override {
        if (&edited != &m_frequency || !previousText.empty() || !m_mode.typed()) {
            return {};
        }
        m_mode.setTyped(std::nullopt);
        return "The mode now follows the observed frequency.";
    }

    void validateIn(const Structure& structure, Problems& problems) const override {
        const ModeSeries& modes = *structure.requiredMember().modes;
        if (m_mode.optional() ? m_mode() > static_cast<double>(modes.limit())
                              : modes.countBelow(m_frequency()) > modes.limit()) {
            refuseAsBeyondLastMode(m_mode.optional() ? m_mode : m_frequency, modes, problems);
        }
    }

    [[nodiscard]] LoadCycles cycles(const Structure& structure, const Trial& trial,
                                    CalcSheet& sheet) const override {
        const MemberProperties& member = structure.requiredMember();
        const std::size_t index = modeIndex(*member.modes);
        const Mode& mode = (*member.modes)[index];
        const Bending bending = member.damping.bending(index);
        const MemberMoments& moments = bending.moments;
        const Citation solved{Reference::Definition, "the member's modes"};
        sheet.given({m_mode.optional() ? "Mode" : "Mode nearest to the observed frequency", "j", units::none,
                     m_mode.optional() ? Citation{} : solved},
                    static_cast<double>(index + 1));
        const Term natural =
            sheet.summarise({"Natural frequency", "f_{j}", units::Hz, solved}, mode.frequency());
        const Term perAmplitude =
            sheet.summarise({member.damping.hasDamperAtAPlace()
                                 ? "Moment at the first end per unit amplitude, with the dampers"
                                 : "Moment at the first end per unit amplitude",
                             "M_{j}",
                             {"Nmm/mm"},
                             solved},
                            moments.atBearing(End::First));
        const Term moment = sheet.compute({"Moment amplitude at the first end", "M", units::Nmm, asDefined},
                                          perAmplitude * m_amplitude.term());
        const Term period =
            sheet.given({"Period: one year", "t_{ref}", units::hours, asDefined}, units::hoursPerYear);
        const Term count =
            sheet.compute({"Cycles in the period", "n", units::cycles, asDefined},
                          m_timeShare.term() * (m_frequency.optional() ? m_frequency.term() : natural) *
                              period * units::secondsPerHour);
        if (member.beam.sagStiffness > 0) {
            sheet.summarise({"Amplitude of the tension that the sag adds", "N", units::newton, solved},
                            moments.axialForce() * m_amplitude());
        }
        if (!member.isUniformAndClamped()) {
            sheet.entries.emplace_back(momentTable(moments));
        }
        sheet.publish("mode", static_cast<double>(index + 1));
        sheet.publish("frequency_Hz", m_frequency.optional().value_or(mode.frequency()));
        sheet.publish("clamp_moment_kNm", moment.value(), units::kNm);
        sheet.publish("far_clamp_moment_kNm", moments.atBearing(End::Far) * m_amplitude(), units::kNm);
        sheet.charts = modeCharts(member, index, m_amplitude());
        if (member.damping.hasDamperAtAPlace()) {
            // The undamped mode's moments would disagree with the steps.
            sheet.charts.erase(sheet.charts.begin(), sheet.charts.end() - 1);
        }
        reviewEndMoments(member, moments.scaled(m_amplitude()), path(), sheet);
        warnOutsideTheory(mode, index, sheet);
        LoadCycles cycles{{{{2 * m_amplitude(), count.value()}}, units::years.size}, {bending}};
        if (trial.governingAnywhere && !forComparison()) {
            recordTolerableAmplitude(cycles, trial, sheet);
        }
        return cycles;
    }

    [[nodiscard]] Sketch sketch(const Structure& structure) const override {
        constexpr double left = 24;
        constexpr double width = 266;
        constexpr double axis = 90;
        constexpr std::size_t mostLoopsDrawn = 30;
        const MemberProperties& member = structure.requiredMember();
        const std::size_t index = modeIndex(*member.modes);
        const Mode& drawn = (*member.modes)[std::min(index, mostLoopsDrawn - 1)];
        const double height = 12 + 40 * m_amplitude() / (m_amplitude() + member.diameter / 5);
        Shape swing{.ink = Ink::Signal};
        Shape back{.ink = Ink::Outline};
        for (const double x : evenlyTo(width, 400)) {
            const double deflection = height * drawn.shape(x / width * member.beam.length()).deflection;
            swing.points.push_back({left + x, axis - deflection});
            back.points.push_back({left + x, axis + deflection});
        }
        Sketch sketch{.shapes = {back, swing}};
        sketch.line({left, axis}, {left + width + 20, axis}, Ink::Guide);
        sketch.box({left - 10, axis - 20}, {left, axis + 20}, Ink::Support);
        if (member.kind != MemberKind::Chimney) {
            sketch.box({left + width, axis - 20}, {left + width + 10, axis + 20}, Ink::Support);
        }
        sketch.dimensions = {{{left + width, axis}, {left + width, axis - height}, 20, m_amplitude.key()}};
        sketch.labels = {
            {{left + width + 26, axis - height / 2}, m_amplitude.caption(), m_amplitude.key(), Anchor::Left},
            {{left, 16},
             fmt::format("mode {}{}", index + 1, index < mostLoopsDrawn ? "" : ", drawn schematically"),
             m_mode.key(),
             Anchor::Left},
            {{left, 158},
             formatQuantity(m_timeShare(), {"% of the time", 0.01}),
             m_timeShare.key(),
             Anchor::Left}};
        if (m_frequency.optional()) {
            sketch.labels.push_back({{410, 16}, m_frequency.caption(), m_frequency.key(), Anchor::Right});
        }
        return sketch;
    }

private:
    void validateTogether(Problems& problems) const override {
        if (!m_mode.optional() && !m_frequency.optional()) {
            m_mode.refuse(problems, "give the mode, or an observed frequency");
        }
    }

    [[nodiscard]] std::size_t modeIndex(const ModeSeries& modes) const {
        return m_mode.optional() ? m_mode.count() - 1 : modes.nearestTo(m_frequency());
    }

    [[nodiscard]] Table momentTable(const MemberMoments& perAmplitude) const {
        const MemberMoments moments = perAmplitude.scaled(m_amplitude());
        Table table{"Moment amplitudes; a detail's range ΔM is twice its amplitude",
                    {{"End"},
                     {"At the bearing", units::kNm},
                     {"In the anchorage", units::kNm},
                     {"In the cable", units::kNm}}};
        for (const End end : {End::First, End::Far}) {
            table.rows.push_back(
                {endName(end), moments.atBearing(end), moments.at({end, false}), moments.at({end, true})});
        }
        return table;
    }

    void warnOutsideTheory(const Mode& mode, std::size_t index, CalcSheet& sheet) const {
        if (std::abs(m_frequency.optional().value_or(mode.frequency()) / mode.frequency() - 1) > 0.05) {
            sheet.warn("frequency_off_mode", m_frequency.path(),
                       "The observed frequency differs by over 5 % from the {} of mode {}. Check "
                       "the mode, and the member's tension and mass.",
                       formatQuantity(mode.frequency(), units::Hz), index + 1);
        }
        if (m_amplitude() * mode.wavenumber > 0.1) {
            sheet.warn("large_slope", m_amplitude.path(),
                       "The slope exceeds 0.1, our limit for small-deflection theory.");
        }
    }

    NumberField m_mode{
        this,
        {.key = "mode",
         .label = "Mode",
         .symbol = "j",
         .help = "The number of half-waves. If empty, the mode nearest to the observed frequency."},
        {.range = {1, ModeSeries::mostModes}, .ifEmpty = "from the frequency", .whole = true}};
    NumberField m_frequency{
        this,
        {.key = "frequency_Hz",
         .label = "Observed frequency",
         .symbol = "f",
         .help = "If given, the cycles are counted at this frequency instead of the mode's own."},
        {.unit = units::Hz, .range = {1e-3, 1e5}, .ifEmpty = "the mode's own"}};
    NumberField m_amplitude{this,
                            {.key = "amplitude_mm",
                             .label = "Amplitude",
                             .symbol = "y",
                             .help = "The mode's largest deflection, zero to peak.",
                             .presence = Presence::Required},
                            {.unit = units::mm, .range = Range::positiveUpTo(1e5), .initial = 10}};
    NumberField m_timeShare{this,
                            {.key = "time_share",
                             .label = "Share of the time",
                             .symbol = "p",
                             .help = "The fraction of the year with this vibration; 1 is always."},
                            {.range = Range::positiveUpTo(1), .initial = 1}};
};

} // namespace

const ItemType vibrationLoadType{"vibration", "Vibration",
                                 "The member vibrates in one mode at a known amplitude.",
                                 &construct<VibrationLoad>};

} // namespace staylife
