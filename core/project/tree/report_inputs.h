#pragma once

#include "core/fields/choice_field.h"
#include "core/fields/flag_field.h"
#include "core/fields/text_field.h"

namespace staylife {

/// The sections that a report may leave out. Its first page and its warnings always stand.
struct ReportSections {
    bool basis = true;
    bool inputs = true;
    bool calculation = true;
    bool charts = true;
    bool sweep = true;

    [[nodiscard]] static ReportSections summary() { return {false, false, false, false, false}; }
};

/// How the report looks. None of this enters a result or the input checksum.
class ReportInputs {
public:
    /// Characters of Base64.
    static constexpr std::size_t longestLogo = 4000000;

    explicit ReportInputs(Item* owner);

    [[nodiscard]] bool isFull() const { return m_isFull(); }
    [[nodiscard]] ReportSections sections() const;
    /// In the order of a form; without the logo.
    [[nodiscard]] std::vector<const Field*> fields() const;
    void reset();
    void validate(Problems& problems) const;

    TextField company;
    TextField jobNumber;
    TextField revision;
    TextField logo;

private:
    Choice<bool> m_isFull;
    FlagField m_basis;
    FlagField m_inputs;
    FlagField m_calculation;
    FlagField m_charts;
    FlagField m_sweep;
};

} // namespace staylife
