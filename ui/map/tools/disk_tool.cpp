#include "ui/document/edits.h"
#include "ui/map/tools/feedback.h"
#include "ui/style/readouts.h"

namespace quadcover {
namespace {

class DiskTool final : public Tool {
public:
    explicit DiskTool(ToolContext& context) : Tool(context, "disk", Qt::Key_D) {}

    [[nodiscard]] QString title() const override { return Tool::tr("Add sensors"); }
    [[nodiscard]] QString hint() const override {
        return Tool::tr(
            "Click to drop a sensor of the current radius, or drag outwards for another radius.");
    }

    void press(const Pointer& pointer) override {
        disk_ = Disk{context().tidy(context().toScene(pointer.position)), context().radius()};
        show(*disk_);
    }

    void move(const Pointer& pointer) override {
        if (disk_ && pointer.isDrag) {
            disk_->radius = context().tidyRadius(context().projection().distance(
                disk_->centre, context().toScene(pointer.position)));
            show(*disk_);
        }
    }

    void release(const Pointer& /*pointer*/) override {
        if (const std::optional<Disk> disk = std::exchange(disk_, std::nullopt)) {
            context().setRadius(disk->radius);
            document().commitPreview();
        }
    }

    bool cancel() override { return std::exchange(disk_, std::nullopt).has_value(); }

    void paint(QPainter& painter, const Pointer* pointer) const override {
        if (pointer == nullptr) {
            return;
        }
        const Theme& theme = context().theme();
        if (disk_) {
            paintReading(painter, theme, pointer->position,
                         Readouts::length(disk_->radius, context().projection().isEarth()));
        } else {
            const Disk ghost{context().tidy(context().toScene(pointer->position)),
                             context().radius()};
            painter.strokePath(diskPath(context(), ghost), QPen(theme.accent, 1.2, Qt::DashLine));
        }
    }

private:
    void show(const Disk& disk) {
        document().preview(
            Edits::addSensors(document().settled(), {{disk}}, Tool::tr("Add sensor")));
    }

    std::optional<Disk> disk_;
};

} // namespace

std::unique_ptr<Tool> diskTool(ToolContext& context) {
    return std::make_unique<DiskTool>(context);
}

} // namespace quadcover
