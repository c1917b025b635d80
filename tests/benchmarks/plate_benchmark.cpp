#include "core/solvers/meshing/morph.h"
#include "core/solvers/plates/design_evaluator.h"
#include "tests/benchmarks/measuring.h"
#include "tests/reference/calculix_deck.h"

#include <QFile>
#include <QTemporaryDir>

#include <fmt/core.h>

namespace staylife {

void measurePlates() {
    const PlateModel model = test::examplePlate.model(notchFactorsOf(test::examplePlate.section));
    const Cut first = CutSpline::through(ovalCut(65, 95, 190), false).cut();
    const Cut other = CutSpline::through(ovalCut(65, 105, 220), false).cut();
    DesignEvaluator evaluator(model, first);
    const double ours = millisecondsOf(101, [&](int) { std::ignore = evaluator.peaksOf(other); }).median;

    // The same triangles, in the highest order that CalculiX has.
    const Mesh mesh = MeshMorph(triangulate(model.domain(first, Corner::Sharp), 1), 2)
                          .on(model.domain(other, Corner::Sharp));
    const QTemporaryDir folder;
    QFile deck(folder.filePath("plate.inp"));
    deck.open(QIODevice::WriteOnly);
    deck.write(QByteArray::fromStdString(test::calculixDeck(model, mesh, 1e6)));
    deck.close();
    const double theirs = costOf(7, {"env", "--chdir", folder.path(), "ccx", "plate"}).milliseconds;
    if (QFile(folder.filePath("plate.frd")).size() < 100 * std::ssize(mesh.nodes)) {
        throw std::runtime_error("CalculiX wrote no results");
    }
    fmt::print("{} triangles: {} nodes of ours, {} of CalculiX.\n", mesh.elementCount(),
               evaluator.meshOf(other).nodes.size(), mesh.nodes.size());
    printRatio("One design, in tension and bending", ours, "CalculiX", theirs, "ms");
    const ProgramCost whole = costOf(1, {STAYLIFE_PROGRAM, "assess", "--example", "hanger-plate"});
    printRatio("The whole of hanger-plate, 4000 designs", whole.milliseconds, "CalculiX on as many",
               4000 * theirs, "ms");
    printRatio("  its peak resident memory", whole.megabytes, "hovenring",
               costOf(1, {STAYLIFE_PROGRAM, "assess", "--example", "hovenring"}).megabytes, "MB");
}

} // namespace staylife
