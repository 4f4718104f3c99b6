#include "core/base/random.h"
#include "core/io/examples/examples.h"
#include "core/io/export/export_data.h"
#include "core/io/scene/load_scene.h"
#include "tests/bench/rows.h"
#include "tests/support/scratch.h"

#include <numbers>

namespace quadcover::bench {
namespace {

Work tableOf(int rows) {
    Random random(1);
    QByteArray text = "name,lon,lat,radius_m,owner\n";
    for (int i = 0; i < rows; ++i) {
        text += QString::asprintf("Mast %d,%.6f,%.6f,%d,Operator\n", i, random.uniform(-180, 180),
                                  random.uniform(-90, 90), random.integer(100, 9000))
                    .toUtf8();
    }
    const auto scratch = std::make_shared<test::Scratch>();
    return [scratch, rows, path = scratch->write("masts.csv", text)] {
        return static_cast<double>(loadScene({}, path).scene.disks.size()) / rows - 1;
    };
}

Work kmlOfFolders(int folders) {
    QByteArray text = "<kml><Document>";
    for (int i = 0; i < folders; ++i) {
        text += QString::asprintf("<Folder><name>Masts</name><Placemark><Point><coordinates>%.6f,1"
                                  "</coordinates></Point></Placemark></Folder>",
                                  1.0 * i / folders)
                    .toUtf8();
    }
    const auto scratch = std::make_shared<test::Scratch>();
    return [scratch, folders, path = scratch->write("masts.kml", text + "</Document></kml>")] {
        return static_cast<double>(loadScene({}, path, {.radius = "1km"}).scene.disks.size()) /
                   folders -
               1;
    };
}

/// Holes in one ring that has as many vertices as there are holes.
Work polyOfHoles(int holes) {
    QByteArray text = "lakes\nland\n";
    for (int i = 0; i < holes; ++i) {
        const double angle = 2 * std::numbers::pi * i / holes;
        text +=
            QString::asprintf("%.9f %.9f\n", 0.5 + std::cos(angle), 0.5 + std::sin(angle)).toUtf8();
    }
    const int side = static_cast<int>(std::sqrt(holes)) + 1;
    for (int i = 0; i < holes; ++i) {
        const auto [row, column] = std::div(i, side);
        const double x = 1.0 * column / side;
        const double y = 1.0 * row / side;
        text += QString::asprintf("END\n!%d\n%.9f %.9f\n%.9f %.9f\n%.9f %.9f\n", i, x, y,
                                  x + 0.5 / side, y, x, y + 0.5 / side)
                    .toUtf8();
    }
    const auto scratch = std::make_shared<test::Scratch>();
    return [scratch, path = scratch->write("lakes.poly", text + "END\nEND\n")] {
        benchmark::DoNotOptimize(loadScene(path, {}));
        return kNoError;
    };
}

Work exportOfColumns(int columns) {
    QByteArray header = "x,y,r";
    for (int i = 0; i < columns; ++i) {
        header += ",c" + QByteArray::number(i);
    }
    const QByteArray row = "\n0,0,1" + QByteArray(",v").repeated(columns);
    const auto scratch = std::make_shared<test::Scratch>();
    return [scratch,
            content = loadScene({}, scratch->write("wide.csv", header + row.repeated(1000)))] {
        exportData(findSubject("sensors"), {content}, scratch->path("out.csv"));
        return kNoError;
    };
}

/// A row for each size, named `prefix` size `suffix`, and compared with the one before it.
void addSizes(Report& report, const std::string& prefix, const std::string& suffix,
              std::initializer_list<int> sizes, Work (*workOf)(int)) {
    std::string smaller;
    for (const int size : sizes) {
        const std::string name = (prefix + std::to_string(size)).append(suffix);
        report.add({name, [=] { return workOf(size); }, {std::exchange(smaller, name)}});
    }
}

} // namespace

void addLoadingRows(Report& report, const std::filesystem::path& data) {
    addSizes(report, "load/", "-rows", {10'000, 100'000, 1'000'000}, tableOf);
    addSizes(report, "load/", "-kml-folders", {5'000, 50'000}, kmlOfFolders);
    addSizes(report, "load/", "-poly-holes", {5'000, 50'000}, polyOfHoles);
    addSizes(report, "export/", "-columns", {400, 4'000}, exportOfColumns);
    if (const std::filesystem::path land = data / "ne_10m_land.zip";
        std::filesystem::exists(land)) {
        report.add({"load/land-clipped-and-computed", [land]() -> Work {
                        return [land, disks = loadExample("caribbean").scene.disks] {
                            Scene scene =
                                loadScene(land, {}, {.window = Box{{-90, 7}, {-59, 24}}}).scene;
                            scene.disks = disks;
                            benchmark::DoNotOptimize(computeCoverage(scene));
                            return kNoError;
                        };
                    }});
    }
}

} // namespace quadcover::bench
