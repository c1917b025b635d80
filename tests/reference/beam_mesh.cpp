#include "tests/reference/beam_mesh.h"

#include <Eigen/Eigenvalues>

#include <algorithm>
#include <numbers>

namespace staylife::test {
namespace {

using Eigen::Index;
using Eigen::Matrix4d;
using Eigen::MatrixXd;
using Eigen::VectorXd;

Matrix4d withLength(const Matrix4d& unit, double l) {
    const Eigen::Vector4d scale(1, l, 1, l);
    return scale.asDiagonal() * unit * scale.asDiagonal();
}

Matrix4d elementStiffness(const Segment& element, double tension) {
    const double l = element.length;
    const Matrix4d bending{{12, 6, -12, 6}, {6, 4, -6, 2}, {-12, -6, 12, -6}, {6, 2, -6, 4}};
    const Matrix4d geometric{{36, 3, -36, 3}, {3, 4, -3, -1}, {-36, -3, 36, -3}, {3, -1, -3, 4}};
    return withLength(element.bendingStiffness / (l * l * l) * bending + tension / (30 * l) * geometric, l);
}

Matrix4d elementMass(const Segment& element) {
    const Matrix4d unit{{156, 22, 54, -13}, {22, 4, 13, -3}, {54, 13, 156, -22}, {-13, -3, -22, 4}};
    return withLength(element.massPerLength * element.length / 420 * unit, element.length);
}

/// The deflection at a share of one element.
template <typename Vector>
auto interpolated(const Vector& all, Index element, double l, double s) {
    const auto own = all.template segment<4>(2 * element);
    return own(0) * (1 - 3 * s * s + 2 * s * s * s) + own(1) * l * s * (1 - s) * (1 - s) +
           own(2) * s * s * (3 - 2 * s) + own(3) * l * s * s * (s - 1);
}

} // namespace

struct BeamMesh::Matrices {
    MatrixXd stiffness;
    MatrixXd mass;
    std::vector<Index> free;
};

BeamMesh::BeamMesh(const SegmentedBeam& beam, int spanElements, std::vector<double> nodes)
    : m_beam(beam), m_nodes{0} {
    std::ranges::transform(beam.guides, std::back_inserter(nodes), &Guide::distance);
    const double coarse = beam.span().length / spanElements;
    const double fine =
        std::min(coarse, 0.3 * std::sqrt(beam.span().bendingStiffness / std::max(1.0, beam.tension)));
    double start = 0;
    for (const Segment& segment : beam.segments) {
        const double end = start + segment.length;
        while (m_nodes.back() < end) {
            const double x = m_nodes.back();
            double stop = end;
            double nearest = std::min(x - start, (end - x) / 1.3);
            for (const double node : nodes) {
                stop = node > x ? std::min(stop, node) : stop;
                nearest = std::min(nearest, std::abs(x - node) / 1.3);
            }
            const double size =
                segment.part == Part::Span ? std::min(coarse, fine + 0.3 * nearest) : segment.length / 2;
            m_nodes.push_back(x + 1.3 * size > stop ? stop : x + size);
            m_elements.push_back(
                {segment.part, m_nodes.back() - x, segment.bendingStiffness, segment.massPerLength});
        }
        start = end;
    }
}

BeamMesh::Matrices BeamMesh::assemble() const {
    const Index size = dofs();
    MatrixXd stiffness = MatrixXd::Zero(size, size);
    MatrixXd mass = MatrixXd::Zero(size, size);
    VectorXd integral = VectorXd::Zero(size);
    Index first = 0;
    for (const Segment& element : m_elements) {
        const double l = element.length;
        stiffness.block<4, 4>(first, first) += elementStiffness(element, m_beam.tension);
        mass.block<4, 4>(first, first) += elementMass(element);
        integral.segment<4>(first) +=
            (element.part == Part::Span ? 1 : 0) * Eigen::Vector4d(l / 2, l * l / 12, l / 2, -l * l / 12);
        first += 2;
    }
    stiffness += m_beam.sagStiffness * integral * integral.transpose();
    VectorXd springs = VectorXd::Zero(size);
    springs(1) = m_beam.firstSpring;
    springs(size - 1) = m_beam.farSpring;
    for (const Guide& guide : m_beam.guides) {
        springs(2 * nodeAt(guide.distance)) = guide.stiffness;
    }
    std::vector<Index> free;
    for (Index dof = 1; dof < size; ++dof) {
        const double spring = springs(dof);
        if (dof != size - 2 && std::isfinite(spring)) {
            stiffness(dof, dof) += spring;
            free.push_back(dof);
        }
    }
    return {stiffness(free, free), mass(free, free), free};
}

std::vector<BeamMesh::MeshMode> BeamMesh::modes(int count) const {
    const Matrices matrices = assemble();
    // Solved for 1/ω², so that the lowest modes are the accurate ones.
    const Eigen::GeneralizedSelfAdjointEigenSolver<MatrixXd> solver(matrices.mass, matrices.stiffness);
    std::vector<MeshMode> result;
    for (Index index = solver.eigenvalues().size() - 1; std::ssize(result) < count; --index) {
        const double omega2 = 1 / solver.eigenvalues()(index);
        const VectorXd vector = solver.eigenvectors().col(index);
        VectorXd all = VectorXd::Zero(dofs());
        all(matrices.free) = vector;
        double peak = 0;
        double absolute = 0;
        for (Index element = 0; element < std::ssize(m_elements); ++element) {
            const double l = m_elements[static_cast<std::size_t>(element)].length;
            for (int slice = 0; slice < 50; ++slice) {
                const double w = std::abs(interpolated(all, element, l, (slice + 0.5) / 50));
                peak = std::max(peak, w);
                absolute += w * l / 50;
            }
        }
        const Matrix4d dynamic =
            elementStiffness(m_elements.front(), m_beam.tension) - omega2 * elementMass(m_elements.front());
        result.push_back({std::sqrt(omega2) / (2 * std::numbers::pi),
                          std::abs(dynamic.row(1).dot(all.head<4>())) / peak, absolute / peak,
                          vector.dot(matrices.mass * vector) / (peak * peak)});
    }
    return result;
}

std::ptrdiff_t BeamMesh::nodeAt(double distance) const {
    return std::ranges::find(m_nodes, distance) - m_nodes.begin();
}

/// `shape` has all the beam's degrees of freedom, and then one for the far side of each damper.
BeamMesh::DampedRoot BeamMesh::rootOf(std::complex<double> omega,
                                      const std::vector<std::complex<double>>& shape,
                                      const std::vector<MeshDamper>& dampers) const {
    const Eigen::VectorXcd all = Eigen::VectorXcd::Map(shape.data(), std::ssize(shape));
    double peak = 0;
    for (Index sample = 0; sample < 20 * std::ssize(m_elements); ++sample) {
        const double l = m_elements[static_cast<std::size_t>(sample / 20)].length;
        peak = std::max(peak,
                        std::abs(interpolated(all, sample / 20, l, static_cast<double>(sample % 20) / 20)));
    }
    const auto momentAt = [&](double distance) {
        const Segment& element = m_elements.at(static_cast<std::size_t>(nodeAt(distance)));
        const Eigen::Matrix4cd dynamic =
            elementStiffness(element, m_beam.tension) - omega * omega * elementMass(element);
        return std::abs((dynamic * all.segment<4>(2 * nodeAt(distance)))(1)) / peak;
    };
    DampedRoot root{omega, momentAt(0)};
    for (const Guide& guide : m_beam.guides) {
        root.guideMoments.push_back(momentAt(guide.distance));
    }
    for (const MeshDamper& damper : dampers) {
        root.strokes.push_back(
            std::abs(all(2 * nodeAt(damper.distance)) - all(dofs() + std::ssize(root.damperMoments))) / peak);
        root.damperMoments.push_back(momentAt(damper.distance));
    }
    return root;
}

std::vector<BeamMesh::DampedRoot> BeamMesh::dampedRoots(const std::vector<MeshDamper>& dampers) const {
    using Complex = std::complex<double>;
    Matrices matrices = assemble();
    const Index size = matrices.mass.rows() + std::ranges::count_if(dampers, [](const MeshDamper& one) {
                           return std::isfinite(one.support);
                       });
    matrices.stiffness.conservativeResizeLike(MatrixXd::Zero(size, size));
    matrices.mass.conservativeResizeLike(MatrixXd::Zero(size, size));
    MatrixXd viscous = MatrixXd::Zero(size, size);
    MatrixXd loss = MatrixXd::Zero(size, size);
    for (const MeshDamper& damper : dampers) {
        VectorXd stroke = VectorXd::Unit(size, std::ranges::find(matrices.free, 2 * nodeAt(damper.distance)) -
                                                   matrices.free.begin());
        if (std::isfinite(damper.support)) {
            const Index own = std::ssize(matrices.free);
            matrices.free.push_back(dofs() + (&damper - dampers.data()));
            stroke(own) = -1;
            matrices.stiffness(own, own) += damper.support;
            matrices.mass(own, own) += damper.mass;
        }
        matrices.stiffness += damper.stiffness.real() * stroke * stroke.transpose();
        loss += damper.stiffness.imag() * stroke * stroke.transpose();
        viscous += damper.coefficient * stroke * stroke.transpose();
    }
    // In all the mesh's undamped modes, scaled to unit stiffness, 1/s is an eigenvalue of this matrix.
    const Eigen::GeneralizedSelfAdjointEigenSolver<MatrixXd> undamped(matrices.mass, matrices.stiffness);
    const MatrixXd& basis = undamped.eigenvectors();
    const MatrixXd periods = undamped.eigenvalues().cwiseAbs().cwiseSqrt().asDiagonal();
    MatrixXd forces(size, 2 * size);
    forces << -basis.transpose() * viscous * basis, -periods;
    Eigen::MatrixXcd stiffness = Eigen::MatrixXcd::Identity(size, size);
    stiffness.imag() = basis.transpose() * loss * basis;
    Eigen::MatrixXcd system = Eigen::MatrixXcd::Zero(2 * size, 2 * size);
    system.topRows(size) = stiffness.partialPivLu().solve(forces.cast<Complex>());
    system.bottomLeftCorner(size, size).real() = periods;

    std::vector<DampedRoot> roots;
    const auto collect = [&](const auto& solver) {
        const Eigen::MatrixXcd shapes =
            basis.cast<Complex>() * Eigen::MatrixXcd(solver.eigenvectors()).topRows(size);
        for (Index index = 0; index < 2 * size; ++index) {
            if (const Complex omega = Complex(0, -1) / solver.eigenvalues()(index);
                omega.real() > 1e-6 * std::abs(omega)) {
                std::vector<Complex> shape(static_cast<std::size_t>(dofs()) + dampers.size());
                Eigen::VectorXcd::Map(shape.data(), std::ssize(shape))(matrices.free) = shapes.col(index);
                roots.push_back(rootOf(omega, shape, dampers));
            }
        }
    };
    // The real solver is several times as fast.
    if (loss.isZero(0)) {
        collect(Eigen::EigenSolver<MatrixXd>(system.real()));
    } else {
        collect(Eigen::ComplexEigenSolver<Eigen::MatrixXcd>(system));
    }
    std::ranges::sort(roots, {}, [](const DampedRoot& root) { return root.angularFrequency.real(); });
    return roots;
}

SegmentedBeam anchoredStay() {
    const auto steel = [](Part part, double length, double diameter) {
        const double area = std::numbers::pi * diameter * diameter / 4;
        return Segment{part, length, 210000 * area * diameter * diameter / 16, 7850e-12 * area};
    };
    return {{steel(Part::Rod, 250, 72 - 0.938194 * 4),
             steel(Part::Socket, 300, 130),
             {Part::Span, 52450, 30e9, 13.8e-6}},
            500e3,
            3000e6};
}

} // namespace staylife::test
