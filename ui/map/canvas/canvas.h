#pragma once

#include "ui/map/canvas/keyboard_pointer.h"
#include "ui/map/canvas/layer_stack.h"
#include "ui/map/canvas/map_tips.h"
#include "ui/map/tools/tool.h"

#include <QGraphicsView>

namespace quadcover {

/// The map. It owns the camera, moves it by the wheel and the other buttons, and hands the left
/// button and the keys to the active tool.
class Canvas : public QGraphicsView {
    Q_OBJECT

public:
    explicit Canvas(SceneModel& model, QWidget* parent = nullptr);
    ~Canvas() override;

    [[nodiscard]] const Camera& camera() const { return camera_; }
    [[nodiscard]] const LayerStack& layers() const { return layers_; }
    [[nodiscard]] ToolContext& toolContext() { return context_; }
    [[nodiscard]] const std::vector<std::unique_ptr<Tool>>& tools() const { return tools_; }
    [[nodiscard]] const Tool& tool() const { return *tool_; }

    [[nodiscard]] KeyboardPointer& crosshair() { return *crosshair_; }
    void setTool(const QString& id);
    void setCamera(const Camera& camera);
    void fitScene();
    void showBox(const quadcover::Box& onMap);
    /// Centres on a place of the map, with this much of the map from top to bottom.
    void showHeight(Point centre, double height);
    void zoom(double factor);
    /// Goes to a box of longitudes and latitudes, on a map that suits it.
    void showPlace(const quadcover::Box& lonLat);
    /// Moves the view only if some of the selected sensors are out of it.
    void revealSelection();
    /// Lets the lesson paint over the map, and take a click before the tool does by returning true.
    struct Annotation {
        std::function<void(QPainter&)> paint{};
        std::function<bool(Point)> click{};
    };
    void setAnnotation(Annotation annotation);
    /// Outlines a gap or a zone, and goes there.
    void spotlight(RingSet onMap);

signals:
    void toolChanged();
    /// Esc was pressed with nothing left to cancel here.
    void escaped();
    /// By a click of the right button, or by the Menu key.
    void menuRequested(QPointF position);
    void hintChanged(const QString& hint);
    /// Empty while the mouse is off the canvas.
    void pointerMoved(const QString& coordinates);

protected:
    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void drawForeground(QPainter* painter, const QRectF& rect) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void refresh();
    void refreshFeedback();
    void startMap(bool isNewScene);
    void followView(QPointF anchor);
    [[nodiscard]] double radiusFor(const quadcover::Box& onMap) const;
    void suggestRadius();
    void followCell();
    void zoomAt(double factor, QPointF anchor);
    void beginPress(const QMouseEvent& event, void (Tool::*action)(const Pointer&));
    void escape();
    void arrow(QPointF direction, bool isLarge);

    SceneModel& model_;
    Camera camera_;
    /// The one that the camera's coordinates are in.
    MapProjection projection_;
    /// Until the user moves the map, it keeps the scene fitted as the window changes size.
    std::optional<quadcover::Box> fitted_;
    QGraphicsScene scene_;
    LayerStack layers_{scene_};
    ToolContext context_;
    MapTips tips_{*viewport(), context_};
    std::vector<std::unique_ptr<Tool>> tools_;
    Tool* tool_;
    KeyboardPointer* crosshair_ = new KeyboardPointer(*this);
    Pointer pointer_;
    bool hasPointer_ = false;
    bool isPanning_ = false;
    bool hasPanned_ = false;
    double suggestedRadius_ = 0;
    Annotation annotation_;
};

} // namespace quadcover
