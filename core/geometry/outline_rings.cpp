#include "core/geometry/outline_rings.h"

#include "core/geometry/net_stretches.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace quadcover {
namespace {

/// Which chain goes on from each. Where many curves meet, rounding parts their ends a little, and
/// any pairing of them encloses the same ground.
std::vector<std::size_t> successorsOf(const std::vector<Ring>& chains) {
    std::multimap<std::pair<double, double>, std::size_t> starts;
    for (std::size_t i = 0; i < chains.size(); ++i) {
        starts.emplace(std::pair(chains[i].front().x, chains[i].front().y), i);
    }
    std::vector<std::size_t> successors(chains.size());
    std::vector<std::size_t> loose;
    for (std::size_t i = 0; i < chains.size(); ++i) {
        if (const auto found = starts.find({chains[i].back().x, chains[i].back().y});
            found != starts.end()) {
            successors[i] = starts.extract(found).mapped();
        } else {
            loose.push_back(i);
        }
    }
    for (const std::size_t i : loose) {
        const auto nearest = std::ranges::min_element(starts, {}, [&](const auto& start) {
            return squaredLength(chains[start.second].front() - chains[i].back());
        });
        successors[i] = starts.extract(nearest).mapped();
    }
    return successors;
}

std::vector<Ring> joinedChains(std::vector<Ring> chains) {
    const std::vector<std::size_t> successors = successorsOf(chains);
    std::vector<Ring> rings;
    for (std::size_t first = 0; first < chains.size(); ++first) {
        Ring ring;
        for (std::size_t i = first; !chains[i].empty(); i = successors[i]) {
            ring.insert(ring.end(), chains[i].begin(), chains[i].end() - 1);
            chains[i].clear();
        }
        if (ring.size() >= 3) {
            rings.push_back(std::move(ring));
        }
    }
    return rings;
}

} // namespace

Ring flattened(const Arc& arc, double tolerance, double largestRadius) {
    const Point spoke = arc.from - arc.centre;
    const double widestStep =
        std::sqrt(5.9 * tolerance * std::min(1.0, largestRadius / std::hypot(spoke.x, spoke.y)));
    const int steps = std::max(2, static_cast<int>(std::ceil(std::abs(arc.sweep) / widestStep)));
    const double step = arc.sweep / steps;
    const double bulge = step * step / 12 * steps / (steps - 1);
    Ring points{arc.from};
    for (int i = 1; i < steps; ++i) {
        // As an offset from the start, which keeps the digits of a very flat arc.
        const double half = std::sin(i * step / 2);
        const Point turn = -2 * half * half * spoke + std::sin(i * step) * Point{-spoke.y, spoke.x};
        points.push_back(arc.from + turn + bulge * (spoke + turn));
    }
    points.push_back(arc.to);
    return points;
}

std::vector<Ring> ringsAlong(const Outline& outline, double tolerance, double largestRadius) {
    std::vector<Ring> chains;
    chains.reserve(outline.segments.size() + outline.arcs.size());
    for (const auto& [from, to] : outline.segments) {
        chains.push_back({from, to});
    }
    for (const Arc& arc : outline.arcs) {
        chains.push_back(flattened(arc, tolerance, largestRadius));
    }
    return joinedChains(std::move(chains));
}

std::vector<Ring> ringsWithoutBridges(const Piece& piece, const Box& box) {
    std::vector<Ring> chains;
    std::map<double, NetStretches> rows;
    std::map<double, NetStretches> columns;
    for (const Ring& ring : ringsOf(piece, box)) {
        bool isOpen = false;
        forEachEdge(ring, [&](Point from, Point to) {
            const bool wasOpen = std::exchange(isOpen, !runsAlongSide(from, to, box));
            if (!isOpen) {
                from.y == to.y ? rows[from.y].add(from.x, to.x) : columns[from.x].add(from.y, to.y);
            } else if (wasOpen) {
                chains.back().push_back(to);
            } else {
                chains.push_back({from, to});
            }
        });
    }
    for (const auto& [y, row] : rows) {
        for (const auto& [from, to] : row.net(0)) {
            chains.push_back({{from, y}, {to, y}});
        }
    }
    for (const auto& [x, column] : columns) {
        for (const auto& [from, to] : column.net(0)) {
            chains.push_back({{x, from}, {x, to}});
        }
    }
    return joinedChains(std::move(chains));
}

} // namespace quadcover
