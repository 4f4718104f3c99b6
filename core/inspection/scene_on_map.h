#pragma once

#include "core/planning/gaps.h"
#include "core/surface/map_projection.h"
#include "quadcover/prepared_scene.h"

#include <memory>
#include <vector>

namespace quadcover {

/// A region without disks that computes in the map's own chart wherever it can, so that its cells
/// are upright squares on the map.
[[nodiscard]] PreparedScene prepareForMap(std::shared_ptr<const Region> region,
                                          const MapProjection& projection,
                                          std::shared_ptr<ProjectionMemo> memo = {});

/// A scene's gaps, with their boundaries to draw.
class GapsOnMap {
public:
    /// Throws as findGaps does.
    GapsOnMap(const PreparedScene& scene, MapProjection projection, const RunControl& control);

    [[nodiscard]] const std::vector<Gap>& gaps() const { return traced_.gaps; }
    [[nodiscard]] double regionArea() const { return areaOf(*traced_.sheets); }
    [[nodiscard]] Surface surface() const { return projection_.surface(); }

    /// In the map's coordinates.
    [[nodiscard]] RingSet ringsOf(std::size_t gap) const;

private:
    MapProjection projection_;
    TracedGaps traced_;
};

} // namespace quadcover
