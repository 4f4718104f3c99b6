#include "core/quadtree/tally.h"

#include <iterator>

namespace quadcover {

DeferredLeaf::DeferredLeaf(const Cell& cell)
    : box(cell.box), winding(cell.piece.winding), isHeld(cell.cover > 0),
      crossing(cell.crossing.begin(), cell.crossing.end()) {
    for (const RingView& ring : cell.piece.rings) {
        rings.emplace_back(ring.points.begin(), ring.points.end());
    }
}

void Tally::append(Tally later) {
    for (std::size_t level = 0; level < levels_.size(); ++level) {
        levels_[level].thisAlone.add(later.levels_[level].thisAlone);
        levels_[level].thisAndBelow.add(later.levels_[level].thisAndBelow);
    }
    cells_.interior += later.cells_.interior;
    cells_.exterior += later.cells_.exterior;
    cells_.boundary += later.cells_.boundary;
    std::ranges::move(later.deferred_, std::back_inserter(deferred_));
    claims_.insert(claims_.end(), later.claims_.begin(), later.claims_.end());
}

Coverage Tally::coverage() const {
    Coverage coverage{.atLeast = std::vector<double>(levels_.size()), .cells = cells_};
    CompensatedSum fromAbove;
    for (std::size_t level = levels_.size(); level-- > 0;) {
        fromAbove.add(levels_[level].thisAndBelow);
        CompensatedSum area = fromAbove;
        area.add(levels_[level].thisAlone);
        coverage.atLeast[level] = area.value();
    }
    return coverage;
}

} // namespace quadcover
