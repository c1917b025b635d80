#include "core/workflows/studies/study_results.h"

namespace staylife {

std::string findingsText(const StudyResults& results) {
    std::string text = "\n";
    for (const Markup& finding : results.findings) {
        text += plainText(finding) + "\n";
    }
    return text;
}

std::string verdictWord(const Problems& problems, bool passes) {
    if (hasErrors(problems)) {
        return "not assessed";
    }
    return passes ? "passes" : "fails";
}

} // namespace staylife
