#include "core/fields/item_container.h"
#include "core/model/interfaces/load.h"
#include "core/model/loads/load_types.h"
#include "core/model/loads/traffic/crane_factors.h"
#include "core/model/loads/traffic/crossing_figures.h"
#include "core/model/loads/traffic/road_factors.h"

#include <fmt/core.h>

#include <algorithm>

namespace staylife {
namespace {

struct Crossed {
    Action action;
    std::vector<Series> histories;
};

std::vector<CycleClass> mergedByRange(const Spectrum& spectrum) {
    std::vector<CycleClass> merged;
    for (const CycleClass& one : spectrum.descending()) {
        if (merged.empty() || merged.back().range != one.range) {
            merged.push_back({one.range});
        }
        merged.back().cycles += one.cycles;
    }
    return merged;
}

class TrafficLoad final : public Load {
public:
    [[nodiscard]] Effect effect() const override { return m_line->effect(); }

    [[nodiscard]] LoadCycles cycles(const Structure& /*structure*/, const Trial& trial,
                                    CalcSheet& sheet) const override {
        sheet.basis.emplace_back("Vehicles cross one at a time, and each crossing is counted as a closed "
                                 "loop. Convoys and lorries that meet are left out, which overstates the "
                                 "life of a long span; a code's λ allows for them.");
        sheet.basis.emplace_back(
            m_fleet.isCustom()
                ? "Your own vehicles are taken to include the heaviest, so the fatigue limit applies."
                : "FLM3 and FLM4 are damage-equivalent lorries, not the heaviest, so the fatigue limit gives "
                  "them no unlimited life; the cut-off still applies. This rule of EN 1991-2, 4.6.1 is "
                  "recalled, and confirmed by no public source.");
        sheet.notChecked.emplace_back("vehicles that cross together");
        m_line->warn(sheet);
        sheet.entries.emplace_back(vehicleTable(m_fleet.vehicles()));
        sheet.compute({"Factor on every axle", "k", units::none, asDefined},
                      m_fleet.loadShare().term() * m_fleet.dynamicFactor().term());
        const std::optional<BeamCut> beam = m_line->beam();
        if (beam) {
            sheet.remark(
                asDefined,
                "Influence lines are by the three-moment equation of a uniform beam; sagging is positive.");
        }
        Crossed main = cross(mainQuantityOf(*m_line), m_line->line(), sheet);
        Traffic traffic{
            .model = main.action.model, .wheels = wheels(), .histories = std::move(main.histories)};
        if (beam) {
            Crossed shear = cross(shearQuantity(), beam->shearLine(), sheet);
            traffic.ofShearBeforeSupport = warningOfShearBefore(*beam, shear.action.spectrum);
            traffic.shear = std::move(shear.action);
            traffic.shearHistories = std::move(shear.histories);
        }
        if (code() == Code::Road) {
            m_road.describe(m_fleet, beam, trial.requiredLife, traffic, sheet);
        } else if (code() == Code::Crane) {
            m_crane.describe(m_fleet, trial.requiredLife, traffic, sheet);
        }
        return {.spectrum = std::move(main.action.spectrum), .transfer = transferOf(std::move(traffic))};
    }

    [[nodiscard]] Sketch sketch(const Structure& /*structure*/) const override {
        return crossingSketch(*m_line, m_fleet);
    }

private:
    enum class Code : std::uint8_t { Road, Crane, None };

    void validateTogether(Problems& problems) const override {
        m_fleet.validate(problems);
        if (code() == Code::Crane && !m_fleet.isCustom()) {
            m_code.refuse(problems, "needs the crane's own wheels as the vehicles");
        }
    }

    [[nodiscard]] Code code() const {
        return m_code().value_or(m_fleet.isCustom() ? Code::None : Code::Road);
    }

    /// The lorries of FLM3 and FLM4 do the damage of real traffic, but are lighter than its heaviest.
    [[nodiscard]] Spectrum emptyYear() const {
        return {.period = units::years.size, .allowsFatigueLimit = m_fleet.isCustom()};
    }

    /// FLM3 on a road bridge, and else the vehicle that is the largest by this measure.
    [[nodiscard]] NamedVehicle modelVehicle(const std::function<double(const Vehicle&)>& measure) const {
        if (code() == Code::Road) {
            return {"FLM3", m_fleet.acting(fatigueLoadModel3())};
        }
        const std::vector<Vehicle> vehicles = m_fleet.vehicles();
        std::vector<double> sizes;
        std::ranges::transform(vehicles, std::back_inserter(sizes),
                               [&](const Vehicle& one) { return measure(m_fleet.acting(one)); });
        const auto largest = static_cast<std::size_t>(std::ranges::max_element(sizes) - sizes.begin());
        return {fmt::format("Vehicle {}", largest + 1), m_fleet.acting(vehicles[largest])};
    }

    [[nodiscard]] std::optional<Warning> warningOfShearBefore(const BeamCut& beam,
                                                              const Spectrum& after) const {
        if (beam.spanIndex() == 0 || beam.offset() > 1e-6) {
            return std::nullopt;
        }
        const InfluenceLine before = BeamCut(m_line->spans()(), m_line->position()() - 1e-3).shearLine();
        CalcSheet unused;
        const double range = cross(shearQuantity(), before, unused).action.spectrum.largestRange();
        if (range <= 1.001 * after.largestRange()) {
            return std::nullopt;
        }
        return Warning{"larger_shear_before_support",
                       fmt::format("The shear is that just after the support. Just before it, its range is "
                                   "{} instead of {}; move the section a little to check that side.",
                                   formatQuantity(range, units::kN),
                                   formatQuantity(after.largestRange(), units::kN)),
                       m_line->position().path()};
    }

    Crossed cross(const CrossedQuantity& quantity, const InfluenceLine& line, CalcSheet& sheet) const {
        const std::vector<Vehicle> vehicles = m_fleet.vehicles();
        std::vector<Lane> lanes = m_fleet.otherLanes();
        lanes.insert(lanes.begin(), {m_fleet.crossings()(), 1});
        std::vector<Crossing> crossings;
        Spectrum spectrum = emptyYear();
        for (const Vehicle& vehicle : vehicles) {
            crossings.push_back(crossingOf(m_fleet.acting(vehicle), line));
            for (const Lane& lane : lanes) {
                for (const CycleClass& one : crossings.back().cycles) {
                    spectrum.classes.push_back(
                        {lane.influence * one.range, lane.crossings * vehicle.share * one.cycles});
                }
            }
        }
        spectrum.classes = mergedByRange(spectrum);
        sheet.entries.emplace_back(crossingTable(quantity, crossings, vehicles, lanes.front().crossings));
        if (lanes.size() > 1) {
            sheet.remark(
                asDefined,
                "Each other lane adds these ranges times its influence ratio, with its own crossings.");
        }
        const NamedVehicle model =
            modelVehicle([&](const Vehicle& one) { return crossingOf(one, line).range(); });
        const Crossing ofModel = crossingOf(model.acting, line);
        recordWorstPlaces(quantity, model, line, ofModel, sheet);
        return {{std::move(spectrum), {ofModel.range()}}, historiesOf(crossings)};
    }

    /// Each wheel of the first lane is one cycle from zero.
    [[nodiscard]] Action wheels() const {
        Action action{emptyYear(), {modelVehicle(&Vehicle::heaviestAxle).acting.heaviestAxle()}};
        for (const Vehicle& vehicle : m_fleet.vehicles()) {
            for (const Axle& axle : m_fleet.acting(vehicle).axles) {
                action.spectrum.classes.push_back({axle.load, m_fleet.crossings()() * vehicle.share});
            }
        }
        action.spectrum.classes = mergedByRange(action.spectrum);
        return action;
    }

    Slot<LineInputs> m_line{
        this,
        {.key = "influence_line", .label = "Influence line", .presence = Presence::Required},
        {&LineInputs::itemType}};
    FleetInputs m_fleet{this};
    Choice<std::optional<Code>> m_code{
        this,
        {.key = "lambda_code",
         .label = "Code for λ",
         .help = "For the simplified check. Automatic is EN 1993-2 for a fatigue load model, and none for "
                 "your own vehicles. λ from its definition is always given.",
         .citation = {Reference::Eccs, "section 1.2"}},
        {{"automatic", "Automatic", std::nullopt},
         {"road_bridge", "Road bridge, EN 1993-2", Code::Road},
         {"crane", "Crane, EN 1991-3", Code::Crane},
         {"none", "None", Code::None}}};
    RoadFactors m_road{this, [this] { return code() == Code::Road; }};
    CraneFactors m_crane{this, [this] { return code() == Code::Crane; }};
};

} // namespace

const ItemType trafficLoadType{"moving", "Moving vehicles",
                               "Lorries or crane wheels that cross an influence line.",
                               &construct<TrafficLoad>};

} // namespace staylife
