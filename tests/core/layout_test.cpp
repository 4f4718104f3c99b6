#include "tests/core/assertions.h"

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <set>
#include <string_view>
#include <vector>

namespace quadcover::test {
namespace {

namespace fs = std::filesystem;

/// From the top down. A folder includes only itself and those after it.
constexpr auto kFolders = std::to_array<std::string_view>({"app/python",
                                                           "app",
                                                           "ui/window",
                                                           "ui/files",
                                                           "ui/files/import",
                                                           "ui/panels/planning",
                                                           "ui/panels/comparison",
                                                           "ui/panels",
                                                           "ui/teaching/lesson",
                                                           "ui/teaching",
                                                           "ui/figures",
                                                           "ui/charts",
                                                           "ui/map/canvas",
                                                           "ui/map/tools",
                                                           "ui/map/layers",
                                                           "ui/jobs",
                                                           "ui/widgets",
                                                           "ui/document",
                                                           "ui/style",
                                                           "core/io/examples",
                                                           "core/io/project",
                                                           "core/io/export",
                                                           "core/io/demand",
                                                           "core/io/scene",
                                                           "core/io/world",
                                                           "core/io/regions",
                                                           "core/io/sensors",
                                                           "core/io/tables",
                                                           "core/io/formats",
                                                           "core/io/shapes",
                                                           "core/io/source",
                                                           "core/io/text",
                                                           "core/experiments",
                                                           "core/reports",
                                                           "core/inspection",
                                                           "core/api",
                                                           "core/planning/placement",
                                                           "core/planning/selection",
                                                           "core/planning",
                                                           "core/methods/baselines",
                                                           "core/methods/cgal",
                                                           "core/methods/aqbf",
                                                           "core/methods/exact",
                                                           "core/methods",
                                                           "core/demand",
                                                           "core/boundary",
                                                           "core/power_diagram",
                                                           "core/quadtree",
                                                           "core/surface",
                                                           "core/surface/earth",
                                                           "core/index",
                                                           "core/geometry",
                                                           "core/base",
                                                           "core/include/quadcover"});

struct Include {
    std::string file;
    std::string header;
};

std::vector<Include> projectIncludes() {
    std::vector<Include> includes;
    for (const char* top : {"app", "ui", "core"}) {
        for (const fs::directory_entry& entry :
             fs::recursive_directory_iterator(fs::path(QUADCOVER_SOURCE) / top)) {
            const fs::path file = entry.path().lexically_relative(QUADCOVER_SOURCE);
            std::ifstream text(entry.path());
            for (std::string line; entry.is_regular_file() && std::getline(text, line);) {
                constexpr std::string_view kStart = "#include \"";
                if (!line.starts_with(kStart)) {
                    continue;
                }
                const std::string name =
                    line.substr(kStart.size(), line.find('"', kStart.size()) - kStart.size());
                const fs::path folder = name.starts_with("quadcover/") ? "core/include" : "";
                includes.push_back(
                    {file.string(),
                     ((name.find('/') == std::string::npos ? file.parent_path() : folder) / name)
                         .string()});
            }
        }
    }
    return includes;
}

std::size_t positionOf(const fs::path& file) {
    return static_cast<std::size_t>(std::ranges::find(kFolders, file.parent_path().string()) -
                                    kFolders.begin());
}

} // namespace

TEST(LayoutTest, noIncludePointsUp) {
    const std::vector<Include> includes = projectIncludes();
    ASSERT_GT(includes.size(), 500);
    for (const auto& [file, header] : includes) {
        EXPECT_LT(positionOf(header), kFolders.size()) << "list the folder of " << header;
        EXPECT_LE(positionOf(file), positionOf(header)) << file << " includes " << header;
    }
}

TEST(LayoutTest, thePythonModuleUsesTheInstalledHeadersAlone) {
    for (const auto& [file, header] : projectIncludes()) {
        EXPECT_TRUE(!file.starts_with("app/python/") || header.starts_with("app/python/") ||
                    header.starts_with("core/include/"))
            << file << " includes " << header;
    }
}

/// Beside these, they use the installed headers, the files, the reports and the recorded events.
TEST(LayoutTest, theWindowAndTheCommandLineKnowLittleOfTheCore) {
    const std::set<std::string> allowed{
        "core/base/message.h", "core/base/option_range.h", "core/boundary/multiplicity_range.h",
        "core/experiments/experiment.h", "core/methods/registry.h", "core/planning/scatter.h",
        "core/surface/map_projection.h",
        // Plane geometry for drawing.
        "core/geometry/box.h", "core/geometry/clip_segment.h", "core/geometry/half_plane.h",
        "core/geometry/rings.h", "core/index/region_rows.h"};
    std::set<std::string> used;
    for (const auto& [file, header] : projectIncludes()) {
        const auto isIn = [name = header](const char* folder) { return name.starts_with(folder); };
        if (!file.starts_with("core/") && isIn("core/") &&
            std::ranges::none_of(
                std::array{"core/include/", "core/io/", "core/reports/", "core/inspection/"},
                isIn)) {
            used.insert(header);
        }
    }
    EXPECT_EQ(used, allowed);
}

} // namespace quadcover::test
