#include "core/project/assessment/joint_loads.h"

#include "core/project/assessment/pair_assessment.h"

#include <fmt/core.h>

#include <numeric>
#include <stdexcept>

namespace staylife {
namespace {

class JointLoad final : public Load {
public:
    [[nodiscard]] Effect effect() const override { return effects::stress; }
    [[nodiscard]] LoadCycles cycles(const Structure& /*structure*/, const Trial& /*trial*/,
                                    CalcSheet& /*sheet*/) const override {
        throw std::logic_error("loads are combined as stresses, for each check");
    }
    [[nodiscard]] Sketch sketch(const Structure& /*structure*/) const override { return {}; }
};

/// One load's place in the joint spectrum.
struct Contribution {
    std::string name;
    Spectrum year;
    double damageAlone = 0;
    double share = 0;
};

void shareOut(std::span<const double> ofClasses, std::span<Contribution> parts) {
    for (Contribution& part : parts) {
        const std::span<const double> own = ofClasses.first(part.year.classes.size());
        part.share = std::reduce(own.begin(), own.end());
        ofClasses = ofClasses.subspan(own.size());
    }
}

void recordShares(std::span<const Contribution> parts, bool isDamaged, CalcSheet& sheet) {
    Table table{"The loads that act together, over one year",
                {{"Load"},
                 {"Δσ_{max}", units::MPa},
                 {"Cycles"},
                 {"Damage alone"},
                 {"Share of joint damage", units::percent}}};
    ValueList shares{"damage_shares"};
    Markup finding;
    for (const Contribution& part : parts) {
        table.rows.push_back({part.name, part.year.largestRegularRange(), part.year.totalCycles(),
                              part.damageAlone, part.share});
        shares.values.push_back(part.share);
        finding += fmt::format("{}{} {}", finding.empty() ? "Shares of the damage: " : ", ", part.name,
                               formatQuantity(part.share, units::percent, 3));
    }
    sheet.entries.insert(sheet.entries.begin(), std::move(table));
    sheet.lists.push_back(std::move(shares));
    if (isDamaged) {
        sheet.findings.insert(sheet.findings.begin(), finding + ".");
    }
}

/// Cycles that ride on each other can pass a fatigue limit that none passes alone.
void warnIfPeaksWouldMeet(const PreparedCheck& prepared, Demand demand, std::span<const JointPart> parts,
                          Result& result) {
    double sum = 0;
    double moment = 0;
    for (const JointPart& part : parts) {
        const Effect effect = part.alone->load->effect();
        if (effect.kind == Effect::Kind::Moment && !prepared.site.section.path->isLinear()) {
            moment += part.cycles->rangesTaken(prepared.site).largestRegularRange();
        } else {
            sum += prepared.stressesUnder(effect, *part.cycles).largestRegularRange();
        }
    }
    sum += moment > 0 ? prepared.site.stressRanges(effects::moment, {{{moment, 1}}}).largestRange() : 0;
    demand.stresses.classes.push_back({sum, 1});
    if (const double life = demand.stresses.period / prepared.rule.plain(demand.stresses).total;
        life < demand.requiredLife) {
        result.sheet.warnOnVerdict(
            "coinciding_ranges_fail", prepared.check->path(),
            "the check fails if the loads' largest ranges coincide",
            "If the largest ranges of these loads ever coincide, they add up to {}, and the life is {}.",
            formatQuantity(sum, units::MPa), formatLife(life));
    }
}

Spectrum jointYearAtMargin(const PreparedCheck& prepared, std::span<const JointPart> parts) {
    Spectrum year{.period = units::years.size};
    for (const JointPart& part : parts) {
        year.add(prepared.stressesUnder(part.alone->load->effect(), *part.cycles, marginFactor));
    }
    return year;
}

} // namespace

std::shared_ptr<const Load> jointLoad() {
    static const ItemType type{"together", "Together", "The loads that act together.", &construct<JointLoad>};
    const std::shared_ptr<Load> load = std::dynamic_pointer_cast<Load>(std::shared_ptr(type.create()));
    load->rename(type.label);
    return load;
}

CalcSheet jointSheet() {
    CalcSheet sheet;
    sheet.given({"Period: one year", "t_{ref}", units::hours, asDefined}, units::hoursPerYear);
    sheet.publish("period_h", units::hoursPerYear);
    sheet.remark({Reference::Eccs, "section 1.1.5"},
                 "At each detail, the cycles of the loads that act together form one spectrum. A fatigue "
                 "limit or a threshold applies to that spectrum as a whole.");
    sheet.basis.emplace_back(
        "Under “Together”, the cycles of several loads are counted separately and their damage is added. "
        "Ranges that coincide in time are not superposed. In the simplified check, each load counts with the "
        "larger of its damage alone and its part of the joint damage.");
    return sheet;
}

Result assessTogether(const Load& joint, std::span<const JointPart> parts, const PreparedCheck& prepared,
                      double requiredLife, const std::stop_token& stop) {
    Demand demand{{.period = units::years.size}, requiredLife, stop};
    std::vector<Contribution> contributions;
    for (const JointPart& part : parts) {
        CalcSheet unused;
        const Demand own = prepared.demandOf(part.alone->load->effect(), *part.cycles, unused);
        contributions.push_back({asMarkup(part.alone->load->name()),
                                 {.period = units::years.size},
                                 units::years.size / part.alone->life});

        contributions.back().year.add(own.stresses);
        demand.stresses.add(own.stresses);
        if (own.shear) {
            (demand.shear ? *demand.shear : demand.shear.emplace(Spectrum{.period = units::years.size}))
                .add(*own.shear);
        }
    }
    Result result{.load = &joint, .detail = prepared.detail, .check = prepared.check};
    const Damage plain = prepared.rule.plain(demand.stresses);
    const bool hasShares = plain.total > 0 && plain.shares.size() == demand.stresses.classes.size();
    if (hasShares) {
        shareOut(plain.shares, contributions);
    }
    // A code's λ holds for its own load, beside whatever that load wakes in the others.
    const auto ownDamage = [&](const Contribution& one) {
        return std::max(one.damageAlone, prepared.check->usesLoadModel() ? one.share * plain.total : 0);
    };
    const double damageApart =
        std::transform_reduce(contributions.begin(), contributions.end(), 0.0, std::plus(), ownDamage);
    const bool isSum = assessDemand(
        prepared, demand, result,
        {.stressesAtMargin = [&] { return jointYearAtMargin(prepared, parts); }, .leastDamage = damageApart});
    if (isSum || demand.shear || !hasShares) {
        for (Contribution& one : contributions) {
            one.share = damageApart > 0 && std::isfinite(damageApart) ? ownDamage(one) / damageApart : 0;
        }
    }
    recordShares(contributions, std::ranges::any_of(contributions, std::identity(), &Contribution::share),
                 result.sheet);
    if (result.damage == 0) {
        warnIfPeaksWouldMeet(prepared, demand, parts, result);
    }
    return result;
}

} // namespace staylife
