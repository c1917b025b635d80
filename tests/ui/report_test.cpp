#include "core/project/files/project_file.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "ui/report/report.h"

#include <QRegularExpression>
#include <QTemporaryDir>

#include <fmt/core.h>

namespace staylife::test {

/// Reads the PDF back with poppler's tools.
class ReportTest : public QObject {
    Q_OBJECT

    QString written(const Assessment& assessment, Paper paper = Paper::A4) {
        QString path = m_folder.filePath("report.pdf");
        writeContent(path, reportPages(assessment, {.paper = paper}).pdf().toStdString());
        return path;
    }

    static QStringList pagesOf(const QString& path) {
        return outputOf("pdftotext", {"-layout", path, "-"})
            .replace(QRegularExpression(" +"), " ")
            .split('\f', Qt::SkipEmptyParts);
    }

    static Assessment withHistogramOf(int rows, const std::string& more = "") {
        std::string bins;
        for (int row = 1; row <= rows; ++row) {
            bins += fmt::format(R"({}{{"range_MPa": {}, "cycles": 1000}})", row > 1 ? "," : "",
                                100.0 * row / rows);
        }
        return assessed(projectJson(R"("type": "histogram", "duration_h": 10, "bins": [)" + bins + "]",
                                    rodM72, snCheck(category(50)), more));
    }

    QTemporaryDir m_folder;

private slots:
    void pageOneHoldsVerdictAndMatrixAndEveryPageItsFrame() {
        const Assessment hovenring = assessedExample("hovenring");
        const QStringList pages = pagesOf(written(hovenring));
        for (const char* part :
             {"Hovenring anchor rod", "FAILS.", "0.904 h fails", "published 4.7 h", "Checked by"}) {
            VERIFY_HOLDS(pages.front(), part)
        }
        for (qsizetype page = 0; page < pages.size(); ++page) {
            VERIFY_HOLDS(pages[page], QString("Page %1 of %2").arg(page + 1).arg(pages.size()))
            VERIFY_HOLDS(pages[page], "StayLife " STAYLIFE_VERSION " Input checksum " +
                                          qtText(inputChecksum(*hovenring.project)))
        }
        for (const char* part :
             {"Finding on the crack growth constant", "d = 72 mm", "Stress range (MPa)", "IABSE"}) {
            VERIFY_HOLDS(pages.join(' '), part)
        }
    }

    void chartsAreVectorsAndFontsAreEmbedded() {
        const QString path = written(assessedExample("clamped-bar"));
        constexpr qsizetype headingLines = 2;
        QCOMPARE(outputOf("pdfimages", {"-list", path}).count('\n'), headingLines);
        const QStringList fonts =
            outputOf("pdffonts", {path}).split('\n', Qt::SkipEmptyParts).mid(headingLines);
        QVERIFY(!fonts.isEmpty());
        QCOMPARE(fonts.filter(QRegularExpression(" yes +(yes|no) +yes ")), fonts);
    }

    void nothingLeavesThePageOnA4OrLetter() {
        const std::string wide(200, 'W');
        const Assessment assessment =
            withHistogramOf(90, fmt::format(R"("title": "{0}", "author": "{0}", "note": "{1}")", wide,
                                            std::string(20000, 'w')));
        for (const auto& [paper, size] :
             {std::pair(Paper::A4, QSizeF(595, 842)), {Paper::Letter, {612, 792}}}) {
            const QString boxes = outputOf("pdftotext", {"-bbox", written(assessment, paper), "-"});
            VERIFY_HOLDS(boxes, QString(R"(<page width="%1.000000" height="%2.000000">)")
                                    .arg(size.width())
                                    .arg(size.height()))
            for (const auto& word :
                 QRegularExpression(R"x(xMax="([\d.]+)" yMax="([\d.]+)")x").globalMatch(boxes)) {
                QVERIFY(word.captured(1).toDouble() < size.width() - 40 &&
                        word.captured(2).toDouble() < size.height() - 28);
            }
        }
    }

    void aLongTableRepeatsItsHeader() {
        const QStringList pages = pagesOf(written(withHistogramOf(100)));
        QVERIFY(pages.filter(QRegularExpression("Class .* Slope .* Share")).size() >= 2);
    }

    void aHugeHistogramIsSummarisedAndSaysSo() {
        const QStringList pages = pagesOf(written(withHistogramOf(20000)));
        QVERIFY(pages.size() < 20);
        VERIFY_HOLDS(pages.join(' '), "The first 200 of 20000 rows")
        VERIFY_HOLDS(pages.join(' '), "Damage of 20000 classes")
    }

    void usersTextStaysText() {
        const QString name = "<b>A</b> &amp; x_{1} %1";
        const QString json = qtText(
            projectJson(constantLoad(50), rodM72, snCheck(category(50)), R"("title": "T", "note": "T")"));
        const Assessment assessment = assessed(
            QString(json).replace(QRegularExpression(R"("[LDCT]")"), '"' + name + '"').toStdString());
        const QStringList pages = pagesOf(written(assessment));
        QVERIFY(pages.front().count(name) >= 4);
        VERIFY_HOLDS(pages.join(' '), "Load: " + name)
        VERIFY_HOLDS(blocksHtml(reportBlocks(assessment), Theme::paper()), name.toHtmlEscaped())
    }

    void warningsAndWeakSourcesAreStated() {
        const QStringList pages = pagesOf(written(assessed(projectJson(
            constantLoad(50), rodM72, snCheck(R"("type": "en1993_1_11", "component": "rope")")))));
        VERIFY_HOLDS(pages.front(), "Read the warning in section 5")
        VERIFY_HOLDS(pages.join(' '), "5 Warnings")
        VERIFY_HOLDS(pages.join(' '), "one public source only")
    }
};

const bool reportRegistered = registerTest<ReportTest>();

} // namespace staylife::test

#include "report_test.moc"
