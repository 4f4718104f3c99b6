#pragma once

#include "core/base/job.h"
#include "core/geometry/loops.h"

#include <cstdint>
#include <span>
#include <vector>

namespace quadcover {

constexpr std::size_t kNoLoop = SIZE_MAX;

/// For each point, the first of `loops` that winds around it, or kNoLoop. With the loops in
/// ascending order of size, that is the innermost.
[[nodiscard]] std::vector<std::size_t>
firstLoopsAround(std::span<const Point> points, std::span<const Loop* const> loops, Job& job);

/// A point well inside a face: the middle of the widest of a few chords. The first loop is an outer
/// one.
[[nodiscard]] Point interiorPoint(std::span<const Loop* const> loops);

} // namespace quadcover
