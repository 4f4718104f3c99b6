#include "core/io/world/countries.h"
#include "ui/map/layers/world_on_map.h"
#include "ui/map/tools/feedback.h"
#include "ui/map/tools/tool.h"

namespace quadcover {

namespace {

/// Makes the region of a country, or of the land in a box.
class LandTool final : public Tool {
public:
    explicit LandTool(ToolContext& context) : Tool(context, "land", Qt::Key_B) {}

    [[nodiscard]] QString title() const override { return Tool::tr("Take a country or land"); }

    [[nodiscard]] QString hint() const override {
        return isOnEarth()
                   ? Tool::tr("Click a country to make it the region, or drag a box for the land "
                              "inside. Shift adds to the region.")
                   : Tool::tr("The plane has no countries. Start with File > New on the Earth.");
    }

    [[nodiscard]] Qt::CursorShape cursor() const override {
        return isOnEarth() ? Qt::CrossCursor : Qt::ForbiddenCursor;
    }

    void press(const Pointer& pointer) override {
        if (isOnEarth()) {
            corner_ = context().tidy(context().toScene(pointer.position));
        }
    }

    void release(const Pointer& pointer) override {
        const std::optional<Point> corner = std::exchange(corner_, std::nullopt);
        if (!corner) {
            return;
        }
        const bool adds = pointer.modifiers.testFlag(Qt::ShiftModifier);
        if (const Box box = boxFrom(*corner, pointer); pointer.isDrag && box.hasArea()) {
            context().model().land().useLandIn(box, adds);
        } else if (const Country* country = countryAt(*corner)) {
            context().model().land().useCountry(*country, adds);
        } else {
            emit context().notice(
                Tool::tr("That is sea. Click on land, or drag a box around some."));
        }
    }

    bool cancel() override { return std::exchange(corner_, std::nullopt).has_value(); }

    void paint(QPainter& painter, const Pointer* pointer) const override {
        if (pointer == nullptr || !isOnEarth()) {
            return;
        }
        if (corner_ && pointer->isDrag) {
            RingSet outline;
            context().projection().addRing(boxFrom(*corner_, *pointer).corners(), outline);
            paintHighlight(painter, context(), outline);
        } else if (const Country* country = countryAt(context().toScene(pointer->position))) {
            world_.setView(context().projection(), context().camera());
            paintHighlight(painter, context(), world_.landOf(*country));
            paintReading(painter, context().theme(), pointer->position,
                         QString::fromStdString(country->localName()));
        }
    }

private:
    [[nodiscard]] bool isOnEarth() const { return context().projection().isEarth(); }

    [[nodiscard]] Box boxFrom(Point corner, const Pointer& pointer) const {
        return boundsOf(
            std::array{corner, context().projection().beside(
                                   context().tidy(context().toScene(pointer.position)), corner)});
    }

    std::optional<Point> corner_;
    mutable WorldOnMap world_;
};

} // namespace

std::unique_ptr<Tool> landTool(ToolContext& context) {
    return std::make_unique<LandTool>(context);
}

} // namespace quadcover
