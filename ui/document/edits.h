#pragma once

#include "ui/document/edit.h"

#include <QCoreApplication>

#include <functional>

namespace quadcover {

/// A vertex of a region. Ring 0 is the outline, and the holes follow.
struct VertexRef {
    std::size_t part = 0;
    std::size_t ring = 0;
    std::size_t index = 0;

    friend bool operator==(const VertexRef&, const VertexRef&) = default;
};

template <class AnyRegion>
auto& ringOf(AnyRegion& region, const VertexRef& vertex) {
    auto& polygon = region[vertex.part];
    return vertex.ring == 0 ? polygon.outline : polygon.holes[vertex.ring - 1];
}

/// The edits that tools, menus and the table have in common.
class Edits {
    Q_DECLARE_TR_FUNCTIONS(quadcover::Edits)

public:
    /// Appends the sensors and selects them.
    static Edit addSensors(const Content& content, Sensors sensors, const QString& text);
    static Edit changeSensors(const Content& content, const Selection& rows, const QString& text,
                              const std::function<void(Sensor&)>& change);
    static Edit moveSensors(const Content& content, const Selection& rows, Point shift);
    static Edit nudgeSensors(const Content& content, const Selection& rows, Point shift);
    static Edit duplicateSensors(const Content& content, const Selection& rows, Point shift);
    static Edit removeSensors(const Selection& rows);
    /// Off if any of them is on, and otherwise on.
    static Edit switchSensors(const Content& content, const Selection& rows);

    static Edit setRadius(const Content& content, const Selection& rows, double radius);
    /// Switches these on, and all the others off.
    static Edit useOnly(const Content& content, const Selection& rows);

    static Edit addPart(const Content& content, Ring outline);
    /// Cuts the hole out of every part that it overlaps. Nothing if there is none.
    static std::optional<Edit> addHole(const Content& content, const Ring& hole);
    /// On the earth it stops at a pole.
    static Edit movePart(const Content& content, std::size_t part, Point shift);
    static Edit moveVertex(const Content& content, const VertexRef& vertex, Point to);
    /// The new vertex takes the place of `vertex`, which moves up one.
    static Edit insertVertex(const Content& content, const VertexRef& vertex, Point at);
    /// A triangle that loses a vertex goes whole.
    static Edit removeVertex(const Content& content, const VertexRef& vertex);
    static Edit removeRing(const Content& content, const VertexRef& vertex);
};

} // namespace quadcover
