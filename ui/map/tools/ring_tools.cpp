// The tools that draw a ring: corner by corner, or as a rectangle in one drag.

#include "ui/document/edits.h"
#include "ui/map/tools/feedback.h"

namespace quadcover {
namespace {

/// A click this many pixels from a corner is on it.
constexpr double kCornerReach = 8;

class OutlineTool : public Tool {
public:
    struct Manner {
        bool clicksCorners = false;
        bool dragsRectangle = false;
        bool cutsHole = false;
    };

    OutlineTool(ToolContext& context, const QString& id, Qt::Key shortcut, Manner manner)
        : Tool(context, id, shortcut), manner_(manner) {}

    void press(const Pointer& pointer) override {
        if (corners_.size() >= 3 && isNear(corners_.front(), pointer)) {
            finish(corners_);
        } else if (corners_.empty() || !isNear(corners_.back(), pointer)) {
            corners_.push_back(cornerAt(pointer));
        }
    }

    void move(const Pointer& pointer) override {
        isRectangle_ = manner_.dragsRectangle && corners_.size() == 1 && pointer.isDrag;
    }

    void release(const Pointer& pointer) override {
        if (isRectangle_) {
            finish(rectangleTo(pointer));
        } else if (!manner_.clicksCorners) {
            cancel();
        }
    }

    void doubleClick(const Pointer& pointer) override {
        if (corners_.size() >= 3 && isNear(corners_.back(), pointer)) {
            finish(corners_);
        } else if (!corners_.empty()) {
            press(pointer);
        }
    }

    bool key(const QKeyEvent& event) override {
        if (corners_.empty() || isRectangle_) {
            return false;
        }
        if (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter) {
            finish(corners_);
            return true;
        }
        if (event.key() == Qt::Key_Backspace || event.key() == Qt::Key_Delete) {
            corners_.pop_back();
            return true;
        }
        return false;
    }

    bool cancel() override {
        isRectangle_ = false;
        return !std::exchange(corners_, {}).empty();
    }

    void paint(QPainter& painter, const Pointer* pointer) const override {
        if (corners_.empty()) {
            return;
        }
        Ring shape = isRectangle_ && pointer != nullptr ? rectangleTo(*pointer) : corners_;
        const bool wouldClose =
            pointer != nullptr && corners_.size() >= 3 && isNear(corners_.front(), *pointer);
        if (!isRectangle_ && pointer != nullptr && !wouldClose) {
            shape.push_back(cornerAt(*pointer));
        }
        const Theme& theme = context().theme();
        const QPolygonF drawn = edgesOnScreen(context(), shape);
        const QPolygonF closing = edgesOnScreen(context(), std::array{shape.back(), shape.front()});
        painter.setPen(Qt::NoPen);
        painter.setBrush(withAlpha(theme.accent, 0.12));
        painter.drawPolygon(drawn + closing, Qt::WindingFill);
        painter.setPen(QPen(theme.accent, 1.8));
        painter.drawPolyline(drawn);
        painter.setPen(
            QPen(theme.accent, 1.8, isRectangle_ || wouldClose ? Qt::SolidLine : Qt::DotLine));
        painter.drawPolyline(closing);
        for (const Point corner : corners_) {
            paintHandle(painter, theme, context().toScreen(corner),
                        wouldClose && corner == corners_.front());
        }
    }

protected:
    [[nodiscard]] bool isUnderWay() const { return !corners_.empty() && !isRectangle_; }
    [[nodiscard]] static QString finishingHint() {
        return Tool::tr("Click the first corner, double-click or press Enter to finish. Backspace "
                        "takes a corner back; Esc cancels.");
    }

private:
    [[nodiscard]] bool isNear(Point corner, const Pointer& pointer) const {
        return QLineF(context().toScreen(corner), pointer.position).length() <= kCornerReach ||
               corner == cornerAt(pointer);
    }

    [[nodiscard]] Point cornerAt(const Pointer& pointer) const {
        const Point corner = context().toScene(pointer.position);
        return context().tidy(
            corners_.empty() ? corner : context().projection().beside(corner, corners_.back()));
    }

    [[nodiscard]] Ring rectangleTo(const Pointer& pointer) const {
        return ringAround(boundsOf(std::array{corners_.front(), cornerAt(pointer)}));
    }

    void finish(Ring ring) {
        if (ring.size() < 3 || repairRegion({{ring}}).region.empty()) {
            emit context().notice(
                Tool::tr("An outline needs three corners that are not on one line."));
            if (isRectangle_) {
                cancel();
            }
            return;
        }
        cancel();
        if (!manner_.cutsHole) {
            document().apply(Edits::addPart(document().content(), std::move(ring)));
            emit context().regionDrawn();
        } else if (std::optional<Edit> edit = Edits::addHole(document().content(), ring)) {
            document().apply(std::move(*edit));
        } else {
            emit context().notice(Tool::tr("A hole must overlap the region."));
        }
    }

    Manner manner_;
    Ring corners_;
    bool isRectangle_ = false;
};

class PolygonTool final : public OutlineTool {
public:
    explicit PolygonTool(ToolContext& context)
        : OutlineTool(context, "polygon", Qt::Key_P, {.clicksCorners = true}) {}

    [[nodiscard]] QString title() const override { return Tool::tr("Draw a polygon"); }
    [[nodiscard]] QString hint() const override {
        return isUnderWay()
                   ? finishingHint()
                   : Tool::tr("Click the corners of the region, or of another part of it.");
    }
};

class RectangleTool final : public OutlineTool {
public:
    explicit RectangleTool(ToolContext& context)
        : OutlineTool(context, "rectangle", Qt::Key_R, {.dragsRectangle = true}) {}

    [[nodiscard]] QString title() const override { return Tool::tr("Draw a rectangle"); }
    [[nodiscard]] QString hint() const override {
        return Tool::tr("Drag from one corner to the opposite one.");
    }
};

class HoleTool final : public OutlineTool {
public:
    explicit HoleTool(ToolContext& context)
        : OutlineTool(context, "hole", Qt::Key_H, {true, true, true}) {}

    [[nodiscard]] QString title() const override { return Tool::tr("Cut a hole"); }
    [[nodiscard]] QString hint() const override {
        return isUnderWay()
                   ? finishingHint()
                   : Tool::tr(
                         "Click the corners of a hole in the region, or drag a rectangular one.");
    }
};

} // namespace

std::unique_ptr<Tool> polygonTool(ToolContext& context) {
    return std::make_unique<PolygonTool>(context);
}
std::unique_ptr<Tool> rectangleTool(ToolContext& context) {
    return std::make_unique<RectangleTool>(context);
}
std::unique_ptr<Tool> holeTool(ToolContext& context) {
    return std::make_unique<HoleTool>(context);
}

} // namespace quadcover
