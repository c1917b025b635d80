#pragma once

#include "core/calcsheet/calc_sheet.h"
#include "core/solvers/statistics/sampled_lives.h"

namespace staylife {

struct RandomInput {
    std::string_view label{};
    std::string_view importanceKey{};
    bool varies = false;
};

/// The lives of the samples that an inspection at this time would have passed.
struct UpdatedLives {
    double time = 0;
    std::vector<double> lives{};
};

struct SampledLives {
    std::vector<double> lives{};
    std::array<RandomInput, 4> inputs{}; ///< In the order of a sample's normals.
    RandomDraws draws{0};
    std::optional<UpdatedLives> updated{};
};

/// Failure probability and reliability index against time, and the inputs that matter. Warnings point at
/// `path`.
void recordReliability(const SampledLives& sampled, double requiredLife, const std::string& path,
                       CalcSheet& sheet);

} // namespace staylife
