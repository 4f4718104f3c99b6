#include "core/io/examples/examples.h"
#include "tests/scenes/scenes.h"
#include "tests/support/driver.h"
#include "tests/support/suite.h"
#include "ui/document/edits.h"
#include "ui/style/readouts.h"
#include "ui/widgets/legend_view.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QSlider>

namespace quadcover::test {
namespace {

Scene twoDisks() {
    return sceneIn({{0, 0}, {12, 8}}, {{{2, 4}, 3.355}, {{7, 4}, 3}});
}

/// How much darker one picture is than another, in all.
double inkOf(const QImage& picture, const QImage& blank) {
    double ink = 0;
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            ink += qGray(blank.pixel(x, y)) - qGray(picture.pixel(x, y));
        }
    }
    return ink;
}

} // namespace

class LayersTest : public QObject {
    Q_OBJECT

private slots:
    void theHeatmapCountsSensorsInsideTheRegionAlone() {
        Driver user(twoDisks());
        user.showOnly({"region", "heatmap", "gaps"});
        const Theme& theme = Theme::light();
        QCOMPARE(user.colourAt({2, 4}), theme.heat(1, 8));
        QCOMPARE(user.colourAt({4.5, 4}), theme.heat(2, 8));
        QCOMPARE(user.colourAt({11, 7}), theme.gap);
        QCOMPARE(user.colourAt({-0.3, 4}), theme.paper);

        const auto entries = user.find<LegendView>("heatmap-legend").entries();
        QCOMPARE(entries.size(), 2);
        QCOMPARE(entries[1].fill, theme.heat(2, 8));
        QCOMPARE(entries[1].value,
                 Readouts::area(lensArea(twoDisks().disks[0], twoDisks().disks[1]), 96, false));
    }

    void aSmallEditOfManySensorsLooksAsAWholePaintingDoes() {
        Driver user(crowdedScene(4000, 1.5));
        const QStringList layers{"heatmap", "gaps", "sensors"};
        user.showOnly(layers);
        const QImage before = user.picture();
        for (const Point shift : {Point{3, 1}, Point{-20, 7}, Point{500, 0}}) {
            user.document.apply(Edits::moveSensors(user.document.content(), {5, 900}, shift));
            user.settle();
        }
        user.document.apply(Edits::setRadius(user.document.content(), {7}, 9));
        user.settle();
        user.document.apply(Edits::switchSensors(user.document.content(), {7, 8, 9}));
        user.document.select({});
        const QImage patched = user.picture();
        const Snapshot& scene = user.model.scene();
        QVERIFY(&scene.sensors->base() != scene.sensors.get());
        VERIFY_RELATIVE(user.model.analysis().exact()->coverage.coveredArea(),
                        computeCoverage(scene.toScene()).coveredArea(), 1e-12);
        QVERIFY(patched != before);

        // Another camera makes every layer and raster start afresh.
        const Camera camera = user.canvas.camera();
        user.scroll({100, 100}, 1);
        user.settle();
        user.canvas.setCamera(camera);
        QVERIFY(user.picture() == patched);
    }

    void underACrowdHeldCellsLetTheHeatmapThrough() {
        Scene scene = sceneIn({{0, 0}, {12, 8}}, {{{6, 4}, 20}});
        for (int i = 0; i < 1000; ++i) {
            scene.disks.push_back({{6, 4}, 0.005 * (i + 1)});
        }
        Driver user(scene);
        user.model.analysis().setOptions({.method = "aqbf", .levels = 8, .epsilon = 1e-2});
        user.showOnly({"heatmap", "boundary"});
        const auto reddest = [&] {
            const QImage picture = user.picture();
            int red = 0;
            for (int x = qRound(user.at({5, 4.4}).x()); x < user.at({7, 4.4}).x(); ++x) {
                red = std::max(red, picture.pixelColor(x, qRound(user.at({5, 4.4}).y())).red());
            }
            return red;
        };
        const int inCrowd = reddest();
        user.document.apply(Edits::removeSensors({1, 2}));
        QVERIFY(reddest() > inCrowd + 50);
    }

    void edgesStaySharpAtAMillionfoldZoom() {
        Driver user(twoDisks());
        user.showOnly({"region", "heatmap"});
        const Point onRim{7 + 3 * 0.6, 4 + 3 * 0.8};
        user.scroll(user.at(onRim), 70);
        QVERIFY(user.canvas.camera().scale > 1e8);
        const QImage picture = user.picture();
        QCOMPARE(picture.pixelColor((user.at(onRim) + QPointF(-2, 2)).toPoint()),
                 Theme::light().heat(1, 8));
        QCOMPARE(picture.pixelColor((user.at(onRim) + QPointF(2, -2)).toPoint()),
                 Theme::light().land);
    }

    void theRightButtonPans() {
        Driver user(twoDisks());
        const QPointF before = user.at({2, 4});
        user.mouse(QEvent::MouseButtonPress, {300, 300}, Qt::RightButton);
        user.mouse(QEvent::MouseMove, {380, 270}, Qt::NoButton);
        user.mouse(QEvent::MouseButtonRelease, {380, 270}, Qt::RightButton);
        QCOMPARE((user.at({2, 4}) - before).toPoint(), QPoint(80, -30));
        QCOMPARE(user.document.history().count(), 0);
    }

    void eachKindOfCellHasItsSwitchAndOpacity() {
        Driver user(twoDisks());
        user.showOnly({});
        user.settle();
        const QImage blank = user.picture();
        for (const QString& kind : QStringList{"interior", "exterior", "boundary"}) {
            auto& toggle = user.find<QCheckBox>(kind + "-switch");
            QTest::keyClick(&toggle, Qt::Key_Select);
            const double full = inkOf(user.picture(), blank);
            QVERIFY(full > 0);
            user.find<QSlider>(kind + "-opacity").setValue(50);
            VERIFY_RELATIVE(inkOf(user.picture(), blank), full / 2, 0.05);
            QTest::keyClick(&toggle, Qt::Key_Select);
            QCOMPARE(user.picture(), blank);
        }
    }

    void leavesTakeTheColourOfTheirRuleAndShowTheirSamples() {
        Driver user(twoDisks());
        user.showOnly({"boundary"});
        const Point meeting{4.7256, 5.9563};
        user.scroll(user.at(meeting), 14);
        QCOMPARE(user.colourAt(meeting), Theme::light().paper);
        user.model.appearance().set(&MapStyle::colouring, LeafColouring::ByRule);
        VERIFY_NEAR(user.colourAt(meeting).hue(), Theme::light().hardLeaf.hue(), 2);

        user.showOnly({"samples"});
        const QImage picture = user.picture();
        int hits = 0;
        int misses = 0;
        for (int y = 0; y < picture.height(); ++y) {
            for (int x = 0; x < picture.width(); ++x) {
                const QColor colour = picture.pixelColor(x, y);
                const Point place = user.canvas.toolContext().toScene(QPointF(x, y));
                const double depth = std::min(std::hypot(place.x - 2, place.y - 4) - 3.355,
                                              std::hypot(place.x - 7, place.y - 4) - 3) *
                                     user.canvas.camera().scale;
                const bool isMiss = colour.red() > colour.blue() + 60;
                hits += colour == Theme::light().ink ? 1 : 0;
                misses += isMiss ? 1 : 0;
                QVERIFY(!isMiss || depth >= -5);
                QVERIFY(colour != Theme::light().ink || depth <= 5);
            }
        }
        QVERIFY(hits > 50 && misses > 50);
    }

    void thePanelSetsTheParametersAndRefusesNonsense() {
        Driver user(twoDisks());
        const std::int64_t fine = user.model.analysis().chosen()->coverage.cells.boundary;
        Driver::type(user.find<QLineEdit>("epsilon"), "1e-2");
        Driver::type(user.find<QLineEdit>("seed"), "7");
        Driver::type(user.find<QLineEdit>("constant"), "-1");
        user.settle();
        const Coverage& shown = user.model.analysis().chosen()->coverage;
        QVERIFY(shown.cells.boundary < fine / 4);
        QCOMPARE(
            shown.atLeast,
            computeCoverage(twoDisks(), {.method = "aqbf", .epsilon = 1e-2, .seed = 7}).atLeast);
    }

    void theWindowGivesTheCommandLinesFigureOnTheEarth() {
        const Scene scene = loadExample("caribbean").scene;
        Driver user(scene);
        VERIFY_RELATIVE(user.exact().coveredArea(), computeCoverage(scene).coveredArea(), 1e-12);
        QCOMPARE(user.model.analysis().chosen()->coverage.cells,
                 computeCoverage(scene, {.method = "aqbf", .maxSamples = 1}).cells);
    }

    void aSlowRunIsNeverShownAsCurrentAndANewEditCancelsIt() {
        Driver user(crowdedScene(200, 4));
        Analysis& analysis = user.model.analysis();
        // Some minutes of sampling.
        analysis.setOptions({.method = "aqbf",
                             .levels = 8,
                             .sampleEpsilon = 1e-8,
                             .maxSamples = 1'000'000'000'000});
        Driver::waitFor([&] {
            return user.text("interval").contains("refining") && analysis.progress() > 0.1 &&
                   analysis.progress() < 1;
        });
        analysis.setOptions({.method = "cgal", .levels = 8});
        QCOMPARE(user.text("estimate"), "…");
        user.settle();
        QCOMPARE(user.text("estimate"), user.text("exact"));
        QCOMPARE(user.text("error"), "none");
    }

    void theDarkThemeReachesMapAndWindow() {
        Driver user(twoDisks());
        user.showOnly({"region"});
        user.key(Qt::Key_T, Qt::ControlModifier);
        QCOMPARE(user.colourAt({6, 1}), Theme::dark().land);
        QVERIFY(user.window.palette().window().color().lightness() < 60);
        QVERIFY(user.window.minimumSizeHint().width() <= 1280 &&
                user.window.minimumSizeHint().height() <= 680);
    }

    void theWorldMapShowsADiskOnBothSidesOfItsSeamAndOverAPole() {
        Driver user(
            sceneIn({{-180, -90}, {180, 90}}, {{{180, 0}, 1500}, {{0, 85}, 2000}}, Surface::Earth));
        user.showOnly({"region", "heatmap"});
        for (const Point covered : {Point{175, 0}, {-175, 0}, {170, 85}, {0, 70}}) {
            QCOMPARE(user.colourAt(covered), Theme::light().heat(1, 8));
        }
        QVERIFY(user.colourAt({170, 70}).lightness() > 250);
    }
};

QUADCOVER_SUITE(LayersTest)

} // namespace quadcover::test

#include "layers_test.moc"
