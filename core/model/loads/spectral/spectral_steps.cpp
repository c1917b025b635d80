#include "core/model/loads/spectral/spectral_steps.h"

namespace staylife {
namespace {

/// The fits take differences of nearly equal numbers, so a calculator needs more digits than usual.
constexpr int fitDigits = 7;

Term preciseStep(const StepTitle& title, const Term& formula, CalcSheet& sheet) {
    sheet.compute(title, formula);
    std::get<Step>(sheet.entries.back()).digits = fitDigits;
    return {title.symbol, formula.value(), fitDigits};
}

void recordDirlik(const Term& alpha1, const Term& alpha2, CalcSheet& sheet) {
    const auto step = [&](const char* description, std::string_view symbol, const Term& formula) {
        return preciseStep({description, symbol, units::none, {Reference::Dirlik}}, formula, sheet);
    };
    const Term x = step("Mean frequency over the rate of peaks", "x_{m}", alpha1 * alpha2);
    const Term d1 = step("Weight of the exponential part", "D₁", dirlikD1(x, alpha2));
    step("Scale of the exponential part", "Q", dirlikQ(d1));
    const Term r = step("Scale of the first Rayleigh part", "R", dirlikR(x, alpha2, d1));
    const Term d2 = step("Weight of the first Rayleigh part", "D₂", dirlikD2(alpha2, d1, r));
    step("Weight of the second Rayleigh part", "D₃", 1 - d1 - d2);
    sheet.remark({Reference::Dirlik},
                 "With Z = Δσ / (2 · σ_{rms}), the cycles per second above a range Δσ are ν_{p} · [D₁ · "
                 "exp(−Z/Q) + D₂ · exp(−Z²/(2 · R²)) + D₃ · exp(−Z²/2)].");
}

/// An end matters if its level, held from zero to its frequency, comes to a tenth of the variance or of m₂
/// [ours].
void warnIfCutOff(std::span<const DensityPoint> density, const SpectralMoments& moments,
                  const std::string& path, CalcSheet& sheet) {
    const DensityPoint& first = density.front();
    const DensityPoint& last = density.back();
    if (first.density * first.frequency > 0.1 * moments.m0) {
        sheet.warn("density_cut_off_below", path,
                   "The density is still high at its first frequency, {}, and is taken as zero below it. If "
                   "the stress has slower parts, the life is too long: extend the table.",
                   formatQuantity(first.frequency, units::Hz));
    }
    if (last.density * std::pow(last.frequency, 3) > 0.1 * moments.m2) {
        sheet.warn("density_cut_off_above", path,
                   "The density is still high at its last frequency, {}, and is taken as zero above it. If "
                   "the stress has faster parts, the life is too long: extend the table.",
                   formatQuantity(last.frequency, units::Hz));
    }
}

/// A resonance that one point alone holds has the area of a triangle, which may be far from its own.
void warnOfCoarsePeak(std::span<const DensityPoint> density, const SpectralMoments& moments,
                      const std::string& path, CalcSheet& sheet) {
    for (std::size_t index = 1; index + 1 < density.size(); ++index) {
        const double before = density[index - 1].density;
        const double after = density[index + 1].density;
        if (std::min(before, after) > 0 && 4 * std::max(before, after) < density[index].density &&
            momentsOf(density.subspan(index - 1, 3)).m2 > 0.1 * moments.m2) {
            sheet.warn("density_peak_coarse", path,
                       "The peak at {} rests on a single point, so its area is uncertain. A lightly damped "
                       "resonance needs frequencies closer than its damping ratio times its frequency.",
                       formatQuantity(density[index].frequency, units::Hz));
            return;
        }
    }
}

} // namespace

const std::vector<Choice<SpectralMethod>::Entry>& spectralMethods() {
    static const std::vector<Choice<SpectralMethod>::Entry> entries{
        {"dirlik", "Dirlik", SpectralMethod::Dirlik},
        {"tovo_benasciutti", "Tovo and Benasciutti", SpectralMethod::TovoBenasciutti},
        {"narrow_band", "Narrow band", SpectralMethod::NarrowBand}};
    return entries;
}

Citation citationOf(SpectralMethod method) {
    if (method == SpectralMethod::NarrowBand) {
        return {Reference::Rice};
    }
    return {method == SpectralMethod::Dirlik ? Reference::Dirlik : Reference::BenasciuttiTovo};
}

void recordMoments(const SpectralMoments& moments, CalcSheet& sheet) {
    const auto moment = [&](const StepTitle& title, const char* formula, double value) {
        sheet.summarise(title, formula, value);
        std::get<Step>(sheet.entries.back()).digits = fitDigits;
        return Term(title.symbol, value, fitDigits);
    };
    const Term m0 = moment({"Variance of the stress", "m₀", {"MPa²"}, asDefined}, "∫ S(f) df", moments.m0);
    const Term m1 = moment({"First moment", "m₁", {"MPa²·Hz"}, asDefined}, "∫ f · S(f) df", moments.m1);
    const Term m2 = moment({"Second moment", "m₂", {"MPa²·Hz²"}, asDefined}, "∫ f² · S(f) df", moments.m2);
    const Term m4 = moment({"Fourth moment", "m₄", {"MPa²·Hz⁴"}, asDefined}, "∫ f⁴ · S(f) df", moments.m4);
    const Citation rice{Reference::Rice};
    sheet.compute({"Standard deviation of the stress", "σ_{rms}", units::MPa, asDefined}, squareRoot(m0));
    sheet.compute({"Rate of upward crossings of the mean", "ν₀", units::Hz, rice}, squareRoot(m2 / m0));
    sheet.compute({"Rate of peaks", "ν_{p}", units::Hz, rice}, squareRoot(m4 / m2));
    preciseStep({"First bandwidth parameter", "α₁", units::none, {Reference::BenasciuttiTovo}},
                m1 / squareRoot(m0 * m2), sheet);
    preciseStep({"Irregularity; 1 for a narrow band", "α₂", units::none, rice}, m2 / squareRoot(m0 * m4),
                sheet);
    sheet.publish("rms_MPa", moments.deviation());
    sheet.publish("crossing_rate_Hz", moments.crossingRate());
    sheet.publish("peak_rate_Hz", moments.peakRate());
    sheet.publish("irregularity", moments.alpha2());
}

Term recordDistribution(const SpectralMoments& moments, SpectralMethod method, CalcSheet& sheet) {
    const Term alpha1("α₁", moments.alpha1(), fitDigits);
    const Term alpha2("α₂", moments.alpha2(), fitDigits);
    Term crossings("ν₀", moments.crossingRate());
    Term peaks("ν_{p}", moments.peakRate());
    if (method == SpectralMethod::NarrowBand || moments.alpha2() > narrowestFittedBand) {
        if (method != SpectralMethod::NarrowBand) {
            sheet.remark(asDefined, "α₂ > {}: the chosen method becomes that of the narrow band.",
                         formatNumber(narrowestFittedBand));
        }
        sheet.remark({Reference::Rice}, "With Z = Δσ / (2 · σ_{rms}), the cycles per second above a range Δσ "
                                        "are ν₀ · exp(−Z²/2).");
        return crossings;
    }
    if (method == SpectralMethod::Dirlik) {
        recordDirlik(alpha1, alpha2, sheet);
        return peaks;
    }
    const Term weight = sheet.compute({"Weight of the narrow band", "b", units::none, citationOf(method)},
                                      tovoWeight(alpha1, alpha2));
    sheet.remark(
        citationOf(method),
        "With Z = Δσ / (2 · σ_{rms}), the cycles per second above a range Δσ are b · ν₀ · exp(−Z²/2) "
        "+ (1 − b) · ν_{p} · exp(−Z²/(2 · α₂²)).");
    return sheet.compute({"Cycles per second", "ν", units::Hz, citationOf(method)},
                         weight * crossings + (1 - weight) * peaks);
}

void reviewDensity(std::span<const DensityPoint> density, const std::string& path, CalcSheet& sheet) {
    const SpectralMoments moments = momentsOf(density);
    warnIfCutOff(density, moments, path, sheet);
    warnOfCoarsePeak(density, moments, path, sheet);
    if (moments.alpha2() < 0.1) {
        sheet.warn("band_very_wide", path,
                   "The irregularity α₂ is {}, under our limit of 0.1 for the two fitted methods. Remove any "
                   "floor of noise at high frequencies, or check with the narrow band, which is safe.",
                   formatNumber(moments.alpha2(), 2));
    }
}

} // namespace staylife
