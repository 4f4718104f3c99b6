#pragma once

#include "core/experiments/experiment.h"
#include "core/io/source/archive.h"
#include "ui/figures/page.h"

namespace quadcover {

/// Adds a figure as NAME.svg, NAME.pdf and NAME.png.
void addFigureFiles(Archive& files, const std::string& name, const Figure& figure);

/// Adds each table as CSV and LaTeX, and each plot and two maps of each scene as figures.
/// Plots can be painted on the GUI thread alone.
void addFindingsFiles(Archive& files, const Findings& findings);

/// Writes those files into a folder. Throws OutputError.
void saveFindings(const Findings& findings, const std::filesystem::path& folder);

} // namespace quadcover
