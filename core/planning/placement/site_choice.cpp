// Each question is put to a search over the sets that the sites cover, which also bounds the
// answer. Among many sites that search finds no lattice, so the search for free centres runs
// as well, with its centres rounded to the sites. The two share nothing but the better answer.

#include "core/planning/placement/site_choice.h"

#include "core/base/message.h"
#include "core/planning/placement/cover.h"
#include "core/planning/placement/effort.h"
#include "core/planning/placement/most_covering.h"
#include "core/planning/placement/site.h"
#include "core/planning/placement/target_search.h"
#include "core/planning/selection/annealing.h"
#include "core/planning/selection/bounds.h"
#include "core/surface/distance.h"
#include "core/surface/scene_limits.h"

#include <numeric>

namespace quadcover {

namespace {

/// The best choice so far, by a score that is to be low.
class ChoiceRecord {
public:
    ChoiceRecord(const FlatScene& scene, const PlacementOptions& options)
        : scene_(scene), options_(options) {}

    [[nodiscard]] const Choice& best() const { return best_; }
    [[nodiscard]] double score() const { return score_; }

    void offer(const Choice& choice, double score, const Eligible& sites) {
        if (score < score_) {
            best_ = choice;
            score_ = score;
            if (options_.improved && choice.size() <= PlacementOptions::kMostSensors) {
                options_.improved(disksWith(scene_, sites.disksOf(choice)));
            }
        }
    }

    /// For a search with free centres at half the effort, whose every layout goes to `take`.
    [[nodiscard]] PlacementOptions
    roundedSearch(double radius, std::function<void(std::span<const Disk> added)> take) const {
        return {.count = options_.count,
                .radius = radius,
                .effort = options_.effort / 2,
                .seed = options_.seed,
                .threads = options_.threads,
                .improved = [this, take = std::move(take)](const std::vector<Disk>& disks) {
                    take(std::span(disks).subspan(scene_.disks().size()));
                }};
    }

private:
    const FlatScene& scene_;
    const PlacementOptions& options_;
    Choice best_;
    double score_ = HUGE_VAL;
};

/// Half of the progress goes to each search.
RunControl halfOf(const RunControl& control) {
    return {control.stop, [&control](double done) {
                if (control.progress) {
                    control.progress(done / 2);
                }
            }};
}

/// The least radius, up to `enough`, with which sensors at these places reach the target.
double leastRadiusAt(std::vector<Disk> disks, double enough, const FlatScene& scene, double target,
                     int threads) {
    double low = negligibleRadius(scene);
    double high = enough;
    while (high - low > 1e-10 * high) {
        const double middle = (low + high) / 2;
        std::ranges::for_each(disks, [middle](Disk& disk) { disk.radius = middle; });
        (reaches(scene.withDisks(disksWith(scene, disks)), target, threads) ? high : low) = middle;
    }
    return high;
}

/// Each next site is the farthest from those before it.
Choice farthestFirst(std::span<const Disk> sites, std::size_t count, Surface surface) {
    std::vector<Vector3> centres;
    std::ranges::transform(sites, std::back_inserter(centres),
                           [surface](const Disk& site) { return lifted(site.centre, surface); });
    Choice choice{0};
    std::vector<double> distances(sites.size(), HUGE_VAL);
    while (choice.size() < count) {
        for (std::size_t i = 0; i < distances.size(); ++i) {
            const Vector3 offset = centres[i] - centres[choice.back()];
            distances[i] = std::min(distances[i], dot(offset, offset));
        }
        distances[choice.back()] = -1;
        choice.push_back(
            static_cast<std::uint32_t>(std::ranges::max_element(distances) - distances.begin()));
    }
    return choice;
}

/// One with which the first site alone reaches every vertex, unless that is over the limit.
double ampleRadius(const FlatScene& scene, Point site) {
    double enough = 0;
    for (const Polygon& part : scene.region()) {
        for (const Point vertex : part.outline) {
            enough = std::max(enough, 1.5 * distanceOn(scene.surface(), site, vertex));
        }
    }
    return std::min(enough, largestAddedRadius(scene.surface()));
}

/// The effort of an attempt at a target grows from this as attempts fail.
constexpr double kFirstAttempt = 0.01;
/// What an attempt counts at the least.
constexpr double kLeastAttempt = 0.001;

/// Returns whether it proved that none does with fewer.
bool lowerCountOfSites(TargetSearch& search, const Eligible& sites, double effort,
                       ChoiceRecord& record, const std::stop_token& stop, Job& job) {
    Choice best = search.greedyChoice();
    record.offer(best, static_cast<double>(best.size()), sites);
    std::size_t step = 1 + best.size() / 25;
    double attempt = kFirstAttempt;
    for (double spent = kLeastAttempt;
         best.size() > 1 && spent < effort && !stop.stop_requested();) {
        const double before = spent;
        Choice trial = search.sets().trimmed(best, best.size() - std::min(step, best.size() - 1));
        bool isReached = search.improve(trial, attempt, spent);
        if (!isReached && step == 1) {
            const TargetSearch::Verdict verdict = search.decide(trial, 2 * attempt);
            if (verdict == TargetSearch::Verdict::Impossible) {
                return true;
            }
            isReached = verdict == TargetSearch::Verdict::Reached;
            spent += isReached ? 0 : attempt;
            attempt *= isReached ? 1 : 2.5;
        }
        if (isReached) {
            best = std::move(trial);
            record.offer(best, static_cast<double>(best.size()), sites);
        }
        step = isReached ? step : (step + 1) / 2;
        spent += kLeastAttempt;
        job.advance(0.9 * (spent - before) / effort);
    }
    return best.size() <= 1;
}

} // namespace

void chooseMostCovering(const FlatScene& scene, const PlacementOptions& options,
                        const RunControl& control, Placement& placement) {
    const Eligible sites(scene, options);
    const auto count = static_cast<std::size_t>(options.count);
    const RunControl withoutStop{{}, control.progress};
    Job job(withoutStop, options.threads);
    const CandidateSets problem(scene, sites.disks, job);
    const SetSystem& sets = problem.sets;
    ChoiceRecord record(scene, options);
    const auto offer = [&](const Choice& choice) {
        const FlatScene with = scene.withDisks(disksWith(scene, sites.disksOf(choice)));
        record.offer(choice,
                     problem.generous ? -coveredOf(exactCoverage(with, options.threads))
                                      : -sets.weightOf(choice),
                     sites);
    };
    Choice choice = sets.grown({}, count);
    offer(choice);
    double effort = options.effort;
    if (const std::vector<Disk> equal = sites.equalSites(scene.surface());
        problem.generous && areDense(equal, scene.surface())) {
        const auto take = [&](std::span<const Disk> added) {
            offer(sets.grown(sites.choiceAt(added), count));
        };
        std::vector<std::size_t> moving(count);
        std::iota(moving.begin(), moving.end(), scene.disks().size());
        std::ignore = findMostCovering(scene, record.roundedSearch(equal.front().radius, take),
                                       moving, halfOf(control), equal);
        job.advance(0.5);
        effort /= 2;
    }
    const auto nextBetter = [&] {
        return sets.isWhole() ? sets.weightOf(choice) + 1 : sets.weightOf(choice) * (1 + 1e-9);
    };
    double bound = relax(problem.generous ? *problem.generous : sets, count, 0,
                         problem.generous ? options.effort * kProofWork / 4 : 0)
                       .bound;
    const auto isProven = [&] {
        return !problem.generous && bound < std::max(nextBetter(), kSmallestLength);
    };
    for (std::uint64_t seed = options.seed; const double step : effortSteps(effort)) {
        if (isProven() || control.stop.stop_requested()) {
            break;
        }
        anneal(sets, choice, {step * kAnnealingWork, HUGE_VAL, seed++, control.stop}, job);
        if (!problem.generous && !control.stop.stop_requested()) {
            Proof proof =
                branchAndBound(sets, choice, nextBetter(), step * kProofWork, control.stop);
            choice = std::move(proof.choice);
            bound = std::min(bound, proof.bound);
        }
        offer(choice);
        job.advance(0.9 * step / options.effort);
    }
    placement.isOptimal = isProven();
    bound = scene.demand() ? bound : std::min(bound, areaOfLargest(sites.disks, count));
    placement.bound = std::min(coveredOf(placement.before) + bound, wholeOf(placement.before));
    choice = record.best();
    if (sets.weightOf(choice) >= (1 - 1e-9) * sets.total()) {
        choice = sites.neededOf(choice, scene, options.threads);
    }
    sites.fillIn(choice, scene, placement);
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
    const RunControl withoutStop{{}, control.progress};
    Job job(withoutStop, options.threads);
    TargetSearch search(scene, sites, placement.before, target, options, control.stop, job);
    ChoiceRecord record(scene, options);
    double effort = options.effort;
    if (const std::vector<Disk> equal = sites.equalSites(scene.surface());
        (target == 1 && !search.isExact()) || areDense(equal, scene.surface())) {
        const auto take = [&](std::span<const Disk> added) {
            record.offer(sites.choiceAt(added), static_cast<double>(added.size()), sites);
        };
        std::ignore = findCover(scene, record.roundedSearch(equal.front().radius, take), target,
                                halfOf(control), {equal});
        job.advance(0.5);
        effort /= 2;
    }
    // Squares are of no help with the last thin gaps.
    const bool hasUse =
        record.best().empty() || search.isExact() || target < 1 || sites.commonRadius() == 0;
    const bool isProven =
        hasUse && lowerCountOfSites(search, sites, effort, record, control.stop, job);
    const std::size_t fewest = record.best().size();
    if (fewest > PlacementOptions::kMostSensors) {
        refuseTooMany();
    }
    std::size_t impossible = isProven ? fewest - 1 : 0;
    for (std::size_t possible = fewest;
         possible - impossible > 1 && !control.stop.stop_requested();) {
        const std::size_t middle = std::midpoint(impossible, possible);
        (search.isImpossible(middle, 0.15 * options.effort) ? impossible : possible) = middle;
    }
    sites.fillIn(record.best(), scene, placement);
    placement.bound = static_cast<double>(impossible + 1);
    placement.isOptimal = impossible + 1 == fewest;
}

void chooseLeastRadius(const FlatScene& scene, const PlacementOptions& options, double target,
                       const RunControl& control, Placement& placement) {
    const Eligible widest(scene, options, largestAddedRadius(scene.surface()));
    const auto count = static_cast<std::size_t>(options.count);
    Choice best = farthestFirst(widest.disks, count, scene.surface());
    double radius = ampleRadius(scene, widest.disks.front().centre);
    if (!reaches(scene.withDisks(disksWith(scene, Eligible(scene, options, radius).disksOf(best))),
                 target, options.threads)) {
        refuseTooWide();
    }
    radius = leastRadiusAt(widest.disksOf(best), radius, scene, target, options.threads);
    ChoiceRecord record(scene, options);
    const auto offer = [&](const Choice& choice, double needed) {
        record.offer(choice, needed, Eligible(scene, options, needed));
    };
    offer(best, radius);
    const RunControl withoutStop{{}, control.progress};
    Job job(withoutStop, options.threads);
    double effort = options.effort;
    // The first halvings are part of the start, unless the other search has given a better one.
    int freeTrials = 5;
    if (areDense(Eligible(scene, options, radius).disks, scene.surface())) {
        const auto take = [&](std::span<const Disk> added) {
            offer(widest.choiceAt(added), added.front().radius);
        };
        std::ignore = findCover(scene, record.roundedSearch(0, take), target, halfOf(control),
                                {widest.disks});
        job.advance(0.5);
        effort /= 2;
        freeTrials = 0;
    }
    const double least = negligibleRadius(scene);
    double proven = 0;
    double failed = 0;
    double attempt = kFirstAttempt / 4;
    // The last trial is just under the best radius, where a failure that is proven shows that none
    // is less.
    constexpr double kJustUnder = 1 - 1e-7;
    for (double spent = kLeastAttempt; spent < effort &&
                                       std::max(proven, least) < kJustUnder * radius &&
                                       !control.stop.stop_requested();) {
        if (failed >= kJustUnder * radius) {
            failed = proven;
            attempt *= 3;
        }
        const double tried =
            radius - failed < 0.02 * radius ? kJustUnder * radius : (failed + radius) / 2;
        const Eligible sites(scene, options, tried);
        const double before = spent;
        try {
            const RunControl stoppable{control.stop};
            Job trial(stoppable, options.threads);
            TargetSearch search(scene, sites, placement.before, target, options, control.stop,
                                trial);
            const SetSystem& sets = search.sets();
            // Sets of squares take a second or so to make.
            constexpr double kEffortOfSquares = 0.15;
            spent += search.isExact() || --freeTrials >= 0 ? 0 : kEffortOfSquares;
            spent += kLeastAttempt + 15 * static_cast<double>(sets.incidences()) / kAnnealingWork;
            Choice choice = std::ranges::max(best, sets.grown({}, count), {},
                                             [&](const Choice& one) { return sets.weightOf(one); });
            const auto verdict = search.improve(choice, attempt, spent)
                                     ? TargetSearch::Verdict::Reached
                                     : search.decide(choice, 3 * attempt);
            if (verdict == TargetSearch::Verdict::Reached) {
                best = choice;
                radius = leastRadiusAt(sites.disksOf(best), tried, scene, target, options.threads);
                offer(best, radius);
                failed = failed < kJustUnder * radius ? failed : proven;
            } else {
                failed = tried;
                proven = verdict == TargetSearch::Verdict::Impossible ? tried : proven;
                spent += verdict == TargetSearch::Verdict::Unknown ? attempt : 0;
            }
        } catch (const Cancelled&) {
            break;
        }
        job.advance(0.9 * (spent - before) / options.effort);
    }
    Eligible(scene, options, record.score()).fillIn(record.best(), scene, placement);
    placement.isOptimal = std::max(proven, least) >= kJustUnder * record.score();
    placement.bound = placement.isOptimal ? record.score() : proven;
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
        const Choice& from = count > given.size() && choice.size() < given.size() ? given : choice;
        choice = problem.sets.trimmed(problem.sets.grown(from, count), count);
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
