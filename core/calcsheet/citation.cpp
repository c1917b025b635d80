#include "core/calcsheet/citation.h"

namespace staylife {
namespace {

struct ReferenceNames {
    std::string_view brief;
    std::string_view full;
};

ReferenceNames namesOf(Reference source) {
    switch (source) {
    case Reference::User:
        return {"Project data", ""};
    case Reference::Definition:
        return {"Definition", ""};
    case Reference::Assumption:
        return {"Our assumption", ""};
    case Reference::Practice:
        return {"Common practice", ""};
    case Reference::BasuChi:
        return {"Basu and Chi", "S. Basu and M. Chi: Analytical study for fatigue of bridge cables. IABSE "
                                "Reports, 1982. doi:10.5169/seals-28966."};
    case Reference::Hiltrup:
        return {"Münster-Hiltrup study",
                "The study of shape optimisation and stochastic lifetime of the hanger connection plates "
                "of the arched bridge at Münster-Hiltrup. Our copy names neither title nor authors."};
    case Reference::DianaFalco:
        return {"Diana and Falco", "Their curve of the wind's power input to a vibrating cylinder, as a "
                                   "public secondary source gives it."};
    case Reference::Fhwa:
        return {"FHWA-HRT-05-083", "Federal Highway Administration: Wind-induced vibration of stay cables. "
                                   "Its criteria are taken as public sources give them."};
    case Reference::Penobscot:
        return {"Penobscot Narrows Bridge",
                "The damping measured on its strand stays, as one public source gives it."};
    case Reference::Iec61400:
        return {"IEC 61400-1", "Wind energy generation systems, design requirements, edition 4. Its "
                               "distribution of turbulence is taken as one public source gives it."};
    case Reference::En1991Wind:
        return {"EN 1991-1-4", "Eurocode 1, actions on structures: wind actions."};
    case Reference::SchmidtNeuper:
        return {"Schmidt and Neuper", "Their three-part law for the bolt of a preloaded L-flange, as public "
                                      "secondary sources give it."};
    case Reference::Rice:
        return {"Rice", "S. O. Rice: Mathematical analysis of random noise, 1944 and 1945. Its rates and "
                        "Rayleigh's distribution are taken as public sources give them."};
    case Reference::Dirlik:
        return {"Dirlik", "T. Dirlik: Application of computers in fatigue analysis. Thesis, University of "
                          "Warwick, 1985. Its formulas are taken as public sources give them."};
    case Reference::BenasciuttiTovo:
        return {"Benasciutti and Tovo",
                "D. Benasciutti and R. Tovo: Spectral methods for lifetime prediction under wide-band "
                "stationary random processes. International Journal of Fatigue 27(8), 2005. Its weight is "
                "taken as two public sources give it."};
    case Reference::Goodman:
        return {"Goodman", "J. Goodman: Mechanics Applied to Engineering. Longmans, Green, 1899. Its line is "
                           "taken as public sources give it."};
    case Reference::SmithWatsonTopper:
        return {"Smith, Watson and Topper",
                "K. N. Smith, P. Watson and T. H. Topper: A stress-strain function for the fatigue of "
                "metals. Journal of Materials 5(4), 1970. Its form for stresses is taken as public sources "
                "give it."};
    case Reference::En1991Traffic:
        return {"EN 1991-2", "Eurocode 1, actions on structures: traffic loads on bridges."};
    case Reference::En1991Cranes:
        return {"EN 1991-3", "Eurocode 1, actions on structures: cranes and machinery."};
    case Reference::En1993Bridges:
        return {"EN 1993-2", "Eurocode 3, design of steel structures: bridges."};
    case Reference::En1993Cranes:
        return {"EN 1993-6", "Eurocode 3, design of steel structures: crane supporting structures."};
    case Reference::Snijder:
        return {"Snijder and Maljaars",
                "H. H. Snijder and J. Maljaars: Fatigue of threaded rods in cable anchorages due to vortex "
                "shedding. 36th IABSE Symposium, Kolkata, 2013."};
    case Reference::Walentynski:
        return {"Walentyński", "R. Walentyński: Theoretical explanation of fatigue mechanism in clamped "
                               "tension components. Silesian University of Technology."};
    case Reference::Eccs:
        return {"ECCS manual", "A. Nussbaumer, L. Borges and L. Davaine: Fatigue Design of Steel and "
                               "Composite Structures, chapter 1. ECCS and Ernst & Sohn."};
    case Reference::En1993General:
        return {"EN 1993-1-1:2005", "Eurocode 3, design of steel structures: general rules."};
    case Reference::En1993Joints:
        return {"EN 1993-1-8:2005", "Eurocode 3, design of steel structures: joints."};
    case Reference::En1993Fatigue:
        return {"EN 1993-1-9:2005", "Eurocode 3, design of steel structures: fatigue."};
    case Reference::En1993Fatigue2025:
        return {"EN 1993-1-9:2025", "Eurocode 3, design of steel structures: fatigue, second generation."};
    case Reference::En1993Cables:
        return {"EN 1993-1-11", "Eurocode 3, design of steel structures: tension components."};
    case Reference::En1999Fatigue:
        return {"EN 1999-1-3",
                "Eurocode 9, design of aluminium structures: structures susceptible to fatigue."};
    case Reference::Iiw:
        return {"IIW", "International Institute of Welding: recommendations for fatigue design of welded "
                       "joints and components."};
    case Reference::Aashto:
        return {"AASHTO", "AASHTO LRFD bridge design specifications."};
    case Reference::Bs7910:
        return {"BS 7910",
                "Guide to methods for assessing the acceptability of flaws in metallic structures."};
    case Reference::Iso261:
        return {"ISO 261", "ISO general purpose metric screw threads: general plan."};
    case Reference::Iso898:
        return {"ISO 898-1", "Mechanical properties of fasteners: bolts, screws and studs."};
    }
    return {};
}

} // namespace

std::string citationText(const Citation& citation) {
    std::string text(namesOf(citation.reference).brief);
    return citation.clause.empty() ? text : text.append(", ").append(citation.clause);
}

std::string_view fullReference(Reference source) {
    return namesOf(source).full;
}

} // namespace staylife
