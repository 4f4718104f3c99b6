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

/// Halves the range between the best radius and one that failed, and again with more effort.
class RadiusBisection {
public:
    /// `start` reaches the target with `radius`. All else that it is given outlives it.
    RadiusBisection(const FlatScene& scene, const PlacementOptions& options, double target,
                    const Coverage& before, std::stop_token stop, Choice start, double radius)
        : scene_(scene), options_(options), target_(target), before_(before),
          stop_(std::move(stop)), best_(std::move(start)), radius_(radius),
          least_(negligibleRadius(scene)) {}

    /// A radius with which no choice reaches the target.
    [[nodiscard]] double proven() const { return proven_; }
    [[nodiscard]] bool provesLeast(double radius) const {
        return std::max(proven_, least_) >= kJustUnder * radius;
    }

    /// Making the sets takes none of the effort in the first `freeTrials`.
    void run(double effort, int freeTrials, ChoiceRecord& record, Job& job) {
        try {
            for (int trial = 0; spent_ < effort && !provesLeast(radius_); ++trial) {
                if (failed_ >= kJustUnder * radius_) {
                    failed_ = proven_;
                    attempt_ *= 3;
                }
                const double before = spent_;
                tryRadius(radius_ - failed_ < 0.02 * radius_ ? kJustUnder * radius_
                                                             : (failed_ + radius_) / 2,
                          trial < freeTrials, record);
                job.advance(0.9 * (spent_ - before) / options_.effort);
            }
        } catch (const Cancelled&) {
            return; // The record has the best so far.
        }
    }

private:
    /// The last trial is just under the best radius, where a failure that is proven shows that none
    /// is less.
    static constexpr double kJustUnder = 1 - 1e-7;

    void tryRadius(double radius, bool isFree, ChoiceRecord& record) {
        const RunControl control{stop_};
        Job job(control, options_.threads);
        const Eligible sites(scene_, options_, radius);
        TargetSearch search(scene_, sites, before_, target_, options_, stop_, job);
        const SetSystem& sets = search.sets();
        // Sets of squares take a second or so to make.
        constexpr double kEffortOfSquares = 0.15;
        spent_ += search.isExact() || isFree ? 0 : kEffortOfSquares;
        spent_ += kLeastAttempt + 15 * static_cast<double>(sets.incidences()) / kAnnealingWork;
        Choice choice = std::ranges::max(best_, sets.grown({}, best_.size()), {},
                                         [&](const Choice& one) { return sets.weightOf(one); });
        const auto verdict = search.improve(choice, attempt_, spent_)
                                 ? TargetSearch::Verdict::Reached
                                 : search.decide(choice, 3 * attempt_);
        if (verdict == TargetSearch::Verdict::Reached) {
            best_ = std::move(choice);
            radius_ =
                leastRadiusAt(sites.disksOf(best_), radius, scene_, target_, options_.threads);
            record.offer(best_, radius_, Eligible(scene_, options_, radius_));
            failed_ = failed_ < kJustUnder * radius_ ? failed_ : proven_;
        } else {
            failed_ = radius;
            proven_ = verdict == TargetSearch::Verdict::Impossible ? radius : proven_;
            spent_ += verdict == TargetSearch::Verdict::Unknown ? attempt_ : 0;
        }
    }

    const FlatScene& scene_;
    const PlacementOptions& options_;
    double target_;
    const Coverage& before_;
    std::stop_token stop_;
    Choice best_;
    double radius_;
    double least_;
    double proven_ = 0;
    double failed_ = 0;
    double attempt_ = kFirstAttempt / 4;
    double spent_ = kLeastAttempt;
};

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
    const Choice start =
        farthestFirst(widest.disks, static_cast<std::size_t>(options.count), scene.surface());
    const double ample = ampleRadius(scene, widest.disks.front().centre);
    if (!reaches(scene.withDisks(disksWith(scene, Eligible(scene, options, ample).disksOf(start))),
                 target, options.threads)) {
        refuseTooWide();
    }
    const double radius =
        leastRadiusAt(widest.disksOf(start), ample, scene, target, options.threads);
    const Eligible first(scene, options, radius);
    ChoiceRecord record(scene, options);
    record.offer(start, radius, first);
    const RunControl withoutStop{{}, control.progress};
    Job job(withoutStop, options.threads);
    RadiusBisection bisection(scene, options, target, placement.before, control.stop, start,
                              radius);
    if (areDense(first.disks, scene.surface())) {
        const auto take = [&](std::span<const Disk> added) {
            const double needed = added.front().radius;
            record.offer(widest.choiceAt(added), needed, Eligible(scene, options, needed));
        };
        std::ignore = findCover(scene, record.roundedSearch(0, take), target, halfOf(control),
                                {widest.disks});
        job.advance(0.5);
        bisection.run(options.effort / 2, 0, record, job);
    } else {
        // The first halvings are then part of the start.
        bisection.run(options.effort, 5, record, job);
    }
    Eligible(scene, options, record.score()).fillIn(record.best(), scene, placement);
    placement.isOptimal = bisection.provesLeast(record.score());
    placement.bound = placement.isOptimal ? record.score() : bisection.proven();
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
