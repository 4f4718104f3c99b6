#include "core/geometry/clip_segment.h"
#include "ui/map/layers/graticule.h"
#include "ui/map/layers/label_anchor.h"
#include "ui/map/layers/labels.h"
#include "ui/map/layers/shapes.h"

namespace quadcover {

namespace {

QPainterPath bordersInView(WorldOnMap& world, const Camera& camera) {
    QPainterPath path;
    const Box window = camera.window(4);
    for (const Ring* border : world.borders()) {
        bool isJoined = false;
        for (std::size_t i = 1; i < border->size(); ++i) {
            const Point from = (*border)[i - 1];
            const Point edge = (*border)[i] - from;
            const auto part = clipSegment(from, from + edge, window);
            if (part && (!isJoined || part->first > 0)) {
                path.moveTo(camera.toScreen(from + part->first * edge));
            }
            if (part) {
                path.lineTo(camera.toScreen(from + part->second * edge));
            }
            isJoined = part.has_value();
        }
    }
    return path;
}

/// The world map ends at its frame. A chart goes on for ever.
QRectF earthOnScreen(const PaintContext& context) {
    const Camera& camera = context.camera;
    const bool isFramed = context.picture.scene.projection.kind() == MapProjection::Kind::World;
    return isFramed ? camera.toScreen(Box::world().intersection(camera.window())) & camera.screen()
                    : camera.screen();
}

bool isNamedAsZone(const Country& country, const Picture& picture) {
    return picture.zones && std::ranges::any_of(country.allNames(), [&](const std::string& name) {
               return std::ranges::count(picture.zones->shapes->zones.names, name) > 0;
           });
}

/// Those with the most room first. They keep off the coverage, which is what the map is about.
void labelCountries(const PaintContext& context, Labels& labels) {
    std::vector<std::pair<LabelAnchor, const Country*>> anchors;
    for (const auto& [country, rings] : context.rasters.world(context).countries()) {
        context.checkpoint();
        const std::optional<LabelAnchor> anchor =
            labelAnchor(*rings, context.camera, labels.line(),
                        [&](QPointF place) { return labels.isBusyAt(place); });
        if (anchor && earthOnScreen(context).contains(anchor->centre) &&
            !isNamedAsZone(*country, context.picture)) {
            anchors.emplace_back(*anchor, country);
        }
    }
    std::ranges::stable_sort(anchors, {}, [](const auto& entry) { return -entry.first.width; });
    for (const auto& [anchor, country] : anchors) {
        const Label label{.text = QString::fromStdString(country->localName()),
                          .ink = context.theme().faintInk.darker(context.theme().isDark ? 90 : 110),
                          .size = anchor.width > 12 * labels.line() ? 0.95 : 0.8,
                          .isSpaced = true};
        // A name may overhang a narrow country, but not so far that it seems to be another's.
        if (labels.sizeOf(label).width() < 1.7 * anchor.width) {
            labels.placeAt(label, anchor.centre);
        }
    }
}

double kilometresPerLine(const PaintContext& context, const Labels& labels) {
    return kilometresNorthPerUnit(context.picture.scene.projection, context.camera.centre) *
           labels.line() / context.camera.scale;
}

/// The largest in view, well apart. Smaller ones come as the map is enlarged.
void labelCities(const PaintContext& context, Labels& labels) {
    const MapProjection& projection = context.picture.scene.projection;
    const Camera& camera = context.camera;
    const double lineKm = kilometresPerLine(context, labels);
    constexpr double kWidestLineKm = 180;
    if (lineKm > kWidestLineKm) {
        return;
    }
    const double leastPopulation = 160 * lineKm * lineKm;
    const double squareLines =
        camera.size.width() * camera.size.height() / (labels.line() * labels.line());
    const WorldOnMap& world = context.rasters.world(context);
    int room = static_cast<int>(squareLines / 130);
    const int tries = 8 * room;
    // A capital counts as much as a city of four times its size.
    std::vector<std::pair<double, const City*>> ranked;
    for (const City& city : builtInCities()) {
        const double weight = city.population * (city.isCapital ? 4 : 1);
        if (weight >= leastPopulation && world.mayShow({city.place, city.place}) &&
            camera.window().contains(projection.toMap(city.place))) {
            ranked.emplace_back(weight, &city);
        }
        if (4 * city.population < leastPopulation || std::ssize(ranked) > tries) {
            break;
        }
    }
    std::ranges::stable_sort(ranked, std::greater(), [](const auto& entry) { return entry.first; });
    for (const auto& [weight, city] : ranked) {
        const bool isMajor = weight > std::max(ranked.front().first / 3, 1e5);
        const Label label{.text = QString::fromStdString(city->name),
                          .ink = context.theme().placeName,
                          .size = isMajor ? 0.95 : 0.8};
        if (room > 0 && labels.placeWithDot(label, camera.toScreen(projection.toMap(city->place)),
                                            0.5 * labels.line())) {
            --room;
        }
    }
}

/// Sea, land, lakes and borders behind a scene on the earth, and the names of countries and cities.
class BasemapLayer final : public Layer {
public:
    BasemapLayer() : Layer("basemap", {.projection = true}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("World map"); }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        return {{title(), picture.style.theme->sea, picture.style.theme->border}};
    }

    [[nodiscard]] bool isBlank(const Picture& picture, const Camera& /*camera*/) const override {
        return !picture.scene.projection.isEarth();
    }

    void print(const PaintContext& context) const override {
        WorldOnMap& world = context.rasters.world(context);
        // One path for all the countries leaves no seams between them.
        QPainterPath land;
        land.setFillRule(Qt::WindingFill);
        for (const auto& [country, rings] : world.countries()) {
            land.addPath(screenPath(rings->views(), context.camera));
        }
        QPainterPath lakes;
        for (const RingSet* lake : world.lakes()) {
            lakes.addPath(screenPath(lake->views(), context.camera));
        }
        context.painter.fillRect(context.camera.screen(), context.theme().sea);
        context.painter.fillPath(land, context.theme().land);
        context.painter.fillPath(lakes, context.theme().sea);
        context.painter.strokePath(bordersInView(world, context.camera),
                                   context.pen(context.theme().border, 0.9));
        clearBeyondEarth(context);
    }

    void paint(const PaintContext& context) const override {
        const MultiplicityRaster& land = context.rasters.land(context);
        std::array<QRgb, MultiplicityRaster::kOne + 1> shades{};
        for (std::size_t i = 0; i < shades.size(); ++i) {
            shades.at(i) =
                faded(context.theme().land.rgb(), static_cast<std::uint32_t>(i)) +
                faded(context.theme().sea.rgb(), static_cast<std::uint32_t>(shades.size() - 1 - i));
            shades.at(i) |= 0xFF000000U;
        }
        context.paintPixels([&](QImage& image) {
            for (int y = 0; y < image.height(); ++y) {
                std::ranges::transform(land.row(y), pixelsOf(image, y).begin(), [&](int fraction) {
                    return shades[static_cast<std::size_t>(
                        std::clamp(fraction, 0, MultiplicityRaster::kOne))];
                });
            }
        });
        context.painter.strokePath(
            bordersInView(context.rasters.world(context), context.camera),
            QPen(withAlpha(context.theme().border, std::min(1.0, 0.75 * context.camera.pixelRatio)),
                 0));
        clearBeyondEarth(context);
    }

    [[nodiscard]] bool isOpaque() const override { return true; }

    [[nodiscard]] bool hasLabels() const override { return true; }

    void label(const PaintContext& context, Labels& labels) const override {
        // From close by it is the cities that say where one is.
        const bool isClose = kilometresPerLine(context, labels) < 15;
        (isClose ? labelCities : labelCountries)(context, labels);
        (isClose ? labelCountries : labelCities)(context, labels);
    }

private:
    static void clearBeyondEarth(const PaintContext& context) {
        QPainterPath beyond;
        beyond.addRect(context.camera.screen());
        beyond.addRect(earthOnScreen(context));
        if (earthOnScreen(context) != context.camera.screen()) {
            context.painter.fillPath(beyond, context.theme().paper);
        }
    }
};

} // namespace

std::unique_ptr<Layer> basemapLayer() {
    return std::make_unique<BasemapLayer>();
}

} // namespace quadcover
