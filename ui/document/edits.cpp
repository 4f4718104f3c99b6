#include "ui/document/edits.h"

#include "core/geometry/rings.h"
#include "core/io/shapes/repair.h"

#include <numeric>

namespace quadcover {
namespace {

Edit changeRegion(const Content& content, const QString& text,
                  const std::function<void(Region&)>& change) {
    auto region = std::make_shared<Region>(*content.region);
    change(*region);
    return {text, std::shared_ptr<const Region>(std::move(region))};
}

template <class Items>
auto iteratorAt(Items& items, std::size_t index) {
    return items.begin() + static_cast<std::ptrdiff_t>(index);
}

} // namespace

Edit Edits::addSensors(const Content& content, Sensors sensors, const QString& text) {
    Selection rows(sensors.size());
    std::iota(rows.begin(), rows.end(), content.sensors->size());
    return {text, SensorEdit{SensorEdit::Kind::Insert, rows, std::move(sensors)}, rows};
}

Edit Edits::changeSensors(const Content& content, const Selection& rows, const QString& text,
                          const std::function<void(Sensor&)>& change) {
    SensorEdit edit{SensorEdit::Kind::Replace, rows};
    for (const std::uint32_t row : rows) {
        change(edit.values.emplace_back((*content.sensors)[row]));
    }
    return {text, std::move(edit)};
}

Edit Edits::moveSensors(const Content& content, const Selection& rows, Point shift) {
    return changeSensors(content, rows, rows.size() == 1 ? tr("Move sensor") : tr("Move sensors"),
                         [&](Sensor& sensor) {
                             sensor.disk.centre =
                                 shifted(sensor.disk.centre, shift, content.surface);
                         });
}

Edit Edits::nudgeSensors(const Content& content, const Selection& rows, Point shift) {
    Edit edit = moveSensors(content, rows, shift);
    edit.text = tr("Nudge");
    edit.repeats = true;
    return edit;
}

Edit Edits::duplicateSensors(const Content& content, const Selection& rows, Point shift) {
    return addSensors(content,
                      std::get<SensorEdit>(moveSensors(content, rows, shift).change).values,
                      tr("Duplicate"));
}

Edit Edits::removeSensors(const Selection& rows) {
    return {rows.size() == 1 ? tr("Delete sensor") : tr("Delete sensors"),
            SensorEdit{SensorEdit::Kind::Remove, rows}, Selection()};
}

Edit Edits::switchSensors(const Content& content, const Selection& rows) {
    const bool anyOn =
        std::ranges::any_of(rows, [&](std::uint32_t row) { return (*content.sensors)[row].isOn; });
    return changeSensors(content, rows, anyOn ? tr("Switch off") : tr("Switch on"),
                         [&](Sensor& sensor) { sensor.isOn = !anyOn; });
}

Edit Edits::setRadius(const Content& content, const Selection& rows, double radius) {
    return changeSensors(content, rows, tr("Set radius"),
                         [&](Sensor& sensor) { sensor.disk.radius = radius; });
}

Edit Edits::useOnly(const Content& content, const Selection& rows) {
    Selection wrong;
    for (std::uint32_t row = 0; row < content.sensors->size(); ++row) {
        if ((*content.sensors)[row].isOn != std::ranges::binary_search(rows, row)) {
            wrong.push_back(row);
        }
    }
    return changeSensors(content, wrong, tr("Filter sensors"),
                         [](Sensor& sensor) { sensor.isOn = !sensor.isOn; });
}

Edit Edits::addPart(const Content& content, Ring outline) {
    return changeRegion(content, tr("Draw region"),
                        [&](Region& region) { region.push_back({std::move(outline)}); });
}

std::optional<Edit> Edits::addHole(const Content& content, const Ring& hole) {
    bool isCut = false;
    Edit edit = changeRegion(content, tr("Cut hole"), [&](Region& region) {
        for (Polygon& polygon : region) {
            if (ringsOverlap(polygon.outline, hole)) {
                polygon.holes.push_back(hole);
                isCut = true;
            }
        }
    });
    return isCut ? std::optional(std::move(edit)) : std::nullopt;
}

Edit Edits::movePart(const Content& content, std::size_t part, Point shift) {
    return changeRegion(content, tr("Move polygon"), [&](Region& region) {
        Polygon& polygon = region[part];
        if (const Box bounds = boundsOf(polygon.outline); content.surface == Surface::Earth) {
            shift.x -= 360 * std::trunc((bounds.centre().x + shift.x) / 360);
            shift.y = std::clamp(shift.y, -90 - bounds.min.y, 90 - bounds.max.y);
        }
        const auto move = [&](Ring& ring) {
            for (Point& vertex : ring) {
                vertex = vertex + shift;
                vertex.y = content.surface == Surface::Earth ? std::clamp(vertex.y, -90.0, 90.0)
                                                             : vertex.y;
            }
        };
        move(polygon.outline);
        std::ranges::for_each(polygon.holes, move);
    });
}

Edit Edits::moveVertex(const Content& content, const VertexRef& vertex, Point to) {
    return changeRegion(content, tr("Move vertex"),
                        [&](Region& region) { ringOf(region, vertex)[vertex.index] = to; });
}

Edit Edits::insertVertex(const Content& content, const VertexRef& vertex, Point at) {
    return changeRegion(content, tr("Insert vertex"), [&](Region& region) {
        Ring& ring = ringOf(region, vertex);
        ring.insert(iteratorAt(ring, vertex.index), at);
    });
}

Edit Edits::removeVertex(const Content& content, const VertexRef& vertex) {
    if (ringOf(*content.region, vertex).size() <= 3) {
        return removeRing(content, vertex);
    }
    return changeRegion(content, tr("Delete vertex"), [&](Region& region) {
        Ring& ring = ringOf(region, vertex);
        ring.erase(iteratorAt(ring, vertex.index));
    });
}

Edit Edits::removeRing(const Content& content, const VertexRef& vertex) {
    return changeRegion(content, vertex.ring == 0 ? tr("Delete part") : tr("Delete hole"),
                        [&](Region& region) {
                            if (vertex.ring == 0) {
                                region.erase(iteratorAt(region, vertex.part));
                            } else {
                                std::vector<Ring>& holes = region[vertex.part].holes;
                                holes.erase(iteratorAt(holes, vertex.ring - 1));
                            }
                        });
}

} // namespace quadcover
