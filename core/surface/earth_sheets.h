#pragma once

#include "core/surface/earth_region.h"

#include <vector>

namespace quadcover {

/// Lays a scene on WGS 84 flat. Most scenes make one sheet. The region is halved along meridians
/// and parallels for as long as no chart suits it, or a geodesic disk that crosses it is farther
/// from a circle than `circleTolerance` times its radius or the size of the sheet, if that is
/// less. See FlatScene::sheetsForPlacing for `addedRadius`.
[[nodiscard]] std::vector<Sheet> earthSheets(const EarthRegion& region, std::span<const Disk> disks,
                                             double circleTolerance, double addedRadius, Job& job);

/// One more disk on a sheet for the exact methods, with radius zero if it misses the region's
/// bounds. None for one that might have needed other sheets.
[[nodiscard]] std::optional<Disk> diskOnEarthSheet(const SheetRegion& region, const Disk& geodesic);

} // namespace quadcover
