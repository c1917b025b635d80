#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/model/data_sources/data_source.h"

namespace staylife {

/// What an importer has to say of a file, without a project.
struct Summary {
    struct Text {
        std::string_view key;
        std::string text;
    };

    std::vector<Fact> facts{};
    std::vector<Text> texts{}; ///< For the JSON, beside the sheet's values.
    CalcSheet sheet{};
    Findings findings{};                 ///< With the sheet's warnings.
    std::vector<std::string> rowNames{}; ///< For the JSON, of the sheet's first set of rows.
};

[[nodiscard]] std::string summaryJson(const Summary& summary);
/// The facts and the sheet's tables.
[[nodiscard]] std::string summaryText(const Summary& summary);

} // namespace staylife
