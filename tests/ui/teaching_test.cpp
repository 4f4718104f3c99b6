#include "core/methods/registry.h"
#include "tests/scenes/scenes.h"
#include "tests/support/driver.h"
#include "tests/support/suite.h"
#include "ui/teaching/algorithm_panel.h"

#include <QApplication>
#include <QMenuBar>
#include <QSlider>

namespace quadcover::test {
namespace {

Scene lessonScene() {
    return sceneIn({{0, 0}, {10, 8}}, {{{3, 4}, 2.5}, {{7, 4}, 2.5}});
}

} // namespace

class TeachingTest : public QObject {
    Q_OBJECT

private slots:
    void steppingAddsUpToTheResultAndBack() {
        Driver user(lessonScene());
        user.model.analysis().setOptions({.method = "aqbf", .levels = 8, .epsilon = 0.005});
        const QImage finished = user.picture();
        Playback& playback = user.model.playback();
        playback.setByLevels(false);
        user.key(Qt::Key_BracketLeft);
        QCOMPARE(playback.runningTotal(), 0.0);
        const QImage start = user.picture();
        QVERIFY(start != finished);

        double total = 0;
        QList<Explanation::Line> seen;
        for (int step = 1; step < playback.length(); ++step) {
            user.key(Qt::Key_Period);
            Driver::waitFor([&] { return !user.model.inspection().isBusy(); });
            const CellDetails& cell = user.model.inspection().subject()->report;
            const Explanation::Step& shown = user.find<AlgorithmPanel>().step();
            total += step % 2 == 0 && cell.isLeaf ? cell.result.area : 0;
            VERIFY_NEAR(playback.runningTotal(), total, 1e-12);
            QCOMPARE(shown.lit.contains(Explanation::Line::Classify), step % 2 == 1);
            QVERIFY(shown.sentence.startsWith("This"));
            seen += shown.lit;
        }
        for (const auto line :
             {Explanation::Line::Exterior, Explanation::Line::Split, Explanation::Line::Uniform,
              Explanation::Line::Green, Explanation::Line::Several}) {
            QVERIFY(seen.contains(line));
        }
        user.key(Qt::Key_Period);
        QCOMPARE(user.picture(), finished);
        user.key(Qt::Key_Comma);
        QCOMPARE(playback.position(), playback.length() - 1);
        user.find<QSlider>("scrubber").setValue(0);
        QCOMPARE(user.picture(), start);
    }

    void playingByLevelsRunsToTheEndAndPauses() {
        Driver user(lessonScene());
        Playback& playback = user.model.playback();
        QVERIFY(playback.isByLevels());
        user.key(Qt::Key_Space);
        QVERIFY(playback.isPlaying());
        user.key(Qt::Key_Space);
        QVERIFY(!playback.isPlaying() && !playback.isFinished());
        playback.seek(playback.length() - 1);
        VERIFY_RELATIVE(playback.runningTotal() + playback.levels().back().area,
                        user.model.analysis().chosen()->coverage.coveredArea(), 1e-12);
        VERIFY_CONTAINS(user.text("running-total"), "So far");
        playback.setSpeed(100);
        user.key(Qt::Key_Space);
        Driver::waitFor([&] { return playback.isFinished(); });
        VERIFY_CONTAINS(user.text("running-total"), user.text("estimate"));
    }

    void aSampledCellShowsItsFormulaAndItsOwnPoints() {
        Driver user(lessonScene());
        user.model.analysis().setOptions({.method = "aqbf",
                                          .levels = 8,
                                          .epsilon = 0.01,
                                          .sampleEpsilon = 1,
                                          .minSamples = 400});
        user.key(Qt::Key_I);
        user.click({5.01, 5.5});
        user.settle();
        const CellDetails& cell = user.model.inspection().subject()->report;
        QCOMPARE(cell.crossing, (std::vector<std::uint32_t>{0, 1}));
        QCOMPARE(cell.samples.size(), 400U);
        const auto hits = static_cast<double>(std::ranges::count_if(cell.samples, &Sample::isHit));
        VERIFY_RELATIVE(cell.result.area, cell.squareArea * hits / 400, 1e-12);
        VERIFY_NEAR(cell.exactArea, cell.result.area, cell.squareArea / 10);
        VERIFY_CONTAINS(user.text("cell-facts"), "max(400, ⌈4 · 2 · ");
        QVERIFY(user.find<QLabel>("cell-facts").isVisible());
    }

    /// Summing along the arrows on show must give the cell's area.
    void greensOutlineIsClosedAndEnclosesTheArea() {
        Driver user(randomScene(3));
        user.model.analysis().setOptions({.method = "aqbf", .levels = 8, .epsilon = 0.01});
        user.settle();
        const Run& run = *user.model.analysis().chosen();

        int checked = 0;
        for (std::uint32_t i = 0; i < run.trees[0].nodes.size(); ++i) {
            if (run.trees[0].nodes[i].result.rule == LeafRule::Green) {
                const CellDetails cell = inspectCell(run, 0, i);
                double area = 0;
                for (const Arc& arc : cell.greenPath) {
                    QVERIFY(arc.sweep >= 0);
                    area += cross(arc.from, arc.to) / 2 +
                            circularSegmentArea(cell.circles[0].radius, arc.sweep);
                }
                VERIFY_NEAR(area * run.sheets->front().integrator.density({}), cell.exactArea,
                            1e-8);
                ++checked;
            }
        }
        QVERIFY(checked > 10);
    }

    void everyMethodPlaysUpToItsAnswer() {
        Driver user(lessonScene());
        Playback& playback = user.model.playback();
        for (const Method& method : allMethods()) {
            user.model.analysis().setOptions(
                {.method = std::string(method.name), .levels = 8, .epsilon = 0.05});
            const QImage finished = user.picture();
            const double area = user.model.analysis().chosen()->coverage.coveredArea();
            QVERIFY2(playback.length() > 0, std::string(method.name).c_str());
            playback.seek(0);
            QCOMPARE(playback.runningTotal(), 0.0);
            QVERIFY2(user.picture() != finished, std::string(method.name).c_str());
            if (!playback.hasTree()) {
                VERIFY_RELATIVE(playback.run()->sketches.front().totals.back(), area, 1e-9);
            }
            playback.finish();
        }
    }

    void theViewFollowsTheCellInHand() {
        Driver user(lessonScene());
        user.model.analysis().setOptions({.method = "aqbf", .levels = 8, .epsilon = 1e-4});
        user.settle();
        const double whole = user.canvas.camera().scale;
        user.key(Qt::Key_J);
        QVERIFY(!user.model.playback().isByLevels());
        user.model.playback().seek(user.model.playback().length() / 2);
        user.settle();
        QVERIFY(user.canvas.camera().scale > 2 * whole);
        const Inspection& inspection = user.model.inspection();
        const Point centre = inspection.subject()->run->trees.front().chart->toScene(
            inspection.subject()->report.place.box.centre());
        QVERIFY(user.canvas.camera().screen().contains(user.at(centre)));
    }

    void presentationEnlargesTheTypeUntilEscape() {
        Driver user(lessonScene());
        const double usual = user.find<QLabel>("percent").font().pointSizeF();
        const QSize usualSize = user.canvas.size();
        user.key(Qt::Key_F5);
        user.settle();
        QVERIFY(user.find<QLabel>("percent").font().pointSizeF() >= 1.29 * usual);
        QVERIFY(user.window.menuBar()->isHidden());
        QVERIFY(10 * user.canvas.width() >= 7 * user.window.width());
        user.key(Qt::Key_Escape);
        user.settle();
        QCOMPARE(user.find<QLabel>("percent").font().pointSizeF(), usual);
        QCOMPARE(user.canvas.size(), usualSize);
    }

    void everyExampleOpensWithAnAnswer() {
        Driver user;
        user.model.analysis().setOptions({.levels = 8});
        for (QAction* action :
             user.window.findChildren<QAction*>(QRegularExpression("^example-"))) {
            action->trigger();
            QVERIFY2(user.exact().coveredFraction() > 0.05, qPrintable(action->text()));
        }
        QCOMPARE(user.document.sensors().size(), 100'000U);
    }
};

QUADCOVER_SUITE(TeachingTest)

} // namespace quadcover::test

#include "teaching_test.moc"
