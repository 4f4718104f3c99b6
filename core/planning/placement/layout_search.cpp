#include "core/planning/placement/layout_search.h"

#include "core/demand/demand_coverage.h"
#include "core/planning/placement/gradient_search.h"
#include "core/planning/placement/point_search.h"

namespace quadcover {

SearchSetting::SearchSetting(FlatScene itsFixed, const PlacementOptions& options,
                             const RunControl& control, std::span<const Disk> sites)
    : fixed(std::move(itsFixed)), seed(options.seed), stop(control.stop),
      withoutStop{{}, control.progress}, job(withoutStop, options.threads) {
    if (!sites.empty()) {
        std::vector<Point> places;
        std::ranges::transform(sites, std::back_inserter(places), &Disk::centre);
        candidates = std::make_unique<PlaceIndex>(fixed.surface(), std::move(places));
    } else if (options.keepsInside) {
        constraint = std::make_unique<RegionConstraint>(fixed.surface(), fixed.region());
    }
}

std::unique_ptr<LayoutSearch> makeLayoutSearch(SearchSetting& setting, double usualRadius,
                                               double largestRadius) {
    if (hasPointDemand(setting.fixed)) {
        return std::make_unique<PointSearch>(setting, uncoveredPoints(setting.fixed));
    }
    return std::make_unique<GradientSearch>(setting, usualRadius, largestRadius);
}

} // namespace quadcover
