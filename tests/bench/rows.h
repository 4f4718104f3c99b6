#pragma once

#include "tests/bench/bench_scenes.h"

#include <QStringList>

#include <filesystem>
#include <string>
#include <vector>

namespace quadcover::bench {

// Each adds the rows of one topic. Those that need a file of `data` are left out without it.

/// Each scene by GEOS, by CGAL, and by the exact method on one thread and on two.
void addOtherLibraryRows(Report& report, const std::vector<BenchScene>& scenes);
/// Ten times the disks or the vertices, up to a million disks on the world's land.
void addGrowthRows(Report& report, const std::filesystem::path& data);
/// The earth beside the plane, and three levels beside one.
void addVariantRows(Report& report, const std::vector<BenchScene>& scenes);
/// Degenerate scenes beside the ordinary row `baseline`.
void addCliffRows(Report& report, const std::string& baseline);
void addSamplerRows(Report& report);
void addPlanningRows(Report& report, const std::filesystem::path& data);
/// Finer and finer rasters; Spain's people beside GEOS and GDAL, and from candidate sites.
void addDemandRows(Report& report, const std::filesystem::path& data);
/// Whole runs of the program: each costly question beside a plain one, or beside a tenth of the
/// input.
void addProcessRows(Report& report, const std::filesystem::path& data);

/// Files of growing size, and Natural Earth's land.
void addLoadingRows(Report& report, const std::filesystem::path& data);
/// Frame times of the real window at 1280 x 720, each beside a bare repaint of it.
void addWindowRows(Report& report);

/// The command line's arguments for OpenCelliD's cells of Ecuador. Empty if `data` lacks them.
[[nodiscard]] QStringList ecuadorArguments(const std::filesystem::path& data);

} // namespace quadcover::bench
