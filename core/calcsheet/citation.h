#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace staylife {

enum class Reference : std::uint8_t {
    User,       ///< A fact about the user's own structure.
    Definition, ///< Arithmetic or elementary mechanics.
    Assumption, ///< Our own choice; no source gives it.
    Practice,   ///< A rule of thumb on which public sources agree.
    Snijder,
    Walentynski,
    Eccs,
    BasuChi,
    Hiltrup,
    DianaFalco,
    SchmidtNeuper,
    Rice,
    Dirlik,
    BenasciuttiTovo,
    Goodman,
    SmithWatsonTopper,
    Fhwa,
    Penobscot,
    Iec61400,
    En1991Wind,
    En1991Traffic,
    En1991Cranes,
    En1993General,
    En1993Joints,
    En1993Fatigue,
    En1993Fatigue2025,
    En1993Cables,
    En1993Bridges,
    En1993Cranes,
    En1999Fatigue,
    Iiw,
    Aashto,
    Bs7910,
    Iso261,
    Iso898,
};

struct Citation {
    Reference reference = Reference::User;
    std::string_view clause{};
};

inline constexpr Citation asDefined{Reference::Definition};
inline constexpr Citation asAssumed{Reference::Assumption};

/// Short enough for a margin: "EN 1993-1-9:2005, Table 3.1".
[[nodiscard]] std::string citationText(const Citation& citation);

/// The entry for a list of references; empty if the source is no publication.
[[nodiscard]] std::string_view fullReference(Reference source);

} // namespace staylife
