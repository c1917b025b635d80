#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QDirIterator>
#include <QRegularExpression>

#include <algorithm>

namespace staylife::test {

class ArchitectureTest : public QObject {
    Q_OBJECT

    /// A file includes only from its own folder and from those before it.
    static qsizetype rankOf(const QString& path) {
        static const QStringList order{"core/base/",
                                       "core/calcsheet/",
                                       "core/solvers/",
                                       "core/readers/",
                                       "core/fields/",
                                       "core/model/interfaces/",
                                       "core/model/data_sources/",
                                       "core/model/wind/",
                                       "core/model/dampers/",
                                       "core/model/members/",
                                       "core/model/measurement/",
                                       "core/model/stability/",
                                       "core/model/loads/",
                                       "core/model/sections/",
                                       "core/model/checks/",
                                       "core/project/tree/",
                                       "core/project/assessment/",
                                       "core/project/files/",
                                       "core/project/import/",
                                       "core/workflows/",
                                       "core/api/",
                                       "ui/",
                                       "app/"};
        const auto found =
            std::ranges::find_if(order, [&](const QString& folder) { return path.startsWith(folder); });
        return found == order.end() ? -1 : found - order.begin();
    }

private slots:
    void noIncludeRunsAgainstTheOrderOfTheRooms() {
        const QDir root(STAYLIFE_SOURCE_FOLDER);
        const QRegularExpression include("#include [\"<]([^\">]+)");
        int includes = 0;
        for (const char* top : {"core", "ui", "app"}) {
            for (QDirIterator files(root.filePath(top), {"*.h", "*.cpp"}, QDir::Files,
                                    QDirIterator::Subdirectories);
                 files.hasNext();) {
                const QString path = root.relativeFilePath(files.next());
                QVERIFY2(rankOf(path) >= 0, qPrintable(path + " lies in no room"));
                for (const QRegularExpressionMatch& match :
                     include.globalMatch(QString(contentOf(root.filePath(path))))) {
                    const QString header = match.captured(1);
                    QVERIFY2(rankOf(header) <= rankOf(path), qPrintable(path + " includes " + header));
                    QVERIFY2(!path.startsWith("core/solvers/") || !header.startsWith('Q') ||
                                 header == "QLibrary",
                             qPrintable(path + " uses Qt"));
                    includes += rankOf(header) >= 0 ? 1 : 0;
                }
            }
        }
        QVERIFY(includes > 1000);
    }
};

const bool architectureRegistered = registerTest<ArchitectureTest>();

} // namespace staylife::test

#include "architecture_test.moc"
