#pragma once

#include "ui/jobs/picture.h"
#include "ui/map/layers/camera.h"
#include "ui/map/layers/rasters.h"
#include "ui/style/legend.h"

#include <QCoreApplication>
#include <QPainter>

#include <functional>
#include <ranges>
#include <stop_token>

namespace quadcover {

/// The parts of a picture that a layer paints from, besides the camera and the style.
struct LayerInputs {
    bool region = false;
    bool sensors = false;
    /// The chosen method's run, and the playhead in it.
    bool run = false;
    bool selection = false;
    bool zones = false;
    bool projection = false;
    bool demand = false;
    bool candidates = false;

    [[nodiscard]] bool differ(const Picture& a, const Picture& b) const {
        return (region && a.scene.region != b.scene.region) ||
               (sensors &&
                (a.scene.sensors != b.scene.sensors || a.largeSelection() != b.largeSelection())) ||
               (selection && a.selection != b.selection) || (zones && a.zones != b.zones) ||
               (demand && a.scene.demand != b.scene.demand) ||
               (candidates && a.scene.candidates != b.scene.candidates) ||
               (projection && a.scene.projection != b.scene.projection) ||
               (run && (a.run != b.run || a.playhead != b.playhead));
    }
};

/// How many logical pixels a sensor's ink may reach beyond its disk.
constexpr double kInkMargin = 8;

/// What a layer paints with. The painter's unit is the camera's logical pixel.
struct PaintContext {
    QPainter& painter;
    const Camera& camera;
    const Picture& picture;
    Rasters& rasters;
    std::stop_token stop{};
    /// The painter's device, where that is a blank image for this layer alone.
    QImage* ownImage = nullptr;
    /// For a layer that canPatch: the only device pixels of that image that are blank and to be
    /// painted.
    std::optional<QRect> patch{};

    /// The device pixels to paint.
    [[nodiscard]] QRect area() const { return patch.value_or(QRect({}, camera.deviceSize())); }
    /// The same on the map, with `margin` logical pixels more on each side.
    [[nodiscard]] Box windowOfArea(double margin) const;

    /// Lets `fill` write a transparent image of the camera's size, and puts that on the surface.
    void paintPixels(const std::function<void(QImage&)>& fill) const;

    [[nodiscard]] const Theme& theme() const { return *picture.style.theme; }
    [[nodiscard]] QPen pen(const QColor& colour, double width) const {
        return {colour, width * picture.style.emphasis, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin};
    }
    void checkpoint() const {
        if (stop.stop_requested()) {
            throw Cancelled();
        }
    }
};

class Labels;

/// One sheet of the picture. A layer has no state, and paints on any thread and any device.
/// To add one, define it and list it in layers.cpp.
class Layer {
    Q_DECLARE_TR_FUNCTIONS(quadcover::Layer)

public:
    Layer(QString id, LayerInputs inputs, LayerState initial = {})
        : id_(std::move(id)), inputs_(inputs), initial_(initial) {}
    virtual ~Layer() = default;

    [[nodiscard]] const QString& id() const { return id_; }
    [[nodiscard]] const LayerInputs& inputs() const { return inputs_; }
    [[nodiscard]] const LayerState& initialState() const { return initial_; }

    /// As it is drawn, which differs from what the user chose while zones are shown.
    [[nodiscard]] LayerState shownState(const Appearance& appearance) const;

    [[nodiscard]] virtual QString title() const = 0;
    [[nodiscard]] virtual QList<LegendEntry> legend(const Picture& picture) const = 0;
    /// What needs explaining of it under a map, and only what the camera sees of that. It is not
    /// asked while it is blank.
    [[nodiscard]] virtual QList<LegendEntry> legendInView(const PaintContext& /*context*/) const {
        return {};
    }

    /// True where paint() would leave the surface as it is, which spares the canvas an image.
    [[nodiscard]] virtual bool isBlank(const Picture& /*picture*/, const Camera& /*camera*/) const {
        return false;
    }
    /// May throw Cancelled.
    virtual void paint(const PaintContext& /*context*/) const {}

    /// Whether a sensor shows only near its disk, and paint() keeps to PaintContext::area.
    [[nodiscard]] virtual bool canPatch() const { return false; }
    /// Such layers share no rasters with the others, and are painted beside them on a second
    /// thread.
    [[nodiscard]] virtual bool isMadeOfLines() const { return false; }
    /// Whether paint() covers every pixel, which lets the canvas copy its image and not blend it.
    [[nodiscard]] virtual bool isOpaque() const { return false; }

    /// Labels are placed over all the layers, those of the top one first.
    [[nodiscard]] virtual bool hasLabels() const { return false; }
    virtual void label(const PaintContext& /*context*/, Labels& /*labels*/) const {}
    /// As vectors, for a figure. A layer whose paint() writes pixels or hairlines overrides it.
    virtual void print(const PaintContext& context) const { paint(context); }
    /// A rough measure of how heavy print() would be.
    [[nodiscard]] virtual std::size_t printedVertices(const Picture& /*picture*/,
                                                      const Camera& /*camera*/) const {
        return 0;
    }

private:
    /// A factor of its opacity. Shaded zones would be lost under some layers, which make way.
    [[nodiscard]] virtual double opacityOverZones() const { return inputs_.run ? 0 : 1; }

    QString id_;
    LayerInputs inputs_;
    LayerState initial_;
};

/// From the bottom up.
[[nodiscard]] const std::vector<std::shared_ptr<const Layer>>& allLayers();

/// How many of the heatmap's levels the camera sees.
[[nodiscard]] int heatLevelsInView(const PaintContext& context);

/// What these layers show of a run.
[[nodiscard]] RunDetail runDetailFor(const QHash<QString, double>& layers, LeafColouring colouring);

/// Of the layers that are drawn, by their ids.
[[nodiscard]] QHash<QString, double> shownOpacities(const Appearance& appearance);

/// Gives every layer its initial state.
void resetLayers(Appearance& appearance);

} // namespace quadcover
