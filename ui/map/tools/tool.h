#pragma once

#include "ui/jobs/scene_model.h"
#include "ui/map/layers/camera.h"

#include <QCursor>
#include <QKeyEvent>
#include <QPainter>

namespace quadcover {

/// What the tools share: the state, the view, and the settings of drawing.
class ToolContext : public QObject {
    Q_OBJECT

public:
    ToolContext(SceneModel& model, const Camera& camera) : model_(model), camera_(camera) {}

    [[nodiscard]] SceneModel& model() const { return model_; }
    [[nodiscard]] Document& document() const { return model_.document(); }
    [[nodiscard]] const MapProjection& projection() const { return model_.projection(); }
    [[nodiscard]] const Theme& theme() const { return model_.appearance().theme(); }
    [[nodiscard]] const Camera& camera() const { return camera_; }

    [[nodiscard]] Point toScene(QPointF onScreen) const {
        return projection().toScene(camera_.toMap(onScreen));
    }
    [[nodiscard]] QPointF toScreen(Point inScene) const {
        return camera_.toScreen(projection().toMap(inScene));
    }
    /// In the unit of radii, at the centre of the view.
    [[nodiscard]] double lengthOfPixels(double pixels) const;

    /// On the snapping grid, or else cut to the decimals that the zoom can show.
    [[nodiscard]] Point tidy(Point inScene) const;
    [[nodiscard]] double tidyRadius(double radius) const;
    /// The step of the snapping grid, which divides the coordinate grid.
    [[nodiscard]] Point snapStep() const;
    [[nodiscard]] bool isSnapping() const { return isSnapping_; }
    void setSnapping(bool isSnapping);

    /// The radius that a click with the disk tool gives.
    [[nodiscard]] double radius() const { return radius_; }
    void setRadius(double radius);

signals:
    void radiusChanged(double radius);
    /// Something that a tool paints over the map, its cursor or its hint has changed.
    void feedbackChanged();
    void notice(const QString& text);
    void regionDrawn();

private:
    SceneModel& model_;
    const Camera& camera_;
    bool isSnapping_ = false;
    double radius_ = 1;
};

struct Pointer {
    QPointF position;
    Qt::KeyboardModifiers modifiers{};
    /// While the button is down: where it went down, and whether it has moved enough to be a drag.
    QPointF pressPosition{};
    bool isDown = false;
    bool isDrag = false;
};

/// Turns the left button and the keys into edits. The canvas hands them to one active tool, which
/// owns its cursor, shortcut and hint. To add one, define it and list it in tools.cpp.
class Tool {
    Q_DECLARE_TR_FUNCTIONS(quadcover::Tool)

public:
    Tool(ToolContext& context, QString id, Qt::Key shortcut)
        : context_(context), id_(std::move(id)), shortcut_(shortcut) {}
    virtual ~Tool() = default;
    Tool(const Tool&) = delete;
    Tool& operator=(const Tool&) = delete;

    /// Also the name of its icon.
    [[nodiscard]] const QString& id() const { return id_; }
    [[nodiscard]] Qt::Key shortcut() const { return shortcut_; }
    [[nodiscard]] virtual QString title() const = 0;
    [[nodiscard]] virtual QString hint() const = 0;
    [[nodiscard]] virtual Qt::CursorShape cursor() const { return Qt::CrossCursor; }
    /// Whether the arrow keys aim it, and so neither nudge sensors nor move the map.
    [[nodiscard]] virtual bool aims() const { return !pans(); }
    /// Whether dragging moves the map instead.
    [[nodiscard]] virtual bool pans() const { return false; }

    virtual void press(const Pointer& /*pointer*/) {}
    virtual void move(const Pointer& /*pointer*/) {}
    virtual void release(const Pointer& /*pointer*/) {}
    virtual void doubleClick(const Pointer& pointer) { press(pointer); }
    /// Returns whether it used the key.
    virtual bool key(const QKeyEvent& /*event*/) { return false; }
    /// Forgets what is half done. Returns whether there was anything.
    virtual bool cancel() { return false; }
    /// `pointer` is null while the mouse is off the canvas.
    virtual void paint(QPainter& /*painter*/, const Pointer* /*pointer*/) const {}

protected:
    [[nodiscard]] ToolContext& context() const { return context_; }
    [[nodiscard]] Document& document() const { return context_.document(); }

private:
    ToolContext& context_;
    QString id_;
    Qt::Key shortcut_;
};

/// In the order of the tool bar.
[[nodiscard]] std::vector<std::unique_ptr<Tool>> makeTools(ToolContext& context);

} // namespace quadcover
