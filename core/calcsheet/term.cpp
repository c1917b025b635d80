#include "core/calcsheet/term.h"

#include <algorithm>
#include <numbers>
#include <utility>

namespace staylife {

Term::Term(double value, Printed formula, Printed numbers)
    : m_value(value), m_formula(std::move(formula)), m_numbers(std::move(numbers)) {}

Term::Term(double constant)
    : Term(constant, printedNumber(constant, inputDigits), printedNumber(constant, inputDigits)) {}

Term::Term(std::string_view symbol, double value, int digits)
    : Term(value, {Markup(symbol)}, printedNumber(value, digits)) {}

Term Term::pi() {
    return {std::numbers::pi, Printed{"π"}, Printed{"π"}};
}

Term::Printed Term::printedNumber(double value, int digits) {
    Markup text = formatNumber(value, digits);
    const Binding positive = text.find("×") == Markup::npos ? Binding::Atom : Binding::Product;
    return {std::move(text), value < 0 ? Binding::Negation : positive};
}

Term Term::compose(double value, std::string_view pattern, Binding binding,
                   std::initializer_list<Operand> operands) {
    const auto fill = [&](Printed Term::* form) {
        Printed whole{{}, binding};
        const Operand* operand = operands.begin();
        for (const char character : pattern) {
            if (character == '$') {
                const Printed& part = operand->term->*form;
                whole.text += part.binding < operand->needs ? "(" + part.text + ")" : part.text;
                ++operand;
            } else {
                whole.text += character;
            }
        }
        return whole;
    };
    return {value, fill(&Term::m_formula), fill(&Term::m_numbers)};
}

Term Term::under(std::string_view function, double value) const {
    return compose(value, function, Binding::Power, {{this, Binding::Negation}});
}

Term operator+(const Term& left, const Term& right) {
    using enum Term::Binding;
    return Term::compose(left.value() + right.value(), "$ + $", Sum, {{&left, Sum}, {&right, Sum}});
}

Term operator-(const Term& left, const Term& right) {
    using enum Term::Binding;
    return Term::compose(left.value() - right.value(), "$ − $", Sum, {{&left, Sum}, {&right, Product}});
}

Term operator*(const Term& left, const Term& right) {
    using enum Term::Binding;
    return Term::compose(left.value() * right.value(), "$ · $", Product,
                         {{&left, Product}, {&right, Product}});
}

Term operator/(const Term& left, const Term& right) {
    using enum Term::Binding;
    return Term::compose(left.value() / right.value(), "$ / $", Product, {{&left, Product}, {&right, Power}});
}

Term operator-(const Term& operand) {
    using enum Term::Binding;
    return Term::compose(-operand.value(), "−$", Negation, {{&operand, Product}});
}

Term power(const Term& base, const Term& exponent) {
    using enum Term::Binding;
    return Term::compose(std::pow(base.value(), exponent.value()), "$^{$}", Power,
                         {{&base, Atom}, {&exponent, Negation}});
}

Term squareRoot(const Term& operand) {
    return operand.under("√($)", std::sqrt(operand.value()));
}

Term exponential(const Term& operand) {
    return operand.under("exp($)", std::exp(operand.value()));
}

Term logarithm(const Term& operand) {
    return operand.under("ln($)", std::log(operand.value()));
}

Term coth(const Term& operand) {
    return operand.under("coth($)", 1 / std::tanh(operand.value()));
}

Term sine(const Term& operand) {
    return operand.under("sin($)", std::sin(operand.value()));
}

Term cosine(const Term& operand) {
    return operand.under("cos($)", std::cos(operand.value()));
}

Term tangent(const Term& operand) {
    return operand.under("tan($)", std::tan(operand.value()));
}

Term arcSine(const Term& operand) {
    return operand.under("asin($)", std::asin(operand.value()));
}

Term arcTangent(const Term& operand) {
    return operand.under("atan($)", std::atan(operand.value()));
}

Term smaller(const Term& first, const Term& second) {
    using enum Term::Binding;
    return Term::compose(std::min(first.value(), second.value()), "min($, $)", Power,
                         {{&first, Negation}, {&second, Negation}});
}

Term polynomial(std::span<const double> coefficients, const Term& x) {
    Term sum = coefficients.front();
    for (std::size_t order = 1; order < coefficients.size(); ++order) {
        const Term part =
            std::abs(coefficients[order]) * (order == 1 ? x : power(x, static_cast<double>(order)));
        sum = coefficients[order] < 0 ? sum - part : sum + part;
    }
    return sum;
}

Term larger(const Term& first, const Term& second) {
    using enum Term::Binding;
    return Term::compose(std::max(first.value(), second.value()), "max($, $)", Power,
                         {{&first, Negation}, {&second, Negation}});
}

} // namespace staylife
