#include "core/project/import/preview.h"
#include "tests/core/readers/formats/read_back.h"
#include "tests/support/registry.h"
#include "tests/support/tables.h"

namespace staylife::test {

class LibraryFormatsTest : public QObject {
    Q_OBJECT

    using Names = std::vector<std::string>;

    /// Two channels of 16 bits at 200 Hz, under a header that announces this many bytes.
    static std::string waveFile(std::size_t frames, std::size_t statedBytes, std::uint16_t coding = 1) {
        std::string samples;
        for (const double value : sawWave(frames)) {
            samples +=
                bytesOf(static_cast<std::int16_t>(value * 1024)) + bytesOf(static_cast<std::int16_t>(value));
        }
        const auto stated = static_cast<std::uint32_t>(statedBytes);
        return "RIFF" + bytesOf(36 + stated) + "WAVEfmt " + bytesOf(16) + bytesOf(coding) +
               bytesOf<std::uint16_t>(2) + bytesOf(200) + bytesOf(800) + bytesOf<std::uint16_t>(4) +
               bytesOf<std::uint16_t>(16) + "data" + bytesOf(stated) + samples;
    }

private slots:
    void aWaveFileGivesFractionsOfItsFullScale() {
        const ReadBack read = readBack(gzipped(waveFile(30000, 120000)));
        QCOMPARE(read.description, "WAV in gzip");
        QCOMPARE(read.columns[0].at(100), 0.5);
        QVERIFY(read.columns.at(1) == sawWave(30000, 1.0 / 32) &&
                read.columns.at(2) == sawWave(30000, 1.0 / 32768));
        VERIFY_WARNS(read.findings, "values_without_unit")
        VERIFY_WARNS(readBack(waveFile(20, 400)).findings, "file_cut_short")
        VERIFY_WARNS(readBack(waveFile(20, 40)).findings, "bytes_beyond_samples")
        VERIFY_HOLDS(refusalOfFile(waveFile(20, 80, 7)), "compressed with a loss")
    }

    void matlabVectorsTakeTheirRateAndUnitsFromOtherVariables() {
        const ReadBack read = readBack(zipped({{"a", recordFixture("vectors.mat")}}));
        QCOMPARE(read.headings, (Names{"Time [s]", "strain [µm/m]", "stress [MPa]"}));
        QCOMPARE(read.columns[0].at(10), 0.05);
        QVERIFY(read.columns[1] == sawWave(40) && read.columns[2] == sawWave(40, 2));
        VERIFY_HOLDS(read.findings, "\"spectrum\", as it holds no real numbers")
        VERIFY_WARNS(read.findings, "rate_unit_assumed")
    }

    void aMatrixHasItsSamplesAlongItsLongerSide() {
        const ReadBack tall = readBack(recordFixture("matrices.mat"), {.part = "1"});
        QCOMPARE(tall.headings, (Names{"time", "tall 2", "tall 3"}));
        QCOMPARE(tall.columns[2], sawWave(30, 2));
        const ReadBack wide = readBack(recordFixture("matrices.mat"), {.part = "run/signals"});
        QCOMPARE(wide.columns[0].at(19), 9.5);
        QVERIFY(wide.columns.at(1) == sawWave(20) && wide.columns.at(2) == sawWave(20, 3));
        VERIFY_WARNS(wide.findings, "matrix_direction_assumed")
    }

    void matlab73IsReadWithoutItsInnerStructure() {
        const ReadBack read = readBack(recordFixture("version73.mat"));
        QCOMPARE(read.description, "MATLAB 7.3");
        QCOMPARE(read.headings, (Names{"Time [s]", "force [kN]"}));
        QCOMPARE(read.columns[0].at(8), 1);
        QCOMPARE(read.columns[1], sawWave(25));
        VERIFY_HOLDS(read.findings, "\"when\", as it is a table")
    }

    void hdf5DatasetsTakeTheirMeaningFromAttributes() {
        const std::string file = recordFixture("groups.h5");
        const ReadBack chunked = readBack(file, {.part = "long"});
        QCOMPARE(chunked.headings, (Names{"Time [s]", "a 1 [mm]", "a 2 [mm]"}));
        QVERIFY(chunked.columns[0].at(50) == 1 && chunked.columns[2] == sawWave(30000, 2));
        const ReadBack packed = readBack(file, {.part = "packed"});
        QCOMPARE(packed.columns[0].at(1), (24 + 25) * 3600);
        QVERIFY(packed.columns[1].at(1) == 7 && std::isnan(packed.columns[1].at(2)));
        const ReadBack table = readBack(file, {.part = "table"});
        QCOMPARE(table.headings, (Names{"time", "load [kN]"}));
        QCOMPARE(table.columns[1], sawWave(12));
        const ReadBack steps = readBack(file, {.part = "steps"});
        QCOMPARE(steps.headings, (Names{"Time [s]", "force [N]"}));
        QCOMPARE(steps.columns[0].at(2), 0.008);
        VERIFY_WARNS(steps.findings, "scale_not_applied")
        VERIFY_HOLDS(refusalOfFile(file, {.channel = "unfinished"}), "not written to its end")
        VERIFY_HOLDS(refusalOfFile(file, {.channel = "shape"}), "no time history")
        VERIFY_HOLDS(refusalOfFile(file, {.channel = "cube"}), "more than two dimensions")
    }

    void damagedFilesAreRefused() {
        for (const char* name : {"vectors.mat", "matrices.mat", "version73.mat", "groups.h5"}) {
            const std::string file = recordFixture(name);
            VERIFY_HOLDS(refusalOfFile(file.substr(0, file.size() - 9)), "cut short")
        }
        std::string changed = recordFixture("vectors.mat");
        changed[190] = static_cast<char>(~changed[190]);
        VERIFY_HOLDS(refusalOfFile(changed), "damaged")
    }

    void thePreviewAndTheImportShowTheSamePart() {
        const std::unique_ptr<DataSource> source = createSource(DataKind::TimeHistory);
        source->addFile(STAYLIFE_SOURCE_FOLDER "/tests/data/records/groups.h5");
        QCOMPARE(fileStartOf(*source).wrapping.parts, (Names{"long", "packed", "steps", "table"}));
        source->fieldFor(Setting::Column)->setText("force", {});
        const Preview preview = previewOf(fileStartOf(*source), *source);
        QVERIFY(!preview.fault && preview.chart);
        QCOMPARE(preview.detected.at(Setting::Unit), "Force in N");
        importFiles(*source);
        std::string facts;
        for (const Fact& fact : source->facts(FactDetail::Full)) {
            facts += fact.text + "\n";
        }
        VERIFY_HOLDS(facts, "HDF5, part \"steps\"")
        VERIFY_HOLDS(facts, "9 at 250 Hz")
    }

    void formatsThatAreNotReadAreNamed() {
        using namespace std::string_literals;
        for (const auto& [start, name] : std::vector<std::pair<std::string, const char*>>{
                 {bytesOf<std::int16_t>(5012), "catman"},
                 {"MULTI_STREAM_FILE_VER0200", "DEWESoft"},
                 {"MDF     4.10    ", "MDF"},
                 {"|CF,2,1,1;|CK,1,3,1,1;", "FAMOS"},
                 {"CDF\1", "netCDF 3"},
                 {"GRIB\0\0\0\2"s, "GRIB"},
                 {"PAR1\x15\4", "Parquet"},
                 {"SQLite format 3\0"s, "SQLite"},
                 {"000001D STA  00BHZXX\x07\xE6\0\1"s, "miniSEED"},
                 {zipped({{"a.npy", "\x93NUMPY\1"}}), "NumPy"},
                 {zipped({{"xl/workbook.bin", "x"}}), "xlsb"},
                 {gzipped(std::string(257, '\0') + "ustar"), "tar"},
                 {"%PDF-1.7", "PDF"},
                 {"BZh91AY&SY", "bzip2"}}) {
            VERIFY_HOLDS(refusalOfFile(start), name)
        }
        for (const std::string heading : {"GRIB", "PAR1", "MDF", "CDF", "ID3", "TDSm", "RIFF", "MATLAB"}) {
            QCOMPARE(readBack(heading + ",x\n1,2\n3,4\n").headings.front(), heading);
        }
    }
};

const bool libraryFormatsRegistered = registerTest<LibraryFormatsTest>();

} // namespace staylife::test

#include "library_formats_test.moc"
