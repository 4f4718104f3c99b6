#include "core/planning/placement/cover_record.h"

#include "core/planning/placement/placing.h"

#include <set>

namespace quadcover {

namespace {

/// A cover may take this many times the work of placing as many sensors.
constexpr double kCoverEffort = 1.6;
constexpr double kLeastStep = 0.005;

Sites withoutRepeats(Sites sites) {
    std::set<std::pair<double, double>> taken;
    std::erase_if(sites, [&](const Site& site) {
        return !taken.emplace(site.disk.centre.x, site.disk.centre.y).second;
    });
    return sites;
}

} // namespace

CoverRecord::CoverRecord(SearchSetting& setting, const PlacementOptions& options, double target,
                         double share)
    : setting_(setting), options_(options), target_(target),
      leastRadius_(options.count > 0 ? negligibleRadius(setting.fixed) : 0),
      effort_(share * kCoverEffort * options.effort), spent_(kLeastStep) {}

bool CoverRecord::takeIfReaching(Sites sites, double radius) {
    const std::vector<Disk> disks = disksWith(setting_.fixed, disksOf(sites));
    if (!reaches(setting_.fixed.withDisks(disks), target_, options_.threads)) {
        return false;
    }
    if (options_.improved && sites.size() <= PlacementOptions::kMostSensors) {
        options_.improved(disks);
    }
    best_ = {std::move(sites), radius};
    return true;
}

bool CoverRecord::offerCount(Sites sites) {
    sites = withoutRepeats(std::move(sites));
    if (sites.empty() || (!best_.sites.empty() && sites.size() >= best_.sites.size())) {
        return false;
    }
    const double radius = sites.front().disk.radius;
    return takeIfReaching(std::move(sites), radius);
}

bool CoverRecord::offerRadius(const Covering& covering) {
    const Surface surface = setting_.fixed.surface();
    const Sites sites = withoutRepeats(covering.sites);
    for (double extra = 1e-13;; extra = std::max(4 * extra, 1e-9)) {
        const double radius = std::max(covering.radius, leastRadius_) * (1 + extra);
        if (sites.empty() || radius >= best_.radius || radius > largestAddedRadius(surface) ||
            extra > 100) {
            return false;
        }
        if (takeIfReaching(withRadius(sites, radius, surface), radius)) {
            return true;
        }
    }
}

void CoverRecord::spend(double effort) {
    effort = std::max(effort, kLeastStep);
    spent_ += effort;
    setting_.job.advance(0.95 * effort / (kCoverEffort * options_.effort));
}

} // namespace quadcover
