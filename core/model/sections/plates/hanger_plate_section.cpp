#include "core/base/memo.h"
#include "core/fields/choice_field.h"
#include "core/model/sections/plates/control_points.h"
#include "core/model/sections/plates/hanger_plate_steps.h"
#include "core/model/sections/plates/plate_section.h"
#include "core/model/sections/plates/plate_sketches.h"
#include "core/model/sections/section_types.h"

#include <fmt/core.h>

#include <algorithm>

namespace staylife {
namespace {

NotchFactors rememberedFactors(const WeldSection& weld) {
    static Memo<NotchFactors> memo;
    return *memo.get(fmt::format("{} {} {} {} {}", weld.plateThickness, weld.rodThickness, weld.rodWidth,
                                 weld.leg, weld.poisson),
                     [&] { return notchFactorsOf(weld); });
}

class HangerPlateSection final : public PlateSection {
public:
    [[nodiscard]] SectionProperties properties(const Structure& /*structure*/,
                                               CalcSheet& /*sheet*/) const override {
        return {1, std::nullopt, 1, std::make_shared<const StressPath>(StressPath::NominalStress::Refused)};
    }

    [[nodiscard]] bool hasWeld() const override { return true; }

    [[nodiscard]] Sketch sketch(const Structure& /*structure*/) const override {
        Sketch drawn =
            hangerPlateSketch({&m_weldLength, &m_freeLength, &m_tipWidth, &m_rootWidth, &m_rodWidth,
                               &m_thickness, &m_rodThickness, &m_leg, m_cutLength.key(), m_cutWidth.key()},
                              cut(), spline());
        m_search.label(drawn);
        return drawn;
    }

    void setControlPoints(std::span<const Point> points) override {
        m_shape.setText("spline", {});
        m_points.set(points, true);
    }

    std::string followEdit(const Field& edited, const std::string& previousText) override {
        if (&edited == &m_shape && m_shape() == Shape::Spline && m_points.field().rowCount() == 0) {
            m_shape.setText(previousText, {});
            setControlPoints(isValid() ? spline().points
                                       : CutSpline::through(ovalCut(65, 95, 180), false).points);
        }
        return {};
    }

private:
    enum class Shape : std::uint8_t { Semicircle, Oval, Spline };

    [[nodiscard]] HangerPlate plate() const {
        return {{m_thickness(), m_rodThickness(), m_rodWidth(), m_leg(), m_poisson()},
                m_weldLength(),
                m_freeLength(),
                m_tipWidth(),
                m_rootWidth(),
                m_inPlane()};
    }

    [[nodiscard]] Cut cut() const {
        const double half = m_rodWidth() / 2;
        if (m_shape() == Shape::Spline) {
            return spline().cut();
        }
        return m_shape() == Shape::Oval ? ovalCut(half, m_cutWidth() / 2, m_cutLength())
                                        : ellipticCut({half, half});
    }

    [[nodiscard]] CutSpline spline() const {
        return m_shape() == Shape::Spline ? m_points.spline(Point{0, m_rodWidth() / 2})
                                          : CutSpline::through(cut(), false);
    }

    void validateTogether(Problems& problems) const override {
        const std::size_t before = problems.size();
        const auto demand = [&](bool holds, const Field& field, const std::string& rule) {
            if (!holds) {
                field.refuse(problems, rule);
            }
        };
        const double weldedWidth = m_rodWidth() + 2 * m_leg();
        demand(m_rodThickness() >= m_thickness() + 4, m_rodThickness,
               "must exceed the plate's thickness by at least 4 mm, for the weld's fillets");
        demand(m_tipWidth() > weldedWidth, m_tipWidth,
               "must be wider than rod and welds, " + plainQuantity(weldedWidth, units::mm, 6));
        demand(m_rootWidth() >= m_tipWidth(), m_rootWidth, "must be at least the width at the tip");
        demand(m_weldLength() >= 4 * m_leg(), m_weldLength, "must be at least four times the weld leg");
        demand(m_rodWidth() >= 4 * m_leg(), m_leg, "must be at most a quarter of the rod's width");
        demand(m_shape() != Shape::Oval || m_cutWidth() >= 1.05 * m_rodWidth(), m_cutWidth,
               "must exceed the rod's width by at least 5 %");
        if (m_shape() == Shape::Spline) {
            m_points.validate(true, problems);
            demand(problems.size() > before || spline().points.size() > 4, m_points.field(),
                   "must have at least 4 rows after the rod's corner");
        }
        if (problems.size() == before) {
            const CutMeasures shape = measure(cut());
            const Field& ofOval = shape.reach.x + m_leg() > m_freeLength() ? m_cutLength : m_cutWidth;
            const Field& typed = m_shape() == Shape::Oval ? ofOval : m_freeLength;
            demand(plate().misfit(shape) <= 0, m_shape() == Shape::Spline ? m_points.field() : typed,
                   "must leave a weld's leg between the cut and the plate's edges; and the cut must not "
                   "cross itself, the axis or the weld");
        }
    }

    [[nodiscard]] Point largestReach() const {
        return {m_longestCut.optional().value_or(0.75 * m_freeLength()),
                m_widestCut.optional().value_or(0.75 * 2 * plate().halfWidthAt(0)) / 2};
    }

    /// The search allows no corner, so it cannot start from a shape with one.
    [[nodiscard]] CutSpline searchStart() const {
        const double half = m_rodWidth() / 2;
        if (HangerPlate::cornerAngle(measure(cut())) < pi + HangerPlate::leastCorner) {
            return spline();
        }
        const Point most = largestReach();
        return CutSpline::through(ovalCut(half,
                                          std::max(1.05 * half, std::min(1.5 * half, (half + most.y) / 2)),
                                          std::min(3 * half, 0.8 * most.x)),
                                  false);
    }

    [[nodiscard]] std::vector<ShapeLimit> searchLimits() const {
        const Point most = largestReach();
        return {
            {"the plate's edges", std::bind_front(&HangerPlate::misfit, plate())},
            // Where the stress is low, a cut that need not be convex would grow dimples.
            {"the limit on concavity",
             [](const CutMeasures& shape) { return 0.1 * (shape.sharpestLeftTurn * shape.reach.x - 0.1); }},
            m_search.radiusLimit(m_thickness() / 2),
            {"the length limit", [most](const CutMeasures& shape) { return shape.reach.x / most.x - 1; }},
            {"the width limit", [most](const CutMeasures& shape) { return shape.reach.y / most.y - 1; }},
            {"the corner limit",
             [](const CutMeasures& shape) { return HangerPlate::cornerAngle(shape) / pi - 1; }}};
    }

    [[nodiscard]] SearchPlan searchPlan(const PlateModel& model) const {
        const CutSpline start = searchStart();
        const SolvedPlate first = solvePlate(model, start.cut(), 1);
        return {.model = model,
                .start = start,
                .tensionWeight = (1 - m_bendingWeight()) / first.tension.stresses.governing(),
                .bendingWeight =
                    m_bendingWeight() / first.bending.value_or(first.tension).stresses.governing()};
    }

    [[nodiscard]] HangerActions actionsOf(const Structure& structure) const {
        if (!structure.member) {
            return {};
        }
        const End end = detailOf(*this)->memberEnd();
        return {structure.member->beam.tension,
                (*structure.member->modes)[0].momentsPerAmplitude().at({end})};
    }

    [[nodiscard]] AnalysedSection solve(const Structure& structure, const Run& run,
                                        CalcSheet& sheet) const override {
        const HangerPlate whole = plate();
        const HangerActions actions = actionsOf(structure);
        const NotchFactors factors = rememberedFactors(whole.section);
        const PlateModel model = whole.model(factors);
        const SolvedShape entered = solved(model, cut(), std::nullopt);
        recordNotchFactors(factors, sheet);
        const std::optional<CutSpline> best =
            m_search.isOn()
                ? m_search.describe(
                      searchStart(), searchLimits(), [&] { return searchPlan(model); }, run, sheet)
                : std::nullopt;
        const SolvedShape shape = best ? solved(model, {}, best) : entered;
        recordHangerPlate(whole, shape.cut, *shape.analysis, factors, actions, m_shape.path(), sheet);
        AnalysedSection section{hotSpotsOf(shape.analysis->fine, m_yield.optional())};
        if (best) {
            const HotSpots before = hotSpotsOf(entered.analysis->fine, m_yield.optional());
            const BendingPicture after = bendingPicture(whole, shape.analysis->fine, actions);
            section.before = before;
            section.comparison = beforeAndAfterChart(
                "Before and after: MPa " + after.load,
                bendingPicture(whole, entered.analysis->fine, actions).picture, after.picture);
            const auto ratioAt = [&](bool atWeld) {
                return formatNumber(before.at(atWeld).sectionModulus.value_or(0) /
                                        section.now.at(atWeld).sectionModulus.value_or(0),
                                    2);
            };
            m_search.propose(*best,
                             fmt::format("In bending, the optimised cut changes the stress by a factor of {} "
                                         "at the weld, and of {} at the edge.",
                                         ratioAt(true), ratioAt(false)),
                             sheet);
        }
        if (structure.member && structure.member->metalArea > 1.1 * m_rodWidth() * m_rodThickness()) {
            sheet.warn("flattened_rod_weaker", m_rodThickness.path(),
                       "The flattened rod has over 10 % less area than the member. Its own stress is not "
                       "checked here.");
        }
        warnAboutMember(structure, shape.analysis->fine, entered.analysis->fine, sheet);
        return section;
    }

    void warnAboutMember(const Structure& structure, const SolvedPlate& assessed, const SolvedPlate& entered,
                         CalcSheet& sheet) const {
        if (!structure.member) {
            return;
        }
        const SegmentedBeam& beam = structure.member->beam;
        const double spring = detailOf(*this)->memberEnd() == End::First ? beam.firstSpring : beam.farSpring;
        if (const double own = std::max(rotationalStiffnessOf(assessed), rotationalStiffnessOf(entered));
            spring > 0 && spring < 0.9 * own) {
            sheet.warn("anchorage_softer_than_plate", path(),
                       "The anchorage's rotational stiffness, {}, is below the {} of this plate. That lowers "
                       "the moment, and overstates the life unless the arch or the girder yields that much.",
                       formatQuantity(spring, units::kNmPerRad, 3), formatQuantity(own, units::kNmPerRad, 3));
        }
        if (const double steady = beam.tension * assessed.tension.stresses.edgePeak.stress;
            steady > m_yield.optional().value_or(steady)) {
            sheet.warn("plate_yields", m_yield.path(),
                       "The tension alone gives an elastic stress of {} at the edge, so the "
                       "steel yields there. Check the static strength separately.",
                       formatQuantity(steady, units::MPa, 3));
        }
    }

    NumberField dimension(std::string_view key, std::string_view label, std::string_view symbol,
                          std::string_view help, Range range, double initial) {
        return {this,
                {.key = key, .label = label, .symbol = symbol, .help = help, .presence = Presence::Required},
                {.unit = units::mm, .range = range, .initial = initial}};
    }

    NumberField m_thickness =
        dimension("thickness_mm", "Plate thickness", "t", "Of the connection plate.", {4, 300}, 35);
    NumberField m_rootWidth =
        dimension("root_width_mm", "Width at the root", "B",
                  "Where the plate is clamped to the arch or the girder.", {20, 1e4}, 620);
    NumberField m_tipWidth = dimension(
        "tip_width_mm", "Width at the tip", "B_{0}",
        "Where the rod enters the plate. The edges run straight from there to the root.", {20, 1e4}, 190);
    NumberField m_weldLength = dimension("weld_length_mm", "Weld length", "l_{w}",
                                         "From the plate's tip to the rod's end.", {20, 1e4}, 350);
    NumberField m_freeLength = dimension("free_length_mm", "Free length", "l_{f}",
                                         "From the rod's end to the root.", {20, 1e4}, 400);
    NumberField m_rodWidth =
        dimension("rod_width_mm", "Rod width", "b",
                  "Of the flattened rod and its slot, in the plate's plane.", {12, 1000}, 130);
    NumberField m_rodThickness = dimension("rod_thickness_mm", "Rod thickness", "t_{r}",
                                           "Of the flattened rod, across the plate's plane.", {8, 1000}, 70);
    NumberField m_leg =
        dimension("weld_leg_mm", "Weld leg", "z",
                  "Of the fillet on each face, over a weld with full penetration.", {3, 100}, 10);
    Choice<Shape> m_shape{this,
                          {.key = "cut",
                           .label = "Cut",
                           .help = "At the rod's end. A semicircle leaves a corner at the weld's end; an "
                                   "oval leaves none. Dragging a point of the sketch makes it a spline.",
                           .citation = {Reference::Hiltrup, "section 3"}},
                          {{"semicircle", "Semicircle", Shape::Semicircle},
                           {"oval", "Oval", Shape::Oval},
                           {"spline", "Spline", Shape::Spline}}};
    NumberField m_cutLength{this,
                            {.key = "cut_length_mm",
                             .label = "Length of the cut",
                             .symbol = "l_{c}",
                             .help = "From the rod's end towards the root.",
                             .presence = Presence::Required,
                             .shownIf = [this] { return m_shape() == Shape::Oval; }},
                            {.unit = units::mm, .range = {5, 1e4}, .initial = 180}};
    NumberField m_cutWidth{this,
                           {.key = "cut_width_mm",
                            .label = "Width of the cut",
                            .symbol = "b_{c}",
                            .help = "At its widest.",
                            .presence = Presence::Required,
                            .shownIf = [this] { return m_shape() == Shape::Oval; }},
                           {.unit = units::mm, .range = {5, 1e4}, .initial = 190}};
    ControlPoints m_points{this,
                           "Of half the cut, after the rod's corner and up to the axis; x runs from the "
                           "rod's end to the root. They can be dragged in the sketch.",
                           [this] { return m_shape() == Shape::Spline; }};
    Choice<bool> m_inPlane{
        this,
        {.key = "bending_plane",
         .label = "Bending direction",
         .formerLabel = "The hanger bends it",
         .help = "Out of plane if the hanger moves across the plate. If in doubt, assess both.",
         .citation = {Reference::Hiltrup, "section 3"}},
        {{"out_of_plane", "Out of plane", false, "Out of its plane"},
         {"in_plane", "In plane", true, "In its plane"}}};
    NumberField m_poisson = poissonField();
    NumberField m_yield = yieldField();
    Optimisation m_search{this, "half the thickness"};
    NumberField m_bendingWeight{this,
                                {.key = "bending_weight",
                                 .label = "Weight of bending",
                                 .symbol = "w_{b}",
                                 .help = "The share of bending in the objective; the rest is tension. Each "
                                         "peak stress is relative to that of the starting shape.",
                                 .citation = asAssumed,
                                 .shownIf = [this] { return m_search.isOn(); }},
                                {.range = {0, 1}, .initial = 0.8}};
    NumberField m_longestCut{this,
                             {.key = "longest_cut_mm",
                              .label = "Longest cut",
                              .symbol = "l_{max}",
                              .help = "A limit of the search.",
                              .citation = asAssumed,
                              .shownIf = [this] { return m_search.isOn(); }},
                             {.unit = units::mm, .range = {5, 1e4}, .ifEmpty = "3/4 of the free length"}};
    NumberField m_widestCut{this,
                            {.key = "widest_cut_mm",
                             .label = "Widest cut",
                             .symbol = "b_{max}",
                             .help = "A limit of the search. It must leave room round the rod's corners.",
                             .citation = asAssumed,
                             .shownIf = [this] { return m_search.isOn(); }},
                            {.unit = units::mm, .range = {5, 1e4}, .ifEmpty = "3/4 of the width there"}};
};

} // namespace

const ItemType hangerPlateType{
    "hanger_plate", "Hanger's connection plate",
    "A flattened rod welded into a slotted plate, by finite elements: the cut's edge and the weld.",
    &construct<HangerPlateSection>};

} // namespace staylife
