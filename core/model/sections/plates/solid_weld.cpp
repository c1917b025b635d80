#include "core/model/sections/plates/solid_weld.h"

#include "core/base/memo.h"
#include "core/solvers/weld_solid/packed_solid.h"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>

namespace staylife {
namespace {

/// By its geometry, so that the solid of the entered cut outlasts an optimisation.
std::string inputsOfSolid(const SolidModel& model) {
    const HangerPlate& plate = model.plate;
    const WeldSection& weld = plate.section;
    const TensionedBar bar = model.bar.value_or(TensionedBar{});
    std::string text = plate.hasRoundRod ? "round" : "flattened";
    for (const double value :
         {weld.plateThickness, weld.rodThickness, weld.rodWidth, weld.leg, weld.poisson, plate.weldLength,
          plate.freeLength, plate.tipWidth, plate.rootWidth, plate.cornerRadius, bar.tension,
          bar.section.length, bar.section.bendingStiffness}) {
        text += fmt::format(" {:.8g}", value);
    }
    for (const Point& point : measure(model.cut).points) {
        // An irrational offset keeps round coordinates clear of the rounding's borders.
        text += fmt::format(" {:.3f} {:.3f}", point.x + pi, point.y + pi);
    }
    return text;
}

std::shared_ptr<const SolidAnalysis> unpackedSolid(std::string_view text) {
    static Memo<std::optional<SolidAnalysis>> memo;
    const auto found = memo.get(shortHash(text), [text] { return unpackSolid(text); });
    const std::optional<SolidAnalysis>& analysis = *found;
    return {found, analysis ? &*analysis : nullptr};
}

/// One at a time, as a solid takes all cores and much memory. The points of a sweep often share one.
std::string solvedAndPacked(const SolidModel& solid, const Progress& progress) {
    static std::timed_mutex oneAtATime;
    static Memo<std::string> memo;
    std::unique_lock lock(oneAtATime, std::defer_lock);
    while (!lock.try_lock_for(std::chrono::milliseconds(100))) {
        stopIfAsked(progress.stop);
    }
    return *memo.get(inputsOfSolid(solid), [&] { return packSolid(analyseSolid(solid, progress)); });
}

} // namespace

SolidWeld::SolidWeld(Item* owner)
    : m_isSolid{owner,
                {.key = "weld_model",
                 .label = "Model of the weld",
                 .help = "The solid has the 1 mm notch radius along the toes and round both ends of the "
                         "weld, and takes about half a "
                         "minute. The plane model is instant, but misses the weld's start on the bar.",
                 .citation = {Reference::Hiltrup, "section 3"},
                 .isSavedOnlyIfChanged = true,
                 .isOutsideModel = true},
                {{"plane", "Plane", false}, {"solid", "Solid", true}}},
      m_cached{owner, "kept_solid"} {}

std::vector<std::shared_ptr<const SolidAnalysis>>
SolidWeld::analyses(std::span<const SolidModel> solids, const Run& run, CalcSheet& sheet) const {
    std::vector<std::shared_ptr<const SolidAnalysis>> found;
    std::vector<std::string> texts;
    for (const SolidModel& solid : solids) {
        // The first number is the method's version.
        const std::string checksum = shortHash("1 " + inputsOfSolid(solid));
        const std::optional<std::string_view> kept = m_cached.resultsFor(checksum);
        std::shared_ptr<const SolidAnalysis> analysis = kept ? unpackedSolid(*kept) : nullptr;
        if (kept && !analysis) {
            sheet.warn("cached_result_damaged", m_isSolid.path(),
                       "The cached results of the solid are damaged, and are not used.");
        }
        if (!analysis && run.effort == Effort::Preview) {
            sheet.preview +=
                sheet.preview.empty()
                    ? "The plane model stands in for the weld's solid, whose stresses are often higher."
                    : "";
            return {};
        }
        // Through the packing, so that a project that is opened again has the very same results.
        const std::string packed =
            analysis ? std::string(kept.value_or(""))
                     : solvedAndPacked(solid, run.progress.part(found.size(), solids.size()));
        texts.push_back(CachedResult::textOf(checksum, packed));
        if (!analysis) {
            // At once, so that a stop during the second solid keeps the first.
            std::erase_if(sheet.cached,
                          [this](const ResultToCache& one) { return one.path == m_cached.path(); });
            sheet.cached.push_back(
                {m_cached.path(), texts.size() == 1 ? texts[0] : CachedResult::textOf({texts[0], texts[1]})});
            analysis = unpackedSolid(packed);
        }
        if (!analysis) {
            throw MeshFault("its solid gives no finite stresses");
        }
        found.push_back(std::move(analysis));
    }
    return found;
}

} // namespace staylife
