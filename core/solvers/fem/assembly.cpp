#include "core/solvers/fem/assembly.h"

#include <Eigen/SparseCholesky>

#include <algorithm>

namespace staylife {

struct Assembly::Equations {
    static constexpr int none = -1;

    std::vector<int> ofDof;
    std::size_t elementSize = 0;
    std::vector<int> slots; ///< Where each entry of each element's matrix goes in the lower triangle.
    Eigen::SparseMatrix<double> matrix;
    Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors;
};

Assembly::Assembly(std::span<const NodeNumber> connectivity, std::size_t nodesPerElement,
                   std::size_t components, const std::vector<bool>& isHeld)
    : m_equations(std::make_unique<Equations>()) {
    Equations& equations = *m_equations;
    int count = 0;
    for (const bool held : isHeld) {
        equations.ofDof.push_back(held ? Equations::none : count++);
    }
    const std::size_t size = nodesPerElement * components;
    equations.elementSize = size;
    const auto forEachEntry = [&](const auto& visit) {
        std::vector<int> own(size);
        for (std::size_t first = 0; first < connectivity.size(); first += nodesPerElement) {
            for (std::size_t local = 0; local < size; ++local) {
                own[local] = equations.ofDof[connectivity[first + local % nodesPerElement] * components +
                                             local / nodesPerElement];
            }
            for (const int column : own) {
                for (const int row : own) {
                    visit(row, column, column != Equations::none && row >= column);
                }
            }
        }
    };
    std::vector<Eigen::Triplet<double>> pattern;
    forEachEntry([&](int row, int column, bool isStored) {
        if (isStored) {
            pattern.emplace_back(row, column, 0);
        }
    });
    equations.matrix.resize(count, count);
    equations.matrix.setFromTriplets(pattern.begin(), pattern.end());
    forEachEntry([&](int row, int column, bool isStored) {
        equations.slots.push_back(
            isStored ? static_cast<int>(&equations.matrix.coeffRef(row, column) - equations.matrix.valuePtr())
                     : Equations::none);
    });
    equations.factors.analyzePattern(equations.matrix);
}

Assembly::~Assembly() = default;

std::optional<std::vector<double>> Assembly::solve(const ElementMatrix& matrixOf,
                                                   std::span<const double> forces) {
    Equations& equations = *m_equations;
    equations.matrix.coeffs().setZero();
    double* const values = equations.matrix.valuePtr();
    std::vector<double> own(equations.elementSize * equations.elementSize);
    for (std::size_t element = 0; element * own.size() < equations.slots.size(); ++element) {
        matrixOf(element, own);
        const int* const slots = &equations.slots[element * own.size()];
        for (std::size_t entry = 0; entry < own.size(); ++entry) {
            if (slots[entry] != Equations::none) {
                values[slots[entry]] += own[entry];
            }
        }
    }
    equations.factors.factorize(equations.matrix);
    if (equations.factors.info() != Eigen::Success || !(equations.factors.vectorD().minCoeff() > 0)) {
        return std::nullopt;
    }
    Eigen::VectorXd load(equations.matrix.rows());
    for (std::size_t dof = 0; dof < forces.size(); ++dof) {
        if (equations.ofDof[dof] != Equations::none) {
            load[equations.ofDof[dof]] = forces[dof];
        }
    }
    const Eigen::VectorXd solution = equations.factors.solve(load);
    std::vector<double> movements(forces.size());
    std::ranges::transform(equations.ofDof, movements.begin(), [&](int equation) {
        return equation == Equations::none ? 0 : solution[equation];
    });
    return movements;
}

} // namespace staylife
