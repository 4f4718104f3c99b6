#include "quadcover/coverage_tracker.h"

#include "core/base/message.h"
#include "core/demand/demand_coverage.h"
#include "core/methods/exact/edited_sheet.h"
#include "core/methods/registry.h"
#include "core/surface/scene_limits.h"

#include <deque>

namespace quadcover {

class CoverageTracker::State {
public:
    State(FlatScene scene, const Options& options)
        : scene_(std::move(scene)), options_(options), disks_(scene_.disks()) {
        checkOptions(options);
    }

    [[nodiscard]] const std::vector<Disk>& disks() const { return disks_; }

    void setDisk(std::size_t index, const Disk& disk) {
        if (index > disks_.size()) {
            throw InputError(Message::tr("there is no sensor %1; the next to add is %2")
                                 .with(index + 1, disks_.size() + 1));
        }
        checkDisk(disk, index, scene_.surface());
        disks_.resize(std::max(disks_.size(), index + 1));
        disks_[index] = disk;
        isEdited_ = true;
        // Whatever interrupts the update leaves the sums to be made afresh.
        if (std::exchange(areSumsCurrent_, false)) {
            areSumsCurrent_ = updateSums(static_cast<std::uint32_t>(index));
        }
    }

    Coverage coverage(const RunControl& control) {
        Job job(control, options_.threads);
        if (isEdited_ && !areSumsCurrent_) {
            scene_ = scene_.withDisks(disks_);
            isEdited_ = false;
        }
        if (!areSumsCurrent_) {
            startAfresh(job);
        }
        Coverage coverage{.regionArea = areaOf(*sheets_)};
        for (double ceiling = coverage.regionArea; const RunningArea& level : levels_) {
            coverage.atLeast.push_back(ceiling = std::clamp(level.value(), 0.0, ceiling));
        }
        if (scene_.demand()) {
            addDemand(isEdited_ ? scene_.withDisks(disks_) : scene_, coverage, job);
        }
        coverage.seconds = job.seconds();
        job.finish();
        return coverage;
    }

private:
    void startAfresh(Job& job) {
        edited_.clear();
        sheets_ = scene_.sheets(job);
        const std::vector<double> areas = measureSheets(*sheets_, options_, job).atLeast;
        levels_ = {areas.begin(), areas.end()};
        areSumsCurrent_ = true;
    }

    /// False if the areas need computing afresh.
    bool updateSums(std::uint32_t sensor) {
        const RunControl control;
        Job job(control, options_.threads);
        for (std::size_t i = 0; i < sheets_->size(); ++i) {
            if (i == edited_.size()) {
                edited_.emplace_back((*sheets_)[i]);
            }
            if (!edited_[i].setDisk(sensor, disks_[sensor], levels_, job)) {
                return false;
            }
        }
        return std::ranges::all_of(levels_, &RunningArea::keepsItsDigits);
    }

    /// As it was at the last whole computation.
    FlatScene scene_;
    Options options_;
    std::vector<Disk> disks_;
    /// Whether `disks_` may differ from the scene's.
    bool isEdited_ = false;
    bool areSumsCurrent_ = false;
    std::shared_ptr<const Sheets> sheets_;
    /// One for each sheet, from the first edit on.
    std::deque<EditedSheet> edited_;
    std::vector<RunningArea> levels_;
};

CoverageTracker::CoverageTracker(const PreparedScene& scene, int levels, int threads)
    : state_(std::make_unique<State>(FlatScene::of(scene),
                                     Options{.levels = levels, .threads = threads})) {}

CoverageTracker::~CoverageTracker() = default;

const std::vector<Disk>& CoverageTracker::disks() const {
    return state_->disks();
}

void CoverageTracker::setDisk(std::size_t index, const Disk& disk) {
    state_->setDisk(index, disk);
}

Coverage CoverageTracker::coverage(const RunControl& control) {
    return state_->coverage(control);
}

} // namespace quadcover
