#include "core/project/assessment/assessment.h"
#include "core/project/files/project_file.h"
#include "core/project/tree/editing.h"
#include "tests/benchmarks/measuring.h"
#include "tests/reference/beam_mesh.h"
#include "ui/document/examples.h"

#include <fmt/core.h>

#include <cmath>

namespace staylife {
namespace {

/// The Hovenring's stay with an anchorage at each end, one of its loads, and a wind that reaches `modes`
/// modes.
struct Stay {
    Stay(std::size_t modes, std::size_t load)
        : project(loadProject(STAYLIFE_SOURCE_FOLDER "/tests/data/version-1-load-dampers.staylife").project) {
        for (std::size_t index = project->loads.size(); index-- > 0;) {
            if (index != load) {
                project->loads.remove(index);
            }
        }
        auto& first = project->member->field("anchorage")->as<ItemContainer>();
        project->member->field("far_anchorage")->as<ItemContainer>().insert(0, first.item(0).clone());
        // Longer, so that the wind can reach this many modes.
        setFieldText(*project, "member.length_m", formatExact(1.06 * static_cast<double>(modes)));
        CalcSheet unused;
        member = project->member->properties(unused);
        const double between =
            ((*member.modes)[modes - 1].frequency() + (*member.modes)[modes].frequency()) / 2;
        setFieldText(*project, "wind.mean_speed_m_s", formatExact(between * 0.05 / 0.18 / 1.25));
    }

    [[nodiscard]] double milliseconds() const {
        return millisecondsOf(15, [this](int) { std::ignore = assess(project); }).median;
    }

    std::shared_ptr<Project> project;
    MemberProperties member;
};

/// The coarsest mesh, in steps of 50 elements, whose 100 frequencies and clamp moments are within 0.1 %.
test::BeamMesh accurateMesh(const MemberProperties& member) {
    for (int elements = 200;; elements += 50) {
        test::BeamMesh mesh(member.beam, elements);
        double error = 0;
        std::size_t index = 0;
        for (const auto& meshed : mesh.modes(100)) {
            const Mode& exact = (*member.modes)[index++];
            error =
                std::max({error, std::abs(meshed.frequency / exact.frequency() - 1),
                          std::abs(meshed.firstMomentPerAmplitude / std::abs(exact.moments.front()) - 1)});
        }
        if (error < 1e-3 || elements >= 1000) {
            fmt::print("The mesh has {} freedoms, and is within {:.2g} of the exact modes.\n", mesh.dofs(),
                       error);
            return mesh;
        }
    }
}

/// The example's whole design, against the same stay as release 0.2.0 could assess it: smooth flow, one
/// method, and the load's own damper, which it sizes against fatigue alone.
void measureStayDesign() {
    const std::shared_ptr<Project> design = parseProject(exampleText("strand-stay").value_or("")).project;
    design->loads.remove(1);
    const std::shared_ptr<Project> plain = design->copy();
    plain->stability.clear();
    removeItem(*plain, "member.dampers[0]");
    setSlotType(*plain, "loads[0].damper", "viscous");
    for (const auto& [path, text] : {std::pair("member.damping_preset", "typed"),
                                     {"loads[0].method", "automatic"},
                                     {"loads[0].turbulence", "typed"},
                                     {"loads[0].log_decrement", "0.006"},
                                     {"loads[0].damper.position_m", "3.5"},
                                     {"loads[0].damper.coefficient_kNs_m", "120"}}) {
        setFieldText(*plain, path, text);
    }
    const auto timeOf = [](const std::shared_ptr<Project>& project) {
        return millisecondsOf(31, [&](int) { std::ignore = assess(project); }).median;
    };
    printRatio("A strand stay's whole design", timeOf(design), "smooth flow with one damper", timeOf(plain),
               "ms");
}

} // namespace

void measureModes() {
    measureStayDesign();
    const Stay stay(100, 0);
    const test::BeamMesh mesh = accurateMesh(stay.member);
    const double dense = millisecondsOf(3, [&](int) { std::ignore = mesh.modes(100); }).median;
    const double hundred = stay.milliseconds();
    printRatio("100 modes to the life, with damper sizing", hundred, "a dense solve", dense, "ms");
    printRatio("  with a viscous damper", Stay(100, 1).milliseconds(), "a dense solve", dense, "ms");
    printRatio("  with Stockbridge dampers", Stay(100, 2).milliseconds(), "a dense solve", dense, "ms");
    printRatio("400 modes to the life", Stay(400, 0).milliseconds(), "100 modes", hundred, "ms");
}

} // namespace staylife
