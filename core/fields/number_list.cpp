#include "core/fields/number_list.h"

#include "core/base/number_format.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace staylife {

NumberList::NumberList(Item* owner, FieldInfo info, Range range, bool mayHaveGaps)
    : Field(owner, std::move(info)), m_range(range), m_mayHaveGaps(mayHaveGaps) {}

void NumberList::copyFrom(const Field& other) {
    m_numbers = other.as<NumberList>().m_numbers;
    m_firstBad = other.as<NumberList>().m_firstBad;
}

void NumberList::validate(Problems& problems) const {
    if (m_firstBad < size()) {
        Problem bad = problem("must be " + m_range.describe(units::none) + "; import the data again");
        bad.path += fmt::format("[{}]", m_firstBad);
        bad.value = std::isnan((*m_numbers)[m_firstBad]) ? "null" : formatExact((*m_numbers)[m_firstBad]);
        problems.push_back(std::move(bad));
    }
}

void NumberList::set(std::vector<double> numbers) {
    const auto isGood = [this](double value) {
        return std::isnan(value) ? m_mayHaveGaps : m_range.contains(value);
    };
    m_firstBad = static_cast<std::size_t>(std::ranges::find_if_not(numbers, isGood) - numbers.begin());
    m_numbers = std::make_shared<const std::vector<double>>(std::move(numbers));
}

} // namespace staylife
