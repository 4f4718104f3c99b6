#include "core/io/examples/examples.h"
#include "tests/bench/rows.h"
#include "tests/support/driver.h"
#include "ui/map/tools/picking.h"

namespace quadcover::bench {
namespace {

using test::Driver;
/// Does one frame's work. Its argument counts the frames.
using Frame = std::function<void(Driver&, int)>;

Row windowRow(const std::string& example, const std::string& name,
              const std::function<void(Driver&)>& prepare, const Frame& frame,
              const std::string& baseline = "") {
    const std::string prefix = "window/" + example + "/";
    return {prefix + name,
            [=]() -> Work {
                auto user = std::make_shared<Driver>(loadExample(example).scene);
                prepare(*user);
                return [user, frame, count = 0]() mutable {
                    frame(*user, count++);
                    return kNoError;
                };
            },
            {name == "repaint" ? "" : prefix + "repaint", baseline}};
}

double swing(int frame) {
    return 10 + std::abs(frame % 40 - 20);
}

/// From the mouse event until the new exact area and heatmap are on the screen, and maybe the
/// cells.
Frame dragFrame(const std::shared_ptr<QPointF>& start, bool awaitsCells = true) {
    return [start, awaitsCells](Driver& user, int frame) {
        user.mouse(QEvent::MouseMove, *start + QPointF(swing(frame), 0), Qt::NoButton);
        Driver::waitFor([&] {
            const Analysis& analysis = user.model.analysis();
            return (awaitsCells ? analysis.isChosenCurrent() : analysis.isExactCurrent()) &&
                   user.canvas.layers().isSharp();
        });
    };
}

Row dragRow(const std::string& example, bool dragsVertex) {
    const auto start = std::make_shared<QPointF>();
    return windowRow(
        example, dragsVertex ? "drag-vertex" : "drag-sensor",
        [=](Driver& user) {
            const Point place = dragsVertex ? user.document.region().front().outline.front()
                                            : user.document.sensors().front().disk.centre;
            while (dragsVertex && vertexHandles(user.canvas.toolContext()).empty()) {
                user.scroll(user.at(place), 1);
            }
            *start = user.at(place);
            user.press(place);
        },
        dragFrame(start), dragsVertex ? "window/" + example + "/drag-sensor" : "");
}

Row exactDragRow(const std::string& example) {
    const auto start = std::make_shared<QPointF>();
    return windowRow(
        example, "drag-sensor-exact",
        [=](Driver& user) {
            user.document.select({0});
            const Point place = user.document.sensors().front().disk.centre;
            *start = user.at(place);
            user.press(place);
            // The first frames build the index.
            for (int frame = 37; frame < 40; ++frame) {
                dragFrame(start, false)(user, frame);
            }
            if (!user.document.isPreviewing()) {
                throw std::runtime_error("no sensor is being dragged");
            }
        },
        dragFrame(start, false), example == "crowd" ? "window/caribbean/drag-sensor-exact" : "");
}

void nothing(Driver& /*user*/) {}

void zoomFrame(Driver& user, int frame) {
    user.scroll(user.at({-72, 9}), frame % 24 < 12 ? 1 : -1);
    QCoreApplication::processEvents();
}

/// Each gesture until the map is sharp again, with the basemap against without.
void addBasemapRows(Report& report, const std::string& example) {
    const auto start = std::make_shared<QPointF>();
    const auto hold = [start](Driver& user) {
        *start = user.at(user.document.sensors().front().disk.centre);
        user.mouse(QEvent::MouseButtonPress, *start, Qt::LeftButton);
    };
    const auto holdMap = [](Driver& user) {
        user.mouse(QEvent::MouseButtonPress, {300, 300}, Qt::RightButton);
    };
    const Frame pan = [](Driver& user, int frame) {
        user.mouse(QEvent::MouseMove, {300 + 5 * swing(frame), 300}, Qt::NoButton);
        user.settle();
    };
    const Frame zoom = [](Driver& user, int frame) {
        zoomFrame(user, frame);
        user.settle();
    };
    using Gesture = std::tuple<std::string, std::function<void(Driver&)>, Frame>;
    for (const Gesture& gesture : {Gesture{"pan", holdMap, pan}, Gesture{"zoom", nothing, zoom},
                                   Gesture{"drag", hold, dragFrame(start)}}) {
        const std::string name = "basemap/" + example + "/" + std::get<0>(gesture);
        for (const bool isShown : {false, true}) {
            report.add({name + (isShown ? "/with" : "/without"),
                        [=]() -> Work {
                            auto user = std::make_shared<Driver>(loadExample(example).scene);
                            user->model.appearance().showLayer("basemap", isShown);
                            user->settle();
                            std::get<1>(gesture)(*user);
                            return [user, frame = std::get<2>(gesture), count = 0]() mutable {
                                frame(*user, count++);
                                return kNoError;
                            };
                        },
                        {isShown ? name + "/without" : ""}});
        }
    }
}

void addCrowdRows(Report& report) {
    report.add(windowRow(
        "crowd", "pan",
        [](Driver& user) { user.mouse(QEvent::MouseButtonPress, {300, 300}, Qt::RightButton); },
        [](Driver& user, int frame) {
            user.mouse(QEvent::MouseMove, {300 + 5 * swing(frame), 300}, Qt::NoButton);
            QCoreApplication::processEvents();
        }));
    report.add(windowRow("crowd", "zoom", nothing, zoomFrame));
    // Two steps, so that the second waits for a painting that the first has just begun.
    report.add(windowRow("crowd", "zoom-until-sharp", nothing, [](Driver& user, int frame) {
        zoomFrame(user, 2 * frame);
        zoomFrame(user, 2 * frame + 1);
        user.settle();
    }));
    const auto showTable = [](Driver& user) { user.key(Qt::Key_3, Qt::ControlModifier); };
    report.add(windowRow("crowd", "sort-table", showTable, [](Driver& user, int frame) {
        user.window.workspace().table.sortByColumn(1 + frame % 3, Qt::AscendingOrder);
        QCoreApplication::processEvents();
    }));
    report.add(windowRow("crowd", "select-half", showTable, [](Driver& user, int frame) {
        user.drag({-91, 25}, {-76 + 0.1 * swing(frame), 6}, Qt::ShiftModifier);
        QCoreApplication::processEvents();
        user.document.select({});
    }));
}

} // namespace

void addWindowRows(Report& report) {
    addBasemapRows(report, "caribbean");
    addBasemapRows(report, "crowd");
    for (const std::string example : {"paper", "caribbean", "crowd"}) {
        report.add(windowRow(example, "repaint", nothing,
                             [](Driver& user, int) { user.window.repaint(); }));
        report.add(exactDragRow(example));
        if (example == "crowd") {
            addCrowdRows(report);
            continue;
        }
        report.add(dragRow(example, false));
        report.add(dragRow(example, true));
        report.add(windowRow(example, "epsilon-1e-8", nothing, [](Driver& user, int frame) {
            user.model.analysis().setOptions({.method = "aqbf",
                                              .levels = 8,
                                              .epsilon = 1e-8,
                                              .seed = static_cast<std::uint64_t>(frame)});
            user.settle();
        }));
    }
}

} // namespace quadcover::bench
