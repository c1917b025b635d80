#pragma once

#include "core/fields/field.h"
#include "core/fields/range.h"

#include <memory>
#include <vector>

namespace staylife {

/// A long run of numbers that an import stores and no one types.
class NumberList final : public Field {
public:
    static constexpr std::size_t mostNumbers = 2000000;

    /// A gap is NaN here, and null in a file.
    NumberList(Item* owner, FieldInfo info, Range range, bool mayHaveGaps = false);

    [[nodiscard]] FieldKind kind() const override { return FieldKind::Numbers; }
    void copyFrom(const Field& other) override;
    void validate(Problems& problems) const override;

    [[nodiscard]] const std::vector<double>& operator()() const { return *m_numbers; }
    [[nodiscard]] std::size_t size() const { return m_numbers->size(); }
    void set(std::vector<double> numbers);

private:
    Range m_range;
    bool m_mayHaveGaps;
    /// Shared between copies, so that an undo step does not repeat them.
    std::shared_ptr<const std::vector<double>> m_numbers = std::make_shared<const std::vector<double>>();
    std::size_t m_firstBad = 0; ///< Found once, as validation runs at every key.
};

} // namespace staylife
