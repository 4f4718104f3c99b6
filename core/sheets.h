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

/// Checks a scene and lays it flat for the methods. A maker that is kept while the disks change
/// projects its region only once. Several threads may share one.
class SheetMaker {
public:
    /// `region` outlives the maker. On the earth, sheets use the chart centred on `chartCentre`
    /// (longitude and latitude) wherever that chart suits them. Throws InputError.
    SheetMaker(Surface surface, const Region& region, std::optional<Point> chartCentre = {});
    ~SheetMaker();
    SheetMaker(const SheetMaker&) = delete;
    SheetMaker& operator=(const SheetMaker&) = delete;

    /// No sheet for an empty region, one on the plane, and on the earth as many as it takes to keep
    /// geodesic disks circular to `circleTolerance`. Throws InputError.
    [[nodiscard]] std::vector<Sheet> make(std::span<const Disk> disks, double circleTolerance,
                                          Job& job) const;

private:
    Surface surface_;
    const Region& region_;
    Box bounds_;
    std::unique_ptr<const EarthRegion> earth_;
};

/// computeCoverage for a scene that is already laid flat, with valid options.
[[nodiscard]] Coverage measureSheets(std::span<const Sheet> sheets, const Options& options,
                                     Job& job);

} // namespace quadcover
