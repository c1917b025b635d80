#include "core/model/checks/crack_growth/fracture_constant.h"

#include <fmt/core.h>

#include <cmath>

namespace staylife {
namespace {

constexpr std::array allConstantUnits{ConstantUnits::NewtonMm, ConstantUnits::MPaMetre,
                                      ConstantUnits::KsiInch};

NumberField constantField(const FractureUnits& chosen, Item* owner, FieldInfo info,
                          const ConstantInfo& constant, ConstantUnits system) {
    info.shownIf = [&chosen, system, applies = info.shownIf] {
        return chosen() == system && (!applies || applies());
    };
    if (system == ConstantUnits::NewtonMm) {
        return {owner, std::move(info), constant.inNewtonMm};
    }
    const bool metric = system == ConstantUnits::MPaMetre;
    const NumberInfo& own = constant.inNewtonMm;
    info.key = metric ? constant.keyInMPaMetre : constant.keyInKsiInch;
    NumberInfo number{.unit = {metric ? "MPa√m" : "ksi√in"},
                      .range = {0, own.range.most / 10, !own.range.contains(0)},
                      .ifEmpty = own.initial ? "the default in N and mm" : own.ifEmpty};
    if (constant.exponent != nullptr) {
        number.unit = {metric ? "(MPa, m)" : "(ksi, in)"};
        number.range = {own.range.least, 1};
    }
    return {owner, std::move(info), number};
}

/// Short enough to read, and the same again after a conversion there and back.
double tidied(double value) {
    const double brief = roundedTo(value, 5);
    return std::abs(brief - value) <= 1e-6 * value ? brief : roundedTo(value, 7);
}

} // namespace

FractureUnits::FractureUnits(Item* owner)
    : m_choice{owner,
               {.key = "units",
                .label = "Units of the constants",
                .help = "For growth constants and stress intensities. Changing the units converts the "
                        "values. Depths stay in mm.",
                .isSavedOnlyIfChanged = true},
               {{"N_mm", "N and mm", ConstantUnits::NewtonMm},
                {"MPa_m", "MPa and m", ConstantUnits::MPaMetre},
                {"ksi_in", "ksi and inches", ConstantUnits::KsiInch}}} {}

void FractureUnits::validate(Problems& problems) const {
    for (const FractureConstant* constant : m_constants) {
        for (const NumberField& field : constant->m_fields) {
            if (&field != &constant->field() && !field.hasInitialValue()) {
                m_choice.refuse(problems, "needs the key {}, but {} is given", constant->field().key(),
                                field.key());
            }
        }
    }
}

std::string FractureUnits::followEdit(const Field& edited) {
    if (&edited != &m_choice) {
        return {};
    }
    for (FractureConstant* constant : m_constants) {
        constant->convertToChosenUnits();
    }
    return fmt::format("The constants were converted to {}.", m_choice.chosenLabel());
}

FractureConstant::FractureConstant(FractureUnits& units, const FieldInfo& info, const ConstantInfo& constant)
    : m_units(&units), m_exponent(constant.exponent),
      m_fields{constantField(units, &units.m_choice.owner(), info, constant, ConstantUnits::NewtonMm),
               constantField(units, &units.m_choice.owner(), info, constant, ConstantUnits::MPaMetre),
               constantField(units, &units.m_choice.owner(), info, constant, ConstantUnits::KsiInch)} {
    units.m_constants.push_back(this);
}

std::optional<double> FractureConstant::optional() const {
    return field().typed() ? toNewtonMm((*m_units)(), field()()).value()
                           : in(ConstantUnits::NewtonMm).optional();
}

Term FractureConstant::describe(CalcSheet& sheet) const {
    const FieldInfo& info = field().info();
    if ((*m_units)() == ConstantUnits::NewtonMm) {
        return field().term();
    }
    const StepTitle title{Markup(info.label) + " in N and mm", info.symbol,
                          in(ConstantUnits::NewtonMm).number().unit,
                          field().typed() ? asDefined : info.citation};
    return field().typed() ? sheet.compute(title, toNewtonMm((*m_units)(), field().term()))
                           : sheet.given(title, (*this)());
}

Term FractureConstant::toNewtonMm(ConstantUnits system, const Term& typed) const {
    if (system == ConstantUnits::NewtonMm) {
        return typed;
    }
    const bool metric = system == ConstantUnits::MPaMetre;
    const double length = metric ? units::m.size : units::inch.size;
    const Term intensity = metric ? squareRoot(length) : units::ksi.size * squareRoot(length);
    return m_exponent == nullptr ? typed * intensity : typed * length / power(intensity, m_exponent->term());
}

void FractureConstant::convertToChosenUnits() {
    if (m_exponent != nullptr && !m_exponent->typed()) {
        return;
    }
    const ConstantUnits target = (*m_units)();
    NumberField& chosen = m_fields.at(static_cast<std::size_t>(target));
    const bool isTypedAlready = !chosen.hasInitialValue();
    std::optional<double> value = in(ConstantUnits::NewtonMm).optional();
    for (const ConstantUnits system : allConstantUnits) {
        NumberField& other = m_fields.at(static_cast<std::size_t>(system));
        if (system == target) {
            continue;
        }
        if (other.isUnreadable()) {
            chosen.setText(other.text(), {});
        } else if (other.typed() && !other.hasInitialValue()) {
            value = toNewtonMm(system, other()).value();
        }
        other.setTyped(other.number().initial);
    }
    if (value && !isTypedAlready && !chosen.isUnreadable()) {
        chosen.setTyped(tidied(*value / toNewtonMm(target, 1).value()));
    }
}

} // namespace staylife
