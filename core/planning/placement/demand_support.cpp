#include "core/planning/placement/demand_support.h"

#include "core/geometry/boundary_rings.h"

#include <cmath>

namespace quadcover {

namespace {

struct SupportSquare {
    Box box;
    ClippedRegion region;
    std::size_t parent = 0;
    bool hasDemand = true;
    /// Whether a square inside it has land but no demand.
    bool hasEmptyPart = false;
};

bool isWorthSplitting(double side, double radius, std::size_t squares) {
    // A square costs some ten microseconds, and the next level has up to four for each.
    constexpr std::size_t kFew = 10'000;
    constexpr std::size_t kMany = 60'000;
    return squares <= kFew ? side > radius / 200 : squares <= kMany && side > radius / 2;
}

/// Those of the largest squares in which all the land has demand.
RingSet ringsOfFullSquares(std::vector<SupportSquare> squares) {
    for (std::size_t i = squares.size() - 1; i > 0; --i) {
        squares[squares[i].parent].hasEmptyPart |= squares[i].hasEmptyPart || !squares[i].hasDemand;
    }
    RingSet support;
    for (std::size_t i = 0; i < squares.size(); ++i) {
        const SupportSquare& square = squares[i];
        if (square.hasDemand && !square.hasEmptyPart &&
            (i == 0 || squares[square.parent].hasEmptyPart)) {
            for (Ring& ring : boundaryRingsOf(square.region, square.box)) {
                support.add(std::move(ring));
            }
        }
    }
    return support;
}

} // namespace

RingSet supportOf(const RingSet& rings, const Integrator& demand, double negligible, double radius,
                  Job& job) {
    Arena arena;
    const Box root = offLatticeSquare(rings.bounds());
    std::vector<SupportSquare> squares{{root, clipToBox(rings.views(), root, arena)}};
    std::vector<std::size_t> level{0};
    while (!level.empty() &&
           isWorthSplitting(squares[level.front()].box.width(), radius, level.size())) {
        const std::size_t first = squares.size();
        for (const std::size_t parent : level) {
            const Box box = squares[parent].box;
            const std::array<ClippedRegion, 4> quarters =
                quarter(squares[parent].region, box, arena);
            for (unsigned q = 0; q < quarters.size(); ++q) {
                if (!quarters[q].isEmpty()) {
                    squares.push_back({box.quadrant(q), quarters[q], parent});
                }
            }
        }
        job.forEachOf(squares.size() - first, 64, 0, [&](std::size_t i) {
            SupportSquare& square = squares[first + i];
            square.hasDemand = std::abs(demand.area(square.region, square.box)) > negligible;
        });
        level.clear();
        for (std::size_t i = first; i < squares.size(); ++i) {
            if (squares[i].hasDemand) {
                level.push_back(i);
            }
        }
    }
    return ringsOfFullSquares(std::move(squares));
}

} // namespace quadcover
