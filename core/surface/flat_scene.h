#pragma once

#include "core/base/cache.h"
#include "core/base/job.h"
#include "core/surface/sheet.h"
#include "quadcover/prepared_scene.h"

#include <array>
#include <memory>
#include <optional>
#include <vector>

namespace quadcover {

class PointTree;
class ProjectionMemo;

using Sheets = std::vector<Sheet>;

/// A scene that lays itself flat on demand, and keeps the result: what a PreparedScene holds.
/// Copies share all of that, and several threads may use one.
class FlatScene {
public:
    /// The largest radius that sheetsForPlacing can allow for.
    static constexpr double kLargestAddedRadiusKm = 9100;

    /// On the earth, sheets use the chart centred on `chartCentre` (longitude and latitude)
    /// wherever that chart suits them. The states of a region that is being edited share a `memo`.
    FlatScene(Surface surface, std::shared_ptr<const Region> region,
              std::shared_ptr<const std::vector<Disk>> disks, std::optional<Point> chartCentre = {},
              std::shared_ptr<ProjectionMemo> memo = {});

    /// Copies nothing, so `scene` must outlive it.
    [[nodiscard]] static FlatScene borrowing(const Scene& scene);

    /// To and from the public face of the same scene.
    [[nodiscard]] PreparedScene prepared() const {
        return {std::in_place, std::make_shared<FlatScene>(*this)};
    }
    [[nodiscard]] static const FlatScene& of(const PreparedScene& scene) { return *scene.flat_; }

    /// Shares the work done on the region.
    [[nodiscard]] FlatScene withDisks(std::vector<Disk> disks) const;
    [[nodiscard]] FlatScene withDemand(Demand demand) const;

    /// With a vertex wherever two rings touch, so that faces which are pinched there come apart.
    [[nodiscard]] FlatScene noded() const;

    [[nodiscard]] Surface surface() const;
    [[nodiscard]] const Region& region() const;
    [[nodiscard]] const std::vector<Disk>& disks() const { return *disks_; }
    [[nodiscard]] const Demand& demand() const { return demand_; }

    /// What is known of a demand in the region, whatever the disks.
    struct DemandCaches {
        Cache<PointTree, Demand> points;
        Cache<double, std::pair<Demand, std::vector<std::shared_ptr<const SheetRegion>>>> total;
    };
    [[nodiscard]] const DemandCaches& demandCaches() const;

    /// None for an empty region, one on the plane, and on the earth as many as it takes to keep
    /// geodesic disks circular to `circleTolerance`. Throws InputError.
    [[nodiscard]] std::shared_ptr<const Sheets>
    sheets(Job& job, double circleTolerance = kExactCircleTolerance) const;

    /// Sheets that are also small enough to show one more disk of `addedRadius` wherever it is put.
    /// They are not kept.
    [[nodiscard]] Sheets sheetsForPlacing(Job& job, double circleTolerance,
                                          double addedRadius) const;

private:
    struct PreparedRegion;

    /// For the exact methods, and for the others.
    using SheetCaches = std::array<Cache<Sheets, double>, 2>;

    FlatScene(std::shared_ptr<const PreparedRegion> region,
              std::shared_ptr<const std::vector<Disk>> disks, Demand demand = {});

    std::shared_ptr<const PreparedRegion> region_;
    std::shared_ptr<const std::vector<Disk>> disks_;
    Demand demand_;
    std::shared_ptr<const SheetCaches> sheets_ = std::make_shared<SheetCaches>();
};

} // namespace quadcover
