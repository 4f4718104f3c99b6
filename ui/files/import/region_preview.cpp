#include "ui/files/import/region_preview.h"

#include "core/index/region_rows.h"
#include "ui/map/layers/graticule.h"
#include "ui/map/layers/shapes.h"
#include "ui/map/layers/world_on_map.h"

#include <QMouseEvent>
#include <QPainter>

namespace quadcover {
namespace {

QPolygonF screenLine(const Ring& line, const Camera& camera) {
    QPolygonF points;
    for (const Point point : line) {
        const QPointF place = camera.toScreen(point);
        if (points.isEmpty() || point == line.back() ||
            (place - points.back()).manhattanLength() > 0.7) {
            points.push_back(place);
        }
    }
    return points;
}

/// Behind sensors that come without a region.
void paintCountries(QPainter& painter, const Camera& camera, const Theme& theme) {
    WorldOnMap world;
    world.setView(MapProjection::forRegion(Surface::Earth, {}), camera);
    painter.fillRect(camera.screen(), theme.sea);
    painter.setPen(QPen(theme.border, 0));
    painter.setBrush(theme.land);
    for (const auto& [country, rings] : world.countries()) {
        painter.drawPath(screenPath(rings->views(), camera));
    }
}

std::vector<RingView> viewsOf(const Feature& feature) {
    std::vector<RingView> rings;
    const auto add = [&](const Ring& ring) {
        rings.insert(rings.end(), ring.empty() ? 0 : 1, {ring, boundsOf(ring)});
    };
    for (const Polygon& polygon : feature.shapes.polygons) {
        add(polygon.outline);
        std::ranges::for_each(polygon.holes, add);
    }
    return rings;
}

} // namespace

RegionPreview::RegionPreview(const Theme& theme) : theme_(theme) {
    setAccessibleName(tr("Preview of the region"));
    setCursor(Qt::CrossCursor);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void RegionPreview::setOutcome(const ImportOutcome& outcome) {
    const bool isOtherFile = std::exchange(outcome_, outcome).region != outcome.region;
    isOtherFile || !outcome.region ? fit() : invalidate();
}

void RegionPreview::setWindowBox(const std::optional<Box>& window) {
    window_ = window;
    update();
}

void RegionPreview::fit() {
    isOnChosen_ = false;
    Box bounds;
    if (outcome_.region) {
        bounds = boundsOfFeatures(outcome_.region->shapes);
    } else if (outcome_.content) {
        bounds = boundsOf(*outcome_.content->region);
        for (const Sensor& sensor :
             outcome_.keepsRegion ? std::span<const Sensor>() : *outcome_.content->sensors) {
            bounds.include(Box::around(sensor.disk.centre, 0.01));
        }
    }
    camera_ = {.size = size(), .pixelRatio = devicePixelRatioF()};
    if (bounds.hasArea() && std::isfinite(bounds.area())) {
        camera_.fit(bounds, 10);
    }
    invalidate();
}

void RegionPreview::showChosen() {
    fit();
    Box bounds;
    for (const std::size_t feature : outcome_.chosenFeatures) {
        bounds.include(boundsOfFeatures(std::span(outcome_.region->shapes).subspan(feature, 1)));
    }
    if (bounds.hasArea() && std::isfinite(bounds.area())) {
        isOnChosen_ = true;
        camera_.fit(bounds, 24);
        invalidate();
    }
}

void RegionPreview::invalidate() {
    drawn_ = {};
    update();
}

void RegionPreview::paintFeatures(QPainter& painter) const {
    const std::vector<Feature> kept(
        outcome_.content && !outcome_.region ? 1 : 0,
        {.shapes = {outcome_.content ? *outcome_.content->region : Region()}});
    const std::vector<Feature>& features = outcome_.region ? outcome_.region->shapes : kept;
    // Lines alone do not show which side was taken for land.
    if (outcome_.content && std::ranges::any_of(features, [](const Feature& feature) {
            return !feature.shapes.lines.empty();
        })) {
        painter.fillPath(screenPath(RingSet(*outcome_.content->region).views(), camera_),
                         theme_.heat(2, 8));
    }
    for (std::size_t i = 0; i < features.size(); ++i) {
        const bool isChosen =
            !outcome_.region || std::ranges::binary_search(outcome_.chosenFeatures, i);
        const bool isSingledOut =
            isChosen && outcome_.region && outcome_.chosenFeatures.size() < features.size();
        painter.setPen(QPen(isChosen ? theme_.coast : theme_.exterior, 0));
        painter.setBrush(isSingledOut ? theme_.heat(2, 8)
                                      : withAlpha(theme_.land, isChosen ? 1 : 0.4));
        painter.drawPath(screenPath(viewsOf(features[i]), camera_));
        for (const Ring& line : features[i].shapes.lines) {
            painter.drawPolyline(screenLine(line, camera_));
        }
    }
}

void RegionPreview::paintSensors(QPainter& painter) const {
    if (outcome_.content) {
        const Sensors& sensors = *outcome_.content->sensors;
        constexpr std::size_t kMostDots = 20'000;
        painter.setPen(
            QPen(theme_.sensor, sensors.size() > 1000 ? 1.5 : 4, Qt::SolidLine, Qt::RoundCap));
        for (std::size_t i = 0; i < sensors.size(); i += 1 + sensors.size() / kMostDots) {
            if (const QPointF place = camera_.toScreen(sensors[i].disk.centre);
                camera_.screen().contains(place)) {
                painter.drawPoint(place);
            }
        }
    }
}

void RegionPreview::paintEvent(QPaintEvent* /*event*/) {
    if (drawn_.isNull()) {
        drawn_ = QPixmap(camera_.deviceSize());
        drawn_.setDevicePixelRatio(camera_.pixelRatio);
        drawn_.fill(theme_.paper);
        QPainter cache(&drawn_);
        cache.setRenderHint(QPainter::Antialiasing);
        if (!outcome_.region && outcome_.content && outcome_.content->surface == Surface::Earth) {
            paintCountries(cache, camera_, theme_);
        }
        paintFeatures(cache);
        paintSensors(cache);
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, drawn_);
    if (window_) {
        Box shown = *window_;
        shown.max.x += shown.max.x < shown.min.x ? 360 : 0;
        painter.setPen(QPen(theme_.accent, 2));
        painter.setBrush(withAlpha(theme_.accent, 0.12));
        for (const double turn : {0, 360}) {
            if (const Box part = shown.relativeTo({turn, 0});
                (turn == 0 || !window_->hasArea()) && part.meets(camera_.window())) {
                painter.drawRect(crispRect(part, camera_));
            }
        }
    }
    painter.setPen(palette().mid().color());
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
}

void RegionPreview::resizeEvent(QResizeEvent* /*event*/) {
    isOnChosen_ ? showChosen() : fit();
}

void RegionPreview::mousePressEvent(QMouseEvent* event) {
    pressedAt_ = event->position();
    isDragging_ = false;
}

Box RegionPreview::draggedBox(QPointF to) const {
    const double step = roundStep(0.5 / camera_.scale);
    const auto corner = [&](QPointF place) {
        return Point{snapped(camera_.toMap(place).x, step), snapped(camera_.toMap(place).y, step)};
    };
    const Box box = boundsOf(std::array{corner(pressedAt_), corner(to)});
    const bool isEarth = outcome_.region && !outcome_.region->data.layer.crs.empty() &&
                         !outcome_.region->options.planar;
    return isEarth ? box.intersection({{-360, -90}, {360, 90}}) : box;
}

void RegionPreview::mouseMoveEvent(QMouseEvent* event) {
    if (!event->buttons().testFlag(Qt::LeftButton)) {
        camera_.centre =
            camera_.centre + (camera_.toMap(std::exchange(pressedAt_, event->position())) -
                              camera_.toMap(event->position()));
        invalidate();
    } else if (outcome_.region &&
               (isDragging_ || (event->position() - pressedAt_).manhattanLength() > 4)) {
        isDragging_ = true;
        setWindowBox(draggedBox(event->position()));
    }
}

void RegionPreview::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !outcome_.region) {
        return;
    }
    if (isDragging_) {
        emit windowDragged(draggedBox(event->position()));
        return;
    }
    const std::vector<Feature>& features = outcome_.region->shapes;
    for (std::size_t i = features.size(); i-- > 0;) {
        if (RegionRows(viewsOf(features[i])).contains(camera_.toMap(event->position()))) {
            emit featureClicked(i);
            return;
        }
    }
}

void RegionPreview::wheelEvent(QWheelEvent* event) {
    camera_.zoomTo(camera_.scale * std::pow(1.4, event->angleDelta().y() / 120.0),
                   event->position());
    invalidate();
}

} // namespace quadcover
