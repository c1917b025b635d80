#include "core/workflows/studies/sweep.h"

#include "core/base/text.h"
#include "core/workflows/studies/variants.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <unordered_map>

namespace staylife {
namespace {

constexpr double noValue = std::numeric_limits<double>::quiet_NaN();

SweepPoint pointAt(const Sweep& sweep, const SweepValue& first, const SweepValue& second,
                   const std::stop_token& stop) {
    SweepPoint point{first, second, std::vector(sweep.outputs.size(), noValue)};
    const std::shared_ptr<Project> project = sweep.base->copy();
    std::vector<StudyEntry> entries{{&sweep.first.input, first.text}};
    if (sweep.second) {
        entries.push_back({&sweep.second->input, second.text});
    }
    Entered entered = enterAll(entries, *project);
    point.notice = std::move(entered.notice);
    point.requiredLife = project->requiredLife();
    if (!entered.problems.empty()) {
        point.problems = std::move(entered.problems);
        return point;
    }
    const Assessment assessment = assessVariant(project, stop);
    point.problems = assessment.problems;
    point.passes = assessment.isComputed() && assessment.verdict() == Verdict::Passes;
    point.damping = assessment.governingDamping();
    std::unordered_map<std::string, double> found;
    for (StudyOutput& output : outputsOf(assessment)) {
        found.emplace(std::move(output.key), output.value);
    }
    for (std::size_t index = 0; index < sweep.outputs.size(); ++index) {
        if (const auto entry = found.find(sweep.outputs[index].key); entry != found.end()) {
            point.outputs[index] = entry->second;
        }
    }
    return point;
}

void assessPoints(Sweep& sweep, const Progress& progress) {
    const std::vector<SweepValue>& firsts = sweep.first.values;
    const std::vector<SweepValue> seconds = sweep.second ? sweep.second->values : std::vector<SweepValue>(1);
    const std::size_t count = firsts.size() * seconds.size();
    if (count > Sweep::mostPoints) {
        throw StudyFault("the sweep has {} points, but the limit is {}", count, Sweep::mostPoints);
    }
    sweep.points.assign(count, {});
    forEachVariant(count, progress, [&](std::size_t index) {
        sweep.points[index] =
            pointAt(sweep, firsts[index % firsts.size()], seconds[index / firsts.size()], progress.stop);
    });
}

/// By bisection, since a life may jump, as it does at a fatigue limit.
SweepLimit limitBetween(const Sweep& sweep, const SweepPoint& below, const SweepPoint& above,
                        const std::stop_token& stop) {
    constexpr int mostHalvings = 40;
    const bool passesAbove = sweep.passesAt(above);
    SweepLimit limit{passesAbove ? above : below, passesAbove, passesAbove ? below : above};
    for (int halving = 0; halving < mostHalvings && !sweep.first.input.isThread; ++halving) {
        const double passing = limit.point.first.number;
        const double failing = limit.failing.first.number;
        const double mean = (passing + failing) / 2;
        const double middle = sweep.first.input.number.whole ? std::round(mean) : roundedTo(mean, 4);
        if (middle <= std::min(passing, failing) || middle >= std::max(passing, failing)) {
            break;
        }
        if (SweepPoint tried = pointAt(sweep, {middle, formatExact(middle)}, {}, stop);
            sweep.passesAt(tried)) {
            limit.point = std::move(tried);
        } else {
            limit.failing = std::move(tried);
        }
    }
    return limit;
}

void refuseSharedInput(const SweepAxis& first, const SweepAxis& second) {
    if (std::ranges::find_first_of(first.input.paths, second.input.paths) != first.input.paths.end()) {
        throw StudyFault("{} is swept twice", inQuotes(first.input.label));
    }
}

} // namespace

double Sweep::lifeAt(const SweepPoint& point) const {
    const auto life = std::ranges::find(outputs, output().lifeKey, &StudyOutput::key);
    return life == outputs.end() ? noValue
                                 : point.outputs.at(static_cast<std::size_t>(life - outputs.begin()));
}

const SweepLimit* Sweep::nearestLimit() const {
    const auto nearest = std::ranges::min_element(limits, {}, [this](const SweepLimit& limit) {
        return std::abs(limit.point.first.number - first.present.value_or(0));
    });
    return limits.empty() ? nullptr : &*nearest;
}

SweepRequest Sweep::request() const {
    const std::string ofSecond = second ? second->spelling() : "";
    if (output().key == "life_h") {
        return {first.spelling(), ofSecond};
    }
    // A name outlasts the removal of another item, but two items may share one.
    const bool isUnique = std::ranges::count(outputs, output().savedKey(), &StudyOutput::savedKey) == 1;
    return {first.spelling(), ofSecond, isUnique ? output().savedKey() : output().key};
}

bool Sweep::answers(const SweepRequest& other) const {
    const auto tidied = [this](const std::string& axis) {
        return axis.empty() ? axis : readSweepAxis(*base, axis, {}).spelling();
    };
    try {
        return tidied(other.first) == first.spelling() && tidied(other.second) == request().second &&
               findOutput(outputs, other.result) == chosen;
    } catch (const StudyFault&) {
        return false;
    }
}

Sweep runSweep(const Project& project, const SweepRequest& request, SweepGoal goal, NumberStyle style,
               const Progress& progress) {
    Sweep sweep{.base = studyBase(project)};
    sweep.first = readSweepAxis(project, request.first, style);
    if (!request.second.empty()) {
        sweep.second = readSweepAxis(project, request.second, style);
        refuseSharedInput(sweep.first, *sweep.second);
    }
    const Assessment own = assessVariant(sweep.base, progress.stop);
    if (!own.isComputed()) {
        throw StudyFault("the project has an error: " +
                         describe(*std::ranges::find(own.problems, Severity::Error, &Problem::severity)));
    }
    sweep.outputs = outputsOf(own);
    sweep.notChecked = own.notChecked;
    sweep.chosen = findOutput(sweep.outputs, request.result);
    if (goal == SweepGoal::Solve && (sweep.second || !sweep.hasVerdicts())) {
        throw StudyFault("solving needs one input, and a project with a load and a check");
    }
    assessPoints(sweep, progress);
    chooseOutput(sweep, sweep.chosen, progress);
    if (goal == SweepGoal::Solve && sweep.limits.empty()) {
        sweep.first = widened(sweep.first, project);
        assessPoints(sweep, progress);
        chooseOutput(sweep, sweep.chosen, progress);
    }
    return sweep;
}

void chooseOutput(Sweep& sweep, std::size_t output, const Progress& progress) {
    sweep.chosen = output;
    sweep.limits.clear();
    for (std::size_t index = 1; !sweep.second && index < sweep.points.size(); ++index) {
        const SweepPoint& below = sweep.points[index - 1];
        const SweepPoint& above = sweep.points[index];
        if (below.isAssessed() && above.isAssessed() && sweep.passesAt(below) != sweep.passesAt(above)) {
            sweep.limits.push_back(limitBetween(sweep, below, above, progress.stop));
        }
    }
}

} // namespace staylife
