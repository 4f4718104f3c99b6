#include "core/planning/selection/annealing.h"

#include "core/base/mix_bits.h"

#include <algorithm>
#include <cmath>

namespace quadcover {

namespace {

/// Fixed, so that the result does not depend on the number of threads.
constexpr std::size_t kChains = 4;
constexpr int kStages = 60;

/// As fractions of the weight that a chosen set holds alone, on average.
constexpr double kHottest = 0.04;
constexpr double kColdest = 0.002;

class Chain {
public:
    Chain(const SetSystem& system, const Choice& start, std::uint64_t seed)
        : system_(&system), state_(seed), choice_(start), isChosen_(system.sets()),
          losses_(start.size()), best_(start) {
        for (const double weight : system.weights()) {
            elements_.push_back({weight});
        }
        for (std::uint32_t slot = 0; slot < choice_.size(); ++slot) {
            put(slot);
        }
        bestWeight_ = weight_;
    }

    [[nodiscard]] double weight() const { return weight_; }
    [[nodiscard]] double work() const { return work_; }
    [[nodiscard]] const Choice& best() const { return best_; }
    [[nodiscard]] double bestWeight() const { return bestWeight_; }
    [[nodiscard]] double meanLoss() const {
        double sum = 0;
        for (const double loss : losses_) {
            sum += loss;
        }
        return sum / static_cast<double>(losses_.size());
    }

    /// Goes on from another chain's state, with a random stream of its own.
    void adopt(const Chain& other) {
        const std::pair own(state_, work_);
        *this = other;
        std::tie(state_, work_) = own;
    }

    void run(double temperature, double lastWork, double enough) {
        while (work_ < lastWork && bestWeight_ < enough) {
            const auto [slot, set] = propose();
            work_ += 25;
            if (isChosen_[set] != 0) {
                continue;
            }
            const std::span<const std::uint32_t> members = system_->elementsOf(set);
            double gain = -losses_[slot];
            for (const std::uint32_t index : members) {
                const Element& element = elements_[index];
                gain += element.weight *
                        static_cast<double>(static_cast<int>(element.slots == 0) |
                                            static_cast<int>(element.slots == markOf(slot)));
            }
            work_ += 1.5 * static_cast<double>(members.size());
            constexpr double kHopeless = -12;
            if (gain >= 0 ||
                (gain > kHopeless * temperature &&
                 static_cast<double>(below(1U << 30U)) < 0x1p30 * std::exp(gain / temperature))) {
                swap(slot, set);
            }
        }
    }

private:
    struct Element {
        double weight = 0;
        /// The sum of markOf over the slots whose sets hold it.
        std::uint64_t slots = 0;
    };

    /// A count in the high bits, and the slot in the low ones.
    static constexpr std::uint64_t kOneHolder = std::uint64_t{1} << 40U;
    static std::uint64_t markOf(std::uint32_t slot) { return kOneHolder + slot; }

    std::uint32_t below(std::size_t count) {
        return static_cast<std::uint32_t>((mixBits(state_ += 0x9E3779B97F4A7C15U) >> 32U) * count >>
                                          32U);
    }
    std::uint32_t anyOf(std::span<const std::uint32_t> items) { return items[below(items.size())]; }

    /// Mostly a step to a set that overlaps the old one, and now and then a leap to something not
    /// yet held.
    std::pair<std::uint32_t, std::uint32_t> propose() {
        std::uint32_t slot = below(choice_.size());
        if (const std::span<const std::uint32_t> own = system_->elementsOf(choice_[slot]);
            !own.empty() && below(8) > 0) {
            return {slot, anyOf(system_->holdersOf(anyOf(own)))};
        }
        std::uint32_t element = below(elements_.size());
        for (int i = 0; i < 8 && elements_[element].slots != 0; ++i) {
            element = below(elements_.size());
        }
        for (int i = 0; i < 4; ++i) {
            const std::uint32_t other = below(choice_.size());
            slot = losses_[other] < losses_[slot] ? other : slot;
        }
        work_ += 30;
        return {slot, anyOf(system_->holdersOf(element))};
    }

    void put(std::uint32_t slot) {
        isChosen_[choice_[slot]] = 1;
        losses_[slot] = 0;
        for (const std::uint32_t index : system_->elementsOf(choice_[slot])) {
            auto& [weight, slots] = elements_[index];
            if (slots == 0) {
                losses_[slot] += weight;
            } else if (slots < 2 * kOneHolder) {
                losses_[slots - kOneHolder] -= weight;
            }
            slots += markOf(slot);
        }
        weight_ += losses_[slot];
    }

    void swap(std::uint32_t slot, std::uint32_t set) {
        const std::span<const std::uint32_t> old = system_->elementsOf(choice_[slot]);
        isChosen_[choice_[slot]] = 0;
        weight_ -= losses_[slot];
        for (const std::uint32_t index : old) {
            auto& [weight, slots] = elements_[index];
            slots -= markOf(slot);
            if (slots != 0 && slots < 2 * kOneHolder) {
                losses_[slots - kOneHolder] += weight;
            }
        }
        choice_[slot] = set;
        put(slot);
        work_ += 8.0 * static_cast<double>(old.size());
        constexpr double kRounding = 1e-12;
        if (weight_ > bestWeight_ * (1 + kRounding)) {
            bestWeight_ = weight_;
            best_ = choice_;
        }
    }

    const SetSystem* system_;
    std::uint64_t state_;
    Choice choice_;
    std::vector<std::uint8_t> isChosen_;
    std::vector<Element> elements_;
    /// For each slot, the weight that its set holds alone.
    std::vector<double> losses_;
    double weight_ = 0;
    double work_ = 0;
    Choice best_;
    double bestWeight_ = 0;
};

} // namespace

double anneal(const SetSystem& system, Choice& choice, const AnnealingPlan& plan, Job& job) {
    const double enough = std::min(plan.enough, system.total() * (1 - 1e-13));
    double weight = system.weightOf(choice);
    if (choice.empty() || choice.size() >= system.sets() || weight >= enough) {
        return 0;
    }
    std::vector<Chain> chains;
    chains.reserve(kChains);
    for (std::size_t i = 0; i < kChains; ++i) {
        chains.emplace_back(system, choice, mixBits(plan.seed + mixBits(i)));
    }
    // A small problem is soon exhausted.
    const double work = std::min(plan.work, 3e3 * static_cast<double>(choice.size()) *
                                                static_cast<double>(system.incidences()));
    const double scale =
        std::max(chains.front().meanLoss(), 0.05 * weight / static_cast<double>(choice.size()));
    for (int stage = 1; stage <= kStages && weight < enough && !plan.stop.stop_requested();
         ++stage) {
        const double temperature = scale * kHottest *
                                   std::pow(kColdest / kHottest, 1.0 * stage / kStages) *
                                   (stage < kStages ? 1 : 0.01);
        job.forEach(kChains, [&](std::size_t i) {
            chains[i].run(temperature, work * stage / kStages, enough);
        });
        const Chain& leader = *std::ranges::max_element(chains, {}, &Chain::bestWeight);
        if (const double found = system.weightOf(leader.best()); found > weight) {
            weight = found;
            choice = leader.best();
        }
        // As they freeze, the work goes to the more promising chains.
        if (const auto [worst, best] = std::ranges::minmax_element(chains, {}, &Chain::weight);
            stage % 5 == 0 && 3 * stage > kStages && worst != best) {
            worst->adopt(*best);
        }
    }
    return std::ranges::max_element(chains, {}, &Chain::work)->work();
}

} // namespace quadcover
