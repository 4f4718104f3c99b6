#pragma once

#include "core/io/project/project.h"
#include "ui/figures/map_figure.h"
#include "ui/figures/save_findings.h"

namespace quadcover {

/// One zip with a scene's map, charts and tables, and the project that made them.
class Bundle {
public:
    /// Does the long work, on any thread. Each method is compared for up to `budgetSeconds`.
    Bundle(const Project& project, MapContent map, double budgetSeconds, const RunControl& control);

    /// On the GUI thread. Throws OutputError.
    void save(const std::filesystem::path& path) const;

private:
    Archive files_;
    Findings findings_;
};

} // namespace quadcover
