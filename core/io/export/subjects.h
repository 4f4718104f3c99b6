#pragma once

#include "core/geometry/flatten.h"
#include "core/io/export/feature_table.h"
#include "core/io/scene/loaded_scene.h"
#include "core/methods/comparison.h"
#include "core/methods/registry.h"

namespace quadcover {

struct ExportRequest {
    const LoadedScene& content;
    /// The method is that of the cells, and `levels` that of the levels.
    Options options = defaultDisplayOptions();
    double tolerance = kUsualArcTolerance;
    double budgetSeconds = kUsualBudgetSeconds;
    RunControl control{};
    /// The field that the zones go by.
    std::string zoneField{};
};

/// Something about a scene that can be exported.
struct Subject {
    std::string_view name;
    bool hasShapes = true;
    FeatureTable (*make)(const ExportRequest& request, bool wantsShapes) = nullptr;
};

[[nodiscard]] std::span<const Subject> allSubjects();
/// Throws OptionError.
[[nodiscard]] const Subject& findSubject(std::string_view name);

/// Whether the sensors were read from an export of "shares", whose areas a change would outdate.
[[nodiscard]] bool hasShares(const LoadedScene& content);

} // namespace quadcover
