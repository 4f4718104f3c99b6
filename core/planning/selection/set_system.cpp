#include "core/planning/selection/set_system.h"

#include "core/base/compensated_sum.h"
#include "core/base/mix_bits.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <queue>

namespace quadcover {

void SetSystem::Builder::add(std::span<const std::uint32_t> holders, double weight) {
    if (holders.empty() || weight <= 0) {
        return;
    }
    sorted_.assign(holders.begin(), holders.end());
    std::ranges::sort(sorted_);
    std::uint64_t hash = 0;
    for (const std::uint32_t holder : sorted_) {
        hash = mixBits(hash + holder + 1);
    }
    for (auto [same, end] = known_.equal_range(hash); same != end; ++same) {
        if (const std::uint32_t i = same->second; std::ranges::equal(
                sorted_, std::span(holders_).subspan(starts_[i], starts_[i + 1] - starts_[i]))) {
            weights_[i] += weight;
            return;
        }
    }
    known_.emplace(hash, weights_.size());
    weights_.push_back(weight);
    holders_.insert(holders_.end(), sorted_.begin(), sorted_.end());
    starts_.push_back(holders_.size());
}

SetSystem::SetSystem(Builder builder)
    : weights_(std::move(builder.weights_)), elementStarts_(std::move(builder.starts_)),
      holders_(std::move(builder.holders_)), setStarts_(builder.sets_ + 2),
      elements_(holders_.size()) {
    for (const std::uint32_t holder : holders_) {
        ++setStarts_[holder + 2];
    }
    std::partial_sum(setStarts_.begin(), setStarts_.end(), setStarts_.begin());
    CompensatedSum total;
    for (std::uint32_t element = 0; element < weights_.size(); ++element) {
        for (const std::uint32_t holder : holdersOf(element)) {
            elements_[setStarts_[holder + 1]++] = element;
        }
        total.add(weights_[element]);
        isWhole_ = isWhole_ && weights_[element] == std::floor(weights_[element]);
    }
    setStarts_.pop_back();
    total_ = total.value();
}

std::vector<int> SetSystem::countsUnder(const Choice& choice) const {
    std::vector<int> counts(weights_.size());
    for (const std::uint32_t set : choice) {
        for (const std::uint32_t element : elementsOf(set)) {
            ++counts[element];
        }
    }
    return counts;
}

double SetSystem::weightOf(const Choice& choice) const {
    const std::vector<int> counts = countsUnder(choice);
    CompensatedSum weight;
    for (std::size_t i = 0; i < counts.size(); ++i) {
        weight.add(counts[i] > 0 ? weights_[i] : 0);
    }
    return weight.value();
}

void SetSystem::makeWeightsEqual() {
    std::ranges::fill(weights_, 1);
    total_ = static_cast<double>(weights_.size());
    isWhole_ = true;
}

Choice SetSystem::resized(Choice choice, std::size_t count, double enough) const {
    const bool grows = choice.size() < count;
    const int step = grows ? 1 : -1;
    const int decisiveCount = grows ? 0 : 1;
    std::vector<int> counts = countsUnder(choice);
    std::vector<bool> isChosen(sets());
    std::ranges::for_each(choice, [&](std::uint32_t set) { isChosen[set] = true; });
    // A gain only falls as sets come, and a loss only rises as they go, so an old figure is a bound
    // and is renewed only at the top.
    const auto meritOf = [&](std::uint32_t set) {
        double weight = 0;
        for (const std::uint32_t element : elementsOf(set)) {
            weight += counts[element] == decisiveCount ? weights_[element] : 0;
        }
        return step * weight;
    };
    std::priority_queue<std::pair<double, std::uint32_t>> queue;
    for (std::uint32_t set = 0; set < sets(); ++set) {
        if (isChosen[set] != grows) {
            queue.emplace(meritOf(set), set);
        }
    }
    double weight = weightOf(choice);
    for (std::size_t size = choice.size();
         size != count && !queue.empty() && (!grows || weight < enough);) {
        const auto [old, set] = queue.top();
        queue.pop();
        if (const double merit = meritOf(set); merit < old) {
            queue.emplace(merit, set);
            continue;
        }
        weight += old;
        if (!grows && weight < enough) {
            break;
        }
        size = grows ? size + 1 : size - 1;
        isChosen[set] = grows;
        std::ranges::for_each(elementsOf(set),
                              [&](std::uint32_t element) { counts[element] += step; });
    }
    choice.clear();
    for (std::uint32_t set = 0; set < sets(); ++set) {
        choice.insert(choice.end(), isChosen[set] ? 1 : 0, set);
    }
    return choice;
}

} // namespace quadcover
