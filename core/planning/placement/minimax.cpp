#include "core/planning/placement/minimax.h"

#include "core/surface/distance.h"
#include "core/surface/scene_limits.h"

namespace quadcover {

namespace {

using Peaks = std::vector<FarthestPoints::Peak>;

double greatestOf(const Peaks& peaks) {
    return peaks.empty() ? 0
                         : std::ranges::max(peaks, {}, &FarthestPoints::Peak::distance).distance;
}

/// Those within `band` of the farthest, as a fraction. A `guess` of its distance spares the search
/// the nearer ones.
Peaks peaksOf(const Sites& sites, const FarthestPoints& points, double guess, double band,
              double& work) {
    double spent = 0;
    Peaks peaks = points.find(sites, guess * std::max(0.0, 1 - 2 * band), spent);
    peaks = peaks.empty() || greatestOf(peaks) < guess * (1 - band) ? points.find(sites, 0, spent)
                                                                    : peaks;
    work -= spent;
    return peaks;
}

/// Minimises t + t² / (2 reach) + |δ|² / (2 reach n) where every peak's distance + slopes · δ ≤
/// radius + t, by Hildreth's ascent on one multiplier at a time. Returns t.
double solveStep(const Peaks& peaks, double radius, double reach, std::vector<Point>& steps,
                 double& work) {
    const double looseness = reach * static_cast<double>(steps.size());
    std::vector<double> multipliers(peaks.size());
    double change = -reach;
    constexpr int kMostSweeps = 1500;
    for (int sweep = 0; sweep < kMostSweeps; ++sweep) {
        double worst = 0;
        for (std::size_t i = 0; i < peaks.size(); ++i) {
            double excess = peaks[i].distance - radius - change;
            double stiffness = reach;
            for (const auto& [site, slope] : peaks[i].slopes) {
                excess += dot(slope, steps[site]);
                stiffness += looseness * squaredLength(slope);
            }
            constexpr double kOverRelaxation = 1.6;
            if (const double rise = std::max(-multipliers[i], kOverRelaxation * excess / stiffness);
                rise != 0) {
                multipliers[i] += rise;
                change += reach * rise;
                worst = std::max(worst, std::abs(rise) * stiffness);
                for (const auto& [site, slope] : peaks[i].slopes) {
                    steps[site] = steps[site] - looseness * rise * slope;
                }
            }
        }
        work -= 12.0 * static_cast<double>(peaks.size());
        if (worst < 0.05 * -change) {
            break;
        }
    }
    return change;
}

} // namespace

Covering minimiseRadius(Sites sites, const FarthestPoints& points, const PlacementProblem& problem,
                        double tolerance, double& work) {
    const Surface surface = problem.uncovered.surface();
    const auto withLimit = [surface](double radius) {
        return std::clamp(radius, kSmallestLength,
                          surface == Surface::Earth ? FlatScene::kLargestAddedRadiusKm
                                                    : kLargestLength);
    };
    constexpr double kBand = 0.12;
    Peaks peaks = peaksOf(sites, points, sites.front().disk.radius, kBand, work);
    double radius = greatestOf(peaks);
    const auto renew = [&] {
        sites = withRadius(std::move(sites), withLimit(radius), surface);
        peaks = peaksOf(sites, points, radius, kBand, work);
        radius = greatestOf(peaks);
    };
    renew();
    for (double reach = 0.02 * radius; reach > tolerance * radius && work > 0 &&
                                       problem.candidates == nullptr &&
                                       !problem.stop.stop_requested();) {
        Peaks near;
        std::ranges::copy_if(
            peaks, std::back_inserter(near),
            [&](const FarthestPoints::Peak& peak) { return peak.distance > radius - 8 * reach; });
        std::vector<Point> steps(sites.size());
        const double expected = -solveStep(near, radius, reach, steps, work);
        Sites trial = sites;
        for (std::size_t i = 0; i < sites.size(); ++i) {
            const Point centre = movedOn(surface, sites[i].disk.centre, steps[i]);
            trial[i] = Site({problem.allowedNear({centre, radius}).value_or(sites[i].disk.centre),
                             withLimit(radius)},
                            surface);
        }
        Peaks found =
            peaksOf(trial, points, radius, std::clamp(10 * reach / radius, 1e-3, kBand), work);
        const double gain = radius - greatestOf(found);
        if (gain > 0 && !found.empty()) {
            sites = std::move(trial);
            peaks = std::move(found);
            radius -= gain;
        }
        reach = gain > 0.5 * expected && gain > 0.1 * tolerance * radius
                    ? std::min(2 * reach, 0.1 * radius)
                    : reach / (gain > 0 ? 1.5 : 4);
    }
    renew();
    return {withRadius(std::move(sites), withLimit(radius), surface), radius};
}

} // namespace quadcover
