#include "ui/map/layers/labels.h"

namespace quadcover {
namespace {

/// A name is left out where it would overlap another or leave the map.
class NamesLayer final : public Layer {
public:
    NamesLayer() : Layer("names", {.sensors = true}, {.isVisible = false}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("Sensors’ names"); }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        return {{title(), {}, picture.style.theme->ink, LegendEntry::Mark::Dashes}};
    }

    [[nodiscard]] bool hasLabels() const override { return true; }

    void label(const PaintContext& context, Labels& labels) const override {
        const Sensors& sensors = *context.picture.scene.sensors->list();
        for (std::uint32_t i = 0; i < sensors.size(); ++i) {
            context.checkpoint();
            labels.placeBeside({nameOf(sensors, i).simplified(), context.theme().ink, 0.9},
                               context.camera.toScreen(
                                   context.picture.scene.projection.toMap(sensors[i].disk.centre)));
        }
    }
};

} // namespace

std::unique_ptr<Layer> namesLayer() {
    return std::make_unique<NamesLayer>();
}

} // namespace quadcover
