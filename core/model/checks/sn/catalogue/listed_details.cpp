#include "core/model/checks/sn/catalogue/listed_details.h"

#include "core/base/number_format.h"
#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace staylife {
namespace {

using enum DetailPicture;

constexpr Citation plainTable{Reference::En1993Fatigue, "Table 8.1"};
constexpr Citation builtUpTable{Reference::En1993Fatigue, "Table 8.2"};
constexpr Citation buttTable{Reference::En1993Fatigue, "Table 8.3"};
constexpr Citation attachmentTable{Reference::En1993Fatigue, "Table 8.4"};
constexpr Citation loadedTable{Reference::En1993Fatigue, "Table 8.5"};
constexpr Citation runwayTable{Reference::En1993Fatigue, "Table 8.10"};
constexpr Citation cableTable{Reference::En1993Cables};

constexpr std::string_view gussetRule =
    "A plate along the stress, on the surface and thinner than it is high. Its length sets the category.";
constexpr std::string_view stiffenerRule = "A plate across the stress that carries no load. Its length is "
                                           "measured along the stress, over both welds.";
constexpr std::string_view cruciformRule = "The load passes through the welds. The length is measured from "
                                           "toe to toe. Check a fillet weld's root too.";

constexpr auto details = std::to_array<ListedDetail>({
    {"bolt_tension", "Bolt or threaded rod in tension", 50, plainTable, Bolt,
     "On the stress area, with any prying and bending. Above 30 mm the size effect applies, which a bolt's "
     "section adds by itself."},
    {"bolt_shear", "Bolt in shear", 100, plainTable, ShearedBolt,
     "On the shank. The thread lies outside the shear plane.", DetailFamily::Shear},
    {"preloaded_splice", "Plate in a preloaded double-cover splice", 112, plainTable, Splice,
     "On the gross section. The bolts keep 1.5 diameters from an edge and 2.5 from each other."},
    {"plate_with_holes", "Member with holes", 90, plainTable, Hole,
     "On the net section. The holes keep 1.5 diameters from an edge and 2.5 from each other."},
    {"rope", "Locked coil or spiral rope", 150, cableTable, Rope, "With sockets. One public source only.",
     DetailFamily::Rope},
    {"parallel_wires", "Cable of parallel wires or strands", 160, cableTable, Rope,
     "With its anchorages. One public source only.", DetailFamily::ParallelWires},
    {"prestressing_bar", "Prestressing bar", 105, cableTable, Bolt,
     "Not for an ordinary threaded rod. One public source only.", DetailFamily::PrestressingBar},
    {"rolled_plate", "Plain plate or section, as rolled", 160, plainTable, Plate,
     "Free of sharp edges and flaws. Weathering steel is one category lower."},
    {"dressed_edge", "Plain plate with a cut and dressed edge", 140, plainTable, Plate,
     "Cut by machine, then smoothed. Weathering steel is one category lower."},
    {"cut_edge", "Plain plate with a gas-cut edge", 125, plainTable, Plate,
     "Cut by machine, not dressed. Weathering steel is one category lower."},
    {"plate_shear", "Plain plate or section in shear", 100, plainTable, Sheared,
     "The shear stress in the parent metal.", DetailFamily::Shear},
    {"seam_automatic", "Fillet or butt weld along the stress, automatic", 125, builtUpTable, Seam,
     "Continuous, from both sides, and without a stop."},
    {"seam_with_stops", "Fillet or butt weld along the stress, automatic with stops", 112, builtUpTable, Seam,
     "Continuous and from both sides."},
    {"seam_manual", "Fillet or butt weld along the stress, by hand", 100, builtUpTable, Seam, "Continuous."},
    {"seam_intermittent", "Intermittent fillet weld along the stress", 80, builtUpTable, BrokenSeam,
     "No gap is over 2.5 times as long as a weld."},
    {"butt_flush", "Butt weld across the stress, ground flush", 112, buttTable, FlushButt,
     "Welded from both sides and tested. Above 25 mm, enter (t/25)^{0.2} as the detail's stress factor."},
    {"butt_low", "Butt weld across the stress, low cap", 90, buttTable, Butt,
     "Welded from both sides and tested; the cap's height is at most 10 % of its width. Above 25 mm, enter "
     "(t/25)^{0.2} as the detail's stress factor."},
    {"butt", "Butt weld across the stress", 80, buttTable, Butt,
     "Welded from both sides and tested; the cap's height is at most 20 % of its width. Above 25 mm, enter "
     "(t/25)^{0.2} as the detail's stress factor."},
    {"butt_backed", "Butt weld on a backing strip", 71, buttTable, BackedButt,
     "The strip fits, and its welds end at least 10 mm from the plate's edges. Above 25 mm, enter "
     "(t/25)^{0.2} as the detail's stress factor."},
    {"butt_one_side", "Butt weld from one side", 36, buttTable, OneSidedButt,
     "Without backing, and without a test of the root."},
    {"gusset_50", "Attachment along the stress, up to 50 mm", 80, attachmentTable, LongGusset, gussetRule},
    {"gusset_80", "Attachment along the stress, up to 80 mm", 71, attachmentTable, LongGusset, gussetRule},
    {"gusset_100", "Attachment along the stress, up to 100 mm", 63, attachmentTable, LongGusset, gussetRule},
    {"gusset_long", "Attachment along the stress, over 100 mm", 56, attachmentTable, LongGusset, gussetRule},
    {"stiffener_50", "Attachment or stiffener across the stress, up to 50 mm", 80, attachmentTable,
     CrossGusset, stiffenerRule},
    {"stiffener_80", "Attachment or stiffener across the stress, up to 80 mm", 71, attachmentTable,
     CrossGusset, stiffenerRule},
    {"stud", "Plate with a welded stud", 80, attachmentTable, Stud,
     "The stress in the plate, and not that in the stud."},
    {"cruciform_50", "Toe of a cruciform or tee joint, under 50 mm", 80, loadedTable, CruciformToe,
     cruciformRule},
    {"cruciform_80", "Toe of a cruciform or tee joint, up to 80 mm", 71, loadedTable, CruciformToe,
     cruciformRule},
    {"cruciform_100", "Toe of a cruciform or tee joint, up to 100 mm", 63, loadedTable, CruciformToe,
     cruciformRule},
    {"cruciform_120", "Toe of a cruciform or tee joint, up to 120 mm", 56, loadedTable, CruciformToe,
     cruciformRule},
    {"fillet_root", "Root of a fillet weld that carries load", 36, loadedTable, CruciformRoot,
     "The direct stress in the throat. Also for a butt weld of partial penetration."},
    {"fillet_shear", "Fillet weld in shear", 80, loadedTable, Seam,
     "The shear stress in the throat, along the weld.", DetailFamily::Shear},
    {"cover_plate", "End of a cover plate on a flange up to 20 mm", 50, loadedTable, CoverPlate,
     "The cover plate is at least 300 mm long. A thicker flange has a lower category."},
    {"socket_butt", "Tube in a flange, butt weld", 71, loadedTable, Socket,
     "With 80 % penetration and a ground toe. The stress in the tube."},
    {"socket_fillet", "Tube in a flange, fillet welds", 40, loadedTable, Socket, "The stress in the tube."},
    {"runway_rolled", "Crane runway's web under a wheel, rolled", 160, runwayTable, Wheel,
     "The local vertical stress in the web."},
    {"runway_butt", "Crane runway's web under a wheel, full penetration", 71, runwayTable, Wheel,
     "The local vertical stress in the web."},
    {"runway_fillet", "Crane runway's web under a wheel, fillet welds", 36, runwayTable, Wheel,
     "The local vertical stress in the throats. Also for partial penetration."},
});

} // namespace

std::string_view ListedDetail::curveType() const {
    if (family == DetailFamily::Direct) {
        return "en1993_1_9";
    }
    return family == DetailFamily::Shear ? "en1993_1_9_shear" : "en1993_1_11";
}

std::string_view ListedDetail::curveInput() const {
    return family == DetailFamily::Direct || family == DetailFamily::Shear ? "category_MPa" : "component";
}

std::string ListedDetail::curveValue() const {
    return curveInput() == "component" ? std::string(key) : formatExact(category);
}

bool ListedDetail::isWelded() const {
    constexpr std::array unwelded{Plate, Sheared, Hole, Splice, Bolt, ShearedBolt, Rope};
    return std::ranges::count(unwelded, picture) == 0 && key != "runway_rolled";
}

bool ListedDetail::matches(std::string_view words) const {
    const std::string text =
        foldedCase(fmt::format("{} {} {} {} {}", key, title, category, conditions, citationText(citation)));
    const std::string wanted = foldedCase(words);
    return std::ranges::all_of(split(wanted, ' '),
                               [&](std::string_view word) { return text.find(word) != std::string::npos; });
}

std::span<const ListedDetail> listedDetails() {
    return details;
}

const ListedDetail* findListedDetail(std::string_view key) {
    const auto* found = std::ranges::find(details, key, &ListedDetail::key);
    return found == details.end() ? nullptr : found;
}

} // namespace staylife
