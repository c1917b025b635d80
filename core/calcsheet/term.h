#pragma once

#include "core/base/markup.h"
#include "core/base/number_format.h"

#include <cmath>
#include <concepts>
#include <cstdint>
#include <span>
#include <string_view>

namespace staylife {

/// A number that remembers how it was computed. One C++ expression of Terms yields the value, the
/// formula and the formula with numbers, so the three cannot disagree.
class Term {
public:
    /// A literal constant, printed as itself in both forms. Implicit so that formulas read as formulas.
    Term(double constant);
    Term(std::string_view symbol, double value, int digits = stepDigits);

    [[nodiscard]] static Term pi();

    [[nodiscard]] double value() const { return m_value; }
    [[nodiscard]] const Markup& formula() const { return m_formula.text; }
    [[nodiscard]] const Markup& numbers() const { return m_numbers.text; }

    friend Term operator+(const Term& left, const Term& right);
    friend Term operator-(const Term& left, const Term& right);
    friend Term operator*(const Term& left, const Term& right);
    friend Term operator/(const Term& left, const Term& right);
    friend Term operator-(const Term& operand);
    friend Term power(const Term& base, const Term& exponent);
    friend Term squareRoot(const Term& operand);
    friend Term exponential(const Term& operand);
    friend Term logarithm(const Term& operand);
    friend Term coth(const Term& operand);
    friend Term sine(const Term& operand);
    friend Term cosine(const Term& operand);
    friend Term tangent(const Term& operand);
    friend Term arcSine(const Term& operand);
    friend Term arcTangent(const Term& operand);
    friend Term smaller(const Term& first, const Term& second);
    friend Term larger(const Term& first, const Term& second);

private:
    /// How tightly printed text holds together; looser text needs brackets inside tighter text.
    enum class Binding : std::uint8_t { Negation, Sum, Product, Power, Atom };

    struct Printed {
        Markup text;
        Binding binding = Binding::Atom;
    };

    struct Operand {
        const Term* term;
        Binding needs;
    };

    Term(double value, Printed formula, Printed numbers);
    static Printed printedNumber(double value, int digits);
    /// Fills each `$` of `pattern` with the next operand.
    static Term compose(double value, std::string_view pattern, Binding binding,
                        std::initializer_list<Operand> operands);

    [[nodiscard]] Term under(std::string_view function, double value) const;

    double m_value;
    Printed m_formula;
    Printed m_numbers;
};

[[nodiscard]] Term power(const Term& base, const Term& exponent);
[[nodiscard]] Term squareRoot(const Term& operand);

/// With these, one function template serves both: it is given doubles in a loop, and Terms for the printed
/// step.
template <std::same_as<double> Number>
[[nodiscard]] double power(Number base, double exponent) {
    return std::pow(base, exponent);
}
template <std::same_as<double> Number>
[[nodiscard]] double squareRoot(Number operand) {
    return std::sqrt(operand);
}

template <std::same_as<double> Number>
[[nodiscard]] double arcTangent(Number operand) {
    return std::atan(operand);
}

/// Σ coefficients[k]·x^k.
[[nodiscard]] Term polynomial(std::span<const double> coefficients, const Term& x);

} // namespace staylife
