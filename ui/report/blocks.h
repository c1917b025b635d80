#pragma once

#include "core/calcsheet/chart.h"
#include "core/calcsheet/sketch.h"
#include "ui/style/rich_text.h"

#include <QImage>

#include <variant>
#include <vector>

namespace staylife {

struct Heading {
    int level = 1; ///< 0 is the report's title.
    RichText text{};
};

struct Paragraph {
    RichText text{};
};

/// A paragraph in a tinted box.
struct Banner {
    RichText text{};
    Tone tone = Tone::Normal;
};

struct GridColumn {
    double weight = 1;
    Qt::Alignment alignment = Qt::AlignLeft;
};

using GridRow = std::vector<RichText>;

struct Grid {
    std::vector<GridColumn> columns{};
    GridRow header{}; ///< Repeated on every page; may be empty.
    std::vector<GridRow> rows{};
    RichText caption{};
    double rowPadding = 3;

    [[nodiscard]] double totalWeight() const {
        double total = 0;
        for (const GridColumn& column : columns) {
            total += column.weight;
        }
        return total;
    }
};

/// At the top right of the first page, beside a line of text.
struct Letterhead {
    RichText text{};
    QImage logo{};
};

struct PageBreak {};

/// What a text is made of. The window shows blocks as HTML and the report lays them out on pages.
using Block = std::variant<Heading, Paragraph, Banner, Grid, Sketch, Chart, Letterhead, PageBreak>;
using Blocks = std::vector<Block>;

/// Sketches, charts and page breaks are left out: the window has its own views of them.
[[nodiscard]] QString blocksHtml(const Blocks& blocks, const Theme& theme);

} // namespace staylife
