#include "core/model/loads/spectral/density_units.h"

#include "core/base/text.h"
#include "core/readers/delimited/column_units.h"

#include <QRegularExpression>

namespace staylife {
namespace {

/// In lower case, with powers as plain digits and every sign of a product as a blank.
QString evenText(std::string_view text) {
    return QString::fromStdString(std::string(text))
        .replace("√", "sqrt")
        .normalized(QString::NormalizationForm_KC)
        .toLower()
        .replace("−", "-")
        .remove(QRegularExpression(R"(\*\*|[\^{}])"))
        .replace(QRegularExpression("[_*·⋅]"), " ")
        .replace(QRegularExpression(R"(\s*(/|\bper\b)\s*)"), "/");
}

bool holdsPattern(std::string_view text, const char* pattern) {
    return evenText(text).contains(QRegularExpression(pattern));
}

DensityUnit::Per denominatorOf(bool isSquared, QString rest) {
    using enum DensityUnit::Per;
    rest.remove(QRegularExpression(R"([\s()\[\].])"));
    const auto startsAs = [&](const char* pattern) { return rest.indexOf(QRegularExpression(pattern)) == 0; };
    if (!isSquared) {
        return startsAs("/(sqrt|rt)hz|/hz(05|1/2)") ? RootHertz : Unknown;
    }
    if (startsAs("s(ec)?/rad|/rad/s|/rads-1")) {
        return RadianPerSecond;
    }
    if (startsAs("/hz|hz-1")) {
        return Hertz;
    }
    return startsAs("s(ec)?$") ? Second : Unknown;
}

} // namespace

double DensityUnit::densityOf(double value) const {
    // The variance S(ω)·dω is S(f)·df, and dω is 2π·df.
    return stress * stress * (per == Per::RootHertz ? value * value : value) *
           (per == Per::RadianPerSecond ? 2 * pi : 1);
}

std::optional<DensityUnit> densityUnitIn(std::string_view text) {
    const QRegularExpressionMatch match =
        QRegularExpression(R"((?<![a-z/])([kmg]?pa|[kp]si|[km]?n/[cm]?m2)(?![a-z])[\])]?\s*(2?)(.*))")
            .match(evenText(text).replace("n2/mm4", "mpa2").replace("n2/m4", "pa2"));
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    const std::string spelling = match.captured(1).toStdString();
    const KnownUnit* known = unitNamed(spelling, Quantity::Stress);
    if (known == nullptr) {
        return DensityUnit{.per = DensityUnit::Per::Unknown};
    }
    return DensityUnit{known->unit.size, denominatorOf(!match.captured(2).isEmpty(), match.captured(3))};
}

bool suggestsUnit(std::string_view text) {
    return text.find("²") != std::string_view::npos || loadUnitNamed(splitHeading(text).unit) != nullptr ||
           holdsPattern(text, R"(hz|/|\[\s*[^\s\]]|[a-z)]2\s*s\b)");
}

bool namesOtherScaling(std::string_view text) {
    const bool isTwoSided = holdsPattern(text, "(two|double|2)[- ]?sided|zweiseitig|bilat") &&
                            !holdsPattern(text, "(one|single|1)[- ]?sided|einseitig");
    return isTwoSided ||
           holdsPattern(text, R"(normali[sz]|normiert|\bdb\b|\blog(10)?\s*\(|^\s*[fn]\s*[x×]?\s*s\s*\()");
}

std::optional<FrequencyUnit> frequencyUnitIn(std::string_view text) {
    if (holdsPattern(text, R"(\bkhz\b)")) {
        return FrequencyUnit{1e3};
    }
    if (holdsPattern(text, R"(\b(hz|hertz|cps)\b)")) {
        return FrequencyUnit{};
    }
    if (holdsPattern(text, R"(rad/s|rad s|omega|ω|angular|circular|kreisfreq|pulsa[tz])")) {
        return FrequencyUnit{1 / (2 * pi), true};
    }
    return holdsPattern(text, R"(\b1/s\b|\bs-1\b)") ? std::optional(FrequencyUnit{}) : std::nullopt;
}

} // namespace staylife
