#pragma once

#include "core/io/export/subjects.h"

namespace quadcover {

/// A row for each gap, the largest first.
[[nodiscard]] FeatureTable gapFeatures(const ExportRequest& request, bool wantsShapes);
/// A row for each zone.
[[nodiscard]] FeatureTable zoneFeatures(const ExportRequest& request, bool wantsShapes);

} // namespace quadcover
