#pragma once

#include "ui/document/edits.h"
#include "ui/map/tools/tool.h"

namespace quadcover {

struct VertexHandle {
    VertexRef vertex;
    QPointF place;
};

/// The vertices in view, or none while they are too many to tell apart.
[[nodiscard]] std::vector<VertexHandle> vertexHandles(const ToolContext& context);

/// What the pointer is on.
struct Target {
    enum class Kind : std::uint8_t { Nothing, Vertex, Edge, Rim, Sensor };

    Kind kind = Kind::Nothing;
    /// For an edge, the vertex at its end.
    VertexRef vertex{};
    std::uint32_t sensor = 0;

    friend bool operator==(const Target&, const Target&) = default;
};

/// Small things win over large ones: a sensor's centre, a vertex, a rim, an edge, and last the
/// smallest disk around the pointer. Edges count only while `handles` show.
[[nodiscard]] Target pick(const ToolContext& context, std::span<const VertexHandle> handles,
                          QPointF position);

/// The sensors whose centres are in a rectangle of the screen.
[[nodiscard]] Selection sensorsIn(const ToolContext& context, const QRectF& rect);

/// The topmost polygon of the region under the pointer.
[[nodiscard]] std::optional<std::size_t> polygonAt(const ToolContext& context, QPointF position);

} // namespace quadcover
