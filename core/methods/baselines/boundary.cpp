// The paper's ground truth: Green's theorem over the whole boundary, with no quadtree.

#include "core/geometry/compensated_sum.h"
#include "core/geometry/covered_outline.h"
#include "core/methods/method.h"

namespace quadcover {
namespace {

Coverage runBoundary(std::span<const Sheet> sheets, const Options& /*options*/, Job& job) {
    CompensatedSum area;
    for (const Sheet& sheet : sheets) {
        const Outline outline = coveredOutline(sheet, job, 1 / static_cast<double>(sheets.size()));
        for (const auto& [from, to] : outline.segments) {
            area.add(sheet.integrator.along(from, to));
        }
        for (const Arc& arc : outline.arcs) {
            area.add(sheet.integrator.along(arc));
        }
    }
    return {.atLeast = {area.value()}};
}

Sketch sketchBoundary(const Sheet& sheet, const Options& /*options*/, Job& job) {
    return {.outline = coveredOutline(sheet, job, 0)};
}

} // namespace

Method boundaryMethod() {
    return {.name = "boundary",
            .summary = Message::tr("Green's theorem over the whole boundary").text(),
            .run = runBoundary,
            .sketch = sketchBoundary};
}

} // namespace quadcover
