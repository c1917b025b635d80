#include "tests/support/random_projects.h"

#include "tests/support/projects.h"

#include "core/project/files/project_file.h"
#include "core/project/import/importing.h"

#include <QTemporaryDir>
#include <fmt/core.h>

#include <random>

namespace staylife::test {

namespace {

class Draws {
public:
    explicit Draws(unsigned seed) : m_engine(seed) {}

    /// Evenly in the logarithm.
    double between(double low, double high) {
        return low * std::pow(high / low, static_cast<double>(m_engine()) / std::mt19937::max());
    }

    const char* oneOf(std::initializer_list<const char*> choices) {
        return choices.begin()[m_engine() % choices.size()];
    }

private:
    std::mt19937 m_engine;
};

std::string anchorageJson(Draws& draws) {
    const double rod = draws.between(60, 400);
    const double socket = draws.between(200, 400);
    return fmt::format(
        R"({{"rod": {{"thread": "M72x4", "free_length_mm": {}}}, "socket": {{"length_mm": {}, "diameter_mm": 140}},
                       "rotational_stiffness_kNm_rad": {}}})",
        rod, socket, draws.between(300, 1e5));
}

std::string vortexJson(const RandomProject& project, double length, Draws& draws) {
    const double distance = draws.between(1, 3);
    const std::string damper =
        fmt::format(R"(, "damper": {{"type": "viscous", "position_m": {}, "coefficient_kNs_m": {}}})",
                    project.isMirrored ? length - distance : distance, draws.between(0.05, 100));
    const char* method = draws.oneOf({"energy_balance", "en1991_approach_1", "harmonic_lift"});
    const double decrement = project.damping * draws.between(0.002, 0.1);
    // Each method grows with less turbulence or with denser air.
    return fmt::format(
        R"("method": "{}", "log_decrement": {}, "turbulence_intensity": {}, "air_density_kg_m3": {}{})",
        method, decrement, 0.1 / project.size, 1.25 * project.size, draws.between(1, 4) < 2 ? damper : "");
}

std::string loadJson(const std::string& type, const RandomProject& project, double length, Draws& draws) {
    const double size = project.size * draws.between(0.3, 3);
    const double rate = draws.between(1e-4, 1);
    if (type == "constant") {
        return fmt::format(R"("range_MPa": {}, "frequency_Hz": {})", 25 * size, rate);
    }
    if (type == "histogram") {
        return fmt::format(
            R"("duration_h": 1000, "bins": [{{"range_MPa": {}, "cycles": {}}}, {{"range_MPa": {}, "cycles": {}}}])",
            35 * size, 1e3 * rate, 15 * size, 1e6 * rate);
    }
    if (type == "spectral") {
        const double level = 10 * size * size;
        return fmt::format(
            R"("method": "{}", "time_share": {}, "density": [{{"frequency_Hz": 0, "MPa2_per_Hz": {}}},
               {{"frequency_Hz": 1, "MPa2_per_Hz": {}}}, {{"frequency_Hz": 3, "MPa2_per_Hz": 0}}])",
            draws.oneOf({"dirlik", "tovo_benasciutti", "narrow_band"}), rate, level, level / 10);
    }
    if (type == "vibration") {
        const double mode = std::round(draws.between(1, 12));
        return fmt::format(R"("mode": {}, "amplitude_mm": {}, "time_share": {})", mode, 50 * size / mode,
                           rate);
    }
    if (type == "end_movement") {
        return fmt::format(R"("displacement_mm": {}, "rotation_rad": {}, "frequency_Hz": {})", 30 * size,
                           2e-3 * size, rate / 10);
    }
    if (type == "moving") {
        return fmt::format(R"("vehicles": "{}", "crossings_per_year": {}, "load_share": {},
                           "influence_line": {{"spans_m": [20], "position_m": 10}})",
                           draws.oneOf({"flm3", "flm4_long", "flm4_local"}), 2e6 * rate, 5e-4 * size);
    }
    if (type == "record") {
        const double distance = draws.between(1.5, 3);
        return fmt::format(
            R"("scale": {}, "sensor_distance_m": {}, "data": {{"files": [{{"path": "log.csv"}}]}})", size,
            project.isMirrored ? length - distance : distance);
    }
    if (type == "stochastic_vortex") {
        return fmt::format(
            R"("log_decrement": {}, "force_factor": {}, "mode": 3, "realisations": 1, "process_duration_s": 200)",
            0.001 * project.damping, 100 * size);
    }
    if (type == "vortex") {
        return vortexJson(project, length, draws);
    }
    throw std::out_of_range("there is no random project for the load " + type);
}

} // namespace

std::string RandomProject::json() const {
    Draws draws(m_seed);
    const double length = draws.between(30, 120);
    const double tension = draws.between(500, 1200);
    const double inclination = draws.between(20, 80);
    const std::string first = anchorageJson(draws);
    const std::string far = anchorageJson(draws);
    const std::string curve =
        fmt::format(R"("curve": {{{}, "category_MPa": {}}})",
                    draws.oneOf({R"("type": "en1993_1_9")",
                                 R"("type": "en1993_1_9_2025", "detail_class": "sharp_notch")"}),
                    50 * category);
    const auto rodAt = [&](bool isFar) {
        return fmt::format(
            R"({{"name": "Rod", "end": "{0}", "section": {{"type": "threaded_rod", "thread": "M72x4"}}, "checks": [
                           {{"name": "Sum", "type": "sn", {1}}}, {{"name": "Simplified", "type": "equivalent", {1}}},
                           {{"name": "Crack", "type": "crack_growth", "geometry": "thread_bending"}}]}})",
            isFar ? "far" : "first", curve);
    };
    const double speed = draws.between(15, 30);
    return fmt::format(
        R"({{"format": "staylife", "version": 1, "wind": {{"mean_speed_m_s": {}}},
            "member": {{"type": "cable", "length_m": {}, "diameter_mm": 60, "tension_kN": {}, "inclination_deg": {},
                        "construction": {{"type": "locked_coil"}}, "anchorage": {}, "far_anchorage": {}}},
            "loads": [{{"name": "L", "type": "{}", {}}}], "details": [{}{}]}})",
        speed, length, tension, inclination, isMirrored ? far : first, isMirrored ? first : far, m_loadType,
        loadJson(m_loadType, *this, length, draws), rodAt(isMirrored),
        hasOtherEnd ? "," + rodAt(!isMirrored) : "");
}

Assessment RandomProject::assessment() const {
    const QTemporaryDir folder;
    writeContent(folder.filePath("p.staylife"), json());
    const std::shared_ptr<Project> project = loadProject(folder.filePath("p.staylife")).project;
    if (!project) {
        throw std::runtime_error(problemsOf(json()));
    }
    if (!project->dataSources().empty()) {
        CalcSheet unused;
        const MemberProperties member = project->member->properties(unused);
        std::string table = "t [s],y [mm]\n";
        for (int row = 0; row < 2000; ++row) {
            const auto swing = [&](std::size_t index) {
                return std::sin((*member.modes)[index].angularFrequency * row / 100);
            };
            table += fmt::format("{},{:.6g}\n", row / 100.0, 3 * swing(0) + 2 * swing(1) + swing(6));
        }
        writeContent(folder.filePath("log.csv"), table);
        std::ignore = refreshImports(*project, false);
    }
    Assessment assessment = assess(project);
    if (!assessment.isComputed()) {
        throw std::runtime_error(describe(assessment.problems.back()));
    }
    return assessment;
}

} // namespace staylife::test
