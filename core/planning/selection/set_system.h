#pragma once

#include <cmath>
#include <cstdint>
#include <span>
#include <unordered_map>
#include <vector>

namespace quadcover {

/// The positions of some sets.
using Choice = std::vector<std::uint32_t>;

/// Weighted elements, and sets of them: the input of the maximal covering problem, which is to
/// choose k sets that hold the most weight.
class SetSystem {
public:
    /// Elements that the same sets hold become one, and those that none holds are dropped.
    class Builder {
    public:
        explicit Builder(std::size_t sets) : sets_(sets) {}

        /// Each holder is named once, in any order.
        void add(std::span<const std::uint32_t> holders, double weight);
        [[nodiscard]] std::size_t incidences() const { return holders_.size(); }

    private:
        friend class SetSystem;

        std::size_t sets_;
        std::vector<double> weights_;
        std::vector<std::size_t> starts_{0};
        std::vector<std::uint32_t> holders_;
        /// By a hash of the holders.
        std::unordered_multimap<std::uint64_t, std::uint32_t> known_;
        std::vector<std::uint32_t> sorted_;
    };

    explicit SetSystem(Builder builder);

    [[nodiscard]] std::size_t sets() const { return setStarts_.size() - 1; }
    [[nodiscard]] std::size_t incidences() const { return holders_.size(); }
    [[nodiscard]] const std::vector<double>& weights() const { return weights_; }
    [[nodiscard]] double total() const { return total_; }
    /// Whether every weight is a whole number.
    [[nodiscard]] bool isWhole() const { return isWhole_; }

    [[nodiscard]] std::span<const std::uint32_t> elementsOf(std::size_t set) const {
        return std::span(elements_).subspan(setStarts_[set], setStarts_[set + 1] - setStarts_[set]);
    }
    [[nodiscard]] std::span<const std::uint32_t> holdersOf(std::size_t element) const {
        return std::span(holders_).subspan(elementStarts_[element],
                                           elementStarts_[element + 1] - elementStarts_[element]);
    }

    [[nodiscard]] double weightOf(const Choice& choice) const;
    /// Where all must be held, the lightest element counts as much as any.
    void makeWeightsEqual();

    /// `choice` with the most useful sets put in, one at a time, until it has `count` or holds
    /// `enough`.
    [[nodiscard]] Choice grown(Choice choice, std::size_t count, double enough = HUGE_VAL) const {
        return choice.size() < count ? resized(std::move(choice), count, enough) : choice;
    }
    /// `choice` with the least useful sets taken out, down to `count`, as long as it holds
    /// `enough`.
    [[nodiscard]] Choice trimmed(Choice choice, std::size_t count,
                                 double enough = -HUGE_VAL) const {
        return choice.size() > count ? resized(std::move(choice), count, enough) : choice;
    }

private:
    [[nodiscard]] Choice resized(Choice choice, std::size_t count, double enough) const;
    [[nodiscard]] std::vector<int> countsUnder(const Choice& choice) const;

    std::vector<double> weights_;
    std::vector<std::size_t> elementStarts_;
    std::vector<std::uint32_t> holders_;
    std::vector<std::size_t> setStarts_;
    std::vector<std::uint32_t> elements_;
    double total_ = 0;
    bool isWhole_ = true;
};

} // namespace quadcover
