#include "core/solvers/traffic/influence_line.h"

#include <Eigen/Cholesky>

#include <algorithm>

namespace staylife {
namespace {

/// The chords then stay within about 10⁻⁵ of the line's peak.
constexpr int piecesPerSpan = 250;

/// What the load term at each support adds to a weighted sum of the support moments. Clapeyron's equations
/// are symmetric, so one solution serves every place of the load.
Eigen::VectorXd sensitivities(std::span<const double> spans, const Eigen::VectorXd& weights) {
    const Eigen::Index inner = std::ssize(spans) - 1;
    Eigen::MatrixXd equations = Eigen::MatrixXd::Zero(inner, inner);
    for (Eigen::Index support = 0; support < inner; ++support) {
        const double after = spans[static_cast<std::size_t>(support) + 1];
        equations(support, support) = 2 * (spans[static_cast<std::size_t>(support)] + after);
        if (support + 1 < inner) {
            equations(support + 1, support) = equations(support, support + 1) = after;
        }
    }
    Eigen::VectorXd all = Eigen::VectorXd::Zero(inner + 2);
    if (inner > 0) {
        all.segment(1, inner) = equations.llt().solve(weights.segment(1, inner));
    }
    return all;
}

} // namespace

double InfluenceLine::at(double place) const {
    const auto next = std::ranges::upper_bound(points, place, {}, &Point::x);
    if (next == points.begin() || next == points.end()) {
        return 0;
    }
    const Point& last = *(next - 1);
    return std::lerp(last.y, next->y, (place - last.x) / (next->x - last.x));
}

BeamCut::BeamCut(std::vector<double> spans, double position) : m_spans(std::move(spans)), m_offset(position) {
    while (m_span + 1 < m_spans.size() && m_offset >= m_spans[m_span] * (1 - 1e-12)) {
        m_offset -= m_spans[m_span++];
    }
    m_offset = std::clamp(m_offset, 0.0, m_spans[m_span]);
}

InfluenceLine BeamCut::momentLine() const {
    return lineOf(Quantity::Moment);
}

InfluenceLine BeamCut::shearLine() const {
    return lineOf(Quantity::Shear);
}

InfluenceLine BeamCut::lineOf(Quantity quantity) const {
    const bool isMoment = quantity == Quantity::Moment;
    const double own = m_spans[m_span];
    Eigen::VectorXd weights = Eigen::VectorXd::Zero(std::ssize(m_spans) + 1);
    weights(static_cast<Eigen::Index>(m_span)) = isMoment ? 1 - m_offset / own : -1 / own;
    weights(static_cast<Eigen::Index>(m_span) + 1) = isMoment ? m_offset / own : 1 / own;
    const Eigen::VectorXd perTerm = sensitivities(m_spans, weights);

    InfluenceLine line;
    double start = 0;
    for (std::size_t span = 0; span < m_spans.size(); start += m_spans[span++]) {
        const double length = m_spans[span];
        const auto support = static_cast<Eigen::Index>(span);
        // A stretch of the span, over which a simply supported span would add a straight line.
        const auto addStretch = [&](const Point& from, const Point& to) {
            const int pieces = static_cast<int>(std::ceil(piecesPerSpan * (to.x - from.x) / length));
            for (int step = 0; step <= pieces; ++step) {
                const double share = pieces > 0 ? static_cast<double>(step) / pieces : 0;
                const double a = std::lerp(from.x, to.x, share);
                const double b = length - a;
                const double ofSupports =
                    -a * b / length * ((length + b) * perTerm(support) + (length + a) * perTerm(support + 1));
                line.points.push_back({start + a, ofSupports + std::lerp(from.y, to.y, share)});
            }
        };
        if (span != m_span) {
            addStretch({0, 0}, {length, 0});
        } else {
            const double peak = m_offset * (own - m_offset) / own;
            addStretch({0, 0}, {m_offset, isMoment ? peak : -m_offset / own});
            addStretch({m_offset, isMoment ? peak : 1 - m_offset / own}, {own, 0});
        }
    }
    return line;
}

} // namespace staylife
