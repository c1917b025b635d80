#pragma once

#include "core/calcsheet/citation.h"
#include "core/calcsheet/sketch.h"

#include <span>

namespace staylife {

enum class DetailFamily : std::uint8_t { Direct, Shear, Rope, ParallelWires, PrestressingBar };

enum class DetailPicture : std::uint8_t {
    Plate,
    Sheared,
    Hole,
    Splice,
    Bolt,
    ShearedBolt,
    Rope,
    Seam,
    BrokenSeam,
    FlushButt,
    Butt,
    OneSidedButt,
    BackedButt,
    LongGusset,
    CrossGusset,
    Stud,
    CruciformToe,
    CruciformRoot,
    CoverPlate,
    Socket,
    Wheel,
};

/// A common detail, in our own words. Every category is confirmed by a public source.
struct ListedDetail {
    std::string_view key;
    std::string_view title;
    double category;
    Citation citation;
    DetailPicture picture;
    std::string_view conditions;
    DetailFamily family = DetailFamily::Direct;

    /// The type of its curve, then the input that gives the category and that input's text.
    [[nodiscard]] std::string_view curveType() const;
    [[nodiscard]] std::string_view curveInput() const;
    [[nodiscard]] std::string curveValue() const;
    [[nodiscard]] bool isWelded() const;
    /// Whether each of the words occurs somewhere in it, in any letter case.
    [[nodiscard]] bool matches(std::string_view words) const;
};

[[nodiscard]] std::span<const ListedDetail> listedDetails();
/// Null for an unknown key.
[[nodiscard]] const ListedDetail* findListedDetail(std::string_view key);

[[nodiscard]] Sketch detailSketch(DetailPicture picture);

} // namespace staylife
