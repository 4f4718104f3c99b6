#include "core/quadtree/area_sums.h"

namespace quadcover {

void AreaSums::append(const AreaSums& later) {
    QUADCOVER_CHECK(later.levels_.size() == levels_.size());
    for (std::size_t level = 0; level < levels_.size(); ++level) {
        levels_[level].thisAlone.add(later.levels_[level].thisAlone);
        levels_[level].thisAndBelow.add(later.levels_[level].thisAndBelow);
    }
}

std::vector<double> AreaSums::atLeast() const {
    std::vector<double> areas(levels_.size());
    CompensatedSum fromAbove;
    for (std::size_t level = levels_.size(); level-- > 0;) {
        fromAbove.add(levels_[level].thisAndBelow);
        CompensatedSum area = fromAbove;
        area.add(levels_[level].thisAlone);
        areas[level] = area.value();
    }
    return areas;
}

} // namespace quadcover
