#include "core/project/files/outline_file.h"

#include "core/project/files/files.h"

#include <QTemporaryDir>

#include <dl_dxf.h>
#include <fmt/core.h>

#include <algorithm>

namespace staylife {
namespace {

void writePolylines(DL_Dxf& dxf, DL_WriterA& writer, const Assessment& assessment) {
    constexpr int closed = 1;
    constexpr int byLayer = 256;
    std::optional<double> taken;
    int number = 0;
    for (const Detail& detail : assessment.project->details.all()) {
        const DL_Attributes layer(fmt::format("DETAIL_{}", ++number), byLayer, -1, "BYLAYER", 1.0);
        const std::vector<std::vector<Point>>& outlines = assessment.sheetOf(detail).outlines;
        if (outlines.empty()) {
            continue;
        }
        const auto [left, right] = std::ranges::minmax(outlines.front(), {}, &Point::x);
        const double shift = taken ? *taken + 100 - left.x : 0;
        taken = shift + right.x;
        for (const std::vector<Point>& outline : outlines) {
            dxf.writePolyline(writer, DL_PolylineData(static_cast<int>(outline.size()), 0, 0, closed), layer);
            for (const Point& point : outline) {
                dxf.writeVertex(writer, DL_VertexData(point.x + shift, point.y));
            }
            dxf.writePolylineEnd(writer);
        }
    }
}

} // namespace

bool hasOutlines(const Assessment& assessment) {
    return std::ranges::any_of(assessment.sheets,
                               [](const ItemSheet& one) { return !one.sheet.outlines.empty(); });
}

std::optional<std::string> writeOutlines(const QString& path, const Assessment& assessment) {
    // The library writes in place, so it gets a file of its own.
    const QTemporaryDir folder;
    const QString draft = folder.filePath("outline.dxf");
    DL_Dxf dxf;
    const std::unique_ptr<DL_WriterA> writer(
        folder.isValid() ? dxf.out(QFile::encodeName(draft).constData(), DL_Codes::AC1009) : nullptr);
    if (!writer) {
        return "The drawing cannot be made, as the temporary folder cannot be written.";
    }
    dxf.writeHeader(*writer);
    writer->sectionEnd();
    writer->sectionEntities();
    writePolylines(dxf, *writer, assessment);
    writer->sectionEnd();
    writer->dxfEOF();
    writer->close();
    const FileContent content = readFile(draft, std::size_t{1} << 30U);
    return content.bytes && content.bytes->ends_with("EOF\n")
               ? writeFile(path, *content.bytes)
               : "The drawing cannot be made, as the temporary folder is full.";
}

} // namespace staylife
