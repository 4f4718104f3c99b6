#include "core/io/project/project.h"
#include "tests/scenes/scenes.h"
#include "tests/support/driver.h"
#include "tests/support/program.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"
#include "ui/figures/bundle.h"
#include "ui/figures/figure_dialog.h"
#include "ui/figures/map_inset.h"
#include "ui/files/data_exporter.h"

#include <QClipboard>
#include <QImageReader>
#include <QMimeData>
#include <QXmlStreamReader>

namespace quadcover::test {
namespace {

QByteArray outputOf(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    process.waitForFinished(-1);
    return process.readAllStandardOutput();
}

/// The largest difference in grey between blocks of 20 pixels, which evens out antialiasing.
int differenceOf(const QImage& a, const QImage& b) {
    if (a.size() != b.size()) {
        return 255;
    }
    const auto blocks = [](const QImage& image) {
        return image.scaled(image.size() / 20, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    };
    const QImage first = blocks(a);
    const QImage second = blocks(b);
    int largest = 0;
    for (int y = 0; y < first.height(); ++y) {
        for (int x = 0; x < first.width(); ++x) {
            largest =
                std::max(largest, std::abs(qGray(first.pixel(x, y)) - qGray(second.pixel(x, y))));
        }
    }
    return largest;
}

} // namespace

class FiguresTest : public QObject {
    Q_OBJECT

private:
    Scratch scratch_;

    QString at(const QString& name) { return scratch_.path(name).c_str(); }
    ProgramRun render(const QStringList& arguments, const QString& name) {
        return runProgram(QStringList{"render", "--out", at(name)} + arguments);
    }

private slots:
    void theThreeRenderingsAgree_data() {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QString>("words");
        QTest::newRow("map") << QStringList{"--example", "caribbean", "--max-samples", "1e6"}
                             << "Covering sensors";
        QTest::newRow("clipped") << QStringList{"--example", "lake",     "--view",
                                                "2,2,6,5",   "--layers", "region,gaps,sensors"}
                                 << "Uncovered";
        QTest::newRow("chart") << QStringList{"--example", "lake", "--chart", "multiplicity"}
                               << "Area";
    }

    void theThreeRenderingsAgree() {
        QFETCH(const QStringList, arguments);
        QFETCH(const QString, words);
        for (const char* name : {"a.png", "a.pdf", "a.svg"}) {
            QCOMPARE(
                render(arguments + QStringList{"--size", "6x4in", "--dpi", "200"}, name).exitCode,
                0);
            QVERIFY(scratch_.read(name).size() < 3'000'000);
        }
        const QImage png(at("a.png"));
        QCOMPARE(png.size(), QSize(1200, 800));
        QVERIFY(differenceOf(png, QImage::fromData(outputOf(
                                      "rsvg-convert", {"-w", "1200", "-h", "800", at("a.svg")}))) <
                30);
        QVERIFY(differenceOf(
                    png, QImage::fromData(outputOf("pdftocairo", {"-png", "-singlefile", "-r",
                                                                  "200", at("a.pdf"), "-"}))) < 30);
        VERIFY_CONTAINS(QString(outputOf("pdftotext", {at("a.pdf"), "-"})), words);
        QVERIFY(QString(outputOf("pdffonts", {at("a.pdf")}))
                    .contains(QRegularExpression(R"(DejaVuSans .* yes +\w+ +yes)")));
        QCOMPARE(outputOf("pdfimages", {"-list", at("a.pdf")}).count('\n'), 2);
        QVERIFY(scratch_.read("a.svg").contains(words.toUtf8()) &&
                !scratch_.read("a.svg").contains("<image"));
    }

    void theHeatmapHasItsColoursAndNoSeams() {
        const Picture picture = stillPicture(
            contentOf({sceneIn({{0, 0}, {12, 8}}, {{{4, 4}, 5}, {{8, 4}, 5}})}, {}), {.levels = 2});
        const Page page{.dpi = 100, .isTransparent = true};
        MapFigure map({picture, layersNamed({"heatmap"}), Box{{1, 3}, {11, 5}}}, page);
        const QImage image = figureImage({page, map.painting()});
        const int y = image.height() / 2 - 12;
        QCOMPARE(image.pixelColor(image.width() * 12 / 100, y), page.theme().heat(1, 2));
        QCOMPARE(image.pixelColor(image.width() / 2, y), page.theme().heat(2, 2));
        for (int x = image.width() * 12 / 100; x < image.width() * 8 / 10; ++x) {
            QCOMPARE(image.pixelColor(x, y).alpha(), 255);
        }
        QCOMPARE(image.pixelColor(0, 0).alpha(), 0);
    }

    void namesStayTextInSvg() {
        const auto region = scratch_.write("a.wkt", "POLYGON((0 0,12 0,12 8,0 8))");
        const auto sensors = scratch_.write("a.csv", "x,y,r,name\n2,4,1,<b>A&B</b>\n");
        QCOMPARE(render({region.c_str(), sensors.c_str(), "--layers", "names", "--title", "1 < 2"},
                        "a.svg")
                     .exitCode,
                 0);
        QXmlStreamReader reader(scratch_.read("a.svg"));
        QStringList texts;
        while (!reader.atEnd()) {
            texts.push_back(
                reader.readNext() == QXmlStreamReader::Characters ? reader.text().toString() : "");
        }
        QVERIFY(!reader.hasError() && texts.contains("<b>A&B</b>") && texts.contains("1 < 2"));
    }

    void playbackHasAPageForEachLevel() {
        QCOMPARE(render({"--example", "lake", "--epsilon", "0.01", "--playback"}, "a.pdf").exitCode,
                 0);
        const QString text = outputOf("pdftotext", {at("a.pdf"), "-"});
        QVERIFY(text.count('\f') >= 4 && text.count("Level") == text.count('\f'));
        QCOMPARE(render({"--example", "lake", "--frames", "3", "--dpi", "72"}, "f.png")
                     .output.count('\n'),
                 3);
        QVERIFY(QImage(at("f-0001.png")) != QImage(at("f-0003.png")));
    }

    void anAnimationEndsOnTheFinishedPicture() {
        for (const char* method : {"aqbf", "mc"}) {
            const QStringList flags{"--example", "lake",     "--method", method,  "--epsilon",
                                    "0.02",      "--frames", "4",        "--dpi", "100"};
            QCOMPARE(render(flags, "a.gif").exitCode, 0);
            QCOMPARE(render(flags, "g.png").exitCode, 0);
            QImageReader gif(at("a.gif"));
            QCOMPARE(gif.imageCount(), 4);
            QCOMPARE(gif.loopCount(), -1);
            for (const char* frame : {"g-0001.png", "g-0002.png", "g-0003.png", "g-0004.png"}) {
                QVERIFY(differenceOf(gif.read(), QImage(at(frame))) < 4);
            }
            QVERIFY(differenceOf(QImage(at("g-0001.png")), QImage(at("g-0004.png"))) > 4);
        }
    }

    void aCaptionIsThereOnlyWhenAskedFor() {
        const QStringList flags{"--example", "caribbean", "--epsilon", "0.01", "--seed", "7"};
        const auto words = [&](const QStringList& more) {
            std::ignore = render(flags + more, "c.pdf");
            return QString(outputOf("pdftotext", {at("c.pdf"), "-"})).simplified();
        };
        QVERIFY(!words({}).contains("seed"));
        const QString caption = words({"--credit", "Own survey"});
        for (const char* part : {"ε = 0.01", "seed 7", "Natural Earth", "Own survey", "GeoNames"}) {
            VERIFY_CONTAINS(caption, part);
        }
    }

    void anInsetKeepsOffItsPartAndOffTheScene() {
        const Picture picture = stillPicture(
            contentOf({Scene{Surface::Plane, {{{{0, 0}, {12, 8}, {0, 8}}}}, {{{2, 6}, 1}}}}, {}),
            {});
        const Camera map{{6, 4}, 50, {600, 400}};
        const MapInset inset({{1, 5}, {2, 6}}, picture.scene, map, {});
        QVERIFY(inset.frame().left() > 300 && inset.frame().bottom() > 380 &&
                inset.frame().width() > 150);
    }

    void aChartTakesItsLimits() {
        QCOMPARE(
            render({"--example", "lake", "--chart", "multiplicity", "--x-range", ",1000"}, "l.svg")
                .exitCode,
            0);
        QVERIFY(scratch_.read("l.svg").contains(">500<"));
    }

    void heavyLayersBecomeImagesAndSaySo() {
        const Picture picture =
            stillPicture(contentOf({crowdedScene(5000, 0.5)}, {}), {.levels = 2});
        MapFigure map({picture, layersNamed({"region", "sensors"})}, {});
        QCOMPARE(figureBytes(FigureFormat::Svg, {{}, map.painting()}).count("<image"), 1);
        QCOMPARE(map.imageLayers(), QStringList{"Sensors"});
    }

    void wrongUsageIsRefused() {
        for (const QStringList& wrong : {QStringList{"--layers", "sea"},
                                         {"--size", "20x20"},
                                         {"--size", "big"},
                                         {"--chart", "pie"},
                                         {"--inset", "-100,-100,100,100"},
                                         {"--x-range", "1,2"},
                                         {"--chart", "time", "--x-range", "0,1", "--budget", "0.1"},
                                         {"--chart", "multiplicity", "--x-range", "2,1"},
                                         {"--chart", "multiplicity", "--x-range", "3"}}) {
            QCOMPARE(render(QStringList{"--example", "lake"} + wrong, "wrong.png").exitCode, 2);
        }
        QVERIFY(!std::filesystem::exists(scratch_.path("wrong.png")));
        VERIFY_CONTAINS(render({"--example", "lake"}, "no/a.png").errors,
                        "no/a.png: it could not be written");
    }

    void theDialogPreviewsSavesAndCopiesOnWhite() {
        Driver user(randomScene(1));
        user.model.appearance().set(&MapStyle::theme, &Theme::dark());
        user.find<QAction>("export-figure").trigger();
        auto& dialog = user.find<FigureDialog>();
        const auto settle = [&] { Driver::waitFor([&] { return !dialog.isBusy(); }); };
        settle();
        QVERIFY(dialog.preview().pixelColor(1, 1) == Qt::white && !dialog.preview().allGray());
        user.find<QCheckBox>("greyscale").click();
        user.find<QComboBox>("preset").setCurrentIndex(0);
        user.find<QComboBox>("unit").setCurrentIndex(1);
        settle();
        QVERIFY(dialog.preview().allGray());
        dialog.saveTo(at("b.png"));
        settle();
        QCOMPARE(QImage(at("b.png")).size(), QSize(1004, 827));
        user.find<QPushButton>("copy").click();
        settle();
        QCOMPARE(QGuiApplication::clipboard()->image().width(), 1004);
        QVERIFY(QGuiApplication::clipboard()->mimeData()->data("image/svg+xml").contains("<svg"));
    }

    void theWindowExportsDataAndABundleWithItsProject() {
        const Scene scene = sceneIn({{0, 0}, {12, 8}}, {{{6, 4}, 2}});
        Driver user(scene);
        user.model.analysis().setOptions({.method = "aqbf", .levels = 8, .epsilon = 1e-2});
        auto& exporter = user.find<DataExporter>();
        exporter.exportSubject("covered", at("c.csv"));
        Driver::waitFor([&] { return !exporter.isBusy(); });
        VERIFY_CONTAINS(QString(scratch_.read("c.csv")), "1,,12.566370");
        user.find<QAction>("tolerance-0").trigger();
        exporter.exportSubject("covered", at("c.geojson"));
        Driver::waitFor([&] { return !exporter.isBusy(); });
        VERIFY_CONTAINS(QString(scratch_.read("c.geojson")), R"("tolerance": 0.01)");
        exporter.exportBundle(at("all.zip"));
        Driver::waitFor([&] { return !exporter.isBusy(); });
        const Archive files = unzip(SourceFile(scratch_.path("all.zip")));
        QVERIFY(readProject({"a.qcov", files.at("project.qcov")}).content.scene.disks ==
                scene.disks);
        QVERIFY(files.at("map.pdf").starts_with("%PDF") &&
                files.at("error-time.svg").ends_with("</svg>\n"));
        VERIFY_CONTAINS(QString::fromStdString(files.at("results.tex")),
                        "Exact quadtree & $12.566371$");
    }
};

QUADCOVER_SUITE(FiguresTest)

} // namespace quadcover::test

#include "figures_test.moc"
