#include "core/methods/sketch.h"

#include "core/boundary/arrangement.h"

#include <algorithm>
#include <cmath>

namespace quadcover {

std::size_t Sketch::steps() const {
    constexpr std::size_t kStepsOfSamples = 200;
    return samples.empty() ? totals.size() : std::min(totals.size(), kStepsOfSamples);
}

std::size_t Sketch::partsAt(double fraction) const {
    const auto count = [](std::size_t whole, double part) {
        return static_cast<std::size_t>(std::llround(part * static_cast<double>(whole)));
    };
    return std::max(count(steps(), fraction),
                    samples.empty() ? 0 : count(totals.size(), std::pow(fraction, 3)));
}

Sketch sketchBoundary(const Sheet& sheet, const Options& /*options*/, Job& job) {
    Sketch sketch;
    double total = 0;
    for (const Loop& loop : Arrangement(sheet, 1, job, 0).loopsAround({.least = 1})) {
        for (const Arc& arc : loop) {
            sketch.boundary.push_back(arc);
            sketch.totals.push_back(total += sheet.integrator.along(arc));
        }
    }
    return sketch;
}

} // namespace quadcover
