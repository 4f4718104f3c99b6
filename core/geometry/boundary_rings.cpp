#include "core/geometry/boundary_rings.h"

#include "core/geometry/interval_chain.h"
#include "core/geometry/loops.h"

#include <algorithm>
#include <iterator>
#include <map>
#include <utility>

namespace quadcover {
namespace {

std::vector<Ring> joinedChains(const std::vector<Ring>& chains, double size) {
    std::vector<Arc> chords;
    std::ranges::transform(chains, std::back_inserter(chords), [](const Ring& chain) {
        return Arc::straight(chain.front(), chain.back());
    });
    std::vector<Ring> rings;
    for (const std::vector<std::size_t>& cycle : linkCycles(chords, size)) {
        Ring ring;
        for (const std::size_t i : cycle) {
            ring.insert(ring.end(), chains[i].begin(), chains[i].end() - 1);
        }
        if (ring.size() >= 3) {
            rings.push_back(std::move(ring));
        }
    }
    return rings;
}

} // namespace

std::vector<Ring> boundaryRingsOf(const ClippedRegion& region, const Box& box) {
    std::vector<Ring> chains;
    std::map<double, IntervalChain> rows;
    std::map<double, IntervalChain> columns;
    for (const Ring& ring : ringsOf(region, box)) {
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
    return joinedChains(chains, box.longerSide());
}

} // namespace quadcover
