#include "core/base/random.h"
#include "core/io/export/export_data.h"
#include "core/io/source/output_file.h"
#include "core/io/source/temporary_folder.h"
#include "core/io/text/packed_cells.h"
#include "core/io/text/words.h"
#include "tests/support/files.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QDir>
#include <gdal_priv.h>
#include <ogrsf_frmts.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

namespace quadcover::test {
namespace {

QStringList layersOf(const std::filesystem::path& path) {
    GDALAllRegister();
    const GDALDatasetUniquePtr dataset(GDALDataset::Open(path.c_str(), GDAL_OF_VECTOR));
    QStringList names;
    for (OGRLayer* layer : dataset->GetLayers()) {
        names << QString("%1:%2").arg(layer->GetName()).arg(layer->GetFeatureCount());
    }
    names.sort();
    return names;
}

std::string hostileText(Random& random) {
    constexpr std::array kPieces{
        "=1+1", "-85",  "+34 600", "@a", "'",     "\"",         ",",         ";",     "\t",
        "\n",   " ",    "#",       "//", "[1,2]", "{\"a\":1}",  "]]>",       "<b>",   "&amp;",
        "&",    "\x1B", "\x1F",    "\\", "%1",    "007",        "1e5",       "1,234", "null",
        "true", "NaN",  "é",       "东", "😀",    "2024-05-01", "POLYGON((", "km",    "a"};
    std::string text;
    for (int count = random.integer(0, 3); count > 0; --count) {
        text += kPieces.at(static_cast<std::size_t>(random.integer(0, kPieces.size() - 1)));
    }
    return text;
}

double awkwardNumber(Random& random, double most) {
    const std::array numbers{0.0,
                             1.852,
                             0.1 + 0.2,
                             1 / 3.0,
                             1e-20,
                             85.0,
                             most,
                             random.uniform(0, most),
                             std::pow(10.0, random.uniform(-30, std::log10(most)))};
    return numbers.at(static_cast<std::size_t>(random.integer(0, numbers.size() - 1)));
}

LoadedScene hostileScene(Random& random, Surface surface) {
    LoadedScene content{
        {surface}, {}, {"tilt", "heading", "icon", "fid", "geom", "a]]><&\"b", "Range", "unit_"}};
    const Point most = surface == Surface::Earth ? Point{179, 90} : Point{1e15, 1e100};
    for (int i = random.integer(1, 12); i > 0; --i) {
        content.scene.disks.push_back(
            {{-awkwardNumber(random, most.x), awkwardNumber(random, most.y)},
             awkwardNumber(random, 1e5)});
        content.sensorNames.push_back(hostileText(random));
        std::vector<std::string> cells(content.detailColumns.size() - 1);
        std::ranges::generate(cells, [&] { return hostileText(random); });
        cells.back() = "wide";
        content.sensorDetails.push_back(packCells(cells));
    }
    return content;
}

} // namespace

class OutputsTest : public QObject {
    Q_OBJECT

private:
    Scratch scratch_;
    QString district_ = scratch_.write("district.geojson", kDistrict).c_str();
    QString masts_ = scratch_.write("masts.csv", "lon,lat,r_km\n7.5,45.5,9\n").c_str();

    static ProgramRun run(const QString& what, const QString& region, const QString& sensors,
                          const QString& out) {
        return runProgram({"export", region, sensors, "--what", what, "--out", out});
    }

private slots:
    /// Whatever does not come back to the last bit must have been warned of.
    void hostileTextAndAwkwardNumbersComeBack() {
        std::map<std::string, int> whole;
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            for (const std::string extension : {".csv", ".geojson", ".gpkg", ".kml", ".shp"}) {
                Random random(seed);
                const LoadedScene content = hostileScene(
                    random, seed % 2 == 0 || extension == ".kml" ? Surface::Earth : Surface::Plane);
                const auto path = scratch_.path(QString::fromStdString("back" + extension));
                const QString warnings =
                    warningsOf({.warnings = exportData(findSubject("sensors"), {content}, path)});
                const LoadedScene back = loadScene({}, path);
                const std::string where = extension + ", seed " + std::to_string(seed);
                QVERIFY2(back.scene.disks == content.scene.disks &&
                             back.scene.surface == content.scene.surface,
                         where.c_str());
                QVERIFY2(back.detailColumns == content.detailColumns,
                         (where + listOf(back.detailColumns, excerpt)).c_str());
                const bool isWhole = back.sensorNames == content.sensorNames &&
                                     back.sensorDetails == content.sensorDetails;
                QVERIFY2(isWhole || warnings.contains("keeps them"), where.c_str());
                whole[extension] += isWhole ? 1 : 0;
            }
        }
        QVERIFY(whole[".csv"] == 60 && whole[".geojson"] == 60 && whole[".gpkg"] == 60 &&
                whole[".kml"] > 0 && whole[".shp"] > 0);
    }

    void aNegativeNumberNeedsNoGuard() {
        const LoadedScene content{{.disks = {{{0, 0}, 1e5}}}, {"-a"}, {"dBm"}, {"-85"}};
        exportData(findSubject("sensors"), {content}, scratch_.path("a.csv"));
        VERIFY_CONTAINS(QString(scratch_.read("a.csv")), "\n'-a,0,0,100000,-85\n");
    }

    void aGeoPackageKeepsItsOtherLayers() {
        const QString plan =
            translated(district_.toStdString(), scratch_.path("plan.gpkg"), {"-nln", "gaps"})
                .c_str();
        for (int time = 0; time < 2; ++time) {
            QCOMPARE(runProgram({"export", plan, masts_, "--layer", "gaps", "--what", "covered",
                                 "--out", plan})
                         .exitCode,
                     0);
            VERIFY_CONTAINS(run("gaps", district_, masts_, plan).errors,
                            "the new one is called \"gaps_2\"");
            QCOMPARE(layersOf(plan.toStdString()),
                     (QStringList{"covered:1", "gaps:1", "gaps_2:1"}));
        }
        // Not even its own layer is replaced while that is the input.
        QCOMPARE(runProgram({"export", plan, masts_, "--layer", "covered", "--what", "covered",
                             "--out", plan})
                     .exitCode,
                 0);
        QVERIFY(layersOf(plan.toStdString()).contains("covered_2:1"));
    }

    void aKillLeavesAGeoPackageAsItWas() {
        const auto plan = translated(district_.toStdString(), scratch_.path("killed.gpkg"));
        const QByteArray before = scratch_.read("killed.gpkg");
        const LoadedScene many{{.disks = std::vector<Disk>(20'000, {{1, 2}, 3})}};
        const pid_t child = fork();
        if (child == 0) {
            const auto most = static_cast<rlim_t>(before.size() + 20'000);
            const rlimit small{most, most};
            const rlimit none{};
            setrlimit(RLIMIT_FSIZE, &small);
            setrlimit(RLIMIT_CORE, &none);
            std::ignore = std::signal(SIGXFSZ, SIG_DFL);
            exportData(findSubject("sensors"), {many}, plan);
            _exit(0);
        }
        int status = 0;
        waitpid(child, &status, 0);
        QVERIFY(WIFSIGNALED(status));
        QCOMPARE(scratch_.read("killed.gpkg"), before);
    }

    void aSignalLeavesNoTemporaryFile() {
        for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
            const Scratch folder;
            const auto plan = folder.write("plan.gpkg", "old");
            const pid_t child = fork();
            if (child == 0) {
                std::ignore = std::signal(signal, SIG_DFL);
                cleanUpOnSignals();
                changeFile(plan, [&](const std::filesystem::path& copy) {
                    writeFile(copy.string() + "-journal", "half");
                    kill(getpid(), signal);
                    while (pause() == -1) {
                    }
                });
            }
            int status = 0;
            waitpid(child, &status, 0);
            QVERIFY(WIFSIGNALED(status) && WTERMSIG(status) == signal);
            QCOMPARE(QDir(folder.path("")).entryList(QDir::AllEntries | QDir::NoDotAndDotDot),
                     QStringList{"plan.gpkg"});
            QCOMPARE(folder.read("plan.gpkg"), "old");
        }
    }

    void anExportThatIsEndedLeavesOnlyItsGeoPackage() {
        const Scratch folder;
        const auto plan = translated(district_.toStdString(), folder.path("plan.gpkg"));
        const auto many = scratch_.write(
            "many.csv", "lon,lat,r_km\n" + QByteArray("7.5,45.5,9\n").repeated(50'000));
        const auto entries = [&] {
            return QDir(folder.path("")).entryList(QDir::AllEntries | QDir::NoDotAndDotDot);
        };
        QProcess program;
        program.start(QUADCOVER_PROGRAM, {"export", district_, many.c_str(), "--what", "sensors",
                                          "--out", plan.c_str()});
        while (entries().size() == 1 && !program.waitForFinished(1)) {
        }
        program.terminate();
        program.waitForFinished(-1);
        QCOMPARE(entries(), QStringList{"plan.gpkg"});
    }

    void aProgramThatHasAGeoPackageOpenSeesTheNewLayer() {
        const auto plan = translated(district_.toStdString(), scratch_.path("open.gpkg"));
        const CPLConfigOptionSetter logs("OGR_SQLITE_JOURNAL", "WAL", false);
        const GDALDatasetUniquePtr editor(
            GDALDataset::Open(plan.c_str(), GDAL_OF_VECTOR | GDAL_OF_UPDATE));
        QCOMPARE(run("covered", district_, masts_, plan.c_str()).exitCode, 0);
        OGRLayer* rows = editor->ExecuteSQL("SELECT * FROM covered", nullptr, nullptr);
        QVERIFY(rows != nullptr && rows->GetFeatureCount() == 1);
        editor->ReleaseResultSet(rows);
    }

    void anInputIsReplacedOnlyIfAllOfItSurvives() {
        const auto place = [&](const QByteArray& table) {
            const QString path = scratch_.write("sites.csv", table).c_str();
            return runProgram({"place", district_, path, "--count", "1", "--radius", "5km",
                               "--effort", "0.1", "--out", path});
        };
        for (const QByteArray table : {"lon,lat,r_km\n7.5,45.5,9\n7.1,?,9\n",
                                       "# surveyed in May\nlon,lat,r_km\n7.5,45.5,9\n"}) {
            VERIFY_CONTAINS(place(table).errors, "it would replace the input");
            QCOMPARE(scratch_.read("sites.csv"), table);
        }
        QCOMPARE(place("lon,lat,r_km,owner\n7.5,45.5,9,Ann\n").exitCode, 0);
        VERIFY_CONTAINS(QString(scratch_.read("sites.csv")), ",7.5,45.5,9,Ann\nNew 1,");

        QVERIFY(QFile::link(district_, scratch_.path("link.geojson").c_str()));
        const QString zipped =
            translated(district_.toStdString(), scratch_.path("d.shp.zip")).c_str();
        for (const ProgramRun& refused :
             {run("covered", district_, masts_, scratch_.path("link.geojson").c_str()),
              run("gaps", district_, masts_, masts_), run("all", zipped, masts_, zipped)}) {
            QCOMPARE(refused.exitCode, 1);
            VERIFY_CONTAINS(refused.errors, "it would replace the input");
        }
    }

    void theProjectInABundleKeepsTheRegionsFields() {
        const auto region = scratch_.write(
            "named.geojson", R"({"type": "Feature", "properties": {"name": "Alto"}, "geometry": )" +
                                 QByteArray(kDistrict) + "}");
        const auto bundle = scratch_.path("bundle.zip");
        QCOMPARE(runProgram({"export", region.c_str(), masts_, "--what", "all", "--budget", "0.01",
                             "--out", bundle.c_str()})
                     .exitCode,
                 0);
        const auto project = scratch_.write(
            "inner.qcov", QByteArray::fromStdString(unzip(SourceFile(bundle)).at("project.qcov")));
        const QJsonObject result =
            runProgram({"area", project.c_str(), "--zones", "name", "--json"}).json();
        QCOMPARE(result["zones"][0]["name"].toString(), "Alto");
    }

    void aPipeIsNotReplaced() {
        const auto pipe = scratch_.path("pipe.csv");
        QCOMPARE(mkfifo(pipe.c_str(), 0600), 0);
        VERIFY_CONTAINS(run("sensors", district_, masts_, pipe.c_str()).errors,
                        "pipe.csv: this is a pipe");
        QVERIFY(std::filesystem::is_fifo(pipe));
    }

    void aNewShapefileLeavesNothingOfTheOld() {
        const Scratch folder;
        for (const char* name : {"o.qix", "o.PRJ", "o.shp.xml", "o.csv", "other.qix"}) {
            std::ignore = folder.write(name, "old");
        }
        QCOMPARE(run("covered", district_, masts_, folder.path("o.shp").c_str()).exitCode, 0);
        QCOMPARE(QDir(folder.path("")).entryList(QDir::Files).join(' '),
                 "o.cpg o.csv o.dbf o.prj o.shp o.shx other.qix");
    }
};

QUADCOVER_SUITE(OutputsTest)

} // namespace quadcover::test

#include "outputs_test.moc"
