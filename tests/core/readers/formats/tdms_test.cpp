#include "tests/core/readers/formats/read_back.h"
#include "tests/support/registry.h"
#include "tests/support/tables.h"

#include <random>
#include <variant>

namespace staylife::test {

/// Written from NI's description of the format.
struct TdmsSegment {
    using Properties = std::map<std::string, std::variant<double, std::string>>;
    static constexpr std::uint32_t newList = 0x04;
    static constexpr std::uint32_t interleaved = 0x20;

    std::uint32_t flags = newList;
    std::endian order = std::endian::little;
    std::uint32_t objects = 0;
    std::string metadata{};
    std::string raw{};

    [[nodiscard]] std::string word(std::uint32_t value) const { return bytesOf(value, order); }
    [[nodiscard]] std::string text(const std::string& words) const {
        return word(static_cast<std::uint32_t>(words.size())) + words;
    }
    [[nodiscard]] std::string index(std::uint32_t type, std::uint64_t count) const {
        return word(20) + word(type) + word(1) + bytesOf(count, order);
    }

    void add(const std::string& path, const std::string& rawIndex, const Properties& properties = {}) {
        ++objects;
        metadata += text(path) + rawIndex + word(static_cast<std::uint32_t>(properties.size()));
        for (const auto& [name, value] : properties) {
            metadata += text(name) + (value.index() == 0 ? word(10) + bytesOf(std::get<0>(value), order)
                                                         : word(0x20) + text(std::get<1>(value)));
        }
    }

    void addChannel(const std::string& path, const std::vector<double>& values,
                    const Properties& properties = {}) {
        add(path, index(10, values.size()), properties);
        for (const double value : values) {
            raw += bytesOf(value, order);
        }
    }

    [[nodiscard]] std::string bytes() const {
        const std::string all = objects > 0 ? word(objects) + metadata : "";
        const std::uint32_t contents =
            flags | (objects > 0 ? 0x0AU : 0x08U) | (order == std::endian::big ? 0x40U : 0U);
        return "TDSm" + bytesOf(contents) + word(4713) +
               bytesOf<std::uint64_t>(all.size() + raw.size(), order) +
               bytesOf<std::uint64_t>(all.size(), order) + all + raw;
    }
};

class TdmsTest : public QObject {
    Q_OBJECT

    /// Three channels of three types, in segments that differ in every way the format allows.
    struct RandomFile {
        explicit RandomFile(std::mt19937_64& random) {
            const std::endian order = random() % 2 == 0 ? std::endian::big : std::endian::little;
            std::array<std::size_t, 3> list{0, 1, 2};
            std::size_t count = 0;
            for (int number = 0; number < 8; ++number) {
                const std::uint64_t kind = number == 0 ? 0 : random() % 4;
                TdmsSegment segment{kind == 0 ? TdmsSegment::newList : 0, order};
                segment.flags |= random() % 2 == 0 ? TdmsSegment::interleaved : 0;
                count = kind <= 1 ? 1 + random() % 4 : count;
                if (kind == 0) {
                    std::ranges::shuffle(list, random);
                }
                for (std::size_t place = 0; place < 3 && kind <= 2; ++place) {
                    // Without a new list, the order of the metadata says nothing of that of the samples.
                    const std::size_t channel = list.at(kind == 0 ? place : 2 - place);
                    segment.add(fmt::format("/'g'/'c{}'", channel),
                                kind == 2 ? segment.word(0)
                                          : segment.index(std::array{2U, 9U, 10U}.at(channel), count));
                }
                for (std::uint64_t chunks = 1 + random() % 3; chunks > 0; --chunks) {
                    addChunk(segment, list, count, random);
                }
                bytes += segment.bytes();
            }
        }

        void addChunk(TdmsSegment& segment, const std::array<std::size_t, 3>& list, std::size_t count,
                      std::mt19937_64& random) {
            const bool hasRows = (segment.flags & TdmsSegment::interleaved) != 0;
            for (std::size_t at = 0; at < 3 * count; ++at) {
                const std::size_t channel = list.at(hasRows ? at % 3 : at / count);
                const double value = static_cast<double>(random() % 2000) - 1000;
                values[fmt::format("c{}", channel)].push_back(value);
                segment.raw += std::array{bytesOf(static_cast<std::int16_t>(value), segment.order),
                                          bytesOf(static_cast<float>(value), segment.order),
                                          bytesOf(value, segment.order)}
                                   .at(channel);
            }
        }

        std::string bytes;
        std::map<std::string, std::vector<double>> values;
    };

    static std::string oneChannel(const std::vector<double>& values,
                                  const TdmsSegment::Properties& properties) {
        TdmsSegment segment;
        segment.addChannel("/'g'/'a'", values, properties);
        return segment.bytes();
    }

private slots:
    void anyMixtureOfSegmentsGivesBackItsSamples() {
        std::mt19937_64 random(1);
        for (int trial = 0; trial < 100; ++trial) {
            const RandomFile file(random);
            const ReadBack read = readBack(file.bytes);
            QCOMPARE(read.headings.size(), 3);
            QCOMPARE(read.findings, "");
            for (std::size_t column = 0; column < 3; ++column) {
                QCOMPARE(read.columns[column], file.values.at(read.headings[column]));
            }
        }
    }

    void aFileCutAnywhereGivesTrueSamplesOrIsRefused() {
        std::mt19937_64 random(2);
        const RandomFile file(random);
        for (std::size_t size = 8; size < file.bytes.size(); size += 3) {
            const std::string start = file.bytes.substr(0, size);
            if (refusalOfFile(start).find("cut short") != std::string::npos) {
                continue;
            }
            const ReadBack read = readBack(start);
            QCOMPARE(read.findings.starts_with("[file_cut_short]"), file.bytes.substr(size, 4) != "TDSm");
            for (std::size_t column = 0; column < 3; ++column) {
                const std::span whole(file.values.at(read.headings[column]));
                QVERIFY(std::ranges::equal(read.columns[column], whole.first(read.columns[column].size())));
            }
        }
    }

    void countsThatDoNotFitTheBytesAreNamed() {
        TdmsSegment segment;
        segment.addChannel("/'g'/'a'", {1, 2, 3});
        segment.addChannel("/'g'/'b'", {4, 5, 6});
        segment.raw.resize(40);
        VERIFY_HOLDS(refusalOfFile(segment.bytes()), "40 bytes of samples do not fit")
        TdmsSegment alone;
        alone.addChannel("/'g'/'a'", {1, 2, 3});
        alone.raw.resize(16);
        VERIFY_WARNS(readBack(alone.bytes()).findings, "count_disagrees")
    }

    void channelsOfOtherLengthOrRateAreOtherParts() {
        TdmsSegment segment;
        segment.addChannel("/'Dr. T''s'/'a'", {1, 2, 3}, {{"wf_increment", 0.01}, {"unit_string", "Strain"}});
        segment.addChannel("/'Dr. T''s'/'b'", {4, 5, 6}, {{"wf_increment", 20.0}, {"wf_xunit_string", "ms"}});
        segment.addChannel("/'Dr. T''s'/'c'", {7, 8}, {{"wf_increment", 0.01}});
        segment.addChannel("/'fft'/'d'", {7, 8}, {{"wf_increment", 0.5}, {"wf_xunit_string", "Hz"}});
        const std::string file = segment.bytes();
        VERIFY_HOLDS(refusalOfFile(file), "3 groups, of which you can take one or all: 1 \"Dr. T's/a\"")
        const ReadBack first = readBack(file, {.part = "1"});
        QCOMPARE(first.headings, (std::vector<std::string>{"Time [s]", "a [m/m]"}));
        VERIFY_HOLDS(first.findings, "\"d\", as it is no time history")
        QCOMPARE(readBack(gzipped(file), {.channel = "B"}).columns,
                 (std::vector<std::vector<double>>{{0, 0.02, 0.04}, {4, 5, 6}}));
        const std::string archive = zipped({{"one", file}, {"two", file}});
        VERIFY_HOLDS(refusalOfFile(archive, {.part = "two"}), "unpack it first")
        QCOMPARE(readBack(archive, {.part = "two", .channel = "c"}).columns[1], (std::vector<double>{7, 8}));
    }

    void timeStampsAreTheTime() {
        TdmsSegment segment;
        segment.addChannel("/'g'/'a'", {1, 2}, {{"wf_increment", 1.0}});
        VERIFY_WARNS(readBack(segment.bytes()).findings, "interval_may_be_default")
        segment.add("/'g'/'when'", segment.index(0x44, 2));
        // From 1904 to 1970 there are 66 years, 17 of them leap years.
        const std::int64_t start = std::int64_t{66 * 365 + 17} * 86400 + 1000;
        segment.raw +=
            bytesOf<std::uint64_t>(0) + bytesOf(start) + bytesOf(std::uint64_t{1} << 62U) + bytesOf(start);
        const ReadBack read = readBack(segment.bytes());
        QCOMPARE(read.columns[0], (std::vector<double>{1000, 1000.25}));
        QCOMPARE(read.findings, "");
    }

    void rawDataOfDaqmxIsScaled() {
        const std::string file = recordFixture("daqmx.tdms");
        const ReadBack read = readBack(file);
        QCOMPARE(read.headings, (std::vector<std::string>{"Time [s]", "x [g]", "y [g]"}));
        const std::vector<double> raw = sawWave(12);
        for (std::size_t index = 0; index < raw.size(); ++index) {
            QCOMPARE(read.columns[1].at(index), 0.5 * raw[index] + 1);
            QCOMPARE(read.columns[2].at(index), 1 + 2 * raw[index] + 3 * raw[index] * raw[index]);
        }
        VERIFY_HOLDS(refusalOfFile(file, {.channel = "heat"}), "of the type \"Thermocouple\"")
    }

    void aScaleIsAppliedOnceAndMustNotChange() {
        TdmsSegment::Properties scale{{"NI_Scale[0]_Scale_Type", "Linear"},
                                      {"NI_Scale[0]_Linear_Slope", 2.0},
                                      {"NI_Scale[0]_Linear_Y_Intercept", 1.0}};
        const std::string file = oneChannel({1, 2}, scale);
        QCOMPARE(readBack(file).columns[0], (std::vector<double>{3, 5}));
        TdmsSegment ofGroup;
        ofGroup.add("/'g'", ofGroup.word(0xFFFFFFFF), scale);
        ofGroup.addChannel("/'g'/'a'", {1, 2});
        QCOMPARE(readBack(ofGroup.bytes()).columns[0], (std::vector<double>{3, 5}));
        VERIFY_HOLDS(refusalOfFile(file + oneChannel({3}, {{"NI_Scale[0]_Linear_Slope", 4.0}})),
                     "changes within")
        scale["NI_Scale[0]_Linear_Input_Source"] = 0.0;
        VERIFY_HOLDS(refusalOfFile(oneChannel({1, 2}, scale)), "do not lead back")
        scale["NI_Scaling_Status"] = "scaled";
        QCOMPARE(readBack(oneChannel({1, 2}, scale)).columns[0], (std::vector<double>{1, 2}));
    }

    void everyBridgeGivesBackTheStrainOfItsGauges() {
        const double strain = 0.004;
        const double nu = 0.3;
        // The strains of the four arms over that strain; the output is that of two voltage dividers.
        const std::map<int, std::array<double, 4>> bridges{
            {10183, {-1, 1, -1, 1}}, {10184, {-nu, nu, -1, 1}}, {10185, {-nu, 1, -nu, 1}},
            {10188, {0, 0, -nu, 1}}, {10189, {0, 0, -1, 1}},    {10271, {0, 0, 0, 1}},
            {10272, {0, 0, 0, 1}}};
        for (const auto& [code, arms] : bridges) {
            std::array<double, 4> ohms{};
            std::ranges::transform(arms, ohms.begin(),
                                   [&](double arm) { return 350 * (1 + 2.1 * arm * strain); });
            const double volts =
                0.001 + 2.5 * (ohms[2] / (ohms[2] + ohms[3]) - ohms[1] / (ohms[0] + ohms[1]));
            TdmsSegment::Properties scale{{"NI_Scale[0]_Scale_Type", "Strain"}};
            for (const auto& [name, value] :
                 std::map<std::string, double>{{"Configuration", code},
                                               {"Poisson_Ratio", nu},
                                               {"Gage_Resistance", 350},
                                               {"Lead_Wire_Resistance", 0},
                                               {"Initial_Bridge_Voltage", 0.001},
                                               {"Gage_Factor", 2.1},
                                               {"Bridge_Shunt_Calibration_Gain_Adjustment", 1},
                                               {"Voltage_Excitation", 2.5}}) {
                scale["NI_Scale[0]_Strain_" + name] = value;
            }
            VERIFY_CLOSE(readBack(oneChannel({volts}, scale)).columns[0].at(0), strain, 1e-10)
        }
    }
};

const bool tdmsRegistered = registerTest<TdmsTest>();

} // namespace staylife::test

#include "tdms_test.moc"
