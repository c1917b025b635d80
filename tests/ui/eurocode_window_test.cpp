#include "core/fields/path.h"
#include "core/model/checks/sn/catalogue/listed_details.h"
#include "core/project/tree/editing.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "tests/support/window_driver.h"
#include "ui/style/rich_text.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

namespace staylife::test {

class EurocodeWindowTest : public QObject {
    Q_OBJECT

private slots:
    void thePickerFindsADetailAndSetsItsCurve() {
        WindowDriver driver("road-bridge");
        driver.selectInTree("No backing: sum");
        VERIFY_HOLDS(driver.cell(2, 0), "✗")
        driver.answer([](QWidget& dialog) {
            QTest::keyClicks(dialog.findChild<QLineEdit*>(), "BUTT flush");
            QTest::keyClick(dialog.findChild<QLineEdit*>(), Qt::Key_Return);
        });
        driver.click("details[1].checks[0].detail");
        QCOMPARE(driver.text("details[1].checks[0].curve.category_MPa"), "112");
        VERIFY_HOLDS(driver.cell(2, 0), "unlimited")
        driver.type("details[1].checks[0].curve.category_MPa", "90");
        QCOMPARE(driver.find<QPushButton>("details[1].checks[0].detail").text(), "Pick from a list…");
    }

    void everyListedDetailBringsItsCategoryAndASketch() {
        for (const ListedDetail& detail : listedDetails()) {
            const std::shared_ptr project =
                projectFrom(projectJson(constantLoad(20), nominal, snCheck(category(45))));
            setFieldText(*project, "details[0].checks[0].detail", detail.key);
            const Assessment assessment = assess(project);
            QCOMPARE(valueOf(sheetNamed(assessment, "C"), "category_MPa"), detail.category);
            QVERIFY(findListedDetail(detail.key) == &detail && !detailSketch(detail.picture).empty());
        }
    }

    void anInfluenceLineIsImportedFromAGermanSpreadsheet() {
        WindowDriver driver("road-bridge");
        driver.selectInTree("Lorries");
        driver.choose("loads[0].influence_line.source", "Table: moment, kNm/kN");
        writeContent(driver.file("line.csv"),
                     "Einflusslinie\r\nx [m];eta\r\n0,0;0,0\r\n20,5;10,25\r\n41,0;0,0\r\n");
        driver.answerWithFile(driver.file("line.csv"));
        driver.trigger("Import…");
        const auto& points = fieldAt(driver.project(), "loads[0].influence_line.points").as<TableField>();
        QCOMPARE(points.cells(), (std::vector<double>{0, 0, 20.5, 10.25, 41, 0}));
        VERIFY_HOLDS(driver.problems(), "Without a critical length")
    }

    void aDensityIsImportedOrPastedByItsHeadings() {
        WindowDriver driver("buffeting");
        driver.selectInTree(qtText(driver.project().loads[0].name()));
        const auto cells = [&] {
            return fieldAt(driver.project(), "loads[0].density").as<TableField>().cells();
        };
        writeContent(driver.file("psd.csv"), "PSD [Pa²/Hz];f [Hz]\n0;0,5\n4e12;1\n0;1,5\n");
        driver.answerWithFile(driver.file("psd.csv"));
        driver.trigger("Import…");
        QCOMPARE(cells(), (std::vector<double>{0.5, 0, 1, 4, 1.5, 0}));
        QGuiApplication::clipboard()->setText("f [Hz]\tASD [MPa/√Hz]\n1\t3\n2\t0\n");
        driver.trigger("Paste here");
        QCOMPARE(cells(), (std::vector<double>{1, 9, 2, 0}));
    }

    void twoTicksAddTheJointColumn() {
        WindowDriver driver("hovenring");
        for (int load = 0; load < 2; ++load) {
            driver.selectInTree(qtText(driver.project().loads[static_cast<std::size_t>(load)].name()));
            driver.click(QString("loads[%1].acts_together").arg(load));
        }
        auto& matrix = driver.find<QTableWidget>();
        QCOMPARE(matrix.horizontalHeaderItem(2)->text(), "Together");
        matrix.setCurrentCell(0, 2);
        VERIFY_HOLDS(driver.find<QLabel>("findings").text(), "Shares of the damage")
        driver.answerWithFile(driver.file("joint.pdf"));
        driver.trigger("report");
        VERIFY_HOLDS(outputOf("pdftotext", {driver.file("joint.pdf"), "-"}), "Share of joint")
    }
};

const bool eurocodeWindowRegistered = registerTest<EurocodeWindowTest>();

} // namespace staylife::test

#include "eurocode_window_test.moc"
