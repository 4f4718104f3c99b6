#pragma once

#include "core/io/regions/districts.h"
#include "ui/jobs/snapshot.h"

#include <QString>

#include <memory>
#include <stop_token>
#include <vector>

namespace quadcover {

/// The zones of one field, as the map shows them.
struct ZoneShapes {
    /// Throws InputError or Cancelled.
    ZoneShapes(const Districts& districts, const QString& field, const MapProjection& projection,
               const std::stop_token& stop);

    Zones zones;
    /// For each zone, on the map.
    std::vector<RingSet> rings;
};

/// Those zones under one state of the sensors.
struct ZoneResults {
    ZoneResults(std::shared_ptr<const ZoneShapes> itsShapes, const Snapshot& scene,
                const std::stop_token& stop);

    std::shared_ptr<const ZoneShapes> shapes;
    std::vector<Coverage> coverages;
};

} // namespace quadcover
