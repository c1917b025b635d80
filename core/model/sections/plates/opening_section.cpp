#include "core/fields/choice_field.h"
#include "core/model/sections/plates/control_points.h"
#include "core/model/sections/plates/plate_figures.h"
#include "core/model/sections/plates/plate_section.h"
#include "core/model/sections/plates/plate_sketches.h"
#include "core/model/sections/section_types.h"

#include <fmt/core.h>

#include <algorithm>

namespace staylife {
namespace {

class OpeningSection final : public PlateSection {
public:
    [[nodiscard]] SectionProperties properties(const Structure& /*structure*/,
                                               CalcSheet& /*sheet*/) const override {
        return withFactor(1);
    }

    [[nodiscard]] Sketch sketch(const Structure& /*structure*/) const override {
        Sketch drawn = openingSketch({&m_length, &m_width, &m_thickness, m_across.key(),
                                      m_shape() == Shape::Round ? m_across.key() : m_along.key()},
                                     cut(), spline());
        m_search.label(drawn);
        return drawn;
    }

    void setControlPoints(std::span<const Point> points) override {
        m_shape.setText("spline", {});
        m_points.set(points, false);
    }

    std::string followEdit(const Field& edited, const std::string& previousText) override {
        if (&edited == &m_shape && m_shape() == Shape::Spline && m_points.field().rowCount() == 0) {
            m_shape.setText(previousText, {});
            setControlPoints(isValid() ? spline().points
                                       : CutSpline::through(ellipticCut({25, 25}), true).points);
        }
        return {};
    }

private:
    enum class Shape : std::uint8_t { Ellipse, Round, Rectangle, Spline };

    [[nodiscard]] OpenedPlate plate() const {
        return {m_length(), m_width(), m_thickness(), m_poisson(), m_transverse(), m_bending() > 0};
    }

    [[nodiscard]] Cut cut() const {
        if (m_shape() == Shape::Spline) {
            return spline().cut();
        }
        const Point half{(m_shape() == Shape::Round ? m_across() : m_along()) / 2, m_across() / 2};
        return m_shape() == Shape::Rectangle ? roundedCut(half, m_radius()) : ellipticCut(half);
    }

    [[nodiscard]] CutSpline spline() const {
        return m_shape() == Shape::Spline ? m_points.spline(std::nullopt) : CutSpline::through(cut(), true);
    }

    [[nodiscard]] SectionProperties withFactor(double factor) const {
        return {.yieldStrength = m_yield.optional(),
                .area = m_width() * m_thickness(),
                .path = std::make_shared<const StressPath>(StressPath::NominalStress::Taken, factor)};
    }

    void validateTogether(Problems& problems) const override {
        const std::size_t before = problems.size();
        if (m_shape() == Shape::Spline) {
            m_points.validate(false, problems);
        } else if (m_shape() == Shape::Rectangle && m_radius() > std::min(m_along(), m_across()) / 2) {
            m_radius.refuse(problems, "must be at most half the opening's smaller side");
        }
        if (std::max(m_length() / m_width(), m_width() / m_length()) > 100) {
            m_length.refuse(problems, "must be within a factor of 100 of the width");
        }
        if (m_bending() > 0 && m_thickness() < leastThickness * std::max(m_length(), m_width())) {
            m_thickness.refuse(problems, "must be at least 1/20000 of the plate's size, for bending");
        }
        if (problems.size() == before) {
            validateFit(problems);
        }
    }

    void validateFit(Problems& problems) const {
        const CutMeasures opening = measure(cut());
        const bool isTooLong = opening.reach.x > 0.495 * m_length() && m_shape() != Shape::Round;
        const Field& typed = isTooLong ? m_along : m_across;
        const Field& field = m_shape() == Shape::Spline ? m_points.field() : typed;
        if (!(plate().misfit(opening) <= 0)) {
            field.refuse(
                problems,
                m_shape() == Shape::Spline
                    ? "must give a curve that stays in its quarter of the plate and does not cross itself"
                    : "must leave a hundredth of the plate beside the opening");
        } else if (std::max(opening.reach.x / opening.reach.y, opening.reach.y / opening.reach.x) > 30) {
            field.refuse(problems, "gives an opening over 30 times as long as wide, which is a crack");
        } else if (std::min(opening.reach.x, opening.reach.y) < 1e-5 * std::max(m_length(), m_width())) {
            field.refuse(problems, "gives an opening under 1/50000 of the plate's size");
        }
    }

    [[nodiscard]] std::vector<ShapeLimit> searchLimits() const {
        const Point start = measure(cut()).reach;
        const auto axisExcess = [start, limit = m_axisLimit()](const CutMeasures& shape) {
            const Point ratio{shape.reach.x / start.x, shape.reach.y / start.y};
            return std::max(std::max(ratio.x, ratio.y) / limit - 1, 1 - std::min(ratio.x, ratio.y) * limit);
        };
        return {{"the plate's edges", std::bind_front(&OpenedPlate::misfit, plate())},
                m_search.radiusLimit(std::min(start.x, start.y) / 10),
                {"the limit on each axis", axisExcess}};
    }

    [[nodiscard]] SearchPlan searchPlan() const {
        return {.model = plate().model(),
                .start = spline(),
                .area = measure(cut()).area,
                .bendingWeight = m_bending()};
    }

    /// Bending may have either sign, and so adds on one of the two faces.
    [[nodiscard]] BoundaryStress peakOf(const SolvedPlate& solution) const {
        BoundaryStress peak;
        const std::vector<BoundaryStress>& edge = solution.tension.stresses.alongEdge;
        for (std::size_t index = 0; index < edge.size(); ++index) {
            const double bending =
                solution.bending ? m_bending() * std::abs(solution.bending->stresses.alongEdge[index].stress)
                                 : 0;
            if (const double stress = std::abs(edge[index].stress) + bending; stress > peak.stress) {
                peak = {edge[index].at, stress};
            }
        }
        return peak;
    }

    [[nodiscard]] PlateView viewOf(std::initializer_list<Cut> cuts) const {
        double size = 0;
        for (const Cut& one : cuts) {
            const Point reach = measure(one).reach;
            size = std::max({size, reach.x, reach.y});
        }
        return {{}, {std::min(m_length() / 2, 2.2 * size), std::min(m_width() / 2, 2.2 * size)}, true};
    }

    [[nodiscard]] AnalysedSection solve(const Structure& /*structure*/, const Run& run,
                                        CalcSheet& sheet) const override {
        const PlateModel model = plate().model();
        const SolvedShape entered = solved(model, cut(), std::nullopt);
        const std::optional<CutSpline> best =
            m_search.isOn() ? m_search.describe(
                                  spline(), searchLimits(), [this] { return searchPlan(); }, run, sheet)
                            : std::nullopt;
        const SolvedShape shape = best ? solved(model, {}, best) : entered;
        const double factor = describe(shape, sheet);
        AnalysedSection section{{withFactor(factor)}};
        if (best) {
            const SolvedPlate& before = entered.analysis->fine;
            const SolvedPlate& after = shape.analysis->fine;
            const PlateView view = viewOf({entered.cut, shape.cut});
            section.before = {withFactor(peakOf(before).stress)};
            section.comparison =
                beforeAndAfterChart("Before and after: equivalent over gross stress",
                                    {&before.mesh, &before.tension}, {&after.mesh, &after.tension, 1, view});
            sheet.publish("stress_concentration_before", peakOf(before).stress);
            m_search.propose(*best,
                             fmt::format("The optimised opening has K_{{t}} = {}; the entered one has {}.",
                                         formatNumber(factor, 3), formatNumber(peakOf(before).stress, 3)),
                             sheet);
        }
        if (!best && m_shape() == Shape::Rectangle && m_radius() == 0) {
            sheet.warn("sharp_corner", m_radius.path(),
                       "The elastic stress at a sharp corner is singular. K_{t} and the lives depend on the "
                       "mesh and are meaningless. Enter the real corner radius.");
        }
        return section;
    }

    double describe(const SolvedShape& shape, CalcSheet& sheet) const {
        const SolvedPlate& fine = shape.analysis->fine;
        const BoundaryStress peak = peakOf(fine);
        const Citation byElements{Reference::Definition, "finite elements"};
        recordMeshes(*shape.analysis, sheet);
        if (fine.bending) {
            sheet.summarise({"Peak at the edge per gross membrane stress", "K_{m}", units::none, byElements},
                            fine.tension.stresses.edgePeak.stress);
            sheet.summarise({"Peak at the edge per gross bending stress", "K_{b}", units::none, byElements},
                            fine.bending->stresses.edgePeak.stress);
            sheet.publish("bending_concentration", fine.bending->stresses.edgePeak.stress);
        }
        sheet.summarise({fmt::format("Peak edge stress over the gross longitudinal stress, at x = {}, y = {}",
                                     formatQuantity(std::round(10 * peak.at.x) / 10, units::mm),
                                     formatQuantity(std::round(10 * peak.at.y) / 10, units::mm)),
                         "K_{t}", units::none, byElements},
                        peak.stress);
        sheet.publish("stress_concentration", peak.stress);
        sheet.publish("mesh_change", recordConvergence("The peak", peakOf(shape.analysis->coarse).stress,
                                                       peak.stress, path(), sheet));
        const PlateView view = viewOf({shape.cut});
        std::vector<Chart> charts{
            contourChart("Equivalent over gross stress, in tension", {&fine.mesh, &fine.tension, 1, view})};
        Chart edge{"Stress along the edge",
                   {"Along a quarter of the edge", units::mm},
                   {"Edge over gross stress"},
                   {edgeSeries("Tension", fine.tension, 1, SeriesRole::Main)}};
        if (fine.bending) {
            charts.push_back(contourChart("Equivalent over gross stress, in bending",
                                          {&fine.mesh, &*fine.bending, 1, view}));
            edge.series.push_back(edgeSeries("Bending", *fine.bending, 1, SeriesRole::Demand));
        }
        charts.insert(charts.end(), {std::move(edge), meshChart(fine, view)});
        sheet.charts.insert(sheet.charts.begin(), charts.begin(), charts.end());
        const Point corner{m_length() / 2, m_width() / 2};
        std::vector<Point> opening = mirroredOutline(polylineOf(shape.cut, outlineTolerance), true);
        opening.pop_back();
        sheet.outlines = {{corner, {-corner.x, corner.y}, -1 * corner, {corner.x, -corner.y}},
                          std::move(opening)};
        sheet.basis.emplace_back("For a plate with an opening, a load's range is the gross stress along the "
                                 "plate. The transverse and the bending stress are in phase with it.");
        return peak.stress;
    }

    NumberField m_width{this,
                        {.key = "width_mm",
                         .label = "Width",
                         .symbol = "B",
                         .help = "Of the plate, across the load.",
                         .presence = Presence::Required},
                        {.unit = units::mm, .range = {1, 1e6}, .initial = 2000}};
    NumberField m_length{this,
                         {.key = "length_mm",
                          .label = "Length",
                          .symbol = "L",
                          .help = "Of the plate, whose ends carry a uniform stress.",
                          .presence = Presence::Required},
                         {.unit = units::mm, .range = {1, 1e6}, .initial = 4000}};
    NumberField m_thickness{this,
                            {.key = "thickness_mm",
                             .label = "Thickness",
                             .symbol = "t",
                             .help = "Used for bending, and for a load given as a force.",
                             .presence = Presence::Required},
                            {.unit = units::mm, .range = {0.01, 1e4}, .initial = 12}};
    Choice<Shape> m_shape{
        this,
        {.key = "opening_shape",
         .label = "Opening",
         .help = "In the middle of the plate. Dragging a point of the sketch makes it a spline."},
        {{"ellipse", "Ellipse", Shape::Ellipse},
         {"round", "Round", Shape::Round},
         {"rounded_rectangle", "Rounded rectangle", Shape::Rectangle},
         {"spline", "Spline", Shape::Spline}}};
    NumberField m_across{this,
                         {.key = "opening_across_mm",
                          .label = "Opening across",
                          .symbol = "b",
                          .help = "The opening's full size across the load.",
                          .presence = Presence::Required,
                          .shownIf = [this] { return m_shape() != Shape::Spline; }},
                         {.unit = units::mm, .range = {0.01, 1e6}, .initial = 600}};
    NumberField m_along{
        this,
        {.key = "opening_along_mm",
         .label = "Opening along",
         .symbol = "l",
         .help = "The opening's full size along the load.",
         .presence = Presence::Required,
         .shownIf = [this] { return m_shape() == Shape::Ellipse || m_shape() == Shape::Rectangle; }},
        {.unit = units::mm, .range = {0.01, 1e6}, .initial = 800}};
    NumberField m_radius{this,
                         {.key = "corner_radius_mm",
                          .label = "Corner radius",
                          .symbol = "r",
                          .help = "At most half the smaller side.",
                          .presence = Presence::Required,
                          .shownIf = [this] { return m_shape() == Shape::Rectangle; }},
                         {.unit = units::mm, .range = {0, 1e6}, .initial = 150}};
    ControlPoints m_points{this,
                           "Of a quarter of the opening, from the y axis to the x axis, with the origin in "
                           "its middle. They can be dragged in the sketch.",
                           [this] { return m_shape() == Shape::Spline; }};
    NumberField m_transverse{this,
                             {.key = "transverse_stress_ratio",
                              .label = "Transverse stress",
                              .symbol = "σ_{y}/σ_{x}",
                              .help = "Relative to the longitudinal stress; negative in compression."},
                             {.range = {-10, 10}, .initial = 0}};
    NumberField m_bending{
        this,
        {.key = "bending_stress_ratio",
         .label = "Bending stress",
         .symbol = "σ_{b}/σ_{x}",
         .help = "At the surface, from bending along the plate, over the longitudinal membrane stress."},
        {.range = {0, 100}, .initial = 0}};
    NumberField m_poisson = poissonField();
    NumberField m_yield = yieldField();
    Optimisation m_search{this, "1/20 of the smaller side"};
    NumberField m_axisLimit{
        this,
        {.key = "axis_factor",
         .label = "Limit on each axis",
         .symbol = "k_{max}",
         .help = "Each axis may grow or shrink by this factor. The opening keeps its area.",
         .citation = asAssumed,
         .shownIf = [this] { return m_search.isOn(); }},
        {.range = {1.01, 5}, .initial = 3}};
};

} // namespace

const ItemType openingSectionType{
    "plate_with_opening", "Plate with an opening",
    "A manhole or another opening in a plate under tension, by finite elements.", &construct<OpeningSection>};

} // namespace staylife
