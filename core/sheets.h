#pragma once

#include "core/geometry/sheet.h"
#include "core/job.h"
#include "core/scene.h"

#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace quadcover {

class EarthRegion;

/// Returns its bounds. Throws InputError for a vertex that `surface` cannot hold.
Box checkRegion(const Region& region, Surface surface);

/// Throws InputError for a disk that `surface` cannot hold.
void checkDisks(std::span<const Disk> disks, Surface surface);

/// Checks a scene and lays it flat for the methods. A maker that is kept while the disks change
/// projects its region only once. Several threads may share one.
class SheetMaker {
public:
    static constexpr double kMostRoomKm = 9100;

    /// `region` outlives the maker. On the earth, sheets use the chart centred on `chartCentre`
    /// (longitude and latitude) wherever that chart suits them. Throws InputError.
    SheetMaker(Surface surface, const Region& region, std::optional<Point> chartCentre = {});
    ~SheetMaker();
    SheetMaker(const SheetMaker&) = delete;
    SheetMaker& operator=(const SheetMaker&) = delete;

    /// No sheet for an empty region, one on the plane, and on the earth as many as it takes to keep
    /// geodesic disks circular to `circleTolerance`. With `room`, at most kMostRoomKm, they are
    /// also small enough to show a further disk of that radius wherever it is put. Throws
    /// InputError.
    [[nodiscard]] std::vector<Sheet> make(std::span<const Disk> disks, double circleTolerance,
                                          Job& job, double room = 0) const;

private:
    Surface surface_;
    const Region& region_;
    Box bounds_;
    std::unique_ptr<const EarthRegion> earth_;
};

/// The scene laid flat for the exact methods. Throws InputError.
[[nodiscard]] inline std::vector<Sheet> exactSheets(const Scene& scene, Job& job) {
    return SheetMaker(scene.surface, scene.region).make(scene.disks, kExactCircleTolerance, job);
}

/// computeCoverage for a scene that is already laid flat, with valid options.
[[nodiscard]] Coverage measureSheets(std::span<const Sheet> sheets, const Options& options,
                                     Job& job);

} // namespace quadcover
