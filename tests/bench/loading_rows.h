#pragma once

#include "tests/bench/report.h"

#include <filesystem>

namespace quadcover::bench {

/// Tables of growing length and, if `data` holds it, Natural Earth's ne_10m_land.zip.
void addLoadingRows(Report& report, const std::filesystem::path& data);

} // namespace quadcover::bench
