#include "core/base/memo.h"
#include "core/fields/choice_field.h"
#include "core/model/sections/plates/cut_search.h"
#include "core/model/sections/plates/hanger_plate_shape.h"
#include "core/model/sections/plates/hanger_plate_steps.h"
#include "core/model/sections/plates/plate_section.h"
#include "core/model/sections/plates/plate_stress_path.h"
#include "core/model/sections/plates/solid_steps.h"
#include "core/model/sections/plates/solid_weld.h"
#include "core/model/sections/section_types.h"
#include "core/solvers/weld_solid/solid_misfit.h"

#include <fmt/core.h>

#include <algorithm>

namespace staylife {
namespace {

class HangerPlateSection final : public PlateSection, public Connection {
public:
    [[nodiscard]] SectionProperties properties(const Structure& /*structure*/,
                                               CalcSheet& /*sheet*/) const override {
        return {1, std::nullopt, 1, std::make_shared<const StressPath>(StressPath::NominalStress::Refused)};
    }

    [[nodiscard]] bool hasWeld() const override { return true; }

    [[nodiscard]] Sketch sketch(const Structure& /*structure*/) const override {
        Sketch drawn = m_shape.sketch();
        m_search.label(drawn);
        return drawn;
    }

    void setControlPoints(std::span<const Point> points) override { m_shape.setControlPoints(points); }

    std::string followEdit(const Field& edited, const std::string& previousText) override {
        return m_shape.followEdit(edited, previousText);
    }

    [[nodiscard]] std::string modelInputs() const override {
        return inputsAsText(*this) + (m_shape.hasRoundRod() ? fmt::format(";d={}", hanger().diameter) : "") +
               (isPartOfMember() ? fmt::format(";T={}", hanger().tension) : "");
    }

    [[nodiscard]] EndPlate estimatedEnd(PlateBending bending) const override {
        return endWith(plainSegmentsOf(plateBent(bending), measure(m_shape.cut())), bending);
    }

    [[nodiscard]] EndPlate solvedEnd(PlateBending bending) const override {
        try {
            CalcSheet unused;
            return endWith(beamOf(bending, shapes({Effort::Preview}, unused).back()).segments, bending);
        } catch (const MeshFault& fault) {
            refuseAsUnsolved(fault);
        }
    }

    void prepare(const Run& run, CalcSheet& sheet) const override {
        try {
            shapes(run, sheet);
        } catch (const MeshFault& fault) {
            refuseAsUnsolved(fault);
        }
    }

    void startOn(const HangerBar& bar) override {
        m_shape.startOn(bar);
        m_solid.switchOn();
        // S355, by EN 1993-1-1, Table 3.1.
        m_yield.setTyped(plate().section.plateThickness > 40 ? 335 : 355);
    }

private:
    /// The entered cut or the optimised one.
    struct Shape {
        std::optional<CutSpline> best{};
        std::shared_ptr<const SolidAnalysis> solid{}; ///< If that is the model which counts.
    };

    /// One shape under the load that bends it.
    struct BentShape {
        SolvedShape shape{};
        UnitStresses stresses{};
        std::optional<PlateBeam> beam{}; ///< If the plate is a part of the member, as is the next.
        std::shared_ptr<const PlateInfluence> influence{};

        [[nodiscard]] const SolvedPlate& fine() const { return shape.analysis->fine; }
    };

    [[nodiscard]] HangerBar hanger() const { return m_shape.bar().value_or(HangerBar{}); }
    [[nodiscard]] bool isPartOfMember() const { return hanger().plates.has_value(); }
    [[nodiscard]] HangerPlate plateBent(PlateBending bending) const {
        return m_shape.plate(bending, m_poisson());
    }
    [[nodiscard]] PlateBending enteredBending() const {
        return !isPartOfMember() && m_inPlane() ? PlateBending::InPlane : PlateBending::OutOfPlane;
    }
    [[nodiscard]] HangerPlate plate() const { return plateBent(enteredBending()); }

    void validateTogether(Problems& problems) const override {
        const std::size_t before = problems.size();
        m_shape.validate(problems);
        if (m_solid.isOn() && problems.size() == before) {
            m_shape.validateAsSolid(problems);
        }
    }

    [[nodiscard]] EndPlate endWith(std::vector<Segment> segments, PlateBending bending) const {
        const NumberField& spring = bending == PlateBending::InPlane ? m_rootInPlane : m_rootOutOfPlane;
        return {bending, std::move(segments), spring.optional().value_or(rigidSpring)};
    }

    [[nodiscard]] std::string loadInputs(PlateBending bending) const {
        const Segment bar = hanger().section;
        return fmt::format("{} {} {}", directionInWords(bending), bar.length, bar.bendingStiffness);
    }

    [[nodiscard]] Cut cutOf(const Shape& shape) const {
        return shape.best ? shape.best->cut() : m_shape.cut();
    }

    [[nodiscard]] SolidModel solidModelOf(PlateBending bending, const Shape& shape) const {
        SolidModel model{plateBent(bending), cutOf(shape)};
        model.plate.cornerRadius = shape.best ? WeldSection::toeRadius : model.plate.cornerRadius;
        if (isPartOfMember()) {
            model.bar = {hanger().section, hanger().tension};
        }
        return model;
    }

    /// The entered shape, and then the optimised one if there is one. The last is assessed.
    std::vector<Shape> shapes(const Run& run, CalcSheet& sheet) const {
        const std::size_t runs = m_search.isOn() && m_solid.isOn() ? 2 : 1;
        std::vector<Shape> all(1);
        if (const std::optional<CutSpline> best = m_search.bestCut(
                m_shape, plate(), {run.effort, run.progress.part(0, runs), run.show}, sheet)) {
            all.push_back({best});
        }
        if (!m_solid.isOn()) {
            return all;
        }
        std::vector<SolidModel> solids;
        for (const Shape& shape : all) {
            const SolidModel model = solidModelOf(PlateBending::OutOfPlane, shape);
            if (shape.best && solidMisfitOf(model.plate, model.cut)) {
                throw MeshFault(
                    "the weld of its solid cannot run out on the optimised cut; raise the minimum radius");
            }
            solids.push_back(model);
        }
        const auto analyses =
            m_solid.analyses(solids, {run.effort, run.progress.part(runs - 1, runs)}, sheet);
        for (std::size_t index = 0; index < analyses.size(); ++index) {
            all[index].solid = analyses[index];
        }
        return all;
    }

    [[nodiscard]] std::string inputsOf(PlateBending bending, const Shape& shape) const {
        return inputsWith(shape.best, loadInputs(bending)) +
               (shape.solid ? fmt::format(" {}", shape.solid->outOfPlane.largestAnywhere) : "");
    }

    [[nodiscard]] PlateBeam beamOf(PlateBending bending, const Shape& shape) const {
        static Memo<PlateBeam> memo;
        return *memo.get(inputsOf(bending, shape), [&] {
            const HangerPlate whole = plateBent(bending);
            return plateBeamOf(whole, cutOf(shape), {hanger().section, hanger().tension},
                               shape.solid ? shape.solid->bent(whole.bendsInPlane).flexibility
                                           : planeFlexibilityOf(whole, cutOf(shape), hanger().tension));
        });
    }

    [[nodiscard]] BentShape bent(PlateBending bending, const Shape& shape) const {
        const HangerPlate whole = plateBent(bending);
        const NotchFactors factors = rememberedFactors(whole.section);
        BentShape result{.beam = isPartOfMember() ? std::optional(beamOf(bending, shape)) : std::nullopt};
        const RodLoad load = result.beam ? result.beam->load : RodLoad{};
        result.shape =
            solved(whole.model(factors, load), m_shape.cut(), shape.best, inputsOf(bending, shape));
        const BentSolid* solid = shape.solid ? &shape.solid->bent(whole.bendsInPlane) : nullptr;
        result.stresses = solid != nullptr
                              ? UnitStresses{solid->checkedUnder(load), shape.solid->underTension}
                              : unitStressesOf(result.fine());
        if (const std::optional<PlateBeam> beam = result.beam) {
            static Memo<PlateInfluence> memo;
            result.influence = memo.get(inputsOf(bending, shape), [&] {
                return solid != nullptr ? influenceOf(*beam, std::bind_front(&BentSolid::checkedUnder, solid))
                                        : influenceOf(whole, factors, result.shape.cut, *beam);
            });
        }
        return result;
    }

    /// If the shape takes `share` of the moments of the member with the shape `inMember`.
    [[nodiscard]] HotSpots hotSpots(const BentShape& shape, const BentShape& inMember,
                                    double share = 1) const {
        HotSpots spots = hotSpotsOf(shape.stresses, m_yield.optional(), share);
        if (inMember.influence && spots.weld) {
            spots.usual.path = std::make_shared<const PlateStressPath>(inMember.influence->edge);
            spots.weld->path = std::make_shared<const PlateStressPath>(inMember.influence->weld);
        }
        return spots;
    }

    [[nodiscard]] AnalysedSection solve(const Structure& structure, const Run& run,
                                        CalcSheet& sheet) const override {
        const End end = detailOf(*this)->memberEnd();
        const std::optional<EndPlates> plates = structure.member ? structure.member->plates : std::nullopt;
        const PlateBending bending = plates ? plates->at(end).bending : enteredBending();
        const HangerPlate whole = plateBent(bending);
        const std::vector<Shape> all = shapes(run, sheet);
        const std::optional<CutSpline>& best = all.back().best;
        const BentShape entered = bent(bending, all.front());
        const BentShape assessed = best ? bent(bending, all.back()) : entered;
        HangerActions actions{.beam = assessed.beam};
        if (structure.member) {
            actions.tension = structure.member->beam.tension;
            const MemberMoments moments = (*structure.member->modes)[0].momentsPerAmplitude();
            actions.momentPerDeflection = plates ? moments.atBearing(end) : moments.at({end});
        }
        // The modes are those with the optimised cut. With the entered one the same wave brings another
        // moment.
        const double share =
            entered.beam && assessed.beam ? entered.beam->momentPerSlope / assessed.beam->momentPerSlope : 1;
        record(bending, all, assessed, actions,
               {actions.tension, share * actions.momentPerDeflection, entered.beam}, sheet);
        recordNetSection(whole, assessed.shape.cut, actions.tension, m_yield, sheet);
        AnalysedSection section{.now = hotSpots(assessed, assessed), .isPartOfMember = plates.has_value()};
        if (plates && detailOf(*this)->servesBothEnds()) {
            const BentShape other = bent(plates->at(otherEnd(end)).bending, all.back());
            section.atOtherEnd = hotSpots(other, other);
        }
        if (best) {
            section.before = hotSpots(entered, assessed, share);
            PlatePicture before = bendingPicture(whole, entered.fine(), actions);
            before.factor *= share;
            section.comparison =
                beforeAndAfterChart(fmt::format("Before and after: MPa {}", actions.shownLoad()), before,
                                    bendingPicture(whole, assessed.fine(), actions));
            const auto ratioAt = [&](bool atWeld) {
                return formatNumber(
                    section.before.value_or(section.now).at(atWeld).sectionModulus.value_or(0) /
                        section.now.at(atWeld).sectionModulus.value_or(0),
                    2);
            };
            m_search.propose(
                *best,
                fmt::format("In bending{}, the optimised cut changes the stress by a factor of {} "
                            "at the weld, and of {} at the edge.",
                            plates ? fmt::format(" {}", directionInWords(bending)) : "", ratioAt(true),
                            ratioAt(false)),
                sheet);
        }
        if (structure.member) {
            warnAboutMember(*structure.member, assessed.fine(), entered.fine(), sheet);
        }
        return section;
    }

    /// Beside a solid, the plane model's steps are only for comparison.
    void record(PlateBending bending, std::span<const Shape> all, const BentShape& assessed,
                const HangerActions& actions, const HangerActions& onEntered, CalcSheet& sheet) const {
        const HangerPlate whole = plateBent(bending);
        const std::string path = m_shape.cutInput().path();
        const Shape& shape = all.back();
        drawHangerPlate(whole, assessed.shape.cut, assessed.fine(), actions, sheet);
        CalcSheet ofPlane;
        StressTerms terms =
            recordPlaneModel(whole, assessed.shape.cut, *assessed.shape.analysis,
                             rememberedFactors(whole.section), path, shape.solid ? ofPlane : sheet);
        if (shape.solid) {
            std::optional<SolvedSolid> before;
            if (shape.best) {
                before = {solidModelOf(bending, all.front()), all.front().solid, onEntered};
            }
            terms = recordSolid({solidModelOf(bending, shape), shape.solid, actions},
                                assessed.fine().bending.value_or(SolvedCase{}).stresses, before,
                                m_solid.input(), sheet);
            sheet.appendix = std::move(ofPlane.entries);
            sheet.values.insert(sheet.values.end(), ofPlane.values.begin(), ofPlane.values.end());
        } else if (isPartOfMember() && !m_solid.isOn()) {
            sheet.warnOnVerdict("weld_in_plane_model", m_solid.input().path(),
                                "the weld's stress comes from the plane model",
                                "The plane model misses the weld's start on the bar and the solid shape of "
                                "its end. A solid gives up to about "
                                "three times the notch stress there. Choose the solid for a result to sign.");
        }
        recordHotSpots(terms, assessed.stresses.perForce, actions, sheet);
        if (actions.beam) {
            recordCoupling(whole, *actions.beam, path, sheet);
        } else {
            recordOwnStiffness(assessed.fine(), sheet);
        }
    }

    void warnAboutMember(const MemberProperties& member, const SolvedPlate& assessed,
                         const SolvedPlate& entered, CalcSheet& sheet) const {
        if (member.metalArea > 1.1 * plate().rodArea()) {
            sheet.warn("flattened_rod_weaker", m_shape.rodThicknessInput().path(),
                       "The flattened rod has over 10 % less area than the member. Its own stress is not "
                       "checked here.");
        }
        const SegmentedBeam& beam = member.beam;
        const double spring = detailOf(*this)->memberEnd() == End::First ? beam.firstSpring : beam.farSpring;
        if (const double own = std::max(rotationalStiffnessOf(assessed), rotationalStiffnessOf(entered));
            !member.plates && spring > 0 && spring < 0.9 * own) {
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

    NumberField rootStiffness(std::string_view key, std::string_view label, std::string_view symbol) {
        return {this,
                {.key = key,
                 .label = label,
                 .symbol = symbol,
                 .help = "With which the arch or the tie resists a rotation of the plate's root. Rigid gives "
                         "the largest moment.",
                 .shownIf = [this] { return isPartOfMember(); },
                 .isSavedOnlyIfChanged = true,
                 .isRare = true,
                 .isOutsideModel = true},
                {.unit = units::kNmPerRad, .range = Range::positiveUpTo(1e12), .ifEmpty = "rigid"}};
    }

    HangerPlateShape m_shape{this};
    Choice<bool> m_inPlane{
        this,
        {.key = "bending_plane",
         .label = "Bending direction",
         .formerLabel = "The hanger bends it",
         .help = "Out of plane if the hanger moves across the plate. If in doubt, assess both.",
         .citation = {Reference::Hiltrup, "section 3"},
         .shownIf = [this] { return !isPartOfMember(); }},
        {{"out_of_plane", "Out of plane", false, "Out of its plane"},
         {"in_plane", "In plane", true, "In its plane"}}};
    NumberField m_poisson = poissonField();
    NumberField m_yield = yieldField();
    NumberField m_rootOutOfPlane =
        rootStiffness("root_stiffness_kNm_rad", "Root stiffness, out of plane", "k_{o}");
    NumberField m_rootInPlane =
        rootStiffness("root_stiffness_in_plane_kNm_rad", "Root stiffness, in plane", "k_{i}");
    SolidWeld m_solid{this};
    CutSearch m_search{this};
};

} // namespace

const ItemType hangerPlateType{
    "hanger_plate", "Hanger's connection plate",
    "A round or flattened rod welded into a slotted plate, by finite elements: the cut's edge and the weld.",
    &construct<HangerPlateSection>};

} // namespace staylife
