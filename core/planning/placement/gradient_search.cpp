#include "core/planning/placement/gradient_search.h"

#include "core/base/mix_bits.h"
#include "core/planning/placement/point_search.h"
#include "core/planning/placement/thinning.h"

namespace quadcover {

namespace {

/// Fixed, so that the result does not depend on the number of threads.
constexpr std::size_t kHoppings = 4;
/// Of each at an effort of 1, in the unit of SearchScratch::work.
constexpr double kUsualWork = 1.5e9;
/// The best layout is taken from them after each round.
constexpr double kWorkOfRound = 3e7;
/// They end this close to the most that is possible, as a fraction of it. One last local search
/// then goes on to the rounding error.
constexpr double kSearchSlack = 1e-11;

} // namespace

double GradientSearch::fractionUnder(const Sites& sites) {
    return uncovered_.area() > 0 ? uncovered_.areaUnder(sites, {}, alone_) / uncovered_.area() : 1;
}

std::unique_ptr<LayoutSearch> GradientSearch::searchOverPoints(double radius) {
    if (radius != gathered_.first) {
        gathered_ = {radius, uncovered_.gathered(radius)};
    }
    return std::make_unique<PointSearch>(setting_,
                                         PointTree(uncovered_.surface(), gathered_.second));
}

Sites GradientSearch::grown(Sites sites, std::size_t count, double radius) {
    if (uncovered_.area() > 0 && setting_.fixed.demand() && sites.size() < count) {
        return searchOverPoints(radius)->grown(std::move(sites), count, radius);
    }
    if (uncovered_.area() > 0) {
        return BasinHopping(problem_, {}, false, mixBits(setting_.seed + count))
            .grown(std::move(sites), count, radius);
    }
    sites.resize(count, Site({setting_.fixed.region().front().outline.front(), radius},
                             uncovered_.surface()));
    return sites;
}

Sites GradientSearch::trimmed(const Sites& sites, std::size_t count, double goal) {
    const double spare = goal > 0 ? (fractionUnder(sites) - goal) * uncovered_.area() : HUGE_VAL;
    return withoutLeastUseful(sites, count, spare, uncovered_, alone_);
}

void GradientSearch::begin(Sites sites, bool looksElsewhere) {
    best_.fraction = fractionUnder(sites);
    best_.sites = std::move(sites);
    looksElsewhere_ = looksElsewhere;
    hoppings_.clear();
    work_ = counted_ = 0;
    rough_ = nullptr;
    isPolished_ = false;
}

void GradientSearch::setRadius(double radius) {
    best_.sites = withRadius(std::move(best_.sites), radius, uncovered_.surface());
    best_.fraction = fractionUnder(best_.sites);
    isPolished_ = false;
    setting_.job.forEach(hoppings_.size(),
                         [&](std::size_t i) { hoppings_[i].setRadius(radius, kWorkOfRound); });
    std::ranges::for_each(hoppings_,
                          [this](const BasinHopping& hopping) { consider(hopping.best(), {}); });
}

/// Many sites seldom find a lattice by themselves, and in an open region nothing beats it.
Sites GradientSearch::latticeStart(Sites sites, Pattern pattern) const {
    const FlatScene& scene = setting_.fixed;
    const std::vector<Point> centres =
        scatter(scene.surface(), scene.region(), pattern, static_cast<int>(sites.size()), 0);
    for (std::size_t i = 0; i < centres.size(); ++i) {
        sites[i] = Site({centres[i], sites[i].disk.radius}, scene.surface());
    }
    return sites;
}

void GradientSearch::startHoppings() {
    std::array<Sites, kHoppings> starts;
    starts.fill(best_.sites);
    const bool triesLattices = looksElsewhere_ && !setting_.fixed.demand();
    if (triesLattices) {
        starts[1] = latticeStart(best_.sites, Pattern::Hexagonal);
        starts[2] = latticeStart(best_.sites, Pattern::Square);
    }
    hoppings_.reserve(kHoppings);
    for (const Sites& start : starts) {
        hoppings_.emplace_back(problem_, start, !triesLattices || hoppings_.size() + 1 < kHoppings,
                               mixBits(setting_.seed + mixBits(starts_++)));
    }
}

BasinHopping& GradientSearch::laggard() {
    return *std::ranges::min_element(
        hoppings_, {}, [](const BasinHopping& hopping) { return hopping.best().area; });
}

/// A demand has many peaks, and a search over points finds the right ones far sooner.
double GradientSearch::searchPeaks(const Plan& plan) {
    if (!rough_) {
        rough_ = searchOverPoints(best_.sites.back().disk.radius);
    }
    rough_->begin(best_.sites, true);
    constexpr double kEffortOnPoints = 0.3;
    const double before = rough_->best().fraction;
    const double spent =
        rough_->run({kEffortOnPoints * plan.effort, kEffortOnPoints * plan.progress});
    if (const auto& [sites, fraction] = rough_->best(); fraction > before) {
        const Layout layout{sites, fractionUnder(sites) * uncovered_.area()};
        consider(layout, plan);
        laggard().adopt(layout);
    }
    return spent;
}

/// Nothing can cover more than all, or more area than the disks have.
double GradientSearch::mostPossible() const {
    double disks = 0;
    for (const Site& site : best_.sites) {
        disks += std::numbers::pi * site.disk.radius * site.disk.radius;
    }
    return setting_.fixed.demand() ? 1 : std::min(1.0, disks / uncovered_.area());
}

double GradientSearch::run(const Plan& plan) {
    const double goal = uncovered_.area() > 0 ? (1 - kSearchSlack) * mostPossible() : 0;
    const auto goesOn = [&] { return best_.fraction < goal && !setting_.stop.stop_requested(); };
    if (goesOn() && hoppings_.empty()) {
        startHoppings();
    }
    const double spent =
        goesOn() && looksElsewhere_ && setting_.fixed.demand() ? searchPeaks(plan) : 0;
    const double work = std::max(plan.effort - spent, plan.effort / 2) * kUsualWork;
    const int rounds = static_cast<int>(std::ceil(work / kWorkOfRound));
    for (int round = 1; round <= rounds && goesOn(); ++round) {
        work_ += work / rounds;
        BasinHopping::exchangeLayouts(hoppings_);
        setting_.job.forEach(kHoppings, [&](std::size_t i) {
            hoppings_[i].run(work_, std::max(work / 3, kWorkOfRound), goal * uncovered_.area());
        });
        std::ranges::for_each(hoppings_,
                              [&](const BasinHopping& hopping) { consider(hopping.best(), plan); });
        // Half way through a long run, more of the work goes to the most promising layout.
        constexpr double kLongRun = 0.15;
        if (plan.effort > kLongRun && round == rounds / 2) {
            laggard().adopt({best_.sites, best_.fraction * uncovered_.area()});
        }
        setting_.job.advance(plan.progress * work / rounds / kUsualWork / plan.effort);
    }
    if (!isPolished_ && uncovered_.area() > 0 &&
        best_.fraction < (1 - kNegligibleArea) * mostPossible() &&
        !setting_.stop.stop_requested()) {
        Sites sites = best_.sites;
        const double before = alone_.work;
        const double area = localSearch(
            sites, {sites.size(), kWholeRange, kFinestTolerance, work / 4}, problem_, alone_);
        consider({std::move(sites), area}, plan);
        isPolished_ = alone_.work - before < work / 4;
    }
    // A local search of many sites may take more than it was given.
    double taken = 0;
    for (const BasinHopping& hopping : hoppings_) {
        taken += hopping.work() / kHoppings;
    }
    return spent + (taken - std::exchange(counted_, taken) + std::exchange(alone_.work, 0) / 2) /
                       kUsualWork;
}

void GradientSearch::consider(const Layout& layout, const Plan& plan) {
    if (const double fraction = layout.area / uncovered_.area(); fraction > best_.fraction) {
        best_ = {layout.sites, fraction};
        isPolished_ = false;
        if (plan.improved) {
            plan.improved(best_);
        }
    }
}

} // namespace quadcover
