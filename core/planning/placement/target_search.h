#pragma once

#include "core/planning/placement/candidate_sets.h"
#include "core/planning/placement/eligible_sites.h"

namespace quadcover {

/// At an effort of 1: of each chain of the annealing, and of a proof.
constexpr double kAnnealingWork = 2e9;
constexpr double kProofWork = 4e9;

/// Looks for choices of sites that reach a target, and for proofs that none of some size does.
class TargetSearch {
public:
    /// All that it is given outlives it. `before` is what the scene covers.
    TargetSearch(const FlatScene& scene, const Eligible& sites, const Coverage& before,
                 double target, const PlacementOptions& options, std::stop_token stop, Job& job);

    [[nodiscard]] const SetSystem& sets() const { return problem_.sets; }
    /// Whether the sets' elements are the true ones, and not squares that stand for them.
    [[nodiscard]] bool isExact() const { return !problem_.generous; }

    /// Greedy picks that reach the target, which all the sites together must do.
    [[nodiscard]] Choice greedyChoice() const;

    /// Improves `choice`, and returns whether it then reaches the target. Adds to `spent`.
    bool improve(Choice& choice, double effort, double& spent);

    enum class Verdict : std::uint8_t { Reached, Impossible, Unknown };
    /// May put a better choice of the same size in place of `choice`.
    Verdict decide(Choice& choice, double effort);

    /// By the disks' area and the relaxation alone.
    [[nodiscard]] bool isImpossible(std::size_t count, double effort) const;

private:
    [[nodiscard]] double goal() const { return std::min(goal_, sets().total() * (1 - 1e-13)); }
    [[nodiscard]] FlatScene sceneWith(const Choice& choice) const;
    [[nodiscard]] bool isTrulyReachedBy(const Choice& choice) const;
    [[nodiscard]] Choice withSitesInGaps(Choice choice) const;

    const FlatScene& scene_;
    const Eligible& sites_;
    double target_;
    const PlacementOptions& options_;
    std::stop_token stop_;
    Job& job_;
    CandidateSets problem_;
    double goal_ = 0;
    double provenGoal_ = 0;
    /// The area that is to be added, or zero under a demand.
    double lackingArea_ = 0;
    std::uint64_t attempts_ = 0;
};

/// The area of the `count` largest, which no choice of as many can exceed.
[[nodiscard]] double areaOfLargest(std::span<const Disk> disks, std::size_t count);

} // namespace quadcover
