#include "core/project/tree/report_inputs.h"

namespace staylife {
namespace {

FieldInfo ofReport(std::string_view key, std::string_view label, std::string_view help) {
    return {.key = key,
            .label = label,
            .help = help,

            .isSavedOnlyIfChanged = true,
            .hasOwnPage = true};
}

} // namespace

ReportInputs::ReportInputs(Item* owner)
    : company(owner, ofReport("company", "Company", "Shown in the title block and heads every page.")),
      jobNumber(owner, ofReport("job_number", "Job number", "Shown in the title block.")),
      revision(owner, ofReport("revision", "Revision", "Shown in the title block.")),
      logo(owner, ofReport("logo", "Logo", "A PNG picture in Base64, for the title block."),
           {.longest = longestLogo}),
      m_isFull(owner, ofReport("report_extent", "Extent", "A summary is the first page and the warnings."),
               {{"full", "Full", true}, {"summary", "Summary", false}}),
      m_basis(owner, ofReport("report_basis", "Basis and assumptions", "The note, and the methods used."),
              true),
      m_inputs(owner, ofReport("report_inputs", "Inputs", "Every input, with the sketches."), true),
      m_calculation(owner, ofReport("report_calculation", "Calculation", "Each step, and the references."),
                    true),
      m_charts(owner, ofReport("report_charts", "Charts", "The charts of the calculation."), true),
      m_sweep(owner, ofReport("report_sweep", "Sweep", "The sweep saved with the project, if any."), true) {}

ReportSections ReportInputs::sections() const {
    return m_isFull() ? ReportSections{m_basis(), m_inputs(), m_calculation(), m_charts(), m_sweep()}
                      : ReportSections::summary();
}

std::vector<const Field*> ReportInputs::fields() const {
    return {&company,  &jobNumber,     &revision, &m_isFull, &m_basis,
            &m_inputs, &m_calculation, &m_charts, &m_sweep};
}

void ReportInputs::reset() {
    for (TextField* text : {&company, &jobNumber, &revision, &logo}) {
        text->set({});
    }
    for (FlagField* flag : {&m_basis, &m_inputs, &m_calculation, &m_charts, &m_sweep}) {
        flag->set(true);
    }
    m_isFull.setText("full", {});
}

void ReportInputs::validate(Problems& problems) const {
    constexpr std::string_view pngSignature = "iVBORw0KGg";
    if (!logo().empty() && !logo().starts_with(pngSignature)) {
        problems.push_back(
            logo.warning("logo_unreadable", "is not a PNG picture in Base64, so the report has no logo"));
    }
}

} // namespace staylife
