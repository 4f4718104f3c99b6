#include "ui/map/tools/picking.h"

#include "core/index/region_rows.h"
#include "ui/map/layers/looks.h"

namespace quadcover {
namespace {

/// In pixels.
constexpr double kPointReach = 7;
constexpr double kLineReach = 4;
constexpr std::size_t kMostHandles = 300;

/// Keeps the candidate with the least score under a limit.
struct Nearest {
    double score;
    Target target{};

    void offer(double candidateScore, const Target& candidate) {
        if (candidateScore <= score) {
            score = candidateScore;
            target = candidate;
        }
    }
};

/// Calls visit(vertex, ring) for the vertices in turn, for as long as it returns true.
template <class Visit>
bool forEachVertex(const Region& region, const Visit& visit) {
    for (VertexRef vertex; vertex.part < region.size(); ++vertex.part) {
        for (vertex.ring = 0; vertex.ring <= region[vertex.part].holes.size(); ++vertex.ring) {
            const Ring& ring = ringOf(region, vertex);
            for (vertex.index = 0; vertex.index < ring.size(); ++vertex.index) {
                if (!visit(vertex, ring)) {
                    return false;
                }
            }
        }
    }
    return true;
}

Target pickEdge(const ToolContext& context, QPointF position) {
    const Point pointer = context.toScene(position);
    const double narrowing =
        context.projection().isEarth() ? std::cos(pointer.y * kRadiansPerDegree) : 1;
    const Point step =
        context.projection().beside(context.toScene(position + QPointF(0, 1)), pointer) - pointer;
    const double reach = kLineReach * std::hypot(step.x * narrowing, step.y);
    // Edges are straight in the scene's coordinates, so the distance is measured there.
    Nearest nearest{reach * reach};
    forEachVertex(context.document().region(), [&](const VertexRef& vertex, const Ring& ring) {
        const Point end = ring[vertex.index];
        const Point origin = context.projection().beside(pointer, end);
        const auto local = [&](Point p) {
            return Point{(p.x - origin.x) * narrowing, p.y - origin.y};
        };
        const Point from = local(ring[(vertex.index + ring.size() - 1) % ring.size()]);
        const Point edge = local(end) - from;
        const double along = std::clamp(-dot(from, edge) / squaredLength(edge), 0.0, 1.0);
        nearest.offer(squaredLength(from + along * edge), {Target::Kind::Edge, vertex});
        return true;
    });
    return nearest.target;
}

struct SensorTargets {
    Nearest centre;
    Nearest rim;
    Nearest inside{Box::kInfinity};
};

SensorTargets pickSensors(const ToolContext& context, QPointF position) {
    const MapProjection& projection = context.projection();
    const Point pointer = context.toScene(position);
    const double pixel =
        projection.trueScale(context.camera().toMap(position)) / context.camera().scale;
    SensorTargets found{{kPointReach * pixel}, {kLineReach * pixel}};
    // No degree of latitude is shorter than this many kilometres.
    const double lengthPerUnit = projection.isEarth() ? 110 : 1;
    const Sensors& sensors = context.document().sensors();
    for (std::uint32_t i = 0; i < sensors.size(); ++i) {
        const auto& [centre, radius] = sensors[i].disk;
        if (std::abs(centre.y - pointer.y) * lengthPerUnit > radius + kPointReach * pixel) {
            continue;
        }
        // A crowd is drawn without those that are off.
        if (!sensors[i].isOn && sensors.size() >= kLeastCrowd &&
            !context.document().isSelected(i)) {
            continue;
        }
        const double distance = projection.distance(centre, pointer);
        found.centre.offer(distance, {Target::Kind::Sensor, {}, i});
        if (context.document().isSelected(i)) {
            found.rim.offer(std::abs(distance - radius), {Target::Kind::Rim, {}, i});
        }
        if (distance <= radius + kLineReach * pixel) {
            // A selected disk can be dragged by any part of it, whatever else lies there.
            found.inside.offer(context.document().isSelected(i) ? -1 / (radius + pixel) : radius,
                               {Target::Kind::Sensor, {}, i});
        }
    }
    return found;
}

} // namespace

std::vector<VertexHandle> vertexHandles(const ToolContext& context) {
    std::vector<VertexHandle> handles;
    const bool areFew =
        forEachVertex(context.document().region(), [&](const VertexRef& vertex, const Ring& ring) {
            if (const QPointF place = context.toScreen(ring[vertex.index]);
                context.camera().screen().contains(place)) {
                handles.push_back({vertex, place});
            }
            return handles.size() <= kMostHandles;
        });
    return areFew ? handles : std::vector<VertexHandle>();
}

Target pick(const ToolContext& context, std::span<const VertexHandle> handles, QPointF position) {
    Nearest vertex{kPointReach};
    for (const VertexHandle& handle : handles) {
        vertex.offer(QLineF(handle.place, position).length(),
                     {Target::Kind::Vertex, handle.vertex});
    }
    const SensorTargets sensors = pickSensors(context, position);
    const Target edge = handles.empty() ? Target() : pickEdge(context, position);
    for (const Target& target : {sensors.centre.target, vertex.target, sensors.rim.target, edge}) {
        if (target.kind != Target::Kind::Nothing) {
            return target;
        }
    }
    return sensors.inside.target;
}

Selection sensorsIn(const ToolContext& context, const QRectF& rect) {
    Selection inside;
    const Sensors& sensors = context.document().sensors();
    for (std::uint32_t i = 0; i < sensors.size(); ++i) {
        if (rect.contains(context.toScreen(sensors[i].disk.centre))) {
            inside.push_back(i);
        }
    }
    return inside;
}

std::optional<std::size_t> polygonAt(const ToolContext& context, QPointF position) {
    const Region& region = context.document().region();
    for (std::size_t part = region.size(); part-- > 0;) {
        const Box bounds = boundsOf(region[part].outline);
        const Point place = context.projection().beside(context.toScene(position), bounds.centre());
        if (bounds.contains(place) &&
            RegionRows(RingSet(Region{region[part]}).views()).contains(place)) {
            return part;
        }
    }
    return std::nullopt;
}

} // namespace quadcover
