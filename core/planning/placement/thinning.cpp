#include "core/planning/placement/thinning.h"

#include "core/base/mix_bits.h"
#include "core/planning/placement/patch.h"

#include <algorithm>
#include <deque>
#include <numeric>
#include <queue>

namespace quadcover {

namespace {

/// A layout from which sites are taken out.
class DwindlingLayout {
public:
    DwindlingLayout(const Sites& sites, const UncoveredRegion& uncovered)
        : sites_(sites), uncovered_(uncovered), neighbours_(sites, uncovered.margin()),
          isGone_(sites.size()) {}

    [[nodiscard]] double lossWithout(std::size_t site, SearchScratch& scratch) const {
        Sites near;
        for (const std::uint32_t other : neighbours_.of(site)) {
            if (!isGone_[other]) {
                near.push_back(sites_[other]);
            }
        }
        return uncovered_.gainOf(sites_[site], std::move(near), scratch);
    }

    void takeOut(std::size_t site) { isGone_[site] = true; }

    [[nodiscard]] Sites left() const {
        Sites left;
        for (std::size_t i = 0; i < sites_.size(); ++i) {
            if (!isGone_[i]) {
                left.push_back(sites_[i]);
            }
        }
        return left;
    }

private:
    const Sites& sites_;
    const UncoveredRegion& uncovered_;
    Neighbours neighbours_;
    std::vector<bool> isGone_;
};

/// An attempt to do without one site.
struct Removal {
    std::size_t subject = 0;
    Patch patch;
    bool succeeds = false;
    /// The patch's moving members but the subject.
    Sites moved{};
    double work = 0;
};

/// A site that is gone stays in the list with no radius, so that the others keep their positions.
Patch patchAround(std::size_t subject, const Sites& sites, const UncoveredRegion& uncovered,
                  SearchScratch& scratch) {
    std::vector<std::size_t> movers = nearestSites(sites, sites[subject], 2 * kReoptimised);
    constexpr double kFarthestHelp = 4;
    std::erase_if(movers, [&](std::size_t i) {
        return sites[i].disk.radius == 0 ||
               !sites[i].isNear(sites[subject], kFarthestHelp * sites[subject].cap.radius);
    });
    movers.resize(std::min(movers.size(), kReoptimised + 1));
    movers.push_back(subject);
    return {sites, sites, std::move(movers), uncovered, scratch};
}

void attempt(Removal& removal, const Sites& sites, const PlacementProblem& problem,
             const ThinningPlan& plan) {
    const Surface surface = problem.uncovered.surface();
    const Site& subject = sites[removal.subject];
    Sites before;
    Sites after;
    for (const std::size_t i : removal.patch.members()) {
        if (sites[i].disk.radius > 0) {
            before.push_back(sites[i]);
        }
        if (sites[i].disk.radius > 0 && i != removal.subject) {
            after.push_back(sites[i]);
        }
    }
    SearchScratch scratch;
    const std::size_t moving = removal.patch.moving() - 1;
    bool isCovered = plan.keepsCover(before, after, scratch);
    if (!isCovered && moving > 0) {
        // The nearest one takes a step into the gap, since an island or a point gives no gradient
        // from afar.
        Random random(mixBits(plan.seed + removal.subject));
        Site& nearest =
            *std::ranges::min_element(std::span(after).first(moving), {}, [&](const Site& site) {
                return site.squaredDistanceTo(subject);
            });
        const Point step = SiteFrame(nearest, surface).offsetOf(subject.cap.centre);
        if (squaredLength(step) < 9) {
            nearest = SiteFrame(nearest, surface).at(random.uniform(0, 0.3) * step);
        }
        after = withRadius(std::move(after), (1 - plan.slack) * subject.disk.radius, surface);
        constexpr double kMostWork = 3e7;
        localSearch(after, {moving, 0.5 * Patch::kRange, std::pow(plan.slack, 2) / 30, kMostWork},
                    problem, scratch);
        after = withRadius(std::move(after), subject.disk.radius, surface);
        isCovered = plan.keepsCover(before, after, scratch);
    }
    removal.succeeds = isCovered;
    removal.moved.assign(after.begin(), after.begin() + static_cast<std::ptrdiff_t>(moving));
    removal.work = scratch.work;
}

void apply(const Removal& removal, Sites& sites) {
    auto next = removal.moved.begin();
    for (const std::size_t i : std::span(removal.patch.members()).first(removal.patch.moving())) {
        if (i == removal.subject) {
            sites[i].disk.radius = 0;
        } else {
            sites[i] = *next++;
        }
    }
}

/// The first few of `waiting` whose patches do not meet, so that they can be tried at once.
std::vector<Removal> nextRemovals(std::deque<std::size_t>& waiting, const Sites& sites,
                                  const UncoveredRegion& uncovered, SearchScratch& scratch) {
    constexpr std::size_t kLookAhead = 8;
    std::vector<Removal> removals;
    std::vector<bool> isTaken(sites.size());
    auto next = waiting.begin();
    for (std::size_t i = 0; i < kLookAhead && next != waiting.end(); ++i) {
        Patch patch = patchAround(*next, sites, uncovered, scratch);
        if (std::ranges::any_of(patch.members(), [&](std::size_t j) { return isTaken[j]; })) {
            ++next;
            continue;
        }
        std::ranges::for_each(patch.members(), [&](std::size_t j) { isTaken[j] = true; });
        removals.push_back({*next, std::move(patch)});
        next = waiting.erase(next);
    }
    return removals;
}

} // namespace

Sites withoutLeastUseful(const Sites& sites, std::size_t count, double spare,
                         const UncoveredRegion& uncovered, SearchScratch& scratch) {
    DwindlingLayout layout(sites, uncovered);
    using Entry = std::pair<double, std::size_t>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    for (std::size_t i = 0; i < sites.size(); ++i) {
        queue.emplace(-HUGE_VAL, i);
    }
    // Taking a site out only makes the others more useful, so an old figure is renewed only when it
    // is the least.
    while (queue.size() > count) {
        const std::size_t site = queue.top().second;
        queue.pop();
        const double loss = layout.lossWithout(site, scratch);
        if (!queue.empty() && loss > queue.top().first) {
            queue.emplace(loss, site);
        } else if (spare -= loss; spare >= 0) {
            layout.takeOut(site);
        } else {
            break;
        }
    }
    return layout.left();
}

Sites thinned(Sites sites, const PlacementProblem& problem, const ThinningPlan& plan, double& work,
              Job& job) {
    const DwindlingLayout layout(sites, problem.uncovered);
    SearchScratch scratch;
    Random random(plan.seed);
    std::vector<double> losses;
    losses.reserve(sites.size());
    for (std::size_t i = 0; i < sites.size(); ++i) {
        // The noise makes each sweep try other sites.
        losses.push_back(random.uniform(1, 1.5) * layout.lossWithout(i, scratch));
    }
    std::deque<std::size_t> waiting(sites.size());
    std::iota(waiting.begin(), waiting.end(), 0);
    std::ranges::stable_sort(waiting, {}, [&](std::size_t i) { return losses[i]; });
    constexpr std::size_t kPatience = 24;
    for (std::size_t failures = 0; !waiting.empty() && failures < kPatience &&
                                   scratch.work < work && !problem.stop.stop_requested();) {
        std::vector<Removal> removals = nextRemovals(waiting, sites, problem.uncovered, scratch);
        job.forEach(removals.size(),
                    [&](std::size_t i) { attempt(removals[i], sites, problem, plan); });
        for (const Removal& removal : removals) {
            scratch.work += removal.work;
            failures = removal.succeeds ? 0 : failures + 1;
            if (removal.succeeds) {
                apply(removal, sites);
            }
        }
    }
    work -= scratch.work;
    std::erase_if(sites, [](const Site& site) { return site.disk.radius == 0; });
    return sites;
}

} // namespace quadcover
