#pragma once

#include "ui/window/main_window.h"

#include <QAction>
#include <QElapsedTimer>
#include <QLabel>
#include <QTest>
#include <QTimer>

#include <stdexcept>

namespace quadcover::test {

/// A real window, worked by mouse and key events. Places are in the scene's coordinates.
class Driver {
public:
    explicit Driver(Content content = {}) {
        model.document().reset(std::move(content));
        window.show();
        window.activateWindow();
        std::ignore = QTest::qWaitForWindowActive(&window);
        canvas.setFocus();
        settle();
    }

    explicit Driver(Scene scene) : Driver(contentOf({std::move(scene)}, {})) {}

    /// Runs the event loop until `isDone`, without the sleeps of QTest::qWaitFor.
    static void waitFor(const std::function<bool()>& isDone) {
        QTimer heartbeat;
        heartbeat.start(20);
        QElapsedTimer clock;
        clock.start();
        QCoreApplication::processEvents();
        while (!isDone()) {
            if (clock.hasExpired(120'000)) {
                throw std::runtime_error("the window never came to rest");
            }
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        QCoreApplication::processEvents();
    }

    void settle() {
        waitFor([this] {
            return !model.analysis().isBusy() && !model.inspection().isBusy() &&
                   !model.planning().isBusy() && !model.land().isBusy() &&
                   canvas.layers().isSharp();
        });
    }

    [[nodiscard]] QPointF at(Point place) const { return canvas.toolContext().toScreen(place); }

    void mouse(QEvent::Type type, QPointF position, Qt::MouseButton button,
               Qt::KeyboardModifiers modifiers = {}) {
        buttons_.setFlag(button, type != QEvent::MouseButtonRelease);
        QMouseEvent event(type, position, canvas.mapToGlobal(position), button, buttons_,
                          modifiers);
        QCoreApplication::sendEvent(canvas.viewport(), &event);
    }

    void hover(Point place, Qt::KeyboardModifiers modifiers = {}) {
        mouse(QEvent::MouseMove, at(place), Qt::NoButton, modifiers);
    }
    void release(Point place) { mouse(QEvent::MouseButtonRelease, at(place), Qt::LeftButton); }

    void press(Point place, Qt::KeyboardModifiers modifiers = {}) {
        hover(place);
        mouse(QEvent::MouseButtonPress, at(place), Qt::LeftButton, modifiers);
    }

    void click(Point place, Qt::KeyboardModifiers modifiers = {}) {
        press(place, modifiers);
        release(place);
    }

    void doubleClick(Point place) {
        click(place);
        mouse(QEvent::MouseButtonDblClick, at(place), Qt::LeftButton);
        release(place);
    }

    void drag(Point from, Point to, Qt::KeyboardModifiers modifiers = {}) {
        press(from, modifiers);
        hover(midpoint(from, to), modifiers);
        hover(to, modifiers);
        release(to);
    }

    void scroll(QPointF position, int notches) {
        QWheelEvent event(position, canvas.mapToGlobal(position), {}, {0, 120 * notches}, {}, {},
                          Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(canvas.viewport(), &event);
    }

    /// Through the window, so that shortcuts and focus work as they do for a user.
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(window.windowHandle(), key, modifiers);
    }

    template <class Child>
    [[nodiscard]] Child& find(const QString& name = {}) const {
        auto* child = window.findChild<Child*>(name);
        if (child == nullptr) {
            throw std::runtime_error("the window has no " + name.toStdString());
        }
        return *child;
    }

    static void type(QWidget& field, const QString& text) {
        QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(&field, text);
        QTest::keyClick(&field, Qt::Key_Return);
    }

    [[nodiscard]] QString text(const QString& label) const { return find<QLabel>(label).text(); }

    [[nodiscard]] const Coverage& exact() {
        settle();
        return model.analysis().exact()->coverage;
    }

    [[nodiscard]] QImage picture() {
        settle();
        return canvas.viewport()->grab().toImage();
    }

    [[nodiscard]] QColor colourAt(Point place) { return picture().pixelColor(at(place).toPoint()); }

    void showOnly(const QStringList& layers) {
        for (const auto& layer : allLayers()) {
            model.appearance().setLayer(layer->id(), {layers.contains(layer->id()), 1});
        }
    }

    SceneModel model;
    Document& document = model.document();
    MainWindow window{model};
    Canvas& canvas = window.workspace().canvas;

private:
    Qt::MouseButtons buttons_;
};

} // namespace quadcover::test
