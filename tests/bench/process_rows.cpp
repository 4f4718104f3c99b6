#include "core/base/random.h"
#include "core/io/source/output_file.h"
#include "tests/bench/rows.h"
#include "tests/support/program.h"
#include "tests/support/scratch.h"

#include <cmath>
#include <memory>
#include <numbers>
#include <stdexcept>

namespace quadcover::bench {
namespace {

/// Writes what files it needs, and gives the program's arguments.
using Command = std::function<QStringList(const test::Scratch&)>;

void addProcess(Report& report, const std::string& name, const Command& command,
                const std::string& baseline = {}) {
    const auto peak = std::make_shared<double>();
    const auto prepare = [command, peak]() -> Work {
        const auto scratch = std::make_shared<test::Scratch>();
        return [scratch, peak, arguments = command(*scratch)] {
            const test::ProgramRun run = test::runProgram(arguments);
            if (run.exitCode != 0) {
                throw std::runtime_error(run.errors.toStdString());
            }
            *peak = run.megabytes;
            return kNoError;
        };
    };
    report.add({.name = "process/" + name,
                .prepare = prepare,
                .baselines = {"process/" + baseline},
                .programMegabytes = peak});
}

QString written(const test::Scratch& scratch, const char* name, const QString& text) {
    writeFile(scratch.path(name), text.toUtf8());
    return scratch.path(name).c_str();
}

/// Every pair of the disks overlaps, and every disk shows on the boundary.
Command gapsOfRing(int disks) {
    return [disks](const test::Scratch& scratch) {
        QString table = "x,y,radius\n";
        for (int i = 0; i < disks; ++i) {
            const double angle = 2 * std::numbers::pi * i / disks;
            table += QString::asprintf("%.17g,%.17g,0.3\n", 0.1 * std::cos(angle),
                                       0.1 * std::sin(angle));
        }
        return QStringList{
            "area", written(scratch, "square.wkt", "POLYGON ((-1 -1, 1 -1, 1 1, -1 1, -1 -1))"),
            written(scratch, "ring.csv", table), "--planar", "--gaps"};
    };
}

/// Unit squares in rows of 50, with ten sensors in each.
Command gridOfZones(int zones) {
    return [zones](const test::Scratch& scratch) {
        QStringList features;
        QString table = "x,y,radius\n";
        Random random(1);
        for (int i = 0; i < zones; ++i) {
            const auto [y, x] = std::div(i, 50);
            features
                << QString(
                       R"({"type": "Feature", "properties": {"zone": "z%1"}, "geometry": {"type": "Polygon", )"
                       R"("coordinates": [[[%2, %3], [%4, %3], [%4, %5], [%2, %5], [%2, %3]]]}})")
                       .arg(i)
                       .arg(x)
                       .arg(y)
                       .arg(x + 1)
                       .arg(y + 1);
            for (int sensor = 0; sensor < 10; ++sensor) {
                const Point centre = randomPointIn(random, Box::around({x + 0.5, y + 0.5}, 0.5));
                table += QString::asprintf("%.6f,%.6f,0.2\n", centre.x, centre.y);
            }
        }
        const QString region =
            R"({"type": "FeatureCollection", "features": [)" + features.join(',') + "]}";
        return QStringList{"area",
                           written(scratch, "zones.geojson", region),
                           written(scratch, "sensors.csv", table),
                           "--planar",
                           "--zones",
                           "zone"};
    };
}

Command areaWith(const QStringList& arguments) {
    return [arguments](const test::Scratch&) { return QStringList{"area"} + arguments; };
}

Command exportOf(const char* subject, const QStringList& scene) {
    return [subject, scene](const test::Scratch& scratch) {
        return QStringList{"export", "--what", subject, "--out",
                           scratch.path("out.geojson").c_str()} +
               scene;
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

void addProcessRows(Report& report, const std::filesystem::path& data) {
    addProcess(report, "gaps-of-1000-in-a-ring", gapsOfRing(1000));
    addProcess(report, "gaps-of-10000-in-a-ring", gapsOfRing(10'000), "gaps-of-1000-in-a-ring");
    addProcess(report, "2000-zones", gridOfZones(2000));
    addProcess(report, "20000-zones", gridOfZones(20'000), "2000-zones");
    const QStringList crowd{"--example", "crowd"};
    addProcess(report, "area-on-crowd", areaWith(crowd));
    addProcess(report, "export-covered-on-crowd", exportOf("covered", crowd), "area-on-crowd");
    if (const QStringList scene = ecuadorArguments(data); !scene.isEmpty()) {
        addProcess(report, "area-on-ecuador", areaWith(scene));
        addProcess(report, "k-100-on-ecuador", areaWith(scene + QStringList{"--k", "100"}),
                   "area-on-ecuador");
        addProcess(report, "export-levels-on-ecuador", exportOf("levels", scene),
                   "area-on-ecuador");
    }
}

} // namespace quadcover::bench
