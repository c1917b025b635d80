#pragma once

#include "core/project/assessment/assessment.h"
#include "core/project/tree/project.h"
#include "ui/report/blocks.h"

namespace staylife {

[[nodiscard]] Grid tableGrid(const Table& table);

/// A sheet's steps, remarks, tables and warnings, without its charts.
void appendSheet(Blocks& blocks, const CalcSheet& sheet);

/// A user's note, if the item has one.
void appendNote(Blocks& blocks, const Item& item);

/// "Load: 23-day histogram", or "Check: Anchor rod › Eurocode category".
[[nodiscard]] QString itemTitle(const Item& item);
[[nodiscard]] QString resultTitle(const Result& result);

/// For the window: the whole chain that leads to one result, or to a load that meets no check.
[[nodiscard]] Blocks calculationBlocks(const Assessment& assessment, const Load* load, const Result* result);

/// The project's note, and the methods and assumptions of all its calculations.
[[nodiscard]] Blocks basisBlocks(const Assessment& assessment);

/// An item's note, sketch and active inputs, all from their declarations.
void appendInputs(Blocks& blocks, const Project& project, const Item& item, UnitSystem units);

} // namespace staylife
