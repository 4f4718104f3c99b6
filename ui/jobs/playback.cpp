#include "ui/jobs/playback.h"

#include <limits>

namespace quadcover {

Playback::Playback() {
    clock_.setInterval(16);
    connect(&clock_, &QTimer::timeout, this, &Playback::tick);
}

void Playback::setRun(std::shared_ptr<const Run> run) {
    if (run != run_) {
        run_ = std::move(run);
        levels_.clear();
        seek(position_.value_or(std::numeric_limits<int>::max()));
    }
}

void Playback::setByLevels(bool byLevels) {
    if (byLevels != byLevels_) {
        byLevels_ = byLevels;
        isFollowing_ = isFollowing_ && !byLevels;
        seek(position_ ? 0 : length());
    }
}

void Playback::setFollowing(bool isFollowing) {
    isFollowing_ = isFollowing;
    setByLevels(byLevels_ && !isFollowing);
    emit changed();
}

void Playback::play() {
    if (length() > 0) {
        owedSteps_ = 0;
        sinceTick_.start();
        clock_.start();
        seek(position_.value_or(0));
    }
}

void Playback::pause() {
    clock_.stop();
    emit changed();
}

void Playback::seek(int position) {
    position = std::max(position, 0);
    const bool isEnd = position == std::numeric_limits<int>::max() || position >= length();
    position_ = isEnd ? std::nullopt : std::optional(position);
    if (isEnd) {
        clock_.stop();
    }
    emit changed();
}

void Playback::step(int steps) {
    clock_.stop();
    seek(position() + steps);
}

void Playback::tick() {
    constexpr double kSeconds = 10;
    const double stepsPerSecond =
        isFollowing_ && hasTree() ? 4 : std::max(length() / kSeconds, 0.5);
    owedSteps_ += speed_ * stepsPerSecond * static_cast<double>(sinceTick_.restart()) / 1000;
    if (const int steps = static_cast<int>(owedSteps_); steps > 0) {
        owedSteps_ -= steps;
        seek(position() + steps);
    }
}

int Playback::length() const {
    if (run_ && !run_->sketches.empty()) {
        return static_cast<int>(
            std::ranges::max_element(run_->sketches, {}, &Sketch::steps)->steps());
    }
    if (byLevels_ || !run_) {
        return static_cast<int>(levels().size());
    }
    std::size_t cells = 0;
    for (const CellTree& tree : run_->trees) {
        cells += tree.nodes.size();
    }
    return static_cast<int>(2 * cells);
}

const std::vector<Playback::Level>& Playback::levels() const {
    if (!run_ || !levels_.empty()) {
        return levels_;
    }
    for (const CellTree& tree : run_->trees) {
        tree.walk([&](const CellTree::Place& place) {
            levels_.resize(std::max(levels_.size(), static_cast<std::size_t>(place.depth) + 1));
            Level& level = levels_[static_cast<std::size_t>(place.depth)];
            const CellTree::Node& node = tree.nodes[place.index];
            ++(tree.isLeaf(place.index) ? countOf(level.leaves, node.kind) : level.split);
            level.area += node.result.area;
            return true;
        });
    }
    return levels_;
}

Playhead Playback::playhead() const {
    if (!position_) {
        return {};
    }
    if (!hasTree()) {
        return {.mode = Playhead::Mode::Parts, .fraction = 1.0 * *position_ / length()};
    }
    if (byLevels_) {
        return {.mode = Playhead::Mode::Levels, .levels = *position_};
    }
    const int cellsBefore = std::max(*position_ - 1, 0) / 2;
    CellRef cell{0, static_cast<std::uint32_t>(cellsBefore)};
    for (; cell.node >= run_->trees[cell.tree].nodes.size(); ++cell.tree) {
        cell.node -= static_cast<std::uint32_t>(run_->trees[cell.tree].nodes.size());
    }
    return {Playhead::Mode::Cells, cell, *position_ - 2 * cellsBefore};
}

double Playback::runningTotal() const {
    if (!position_) {
        return run_ ? run_->coverage.coveredArea() : 0;
    }
    double total = 0;
    if (!hasTree()) {
        for (const Sketch& sketch : run_->sketches) {
            const std::size_t parts = sketch.partsAt(playhead().fraction);
            total += parts > 0 ? sketch.totals[parts - 1] : 0;
        }
        return total;
    }
    if (byLevels_) {
        for (const Level& level : std::span(levels()).first(static_cast<std::size_t>(*position_))) {
            total += level.area;
        }
        return total;
    }
    auto settled = static_cast<std::size_t>(*position_ / 2);
    for (const CellTree& tree : run_->trees) {
        const std::span nodes = std::span(tree.nodes).first(std::min(settled, tree.nodes.size()));
        for (const CellTree::Node& node : nodes) {
            total += node.result.area;
        }
        settled -= nodes.size();
    }
    return total;
}

} // namespace quadcover
