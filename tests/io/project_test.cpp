#include "core/io/project/project.h"
#include "core/io/source/limits.h"
#include "core/io/source/own_zip.h"
#include "core/io/text/packed_cells.h"
#include "tests/scenes/scenes.h"
#include "tests/support/files.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QtEndian>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <numbers>

namespace quadcover::test {
namespace {

QString savedProject(const QString& name) {
    return QStringLiteral(QUADCOVER_TEST_DATA "/%1.qcov").arg(name);
}

Project awkwardProject() {
    Project project{
        .content = {randomScene(1),
                    {"=1+1", " spaced ", "a\r\nb,\"c\"", "'quoted"},
                    {"Höhe", ""},
                    {packCells(std::array{"30\x1F", "x"})}},
        .title = "<b>é</b>",
        .options = {.method = "aqbf", .levels = 8, .sampleEpsilon = 0.1 + 0.2, .seed = ~0ULL},
        .view = {{"height", 1 / 3.0}}};
    Scene& scene = project.content.scene;
    scene.region.push_back({{{0, 0}, {2, 2}, {0, 2}, {2, -0.0}, {0, 0}}});
    scene.disks.insert(scene.disks.end(), 4, {{5e-324, 1e150}, 0});
    project.content.sensorNames.resize(scene.disks.size());
    project.content.sensorDetails.resize(scene.disks.size());
    project.isOn.assign(scene.disks.size(), true);
    project.isOn[1] = false;
    return project;
}

} // namespace

class ProjectTest : public QObject {
    Q_OBJECT

private slots:
    void everyBitComesBack() {
        const Project saved = awkwardProject();
        const Project read = readProject({"a.qcov", projectBytes(saved).toStdString()});
        QVERIFY(read.content.scene.region == saved.content.scene.region &&
                read.content.scene.disks == saved.content.scene.disks);
        QVERIFY(read.content.sensorNames == saved.content.sensorNames &&
                read.content.sensorDetails == saved.content.sensorDetails);
        QVERIFY(read.isOn == saved.isOn && read.options == saved.options &&
                read.view == saved.view && read.title == saved.title);
        QCOMPARE(projectBytes(read), projectBytes(saved));
    }

    void aFileAtTheLimitOfColumnsIsSavedAndOpened() {
        const Scratch scratch;
        const int others = limits::kColumns - 2;
        const LoadedScene loaded =
            loadScene({},
                      scratch.write("wide.csv", "x,y" + QByteArray(",c").repeated(others) +
                                                    "\n1,2" + QByteArray(",v").repeated(others)),
                      {.radius = "1"});
        const Project read = readProject({"a.qcov", projectBytes({loaded, {true}}).toStdString()});
        QCOMPARE(std::ssize(read.content.detailColumns), others);
        QCOMPARE(read.content.sensorDetails, loaded.sensorDetails);
    }

    /// The file was saved by format 1 and is never to be written again.
    void versionOneOpensWhole() {
        const QString path = savedProject("version-1");
        const Project project = readProject(SourceFile(path.toStdString()));
        QCOMPARE(project.content.scene.surface, Surface::Earth);
        QCOMPARE(project.content.scene.region.at(0).holes.size(), 1U);
        QCOMPARE(project.content.sensorNames, (std::vector<std::string>{"Côte, \"nord\"", "东山"}));
        QCOMPARE(project.content.detailColumns, std::vector<std::string>{"owner"});
        QCOMPARE(project.isOn, (std::vector{true, false}));
        QCOMPARE(project.options.seed, 7U);
        QCOMPARE(project.view["colouring"].toString(), "rule");
        const QJsonObject result = runProgram({"area", path, "--json"}).json();
        QCOMPARE(result["sensors"].toInt(), 1);
        VERIFY_RELATIVE(result["covered_area"].toDouble(), 25 * 3.14159265, 1e-6);
    }

    void version1KeepsItsDistricts() {
        const QJsonObject result =
            runProgram({"area", savedProject("version-1-districts"), "--zones", "name", "--json"})
                .json();
        QCOMPARE(result["zones"][0]["name"].toString(), "West, \"old\"");
        QCOMPARE(result["zones"][1]["name"].toString(), "Este ñ");
        VERIFY_RELATIVE(result["zones"][0]["covered_area"].toDouble(), 400 * 3.14159265, 1e-5);
    }

    /// These files too are never to be written again.
    void versionTwoKeepsItsRasterAndItsCandidates() {
        const Project project = readProject(SourceFile(savedProject("version-2").toStdString()));
        QVERIFY(project.content.demandOrigin.isPeople);
        const Coverage coverage = computeCoverage(project.content.scene);
        // The raster is in UTM, with 100 people to each km2.
        VERIFY_RELATIVE(coverage.demandAtLeast.front(), 100 * coverage.coveredArea(), 1e-6);
        const LoadedScene& sites = *project.content.candidates;
        QCOMPARE(sites.sensorNames, (std::vector<std::string>{"Côte", "东山"}));
        QCOMPARE(sites.detailColumns, std::vector<std::string>{"owner"});
        QVERIFY(sites.scene.disks == (std::vector<Disk>{{{7.2, 45.8}, 20}, {{7.8, 45.2}, 10}}));
    }

    void versionTwoKeepsPointsAndPolygons() {
        const auto coveredDemand = [](const char* name) {
            return runProgram({"area", savedProject(name), "--json"})
                .json()["covered_demand"]
                .toDouble();
        };
        QCOMPARE(coveredDemand("version-2-points"), 3.0);
        VERIFY_RELATIVE(coveredDemand("version-2-polygons"), 8 * std::numbers::pi, 1e-12);
    }

    void aProjectsParametersApplyUnlessAFlagOverrulesThem() {
        const QStringList sampling{"area",  savedProject("version-1"), "--method",
                                   "mc",    "--max-samples",           "10000",
                                   "--json"};
        const auto estimate = [&](const QStringList& more) {
            return runProgram(sampling + more).json()["covered_area"].toDouble();
        };
        QVERIFY(estimate({}) == estimate({"--seed", "7"}));
        QVERIFY(estimate({}) != estimate({"--seed", "42"}));
    }

    void newerAndDamagedFilesAreRefused() {
        const QByteArray bytes = projectBytes(awkwardProject());
        const auto refusal = [](const QByteArray& content) {
            return messageOf<InputError>(
                [&] { std::ignore = readProject({"a.qcov", content.toStdString()}); });
        };
        const auto edited = [&](const char* part, const QByteArray& from, const QByteArray& to) {
            Archive archive = unzip({"a", bytes.toStdString()});
            archive[part] =
                QByteArray::fromStdString(archive[part]).replace(from, to).toStdString();
            return refusal(zip(archive));
        };
        VERIFY_CONTAINS(edited("project.json", "\"version\": 2", "\"version\": 3"),
                        "newer QuadCover");
        VERIFY_CONTAINS(edited("project.json", "\"constant\"", "\"other\""), "constant is 0");
        VERIFY_CONTAINS(edited("sensors.csv", ",0,", ",maybe,"), "damaged (sensors.csv, line");
        VERIFY_CONTAINS(edited("region.wkt", "))", ")"), "damaged (region.wkt, line");
        VERIFY_CONTAINS(refusal(bytes.chopped(100)), "cut off or damaged");
        VERIFY_CONTAINS(refusal("hello"), "not a whole QuadCover project");
    }

    void quaZipOpensTheProjectsOfEveryRelease() {
        for (const char* name : {"version-1", "version-1-districts", "version-2"}) {
            const SourceFile file(savedProject(name).toStdString());
            QVERIFY(unzipOwn(*file.bytes()) == unzip(file));
        }
    }

    void aZipComesBackByBothReadersAndHasNoDateOfItsOwn() {
        const Archive archive{{"东/é.txt", std::string(100'000, 'a')}, {"empty", ""}};
        const std::string bytes = zip(archive).toStdString();
        QVERIFY(unzipOwn(bytes) == archive);
        QVERIFY(unzip({"a.zip", bytes}) == archive);
        QCOMPARE(qFromLittleEndian<quint16>(&bytes[12]), (1U << 5U) + 1); // 1 January 1980.
    }

    void aWrongChecksumOrSizeIsRefused() {
        const auto refusal = [](qsizetype inHeader, quint32 value) {
            QByteArray bytes = projectBytes(awkwardProject());
            // The directory has the fields of an entry's header, two bytes further on.
            for (const qsizetype at : {inHeader, bytes.indexOf("PK\1\2") + inHeader + 2}) {
                qToLittleEndian(value, bytes.data() + at);
            }
            return unzipOwn(bytes.toStdString()) ? "it was unpacked" : messageOf<InputError>([&] {
                std::ignore = readProject({"a.qcov", bytes.toStdString()});
            });
        };
        constexpr qsizetype kChecksum = 14;
        constexpr qsizetype kSize = 22;
        VERIFY_CONTAINS(refusal(kChecksum, 1), "cut off or damaged");
        VERIFY_CONTAINS(refusal(kSize, 10), "cut off or damaged");
        VERIFY_CONTAINS(refusal(kSize, limits::kBytes + 1), "limit of 1 GiB");
    }

    /// The file is version-1.qcov, packed again by LZMA.
    void aProjectThatAnotherToolHasPackedAgainOpens() {
        const SourceFile repacked(savedProject("version-1-lzma").toStdString());
        QVERIFY(!unzipOwn(*repacked.bytes()));
        QCOMPARE(projectBytes(readProject(repacked)),
                 projectBytes(readProject(SourceFile(savedProject("version-1").toStdString()))));
    }

    /// A limit on the size of files fails a write as a full disk does, or by its signal kills the
    /// writer.
    void aFullDiskOrAKillLeavesTheOldFileWhole() {
        const Scratch scratch;
        saveProject({}, scratch.path("a.qcov"));
        const QByteArray before = scratch.read("a.qcov");
        const Project larger = awkwardProject();
        for (const bool isKilled : {false, true}) {
            const pid_t child = fork();
            if (child == 0) {
                const rlimit small{1000, 1000};
                const rlimit none{};
                setrlimit(RLIMIT_FSIZE, &small);
                setrlimit(RLIMIT_CORE, &none);
                std::ignore = std::signal(SIGXFSZ, isKilled ? SIG_DFL : SIG_IGN);
                _exit(messageOf<OutputError>([&] {
                          saveProject(larger, scratch.path("a.qcov"));
                      }).contains("a.qcov: it could not be written")
                          ? 7
                          : 0);
            }
            int status = 0;
            waitpid(child, &status, 0);
            QVERIFY(isKilled ? WIFSIGNALED(status) : WEXITSTATUS(status) == 7);
            QCOMPARE(scratch.read("a.qcov"), before);
        }
    }
};

QUADCOVER_SUITE(ProjectTest)

} // namespace quadcover::test

#include "project_test.moc"
