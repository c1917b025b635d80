#include "core/base/number_format.h"
#include "core/fields/choice_field.h"
#include "core/fields/item_container.h"
#include "core/model/dampers/damper_types.h"
#include "core/model/loads/load_types.h"
#include "core/model/loads/vortex/replay_period.h"
#include "core/model/loads/vortex/vortex_sheet.h"
#include "core/model/loads/vortex/vortex_sketch.h"
#include "core/model/wind/flow_fields.h"

#include <fmt/core.h>

#include <algorithm>

namespace staylife {
namespace {

constexpr std::array<double, 3> usualDecrements{0.006, 0.012, 0.02};

class VortexLoad final : public Load {
public:
    [[nodiscard]] Effect effect() const override { return effects::modalMoment; }
    [[nodiscard]] Needs needs() const override { return {.member = true, .wind = true}; }

    void validateIn(const Structure& structure, Problems& problems) const override {
        const MemberProperties& member = structure.requiredMember();
        if (!m_damper.empty()) {
            m_damper->validateOn(member, problems);
        }
        if (!m_replay.empty()) {
            m_replay->validateIn(structure.requiredWind(), problems);
        } else if (!structure.requiredWind().hasLaw()) {
            m_replay.refuse(problems, "must be chosen, as the wind has neither sectors nor a 50-year speed");
        }
        if (!hasErrors(problems) &&
            VortexProblem::reachedCount(undamped(structure), *member.modes, crossWind(structure)) >
                ModeSeries::mostModes) {
            problems.push_back(typeProblem(fmt::format("the wind reaches more than the limit of {} modes; "
                                                       "check the member's tension, mass and diameter",
                                                       ModeSeries::mostModes)));
        }
    }

    [[nodiscard]] LoadCycles cycles(const Structure& structure, const Trial& trial,
                                    CalcSheet& sheet) const override {
        const MemberProperties& member = structure.requiredMember();
        const CrossWind wind = crossWind(structure);
        const VortexMethod chosen = m_method().value_or(usualMethod(member.kind));
        const auto bandwidthOf = [this](VortexMethod method) {
            return m_bandwidth.optional().value_or(usualBandwidth(method));
        };
        const auto problemFor = [&](VortexMethod method) {
            return VortexProblem(undamped(structure), *member.modes, leastModeCount, wind,
                                 bandwidthOf(method), {trial.requiredLife, m_leastCycles()});
        };
        const VortexProblem problem = problemFor(chosen);

        // Without a damper, added damping of size zero stands in, and shows what one would do.
        const std::unique_ptr<Item> standIn = addedDampingType.create();
        const Damper& damper = m_damper.empty() ? dynamic_cast<const Damper&>(*standIn) : *m_damper;
        const DampingBySize dampingWith = damper.damping(member, problem.modeCount(), sheet);
        const std::vector<DampedMode> damping = dampingWith(m_damper.empty() ? 0 : damper.size()());

        VortexCase shedding{&member, &wind, m_decrement(), trial.requiredLife, {}, {}};
        for (const VortexMethod method : allVortexMethods) {
            MethodOutcome outcome{method, bandwidthOf(method) == bandwidthOf(chosen)
                                              ? problem.respond(method, damping)
                                              : problemFor(method).respond(method, damping)};
            if (trial.governing) {
                outcome.governing = trial.governing(cyclesOf(outcome.modes, wind));
            }
            shedding.compared.push_back(std::move(outcome));
        }
        shedding.chosen = *std::ranges::find(shedding.compared, chosen, &MethodOutcome::method);

        recordLeadingMode(shedding, sheet);
        recordVortexTables(shedding, sheet);
        sheet.charts = vortexCharts(shedding, !m_damper.empty());
        if (!m_replay.empty()) {
            m_replay->describe(shedding, structure.requiredWind(), sheet);
        }
        const VortexPaths paths{path(), m_method.path(), m_decrement.path()};
        recordVortexLimits(shedding, paths, sheet);
        if (isOfAnnexE(chosen) && m_leastCycles() < m_leastCycles.number().initial) {
            sheet.warn("few_minimum_cycles", m_leastCycles.path(),
                       "Annex E recommends at least 10^{4} cycles; fewer can hide a rare lock-in.");
        }
        if (member.kind == MemberKind::Cable) {
            recordRainWindScreen(shedding, paths, sheet);
        }
        if (shedding.chosen.governing && shedding.chosen.governing->life >= trial.requiredLife) {
            warnOfDefaultAxis(structure, sheet);
            if (chosen == VortexMethod::EnergyBalance && m_turbulence() > 0) {
                Oscillator inSmoothFlow = undamped(structure);
                inSmoothFlow.flow.turbulenceIntensity = 0;
                const VortexProblem smooth(inSmoothFlow, *member.modes, leastModeCount, wind,
                                           bandwidthOf(chosen), {trial.requiredLife});
                warnOfSmoothFlow(trial.governing(cyclesOf(smooth.respond(chosen, damping), wind)).life,
                                 trial.requiredLife, sheet);
            }
        }
        if (trial.governing && !shedding.chosen.reached().empty()) {
            const auto governingWith = [&](double size) {
                return trial.governingAnywhere(cyclesOf(problem.respond(chosen, dampingWith(size)), wind));
            };
            recordDamperStudy(damper, !m_damper.empty(), member, governingWith, trial.requiredLife, sheet);
        }
        return cyclesOf(shedding.chosen.modes, wind);
    }

    [[nodiscard]] Sketch sketch(const Structure& structure) const override {
        return vortexSketch(structure.requiredMember(), {&m_strouhal, &m_decrement, m_damper.get()});
    }

private:
    void warnOfSmoothFlow(double life, double requiredLife, CalcSheet& sheet) const {
        if (life < requiredLife) {
            const Markup gist = "in smooth flow the life is " + formatLifeAgainst(life, requiredLife);
            sheet.warnOnVerdict(
                "smooth_flow_fails", m_turbulence.path(), gist,
                "The checks pass only because this turbulence is taken to last all the time; " + gist +
                    ". Light winds often have far less than the average, so enter a low fractile.");
        }
    }

    void warnOfDefaultAxis(const Structure& structure, CalcSheet& sheet) const {
        const Climate& climate = structure.requiredWind();
        if (climate.axis == 0 && (!climate.sectors.empty() || !m_replay.empty()) &&
            structure.requiredMember().inclination < units::degrees.toCore(60)) {
            sheet.warn("default_member_direction", path(),
                       "The member's direction is still the default 0°, so wind from north and south has "
                       "little effect. Enter the real direction under Wind, or 180° to confirm north-south.");
        }
    }

    [[nodiscard]] CrossWind crossWind(const Structure& structure) const {
        const double inclination = structure.requiredMember().inclination;
        return m_replay.empty() ? CrossWind(structure.requiredWind(), inclination)
                                : CrossWind(m_replay->replay(structure.requiredWind(), inclination));
    }

    [[nodiscard]] Oscillator undamped(const Structure& structure) const {
        const MemberProperties& member = structure.requiredMember();
        return {.diameter = member.diameter,
                .length = member.beam.length(),
                .isCantilever = member.kind == MemberKind::Chimney,
                .logDecrement = m_decrement(),
                .flow = {m_airDensity(), m_viscosity(), m_strouhal(), m_turbulence(), m_lift(),
                         structure.requiredWind().characteristicSpeed}};
    }

    Choice<std::optional<VortexMethod>> m_method{
        this,
        {.key = "method",
         .label = "Method",
         .help = "Automatic is the energy balance for a cable or hanger, and approach 2 for a chimney. The "
                 "results show all four side by side.",
         .citation = {Reference::En1991Wind, "Annex E"}},
        {{"automatic", "Automatic", std::nullopt},
         {"energy_balance", methodName(VortexMethod::EnergyBalance), VortexMethod::EnergyBalance},
         {"en1991_approach_1", methodName(VortexMethod::Approach1), VortexMethod::Approach1},
         {"en1991_approach_2", methodName(VortexMethod::Approach2), VortexMethod::Approach2},
         {"harmonic_lift", methodName(VortexMethod::HarmonicLift), VortexMethod::HarmonicLift}}};
    NumberField m_decrement{
        this,
        {.key = "log_decrement",
         .label = "Log. decrement",
         .symbol = "δ_{s}",
         .help = "Without any damper. EN 1991-1-4 gives 0.006 for parallel wires, 0.012 for a bare steel "
                 "stack, and 0.02 for a spiral cable or an insulated stack. A taut stay can have far less.",
         .citation = {Reference::En1991Wind, "Annex F"},
         .presence = Presence::Required},
        {.range = {1e-6, 2},
         .initial = 0.006,
         .belowRange = "without damping a resonance has no limit",
         .usual = usualDecrements}};
    Slot<Damper> m_damper{this,
                          {.key = "damper",
                           .label = "Damper",
                           .help = "Choose one to see its damping in each mode, and to size it."},
                          damperTypes()};
    Slot<ReplayPeriod> m_replay{this,
                                {.key = "replay",
                                 .label = "Recorded wind period",
                                 .formerLabel = "Replay",
                                 .help = "Uses a dated period of the wind file hour by hour, and shows the "
                                         "damage against the date. Otherwise the load is an average year.",
                                 .isRare = true},
                                {&ReplayPeriod::itemType}};
    NumberField m_turbulence{
        this,
        {.key = "turbulence_intensity",
         .label = "Turbulence intensity",
         .formerLabel = "Turbulence",
         .symbol = "I_{v}",
         .help = "Lowers the wind's power in the energy balance. Smooth flow, 0, is the safe side.",
         .citation = {Reference::DianaFalco}},
        {.range = {0, 0.6}, .initial = 0}};
    NumberField m_lift{
        this,
        {.key = "lift_coefficient",
         .label = "Lift coefficient",
         .symbol = "C_{L}",
         .help = "For the harmonic lift. The default is the code's coefficient for subcritical flow.",
         .citation = asAssumed,
         .isRare = true},
        {.range = {0.001, 3}, .initial = 0.7}};
    NumberField m_strouhal = strouhalField(this);
    NumberField m_bandwidth{
        this,
        {.key = "bandwidth",
         .label = "Lock-in band",
         .symbol = "ε_{0}",
         .help = "Bandwidth factor: the band's width over the critical speed. If empty, 0.15 for approach 2 "
                 "and 0.3 for approach 1; 0.3 is assumed for the other methods.",
         .citation = {Reference::En1991Wind, "Annex E"},
         .isRare = true},
        {.range = {0.01, 1}, .ifEmpty = "by the method"}};
    NumberField m_leastCycles{
        this,
        {.key = "least_cycles",
         .label = "Minimum cycles",
         .symbol = "N_{min}",
         .help = "In the required life, for each mode that the wind reaches by approach 1 or 2. A single "
                 "lock-in of ten minutes already has about a thousand.",
         .citation = {Reference::En1991Wind, "E.1.5.2.6"},
         .isSavedOnlyIfChanged = true,
         .isRare = true},
        {.range = {0, 1e9}, .initial = 1e4}};
    NumberField m_airDensity = airDensityField(this);
    NumberField m_viscosity{this,
                            {.key = "air_viscosity_m2_s",
                             .label = "Air viscosity",
                             .symbol = "ν",
                             .help = "Kinematic; gives the Reynolds number.",
                             .citation = {Reference::En1991Wind, "Annex E"},
                             .isRare = true},
                            {.unit = units::m2PerS, .range = {1e-6, 1e-4}, .initial = 15e-6}};
};

} // namespace

const ItemType vortexLoadType{
    "vortex", "Vortex shedding",
    "Predicts the vibration of every mode from the member, its damping and the wind.",
    &construct<VortexLoad>};

} // namespace staylife
