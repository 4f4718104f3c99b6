#include "ui/map/tools/feedback.h"
#include "ui/map/tools/picking.h"
#include "ui/style/readouts.h"

namespace quadcover {
namespace {

/// Selects, moves and resizes sensors, and moves, inserts and deletes vertices.
class SelectTool final : public Tool {
    using Kind = Target::Kind;

public:
    explicit SelectTool(ToolContext& context) : Tool(context, "select", Qt::Key_V) {}

    [[nodiscard]] QString title() const override { return Tool::tr("Select and edit"); }

    [[nodiscard]] bool aims() const override { return false; }

    [[nodiscard]] QString hint() const override {
        switch (target_.kind) {
        case Kind::Vertex:
            return Tool::tr("Drag to move this vertex. Click it and press Delete to remove it, or "
                            "Shift+Delete for its whole outline.");
        case Kind::Edge:
            return Tool::tr("Drag or double-click this edge to insert a vertex.");
        case Kind::Rim:
            return Tool::tr("Drag the rim to resize the selected sensors.");
        case Kind::Sensor:
            return Tool::tr("Drag to move, or with Ctrl to copy. Shift adds to the selection; a "
                            "double-click switches off and on.");
        case Kind::Nothing:
            break;
        }
        return Tool::tr("Drag a sensor or a vertex, or drag a box to select. Scroll to zoom. The "
                        "right button moves the map, or opens a menu.");
    }

    [[nodiscard]] Qt::CursorShape cursor() const override {
        const std::map<Kind, Qt::CursorShape> cursors{{Kind::Nothing, Qt::ArrowCursor},
                                                      {Kind::Vertex, Qt::SizeAllCursor},
                                                      {Kind::Edge, Qt::CrossCursor},
                                                      {Kind::Rim, Qt::SizeFDiagCursor},
                                                      {Kind::Sensor, Qt::SizeAllCursor}};
        return cursors.at(target_.kind);
    }

    void press(const Pointer& pointer) override {
        target_ = pick(context(), handles(), pointer.position);
        grabbed_ = context().toScene(pointer.position);
        isAdding_ = pointer.modifiers.testFlag(Qt::ShiftModifier);
        vertex_ = target_.kind == Kind::Vertex ? std::optional(target_.vertex) : std::nullopt;
        if (!isAdding_ && !(isOnSensor() && document().isSelected(target_.sensor))) {
            document().select(isOnSensor() ? Selection{target_.sensor} : Selection());
        }
        dragged_ = document().selection();
        isPressed_ = true;
    }

    void move(const Pointer& pointer) override {
        if (!pointer.isDown) {
            target_ = pick(context(), handles(), pointer.position);
        } else if (isPressed_ && pointer.isDrag) {
            drag(pointer);
        }
    }

    void release(const Pointer& pointer) override {
        if (!std::exchange(isPressed_, false)) {
            return;
        }
        if (pointer.isDrag) {
            // Committing interrupts this tool like any other edit, and the vertex is to outlast
            // that.
            const std::optional<VertexRef> vertex = vertex_;
            document().commitPreview();
            vertex_ = vertex;
        } else if (isOnSensor()) {
            Selection selection;
            std::ranges::set_symmetric_difference(isAdding_ ? dragged_ : Selection(),
                                                  Selection{target_.sensor},
                                                  std::back_inserter(selection));
            document().select(std::move(selection));
        }
        target_ = pick(context(), handles(), pointer.position);
    }

    void doubleClick(const Pointer& pointer) override {
        target_ = pick(context(), handles(), pointer.position);
        if (const VertexRef vertex = target_.vertex; target_.kind == Kind::Edge) {
            document().apply(
                Edits::insertVertex(document().content(), vertex, placeFor(vertex, pointer)));
            vertex_ = vertex;
        } else if (isOnSensor()) {
            document().apply(Edits::switchSensors(document().content(), {target_.sensor}));
        }
    }

    bool key(const QKeyEvent& event) override {
        if (!vertex_ || isPressed_ ||
            (event.key() != Qt::Key_Delete && event.key() != Qt::Key_Backspace)) {
            return false;
        }
        const auto remove =
            event.modifiers().testFlag(Qt::ShiftModifier) ? Edits::removeRing : Edits::removeVertex;
        document().apply(remove(document().content(), *vertex_));
        return true;
    }

    bool cancel() override {
        const bool wasBusy = isPressed_ || vertex_;
        isPressed_ = false;
        vertex_.reset();
        target_ = {};
        return wasBusy;
    }

    void paint(QPainter& painter, const Pointer* pointer) const override {
        const Theme& theme = context().theme();
        const bool isDragging = pointer != nullptr && isPressed_ && pointer->isDrag;
        if (pointer != nullptr && !isDragging && target_.kind == Kind::Sensor) {
            painter.strokePath(diskPath(context(), document().sensors()[target_.sensor].disk),
                               QPen(withAlpha(theme.accent, 0.5), 3));
        }
        for (const auto& [vertex, place] : handles()) {
            const bool isActive =
                vertex == vertex_ || (target_.kind == Kind::Vertex && vertex == target_.vertex);
            // Idle handles would clutter a picture that nobody is pointing at.
            if (pointer != nullptr || vertex == vertex_) {
                paintHandle(painter, theme, place, isActive, 6);
            }
        }
        if (isDragging && isBanding()) {
            painter.setPen(QPen(theme.accent, 1));
            painter.setBrush(withAlpha(theme.accent, 0.1));
            painter.drawRect(bandTo(*pointer));
        } else if (isDragging && target_.kind == Kind::Rim) {
            paintReading(painter, theme, pointer->position,
                         Readouts::length(document().sensors()[target_.sensor].disk.radius,
                                          context().projection().isEarth()));
        }
    }

private:
    [[nodiscard]] bool isOnSensor() const {
        return target_.kind == Kind::Sensor || target_.kind == Kind::Rim;
    }
    [[nodiscard]] bool isBanding() const { return isAdding_ || target_.kind == Kind::Nothing; }
    [[nodiscard]] QRectF bandTo(const Pointer& pointer) const {
        return QRectF(context().toScreen(grabbed_), pointer.position).normalized();
    }

    [[nodiscard]] const std::vector<VertexHandle>& handles() const {
        const auto key = std::pair(context().model().scene().region, context().camera());
        if (std::exchange(handlesKey_, key) != key) {
            handles_ = vertexHandles(context());
        }
        return handles_;
    }

    [[nodiscard]] Point placeFor(const VertexRef& vertex, const Pointer& pointer) const {
        const Point neighbour = ringOf(*document().settled().region, vertex)[vertex.index];
        return context().tidy(
            context().projection().beside(context().toScene(pointer.position), neighbour));
    }

    void drag(const Pointer& pointer) {
        const Content before = document().settled();
        if (isBanding()) {
            Selection selection;
            std::ranges::set_union(dragged_, sensorsIn(context(), bandTo(pointer)),
                                   std::back_inserter(selection));
            document().select(std::move(selection));
        } else if (isOnSensor()) {
            document().preview(target_.kind == Kind::Rim ? resizing(before, pointer)
                                                         : moving(before, pointer));
        } else {
            vertex_ = target_.vertex;
            const auto place =
                target_.kind == Kind::Vertex ? Edits::moveVertex : Edits::insertVertex;
            document().preview(place(before, target_.vertex, placeFor(target_.vertex, pointer)));
        }
    }

    [[nodiscard]] Edit moving(const Content& before, const Pointer& pointer) const {
        const Point centre = (*before.sensors)[target_.sensor].disk.centre;
        const Point travel =
            context().projection().beside(context().toScene(pointer.position), grabbed_) - grabbed_;
        const Point goal = context().tidy(centre + travel);
        const auto make = pointer.modifiers.testFlag(Qt::ControlModifier) ? Edits::duplicateSensors
                                                                          : Edits::moveSensors;
        Edit edit = make(before, dragged_, goal - centre);
        // The sum is a rounding away from the tidy place, which the sensor in hand gets exactly.
        const auto held = static_cast<std::size_t>(
            std::ranges::lower_bound(dragged_, target_.sensor) - dragged_.begin());
        std::get<SensorEdit>(edit.change).values[held].disk.centre = goal;
        return edit;
    }

    /// The others grow in proportion to the one in hand.
    [[nodiscard]] Edit resizing(const Content& before, const Pointer& pointer) const {
        const Disk held = (*before.sensors)[target_.sensor].disk;
        const double radius = context().tidyRadius(
            context().projection().distance(held.centre, context().toScene(pointer.position)));
        return Edits::changeSensors(before, dragged_, Tool::tr("Resize"), [&](Sensor& sensor) {
            sensor.disk.radius =
                held.radius > 0 ? sensor.disk.radius / held.radius * radius : radius;
        });
    }

    Target target_;
    /// The vertex that Delete would remove.
    std::optional<VertexRef> vertex_;
    bool isPressed_ = false;
    bool isAdding_ = false;
    Point grabbed_;
    Selection dragged_;
    mutable std::pair<std::shared_ptr<const RegionSnapshot>, Camera> handlesKey_;
    mutable std::vector<VertexHandle> handles_;
};

} // namespace

std::unique_ptr<Tool> selectTool(ToolContext& context) {
    return std::make_unique<SelectTool>(context);
}

} // namespace quadcover
