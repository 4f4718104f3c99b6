#include "core/io/regions/join_lines.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <set>
#include <utility>

namespace quadcover {
namespace {

/// End 2i is the first vertex of line i, and end 2i + 1 its last.
class Ends {
public:
    Ends(const std::vector<Ring>& lines, double tolerance)
        : lines_(lines), partners_(2 * lines.size()) {
        std::vector<std::size_t> byX(partners_.size());
        std::iota(byX.begin(), byX.end(), 0);
        std::ranges::sort(
            byX, {}, [this](std::size_t end) { return std::tuple(at(end).x, at(end).y, end); });
        std::vector<std::tuple<double, std::size_t, std::size_t>> pairs;
        for (std::size_t i = 0; i < byX.size(); ++i) {
            // A few neighbours are enough, and keep a file with all its ends in one place from
            // hanging.
            constexpr std::size_t kNeighbours = 64;
            for (std::size_t j = i + 1; j < std::min(byX.size(), i + kNeighbours) &&
                                        at(byX[j]).x - at(byX[i]).x <= tolerance;
                 ++j) {
                const double gap = std::sqrt(squaredLength(at(byX[j]) - at(byX[i])));
                if (gap <= tolerance &&
                    (byX[i] / 2 != byX[j] / 2 || lines[byX[i] / 2].size() > 2)) {
                    pairs.emplace_back(gap, byX[i], byX[j]);
                }
            }
        }
        std::ranges::sort(pairs);
        for (const auto& [gap, a, b] : pairs) {
            if (!partners_[a] && !partners_[b]) {
                partners_[a] = b;
                partners_[b] = a;
                widestGap_ = gap;
            }
        }
    }

    [[nodiscard]] std::optional<std::size_t> partner(std::size_t end) const {
        return partners_[end];
    }
    [[nodiscard]] double widestGap() const { return widestGap_; }

    Ring follow(std::size_t start, std::vector<bool>& isUsed) const {
        Ring chain;
        std::ptrdiff_t forwards = 0;
        for (std::optional<std::size_t> end = start; end && !isUsed[*end / 2];
             end = partners_[*end ^ 1U]) {
            const Ring& line = lines_[*end / 2];
            isUsed[*end / 2] = true;
            *end % 2 == 0 ? chain.insert(chain.end(), line.begin(), line.end())
                          : chain.insert(chain.end(), line.rbegin(), line.rend());
            forwards += *end % 2 == 0 ? std::ssize(line) : -std::ssize(line);
        }
        chain.erase(std::ranges::unique(chain).begin(), chain.end());
        if (forwards < 0) {
            std::ranges::reverse(chain);
        }
        return chain;
    }

private:
    [[nodiscard]] Point at(std::size_t end) const {
        return end % 2 == 0 ? lines_[end / 2].front() : lines_[end / 2].back();
    }

    const std::vector<Ring>& lines_;
    std::vector<std::optional<std::size_t>> partners_;
    double widestGap_ = 0;
};

/// A line that stands twice, either way round, would otherwise be joined to itself.
void dropRepeats(std::vector<Ring>& lines) {
    const auto before = [](const Ring* a, const Ring* b) {
        return std::ranges::lexicographical_compare(
            *a, *b, {}, [](Point p) { return std::pair(p.x, p.y); },
            [](Point p) { return std::pair(p.x, p.y); });
    };
    std::set<const Ring*, decltype(before)> seen(before);
    for (Ring& line : lines) {
        const Ring reversed(line.rbegin(), line.rend());
        if (seen.contains(&reversed) || !seen.insert(&line).second) {
            line.clear();
        }
    }
    std::erase_if(lines, [](const Ring& line) { return line.size() < 2; });
}

} // namespace

JoinedLines joinLines(std::vector<Ring> lines, double tolerance) {
    dropRepeats(lines);
    JoinedLines joined;
    for (Ring& line : lines) {
        if (line.front() == line.back()) {
            joined.closed.push_back(std::exchange(line, {}));
        }
    }
    std::erase_if(lines, [](const Ring& line) { return line.empty(); });

    const Ends ends(lines, tolerance);
    std::vector<bool> isUsed(lines.size());
    for (std::size_t end = 0; end < 2 * lines.size(); ++end) {
        if (!ends.partner(end) && !isUsed[end / 2]) {
            joined.open.push_back(ends.follow(end, isUsed));
        }
    }
    for (std::size_t line = 0; line < lines.size(); ++line) {
        if (!isUsed[line]) {
            joined.closed.push_back(ends.follow(2 * line, isUsed));
        }
    }
    joined.widestGap = ends.widestGap();
    std::erase_if(joined.closed, [](const Ring& ring) { return ring.size() < 3; });
    return joined;
}

} // namespace quadcover
