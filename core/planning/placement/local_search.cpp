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
          lastWork_(scratch.work + limits.work), gradients_(sites.size()), best_(2 * limits.moving),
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
        if (problem_.constraint == nullptr) {
            return bestArea_;
        }
        for (std::size_t i = 0; i < frames_.size(); ++i) {
            const std::optional<Point> inside =
                problem_.constraint->nearestInside(sites_[i].disk.centre);
            sites_[i] = inside
                            ? Site({*inside, sites_[i].disk.radius}, problem_.uncovered.surface())
                            : frames_[i].at({});
        }
        return problem_.uncovered.areaUnder(sites_, {}, scratch_);
    }

private:
    static double objective(unsigned count, const double* offsets, double* gradient, void* self) {
        LocalSearch& localSearch = *static_cast<LocalSearch*>(self);
        double value = 0;
        try {
            value = localSearch.evaluate({offsets, count}, {gradient, count});
        } catch (...) {
            localSearch.failure_ = std::current_exception(); // It must not pass through C.
        }
        if (localSearch.failure_ || localSearch.scratch_.work > localSearch.lastWork_ ||
            localSearch.problem_.stop.stop_requested()) {
            nlopt_force_stop(localSearch.optimiser_.get());
        }
        return value;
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
        const auto lifted = [this](Point place) {
            return problem_.uncovered.surface() == Surface::Earth ? toSphere(place)
                                                                  : Vector3{place.x, place.y, 0};
        };
        return 1 / site.cap.radius *
               (lifted(site.disk.centre) -
                lifted(problem_.constraint->nearestTo(site.disk.centre)));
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
        return value;
    }

    Sites& sites_;
    const PlacementProblem& problem_;
    SearchScratch& scratch_;
    double lastWork_;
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

double localSearch(Sites& sites, const LocalSearchLimits& limits, const PlacementProblem& problem,
                   SearchScratch& scratch) {
    return LocalSearch(sites, limits, problem, scratch).run();
}

} // namespace quadcover
