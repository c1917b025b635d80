#include "core/solvers/weld_solid/solid_analysis.h"

#include "core/solvers/solids/surface_stress.h"
#include "core/solvers/weld_solid/connection_solver.h"

#include <algorithm>
#include <chrono>
#include <map>
#include <numbers>
#include <set>

namespace staylife {
namespace {

SolidStress stressUnder(const RodLoad& load, const SolidStress& underMoment, const SolidStress& underForce) {
    SolidStress sum;
    sum.add(load.moment, underMoment);
    sum.add(load.force, underForce);
    return sum;
}

CheckedStresses checkedOf(const std::function<double(SolidPlace)>& peakAt) {
    return {
        std::max({peakAt(SolidPlace::WeldEnd), peakAt(SolidPlace::WeldSide), peakAt(SolidPlace::WeldTip)}),
        peakAt(SolidPlace::Plate)};
}

/// Those that hold the peak under the usual load, or under one of many mixtures of moment and force.
std::vector<PeakCandidate> decisiveAmong(const std::vector<PeakCandidate>& all, const RodLoad& usual) {
    constexpr int mixtures = 60;
    std::set<const PeakCandidate*> decisive;
    const auto takePeakUnder = [&](const RodLoad& load) {
        const PeakCandidate* best = &all.front();
        double largest = 0;
        for (const PeakCandidate& one : all) {
            if (const double stress = stressUnder(load, one.underMoment, one.underForce).principal();
                stress > largest) {
                largest = stress;
                best = &one;
            }
        }
        decisive.insert(best);
        return largest;
    };
    const double ofMoment = takePeakUnder({1, 0});
    const double ofForce = takePeakUnder({0, 1});
    takePeakUnder(usual);
    for (int mixture = 1; mixture < mixtures; ++mixture) {
        const double angle = std::numbers::pi * mixture / mixtures;
        takePeakUnder({std::cos(angle) / ofMoment, std::sin(angle) / ofForce});
    }
    decisive.insert(&*std::ranges::max_element(all, {}, [&usual](const PeakCandidate& one) {
        return stressUnder(usual, one.underMoment, one.underForce).equivalent();
    }));
    std::vector<PeakCandidate> kept;
    std::ranges::transform(decisive, std::back_inserter(kept), [](const PeakCandidate* one) { return *one; });
    return kept;
}

std::vector<SolidStress> onSurfaceOf(const SolidModel& model, const ConnectionMesh& mesh,
                                     const NodalValues& displacements) {
    return surfaceStressesOf(mesh.solid, mesh.surface, {.poisson = model.plate.section.poisson},
                             displacements);
}

double secondsSince(std::chrono::steady_clock::time_point start) {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

BentSolid describeBending(const SolidModel& model, const ConnectionMesh& mesh,
                          std::span<const NodeNumber> shown, ConnectionSolver& solver, bool inPlane) {
    const auto start = std::chrono::steady_clock::now();
    const BentConnection bent = solver.bend(inPlane);
    BentSolid solid{.flexibility = bent.flexibility};
    const RodLoad usual = model.usualLoad(inPlane, bent.flexibility);
    for (const SolidStress& stress : solver.solver().stressesOf(bent.displacementsUnder(usual))) {
        solid.largestAnywhere = std::max(solid.largestAnywhere, stress.principal());
    }
    solid.solveSeconds = secondsSince(start);
    const std::vector<SolidStress> underMoment = onSurfaceOf(model, mesh, bent.displacementsUnder({1, 0}));
    const std::vector<SolidStress> underForce = onSurfaceOf(model, mesh, bent.displacementsUnder({0, 1}));
    for (const NodeNumber node : shown) {
        solid.onSurface.push_back(stressUnder(usual, underMoment[node], underForce[node]).principal());
    }
    for (const SolidPlace place : solidPlaces) {
        std::vector<PeakCandidate> all;
        for (const NodeNumber node : mesh.nodesAt.at(place)) {
            all.push_back({mesh.solid.nodes[node], underMoment[node], underForce[node]});
        }
        if (all.empty()) {
            throw MeshFault("its weld is too short for a solid");
        }
        solid.candidates.at(place) = decisiveAmong(all, usual);
    }
    solid.onFineMesh = solid.checkedUnder(usual);
    return solid;
}

/// A face that bulges becomes four facets. Returns the nodes that became the vertices.
std::vector<NodeNumber> takeSurface(const ConnectionMesh& mesh, SolidAnalysis& analysis) {
    constexpr double largestBulge = 0.12;
    const std::vector<Point3>& nodes = mesh.solid.nodes;
    std::vector<NodeNumber> shown;
    std::map<NodeNumber, NodeNumber> numbers;
    const auto vertexOf = [&](NodeNumber node) {
        const auto [entry, isNew] = numbers.try_emplace(node, static_cast<NodeNumber>(shown.size()));
        if (isNew) {
            shown.push_back(node);
            analysis.vertices.push_back(nodes[node]);
        }
        return entry->second;
    };
    for (const SolidFace& face : mesh.surface) {
        const auto add = [&](std::size_t one, std::size_t two, std::size_t three) {
            analysis.facets.push_back({vertexOf(face[one]), vertexOf(face[two]), vertexOf(face[three])});
        };
        const auto bulges = [&](std::size_t side) {
            const Point3 chord = nodes[face[(side + 1) % 3]] - nodes[face[side]];
            return normOf(vectorProduct(chord, nodes[face[3 + side]] - nodes[face[side]])) >
                   largestBulge * normOf(chord);
        };
        if (bulges(0) || bulges(1) || bulges(2)) {
            add(0, 3, 5);
            add(3, 1, 4);
            add(5, 4, 2);
            add(3, 4, 5);
        } else {
            add(0, 1, 2);
        }
    }
    return shown;
}

SolidAnalysis analyseMesh(const SolidModel& model, double fineness, const Progress& progress) {
    constexpr double stages = 5;
    progress.tell(0);
    const ConnectionMesh mesh = meshConnection(model.plate, model.cut, fineness);
    SolidAnalysis analysis{.elements = mesh.solid.elements.size(), .nodes = mesh.solid.nodes.size()};
    const std::vector<NodeNumber> shown = takeSurface(mesh, analysis);
    progress.tell(1 / stages);
    const auto start = std::chrono::steady_clock::now();
    ConnectionSolver solver(model.plate, mesh.solid, progress.stop);
    const double assembling = secondsSince(start);
    progress.tell(2 / stages);
    const std::vector<SolidStress> stretched =
        onSurfaceOf(model, mesh, solver.stretch(model.bar.value_or(TensionedBar{}).tension));
    analysis.underTension = checkedOf([&](SolidPlace place) {
        double largest = 0;
        for (const NodeNumber node : mesh.nodesAt.at(place)) {
            largest = std::max(largest, stretched[node].principal());
        }
        return largest;
    });
    progress.tell(3 / stages);
    analysis.outOfPlane = describeBending(model, mesh, shown, solver, false);
    progress.tell(4 / stages);
    analysis.inPlane = describeBending(model, mesh, shown, solver, true);
    analysis.outOfPlane.solveSeconds += assembling;
    analysis.inPlane.solveSeconds += assembling;
    return analysis;
}

} // namespace

RodLoad SolidModel::usualLoad(bool inPlane, const Flexibility& flexibility) const {
    HangerPlate bent = plate;
    bent.bendsInPlane = inPlane;
    return bar ? plateBeamOf(bent, cut, *bar, flexibility).load : RodLoad{};
}

SolidPeak BentSolid::peakAt(SolidPlace place, const RodLoad& load) const {
    SolidPeak peak;
    for (const PeakCandidate& one : candidates.at(place)) {
        const SolidStress stress = stressUnder(load, one.underMoment, one.underForce);
        peak.equivalent = std::max(peak.equivalent, stress.equivalent());
        if (stress.principal() > peak.principal) {
            peak.principal = stress.principal();
            peak.at = one.at;
        }
    }
    return peak;
}

CheckedStresses BentSolid::checkedUnder(const RodLoad& load) const {
    return checkedOf([&](SolidPlace place) { return peakAt(place, load).principal; });
}

double SolidAnalysis::meshChange() const {
    double change = 0;
    for (const BentSolid* one : {&outOfPlane, &inPlane}) {
        change = std::max({change, std::abs(one->onFineMesh.weld / one->onCoarseMesh.weld - 1),
                           std::abs(one->onFineMesh.plate / one->onCoarseMesh.plate - 1)});
    }
    return change;
}

SolidAnalysis analyseSolid(const SolidModel& model, const Progress& progress) {
    constexpr std::array progressAfter{0.0, 0.2, 0.9, 1.0};
    constexpr std::size_t mostBeforeThird = 95000;
    const auto partFor = [&](std::size_t mesh) {
        return Progress{[&, mesh](double done) {
                            progress.tell(
                                std::lerp(progressAfter.at(mesh), progressAfter.at(mesh + 1), done));
                        },
                        progress.stop};
    };
    SolidAnalysis analysis = analyseMesh(model, SolidModel::finenesses[0], partFor(0));
    for (std::size_t mesh = 1; mesh < SolidModel::finenesses.size(); ++mesh) {
        SolidAnalysis finer = analyseMesh(model, SolidModel::finenesses.at(mesh), partFor(mesh));
        finer.finerMesh = mesh;
        finer.coarseElements = analysis.elements;
        finer.outOfPlane.onCoarseMesh = analysis.outOfPlane.onFineMesh;
        finer.inPlane.onCoarseMesh = analysis.inPlane.onFineMesh;
        analysis = std::move(finer);
        if (analysis.meshChange() <= SolidModel::tolerance || analysis.elements > mostBeforeThird) {
            break;
        }
    }
    return analysis;
}

SolidCase solveSolidCase(const SolidModel& model, double fineness, double moment, const Progress& progress) {
    SolidCase solved{meshConnection(model.plate, model.cut, fineness).solid,
                     {.poisson = model.plate.section.poisson}};
    progress.tell(0.1);
    ConnectionSolver solver(model.plate, solved.mesh, progress.stop);
    if (model.bar) {
        std::ignore = solver.stretch(model.bar->tension);
    }
    progress.tell(0.55);
    const BentConnection bent = solver.bend(model.plate.bendsInPlane);
    const RodLoad usual = model.usualLoad(model.plate.bendsInPlane, bent.flexibility);
    solved.isHeld = bent.isHeld;
    solved.displacements = bent.displacementsUnder({moment * usual.moment, moment * usual.force});
    solved.forces = solver.solver().secondOrderForces(solved.displacements);
    solved.stresses = solver.solver().stressesOf(solved.displacements);
    return solved;
}

} // namespace staylife
