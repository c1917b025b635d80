#pragma once

#include "core/model/data_sources/data_source.h"
#include "ui/style/rich_text.h"

namespace staylife {

/// A table of labels and plain texts.
[[nodiscard]] inline QString factsHtml(const std::vector<Fact>& facts, const Theme& theme) {
    QString html = "<table cellspacing='0'>";
    for (const Fact& fact : facts) {
        html += "<tr><td style='padding-right:8px; white-space:nowrap'>" +
                RichText::plain(fact.label).toned(Tone::Muted).html(theme) + "</td><td>" +
                RichText::plain(fact.text).html(theme) + "</td></tr>";
    }
    return html + "</table>";
}

} // namespace staylife
