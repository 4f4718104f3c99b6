#include "core/planning/placement/witnesses.h"

#include <algorithm>
#include <numeric>

namespace quadcover {

namespace {

/// In squared radii. A witness that lies e beyond the rim then costs about 3 e², much as a gap does
/// whose farthest point lies there.
constexpr double kFirstWorth = Witnesses::kFade * Witnesses::kFade;
/// A place is then worth more than a whole sensor elsewhere, and more would only stiffen the
/// search.
constexpr double kMostWorth = 32 * kFirstWorth;
/// Places this close, in radii, are one witness.
constexpr double kSamePlace = 1e-3;

} // namespace

void Witnesses::add(std::span<const Point> places, double radius) {
    std::vector<Point> all = index_.places();
    for (const Point place : places) {
        bool isKnown = false;
        index_.forEachIn({place, kSamePlace * radius}, [&](std::uint32_t i) {
            worths_[i] = std::min(2 * worths_[i], kMostWorth * radius * radius);
            isKnown = true;
        });
        if (!isKnown) {
            all.push_back(place);
            worths_.push_back(kFirstWorth * radius * radius);
        }
    }
    index_ = PlaceIndex(surface_, std::move(all));
    total_ = std::accumulate(worths_.begin(), worths_.end(), 0.0);
}

Point Witnesses::randomPlace(Random& random) const {
    return index_.places()[static_cast<std::size_t>(
        random.integer(0, static_cast<int>(worths_.size()) - 1))];
}

double Witnesses::worthUnder(std::span<const Site> sites, std::span<Vector3> gradients,
                             SearchScratch& scratch) const {
    if (isEmpty()) {
        return 0;
    }
    const auto rimChordOf = [this](const Site& site) {
        return surface_ == Surface::Earth ? 2 * std::sin(site.cap.radius / 2) : site.cap.radius;
    };
    scratch.nearestSites.resize(worths_.size(), {HUGE_VAL, 0});
    std::vector<std::uint32_t> reached;
    for (std::uint32_t i = 0; i < sites.size(); ++i) {
        const Site& site = sites[i];
        const double scale = 1 / std::pow(rimChordOf(site), 2);
        scratch.work += surface_ == Surface::Earth ? 350 : 200;
        index_.forEachIn({site.disk.centre, (1 + kFade) * site.disk.radius}, [&](std::uint32_t w) {
            const Vector3 offset = index_.liftedAt(w) - site.cap.centre;
            auto& nearest = scratch.nearestSites[w];
            if (nearest.first == HUGE_VAL) {
                reached.push_back(w);
            }
            nearest = std::min(nearest, {scale * dot(offset, offset), i});
            scratch.work += 12;
        });
    }
    double worth = 0;
    for (const std::uint32_t w : reached) {
        const auto [squared, i] = std::exchange(scratch.nearestSites[w], {HUGE_VAL, 0});
        if (squared <= 1) {
            worth += worths_[w];
            continue;
        }
        const double distance = std::sqrt(squared);
        const double faded = std::min(1.0, (distance - 1) / kFade);
        worth += worths_[w] * (1 - faded * faded * (3 - 2 * faded));
        if (!gradients.empty()) {
            const double pull = worths_[w] * 6 * faded * (1 - faded) / kFade;
            gradients[i] = gradients[i] + pull / (distance * std::pow(rimChordOf(sites[i]), 2)) *
                                              (index_.liftedAt(w) - sites[i].cap.centre);
        }
    }
    return worth;
}

} // namespace quadcover
