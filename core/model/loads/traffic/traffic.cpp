#include "core/model/loads/traffic/traffic.h"

#include <fmt/core.h>

namespace staylife {

namespace {

void recordHistory(std::vector<Series> histories, double perUnit, const char* quantity, CalcSheet& sheet) {
    for (Series& series : histories) {
        for (Point& point : series.points) {
            point.y *= perUnit;
        }
    }
    sheet.charts.push_back({fmt::format("{} history of a crossing", quantity),
                            {.label = "Position of the leading axle", .unit = units::m, .showsZero = false},
                            {quantity, units::MPa},
                            std::move(histories)});
}

/// The shear stresses. The local one changes sign as a wheel passes. Under the wheels, every cycle gains the
/// local range of the heaviest [ours].
Action shearOf(const DetailSite& site, const Traffic& traffic, CalcSheet& sheet) {
    Action shear = traffic.shear.value_or(Action());
    const Term factor = site.stressFactor;
    const Term area("A_{v}", site.section.features.get<ShearArea>().area);
    const auto* patch = site.section.features.find<WheelPatch>();
    const auto stressOf = [&](const Term& force, const Term& wheel) {
        return patch != nullptr
                   ? factor * (force / area + 2 * Term("k_{τ}", patch->localShearShare, inputDigits) * wheel /
                                                  Term("A_{w}", patch->area))
                   : factor * force / area;
    };
    const Citation source = patch != nullptr ? Citation{Reference::En1993Cranes} : asDefined;
    const Term heaviest("Q_{max}", traffic.wheels.spectrum.largestRange());
    sheet.compute({"Largest shear stress range at the detail", "Δτ_{max}", units::MPa, source},
                  stressOf(Term("ΔV", shear.spectrum.largestRange()), heaviest));
    if (site.usesLoadModel) {
        shear.model.range =
            sheet
                .compute(
                    {"Shear stress range of the load model", "Δτ_{p}", units::MPa, source},
                    stressOf(Term("ΔV_{p}", shear.model.range), Term("Q_{p}", traffic.wheels.model.range)))
                .value();
    }
    const double perForce = stressOf(1, 0).value();
    const double local = stressOf(0, heaviest).value();
    for (CycleClass& one : shear.spectrum.classes) {
        one.range = one.range * perForce + local;
    }
    if (patch != nullptr) {
        shear.model.code = traffic.shearUnderWheels;
        sheet.basis.emplace_back("The heaviest wheel's local shear range is assumed in every shear cycle.");
    }
    for (const std::optional<Warning>& warning :
         {traffic.ofShearBeforeSupport, site.usesLoadModel ? traffic.ofShearLength : std::nullopt}) {
        if (warning) {
            sheet.warnings.push_back(*warning);
        }
    }
    recordHistory(traffic.shearHistories, perForce, patch != nullptr ? "Global shear stress" : "Shear stress",
                  sheet);
    return shear;
}

class TrafficTransfer final : public LoadTransfer {
public:
    explicit TrafficTransfer(Traffic traffic) : m_traffic(std::move(traffic)) {}

    [[nodiscard]] Spectrum stresses(const DetailSite& site, const Effect& effect, const LoadCycles& cycles,
                                    double loadFactor) const override {
        if (site.shearUse == ShearUse::Alone && effect.hasShear) {
            CalcSheet unused;
            return shearOf(site, m_traffic, unused).spectrum.scaled(loadFactor);
        }
        const auto* patch = site.section.features.find<WheelPatch>();
        return patch != nullptr
                   ? m_traffic.wheels.spectrum.scaled(loadFactor * underWheel(site, *patch, 1.0).value())
                   : LoadTransfer::stresses(site, effect, cycles, loadFactor);
    }

    [[nodiscard]] Demand demand(const DetailSite& site, const Effect& effect, const LoadCycles& cycles,
                                CalcSheet& sheet) const override {
        if (site.shearUse == ShearUse::Alone && effect.hasShear) {
            Action shear = shearOf(site, m_traffic, sheet);
            return {.stresses = std::move(shear.spectrum),
                    .extras = Attachments::of(LoadModelRanges{shear.model})};
        }
        const auto* patch = site.section.features.find<WheelPatch>();
        Demand demand;
        LoadModelRanges models{patch != nullptr ? m_traffic.wheels.model : m_traffic.model};
        if (patch != nullptr) {
            recordLargestStress(
                underWheel(site, *patch, {"Q_{max}", m_traffic.wheels.spectrum.largestRange()}), sheet);
            demand.stresses = stresses(site, effect, cycles, 1);
        } else {
            demand = LoadTransfer::demand(site, effect, cycles, sheet);
            CalcSheet unused;
            recordHistory(m_traffic.histories, site.stressRange(effect, 1.0, unused).value(), "Stress",
                          sheet);
        }
        if (site.usesLoadModel) {
            const Term stress = patch != nullptr
                                    ? underWheel(site, *patch, {"Q_{p}", models.main.range})
                                    : site.stressRange(effect, {"E_{p}", models.main.range}, sheet);
            const char* title = patch != nullptr ? "Stress range under the load model's wheel"
                                                 : "Stress range from the range E_{p} of the load model";
            models.main.range =
                sheet.compute({title, "Δσ_{p}", units::MPa, {Reference::Eccs, "section 1.2"}}, stress)
                    .value();
        }
        if (site.shearUse == ShearUse::Combined && effect.hasShear) {
            Action shear = shearOf(site, m_traffic, sheet);
            demand.shear = std::move(shear.spectrum);
            models.shear = shear.model;
        }
        demand.extras.set(models);
        return demand;
    }

private:
    static Term underWheel(const DetailSite& site, const WheelPatch& patch, const Term& wheel) {
        return site.stressFactor * (wheel / Term("A_{w}", patch.area));
    }

    Traffic m_traffic;
};

} // namespace

std::shared_ptr<const LoadTransfer> transferOf(Traffic traffic) {
    return std::make_shared<const TrafficTransfer>(std::move(traffic));
}

} // namespace staylife
