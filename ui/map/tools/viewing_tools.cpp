// The tools that change nothing.

#include "ui/map/tools/tool.h"

namespace quadcover {
namespace {

class PanTool final : public Tool {
public:
    explicit PanTool(ToolContext& context) : Tool(context, "pan", Qt::Key_M) {}

    [[nodiscard]] QString title() const override { return Tool::tr("Move the map"); }
    [[nodiscard]] QString hint() const override {
        return Tool::tr(
            "Drag to move the map and scroll to zoom. The right button moves it in every tool.");
    }
    [[nodiscard]] Qt::CursorShape cursor() const override { return Qt::OpenHandCursor; }
    [[nodiscard]] bool pans() const override { return true; }
};

class InspectTool final : public Tool {
public:
    explicit InspectTool(ToolContext& context) : Tool(context, "inspect", Qt::Key_I) {}

    [[nodiscard]] QString title() const override { return Tool::tr("Inspect a cell"); }
    [[nodiscard]] QString hint() const override {
        return Tool::tr("Click a cell to see why it has its class and how it got its area.");
    }
    [[nodiscard]] Qt::CursorShape cursor() const override { return Qt::PointingHandCursor; }

    void press(const Pointer& pointer) override {
        context().model().inspection().inspectAt(context().toScene(pointer.position));
    }

    void move(const Pointer& pointer) override {
        if (pointer.isDrag) {
            press(pointer);
        }
    }
};

} // namespace

std::unique_ptr<Tool> panTool(ToolContext& context) {
    return std::make_unique<PanTool>(context);
}
std::unique_ptr<Tool> inspectTool(ToolContext& context) {
    return std::make_unique<InspectTool>(context);
}

} // namespace quadcover
