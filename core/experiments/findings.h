#pragma once

#include "core/reports/plot.h"
#include "core/reports/table.h"
#include "quadcover/scene.h"

#include <map>
#include <string>
#include <vector>

namespace quadcover {

/// What an experiment finds, as plain data that can be printed, saved or drawn.
struct Findings {
    std::vector<Table> tables{};
    std::vector<Plot> plots{};
    /// To be drawn as maps, by names fit for files.
    std::map<std::string, Scene> scenes{};
};

} // namespace quadcover
