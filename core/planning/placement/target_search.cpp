#include "core/planning/placement/target_search.h"

#include "core/planning/gaps.h"
#include "core/planning/placement/place_index.h"
#include "core/planning/selection/annealing.h"
#include "core/planning/selection/bounds.h"
#include "core/surface/distance.h"

#include <set>

namespace quadcover {

double areaOfLargest(std::span<const Disk> disks, std::size_t count) {
    std::vector<double> radii;
    std::ranges::transform(disks, std::back_inserter(radii), &Disk::radius);
    std::ranges::sort(radii, std::greater());
    double squares = 0;
    for (const double radius : std::span(radii).first(std::min(count, radii.size()))) {
        squares += radius * radius;
    }
    return std::numbers::pi * squares;
}

TargetSearch::TargetSearch(const FlatScene& scene, const Eligible& sites, const Coverage& before,
                           double target, const PlacementOptions& options, std::stop_token stop,
                           Job& job)
    : scene_(scene), sites_(sites), target_(target), options_(options), stop_(std::move(stop)),
      job_(job), problem_(scene, sites.disks, job),
      goal_((1 - 1e-15) * target * wholeOf(before) - coveredOf(before)) {
    // Atoms add up only to their rounding, which must not pass for a proof.
    const double slack = problem_.sets.isWhole() ? 0 : 1e-9 * wholeOf(before);
    provenGoal_ = goal_ - slack;
    lackingArea_ = before.hasDemand() ? 0 : goal_ - 1e-9 * wholeOf(before);
    if (target == 1 && isExact() && problem_.sets.total() >= goal_ - 1e3 * slack) {
        problem_.sets.makeWeightsEqual();
        goal_ = provenGoal_ = problem_.sets.total();
    }
}

FlatScene TargetSearch::sceneWith(const Choice& choice) const {
    return scene_.withDisks(disksWith(scene_, sites_.disksOf(choice)));
}

bool TargetSearch::isTrulyReachedBy(const Choice& choice) const {
    return reaches(sceneWith(choice), target_, options_.threads);
}

/// Squares cannot see a thin gap. Each gets the site that holds it most deeply.
Choice TargetSearch::withSitesInGaps(Choice choice) const {
    std::vector<Point> centres;
    std::ranges::transform(sites_.disks, std::back_inserter(centres), &Disk::centre);
    const PlaceIndex index(scene_.surface(), std::move(centres));
    const double widest = std::ranges::max(sites_.disks, {}, &Disk::radius).radius;
    std::set<std::uint32_t> chosen(choice.begin(), choice.end());
    for (std::size_t before = SIZE_MAX; before != chosen.size();) {
        before = chosen.size();
        for (const Gap& gap : traceGaps(sceneWith(choice), job_).gaps) {
            std::pair<double, std::uint32_t> deepest(0, 0);
            index.forEachIn({gap.place, widest}, [&](std::uint32_t i) {
                const auto& [centre, radius] = sites_.disks[i];
                const double depth = radius - distanceOn(scene_.surface(), centre, gap.place);
                deepest =
                    std::max(deepest, {depth > 0 && chosen.contains(i) ? HUGE_VAL : depth, i});
            });
            if (deepest.first > 0 && (!scene_.demand() || gap.demand > 0)) {
                chosen.insert(deepest.second);
            }
        }
        choice.assign(chosen.begin(), chosen.end());
    }
    return choice;
}

Choice TargetSearch::greedyChoice() const {
    const std::size_t all = sites_.disks.size();
    Choice choice = sets().grown({}, all, goal());
    if (target_ == 1 && !isExact()) {
        choice = withSitesInGaps(std::move(choice));
    }
    for (std::size_t more = 1; choice.size() < all && !isTrulyReachedBy(choice); more *= 2) {
        choice = sets().grown(choice, std::min(choice.size() + more, all));
    }
    if (target_ < 1) {
        return choice;
    }
    return sites_.neededOf(choice, scene_, options_.threads);
}

bool TargetSearch::improve(Choice& choice, double effort, double& spent) {
    spent += anneal(sets(), choice,
                    {effort * kAnnealingWork, isExact() ? goal() : HUGE_VAL,
                     options_.seed + attempts_++, stop_},
                    job_) /
             kAnnealingWork;
    return (!isExact() || sets().weightOf(choice) >= goal()) && isTrulyReachedBy(choice);
}

TargetSearch::Verdict TargetSearch::decide(Choice& choice, double effort) {
    if (stop_.stop_requested()) {
        return Verdict::Unknown;
    }
    if (!isExact()) {
        return isImpossible(choice.size(), effort) ? Verdict::Impossible : Verdict::Unknown;
    }
    Proof proof = branchAndBound(sets(), choice, provenGoal_, effort * kProofWork, stop_);
    choice = std::move(proof.choice);
    if (proof.bound < provenGoal_) {
        return Verdict::Impossible;
    }
    return sets().weightOf(choice) >= goal() && isTrulyReachedBy(choice) ? Verdict::Reached
                                                                         : Verdict::Unknown;
}

bool TargetSearch::isImpossible(std::size_t count, double effort) const {
    return areaOfLargest(sites_.disks, count) < lackingArea_ ||
           relax(problem_.generous ? *problem_.generous : sets(), count, 0, effort * kProofWork / 4)
                       .bound *
                   (1 + 1e-10) <
               provenGoal_;
}

} // namespace quadcover
