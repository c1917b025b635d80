#include "core/base/number_format.h"
#include "core/model/loads/vortex/vortex_sheet.h"

namespace staylife {

void recordSiteTurbulence(const SiteTurbulence& site, const ModeResponse& mode, CalcSheet& sheet) {
    const WeibullLaw law = mode.turbulence.value_or(WeibullLaw{});
    const bool isMeasured = site.recordCount() > 0;
    const Citation source = isMeasured ? Citation{Reference::Definition, "fit to the mast's records"}
                                       : Citation{Reference::Iec61400};
    const StepTitle shapeTitle{"Weibull shape of the turbulence intensity at v_{crit}", "k_{I}", units::none,
                               source};
    const StepTitle scaleTitle{"Its Weibull scale", "A_{I}", units::none, source};
    if (isMeasured) {
        sheet.summarise(shapeTitle, law.shape);
        sheet.summarise(scaleTitle, law.scale);
        sheet.basis.push_back(
            fmt::format("The site's turbulence comes from {} records of the mast. At each critical speed, a "
                        "Weibull distribution is fitted to the intensities of the records within 10 % of it, "
                        "or of the nearest {}. The records end at {}.",
                        site.recordCount(), SiteTurbulence::leastRecords,
                        formatQuantity(site.highestSpeed(), units::mPerS, 3)));
    } else {
        const Term speed("v_{crit}", units::mPerS.fromCore(mode.oscillator.criticalSpeed()));
        const Term reference = sheet.summarise(
            {"Turbulence intensity of the terrain", "I_{ref}", units::none, {Reference::En1991Wind, "4.4"}},
            "1 / ln(z / z_{0})", site.terrainIntensity());
        sheet.show(shapeTitle, turbulenceShape(speed), law.shape);
        sheet.show(scaleTitle, turbulenceScale(reference, speed), law.scale);
        sheet.basis.emplace_back("The site's turbulence has the Weibull distribution of IEC 61400-1. That "
                                 "its reference intensity is the terrain's of EN 1991-1-4, and its speed the "
                                 "critical one, is our assumption. It enters the energy balance only.");
    }
    sheet.show({"Median turbulence intensity", "I_{v}", units::none, asDefined},
               Term("A_{I}", law.scale) * power(logarithm(Term(2)), 1 / Term("k_{I}", law.shape)),
               medianOf(law));
}

void recordAmplitudeClasses(const ModeResponse& mode, CalcSheet& sheet) {
    Table table{fmt::format("Mode {} in each class of the site's turbulence, by the same energy balance",
                            mode.oscillator.number),
                {{"I_{v}"}, {"Share of the time", units::percent}, {"y", units::mm}, {"Cycles a year"}}};
    for (const AmplitudeClass& one : mode.classes) {
        table.rows.push_back(
            {turbulenceClasses().at(table.rows.size()).intensityIn(mode.turbulence.value_or(WeibullLaw{})),
             one.share, one.amplitude, one.share * mode.cyclesPerYear()});
    }
    sheet.entries.emplace_back(std::move(table));
}

} // namespace staylife
