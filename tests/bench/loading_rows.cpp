#include "core/io/examples/examples.h"
#include "core/io/scene/load_scene.h"
#include "core/random.h"
#include "tests/bench/rows.h"
#include "tests/support/program.h"
#include "tests/support/scratch.h"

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

} // namespace

QStringList ecuadorArguments(const std::filesystem::path& data) {
    const std::filesystem::path cells = data / "opencellid_ecuador_740.csv.gz";
    return std::filesystem::exists(cells)
               ? QStringList{(data / "ne_50m_admin_0_countries.zip").c_str(), cells.c_str(),
                             "--where", "NAME=Ecuador"}
               : QStringList();
}

void addLoadingRows(Report& report, const std::filesystem::path& data) {
    if (const QStringList scene = ecuadorArguments(data); !scene.isEmpty()) {
        report.add({"process/area-on-ecuador", [scene]() -> Work {
                        return [scene] {
                            if (const test::ProgramRun run =
                                    test::runProgram(QStringList{"area"} + scene);
                                run.exitCode != 0) {
                                throw std::runtime_error(run.errors.toStdString());
                            }
                            return kNoError;
                        };
                    }});
    }
    std::string shorter;
    for (const int rows : {10'000, 100'000, 1'000'000}) {
        const std::string name = "load/" + std::to_string(rows) + "-rows";
        report.add({name, [rows] { return tableOf(rows); }, {std::exchange(shorter, name)}});
    }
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
