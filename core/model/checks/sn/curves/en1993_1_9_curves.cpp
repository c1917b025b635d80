#include "core/model/checks/sn/curves/curve_types.h"
#include "core/model/checks/sn/curves/size_effect.h"

#include <array>

namespace staylife {
namespace {

constexpr std::array<double, 14> directCategories{160, 140, 125, 112, 100, 90, 80,
                                                  71,  63,  56,  50,  45,  40, 36};

constexpr std::array<double, 2> shearCategories{100, 80};

class DirectStressCurve final : public CurveWithSizeEffect {
public:
    [[nodiscard]] CharacteristicCurve characteristic(const SectionProperties& section,
                                                     CalcSheet& sheet) const override {
        const SnCurve curve = directCurveOf(recordCategory(m_category, sheet));
        if (curve.category > threadCategory) {
            warnIfOnRod(*this, section, sheet);
        }
        return withSizeEffect({curve, m_category.info().citation}, section, sheet);
    }

private:
    [[nodiscard]] const Choice<SizeBasis>& sizeEffect() const override { return m_sizeEffect; }

    NumberField m_category =
        categoryField(this, {Reference::En1993Fatigue, "Figure 7.1"},
                      "The fatigue strength at two million cycles. Threaded rods in tension are category 50.",
                      50, directCategories);
    Choice<SizeBasis> m_sizeEffect = sizeEffectField();
};

class ShearCurve final : public Curve {
public:
    [[nodiscard]] bool isForShear() const override { return true; }

    [[nodiscard]] CharacteristicCurve characteristic(const SectionProperties& /*section*/,
                                                     CalcSheet& sheet) const override {
        sheet.remark(asDefined, "The ranges are those of the shear stress: Δσ stands for Δτ below.");
        return {shearCurveOf(recordCategory(m_category, sheet)), m_category.info().citation};
    }

private:
    NumberField m_category =
        categoryField(this, {Reference::En1993Fatigue, "Figure 7.2"},
                      "The shear fatigue strength at two million cycles.", 80, shearCategories);
};

class SecondGenerationCurve final : public CurveWithSizeEffect {
public:
    [[nodiscard]] Edition factorEdition() const override { return Edition::Of2025; }
    [[nodiscard]] CharacteristicCurve characteristic(const SectionProperties& section,
                                                     CalcSheet& sheet) const override {
        SnCurve curve{.category = recordCategory(m_category, sheet),
                      .firstSlope = 3,
                      .kneeCycles = 2e6,
                      .secondSlope = 5,
                      .cutOffCycles = 1e8};
        if (m_notch() == Notch::Light) {
            curve.firstSlope = 5;
            curve.secondSlope = 9;
        } else if (m_notch() == Notch::Welded) {
            curve.kneeCycles = m_category() >= 71 ? 5e6 : 1e7;
        }
        noteSingleReference(Reference::En1993Fatigue2025, sheet);
        if (curve.category > threadCategory || m_notch() == Notch::Light) {
            warnIfOnRod(*this, section, sheet);
        }
        const CharacteristicCurve sized = withSizeEffect({curve, m_category.info().citation}, section, sheet);
        if (sized.curve.category < curve.category) {
            sheet.basis.emplace_back(
                "The size factor of the 2005 edition is assumed to hold for the curves of 2025.");
        }
        return sized;
    }

private:
    enum class Notch : std::uint8_t { Sharp, Light, Welded };

    [[nodiscard]] const Choice<SizeBasis>& sizeEffect() const override { return m_sizeEffect; }

    NumberField m_category =
        categoryField(this, {Reference::En1993Fatigue2025},
                      "The range at two million cycles, from the standard's tables.", 50);
    Choice<Notch> m_notch{
        this,
        {.key = "detail_class",
         .label = "Kind of detail",
         .help =
             "Sets the slopes and the knee. A welded detail below category 71 has its knee at 10^{7} cycles.",
         .citation = {Reference::En1993Fatigue2025},
         .presence = Presence::Required},
        {{"sharp_notch", "Unwelded, sharp notch", Notch::Sharp},
         {"light_notch", "Unwelded, light notch", Notch::Light},
         {"welded", "Welded", Notch::Welded}}};
    Choice<SizeBasis> m_sizeEffect = sizeEffectField();
};

} // namespace

const ItemType directStressCurveType{
    "en1993_1_9",
    "EN 1993-1-9:2005, direct",
    "Steel under direct stress: m = 3 to 5×10^{6} cycles, then 5 to the cut-off at 10^{8}.",
    &construct<DirectStressCurve>,
    {Reference::En1993Fatigue, "Figure 7.1"}};

const ItemType shearCurveType{"en1993_1_9_shear",
                              "EN 1993-1-9:2005, shear",
                              "Steel under shear stress: m = 5 to the cut-off at 10^{8} cycles.",
                              &construct<ShearCurve>,
                              {Reference::En1993Fatigue, "Figure 7.2"}};

const ItemType secondGenerationCurveType{
    "en1993_1_9_2025",
    "EN 1993-1-9:2025",
    "Steel under direct stress, with slopes and knee by the kind of detail.",
    &construct<SecondGenerationCurve>,
    {Reference::En1993Fatigue2025}};

} // namespace staylife
