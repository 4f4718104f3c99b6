#include "core/base/option_range.h"
#include "core/demand/demand_coverage.h"
#include "core/planning/placement/gradient_search.h"
#include "core/planning/placement/minimax.h"
#include "core/planning/placement/placement.h"
#include "core/planning/placement/site_choice.h"
#include "core/surface/distance.h"
#include "core/surface/scene_limits.h"

#include <numeric>

namespace quadcover {

namespace {

/// A cover may take this many times the work of placing as many sensors.
constexpr double kCoverEffort = 1.6;
/// Of one thread, for an effort of 1.
constexpr double kMinimaxWork = 3e9;

/// No point of the region is farther than this from any other.
double spanOf(const FlatScene& scene) {
    double farthest = 0;
    for (const Polygon& part : scene.region()) {
        for (std::size_t i = 0; i < part.outline.size(); i += 1 + part.outline.size() / 64) {
            farthest = std::max(farthest,
                                distanceOn(scene.surface(), scene.region().front().outline.front(),
                                           part.outline[i]));
        }
    }
    return std::min(2.2 * farthest, largestAddedRadius(scene.surface()));
}

/// The searches for the least radius and for the fewest sensors, with free centres.
class CoverSearch {
public:
    CoverSearch(const FlatScene& scene, const Coverage& before, const PlacementOptions& options,
                double target, const RunControl& control)
        : scene_(scene), options_(options), target_(target),
          open_(before.regionArea - before.coveredArea()), setting_(scene, options, control),
          goal_(target < 1 ? std::min(1.0, (target * wholeOf(before) - coveredOf(before)) /
                                               (wholeOf(before) - coveredOf(before)) * (1 + 1e-7))
                           : 1),
          radius_(options.count > 0
                      ? std::min(spanOf(scene),
                                 std::sqrt(open_ * goal_ / (kUsualYield * options.count)))
                      : options.radius),
          largest_(options.count > 0 ? spanOf(scene) : options.radius),
          effortLeft_(kCoverEffort * options.effort) {
        if (options.count == 0 && !scene.demand() &&
            open_ * goal_ > PlacementOptions::kMostSensors * (target < 1 ? std::numbers::pi : 2.6) *
                                radius_ * radius_) {
            refuseTooMany();
        }
        search_ = makeLayoutSearch(setting_, radius_, largest_);
        if (target == 1 && !scene.demand()) {
            points_.emplace(gradientSearch().uncovered());
        }
    }

    /// The sites have the radius that they need.
    Covering leastRadius() {
        search_->begin(search_->resized({}, static_cast<std::size_t>(options_.count), radius_),
                       true);
        Covering best;
        // It searches a little under the best radius, where what is left uncovered tells the better
        // layouts.
        double margin = 0.01;
        for (int phase = 0; phase == 0 || (effortLeft_ > 0.1 * options_.effort && !isStopped());
             ++phase) {
            spend(search_->run(
                {.effort = std::min(0.03 * (phase + 1), 0.12) * options_.effort, .isLast = false}));
            const bool wasEasy = search_->best().fraction >= std::min(goal_, 1 - 1e-9);
            Covering found = tightened(best.radius);
            margin =
                std::clamp(wasEasy ? 2 * margin : margin / 2, points_ ? kLeastMargin : 0.002, 0.1);
            if (found.radius < best.radius) {
                show((best = std::move(found)).sites);
            }
            radius_ = std::max(std::min({(1 - margin) * best.radius, 1.5 * radius_, largest_}),
                               kSmallestLength);
            search_->setRadius(radius_);
        }
        if (points_ && !isStopped()) {
            best = minimised(best.sites, 1e-10, 0.3 * options_.effort);
        }
        return best;
    }

    /// The sites have the radius that was asked for, and `radius` is the one that they need.
    Covering fewest() {
        constexpr double kLook = 0.06;
        std::size_t count = std::clamp<std::size_t>(
            scene_.demand()
                ? 1
                : static_cast<std::size_t>(open_ * goal_ / (kUsualYield * radius_ * radius_)),
            1, PlacementOptions::kMostSensors);
        std::size_t tooFew = 0;
        std::optional<Covering> best;
        for (Sites last; !(best = attempt(last, count, kLook, true));
             last = search_->best().sites) {
            setting_.job.checkpoint();
            if (count == PlacementOptions::kMostSensors) {
                refuseTooMany();
            }
            tooFew = count;
            count = std::min<std::size_t>(grown(count), PlacementOptions::kMostSensors);
        }
        // It halves the range with quick looks, and then gives each count below the best all the
        // work that is left.
        while (best->sites.size() > 1 && !isStopped()) {
            const std::size_t have = best->sites.size();
            show(best->sites);
            const bool isQuick = have > tooFew + 1 && effortLeft_ > 0.6 * options_.effort;
            if (!isQuick && effortLeft_ < 0.05 * options_.effort) {
                break;
            }
            count = isQuick ? std::max(std::midpoint(tooFew, have), have - 1 - have / 8)
                            : have - 1 - have / 300;
            if (std::optional<Covering> found =
                    attempt(best->sites, count, isQuick ? kLook : effortLeft_ / options_.effort,
                            !isQuick && count < 100)) {
                best = std::move(found);
            } else if (isQuick) {
                tooFew = count;
            } else {
                break;
            }
        }
        return *best;
    }

private:
    /// The area for each disk of radius 1 in a good layout. A hexagonal cover has 2.6.
    static constexpr double kUsualYield = 2.4;
    static constexpr double kLeastMargin = 0.004;

    [[nodiscard]] GradientSearch& gradientSearch() const {
        return dynamic_cast<GradientSearch&>(*search_);
    }
    [[nodiscard]] bool isStopped() const { return setting_.stop.stop_requested(); }

    /// Even a step that did next to nothing counts, so that every loop ends.
    void spend(double effort) {
        effort = std::max(effort, 0.01 * options_.effort);
        effortLeft_ -= effort;
        setting_.job.advance(0.9 * effort / (kCoverEffort * options_.effort));
    }

    void show(const Sites& sites) const {
        options_.improved ? options_.improved(disksWith(scene_, disksOf(sites))) : void();
    }

    [[nodiscard]] bool isTrulyReachedBy(const Sites& sites) const {
        return reaches(scene_.withDisks(disksWith(scene_, disksOf(sites))), target_,
                       options_.threads);
    }

    Covering minimised(const Sites& sites, double tolerance, double effort) {
        double work = effort * kMinimaxWork;
        Covering covering =
            points_ ? minimiseRadius(sites, *points_, setting_, tolerance, work) : Covering();
        spend(effort - work / kMinimaxWork);
        return covering;
    }

    /// The search's layouts, with the least radius that reaches the goal from there. Only one under
    /// `known` matters.
    Covering tightened(double known) {
        if (!points_) {
            const double radius = leastRadiusFor(search_->best().sites);
            return {withRadius(search_->best().sites, radius, scene_.surface()), radius};
        }
        std::vector<Layout> leaders = gradientSearch().leaders();
        std::erase_if(leaders, [this](const Layout& layout) {
            return std::ranges::count(tried_, layout.sites.front().disk.centre) > 0;
        });
        leaders.resize(std::min<std::size_t>(leaders.size(), 2));
        std::vector<Covering> found(leaders.size());
        std::vector<double> works(leaders.size(), 0.04 * options_.effort * kMinimaxWork);
        setting_.job.forEach(found.size(), [&](std::size_t i) {
            found[i] = minimiseRadius(leaders[i].sites, *points_, setting_, 1e-5, works[i]);
        });
        std::ranges::for_each(leaders, [this](const Layout& layout) {
            tried_.push_back(layout.sites.front().disk.centre);
        });
        if (found.empty()) {
            return {};
        }
        spend(0.04 * options_.effort - std::ranges::min(works) / kMinimaxWork);
        stressOverlooked(leaders.front().sites, known);
        return std::ranges::min(found, {}, &Covering::radius);
    }

    /// An islet or a thin cape has too little area to draw a sensor to it.
    void stressOverlooked(const Sites& sites, double known) {
        if (search_->best().fraction < 0.99 && known == Box::kInfinity) {
            return;
        }
        constexpr double kFarOff = 1.15;
        constexpr std::size_t kMostAtOnce = 6;
        double work = 0;
        std::vector<FarthestPoints::Peak> peaks =
            points_ ? points_->find(sites, kFarOff * radius_, work)
                    : std::vector<FarthestPoints::Peak>();
        std::ranges::sort(peaks, {},
                          [](const FarthestPoints::Peak& peak) { return -peak.distance; });
        const std::size_t before = stressed_.size();
        for (const FarthestPoints::Peak& peak : peaks) {
            const auto isNear = [&](Point other) {
                return distanceOn(scene_.surface(), other, peak.place) < 0.2 * radius_;
            };
            if (stressed_.size() < before + kMostAtOnce + sites.size() / 10 &&
                std::ranges::none_of(stressed_, isNear)) {
                gradientSearch().uncovered().stress(stressed_.emplace_back(peak.place), radius_);
            }
        }
        if (stressed_.size() > before) {
            search_->setRadius(radius_);
        }
    }

    /// With the centres as they are. Infinite if the largest radius falls short.
    double leastRadiusFor(const Sites& sites) {
        const auto isEnough = [&](double radius) {
            return search_->fractionUnder(withRadius(sites, radius, scene_.surface())) >=
                   std::min(goal_, 1 - 1e-11);
        };
        double low = 0;
        double high = radius_;
        for (double step = 0.01; !isEnough(high); step *= 3) {
            if (high >= largest_) {
                return largest_;
            }
            low = high;
            high = std::min(high * (1 + step), largest_);
        }
        while (high - low > 1e-6 * high && high > 1e-9 * largest_) {
            const double middle = low > 0 ? (low + high) / 2 : 0.8 * high;
            (isEnough(middle) ? high : low) = middle;
        }
        return high;
    }

    /// A guess at a count that is enough, from one that was not.
    [[nodiscard]] std::size_t grown(std::size_t count) const {
        const double fraction = std::clamp(search_->best().fraction, 1e-9, 1 - 1e-9);
        const double factor =
            std::clamp(std::log(1 - std::min(goal_, 0.9995)) / std::log(1 - fraction), 1.06,
                       fraction > 0.9 && !scene_.demand() ? 1.3 : 3);
        return std::max(count + 1, static_cast<std::size_t>(factor * static_cast<double>(count)));
    }

    std::optional<Covering> attempt(const Sites& from, std::size_t count, double effort,
                                    bool looksElsewhere) {
        search_->begin(search_->resized(from, count, radius_), looksElsewhere);
        const int phases = points_ ? static_cast<int>(std::ceil(effort / 0.15)) : 1;
        for (int phase = 0; phase < phases && (phase == 0 || effortLeft_ > 0); ++phase) {
            spend(search_->run(
                {.effort = effort * options_.effort / phases, .goal = goal_, .isLast = !points_}));
            const ScoredLayout& layout = search_->best();
            Covering found =
                points_ && layout.fraction > 0.995
                    ? tightened(0)
                    : Covering{layout.sites,
                               layout.fraction >= std::min(goal_, 1 - 1e-11) && !points_
                                   ? radius_
                                   : Box::kInfinity};
            found.sites = withRadius(std::move(found.sites), radius_, scene_.surface());
            if (found.radius <= radius_ && isTrulyReachedBy(found.sites)) {
                return found;
            }
        }
        return std::nullopt;
    }

    const FlatScene& scene_;
    const PlacementOptions& options_;
    double target_;
    /// The area that the scene leaves uncovered.
    double open_;
    SearchSetting setting_;
    /// Of what the scene leaves.
    double goal_;
    /// That of the sites in the search, and the most that it can come to.
    double radius_;
    double largest_;
    double effortLeft_;
    std::unique_ptr<LayoutSearch> search_;
    /// Only where all of the area is to be covered.
    std::optional<FarthestPoints> points_;
    std::vector<Point> stressed_;
    /// A place from each layout that has been tightened, by which it is known again.
    std::vector<Point> tried_;
};

void coverAnywhere(const FlatScene& scene, const PlacementOptions& options, double target,
                   const RunControl& control, Placement& placement) {
    CoverSearch search(scene, exactCoverage(scene, options.threads), options, target, control);
    const Covering found = options.count > 0 ? search.leastRadius() : search.fewest();
    placement.count = static_cast<int>(found.sites.size());
    placement.farthest =
        target == 1 && !scene.demand() ? std::optional(found.radius) : std::nullopt;
    // The search's own figure is checked by the exact method, and the radius gives way to that.
    const double radius = options.count > 0 ? found.radius : options.radius;
    for (double extra = options.count > 0 ? 1e-13 : 0;; extra = 3 * extra + 1e-13) {
        placement.radius = radius * (1 + extra);
        if (placement.radius > largestAddedRadius(scene.surface()) || extra > 100) {
            throw InputError(Message::tr("that takes a radius of more than %1 km, which is the "
                                         "limit; give more sensors or a lower target")
                                 .with(FlatScene::kLargestAddedRadiusKm));
        }
        placement.disks =
            disksWith(scene, disksOf(withRadius(found.sites, placement.radius, scene.surface())));
        if (reaches(scene.withDisks(placement.disks), target, options.threads)) {
            return;
        }
        extra = std::max(extra, 1e-9);
    }
}

} // namespace

Placement searchCover(const FlatScene& scene, const PlacementOptions& options, double target,
                      const RunControl& control) {
    checkSearchOptions(options);
    requireRange("target", target, 1e-9, 1);
    if (options.count > 0 && options.radius != 0) {
        throw OptionError(
            Message::tr("give either a count or a radius, and the other is found").text());
    }
    if (options.count == 0 && options.candidates.empty()) {
        checkAddedRadius(options.radius, scene.surface());
    }
    Placement placement = unchangedPlacement(scene, options.threads, control.stop);
    if (!options.movable.empty()) {
        PlacementOptions moving = options;
        moving.count = 0;
        placement.disks = searchPlacement(scene, moving, {control.stop}).disks;
    }
    const FlatScene fixed = scene.withDisks(placement.disks);
    if (reaches(fixed, target, options.threads)) {
        placement.radius = options.radius;
        placement.isOptimal = !options.candidates.empty();
        placement.bound = options.candidates.empty() ? std::nullopt : std::optional(0.0);
    } else if (options.candidates.empty()) {
        coverAnywhere(fixed, options, target, control, placement);
    } else {
        (options.count > 0 ? chooseLeastRadius : chooseFewest)(fixed, options, target, control,
                                                               placement);
    }
    placement.after = exactCoverage(scene.withDisks(placement.disks), options.threads);
    if (control.progress) {
        control.progress(1);
    }
    return placement;
}

} // namespace quadcover
