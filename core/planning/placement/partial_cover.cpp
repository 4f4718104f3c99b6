#include "core/planning/placement/partial_cover.h"

#include "core/planning/placement/ground.h"

#include <numeric>

namespace quadcover {

namespace {

constexpr double kLongestLook = 0.2;

/// The effort of a first look, which grows with the sites: each look starts with a local search of
/// them all.
double firstLookAt(std::size_t sites) {
    return std::clamp(static_cast<double>(sites) / 2500, 0.01, kLongestLook);
}

/// A first run also reports the work of the start, which is not to use up the effort.
void look(LayoutSearch& search, double effort, CoverRecord& record) {
    record.spend(std::min(search.run({.effort = effort}), 2 * effort));
}

/// Sites in promising places until they reach `goal`. None if that takes over `most`.
Sites greedyPicks(double goal, double radius, std::size_t most, LayoutSearch& search) {
    Sites sites;
    for (std::size_t more = 16; search.fractionUnder(sites) < goal; more *= 2) {
        if (sites.size() >= most) {
            return {};
        }
        const std::size_t count = std::min(sites.size() + more, most);
        sites = search.grown(std::move(sites), count, radius);
    }
    return sites;
}

/// The search measures a little otherwise than the exact method, so the goal gives way to that.
void offerFitted(const Sites& sites, double goal, LayoutSearch& search, CoverRecord& record) {
    std::size_t tried = 0;
    for (const double extra : {0.0, 1e-5, 1e-4, 1e-3, 1e-2, 1.0}) {
        const Sites fewer = search.trimmed(sites, 1, std::min(1.0, goal * (1 + extra)));
        const bool isNoBetter =
            !record.best().sites.empty() && fewer.size() >= record.best().sites.size();
        if (isNoBetter ||
            (std::exchange(tried, fewer.size()) != fewer.size() && record.offerCount(fewer))) {
            return;
        }
    }
}

/// With the centres as they are. Infinite if the largest radius falls short.
Covering fittedRadius(const Sites& sites, double goal, double largest, Surface surface,
                      LayoutSearch& search) {
    const auto isEnough = [&](double radius) {
        return search.fractionUnder(withRadius(sites, radius, surface)) >= goal;
    };
    double low = 0;
    double high = sites.front().disk.radius;
    for (double step = 0.01; !isEnough(high); step *= 3) {
        if (high >= largest) {
            return {};
        }
        low = high;
        high = std::min(high * (1 + step), largest);
    }
    while (high - low > 1e-6 * high && high > 1e-9 * largest) {
        const double middle = low > 0 ? (low + high) / 2 : 0.8 * high;
        (isEnough(middle) ? high : low) = middle;
    }
    return {sites, high};
}

} // namespace

void findFewestForPart(SearchSetting& setting, double radius, double goal, CoverRecord& record) {
    const std::unique_ptr<LayoutSearch> search = makeLayoutSearch(setting, radius, radius);
    constexpr std::size_t kMost = PlacementOptions::kMostSensors;
    const auto have = [&] { return record.best().sites.size(); };
    const auto offerGreedy = [&] {
        const double ample = std::min(goal * (1 + 1e-4), std::midpoint(goal, 1.0));
        offerFitted(greedyPicks(ample, radius, kMost, *search), goal, *search, record);
    };
    if (setting.fixed.demand()) {
        offerGreedy();
    }
    // From the lattice in which the disks only touch to the one in which they leave nothing.
    const Ground ground(setting, radius, radius);
    for (const double widening : {2 / std::numbers::sqrt3, 1.1, 1.05, 1.0}) {
        // One with far more sites than the greedy picks will not beat them.
        const std::size_t most = have() > 0 ? 2 * have() : 3 * kMost;
        const Sites lattice =
            withRadius(ground.plainCover(widening * radius, most).value_or(Sites()), radius,
                       setting.fixed.surface());
        if (lattice.empty() || widening == 1 || search->fractionUnder(lattice) >= goal) {
            offerFitted(lattice, goal, *search, record);
            break;
        }
    }
    // A small part of a region that is too large for a lattice.
    if (have() == 0 && !setting.fixed.demand()) {
        offerGreedy();
    }
    double effort = firstLookAt(have());
    while (have() > 1 && record.goesOn()) {
        const std::size_t before = have();
        search->begin(search->trimmed(record.best().sites, before - 1, 0), true);
        while (have() == before && record.goesOn() && search->mostPossible() >= goal) {
            look(*search, effort, record);
            if (search->best().fraction >= goal) {
                offerFitted(search->best().sites, goal, *search, record);
            }
            effort = have() == before ? std::min(1.5 * effort, kLongestLook) : effort;
        }
        if (have() == before) {
            return;
        }
    }
}

void findLeastRadiusForPart(SearchSetting& setting, std::size_t count, double guess, double largest,
                            double goal, CoverRecord& record) {
    const Surface surface = setting.fixed.surface();
    const std::unique_ptr<LayoutSearch> search = makeLayoutSearch(setting, guess, largest);
    const auto offer = [&](const Sites& sites) {
        return !sites.empty() &&
               record.offerRadius(fittedRadius(sites, goal, largest, surface, *search));
    };
    offer(Ground(setting, guess, largest).plainCover(count).sites);
    offer(search->grown({}, count, std::min(guess, record.best().radius)));
    if (record.best().sites.empty()) {
        return;
    }
    // Where the demand is crowded, greedy picks do with a small part of the radius that was
    // guessed.
    for (const double factor : {0.25, 0.5, 0.75}) {
        double before = HUGE_VAL;
        while (setting.fixed.demand() && record.best().radius < std::sqrt(factor) * before &&
               !setting.stop.stop_requested()) {
            before = record.best().radius;
            offer(search->grown({}, count, factor * before));
        }
    }
    search->begin(search->grown(record.best().sites, count, record.best().radius), true);
    // It searches a little under the best radius, where the target is not yet met.
    double margin = 0.01;
    for (double effort = firstLookAt(count); record.goesOn();) {
        search->setRadius((1 - margin) * record.best().radius);
        look(*search, effort, record);
        const bool wasEasy = search->best().fraction >= goal;
        margin = std::clamp(wasEasy ? 3 * margin : margin / 2, 0.002, 0.5);
        effort = wasEasy ? effort : std::min(1.5 * effort, kLongestLook);
        offer(search->best().sites);
    }
}

} // namespace quadcover
