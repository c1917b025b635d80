#include "core/workflows/studies/stay_vocabulary.h"

#include <array>

namespace staylife {
namespace {

constexpr std::string_view damperWords =
    "damper dampers dampfer daempfer amortisseur amortiguador smorzatore "
    "amortecedor demper dampare daemper tlumik tlumic";

constexpr std::array terms{
    StayTerm{.path = "member.length_m",
             .label = "the length",
             .unit = units::m,
             .names = "length len lange laenge longueur longitud lunghezza comprimento lengte langd laengde "
                      "lengde pituus dlugosc delka chord sehne corde cuerda corda koorde",
             .symbols = "l lc",
             .harmless =
                 "free frei freie libre libera livre vrije system sehnen vibrating between anchorages "
                 "theoretical theorique",
             .hints = "span",
             .isKnownByUnit = true},
    StayTerm{.path = "member.tension_kN",
             .label = "the permanent tension",
             .unit = units::kN,
             .names =
                 "tension force load prestress pretension preload kraft zug vorspannung effort fuerza "
                 "esfuerzo axil carga traccion tiro forza sforzo tensione forca tracao kracht voima sila "
                 "naciag",
             .symbols = "t n f p s",
             .harmless = "axial axiale assiale normal normale tensile traction trazione permanent permanente "
                         "dead dl g sls els gzg service working final standig standige staendige trek span",
             .isKnownByUnit = true},
    StayTerm{.path = "member.mass_kg_m",
             .label = "the mass per length",
             .unit = units::kgPerM,
             .names = "mass masse massa masa massenbelegung hmotnost weight wt gewicht poids peso vikt vaegt "
                      "vekt paino ciezar",
             .symbols = "m μ mu w q g",
             .harmless = "unit length lange langen laenge longueur longitud lunghezza comprimento lengte "
                         "linear lineal lineare lineique lineaire unitario unitaria unite unidad unita metre "
                         "meter metro ml foot ft self eigen propre propio proprio total bezogene jednostkowa",
             .isKnownByUnit = true},
    StayTerm{
        .path = "member.diameter_mm",
        .label = "the outer diameter",
        .unit = units::mm,
        .names = "diameter diam dia od durchmesser diametre diametro middellijn halkaisija srednica prumer",
        .symbols = "d φ de da",
        .harmless = "outer outside external ext overall aussen exterieur exterior esterno externo buiten "
                    "ytter ytre pipe duct sheath tube hdpe pehd pe rohr hullrohr huellrohr gaine vaina "
                    "guaina bainha"},
    StayTerm{.path = "member.inclination_deg",
             .label = "the inclination from the horizontal",
             .unit = units::degrees,
             .names = "inclination incl incline angle slope neigung winkel inclinaison pente inclinacion "
                      "angulo inclinazione angolo inclinacao helling hoek lutning vinkel haeldning helning "
                      "kulma nachylenie nachylenia kat sklon uhel",
             .symbols = "α θ β φ alpha theta",
             .harmless = "horizontal horizontale horizontalen orizzontale horiz chord sehnen corde deck"},
    StayTerm{.path = "member.bending_stiffness_kNm2",
             .label = "the bending stiffness",
             .unit = units::kNm2,
             .names = "ei ej bending flexural biege flexion flessionale flexao buig",
             .harmless = "stiffness rigidity steifigkeit rigidite raideur rigidez rigidezza stijfheid"},
    StayTerm{.path = "member.axial_stiffness_kN",
             .label = "the axial stiffness",
             .unit = units::kN,
             .names = "ea dehnsteifigkeit",
             .harmless = "axial stiffness"},
    StayTerm{.path = "member.breaking_force_kN",
             .label = "the breaking force",
             .unit = units::kN,
             .names = "breaking mbl mbf guts bruch rupture rotura rottura breuk",
             .harmless = "force load strength minimum min kraft last mindest charge carga carico kracht"},
    StayTerm{.path = "member.construction.strands",
             .label = "the number of strands",
             .unit = units::none,
             .names = "strands strand litzen torons toron cordones torones trefoli cordoes strengen splotow",
             .harmless =
                 "number no nr n nb num count qty quantity anzahl zahl nombre numero aantal antal liczba"},
    StayTerm{.path = "member.log_decrement",
             .label = "the logarithmic decrement, which is 2π times a damping ratio",
             .unit = units::none,
             .names = "decrement dec dekrement decremento",
             .harmless = "log logarithmic logarithmisches logarithmique logaritmico damping δ",
             .hints = "damping dampfung amortissement amortiguamiento smorzamento demping δ"},
    StayTerm{.path = "member.dampers[0].position_m",
             .label = "the damper's position",
             .unit = units::m,
             .names = "position pos location distance dist offset abstand lage posicion distancia posizione "
                      "distanza afstand",
             .subject = damperWords,
             .harmless = "anchorage anchor deck lower"},
    StayTerm{.path = "member.dampers[0].coefficient_kNs_m",
             .label = "the damper's coefficient",
             .unit = units::kNsPerM,
             .names = "coefficient constant size konstante coeficiente coefficiente",
             .subject = damperWords,
             .symbols = "c",
             .harmless = "damping viscous"},
    StayTerm{.path = "thread",
             .label = "the thread",
             .unit = units::none,
             .names = "thread gewinde filetage rosca filettatura schroefdraad",
             .harmless = "size anchor anchorage"}};

} // namespace

std::span<const StayTerm> stayTerms() {
    return terms;
}

namespace vocabulary {

const std::string_view fillers =
    "cable cables stay stays hanger rope rod bar seil schrag schraeg haenger kabel hauban haubans suspente "
    "tirante tirantes pendola strallo stralli cavo fune pendino estai cabo tui tuien stag wanta wanty ciegno "
    "zaves zavesu nominal nom of the per to in from at under with des der zur pro je unter de du d l la le "
    "par en "
    "sous del della dello di do da por a van";

const std::string_view identifiers = "name id no nr n num number mark label ref reference tag designation "
                                     "item element bezeichnung nummer nom numero "
                                     "repere nombre nome sigla codigo naam namn navn nazwa oznaczenie";

const std::string_view otherThings =
    "type typ tipo grade class pylon tower mast deck girder bridge anchor anchorage socket pin plate bearing "
    "guide "
    "pipe duct tube sheath hdpe strand wire litze draht toron inner inside wall thickness area stress sag "
    "durchhang fleche elongation extension stroke height level elevation hohe hoehe altitude coordinate "
    "station "
    "chainage spacing x y z dx dy dz plan azimuth skew deviation rotation tolerance frequency ratio factor "
    "utilisation capacity resistance strength jack wind ice damper";

const std::string_view otherStates =
    "max maximum maximal maximale min minimum minimal uls elu gzt ed ultimate factored live traffic verkehr "
    "range "
    "delta δ variation fatigue horizontal horizontale vertical verticale vertikal vertikalen projected "
    "projection unstressed initial allowable steel stahl acier added additional";

} // namespace vocabulary
} // namespace staylife
