#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/fields/choice_field.h"
#include "core/fields/number_field.h"

#include <array>

namespace staylife {

enum class ConstantUnits : std::uint8_t { NewtonMm, MPaMetre, KsiInch };

class FractureConstant;

/// The input `units`, and the constants of its item that are typed in those units.
class FractureUnits {
public:
    explicit FractureUnits(Item* owner);

    [[nodiscard]] ConstantUnits operator()() const { return m_choice(); }
    /// Refuses a constant that stands under the key of other units, since it would be ignored.
    void validate(Problems& problems) const;
    /// Converts the constants when the choice was edited. Returns what to tell the user.
    std::string followEdit(const Field& edited);

private:
    friend class FractureConstant;

    Choice<ConstantUnits> m_choice;
    std::vector<FractureConstant*> m_constants;
};

struct ConstantInfo {
    std::string_view keyInMPaMetre{};
    std::string_view keyInKsiInch{};
    NumberInfo inNewtonMm{};
    /// For a growth constant, whose unit depends on it; null for a stress intensity.
    const NumberField* exponent = nullptr;
};

/// A stress intensity or a growth constant. A key ends in its unit, so there is a field for each system.
class FractureConstant {
public:
    /// `info` has the key for N and mm.
    FractureConstant(FractureUnits& units, const FieldInfo& info, const ConstantInfo& constant);

    /// The one in the chosen units.
    [[nodiscard]] const NumberField& field() const { return in((*m_units)()); }
    /// These give N and mm. The first and the last need a value.
    [[nodiscard]] double operator()() const { return optional().value_or(0); }
    [[nodiscard]] std::optional<double> optional() const;
    /// Adds the conversion, if there is one.
    Term describe(CalcSheet& sheet) const;

private:
    friend class FractureUnits;

    [[nodiscard]] const NumberField& in(ConstantUnits system) const {
        return m_fields.at(static_cast<std::size_t>(system));
    }
    [[nodiscard]] Term toNewtonMm(ConstantUnits system, const Term& typed) const;
    void convertToChosenUnits();

    const FractureUnits* m_units;
    const NumberField* m_exponent;
    std::array<NumberField, 3> m_fields;
};

} // namespace staylife
