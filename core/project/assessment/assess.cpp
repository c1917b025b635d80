#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/fields/path.h"
#include "core/model/checks/reliability/reliability_charts.h"
#include "core/model/interfaces/spectrum_charts.h"
#include "core/project/assessment/cross_checks.h"
#include "core/project/assessment/damping_design.h"
#include "core/project/assessment/joint_loads.h"
#include "core/project/assessment/measured_member.h"
#include "core/project/assessment/pair_assessment.h"
#include "core/project/assessment/simulated_demand.h"
#include "core/project/assessment/two_directions.h"
#include "core/project/assessment/unchecked_places.h"
#include "core/project/assessment/validation.h"
#include "core/project/tree/end_plates.h"
#include "core/solvers/vortex/oscillator.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace staylife {
namespace {

/// `load` is the one to which the sheet belongs, if any.
Problem problemOf(const Warning& warning, const Project& project, const Load* load) {
    const PathTarget target = follow(project, warning.path);
    const std::string text = plainText(warning.text);
    Problem problem = (target.field != nullptr ? target.field->problem(text) : target.item->problem(text))
                          .asWarning(warning.id, plainText(warning.reservation));
    problem.customaryRule = plainText(withCustomary(warning.text));
    if (load != nullptr && (load->container() == nullptr || !warning.path.starts_with(load->path()))) {
        problem.place += ", under " + excerpt(load->name());
    }
    return problem;
}

/// The warnings of loads that decide nothing stay in their own sheets, and one warning points to them.
void pointToComparisons(std::vector<std::pair<const CalcSheet*, const Load*>>& sheets,
                        Assessment& assessment) {
    std::size_t count = 0;
    const Load* first = nullptr;
    std::erase_if(sheets, [&](const auto& one) {
        const bool isComparison = one.second != nullptr && one.second->forComparison();
        count += isComparison ? one.first->warnings.size() : 0;
        first = first == nullptr && count > 0 ? one.second : first;
        return isComparison;
    });
    if (first != nullptr) {
        assessment.problems.push_back(
            first
                ->problem(fmt::format("The loads for comparison have {}, which {} in their calculation. The "
                                      "verdict does not rest on them.",
                                      count == 1 ? "a warning" : fmt::format("{} warnings", count),
                                      count == 1 ? "stands" : "stand"))
                .asWarning("comparison_has_warnings"));
    }
}

/// Those with a reservation come first. One that holds for a single load of several names it.
void listWarnings(Assessment& assessment) {
    std::vector<std::pair<const CalcSheet*, const Load*>> sheets;
    sheets.reserve(assessment.sheets.size() + assessment.results.size());
    for (const ItemSheet& one : assessment.sheets) {
        sheets.emplace_back(&one.sheet, dynamic_cast<const Load*>(one.item));
    }
    for (const Result& result : assessment.results) {
        sheets.emplace_back(&result.sheet, result.load);
    }
    pointToComparisons(sheets, assessment);
    std::map<Markup, std::set<const Load*>> loadsOf;
    for (const auto& [sheet, load] : sheets) {
        for (const Warning& warning : sheet->warnings) {
            loadsOf[warning.reservation].insert(load);
        }
    }
    for (const auto& [sheet, load] : sheets) {
        for (const Warning& warning : sheet->warnings) {
            Problem& problem =
                assessment.problems.emplace_back(problemOf(warning, *assessment.project, load));
            if (load != nullptr && !warning.reservation.empty() && assessment.project->loads.size() > 1 &&
                loadsOf[warning.reservation].size() == 1) {
                problem.reservation += ", under " + inQuotes(load->name());
            }
        }
        addNotChecked(sheet->notChecked, assessment.notChecked);
    }
    std::ranges::stable_partition(assessment.problems,
                                  [](const Problem& one) { return !one.reservation.empty(); });
}

/// The checks are prepared before the loads, since a load may try them out; the sheets are then put in
/// the order of the chain.
class Chain {
public:
    /// `direction` is that of a hanger which ends in plates.
    Chain(const Project& project, Run run, std::optional<PlateBending> direction)
        : m_project(&project), m_run(std::move(run)), m_direction(direction) {}

    void run(Assessment& assessment) {
        buildStructure();
        adoptObservedDamping();
        prepareChecks();
        if (m_structure.member) {
            m_uncheckedPlaces = uncheckedPlacesOf(*m_structure.member, m_checks);
        }
        m_allPlaces = placesOfChecks(m_checks);
        m_allPlaces.insert(m_allPlaces.end(), m_uncheckedPlaces.begin(), m_uncheckedPlaces.end());
        checkStability(assessment);
        std::vector<LoadCycles> cycles;
        for (const Load& load : m_project->loads.all()) {
            cycles.push_back(cyclesOf(load));
            for (const PreparedCheck& check : m_checks) {
                stopIfAsked(m_run.progress.stop);
                assessment.results.push_back(
                    assessPair(load, cycles.back(), check, m_project->requiredLife(), m_run.progress.stop));
            }
            reviewColumn(load, {{load.effect(), &cycles.back()}}, assessment);
        }
        joinLoads(cycles, assessment);
        warnIfLoadsAddUp(assessment, cycles, m_checks);
        describeModes(cycles);
        designMember(cycles, assessment);
        noteWhatIsLeftOut();
        noteWhatMemberLeavesOut(assessment);
        compareSpectra(cycles);
        compareFailureCurves(assessment);
        takeResultsToCache(assessment.cached);
        collectSheets(assessment.together.get(), assessment.sheets);
    }

    /// What its long runs have found so far.
    void takeResultsToCache(std::vector<ResultToCache>& cached) {
        for (auto& [item, sheet] : m_sheets) {
            cached.insert(cached.end(), sheet.cached.begin(), sheet.cached.end());
        }
    }

private:
    void buildStructure() {
        m_structure.hasStabilityChecks = !m_project->stability.empty();
        if (const Member* member = m_project->member.get()) {
            m_structure.member =
                m_direction
                    ? member->propertiesBetween(solvedEndPlates(*m_project, *m_direction), m_sheets[member])
                    : member->properties(m_sheets[member]);
        }
        if (const Wind* wind = m_project->wind.get()) {
            m_structure.wind = wind->climate(
                m_structure.member ? m_structure.member->windHeight : std::nullopt, m_sheets[wind]);
            Wind::describeMeasurements(*m_structure.wind, m_sheets[wind]);
        }
    }

    /// Nothing may pass on a decrement that an observation has shown to be too high.
    void adoptObservedDamping() {
        for (const Load& load : m_project->loads.all()) {
            std::optional<OwnDamping> observed =
                load.forComparison() ? std::nullopt : load.observedDamping(m_structure);
            if (!observed || !m_structure.member) {
                continue;
            }
            Damping& damping = m_structure.member->damping;
            if (const std::optional<OwnDamping>& own = damping.own();
                own && observed->decrement < own->decrement) {
                m_sheets[m_project->member.get()].given({"Lower decrement, as calibrated in " +
                                                             asMarkup(inQuotes(load.name())) +
                                                             "; it replaces the one above",
                                                         "δ_{s}", units::none, asDefined},
                                                        observed->decrement);
                observed->measured = own->measured;
                damping = damping.withOwn(std::move(*observed));
            }
        }
    }

    void checkStability(Assessment& assessment) {
        if (const Stability* stability = m_project->stability.get();
            stability != nullptr && m_structure.member) {
            MemberProperties& member = *m_structure.member;
            member.damping = member.damping.withLargeAmplitude(stability->tolerableAmplitude(member));
            m_mechanisms = stability->mechanisms(m_structure, m_sheets[stability]);
            for (const Mechanism& mechanism : m_mechanisms) {
                recordMechanism(mechanism, member.damping, *member.modes, m_sheets[stability]);
                assessment.stability.push_back(checkOf(mechanism, member.damping));
            }
        }
    }

    void designMember(const std::vector<LoadCycles>& cycles, Assessment& assessment) {
        if (!m_structure.member ||
            (!m_structure.member->damping.own() && m_structure.member->damping.dampers().empty())) {
            return;
        }
        const MemberProperties& member = *m_structure.member;
        DesignBrief brief{
            &member, m_mechanisms, {}, m_allPlaces, m_project->requiredLife(), m_run.progress.stop};
        for (std::size_t load = 0; load < cycles.size(); ++load) {
            if (!m_project->loads[load].forComparison()) {
                brief.loads.push_back({&m_project->loads[load], &cycles[load]});
            }
        }
        const DampingSearch search(std::move(brief));
        if (search.hasFatigue() || !m_mechanisms.empty()) {
            designDamping(search, assessment, m_sheets[m_project->member.get()]);
        }
        for (std::size_t index = 0; index < cycles.size() && assessment.fatigueDamping; ++index) {
            const Load& load = m_project->loads[index];
            compareSimulatedDemand(search.brief(), {&load, &cycles[index]},
                                   assessment.fatigueDamping.value_or(DampingCheck{}), m_sheets[&load]);
        }
        const Stability* stability = m_project->stability.get();
        const DesignSwing swing = stability != nullptr ? DesignSwing{stability->lowModeCount(member),
                                                                     stability->tolerableAmplitude(member)}
                                                       : DesignSwing{};
        const std::size_t mode =
            std::max<std::size_t>(1, assessment.governingDamping().value_or(DampingCheck{}).mode);
        for (std::size_t index = 0; index < member.damping.dampers().size(); ++index) {
            describeDamper(index, search.brief(), mode, swing,
                           m_sheets[member.damping.dampers()[index].damper]);
        }
    }

    /// All that the wind reaches at the usual Strouhal number, or at any load's own.
    void describeModes(const std::vector<LoadCycles>& cycles) {
        if (!m_structure.member) {
            return;
        }
        const MemberProperties& member = *m_structure.member;
        std::size_t count = leastModeCount;
        if (m_structure.wind && m_structure.wind->hasLaw()) {
            count =
                std::max(count, member.modes->countBelow(
                                    usualStrouhal * CrossWind(*m_structure.wind, member.inclination).reach() /
                                    member.diameter));
        }
        for (const LoadCycles& one : cycles) {
            count = std::max(count, one.highestMode);
        }
        m_project->member->describeModes(member, std::min(count, member.modes->limit()),
                                         m_sheets[m_project->member.get()]);
    }

    void noteWhatMemberLeavesOut(const Assessment& assessment) {
        if (!m_structure.member) {
            return;
        }
        std::vector<std::string> missing;
        if (!m_mechanisms.empty() && assessment.governing() == nullptr) {
            missing.emplace_back("fatigue");
        }
        if (std::ranges::none_of(m_project->loads.all(), [](const Load& load) {
                return load.needs().wind && !load.forComparison();
            })) {
            missing.emplace_back("vortex shedding in the site's wind");
        }
        if (m_mechanisms.empty() && m_structure.member->kind != MemberKind::Chimney) {
            missing.insert(missing.end(),
                           {"rain-wind vibration", "galloping", "resonance with the motion of the supports"});
        }
        std::vector<std::string>& ofMember = m_sheets[m_project->member.get()].notChecked;
        ofMember.insert(ofMember.begin(), missing.begin(), missing.end());
    }

    void noteWhatIsLeftOut() {
        if (m_structure.member && m_structure.member->shell &&
            std::ranges::none_of(
                m_checks, [](const PreparedCheck& check) { return shellLevelOf(check).has_value(); })) {
            m_sheets[m_project->member.get()].notChecked.emplace_back("the chimney's shell");
        }
        for (const Load& load : m_project->loads.all()) {
            if (load.effect().hasShear && std::ranges::all_of(m_checks, [](const PreparedCheck& one) {
                    return one.check->shearUse() == ShearUse::None;
                })) {
                m_sheets[&load].notChecked.emplace_back("shear stress");
            }
        }
        for (const Detail& detail : m_project->details.all()) {
            if (detail.checks.empty()) {
                m_sheets[&detail].notChecked.push_back("the detail " + inQuotes(detail.name()));
            }
        }
    }

    void prepareChecks() {
        for (const Detail& detail : m_project->details.all()) {
            const AnalysedSection section = detail.section->analyse(m_structure, m_run, m_sheets[&detail]);
            warnIfBelowOne(detail.stressFactor, m_sheets[&detail]);
            for (const Check& check : detail.checks.all()) {
                const SectionProperties& spot = section.now.at(check.isAtWeld());
                DetailSite site{spot,
                                detail.end(),
                                detail.section->liesInCable(),
                                detail.stressFactor.term(),
                                check.shearUse(),
                                check.usesLoadModel(),
                                detail.section->path(),
                                detail.end.path(),
                                check.meanStressRule()};
                m_checks.push_back(
                    {&detail, &check, std::move(site), check.resistance(spot, m_sheets[&check]),
                     section.before ? std::optional(section.before->at(check.isAtWeld())) : std::nullopt,
                     section.comparison, section.isPartOfMember,
                     section.atOtherEnd ? std::optional(section.atOtherEnd->at(check.isAtWeld()))
                                        : std::nullopt});
            }
        }
    }

    LoadCycles cyclesOf(const Load& load) {
        Trial trial{.requiredLife = m_project->requiredLife(), .run = m_run};
        if (!m_checks.empty()) {
            trial.governing = [&](const LoadCycles& cycles) {
                stopIfAsked(m_run.progress.stop);
                return governingAmong(std::span(m_allPlaces).first(m_checks.size()), load.effect(), cycles);
            };
            trial.governingAnywhere = [&](const LoadCycles& cycles) {
                stopIfAsked(m_run.progress.stop);
                return governingAmong(m_allPlaces, load.effect(), cycles);
            };
        }
        CalcSheet& sheet = m_sheets[&load];
        LoadCycles cycles = load.cycles(m_structure, trial, sheet);
        sheet.publish("period_h", cycles.spectrum.period, units::hours);
        sheet.publish("cycles", cycles.spectrum.totalCycles());
        return cycles;
    }

    void joinLoads(const std::vector<LoadCycles>& cycles, Assessment& assessment) {
        if (m_project->jointLoadCount() < 2) {
            return;
        }
        assessment.together = jointLoad();
        m_sheets[assessment.together.get()] = jointSheet();
        for (std::size_t row = 0; row < m_checks.size(); ++row) {
            stopIfAsked(m_run.progress.stop);
            std::vector<JointPart> parts;
            for (std::size_t load = 0; load < cycles.size(); ++load) {
                if (m_project->loads[load].isJoint()) {
                    parts.push_back({&m_checks[row].worseOf(m_project->loads[load].effect(), cycles[load]),
                                     &assessment.results.at(load * m_checks.size() + row)});
                }
            }
            Result joint = assessTogether(*assessment.together, parts, m_checks[row],
                                          m_project->requiredLife(), m_run.progress.stop);
            assessment.results.push_back(std::move(joint));
        }
        std::vector<ActingLoad> acting;
        for (std::size_t load = 0; load < cycles.size(); ++load) {
            if (m_project->loads[load].isJoint()) {
                acting.push_back({m_project->loads[load].effect(), &cycles[load]});
            }
        }
        reviewColumn(*assessment.together, acting, assessment);
    }

    /// For the column of results that was added last.
    void reviewColumn(const Load& column, const std::vector<ActingLoad>& loads, Assessment& assessment) {
        const std::span<Result> results = std::span(assessment.results).last(m_checks.size());
        const bool placesDecide = m_structure.member && m_structure.member->isAsBuilt();
        const std::vector<PlaceResult> places = recordUncheckedPlaces(
            m_uncheckedPlaces, loads, results, *m_project, placesDecide, m_sheets[&column]);
        if (!column.forComparison()) {
            assessment.places.insert(assessment.places.end(), places.begin(), places.end());
        }
        warnOfContradictions(results);
    }

    void compareSpectra(const std::vector<LoadCycles>& cycles) {
        constexpr std::size_t mostLoadsInOneChart = 10;
        const bool hasSpectrum = std::ranges::any_of(
            cycles, [](const LoadCycles& one) { return one.spectrum.classes.size() > 1; });
        if (cycles.size() < 2 || cycles.size() > mostLoadsInOneChart || !hasSpectrum) {
            return;
        }
        for (const PreparedCheck& check : m_checks) {
            if (check.check == &check.detail->checks[0]) {
                std::vector<NamedSpectrum> spectra;
                for (const Load& load : m_project->loads.all()) {
                    spectra.push_back(
                        {load.name(),
                         check.stressesUnder(load.effect(),
                                             check.worseOf(load.effect(), cycles[spectra.size()]))});
                }
                m_sheets[check.detail].charts.push_back(spectraChart(spectra));
            }
        }
    }

    void compareFailureCurves(const Assessment& assessment) {
        for (const Load& load : m_project->loads.all()) {
            std::vector<NamedCurve> curves;
            for (const Result& result : assessment.results) {
                if (result.load == &load && !result.sheet.failureCurve.empty()) {
                    curves.push_back(
                        {result.detail->checks.size() > 1 ? result.check->place() : result.detail->place(),
                         result.sheet.failureCurve});
                }
            }
            if (!curves.empty()) {
                std::vector<Chart>& charts = m_sheets[&load].charts;
                charts.insert(charts.begin(), failureCurvesChart(curves, m_project->requiredLife()));
            }
        }
    }

    void collectSheets(const Load* together, std::vector<ItemSheet>& sheets) {
        const auto add = [&](const Item* item) {
            if (item != nullptr) {
                sheets.push_back({item, std::move(m_sheets[item])});
            }
        };
        add(m_project->member.get());
        if (!m_project->member.empty()) {
            for (const Item& damper : m_project->member->damperList().items()) {
                add(&damper);
            }
        }
        add(m_project->wind.get());
        add(m_project->stability.get());
        for (const Load& load : m_project->loads.all()) {
            add(&load);
        }
        add(together);
        for (const Detail& detail : m_project->details.all()) {
            add(&detail);
            for (const Check& check : detail.checks.all()) {
                add(&check);
            }
        }
    }

    const Project* m_project;
    Run m_run;
    std::optional<PlateBending> m_direction;
    Structure m_structure;
    std::vector<PreparedCheck> m_checks;
    std::vector<UncheckedPlace> m_uncheckedPlaces;
    std::vector<UncheckedPlace> m_allPlaces; ///< The checks, and then those.
    std::vector<Mechanism> m_mechanisms;
    std::map<const Item*, CalcSheet> m_sheets;
};

/// Without the warnings of its sheets among its problems yet.
Assessment runChain(Assessment assessment, const Run& run, std::optional<PlateBending> direction) {
    Chain chain(*assessment.project, run, direction);
    try {
        chain.run(assessment);
    } catch (const Stopped&) {
        Assessment stopped;
        chain.takeResultsToCache(stopped.cached);
        return stopped;
    } catch (const InputFault& fault) {
        assessment.problems.push_back(fault.problem);
        return {assessment.project, assessment.problems};
    }
    return assessment;
}

} // namespace

Assessment assess(std::shared_ptr<const Project> project, const Run& run) {
    Assessment assessment{.project = std::move(project)};
    assessment.problems = findProblems(*assessment.project);
    if (hasErrors(assessment.problems)) {
        return assessment;
    }
    assessment = plateLayoutOf(*assessment.project) ? assessEachDirection(assessment, run, runChain)
                                                    : runChain(assessment, run, std::nullopt);
    if (assessment.isComputed()) {
        addMeasurement(assessment);
        listWarnings(assessment);
    }
    return assessment;
}

} // namespace staylife
