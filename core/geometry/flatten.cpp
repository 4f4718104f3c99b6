#include "core/geometry/flatten.h"

#include "core/base/check.h"

#include <algorithm>
#include <cmath>

namespace quadcover {

Flattening::Flattening(const Arc& arc, double tolerance, double largestRadius, double longestEdge) {
    QUADCOVER_CHECK(tolerance > 0 && largestRadius > 0);
    if (!arc.isStraight()) {
        // An edge that turns by s strays by s²/6 radii at the most; 5.9 leaves a margin.
        const double widestStep =
            std::sqrt(5.9 * tolerance * std::min(1.0, largestRadius / arc.radius()));
        edges = std::max(
            2, static_cast<int>(std::ceil(std::abs(arc.sweep) /
                                          std::min(widestStep, longestEdge / arc.radius()))));
        const double step = arc.sweep / edges;
        outward = step * step / 12 * edges / (edges - 1);
    }
}

Ring flattened(const Arc& arc, double tolerance, double largestRadius) {
    const Flattening flattening(arc, tolerance, largestRadius);
    Ring points{arc.from};
    for (int i = 1; i < flattening.edges; ++i) {
        points.push_back(arc.at(1.0 * i / flattening.edges, flattening.outward));
    }
    points.push_back(arc.to);
    return points;
}

Ring flattened(const Loop& loop, double tolerance, double largestRadius) {
    Ring ring;
    for (const Arc& arc : loop) {
        const Ring points = flattened(arc, tolerance, largestRadius);
        ring.insert(ring.end(), points.begin(), points.end() - 1);
    }
    return ring;
}

} // namespace quadcover
