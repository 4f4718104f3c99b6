#include "core/planning/placement/local_search.h"

#include <nlopt.h>

#include <algorithm>
#include <exception>
#include <memory>
#include <new>
#include <optional>
#include <span>
#include <stdexcept>
#include <vector>

namespace quadcover {
namespace {

/// The quadratic penalty for a centre outside the region, per squared radius of distance. The
/// optimum then lies outside by a few hundredths of a radius at most, and it is put back at the
/// end.
constexpr double kPenaltyWeight = 20;

/// A line search that fails, rounding and a forced stop only end the search.
void requireUsable(nlopt_result result) {
    if (result == NLOPT_OUT_OF_MEMORY) {
        throw std::bad_alloc();
    }
    if (result == NLOPT_INVALID_ARGS) {
        throw std::logic_error("NLopt refused the local search's arguments");
    }
}

class LocalSearch {
public:
    LocalSearch(Sites& sites, const LocalSearchLimits& limits, const PlacementProblem& problem,
                SearchScratch& scratch)
        : sites_(sites), problem_(problem), scratch_(scratch),
          lastWork_(scratch.work + limits.work), rival_(limits.rival), gradients_(sites.size()),
          best_(2 * limits.moving),
          optimiser_(nlopt_create(NLOPT_LD_LBFGS, static_cast<unsigned>(best_.size())),
                     nlopt_destroy) {
        if (!optimiser_) {
            throw std::bad_alloc();
        }
        for (const Site& site : std::span(sites).first(limits.moving)) {
            frames_.emplace_back(site, problem.uncovered.surface());
            unitArea_ += site.disk.radius * site.disk.radius / static_cast<double>(limits.moving);
        }
        nlopt_opt optimiser = optimiser_.get();
        for (const nlopt_result result : {nlopt_set_lower_bounds1(optimiser, -limits.range),
                                          nlopt_set_upper_bounds1(optimiser, limits.range),
                                          nlopt_set_ftol_abs(optimiser, limits.tolerance),
                                          nlopt_set_vector_storage(optimiser, 8),
                                          nlopt_set_min_objective(optimiser, objective, this)}) {
            requireUsable(result);
        }
    }

    double run() {
        // Whatever ends the search, rounding included, the best point seen is the answer.
        std::vector<double> offsets(best_.size());
        double value = 0;
        requireUsable(nlopt_optimize(optimiser_.get(), offsets.data(), &value));
        if (failure_) {
            std::rethrow_exception(failure_);
        }
        moveTo(best_);
        if (problem_.constraint == nullptr && problem_.candidates == nullptr) {
            return bestArea_;
        }
        for (std::size_t i = 0; i < frames_.size(); ++i) {
            const std::optional<Point> centre = problem_.allowedNear(sites_[i].disk);
            sites_[i] = centre
                            ? Site({*centre, sites_[i].disk.radius}, problem_.uncovered.surface())
                            : frames_[i].at({});
        }
        if (problem_.candidates != nullptr) {
            stepAmongCandidates();
        }
        return problem_.uncovered.areaUnder(sites_, {}, scratch_);
    }

private:
    /// Moves each site in turn to the best of its nearest candidates, while any gains by that.
    void stepAmongCandidates() {
        constexpr int kMostPasses = 3;
        const Neighbours neighbours(sites_, problem_.uncovered.margin() + 0.25);
        bool hasGained = true;
        for (int pass = 0; pass < kMostPasses && std::exchange(hasGained, false); ++pass) {
            for (std::size_t i = 0; i < frames_.size(); ++i) {
                Sites near;
                std::ranges::transform(neighbours.of(i), std::back_inserter(near),
                                       [this](std::uint32_t other) { return sites_[other]; });
                hasGained = stepToBest(sites_[i], std::move(near)) || hasGained;
            }
        }
    }

    bool stepToBest(Site& site, Sites near) {
        constexpr std::size_t kTried = 7;
        const Disk disk = site.disk;
        near.push_back(site);
        double most = problem_.uncovered.areaUnder(near, {}, scratch_);
        for (const std::uint32_t position :
             problem_.candidates->nearest(disk.centre, kTried, disk.radius / 8)) {
            const Point centre = problem_.candidates->places()[position];
            if (centre == disk.centre) {
                continue;
            }
            near.back() = Site({centre, disk.radius}, problem_.uncovered.surface());
            if (const double area = problem_.uncovered.areaUnder(near, {}, scratch_);
                area > most + 1e-12 * unitArea_) {
                most = area;
                site = near.back();
            }
        }
        return site.disk != disk;
    }

    static double objective(unsigned count, const double* offsets, double* gradient, void* self) {
        LocalSearch& localSearch = *static_cast<LocalSearch*>(self);
        double value = 0;
        try {
            value = localSearch.evaluate({offsets, count}, {gradient, count});
        } catch (...) {
            localSearch.failure_ = std::current_exception(); // It must not pass through C.
        }
        if (localSearch.failure_ || localSearch.scratch_.work > localSearch.lastWork_ ||
            localSearch.isHopeless() || localSearch.problem_.stop.stop_requested()) {
            nlopt_force_stop(localSearch.optimiser_.get());
        }
        return value;
    }

    /// L-BFGS converges at least linearly, so what is left to gain is a few times the latest gains.
    [[nodiscard]] bool isHopeless() const {
        constexpr std::size_t kLatest = 5;
        return areas_.size() > kLatest &&
               bestArea_ + 4 * (bestArea_ - areas_[areas_.size() - 1 - kLatest]) < rival_;
    }

    void moveTo(std::span<const double> offsets) {
        for (std::size_t i = 0; i < frames_.size(); ++i) {
            sites_[i] = frames_[i].at({offsets[2 * i], offsets[2 * i + 1]});
        }
        scratch_.work += (problem_.uncovered.surface() == Surface::Earth ? 2500.0 : 100.0) *
                         static_cast<double>(frames_.size());
    }

    /// The step from the region out to a site, in its radii.
    [[nodiscard]] Vector3 violationOf(const Site& site) const {
        if (problem_.constraint == nullptr || problem_.constraint->contains(site.disk.centre)) {
            return {};
        }
        scratch_.work += 2000;
        const Surface surface = problem_.uncovered.surface();
        return 1 / site.cap.radius *
               (lifted(site.disk.centre, surface) -
                lifted(problem_.constraint->nearestTo(site.disk.centre), surface));
    }

    double evaluate(std::span<const double> offsets, std::span<double> gradient) {
        moveTo(offsets);
        const double area = problem_.uncovered.areaUnder(sites_, gradients_, scratch_);
        double value = -area / unitArea_;
        for (std::size_t i = 0; i < frames_.size(); ++i) {
            const Vector3 violation = violationOf(sites_[i]);
            const double stiffness =
                kPenaltyWeight * std::pow(sites_[i].disk.radius, 2) / unitArea_;
            value += stiffness * dot(violation, violation);
            const Point slope = frames_[i].gradientAt(
                {offsets[2 * i], offsets[2 * i + 1]},
                2 * stiffness / sites_[i].cap.radius * violation - 1 / unitArea_ * gradients_[i]);
            gradient[2 * i] = slope.x;
            gradient[2 * i + 1] = slope.y;
        }
        if (value < bestValue_) {
            bestValue_ = value;
            bestArea_ = area;
            std::ranges::copy(offsets, best_.begin());
        }
        areas_.push_back(bestArea_);
        return value;
    }

    Sites& sites_;
    const PlacementProblem& problem_;
    SearchScratch& scratch_;
    double lastWork_;
    double rival_;
    /// The best after each evaluation.
    std::vector<double> areas_;
    std::vector<SiteFrame> frames_;
    /// The mean squared radius, which brings areas and slopes near 1.
    double unitArea_ = 0;
    std::vector<Vector3> gradients_;
    std::vector<double> best_;
    double bestValue_ = Box::kInfinity;
    double bestArea_ = 0;
    std::exception_ptr failure_;
    std::unique_ptr<nlopt_opt_s, void (*)(nlopt_opt)> optimiser_;
};

} // namespace

std::optional<Point> allowedNear(const Disk& disk, const RegionConstraint* constraint,
                                 const PlaceIndex* candidates) {
    if (candidates != nullptr) {
        return candidates->places()[candidates->nearest(disk.centre, 1, disk.radius / 8).front()];
    }
    return constraint != nullptr ? constraint->nearestInside(disk.centre) : disk.centre;
}

double localSearch(Sites& sites, const LocalSearchLimits& limits, const PlacementProblem& problem,
                   SearchScratch& scratch) {
    return LocalSearch(sites, limits, problem, scratch).run();
}

} // namespace quadcover
