#include "core/planning/placement/gradient_search.h"

#include "core/base/mix_bits.h"
#include "core/demand/demand_coverage.h"
#include "core/planning/placement/point_search.h"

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

std::unique_ptr<LayoutSearch> makeLayoutSearch(SearchSetting& setting, double usualRadius,
                                               double largestRadius) {
    if (hasPointDemand(setting.fixed)) {
        return std::make_unique<PointSearch>(setting, uncoveredPoints(setting.fixed));
    }
    return std::make_unique<GradientSearch>(setting, usualRadius, largestRadius);
}

double GradientSearch::fractionUnder(const Sites& sites) {
    SearchScratch scratch;
    return uncovered_.area() > 0 ? uncovered_.areaUnder(sites, {}, scratch) / uncovered_.area() : 1;
}

Sites GradientSearch::resized(Sites sites, std::size_t count, double radius) {
    if (uncovered_.area() > 0) {
        return BasinHopping(problem_, {}, false, mixBits(setting_.seed + count))
            .resized(std::move(sites), count, radius);
    }
    sites.resize(count, Site({setting_.fixed.region().front().outline.front(), radius},
                             uncovered_.surface()));
    return sites;
}

void GradientSearch::begin(Sites sites, bool looksElsewhere) {
    best_.fraction = fractionUnder(sites);
    best_.sites = std::move(sites);
    looksElsewhere_ = looksElsewhere;
    hoppings_.clear();
    work_ = 0;
}

void GradientSearch::setRadius(double radius) {
    best_.sites = withRadius(std::move(best_.sites), radius, uncovered_.surface());
    best_.fraction = fractionUnder(best_.sites);
    setting_.job.forEach(hoppings_.size(), [&](std::size_t i) { hoppings_[i].setRadius(radius); });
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

double GradientSearch::startHoppings(const Plan& plan) {
    double spent = 0;
    std::array<Sites, kHoppings> starts;
    if (looksElsewhere_ && setting_.fixed.demand()) {
        // A demand has many peaks, and a search over points finds the right ones far sooner.
        constexpr double kEffortOnPoints = 0.3;
        PointSearch rough(
            setting_, {uncovered_.surface(), uncovered_.gathered(best_.sites.back().disk.radius)});
        rough.begin(best_.sites, true);
        spent =
            rough.run({kEffortOnPoints * plan.effort, 1, true, kEffortOnPoints * plan.progress});
        consider({rough.best().sites, fractionUnder(rough.best().sites) * uncovered_.area()}, plan);
    }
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
    return spent;
}

/// Nothing can cover more than all, or more area than the disks have.
double GradientSearch::mostPossible() const {
    double disks = 0;
    for (const Site& site : best_.sites) {
        disks += std::numbers::pi * site.disk.radius * site.disk.radius;
    }
    return setting_.fixed.demand() || uncovered_.hasStress()
               ? 1
               : std::min(1.0, disks / uncovered_.area());
}

double GradientSearch::run(const Plan& plan) {
    const double goal =
        uncovered_.area() > 0 ? std::min(plan.goal, (1 - kSearchSlack) * mostPossible()) : 0;
    const auto goesOn = [&] { return best_.fraction < goal && !setting_.stop.stop_requested(); };
    double spent = goesOn() && hoppings_.empty() ? startHoppings(plan) : 0;
    const double work = (plan.effort - spent) * kUsualWork;
    const int rounds = static_cast<int>(std::ceil(work / kWorkOfRound));
    for (int round = 1; round <= rounds && goesOn(); ++round) {
        work_ += work / rounds;
        spent += work / rounds / kUsualWork;
        setting_.job.forEach(kHoppings, [&](std::size_t i) {
            hoppings_[i].run(work_, work / 3, goal * uncovered_.area());
        });
        std::ranges::for_each(hoppings_,
                              [&](const BasinHopping& hopping) { consider(hopping.best(), plan); });
        // Towards the end, the work goes to the most promising layout.
        if (plan.isLast && (round == rounds / 2 || round == 3 * rounds / 4)) {
            std::ranges::min_element(hoppings_, {}, [](const BasinHopping& hopping) {
                return hopping.best().area;
            })->adopt({best_.sites, best_.fraction * uncovered_.area()});
        }
        setting_.job.advance(plan.progress * work / rounds / kUsualWork / plan.effort);
    }
    if (plan.isLast && uncovered_.area() > 0 &&
        best_.fraction < std::min(plan.goal, (1 - kNegligibleArea) * mostPossible()) &&
        !setting_.stop.stop_requested()) {
        Sites sites = best_.sites;
        SearchScratch scratch;
        const double area = localSearch(
            sites, {sites.size(), kWholeRange, kFinestTolerance, work / 3}, problem_, scratch);
        consider({std::move(sites), area}, plan);
        spent += scratch.work / kUsualWork / 2;
    }
    return spent;
}

void GradientSearch::consider(const Layout& layout, const Plan& plan) {
    if (const double fraction = layout.area / uncovered_.area(); fraction > best_.fraction) {
        best_ = {layout.sites, fraction};
        plan.improved ? plan.improved(best_) : void();
    }
}

std::vector<Layout> GradientSearch::leaders() const {
    std::vector<Layout> layouts;
    for (const BasinHopping& hopping : hoppings_) {
        layouts.insert(layouts.end(), hopping.best().area >= 0 ? 1 : 0, hopping.best());
    }
    layouts.insert(layouts.end(), layouts.empty() ? 1 : 0,
                   {best_.sites, best_.fraction * uncovered_.area()});
    std::ranges::stable_sort(layouts, {}, [](const Layout& layout) { return -layout.area; });
    return layouts;
}

} // namespace quadcover
