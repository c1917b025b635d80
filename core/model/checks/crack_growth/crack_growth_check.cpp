#include "core/model/checks/check_types.h"
#include "core/model/checks/crack_growth/crack_figures.h"
#include "core/model/checks/crack_growth/crack_fronts.h"
#include "core/model/checks/crack_growth/crack_sampling.h"
#include "core/model/checks/crack_growth/crack_steps.h"
#include "core/model/checks/crack_growth/failure_inputs.h"
#include "core/model/checks/crack_growth/growth_law_inputs.h"
#include "core/model/loads/traffic/traffic.h"
#include "core/model/sections/basic/round_features.h"
#include "core/model/sections/section_types.h"

#include <fmt/core.h>

namespace staylife {
namespace {

Damage plainDamage(const CrackedRod& rod, const Spectrum& factored) {
    const SpectrumGrowthRate rate(factored, rod.law);
    const CrackGrowth growth =
        growCrack(rod.path(rod.initialDepth, rod.finalDepth(factored.peakRange())), rate);
    return {damageOf(factored, growth.cyclesToFailure()), rate.shares(factored, growth.cyclesByRegime)};
}

class CrackGrowthCheck final : public Check {
public:
    void validateOn(const SectionProperties& section, Problems& problems) const override {
        const bool isThread = section.features.find<RodDiameters>() != nullptr;
        if (!isThread && section.features.find<SmoothBar>() == nullptr) {
            problems.push_back(typeProblem(
                "grows a crack in a round section, so its detail must be a threaded rod or a round bar"));
            return;
        }
        if (isThread && geometry().surface == Surface::Smooth) {
            problems.push_back(m_geometry.warning(
                "thread_notch_left_out",
                "leaves out the thread's notch, so it holds only for the rod's plain shank"));
        } else if (!isThread && geometry().surface == Surface::Thread) {
            m_geometry.refuse(problems, "is for a thread, but the section is a smooth round bar");
        }
        CalcSheet unused;
        const CrackedRod rod = depthsOn(section, unused);
        const auto shown = [](double size) { return plainQuantity(size, units::mm, 6); };
        if (rod.depthLimit >= rod.diameter) {
            m_finalDepth.refuse(problems, "must be less than the rod's diameter, " + shown(rod.diameter));
        } else if (hasFoundCrack() && rod.initialDepth >= rod.diameter) {
            flaw().refuse(problems, "must be less than the rod's diameter, " + shown(rod.diameter));
        } else if (!hasFoundCrack() && rod.depthLimit <= rod.initialDepth * (1 + 1e-6)) {
            const NumberField& typed = m_finalDepth.typed() ? m_finalDepth : flaw();
            typed.refuse(problems, "the final depth, {}, must exceed the initial depth, {}",
                         shown(rod.depthLimit), shown(rod.initialDepth));
        }
    }

    void validateUnder(const Effect& effect, const SectionProperties& section,
                       Problems& problems) const override {
        if ((effect.kind == Effect::Kind::Force ||
             section.features.get<RodDiameters>().takesMomentAsTension) &&
            m_geometry().loading != Loading::Tension) {
            problems.push_back(m_geometry.warning(
                "geometry_for_bending", "gives too long a life under a load of axial force; choose tension"));
        }
    }

    [[nodiscard]] DamageRule resistance(const SectionProperties& section, CalcSheet& sheet) const override {
        const CrackedRod rod = rodOn(section, sheet);
        return {
            [this, section, rod](const Demand& demand, CalcSheet& result) {
                return describe(rod, section, demand, result);
            },
            [rod, factor = m_stressFactor()](const Spectrum& stresses) {
                return plainDamage(rod, stresses.scaled(factor));
            },
            [this, rod](const Demand& demand, CalcSheet& result) { describeStudies(rod, demand, result); }};
    }

    [[nodiscard]] Sketch sketch(const SectionProperties& section) const override {
        CalcSheet unused;
        return crackSketch(rodOn(section, unused),
                           {.initialDepth = flaw().key(),
                            .finalDepth = m_failure.isUsed() ? m_failure.toughnessKey() : m_finalDepth.key(),
                            .geometry = m_geometry.key()});
    }

    void startInWindow() override {
        if (&detailOf(*this)->ownSection().type() == &roundBarSectionType) {
            m_geometry.setText("bar_bending", {});
        }
    }

    std::string followEdit(const Field& edited, const std::string& /*previousText*/) override {
        return m_units.followEdit(edited);
    }

private:
    enum class Loading : std::uint8_t { Bending, Tension, Combined };

    struct Geometry {
        Surface surface;
        Loading loading;
    };

    void validateTogether(Problems& problems) const override {
        m_units.validate(problems);
        m_law.validate(problems);
        m_fronts.validate(problems);
        if (!m_sampling.empty()) {
            m_sampling->validateWith(m_inspection.get(), problems);
        }
    }

    [[nodiscard]] CrackGeometry geometry() const {
        const Geometry chosen = m_geometry();
        if (chosen.loading == Loading::Combined) {
            return {chosen.surface, m_axialShare()};
        }
        return {chosen.surface, chosen.loading == Loading::Tension ? 1.0 : 0.0};
    }

    [[nodiscard]] bool hasFoundCrack() const {
        return !m_inspection.empty() && m_inspection->foundDepth.typed();
    }
    [[nodiscard]] const NumberField& flaw() const {
        return hasFoundCrack() ? m_inspection->foundDepth : m_initialDepth;
    }

    CrackedRod depthsOn(const SectionProperties& section, CalcSheet& sheet) const {
        const Term diameter("d",
                            std::max(section.features.get<RodDiameters>().nominal,
                                     section.features.get<SmoothBar>().diameter),
                            inputDigits);
        const Term initial =
            flaw().typed()
                ? sheet.given({hasFoundCrack() ? "Initial depth: the crack that was found"
                                               : "Initial depth, as typed",
                               "a_{i}", units::mm},
                              flaw()())
                : sheet.compute({"Initial depth", "a_{i}", units::mm, m_initialDepth.info().citation},
                                usualFlaw(diameter));
        const std::string_view symbol = m_failure.isUsed() ? "a_{lim}" : "a_{f}";
        const Markup name = m_failure.isUsed() ? "Depth limit" : "Final depth";
        const Term limit =
            m_finalDepth.typed()
                ? sheet.given({name + ", as typed", symbol, units::mm}, m_finalDepth())
                : sheet.compute({name, symbol, units::mm, asAssumed},
                                m_failure.isUsed() ? FailureCriterion::deepestRelativeDepth * diameter
                                                   : diameter / 2);
        recordInitialFactor(
            geometry(),
            sheet.compute({"Relative initial depth", "x", units::none, asDefined}, initial / diameter),
            sheet);
        sheet.publish("initial_depth_mm", initial.value());
        if (!m_failure.isUsed()) {
            sheet.publish("final_depth_mm", limit.value());
        }
        return {geometry(), diameter.value(), initial.value(), limit.value()};
    }

    CrackedRod rodOn(const SectionProperties& section, CalcSheet& sheet) const {
        CrackedRod rod = depthsOn(section, sheet);
        rod.law = m_law.describe(sheet);
        rod.criterion = m_failure.describe(section, sheet);
        noteLimits(rod, sheet);
        if (!m_inspection.empty()) {
            m_inspection->noteLimits(rod, sheet);
        }
        if (!m_sampling.empty()) {
            m_sampling->noteMedian(rod.law, m_law.listedMean(), sheet);
        }
        return rod;
    }

    double describe(const CrackedRod& rod, const SectionProperties& section, const Demand& demand,
                    CalcSheet& sheet) const {
        const LoadedCrack crack(rod, m_stressFactor(), demand);
        const double largest = demand.stresses.largestRegularRange();
        warnBeyondElasticRange(crack.factored.largestRegularRange(), section, false, *this, sheet);
        if (const std::optional<double> axial = section.features.get<SteadyTension>().axialStress) {
            m_law.noteStressRatio((*axial - largest / 2) / (*axial + largest / 2), sheet);
        }
        if (!crack.failsAtOnce()) {
            sheet.charts = {crackDepthChart(crack), growthRateChart(crack)};
        }
        if (rod.initialDepth >= rod.depthLimit) {
            sheet.findings.emplace_back("The crack that was found has reached the final depth already.");
            sheet.warn("found_crack_at_final_depth", flaw().path(), sheet.findings.back());
        } else if (rod.criterion) {
            recordFailure(crack, *rod.criterion, path(), sheet);
        }
        if (crack.failsAtOnce()) {
            return infinity;
        }
        const double damage = recordCrackLife(crack, path(), sheet);
        if (damage == 0 && isOfEquivalentLorries(demand)) {
            sheet.warnOnVerdict("heavier_lorries_may_grow_crack", path(),
                                "heavier lorries than those of the load model may grow the crack",
                                "The load model's lorries do not grow the crack, but heavier real ones may. "
                                "Enter the heaviest as your own vehicles, or set the threshold to zero.");
        }
        m_fronts.describe(crack, sheet);
        return damage;
    }

    void describeStudies(const CrackedRod& rod, const Demand& demand, CalcSheet& sheet) const {
        if (!m_inspection.empty()) {
            m_inspection->describe({rod, m_stressFactor(), demand}, sheet);
        }
        if (!m_sampling.empty()) {
            m_sampling->describe(rod, m_inspection.get(), demand, sheet);
        }
    }

    void noteLimits(const CrackedRod& rod, CalcSheet& sheet) const {
        sheet.basis.emplace_back(
            rod.criterion
                ? "Crack growth starts from an existing flaw, with no time for initiation and no sequence "
                  "effect."
                : "Without a toughness, crack growth runs from an existing flaw to the given final depth, "
                  "with no time for initiation. Whether the rod breaks earlier is not checked.");
        if (!rod.criterion) {
            sheet.notChecked.emplace_back("fracture before a crack reaches its final depth");
        }
        const bool isThread = rod.geometry.surface == Surface::Thread;
        if (isThread ? rod.geometry.axialShare > 0 || rod.criterion : rod.geometry.axialShare < 1) {
            sheet.basis.push_back(
                fmt::format("The geometry factor for a {} is confirmed by one public source only.",
                            isThread ? "thread in tension" : "bar in bending"));
        }
        const double valid = rod.geometry.largestValidRelativeDepth();
        if (!rod.criterion && rod.depthLimit > valid * rod.diameter) {
            sheet.warn("final_depth_extrapolated", m_finalDepth.path(),
                       "The final depth is {} of the diameter. The geometry factor holds up to "
                       "{} and is extrapolated beyond.",
                       formatNumber(rod.depthLimit / rod.diameter, 3), valid);
        }
        if (rod.initialDepth < 0.05) {
            sheet.warn("flaw_very_small", flaw().path(),
                       "The flaw is under a third of the usual minimum, 0.15 mm. Check its unit.");
        }
        warnIfBelowOne(m_stressFactor, sheet);
    }

    Choice<Geometry> m_geometry{
        this,
        {.key = "geometry",
         .label = "Geometry",
         .symbol = "Y",
         .help = "A vibrating cable bends its rod. Tension gives the shorter life.",
         .citation = {Reference::Snijder, "section 2.3"},
         .presence = Presence::Required},
        {{"thread_bending", "Thread in bending", {Surface::Thread, Loading::Bending}},
         {"thread_tension", "Thread in tension", {Surface::Thread, Loading::Tension}},
         {"thread_combined", "Thread, combined", {Surface::Thread, Loading::Combined}, "Thread, both"},
         {"bar_bending", "Smooth bar in bending", {Surface::Smooth, Loading::Bending}},
         {"bar_tension", "Smooth bar in tension", {Surface::Smooth, Loading::Tension}},
         {"bar_combined", "Smooth bar, combined", {Surface::Smooth, Loading::Combined}, "Smooth bar, both"}}};
    NumberField m_axialShare{
        this,
        {.key = "axial_share",
         .label = "Axial share",
         .symbol = "η",
         .help = "The share of each stress range that is axial. The rest is bending, in phase with it.",
         .presence = Presence::Required,
         .shownIf = [this] { return m_geometry().loading == Loading::Combined; }},
        {.range = {0, 1}, .initial = 0.5}};
    NumberField m_initialDepth{
        this,
        {.key = "initial_depth_mm",
         .label = "Initial depth",
         .symbol = "a_{i}",
         .help = "The flaw from which the crack grows. If empty, the larger of 0.15 mm and 0.004·d.",
         .citation = {Reference::Snijder, "section 2.3"},
         .overriddenIf = [this] { return hasFoundCrack(); }},
        {.unit = units::mm, .range = {1e-4, 1000}, .ifEmpty = "from the diameter"}};
    NumberField m_finalDepth{this,
                             {.key = "final_depth_mm",
                              .label = "Final depth",
                              .symbol = "a_{f}",
                              .help = "Ends the life, unless the rod fails earlier. If empty, the depth at "
                                      "failure or, without a toughness, half the diameter.",
                              .citation = asAssumed},
                             {.unit = units::mm, .range = {1e-4, 1000}, .ifEmpty = "at failure, or d/2"}};
    FractureUnits m_units{this};
    FailureInputs m_failure{this, m_units};
    GrowthLawInputs m_law{this, m_units};
    NumberField m_stressFactor{this,
                               {.key = "gamma_stress",
                                .label = "Partial factor",
                                .symbol = "γ",
                                .help = "Multiplies every stress range. The Hovenring assessment took 1.15.",
                                .citation = {Reference::Snijder, "eq. (5)"}},
                               {.range = {0.1, 10}, .initial = 1}};
    CrackFronts m_fronts{this};
    Slot<Inspection> m_inspection{
        this,
        {.key = "inspection",
         .label = "Inspection",
         .help = "Adds the inspection interval, the largest flaw that reaches the required life, and the "
                 "remaining life of a crack that was found."},
        {&Inspection::itemType}};
    Slot<CrackSampling> m_sampling{this, samplingSlotInfo(), {&CrackSampling::itemType}};
};

} // namespace

const ItemType crackGrowthCheckType{"crack_growth", "Crack growth",
                                    "Grows a crack through a threaded rod or a round bar until it fails.",
                                    &construct<CrackGrowthCheck>};

} // namespace staylife
