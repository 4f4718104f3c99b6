#include "core/planning/placement/site_choice.h"

#include "core/base/message.h"
#include "core/planning/placement/candidate_sets.h"
#include "core/planning/placement/region_constraint.h"
#include "core/planning/redundancy.h"
#include "core/planning/selection/annealing.h"
#include "core/planning/selection/bounds.h"
#include "core/surface/distance.h"
#include "core/surface/scene_limits.h"

#include <numeric>
#include <ranges>

namespace quadcover {

namespace {

/// At an effort of 1: of each chain of the annealing, and of a proof.
constexpr double kAnnealingWork = 2e9;
constexpr double kProofWork = 3e9;

/// The candidates that may be chosen.
struct Eligible {
    /// With a `radius` above zero, all get that one.
    Eligible(const FlatScene& scene, const PlacementOptions& options, double radius = 0) {
        checkDisks(options.candidates, scene.surface());
        const std::unique_ptr<const RegionConstraint> region =
            options.keepsInside
                ? std::make_unique<RegionConstraint>(scene.surface(), scene.region())
                : nullptr;
        for (std::size_t i = 0; i < options.candidates.size(); ++i) {
            const auto& [centre, own] = options.candidates[i];
            if (!region || region->contains(centre)) {
                checkAddedRadius(
                    disks
                        .emplace_back(Disk{
                            centre,
                            radius > 0 ? radius : std::array{options.radius, own}[own > 0 ? 1 : 0]})
                        .radius,
                    scene.surface());
                positions.push_back(i);
            }
        }
        if (static_cast<std::size_t>(std::max(options.count, 1)) > disks.size()) {
            throw InputError(
                (options.keepsInside
                     ? Message::tr("only %1 of the candidates lie inside the region; ask for no "
                                   "more than that")
                     : Message::tr("there are only %1 candidates; ask for no more than that"))
                    .with(disks.size()));
        }
    }

    [[nodiscard]] std::vector<Disk> disksOf(const Choice& choice) const {
        std::vector<Disk> chosen;
        std::ranges::transform(choice, std::back_inserter(chosen),
                               [this](std::uint32_t i) { return disks[i]; });
        return chosen;
    }

    [[nodiscard]] std::vector<std::size_t> positionsOf(const Choice& choice) const {
        std::vector<std::size_t> chosen;
        std::ranges::transform(choice, std::back_inserter(chosen),
                               [this](std::uint32_t i) { return positions[i]; });
        return chosen;
    }

    void fillIn(Choice choice, const FlatScene& scene, Placement& placement) const {
        std::ranges::sort(choice);
        placement.disks = disksWith(scene, disksOf(choice));
        placement.count = static_cast<int>(choice.size());
        placement.chosen = positionsOf(choice);
        placement.radius =
            std::ranges::adjacent_find(disks, std::not_equal_to(), &Disk::radius) == disks.end()
                ? disks.front().radius
                : 0;
    }

    std::vector<Disk> disks;
    std::vector<std::size_t> positions;
};

/// Looks for choices that reach a target, and for proofs that none of some size does.
class TargetSearch {
public:
    TargetSearch(const FlatScene& scene, const Eligible& sites, const Coverage& before,
                 double target, const PlacementOptions& options, const RunControl& control,
                 Job& job)
        : scene_(scene), sites_(sites), target_(target), options_(options), stop_(control.stop),
          job_(job), problem_(scene, sites.disks, job) {
        // Atoms add up only to their rounding, which must not pass for a proof.
        const double slack = problem_.sets.isWhole() ? 0 : 1e-9 * wholeOf(before);
        goal_ = target * wholeOf(before) - coveredOf(before);
        provenGoal_ = goal_ - slack;
        if (target == 1 && !problem_.generous && problem_.sets.total() >= goal_ - 1e3 * slack) {
            problem_.sets.makeWeightsEqual();
            goal_ = provenGoal_ = problem_.sets.total();
        }
    }

    [[nodiscard]] const SetSystem& sets() const { return problem_.sets; }
    [[nodiscard]] double goal() const { return std::min(goal_, sets().total() * (1 - 1e-13)); }
    [[nodiscard]] bool isTrulyReachedBy(const Choice& choice) const {
        return reaches(scene_.withDisks(disksWith(scene_, sites_.disksOf(choice))), target_,
                       options_.threads);
    }

    /// Improves `choice`, and returns whether it then reaches the target.
    bool improve(Choice& choice, double effort) {
        anneal(sets(), choice,
               {effort * kAnnealingWork, problem_.generous ? HUGE_VAL : goal(),
                options_.seed + choice.size(), stop_},
               job_);
        return (problem_.generous || sets().weightOf(choice) >= goal()) && isTrulyReachedBy(choice);
    }

    enum class Verdict : std::uint8_t { Reached, Impossible, Unknown };

    /// May put a better choice of the same size in place of `choice`.
    Verdict decide(Choice& choice, double effort) {
        if (problem_.generous || stop_.stop_requested()) {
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

    /// By the relaxation alone.
    [[nodiscard]] bool isImpossible(std::size_t count, double effort) const {
        return relax(problem_.generous ? *problem_.generous : sets(), count, 0,
                     effort * kProofWork / 4)
                       .bound *
                   (1 + 1e-10) <
               provenGoal_;
    }

private:
    const FlatScene& scene_;
    const Eligible& sites_;
    double target_;
    const PlacementOptions& options_;
    std::stop_token stop_;
    Job& job_;
    CandidateSets problem_;
    double goal_ = 0;
    double provenGoal_ = 0;
};

void tellImproved(const FlatScene& scene, const Eligible& sites, const Choice& choice,
                  const PlacementOptions& options) {
    if (options.improved) {
        options.improved(disksWith(scene, sites.disksOf(choice)));
    }
}

/// Greedy picks, and where squares stand for the atoms, as many more as the true coverage needs.
Choice firstReaching(const TargetSearch& search, const FlatScene& scene, const Eligible& sites,
                     double target, const PlacementOptions& options) {
    Choice choice = search.sets().resized({}, sites.disks.size(), search.goal());
    for (std::size_t more = 1;
         !search.isTrulyReachedBy(choice) && choice.size() < sites.disks.size(); more *= 2) {
        choice = search.sets().resized(choice, std::min(choice.size() + more, sites.disks.size()),
                                       HUGE_VAL);
    }
    // The squares cannot see a thin gap, so the sites that are not needed are found exactly.
    if (target == 1 &&
        choice.size() > search.sets().resized({}, sites.disks.size(), search.goal()).size() + 1) {
        std::vector<Disk> disks = disksWith(scene, sites.disksOf(choice));
        const RunControl unstoppable;
        Job job(unstoppable, options.threads);
        std::vector<std::size_t> spare =
            redundantSensors(scene.withDisks(std::move(disks)), job, scene.disks().size());
        for (const std::size_t sensor : spare | std::views::reverse) {
            choice.erase(choice.begin() +
                         static_cast<std::ptrdiff_t>(sensor - scene.disks().size()));
        }
    }
    if (choice.size() > PlacementOptions::kMostSensors) {
        refuseTooMany();
    }
    return choice;
}

/// The least radius, up to `enough`, with which sensors at these places reach the target.
double leastRadiusAt(std::vector<Disk> disks, double enough, const FlatScene& scene, double target,
                     int threads) {
    double low = 0;
    double high = enough;
    while (high - low > 1e-10 * high && high > kSmallestLength) {
        const double middle = (low + high) / 2;
        std::ranges::for_each(disks, [middle](Disk& disk) { disk.radius = middle; });
        (reaches(scene.withDisks(disksWith(scene, disks)), target, threads) ? high : low) = middle;
    }
    return high;
}

} // namespace

void chooseMostCovering(const FlatScene& scene, const PlacementOptions& options,
                        const RunControl& control, Placement& placement) {
    const Eligible sites(scene, options);
    Job job(control, options.threads);
    const CandidateSets problem(scene, sites.disks, job);
    const SetSystem& sets = problem.sets;
    Choice choice = sets.resized({}, static_cast<std::size_t>(options.count), HUGE_VAL);
    Choice shown;
    const auto search = [&](double effort) {
        anneal(sets, choice,
               {effort * kAnnealingWork, HUGE_VAL, options.seed, control.stop,
                [&, last = 0.0](const Choice& best, double done) mutable {
                    job.advance(0.8 * effort / options.effort * (done - std::exchange(last, done)));
                    std::exchange(shown, best) != best ? tellImproved(scene, sites, best, options)
                                                       : void();
                }},
               job);
    };
    const auto nextBetter = [&] {
        return sets.isWhole() ? sets.weightOf(choice) + 1 : sets.weightOf(choice) * (1 + 1e-9);
    };
    // Many problems are proven at once, and need no long search.
    constexpr double kFirstLook = 0.05;
    tellImproved(scene, sites, choice, options);
    search(kFirstLook * options.effort);
    double bound = 0;
    if (problem.generous) {
        bound = relax(*problem.generous, choice.size(), 0, options.effort * kProofWork / 4).bound;
    } else {
        Proof proof =
            branchAndBound(sets, choice, nextBetter(), options.effort * kProofWork, control.stop);
        choice = std::move(proof.choice);
        bound = proof.bound;
    }
    if (problem.generous || bound >= nextBetter()) {
        search((1 - kFirstLook) * options.effort);
    }
    sites.fillIn(choice, scene, placement);
    placement.isOptimal = !problem.generous && bound < std::max(nextBetter(), kSmallestLength);
    placement.bound = std::min(coveredOf(placement.before) + bound, wholeOf(placement.before));
}

void chooseFewest(const FlatScene& scene, const PlacementOptions& options, double target,
                  const RunControl& control, Placement& placement) {
    const Eligible sites(scene, options);
    if (const FlatScene all = scene.withDisks(disksWith(scene, sites.disks));
        !reaches(all, target, options.threads)) {
        const Coverage most = exactCoverage(all, options.threads);
        throw InputError(Message::tr("all the candidates together reach only %1; lower the target, "
                                     "or give more sites or a larger radius")
                             .with(percentText(coveredOf(most) / wholeOf(most))));
    }
    Job job(control, options.threads);
    TargetSearch search(scene, sites, placement.before, target, options, control, job);
    Choice best = firstReaching(search, scene, sites, target, options);
    bool isProven = best.size() <= 1;
    for (std::size_t step = 1 + best.size() / 25; !isProven && !control.stop.stop_requested();) {
        tellImproved(scene, sites, best, options);
        job.advance(0.05);
        Choice trial =
            search.sets().resized(best, best.size() - std::min(step, best.size() - 1), 0);
        bool isReached = search.improve(trial, 0.04 * options.effort);
        if (!isReached && step > 1) {
            step /= 2;
            continue;
        }
        if (!isReached) {
            const TargetSearch::Verdict verdict = search.decide(trial, options.effort);
            isProven = verdict == TargetSearch::Verdict::Impossible;
            isReached = verdict == TargetSearch::Verdict::Reached ||
                        (!isProven && search.improve(trial, 0.4 * options.effort));
        }
        if (!isReached) {
            break;
        }
        best = std::move(trial);
        isProven = best.size() <= 1;
    }
    std::size_t impossible = isProven ? best.size() - 1 : 0;
    for (std::size_t possible = best.size();
         possible - impossible > 1 && !control.stop.stop_requested();) {
        const std::size_t middle = std::midpoint(impossible, possible);
        (search.isImpossible(middle, 0.2 * options.effort) ? impossible : possible) = middle;
    }
    sites.fillIn(best, scene, placement);
    placement.bound = static_cast<double>(impossible + 1);
    placement.isOptimal = impossible + 1 == best.size();
}

/// Each next site is the farthest from those before it.
Choice farthestFirst(std::span<const Disk> sites, std::size_t count, Surface surface) {
    Choice choice{0};
    std::vector<double> distances(sites.size(), HUGE_VAL);
    while (choice.size() < count) {
        for (std::size_t i = 0; i < distances.size(); ++i) {
            distances[i] = std::min(
                distances[i], distanceOn(surface, sites[i].centre, sites[choice.back()].centre));
        }
        distances[choice.back()] = -1;
        choice.push_back(
            static_cast<std::uint32_t>(std::ranges::max_element(distances) - distances.begin()));
    }
    return choice;
}

void chooseLeastRadius(const FlatScene& scene, const PlacementOptions& options, double target,
                       const RunControl& control, Placement& placement) {
    const double largest = largestAddedRadius(scene.surface());
    const Eligible widest(scene, options, largest);
    const auto count = static_cast<std::size_t>(options.count);
    Choice best = farthestFirst(widest.disks, count, scene.surface());
    double enough = 0;
    for (const Polygon& part : scene.region()) {
        for (const Point vertex : part.outline) {
            enough = std::max(
                enough, 1.5 * distanceOn(scene.surface(), widest.disks.front().centre, vertex));
        }
    }
    enough = std::min(enough, largest);
    if (!reaches(scene.withDisks(disksWith(scene, Eligible(scene, options, enough).disksOf(best))),
                 target, options.threads)) {
        throw InputError(Message::tr("that takes a radius of more than %1 km, which is the limit; "
                                     "give more sensors or a lower target")
                             .with(largest));
    }
    double radius = leastRadiusAt(widest.disksOf(best), enough, scene, target, options.threads);
    Job job(control, options.threads);
    double proven = 0;
    double failed = 0;
    // The last trial is just under the best radius, where a failure that is proven shows that none
    // is less.
    constexpr double kJustUnder = 1 - 1e-7;
    constexpr int kMostTrials = 24;
    for (int trial = 0;
         trial < kMostTrials && failed < kJustUnder * radius && !control.stop.stop_requested();
         ++trial) {
        const Eligible sites(scene, options,
                             radius - failed < 0.02 * radius ? kJustUnder * radius
                                                             : (failed + radius) / 2);
        tellImproved(scene, Eligible(scene, options, radius), best, options);
        try {
            TargetSearch search(scene, sites, placement.before, target, options, control, job);
            Choice choice =
                std::max(best, search.sets().resized({}, count, HUGE_VAL),
                         [&](const Choice& a, const Choice& b) {
                             return search.sets().weightOf(a) < search.sets().weightOf(b);
                         });
            const auto verdict = search.improve(choice, 0.05 * options.effort)
                                     ? TargetSearch::Verdict::Reached
                                     : search.decide(choice, 0.15 * options.effort);
            if (verdict == TargetSearch::Verdict::Reached) {
                radius = leastRadiusAt(sites.disksOf(best = choice), sites.disks.front().radius,
                                       scene, target, options.threads);
                failed = failed < kJustUnder * radius ? failed : proven;
            } else {
                failed = sites.disks.front().radius;
                proven = verdict == TargetSearch::Verdict::Impossible ? failed : proven;
            }
        } catch (const Cancelled&) {
            break;
        }
        job.advance(0.9 / kMostTrials);
    }
    Eligible(scene, options, radius).fillIn(best, scene, placement);
    placement.isOptimal = proven >= kJustUnder * radius;
    placement.bound = placement.isOptimal ? radius : proven;
}

void chooseForCounts(
    const FlatScene& scene, const PlacementOptions& options, const Placement& placement,
    std::span<const std::size_t> counts, const RunControl& control,
    const std::function<void(std::vector<Disk>, std::vector<std::size_t>)>& visit) {
    const Eligible sites(scene, options, placement.radius);
    Job job(control, options.threads);
    const CandidateSets problem(scene, sites.disks, job);
    Choice given;
    for (const std::size_t position : placement.chosen) {
        given.push_back(static_cast<std::uint32_t>(
            std::ranges::lower_bound(sites.positions, position) - sites.positions.begin()));
    }
    Choice choice = given;
    for (const std::size_t count : counts) {
        if (count > sites.disks.size()) {
            continue;
        }
        choice = problem.sets.resized(
            count > given.size() && choice.size() < given.size() ? given : choice, count, HUGE_VAL);
        anneal(problem.sets, choice,
               {0.5 * options.effort * kAnnealingWork / static_cast<double>(counts.size()),
                HUGE_VAL, options.seed, control.stop},
               job);
        job.checkpoint();
        std::ranges::sort(choice);
        visit(sites.disksOf(choice), sites.positionsOf(choice));
        job.advance(1 / static_cast<double>(counts.size()));
    }
}

} // namespace quadcover
