#include "core/base/text.h"
#include "core/project/files/worksheets.h"
#include "core/readers/containers/table_file.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"
#include "tests/support/tables.h"

#include <QStringEncoder>
#include <QTemporaryDir>

namespace staylife::test {

class UnpackingTest : public QObject {
    Q_OBJECT

    [[nodiscard]] std::string textOf(const std::string& bytes, const FileOptions& options = {}) const {
        writeContent(m_folder.filePath("data"), bytes);
        std::string text;
        const UnwrappedText file = unwrapFile(m_folder.filePath("data"), options);
        while (file.text->appendTo(text, 1000) > 0) {
        }
        return text;
    }

    [[nodiscard]] std::string refusalOf(const std::string& bytes, const FileOptions& options = {}) const {
        return faultOf([&] { std::ignore = textOf(bytes, options); });
    }

    /// Written from ECMA-376, and not by the library that the export uses.
    static std::string workbook(const std::string& second, const std::string& properties = "") {
        const auto sheet = [](const std::string& rows) {
            return "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
        };
        return zipped(
            {{"xl/workbook.xml",
              R"(<workbook xmlns:r="r">)" + properties +
                  R"(<sheets><sheet name="Data" r:id="a"/><sheet name="More" r:id="b"/></sheets></workbook>)"},
             {"xl/_rels/workbook.xml.rels",
              R"(<Relationships><Relationship Id="a" Type="x/worksheet" Target="one.xml"/>
                  <Relationship Id="b" Type="x/worksheet" Target="/xl/two.xml"/></Relationships>)"},
             {"xl/sharedStrings.xml",
              "<sst><si><r><t>Str</t></r><r><t>ess &amp; \"more\"</t></r><rPh><t>no</t></rPh></si></sst>"},
             {"xl/styles.xml",
              R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\.mm\.yyyy hh:mm"/>
                  <numFmt numFmtId="165" formatCode="0.0 &quot;mm&quot;"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
                  <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>)"},
             {"xl/one.xml",
              sheet(
                  R"(<row r="2"><c r="A2" t="inlineStr"><is><t>Time</t></is></c><c r="C2" t="s"><v>0</v></c></row>
                  <row r="3"><c r="A3" s="1"><v>44627.75</v></c><c r="C3" s="2"><f>1+0.234</f><v>1.234</v></c></row>)")},
             {"xl/two.xml", sheet(second)}});
    }

    QTemporaryDir m_folder;
    std::string m_table = "Zeit;Dehnung [µm/m]\n0;1,5\n1;−2\n";

private slots:
    void encodingsComeOutAsUtf8() {
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            for (const auto flags : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
                // Long, so that characters straddle the pieces in which it is decoded.
                const QString text = QString::fromStdString(m_table) + QString("𝜎µ\n").repeated(30000);
                const QByteArray bytes = QStringEncoder(encoding, flags).encode(text);
                QVERIFY(textOf(bytes.toStdString()) == text.toStdString());
            }
        }
        QCOMPARE(textOf("\xB5 \x89 1\n", {.encoding = Encoding::Windows1252}), "µ ‰ 1\n");
    }

    void otherCodePagesAreDetectedAndWesternTextStaysWestern() {
        for (const auto& [page, heading] :
             {std::pair("windows-1251", "Время, с;Напряжение в канате, МПа"),
              {"windows-1250", "Prędkość wiatru;Siła w cięgnie, wartość średnia"},
              {"Shift_JIS", "時間(秒);ケーブルのひずみ"},
              {"GB18030", "时间(秒);斜拉索的应力测量数据"},
              {"windows-1252", "Größe [µm/m];Durée à 20°C [m/s²]"},
              {"windows-1252", "Päivämäärä;Høyeste målte [m³/s]"}}) {
            const QString text = QString(heading) + "\n" + QString("1;2\n").repeated(60000) + heading + "\n";
            const std::string bytes = QByteArray(QStringEncoder(page).encode(text)).toStdString();
            QVERIFY2(asUtf8(textOf(bytes)) == text.toStdString(), heading);
        }
        QCOMPARE(textOf("\xE6m/m\n", {.encoding = Encoding::Ibm850}), "µm/m\n");
    }

    void aFormulaWithoutItsValueIsNamed() {
        const auto refusalWith = [&](const std::string& value, const std::string& properties) {
            const std::string row = "<row><c><v>1.5</v></c><c><f>A1*2</f>" + value + "</c></row>";
            const std::string text = textOf(workbook(row + row, properties), {.part = "2"});
            return faultOf(
                [&] { std::ignore = samplesIn(text, {.separator = Separator::Tab}, {.column = "2"}); });
        };
        VERIFY_HOLDS(refusalWith("", ""), "line 1, column 2: the cell holds a formula without a saved value")
        VERIFY_HOLDS(refusalWith("<v>0</v>", R"(<calcPr fullCalcOnLoad="1"/>)"),
                     "formula without a saved value")
        QCOMPARE(refusalWith("<v>0</v>", ""), "no fault");
        QCOMPARE(refusalWith("<v>3</v>", R"(<calcPr fullCalcOnLoad="1"/>)"), "no fault");
    }

    void elapsedHoursRunOnPastADay() {
        QCOMPARE(
            textOf(workbook(R"(<row><c s="1"><v>0.75</v></c><c s="1"><v>5.25</v></c></row>)"), {.part = "2"}),
            "18:00:00\t126:00:00\n");
    }

    void archivesAreKnownByTheirContent() {
        QCOMPARE(textOf(gzipped(m_table) + std::string(70000, '\0')), m_table);
        QCOMPARE(textOf(gzipped(m_table)), m_table);
        QCOMPARE(textOf(gzipped("1\n") + gzipped("2\n")), "1\n2\n");
        QCOMPARE(
            textOf(zipped(
                {{"__MACOSX/._a", "x"}, {"Metadaten_Geographie.txt", "x"}, {"in/a.gz", gzipped(m_table)}})),
            m_table);
        const std::string two = zipped({{"a.csv", "1\n"}, {"B.csv", "2\n"}});
        VERIFY_HOLDS(refusalOf(two), "one or all: 1 \"a.csv\", 2 \"B.csv\"")
        QCOMPARE(textOf(two, {.part = "b.CSV"}), "2\n");
        QCOMPARE(textOf(two, {.part = "1"}), "1\n");
    }

    void damagedAndOversizedArchivesAreRefused() {
        const std::string packed = gzipped(sineCsv("s", 1, 1, 100, 1000));
        VERIFY_HOLDS(refusalOf(packed.substr(0, packed.size() - 9)), "damaged or cut short")
        VERIFY_HOLDS(refusalOf(zipped({{"a", m_table}}).substr(0, 60)), "damaged or cut short")
        VERIFY_HOLDS(refusalOf(gzipped(gzipped(gzipped(gzipped(m_table))))), "limit of 3 times over")
        VERIFY_HOLDS(refusalOf(gzipped(std::string(std::size_t{140} << 20U, '\n'))),
                     "limit of 200 times its size")
        VERIFY_HOLDS(refusalOf("\xD0\xCF\x11\xE0 and so on"), "old xls")
        VERIFY_HOLDS(faultOf([&] { std::ignore = unwrapFile(m_folder.path(), {}); }), "folder")
    }

    void aWorkbookKeepsRowNumbersDatesAndFormulaValues() {
        const std::string text = "\n\"Time\"\t\t\"Stress & \"\"more\"\"\"\n2022-03-07 18:00:00\t\t1.2340\n";
        QCOMPARE(textOf(workbook("")), text);
        QCOMPARE(textOf(gzipped(workbook(""))), text);
        VERIFY_HOLDS(textOf(workbook("", R"(<workbookPr date1904="1"/>)")), "2026-03-08 18:00")
        const std::string two = workbook("<row><c><v>7</v></c><c t=\"b\"><v>1</v></c></row>");
        VERIFY_HOLDS(refusalOf(two), "one or all: 1 \"Data\", 2 \"More\"")
        QCOMPARE(textOf(two, {.part = "more"}), "7\tTRUE\n");
        VERIFY_HOLDS(refusalOf(workbook("<row><c t=\"s\"><v>9</v></c></row>"), {.part = "2"}), "missing text")
    }

    void exportedTextNeverBecomesAFormula() {
        const std::vector<Worksheet> sheets{
            {"a/b: [c]'", {"=name", "x"}, {{"=1+1", -1.5}, {"@x", INFINITY}, {"", NAN}}}};
        QCOMPARE(csvOf(sheets), "\uFEFF\"'=name\",\"x\"\r\n\"'=1+1\",-1.5\r\n\"'@x\",unlimited\r\n,\r\n");
        const QString path = m_folder.filePath("out.XLSX");
        QVERIFY(!writeWorksheets(path, sheets));
        // Only a text cell comes back in quotes; a formula would give its saved value.
        QCOMPARE(textOf(contentOf(path).toStdString()),
                 "\"=name\"\t\"x\"\n\"=1+1\"\t-1.5\n\"@x\"\t\"unlimited\"\n");
        VERIFY_HOLDS(writeWorksheets(m_folder.filePath("no/out.xlsx"), sheets).value_or(""),
                     "could not be written")
    }

    void theChecksumIsXxh64() {
        // The empty input's hash, from xxHash's specification.
        writeContent(m_folder.filePath("empty"), "");
        QCOMPARE(fileChecksum(m_folder.filePath("empty")), "ef46db3751d8e999");
    }
};

const bool unpackingRegistered = registerTest<UnpackingTest>();

} // namespace staylife::test

#include "unpacking_test.moc"
