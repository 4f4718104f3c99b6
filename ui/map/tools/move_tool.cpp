#include "ui/document/edits.h"
#include "ui/map/tools/feedback.h"
#include "ui/map/tools/picking.h"

namespace quadcover {

namespace {

/// Moves one polygon of the region, with its holes.
class MoveTool final : public Tool {
public:
    explicit MoveTool(ToolContext& context) : Tool(context, "move", Qt::Key_W) {}

    [[nodiscard]] QString title() const override { return Tool::tr("Move a polygon"); }
    [[nodiscard]] QString hint() const override {
        return Tool::tr("Drag a part of the region to move it, with its holes.");
    }
    [[nodiscard]] Qt::CursorShape cursor() const override {
        return part_ ? Qt::SizeAllCursor : Qt::ArrowCursor;
    }

    void press(const Pointer& pointer) override {
        part_ = polygonAt(context(), pointer.position);
        grabbed_ = context().tidy(context().toScene(pointer.position));
    }

    void move(const Pointer& pointer) override {
        if (!pointer.isDown) {
            part_ = polygonAt(context(), pointer.position);
        } else if (part_ && pointer.isDrag) {
            const Point goal = context().projection().beside(
                context().tidy(context().toScene(pointer.position)), grabbed_);
            document().preview(Edits::movePart(document().settled(), *part_, goal - grabbed_));
        }
    }

    void release(const Pointer& /*pointer*/) override { document().commitPreview(); }

    bool cancel() override {
        part_.reset();
        return false;
    }

    void paint(QPainter& painter, const Pointer* pointer) const override {
        if (pointer == nullptr || !part_) {
            return;
        }
        if (const auto key = std::pair(context().model().scene().region, *part_);
            std::exchange(shownKey_, key) != key) {
            shown_ = context().projection().toMap(RingSet(Region{document().region()[*part_]}));
        }
        paintHighlight(painter, context(), shown_);
    }

private:
    std::optional<std::size_t> part_;
    Point grabbed_;
    mutable std::pair<std::shared_ptr<const RegionSnapshot>, std::size_t> shownKey_;
    mutable RingSet shown_;
};

} // namespace

std::unique_ptr<Tool> moveTool(ToolContext& context) {
    return std::make_unique<MoveTool>(context);
}

} // namespace quadcover
