#include "core/solvers/rainflow/rainflow.h"

#include "core/solvers/rainflow/vector_passes.h"

#include <oneapi/tbb/enumerable_thread_specific.h>
#include <oneapi/tbb/parallel_for.h>

namespace staylife {
namespace {

/// A tile and its buffers stay in a core's cache.
constexpr std::size_t tileSize = 8192;
constexpr std::size_t pieceSize = 32 * tileSize;

} // namespace

/// One thread's buffers and cycles.
struct CountingWorker {
    explicit CountingWorker(double gate) : tally(gate) {}

    /// Vector passes close most cycles of a rough signal; the stack takes what they no longer thin out.
    CycleSums countTile(std::span<const double> samples, FourPointStack& stack) {
        TurningPass pass = keepTurningPoints(samples, points.data());
        if (pass.metPlateau) {
            pass = keepTurningPoints(std::span(points).first(pass.count), spare.data());
            points.swap(spare);
        }
        std::size_t count = pass.count;
        for (std::size_t before = 2 * count; count > 16 && 8 * count < 7 * before;) {
            before = count;
            count =
                removeInnerPairs(std::span(points).first(before), spare.data(), &pairs[pass.count - before]);
            points.swap(spare);
        }
        CycleSums sums = tally.add(std::span(pairs).first(pass.count - count));
        closed.clear();
        stack.add(std::span(points).first(count), closed);
        sums.add(tally.add(closed));
        return sums;
    }

    CycleTally tally;
    std::vector<double> points = std::vector<double>(tileSize + vectorSlack);
    std::vector<double> spare = points;
    std::vector<double> pairs = points;
    std::vector<double> closed;
};

struct RainflowCounter::Workers {
    tbb::enumerable_thread_specific<CountingWorker> all;
};

RainflowCounter::RainflowCounter(double gate)
    : m_workers(new Workers{
          tbb::enumerable_thread_specific<CountingWorker>([gate] { return CountingWorker(gate); })}) {}

RainflowCounter::~RainflowCounter() = default;

RainflowCounter::Piece RainflowCounter::countPiece(std::span<const double> samples) {
    CountingWorker& worker = m_workers->all.local();
    FourPointStack stack;
    CycleSums sums;
    for (std::size_t start = 0; start < samples.size(); start += tileSize) {
        sums.add(worker.countTile(samples.subspan(start, std::min(tileSize, samples.size() - start)), stack));
    }
    return {sums, stack.residue()};
}

void RainflowCounter::append(const Piece& piece) {
    std::vector<double> closed;
    m_stack.add(piece.residue, closed);
    m_sums.add(piece.sums);
    m_sums.add(m_workers->all.local().tally.add(closed));
}

void RainflowCounter::add(std::span<const double> samples) {
    std::vector<Piece> pieces((samples.size() + pieceSize - 1) / pieceSize);
    tbb::parallel_for(std::size_t{0}, pieces.size(), [&](std::size_t index) {
        const std::span<const double> rest = samples.subspan(index * pieceSize);
        pieces[index] = countPiece(rest.first(std::min(pieceSize, rest.size())));
    });
    for (const Piece& piece : pieces) {
        append(piece);
    }
}

RainflowCount RainflowCounter::result() const {
    CycleTally total;
    for (const CountingWorker& worker : m_workers->all) {
        total.add(worker.tally);
    }
    return {
        m_sums,           total.classes(), total.isExact(), total.matrix().cells(), total.matrix().cellSize(),
        m_stack.residue()};
}

RainflowCount RainflowCount::scaled(double factor) const {
    RainflowCount count{.closed = closed, .isExact = isExact, .residue = residue};
    for (CycleClass& one : count.closed) {
        one.range *= factor;
        count.closedSums.add(one.range, one.cycles);
    }
    for (double& point : count.residue) {
        point *= factor;
    }
    return count;
}

CountedCycles countedCycles(const RainflowCount& count, ResidueRule rule, double gate) {
    CountedCycles counted{count.closedSums, count.closed, residueCycles(count.residue, rule)};
    const auto isGated = [gate](const auto& one) { return !passesGate(one.range, gate); };
    if (std::erase_if(counted.classes, isGated) > 0) {
        counted.sums = {};
        for (const CycleClass& one : counted.classes) {
            counted.sums.add(one.range, one.cycles);
        }
    }
    std::erase_if(counted.ofResidue, isGated);
    for (const Cycle& cycle : counted.ofResidue) {
        counted.sums.add(cycle.range, cycle.count);
        counted.classes.push_back({cycle.range, cycle.count});
    }
    counted.classes = mergedClasses(std::move(counted.classes));
    return counted;
}

} // namespace staylife
