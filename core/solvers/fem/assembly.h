#pragma once

#include "core/solvers/fem/mesh.h"

#include <functional>
#include <memory>

namespace staylife {

/// Writes an element's symmetric matrix, column after column. Its freedoms run through the nodes for the
/// first component, then for the next.
using ElementMatrix = std::function<void(std::size_t element, std::span<double> matrix)>;

/// The sparse equations of any elements with one pattern of nodes and supports, which is analysed once and
/// may then be solved for many shapes. A freedom's number is node·components + component. One thread at a
/// time.
class Assembly {
public:
    Assembly(std::span<const NodeNumber> connectivity, std::size_t nodesPerElement, std::size_t components,
             const std::vector<bool>& isHeld);
    Assembly(const Assembly&) = delete;
    Assembly(Assembly&&) = delete;
    Assembly& operator=(const Assembly&) = delete;
    Assembly& operator=(Assembly&&) = delete;
    ~Assembly();

    /// Of every freedom, with 0 for those that are held. Nothing if the matrix is not positive definite.
    [[nodiscard]] std::optional<std::vector<double>> solve(const ElementMatrix& matrixOf,
                                                           std::span<const double> forces);

private:
    struct Equations;

    std::unique_ptr<Equations> m_equations;
};

} // namespace staylife
