#include "tests/scenes/scenes.h"
#include "tests/support/driver.h"
#include "tests/support/suite.h"
#include "ui/charts/plot_view.h"
#include "ui/document/edits.h"

#include <QDockWidget>
#include <QRadioButton>
#include <QTextDocumentFragment>

namespace quadcover::test {

class LessonTest : public QObject {
    Q_OBJECT

private:
    enum class Page : std::uint8_t {
        Question,
        Darts,
        Grid,
        Split,
        Green,
        Samples,
        Epsilon,
        Power,
        Race
    };

    static Scene ownScene() { return sceneIn({{0, 0}, {10, 8}}, {{{3, 4}, 2.5}, {{7, 4}, 2.5}}); }

    static void rest(Driver& user) {
        user.settle();
        QCoreApplication::processEvents();
        user.settle();
    }

    static void open(Driver& user, Page page) {
        user.window.workspace().lesson.open(static_cast<int>(page));
        rest(user);
    }

    static void answer(Driver& user) {
        user.key(Qt::Key_PageDown);
        rest(user);
    }

    /// The last figure in the row that starts so.
    static double figure(const Driver& user, const QString& row) {
        const QString cells = user.text("lesson-readout").section(row, 1).section("</tr>", 0, 0);
        return QLocale().toDouble(
            QTextDocumentFragment::fromHtml(cells.mid(cells.lastIndexOf("<td")))
                .toPlainText()
                .trimmed()
                .section(' ', 0, 0)
                .replace(QChar(0x2212), '-'));
    }

private slots:
    void everyPageFitsAndTheLastGivesTheSceneBack() {
        Driver user(ownScene());
        user.window.resize(1280, 700);
        const Content before = user.document.content();
        const LessonPanel& lesson = user.window.workspace().lesson;
        user.key(Qt::Key_L);
        int questions = 0;
        for (int page = 0; page < LessonPanel::pageCount(); ++page) {
            rest(user);
            QCOMPARE(lesson.page(), page);
            if (lesson.shownPage()->isAsking()) {
                ++questions;
                answer(user);
                QVERIFY(!user.text("lesson-verdict").isEmpty());
            }
            QVERIFY(lesson.shownPage()->hasRun());
            QVERIFY2(lesson.shownPage()->height() <= lesson.shownPage()->parentWidget()->height(),
                     qPrintable(lesson.shownPage()->title()));
            QVERIFY(std::ranges::none_of(user.window.findChildren<QDockWidget*>(),
                                         &QWidget::isVisible));
            user.key(Qt::Key_PageDown);
        }
        QCOMPARE(questions, 4);
        QCOMPARE(lesson.page(), -1);
        QVERIFY(user.document.sensors() == *before.sensors);
    }

    void oneEscapeRestoresTheView() {
        Driver user(ownScene());
        user.key(Qt::Key_T);
        user.scroll(user.at({2, 2}), 3);
        user.document.select({1});
        const QImage before = user.picture();
        const Camera camera = user.canvas.camera();
        open(user, Page::Power);
        user.key(Qt::Key_Escape);
        rest(user);
        QCOMPARE(user.canvas.camera().size, camera.size);
        VERIFY_RELATIVE(user.canvas.camera().scale, camera.scale, 1e-12);
        QCOMPARE(user.model.analysis().options().epsilon, 1e-4);
        QCOMPARE(user.picture(), before);
    }

    void undoNeverCrossesIntoOrOutOfIt() {
        Driver user(ownScene());
        const Sensors before = user.document.sensors();
        user.document.apply(Edits::removeSensors({0}));
        user.key(Qt::Key_L);
        user.document.apply(Edits::removeSensors({0}));
        user.key(Qt::Key_Z, Qt::ControlModifier);
        user.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.document.sensors().size(), 3);
        user.key(Qt::Key_L);
        user.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.document.sensors() == before && !user.document.history().canUndo());
    }

    void theSumOfTheDisksIsWrongTwice() {
        Driver user(ownScene());
        open(user, Page::Question);
        answer(user);
        const double sum = figure(user, "added up");
        QVERIFY(sum > figure(user, "whole field") && sum < 1.1 * figure(user, "whole field"));
        VERIFY_NEAR(sum + figure(user, "Outside") + figure(user, "again"),
                    user.exact().coveredArea(), 0.02);
        const double before = figure(user, "Covered");
        user.drag({4, 2.6}, {7, 2.6});
        rest(user);
        QCOMPARE(figure(user, "added up"), sum);
        QVERIFY(figure(user, "Covered") > before + 1);
    }

    void theDartsEndInsideTheirBand() {
        Driver user(ownScene());
        open(user, Page::Darts);
        user.model.playback().finish();
        rest(user);
        const Plot& plot = user.window.workspace().lesson.findChild<PlotView*>()->plot();
        const auto [low, high] = plot.series.at(1).band.back();
        QVERIFY(low < plot.series.at(0).points.back().y &&
                plot.series.at(0).points.back().y < high);
        VERIFY_RELATIVE((low + high) / 2, user.exact().coveredArea(), 1e-12);
    }

    void aFinerGridHasASmallerPartOnTheBoundary() {
        Driver user(ownScene());
        open(user, Page::Grid);
        const double coarse = figure(user, "boundary") / figure(user, "Squares");
        user.find<QSlider>("lesson-slider").setValue(20);
        rest(user);
        QVERIFY(figure(user, "boundary") / figure(user, "Squares") < coarse / 2);
    }

    void thePredictedCellsAreJudged() {
        Driver user(ownScene());
        open(user, Page::Split);
        for (const Point place : {Point{1, 3}, {3, 3}, {5, 3}, {5, 1}, {5, 1}}) {
            user.click(place);
        }
        QVERIFY(user.document.selection().empty());
        answer(user);
        VERIFY_CONTAINS(user.text("lesson-verdict"), "found 2. Wrong choices: 1.");
    }

    void greensTermsAddUpToTheExactArea() {
        Driver user(ownScene());
        open(user, Page::Green);
        Playback& playback = user.model.playback();
        const Sketch& sketch = playback.run()->sketches.front();
        const Chart& chart = *playback.run()->sheets->front().region->chart;
        double sum = 0;
        bool hasNegativeTerm = false;
        for (int step = 1; const Arc& arc : sketch.boundary) {
            // Each term is what the curve sweeps from the origin that the page draws.
            double term = 0;
            constexpr int kChords = 2000;
            for (int i = 0; i < kChords; ++i) {
                term += cross(chart.toScene(arc.at(1.0 * i / kChords)),
                              chart.toScene(arc.at((i + 1.0) / kChords))) /
                        2;
            }
            sum += term;
            hasNegativeTerm = hasNegativeTerm || term < 0;
            playback.seek(step++);
            VERIFY_NEAR(playback.runningTotal(), sum, 1e-4);
        }
        QVERIFY(hasNegativeTerm);
        VERIFY_RELATIVE(sketch.totals.back(), user.exact().coveredArea(), 1e-13);
    }

    void theMarkedCellHasThePapersNumberOfDarts() {
        Driver user(ownScene());
        open(user, Page::Samples);
        answer(user);
        rest(user);
        const CellDetails& cell = user.model.inspection().subject()->report;
        QCOMPARE(cell.result.rule, LeafRule::Sampled);
        QCOMPARE(figure(user, ">N<"), static_cast<double>(cell.result.samples));
        QVERIFY(figure(user, ">m<") >= 2);
    }

    void aHundredthOfEpsilonGivesAboutTenTimesTheCells() {
        Driver user(ownScene());
        open(user, Page::Epsilon);
        const auto before =
            static_cast<double>(user.model.analysis().chosen()->coverage.cells.boundary);
        user.window.workspace().lesson.findChild<QRadioButton*>()->click();
        answer(user);
        VERIFY_CONTAINS(user.text("lesson-verdict"), "Right");
        VERIFY_RELATIVE(figure(user, "Boundary cells") / before, 10, 0.3);
    }

    void thePowerCellsPartsAddUp() {
        Driver user(ownScene());
        open(user, Page::Power);
        VERIFY_NEAR(figure(user, "Part 1") + figure(user, "Part 2") + figure(user, "Part 3"),
                    user.exact().coveredArea(), 0.02);
    }

    void theRaceRunsOnTheLearnersOwnDrawing() {
        Driver user(ownScene());
        open(user, Page::Race);
        user.find<QPushButton>("lesson-clear").click();
        for (const Point corner : {Point{1, 1}, {9, 1}, {5, 7}}) {
            user.click(corner);
        }
        user.key(Qt::Key_Return);
        user.drag({5, 3}, {7, 3});
        const PlotView& chart = *user.window.workspace().lesson.findChild<PlotView*>();
        Driver::waitFor([&] {
            return !chart.plot().series.empty() && !chart.plot().series.back().points.empty();
        });
        QCOMPARE(user.document.sensors().size(), 1U);
        QCOMPARE(chart.plot().series.size(), 9U);
    }
};

QUADCOVER_SUITE(LessonTest)

} // namespace quadcover::test

#include "lesson_test.moc"
