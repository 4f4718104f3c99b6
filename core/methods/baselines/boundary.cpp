// The paper's ground truth: Green's theorem once around the whole boundary of the covered area.
#include "core/base/compensated_sum.h"
#include "core/boundary/arrangement.h"
#include "core/methods/method.h"

namespace quadcover {
namespace {

Coverage runBoundary(std::span<const Sheet> sheets, const Options& /*options*/, Job& job) {
    CompensatedSum area;
    for (const Sheet& sheet : sheets) {
        for (const Loop& loop : Arrangement(sheet, 1, job, 1 / static_cast<double>(sheets.size()))
                                    .loopsAround({.least = 1})) {
            area.add(areaOf(loop, sheet.integrator));
        }
    }
    return {.atLeast = {area.value()}};
}

} // namespace

Method boundaryMethod() {
    return {.name = "boundary",
            .summary = Message::tr("Green's theorem over the whole boundary").text(),
            .run = runBoundary,
            .sketch = sketchBoundary};
}

} // namespace quadcover
