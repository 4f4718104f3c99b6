#pragma once

#include "tests/bench/report.h"

namespace quadcover::bench {

/// Frame times of the real window at 1280 x 720, each beside a bare repaint of it.
void addWindowRows(Report& report);

} // namespace quadcover::bench
