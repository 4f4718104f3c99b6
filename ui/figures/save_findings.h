#pragma once

#include "core/experiments/findings.h"

#include <filesystem>

namespace quadcover {

/// Writes each table as CSV and each plot as SVG, PDF and PNG, under their own names.
/// Throws OutputError.
void saveFindings(const Findings& findings, const std::filesystem::path& folder);

} // namespace quadcover
