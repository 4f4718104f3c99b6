#include "core/experiments/statistics.h"

#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace quadcover {
namespace {

struct Ranking {
    /// From 1; equal values share the mean of their ranks.
    std::vector<double> ranks;
    /// The sum of t³ - t over the groups of t equal values.
    double ties = 0;
};

Ranking rankingOf(std::span<const double> values) {
    std::vector<double> sorted(values.begin(), values.end());
    std::ranges::sort(sorted);
    Ranking ranking;
    for (const double value : values) {
        const auto equal = std::ranges::equal_range(sorted, value);
        const auto size = static_cast<double>(equal.size());
        ranking.ranks.push_back(static_cast<double>(equal.begin() - sorted.begin()) +
                                (size + 1) / 2);
        ranking.ties += size * size - 1;
    }
    return ranking;
}

/// The chance that a random subset of the ranks 1..n sums to `most` or less.
double rankSumTail(std::size_t n, std::size_t most) {
    std::vector<double> ways(most + 1);
    ways[0] = 1;
    for (std::size_t rank = 1; rank <= n; ++rank) {
        for (std::size_t sum = most; sum >= rank; --sum) {
            ways[sum] += ways[sum - rank];
        }
    }
    return std::ldexp(std::accumulate(ways.begin(), ways.end(), 0.0), -static_cast<int>(n));
}

} // namespace

TestResult friedmanTest(const std::vector<std::vector<double>>& blocks) {
    std::vector<double> rankSums(blocks.empty() ? 0 : blocks.front().size());
    double ties = 0;
    for (const std::vector<double>& block : blocks) {
        const Ranking ranking = rankingOf(block);
        std::ranges::transform(rankSums, ranking.ranks, rankSums.begin(), std::plus());
        ties += ranking.ties;
    }
    const auto n = static_cast<double>(blocks.size());
    const auto k = static_cast<double>(rankSums.size());
    const double untied = n * k * (k * k - 1) - ties;
    if (untied <= 0) {
        return {};
    }
    double spread = 0;
    for (const double sum : rankSums) {
        spread += std::pow(sum - n * (k + 1) / 2, 2);
    }
    const double statistic = 12 * (k - 1) * spread / untied;
    return {statistic, boost::math::gamma_q((k - 1) / 2, statistic / 2)};
}

TestResult wilcoxonTest(std::span<const double> first, std::span<const double> second) {
    std::vector<double> differences(first.size());
    std::ranges::transform(first, second, differences.begin(), std::minus());
    std::erase(differences, 0.0);
    if (differences.empty()) {
        return {};
    }
    std::vector<double> sizes;
    std::ranges::transform(differences, std::back_inserter(sizes),
                           [](double d) { return std::abs(d); });
    const Ranking ranking = rankingOf(sizes);
    double positive = 0;
    for (std::size_t i = 0; i < differences.size(); ++i) {
        positive += differences[i] > 0 ? ranking.ranks[i] : 0;
    }
    const auto n = static_cast<double>(differences.size());
    const double statistic = std::min(positive, n * (n + 1) / 2 - positive);
    if (first.size() <= 50 && differences.size() == first.size() && ranking.ties == 0) {
        return {statistic,
                std::min(1.0, 2 * rankSumTail(first.size(), static_cast<std::size_t>(statistic)))};
    }
    const double deviation = std::sqrt((n * (n + 1) * (2 * n + 1) - ranking.ties / 2) / 24);
    return {statistic, std::erfc((n * (n + 1) / 4 - statistic) / deviation / std::numbers::sqrt2)};
}

} // namespace quadcover
