#include "core/readers/formats/tdms_scales.h"

#include "core/base/text.h"

#include <cmath>

// The names and codes are those that DAQmx writes, as the reader npTDMS has them.

namespace staylife {
namespace {

constexpr double storedValues = 0xFFFFFFFF;
constexpr int mostScales = 32;

/// The properties of one scale, such as NI_Scale[1]_Linear_Slope.
struct ScaleProperties {
    const TdmsProperties* all;
    std::string prefix;

    double operator()(std::string_view name) const {
        const std::optional<double> value = all->number(prefix + std::string(name));
        if (!value || !std::isfinite(*value)) {
            throw ImportFault("its scale lacks the number {}{}", prefix, name);
        }
        return *value;
    }
};

TdmsScale polynomialScale(const ScaleProperties& scale) {
    const double size = scale.all->number(scale.prefix + "Coefficients_Size").value_or(4);
    if (!(size >= 1 && size <= 32)) {
        throw ImportFault("its scale is a polynomial with {} coefficients", size);
    }
    std::vector<double> falling;
    for (int power = static_cast<int>(size); power-- > 0;) {
        falling.push_back(scale(fmt::format("Coefficients[{}]", power)));
    }
    return [falling](double stored) {
        double sum = 0;
        for (const double coefficient : falling) {
            sum = sum * stored + coefficient;
        }
        return sum;
    };
}

/// Every Wheatstone bridge gives ε = −4·v / (k·(a + 2·b·v)), with v its output over its excitation and k the
/// gauge factor. Here a is the sum of the arms' strains over ε, and b comes from a half that is unbalanced.
TdmsScale strainScale(const ScaleProperties& scale) {
    struct Bridge {
        double a;
        double b;
        bool hasLeads; ///< Whether the leads' resistance lies within the bridge.
    };
    const double poisson = scale("Poisson_Ratio");
    const std::map<double, Bridge> bridges{{10183, {4, 0, false}},                           // Full I
                                           {10184, {2 * (1 + poisson), 0, false}},           // Full II
                                           {10185, {2 * (1 + poisson), 1 - poisson, false}}, // Full III
                                           {10188, {1 + poisson, 1 - poisson, true}},        // Half I
                                           {10189, {2, 0, true}},                            // Half II
                                           {10271, {1, 1, true}},                            // Quarter I
                                           {10272, {1, 1, true}}};                           // Quarter II
    const auto found = bridges.find(scale("Configuration"));
    if (found == bridges.end()) {
        throw ImportFault("its strain gauge bridge is of the unknown kind {}", scale("Configuration"));
    }
    const Bridge bridge = found->second;
    const double leads = bridge.hasLeads ? 1 + scale("Lead_Wire_Resistance") / scale("Gage_Resistance") : 1;
    const double gain = leads * scale("Bridge_Shunt_Calibration_Gain_Adjustment") / scale("Gage_Factor");
    return [bridge, gain, atRest = scale("Initial_Bridge_Voltage"),
            excitation = scale("Voltage_Excitation")](double volts) {
        const double ratio = (volts - atRest) / excitation;
        return -4 * gain * ratio / (bridge.a + 2 * bridge.b * ratio);
    };
}

TdmsScale scaleOfType(const std::string& type, const ScaleProperties& scale) {
    if (type == "Linear") {
        return [slope = scale("Slope"), intercept = scale("Y_Intercept")](double stored) {
            return slope * stored + intercept;
        };
    }
    if (type == "Polynomial") {
        return polynomialScale(scale);
    }
    if (type == "Strain") {
        return strainScale(scale);
    }
    if (type == "AdvancedAPI") {
        return std::identity();
    }
    throw ImportFault("its scale is of the type {}, which is not applied; export scaled values",
                      inQuotes(type));
}

std::string scaleTypeOf(const TdmsProperties& properties, double number) {
    return properties.text(fmt::format("NI_Scale[{}]_Scale_Type", number));
}

double scaleCountOf(const TdmsProperties& properties) {
    int count = mostScales;
    while (count > 0 && scaleTypeOf(properties, count - 1).empty()) {
        --count;
    }
    return properties.number("NI_Number_Of_Scales").value_or(count);
}

} // namespace

bool describesScaling(const TdmsProperties& properties) {
    return scaleCountOf(properties) != 0 || properties.text("NI_Scaling_Status") == "scaled";
}

std::vector<TdmsScale> tdmsScalesOf(const TdmsProperties& properties, std::optional<std::uint32_t> rawScale) {
    std::vector<TdmsScale> scales;
    if (properties.text("NI_Scaling_Status") == "scaled") {
        return scales;
    }
    // The last scale gives the result, and each names the one that feeds it.
    const double count = scaleCountOf(properties);
    for (double number = count == 0 ? storedValues : count - 1; number != storedValues;) {
        const std::string type = scaleTypeOf(properties, number);
        if (type.empty() && rawScale == number) {
            break;
        }
        if (type.empty() || scales.size() == mostScales) {
            throw ImportFault("its scales do not lead back to its stored values");
        }
        const ScaleProperties scale{&properties, fmt::format("NI_Scale[{}]_{}_", number, type)};
        scales.insert(scales.begin(), scaleOfType(type, scale));
        number = properties.number(scale.prefix + "Input_Source").value_or(storedValues);
        number = number == -1 ? storedValues : number;
    }
    if (rawScale && scales.empty()) {
        throw ImportFault("it holds a converter's raw counts, without a scale");
    }
    return scales;
}

} // namespace staylife
