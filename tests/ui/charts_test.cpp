#include "tests/scenes/scenes.h"
#include "tests/support/driver.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"
#include "ui/panels/comparison/compare_panel.h"
#include "ui/panels/comparison/experiment_dialog.h"

namespace quadcover::test {

class ChartsTest : public QObject {
    Q_OBJECT

private slots:
    void zeroHasAFloorUnderThePowersOfTen() {
        const PlotScale scale({"", true}, std::array{1e-16, 0.0, 1e-3}, false);
        const QList<PlotScale::Tick> ticks = scale.ticks(8);
        QCOMPARE(ticks.front().label, "0");
        QCOMPARE(ticks.back().label, "10⁻⁴");
        QVERIFY(scale.position(0) > 0 && scale.position(0) < scale.floorTop() &&
                scale.floorTop() < scale.position(1e-16));
    }

    void aPlotShowsDescribesHidesAndZooms() {
        const Appearance appearance;
        PlotView view(appearance);
        view.resize(500, 400);
        view.setPlot({"p",
                      "",
                      Plot::Kind::Lines,
                      {"Time", true},
                      {"Error", true},
                      {{"mc", {{1e-3, 1e-2}, {1e-1, 1e-3}}}, {"exact", {{1e-4, 0}}}}});
        view.show();
        const auto colourAt = [&](std::size_t series, Point point) {
            return view.grab().toImage().pixelColor(view.chart().placeOf(series, point).toPoint());
        };
        QCOMPARE(colourAt(1, {1e-4, 0}), methodStyle("exact", Theme::light()).fill);
        QCOMPARE(view.tipAt(view.chart().placeOf(0, {1e-1, 1e-3})),
                 "Monte Carlo\nTime: 0.1\nError: 0.001");

        const auto spread = [&] {
            return QLineF(view.chart().placeOf(0, {1e-3, 1e-2}),
                          view.chart().placeOf(0, {1e-1, 1e-3}))
                .length();
        };
        const double whole = spread();
        QTest::mousePress(&view, Qt::LeftButton, {}, {200, 100});
        QTest::mouseMove(&view, {300, 200});
        QTest::mouseRelease(&view, Qt::LeftButton, {}, {300, 200});
        QVERIFY(spread() > 2 * whole);
        QTest::mouseDClick(&view, Qt::LeftButton);
        QCOMPARE(spread(), whole);

        QTest::mouseClick(&view, Qt::LeftButton, {},
                          view.chart().labelOf(1).value_or(QRectF()).center().toPoint());
        QCOMPARE(view.hidden(), QSet<QString>{"exact"});
        QVERIFY(!view.chart().scales().y.floorTop());
    }

    void exactMethodsStandBelowTheAxisAndNamesDoNotCollide() {
        Plot plot{"p",
                  "",
                  Plot::Kind::Lines,
                  {"Time", true, true},
                  {"Error", true},
                  {{.name = "exact", .points = {{1e-4, 1e-16}}, .isExact = true}}};
        for (const char* name : {"mc", "grid", "aqbf"}) {
            plot.series.push_back({name, {{5.82e-7, 1e-2}, {1e-1, 1e-5}}});
        }
        const PlotChart chart(plot, {&Theme::light(), QFont()}, {500, 300});
        QVERIFY(chart.placeOf(0, {1e-4, 1e-16}).y() > chart.area().bottom());
        QVERIFY(chart.scales().y.position(1e-5) < 0.2);
        for (std::size_t i = 2; i < plot.series.size(); ++i) {
            QVERIFY(chart.labelOf(i).value_or(QRectF()).top() >=
                    chart.labelOf(i - 1).value_or(QRectF()).bottom() - 1e-9);
        }
        VERIFY_CONTAINS(chart.describe({1, 0}), "582 ns");
    }

    void theComparisonFollowsTheScene() {
        Driver user(sceneIn({{0, 0}, {12, 8}}, {{{4, 4}, 2}, {{7, 4}, 2}}));
        user.model.analysis().setOptions({.method = "aqbf", .levels = 8, .epsilon = 1e-3});
        user.key(Qt::Key_C);
        auto& budget = user.find<QComboBox>("compare-budget");
        budget.setCurrentIndex(0);
        emit budget.activated(0);
        const auto& panel = user.find<ComparePanel>();
        Driver::waitFor([&] { return !panel.isBusy(); });
        QCOMPARE(user.find<PlotView>("error-time").plot().series.size(), 9U);
        QCOMPARE(user.find<TableView>().item(2, 0)->text(), "Monte Carlo");
        QVERIFY(user.window.minimumSizeHint().width() <= 1280 &&
                user.window.minimumSizeHint().height() <= 680);

        auto& chart = user.find<PlotView>("error-time");
        const Estimate darts = panel.comparison().methods.at(2).estimates.back();
        const QPointF place = chart.chart().placeOf(2, {darts.seconds, darts.relativeError});
        VERIFY_CONTAINS(chart.tipAt(place), "Samples");
        QTest::mouseClick(&chart, Qt::LeftButton, {}, place.toPoint());
        user.settle();
        QVERIFY(user.model.analysis().options().epsilon != 1e-3);
        QVERIFY(!panel.isBusy() && !panel.comparison().methods.empty());
        user.model.analysis().setOptions({.method = "aqbf", .levels = 8, .epsilon = 1e-3});

        user.drag({4, 4}, {2, 4});
        QVERIFY(panel.comparison().methods.empty());
        Driver::waitFor([&] {
            return !panel.comparison().methods.empty() && panel.comparison().methods.back().answer;
        });
        VERIFY_RELATIVE(panel.comparison().methods.back().estimates.at(0).area,
                        user.exact().coveredArea(), 1e-13);

        user.key(Qt::Key_C);
        user.document.reset({});
        for (const PlotView* view : user.window.findChildren<PlotView*>()) {
            QVERIFY(view->plot().series.empty());
        }
    }

    void eachMethodShowsHowItSeesTheScene() {
        Driver user(sceneIn({{0, 0}, {12, 8}}, {{{4, 4}, 2}, {{7, 4}, 2}}));
        user.showOnly({"method", "boundary"});
        QList<QImage> pictures;
        for (const char* method :
             {"mc", "grid", "quadrature", "subdivision", "triangulation", "boundary"}) {
            user.model.analysis().setOptions({.method = method, .levels = 8, .epsilon = 0.02});
            QVERIFY2(!pictures.contains(user.picture()), method);
            pictures << user.picture();
        }
        QCOMPARE(user.colourAt({2, 4}), Theme::light().hardLeaf);
        QCOMPARE(user.colourAt({6, 4}), Theme::light().paper);
    }

    void theDialogRunsStopsAndSaves() {
        const Driver user;
        user.find<QAction>("experiments").trigger();
        auto& dialog = user.find<ExperimentDialog>();
        auto& run = user.find<QPushButton>("experiment-run");
        run.click();
        run.click();
        QVERIFY(!dialog.isBusy());
        run.click();
        Driver::waitFor([&] { return !dialog.isBusy(); });
        const Scratch scratch;
        dialog.saveTo(scratch.path("out").c_str());
        QCOMPARE(scratch.read("out/table-results.csv").count('\n'), 9);
        VERIFY_CONTAINS(QString(scratch.read("out/table-claims.csv")),
                        "least error of the six methods,holds");
        QStringList listed;
        for (QTreeWidgetItemIterator item(dialog.findChild<QTreeWidget*>(),
                                          QTreeWidgetItemIterator::NoChildren);
             *item != nullptr; ++item) {
            listed << (*item)->text(0);
        }
        QCOMPARE(listed.size(), 3);
        QCOMPARE(listed.removeDuplicates(), 0);
    }
};

QUADCOVER_SUITE(ChartsTest)

} // namespace quadcover::test

#include "charts_test.moc"
