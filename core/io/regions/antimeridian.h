#pragma once

// Rings and lines in degrees that cross the antimeridian.

#include "quadcover/scene.h"

#include <optional>
#include <vector>

namespace quadcover {

/// An edge along the whole frame does not count.
[[nodiscard]] bool spansTheMap(Point start, Point end);

/// Whether a ring in degrees has an edge that is surely meant to go the short way round: one that
/// spans nearly the whole map, or a lone vast one among many small.
[[nodiscard]] bool jumpsTheSeam(const Ring& ring);

/// Makes every edge go the short way round. A ring that then goes round the earth is closed over
/// `enclosedPole`, a latitude, or else over the nearer one.
void unwrap(Ring& ring, std::optional<double> enclosedPole = {});

/// Puts each hole at the turns of longitude where it meets the outline.
void alignHoles(Polygon& polygon);

/// Cuts a line at the antimeridian, where it will be closed.
void addCutAtSeam(const Ring& line, std::vector<Ring>& lines);

/// Whether an edge spans most of the map, but not its whole frame.
[[nodiscard]] bool hasLongEdge(const Ring& ring);

} // namespace quadcover
