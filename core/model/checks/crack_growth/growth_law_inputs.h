#pragma once

#include "core/fields/item_container.h"
#include "core/model/checks/crack_growth/calibration.h"
#include "core/model/checks/crack_growth/fracture_constant.h"

namespace staylife {

/// The inputs of a rod's growth law: typed, calibrated, or one of BS 7910's.
class GrowthLawInputs {
public:
    GrowthLawInputs(Item* owner, FractureUnits& units);

    void validate(Problems& problems) const;
    ParisLaw describe(CalcSheet& sheet) const;
    /// The constant of the mean stage B, if the law is a listed one.
    [[nodiscard]] std::optional<double> listedMean() const { return m_law().meanConstant; }
    /// Warns if the law holds only below this stress ratio.
    void noteStressRatio(double ratio, CalcSheet& sheet) const;

private:
    enum class Form : std::uint8_t { Paris, TwoStages, Listed };

    struct Law {
        Form form = Form::Paris;
        GrowthStage stageA{};
        GrowthStage stageB{};
        std::optional<double> meanConstant{}; ///< Of stage B.
        bool isForLowRatios = false;
        bool hasThreshold = true;
    };

    [[nodiscard]] bool isTyped() const { return m_law().form != Form::Listed; }
    [[nodiscard]] bool isCalibrated() const { return m_law().form == Form::Paris && !m_calibration.empty(); }
    void warnAboutUnusualValues(const ParisLaw& law, CalcSheet& sheet) const;

    Choice<Law> m_law;
    Slot<Calibration> m_calibration;
    FractureConstant m_constant;
    NumberField m_exponent;
    FractureConstant m_stageAConstant;
    NumberField m_stageAExponent;
    FractureConstant m_threshold;
};

} // namespace staylife
