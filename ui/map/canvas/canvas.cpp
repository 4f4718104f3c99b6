#include "ui/map/canvas/canvas.h"

#include "ui/document/edits.h"
#include "ui/map/canvas/overlay.h"
#include "ui/map/canvas/view_projection.h"
#include "ui/map/layers/graticule.h"
#include "ui/style/readouts.h"

#include <QContextMenuEvent>
#include <QMouseEvent>

namespace quadcover {
namespace {

/// In pixels.
constexpr double kLeastDrag = 4;
constexpr double kFitMargin = 28;

/// A region that needs the world map may be one small country with far islands.
Box mainBounds(const Snapshot& scene) {
    const Region& region = *scene.region->drawn();
    if (scene.projection.kind() != MapProjection::Kind::World || region.empty()) {
        return scene.mapBounds();
    }
    return boundsOf(std::ranges::max_element(region, {}, [](const Polygon& part) {
                        return std::abs(signedArea(part.outline));
                    })->outline);
}

} // namespace

Canvas::Canvas(SceneModel& model, QWidget* parent)
    : QGraphicsView(parent), model_(model), context_(model, camera_), tools_(makeTools(context_)),
      tool_(tools_.front().get()) {
    resetLayers(model.appearance());
    scene_.setItemIndexMethod(QGraphicsScene::NoIndex);
    setScene(&scene_);
    setAccessibleName(tr("Map"));
    setFrameShape(QFrame::NoFrame);
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setViewportUpdateMode(FullViewportUpdate);
    setInteractive(false);
    setAcceptDrops(false);
    setMinimumSize(320, 240);
    viewport()->setMouseTracking(true);
    viewport()->setAcceptDrops(false); // They are for the window.

    connect(&model, &SceneModel::pictureChanged, this, &Canvas::refresh);
    connect(&model, &SceneModel::mapChanged, this, &Canvas::startMap);
    connect(&model.document(), &Document::interrupted, this, [this] { tool_->cancel(); });
    connect(&model.document(), &Document::changed, viewport(), qOverload<>(&QWidget::update));
    connect(&model.document(), &Document::selectionChanged, this, &Canvas::refreshFeedback);
    connect(&model.inspection(), &Inspection::changed, this, &Canvas::refreshFeedback);
    connect(&model.inspection(), &Inspection::changed, this, &Canvas::followCell);
    connect(&model.planning(), &Planning::spotlightChanged, this, &Canvas::refreshFeedback);
    connect(crosshair_, &KeyboardPointer::toggled, this, &Canvas::refreshFeedback);
    connect(&context_, &ToolContext::feedbackChanged, this, &Canvas::refreshFeedback);
    connect(&context_, &ToolContext::regionDrawn, this, [this] {
        if (model_.document().sensors().empty() && model_.document().region().size() == 1) {
            setTool("disk");
        }
    });

    startMap(true);
}

Canvas::~Canvas() {
    setScene(nullptr);
}

void Canvas::setTool(const QString& id) {
    const auto found = std::ranges::find(tools_, id, &Tool::id);
    if (found != tools_.end() && found->get() != tool_) {
        tool_->cancel();
        model_.document().cancelPreview();
        tool_ = found->get();
        emit toolChanged();
        refreshFeedback();
    }
}

void Canvas::setCamera(const Camera& camera) {
    camera_ = camera;
    fitted_.reset();
    refresh();
}

void Canvas::fitScene() {
    const Content& content = model_.document().content();
    if (!model_.document().isPreviewing() &&
        (content.region->empty() || !model_.projection().suits(content.surface, *content.region))) {
        model_.setProjection(bestProjectionFor(content));
    }
    showBox(model_.scene().mapBounds());
}

void Canvas::showPlace(const quadcover::Box& lonLat) {
    model_.setProjection(
        projectionForPlace(model_.projection(), model_.document().region(), lonLat));
    RingSet outline;
    model_.projection().addRing(lonLat.corners(), outline);
    const bool isChart = model_.projection().kind() == MapProjection::Kind::Chart;
    if (const quadcover::Box box = isChart ? outline.bounds() : lonLat; box.hasArea()) {
        showBox(box);
    }
    suggestRadius();
}

void Canvas::revealSelection() {
    quadcover::Box centres;
    std::vector<MapDisk> disks;
    for (const std::uint32_t sensor : model_.document().selection()) {
        const Disk& disk = model_.document().sensors()[sensor].disk;
        centres.include(model_.projection().toMap(disk.centre));
        model_.projection().addDisk(disk, sensor, disks);
    }
    if (!disks.empty() && camera_.window(-kFitMargin).intersection(centres) != centres) {
        const double reach = std::max(0.1 * centres.longerSide(), 3 * disks.front().radii.y);
        const quadcover::Box box{centres.min - Point{reach, reach},
                                 centres.max + Point{reach, reach}};
        box.hasArea() ? showBox(box) : fitScene();
    }
}

/// The view holds still for as long as the cell is in it, and neither tiny nor too large.
void Canvas::followCell() {
    const auto& subject = model_.inspection().subject();
    if (!subject || !model_.playback().isFollowing() || model_.playback().isFinished()) {
        return;
    }
    const quadcover::Box cell = boundsOf(model_.projection().ringToMap(
        ringAround(subject->report.place.box), *subject->run->trees[subject->cell.tree].chart));
    const quadcover::Box window = camera_.window();
    if (cell.hasArea() &&
        (window.intersection(cell) != cell || 24 * cell.height() < window.height())) {
        showHeight(cell.centre(), (subject->report.place.depth < 2 ? 2.2 : 6) * cell.longerSide());
    }
}

void Canvas::setAnnotation(Annotation annotation) {
    annotation_ = std::move(annotation);
    viewport()->update();
}

void Canvas::followView(QPointF anchor) {
    if (pointer_.isDown || isPanning_ || model_.document().isPreviewing()) {
        return;
    }
    const MapProjection before = model_.projection();
    const Camera seen = camera_;
    model_.setProjection(projectionForView(before, model_.document().region(), camera_));
    if (model_.projection() != before) {
        setCamera(sameView(seen, before, model_.projection(), anchor));
    }
    suggestRadius();
}

void Canvas::showBox(const quadcover::Box& onMap) {
    camera_.fit(onMap, kFitMargin);
    fitted_ = onMap;
    refresh();
}

void Canvas::showHeight(Point centre, double height) {
    Camera camera = camera_;
    camera.centre = centre;
    camera.scale = camera.size.height() / height;
    setCamera(camera);
    followView(camera_.screen().center());
}

void Canvas::spotlight(RingSet onMap) {
    if (const quadcover::Box& bounds = onMap.bounds(); bounds.hasArea()) {
        // Some of the map around shows where it is.
        const Point margin = 0.1 * bounds.longerSide() * Point{1, 1};
        showBox({bounds.min - margin, bounds.max + margin});
    }
    model_.planning().setSpotlight(std::move(onMap));
}

void Canvas::zoom(double factor) {
    zoomAt(factor, camera_.screen().center());
}

void Canvas::zoomAt(double factor, QPointF anchor) {
    // A pixel must stay many doubles wide, and the scene more than a dot.
    const quadcover::Box scene =
        model_.projection().isEarth()
            ? quadcover::Box::around(
                  {}, model_.projection().kind() == MapProjection::Kind::World ? 180 : 1)
            : boundsOf(model_.document().region());
    const double size = scene.hasArea() ? scene.longerSide() : 10;
    const double closest =
        1e12 / std::max({size, std::abs(camera_.centre.x), std::abs(camera_.centre.y)});
    const double farthest = model_.projection().isEarth() ? 200 / size : 0.1 / size;
    Camera camera = camera_;
    camera.zoomTo(std::clamp(factor * camera.scale, std::min(farthest, camera.scale),
                             std::max(closest, camera.scale)),
                  anchor);
    setCamera(camera);
    followView(anchor);
}

void Canvas::startMap(bool isNewScene) {
    layers_.clear();
    const MapProjection before = std::exchange(projection_, model_.projection());
    if (isNewScene) {
        showBox(model_.scene().mapBounds());
    } else {
        setCamera(sameView(camera_, before, projection_, camera_.screen().center()));
    }
    if (isNewScene) {
        const Sensors& sensors = model_.document().sensors();
        const bool hasRadius = !sensors.empty() && sensors.back().disk.radius > 0;
        suggestedRadius_ = hasRadius ? 0 : radiusFor(mainBounds(model_.scene()));
        context_.setRadius(hasRadius ? Readouts::roundedTo(sensors.back().disk.radius, 2)
                                     : suggestedRadius_);
    }
}

double Canvas::radiusFor(const quadcover::Box& onMap) const {
    return roundStep(onMap.longerSide() * model_.projection().trueScale(onMap.centre()) / 12);
}

/// On the earth a blank scene has no size, so the radius follows the view until the user chooses
/// one.
void Canvas::suggestRadius() {
    if (model_.projection().isEarth() && model_.document().region().empty() &&
        context_.radius() == suggestedRadius_) {
        suggestedRadius_ =
            radiusFor(quadcover::Box::around(camera_.centre, camera_.window().height() / 2));
        context_.setRadius(suggestedRadius_);
    }
}

void Canvas::refresh() {
    camera_.pixelRatio = devicePixelRatioF();
    // What a pan uncovers is more often sea than not.
    const Theme& theme = model_.appearance().theme();
    const bool showsSea = model_.projection().kind() == MapProjection::Kind::Chart &&
                          model_.appearance().layer("basemap").isVisible;
    if (const QColor back = showsSea ? theme.sea : theme.paper; backgroundBrush() != back) {
        setBackgroundBrush(back);
    }
    layers_.show(model_.picture(), camera_, model_.appearance(), model_.analysis().isChosenStale());
}

void Canvas::refreshFeedback() {
    viewport()->setCursor(isPanning_ ? Qt::ClosedHandCursor : tool_->cursor());
    emit hintChanged(crosshair_->isActive() ? KeyboardPointer::hint() : tool_->hint());
    viewport()->update();
}

void Canvas::drawForeground(QPainter* painter, const QRectF& /*rect*/) {
    // Qt 6.4 has no event for a move to a screen of another density.
    if (camera_.pixelRatio != devicePixelRatioF()) {
        QMetaObject::invokeMethod(this, &Canvas::refresh, Qt::QueuedConnection);
    }
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setFont(font());
    if (annotation_.paint) {
        painter->save();
        annotation_.paint(*painter);
        painter->restore();
    }
    paintOverlay(*painter, context_);
    tool_->paint(*painter, hasPointer_ && !isPanning_ ? &pointer_ : nullptr);
    if (crosshair_->isActive()) {
        crosshair_->paint(*painter, context_.theme());
    }
}

bool Canvas::event(QEvent* event) {
    // Delete means something to a tool in mid-work before it means anything to the menus.
    if (event->type() == QEvent::ShortcutOverride) {
        const int key = dynamic_cast<QKeyEvent&>(*event).key();
        if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
            event->accept();
            return true;
        }
    }
    return QGraphicsView::event(event);
}

bool Canvas::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Leave) {
        hasPointer_ = pointer_.isDown;
        emit pointerMoved({});
        viewport()->update();
    } else if (const auto* pinch = dynamic_cast<QNativeGestureEvent*>(event);
               pinch != nullptr && pinch->gestureType() == Qt::ZoomNativeGesture) {
        zoomAt(1 + pinch->value(), pinch->position());
        return true;
    }
    return QGraphicsView::viewportEvent(event);
}

void Canvas::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    camera_.size = viewport()->size();
    setSceneRect(camera_.screen());
    if (fitted_) {
        camera_.fit(*fitted_, kFitMargin);
    }
    refresh();
}

void Canvas::beginPress(const QMouseEvent& event, void (Tool::*action)(const Pointer&)) {
    if (pointer_.isDown || isPanning_) {
        return;
    }
    if (event.button() == Qt::LeftButton && annotation_.click &&
        annotation_.click(context_.toScene(event.position()))) {
        refreshFeedback();
        return;
    }
    hasPointer_ = true;
    isPanning_ = event.button() != Qt::LeftButton || tool_->pans();
    hasPanned_ = false;
    pointer_ = {event.position(), event.modifiers(), event.position(), !isPanning_};
    if (!isPanning_) {
        fitted_.reset();
        (tool_->*action)(pointer_);
    }
    refreshFeedback();
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    beginPress(*event, &Tool::press);
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    beginPress(*event, &Tool::doubleClick);
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    const QPointF previous = std::exchange(pointer_.position, event->position());
    pointer_.modifiers = event->modifiers();
    hasPointer_ = true;
    if (isPanning_) {
        hasPanned_ =
            hasPanned_ || QLineF(pointer_.pressPosition, pointer_.position).length() >= kLeastDrag;
        Camera camera = camera_;
        camera.centre = camera.centre + (camera.toMap(previous) - camera.toMap(pointer_.position));
        setCamera(camera);
        return;
    }
    pointer_.isDrag = pointer_.isDown &&
                      (pointer_.isDrag ||
                       QLineF(pointer_.pressPosition, pointer_.position).length() >= kLeastDrag);
    tool_->move(pointer_);

    const bool isEarth = model_.projection().isEarth();
    const Point place = context_.toScene(pointer_.position);
    const double step = context_.lengthOfPixels(1) / (isEarth ? kKilometresPerDegree : 1);
    emit pointerMoved(Readouts::coordinate(place.x, step, isEarth, Qt::Horizontal) +
                      QStringLiteral("   ") +
                      Readouts::coordinate(place.y, step, isEarth, Qt::Vertical));
    refreshFeedback();
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (isPanning_) {
        isPanning_ = event->buttons() != Qt::NoButton;
        if (hasPanned_) {
            followView(camera_.screen().center());
        } else if (event->button() == Qt::RightButton) {
            emit menuRequested(event->position());
        }
    } else if (event->button() == Qt::LeftButton && pointer_.isDown) {
        pointer_.position = event->position();
        tool_->release(pointer_);
        pointer_.isDown = pointer_.isDrag = false;
    }
    refreshFeedback();
}

/// The mouse's menu waits for the button to come up, since a drag with it moves the map.
void Canvas::contextMenuEvent(QContextMenuEvent* event) {
    if (event->reason() == QContextMenuEvent::Keyboard) {
        emit menuRequested(hasPointer_ ? pointer_.position : camera_.screen().center());
    }
}

void Canvas::wheelEvent(QWheelEvent* event) {
    zoomAt(std::pow(1.25, event->angleDelta().y() / 120.0), event->position());
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    Document& document = model_.document();
    if (tool_->key(*event)) {
        // Done.
    } else if (event->key() == Qt::Key_Escape) {
        escape();
    } else if (event->key() == Qt::Key_Delete || event->key() == Qt::Key_Backspace) {
        if (!pointer_.isDown) {
            document.apply(Edits::removeSensors(document.selection()));
        }
    } else if (const QPointF direction = directionOf(event->key());
               !direction.isNull() && !pointer_.isDown) {
        arrow(direction, event->modifiers().testFlag(Qt::ShiftModifier));
    } else {
        event->ignore();
    }
    refreshFeedback();
}

/// Each press backs out of one more thing.
void Canvas::escape() {
    Document& document = model_.document();
    if (tool_->cancel() || document.isPreviewing()) {
        document.cancelPreview();
    } else if (!document.selection().empty() || model_.inspection().isPinned() ||
               !model_.planning().spotlight().views().empty()) {
        model_.planning().setSpotlight({});
        document.select({});
        model_.inspection().clear();
    } else if (tool_ != tools_.front().get()) {
        setTool(tools_.front()->id());
    } else {
        emit escaped();
    }
}

/// Nudges the selection, or with none moves the map.
void Canvas::arrow(QPointF direction, bool isLarge) {
    Document& document = model_.document();
    const QPointF centre = camera_.screen().center();
    if (document.selection().empty()) {
        Camera camera = camera_;
        camera.centre = camera.toMap(centre + direction * (isLarge ? 200 : 40));
        setCamera(camera);
        followView(centre);
        return;
    }
    const Point step =
        (isLarge ? 10 : 1) * (context_.isSnapping() ? 1.0 : 0.1) * context_.snapStep();
    document.apply(Edits::nudgeSensors(document.content(), document.selection(),
                                       {direction.x() * step.x, -direction.y() * step.y}));
}

} // namespace quadcover
