#include "core/surface/flat_scene.h"

#include "core/base/check.h"
#include "core/geometry/ring_touches.h"
#include "core/surface/earth_sheets.h"
#include "core/surface/plane_sheet.h"
#include "core/surface/scene_limits.h"

#include <utility>

namespace quadcover {

/// What can be known of a region before its disks are.
struct FlatScene::PreparedRegion {
    PreparedRegion(Surface itsSurface, std::shared_ptr<const Region> itsPolygons,
                   std::optional<Point> itsChartCentre,
                   std::shared_ptr<ProjectionMemo> itsMemo = {})
        : surface(itsSurface), polygons(std::move(itsPolygons)), chartCentre(itsChartCentre),
          memo(std::move(itsMemo)) {}

    Surface surface;
    std::shared_ptr<const Region> polygons;
    std::optional<Point> chartCentre;
    std::shared_ptr<ProjectionMemo> memo;
    Cache<Box> checkedBounds;
    Cache<SheetRegion> onPlane;
    Cache<EarthRegion> onEarth;
    Cache<PreparedRegion> noded;
    DemandCaches demand;

    /// Throws InputError.
    [[nodiscard]] Box bounds() const {
        return *checkedBounds.get(
            {}, [this] { return std::make_shared<Box>(checkRegion(*polygons, surface)); });
    }
};

FlatScene::FlatScene(Surface surface, std::shared_ptr<const Region> region,
                     std::shared_ptr<const std::vector<Disk>> disks,
                     std::optional<Point> chartCentre, std::shared_ptr<ProjectionMemo> memo)
    : FlatScene(std::make_shared<PreparedRegion>(surface, std::move(region), chartCentre,
                                                 std::move(memo)),
                std::move(disks)) {}

FlatScene::FlatScene(std::shared_ptr<const PreparedRegion> region,
                     std::shared_ptr<const std::vector<Disk>> disks, Demand demand)
    : region_(std::move(region)), disks_(std::move(disks)), demand_(std::move(demand)) {}

FlatScene FlatScene::borrowing(const Scene& scene) {
    const std::shared_ptr<void> noOwner;
    return FlatScene(scene.surface, {noOwner, &scene.region}, {noOwner, &scene.disks})
        .withDemand(scene.demand);
}

FlatScene FlatScene::withDisks(std::vector<Disk> disks) const {
    return {region_, std::make_shared<std::vector<Disk>>(std::move(disks)), demand_};
}

FlatScene FlatScene::withDemand(Demand demand) const {
    FlatScene scene = *this;
    scene.demand_ = std::move(demand);
    return scene;
}

const FlatScene::DemandCaches& FlatScene::demandCaches() const {
    return region_->demand;
}

FlatScene FlatScene::noded() const {
    const auto make = [this] {
        auto polygons = std::make_shared<Region>(region());
        if (region_->bounds().hasArea()) {
            addTouchingVertices(*polygons);
        }
        return std::make_shared<PreparedRegion>(surface(), std::move(polygons),
                                                region_->chartCentre);
    };
    return {region_->noded.get({}, make), disks_, demand_};
}

Surface FlatScene::surface() const {
    return region_->surface;
}

const Region& FlatScene::region() const {
    return *region_->polygons;
}

std::shared_ptr<const Sheets> FlatScene::sheets(Job& job, double circleTolerance) const {
    // On the plane every disk is a circle already.
    const double tolerance = surface() == Surface::Plane ? kExactCircleTolerance : circleTolerance;
    return (*sheets_)[tolerance == kExactCircleTolerance ? 0 : 1].get(
        tolerance, [&] { return std::make_shared<Sheets>(sheetsForPlacing(job, tolerance, 0)); });
}

Sheets FlatScene::sheetsForPlacing(Job& job, double circleTolerance, double addedRadius) const {
    QUADCOVER_CHECK(surface() == Surface::Plane || addedRadius <= kLargestAddedRadiusKm);
    const Box bounds = region_->bounds();
    checkDisks(disks(), surface());
    Sheets sheets;
    if (bounds.hasArea() && surface() == Surface::Earth) {
        const auto earth = region_->onEarth.get({}, [this] {
            return std::make_shared<EarthRegion>(region(), region_->chartCentre, region_->memo);
        });
        sheets = earthSheets(*earth, disks(), circleTolerance, addedRadius, job);
    } else if (bounds.hasArea()) {
        sheets.push_back(
            planeSheet(region_->onPlane.get({}, [&] { return planeRegion(region(), bounds, job); }),
                       disks(), job));
    }
    return sheets;
}

} // namespace quadcover
