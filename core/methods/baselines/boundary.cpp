// The paper's ground truth: Green's theorem once around the whole boundary of the covered area.
#include "core/base/compensated_sum.h"
#include "core/boundary/arrangement.h"
#include "core/methods/method.h"

namespace quadcover {
namespace {

std::vector<Loop> coveredLoops(const Sheet& sheet, Job& job, double progress) {
    return Arrangement(sheet, 1, job, progress).loopsAround({.least = 1});
}

Coverage runBoundary(std::span<const Sheet> sheets, const Options& /*options*/, Job& job) {
    CompensatedSum area;
    for (const Sheet& sheet : sheets) {
        for (const Loop& loop : coveredLoops(sheet, job, 1 / static_cast<double>(sheets.size()))) {
            area.add(areaOf(loop, sheet.integrator));
        }
    }
    return {.atLeast = {area.value()}};
}

Sketch sketchBoundary(const Sheet& sheet, const Options& /*options*/, Job& job) {
    Sketch sketch;
    for (const Loop& loop : coveredLoops(sheet, job, 0)) {
        sketch.boundary.insert(sketch.boundary.end(), loop.begin(), loop.end());
    }
    return sketch;
}

} // namespace

Method boundaryMethod() {
    return {.name = "boundary",
            .summary = Message::tr("Green's theorem over the whole boundary").text(),
            .run = runBoundary,
            .sketch = sketchBoundary};
}

} // namespace quadcover
