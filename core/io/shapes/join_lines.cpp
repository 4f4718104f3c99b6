#include "core/io/shapes/join_lines.h"

#include "core/index/box_index.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <optional>
#include <set>
#include <utility>

namespace quadcover {
namespace {

double distanceBetween(Point a, Point b) {
    return std::sqrt(squaredLength(b - a));
}

/// End 2i is the first vertex of line i, and end 2i + 1 its last.
class LineEnds {
public:
    explicit LineEnds(std::vector<Ring> lines)
        : lines_(std::move(lines)), partners_(2 * lines_.size()) {}

    [[nodiscard]] std::size_t count() const { return partners_.size(); }
    [[nodiscard]] const Ring& lineOf(std::size_t end) const { return lines_[end / 2]; }
    [[nodiscard]] Point at(std::size_t end) const {
        return end % 2 == 0 ? lineOf(end).front() : lineOf(end).back();
    }

    /// Does nothing if either has a partner.
    void pair(std::size_t a, std::size_t b, JoinedLines& joined) {
        if (!partners_[a] && !partners_[b]) {
            partners_[a] = b;
            partners_[b] = a;
            joined.bridges.insert(joined.bridges.end(), at(a) != at(b) ? 1 : 0, {at(a), at(b)});
        }
    }

    void addChainsTo(JoinedLines& joined) const {
        std::vector<bool> isUsed(lines_.size());
        for (std::size_t end = 0; end < count(); ++end) {
            if (!partners_[end] && !isUsed[end / 2]) {
                joined.open.push_back(follow(end, isUsed));
            }
        }
        for (std::size_t line = 0; line < lines_.size(); ++line) {
            if (!isUsed[line]) {
                joined.closed.push_back(follow(2 * line, isUsed));
            }
        }
        std::erase_if(joined.closed, [](const Ring& ring) { return ring.size() < 3; });
        std::ranges::stable_sort(joined.bridges, {}, [](const Bridge& bridge) {
            return squaredLength(bridge.to - bridge.from);
        });
    }

private:
    Ring follow(std::size_t start, std::vector<bool>& isUsed) const {
        Ring chain;
        std::ptrdiff_t forwards = 0;
        for (std::optional<std::size_t> end = start; end && !isUsed[*end / 2];
             end = partners_[*end ^ 1U]) {
            const Ring& line = lineOf(*end);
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

    std::vector<Ring> lines_;
    std::vector<std::optional<std::size_t>> partners_;
};

void pairNearEnds(LineEnds& ends, double tolerance, JoinedLines& joined) {
    std::vector<std::size_t> byX(ends.count());
    std::iota(byX.begin(), byX.end(), 0);
    std::ranges::sort(
        byX, {}, [&](std::size_t end) { return std::tuple(ends.at(end).x, ends.at(end).y, end); });
    std::vector<std::tuple<double, std::size_t, std::size_t>> pairs;
    for (std::size_t i = 0; i < byX.size(); ++i) {
        // A few neighbours are enough, and keep a file with all its ends in one place from hanging.
        constexpr std::size_t kNeighbours = 64;
        for (std::size_t j = i + 1; j < std::min(byX.size(), i + kNeighbours) &&
                                    ends.at(byX[j]).x - ends.at(byX[i]).x <= tolerance;
             ++j) {
            const double gap = distanceBetween(ends.at(byX[i]), ends.at(byX[j]));
            if (gap <= tolerance && (byX[i] / 2 != byX[j] / 2 || ends.lineOf(byX[i]).size() > 2)) {
                pairs.emplace_back(gap, byX[i], byX[j]);
            }
        }
    }
    std::ranges::sort(pairs);
    for (const auto& [gap, a, b] : pairs) {
        ends.pair(a, b, joined);
    }
}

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

/// Whether the line that starts with `part` follows `whole` from its vertex `start`, either way.
template <class Iterator>
bool runsAlong(Iterator part, std::ptrdiff_t size, const Ring& whole, std::size_t start,
               double tolerance) {
    const auto follows = [&](const auto& first, const auto& last) {
        return last - first >= size && std::equal(part, part + size, first, [&](Point a, Point b) {
                   return squaredLength(b - a) <= tolerance * tolerance;
               });
    };
    const auto at = whole.begin() + static_cast<std::ptrdiff_t>(start);
    return size < std::ssize(whole) &&
           (follows(at, whole.end()) || follows(std::make_reverse_iterator(at + 1), whole.rend()));
}

/// Empties each open line that ends on a vertex of a longer line and runs along it.
void dropRetraced(std::vector<Ring>& lines, double tolerance, JoinedLines& joined) {
    std::map<std::pair<double, double>, std::vector<std::size_t>> endsAt;
    for (std::size_t end = 0; end < 2 * lines.size(); ++end) {
        constexpr std::size_t kMostAtOnePlace = 8;
        const Ring& line = lines[end / 2];
        const Point place = end % 2 == 0 ? line.front() : line.back();
        std::vector<std::size_t>& here = endsAt[{place.x, place.y}];
        here.insert(here.end(),
                    line.front() != line.back() && here.size() < kMostAtOnePlace ? 1 : 0, end);
    }
    const auto retraces = [&](std::size_t end, const Ring& whole, std::size_t vertex) {
        const Ring& part = lines[end / 2];
        return end % 2 == 0 ? runsAlong(part.begin(), std::ssize(part), whole, vertex, tolerance)
                            : runsAlong(part.rbegin(), std::ssize(part), whole, vertex, tolerance);
    };
    std::set<std::size_t> retraced;
    for (const Ring& whole : lines) {
        for (std::size_t vertex = 0; vertex < whole.size(); ++vertex) {
            const auto found = endsAt.find({whole[vertex].x, whole[vertex].y});
            for (std::size_t i = 0; found != endsAt.end() && i < found->second.size(); ++i) {
                if (retraces(found->second[i], whole, vertex)) {
                    retraced.insert(found->second[i] / 2);
                }
            }
        }
    }
    for (const std::size_t line : retraced) {
        joined.retraced.push_back(std::exchange(lines[line], {}).front());
    }
}

double lengthOfLine(const Ring& line) {
    return std::inner_product(line.begin(), line.end() - 1, line.begin() + 1, 0.0, std::plus(),
                              distanceBetween);
}

} // namespace

JoinedLines joinLines(std::vector<Ring> lines, double tolerance) {
    dropRepeats(lines);
    JoinedLines joined;
    dropRetraced(lines, tolerance, joined);
    for (Ring& line : lines) {
        if (!line.empty() && line.front() == line.back()) {
            joined.closed.push_back(std::exchange(line, {}));
        }
    }
    std::erase_if(lines, [](const Ring& line) { return line.empty(); });
    LineEnds ends(std::move(lines));
    pairNearEnds(ends, tolerance, joined);
    ends.addChainsTo(joined);
    return joined;
}

void bridgeLooseEnds(JoinedLines& joined, double widest,
                     const std::function<bool(Point)>& isLoose) {
    // With more, the lines are no coast, and the search would take long.
    constexpr std::size_t kMostLooseEnds = 20'000;
    LineEnds ends(std::exchange(joined.open, {}));
    std::vector<Box> places(ends.count());
    for (std::size_t end = 0; ends.count() <= kMostLooseEnds && end < ends.count(); ++end) {
        places[end] = isLoose(ends.at(end)) ? Box{ends.at(end), ends.at(end)} : Box();
    }
    const BoxIndex index(places);
    const auto others = [&](std::size_t end, double reach) {
        std::vector<std::pair<double, std::size_t>> near;
        for (const std::size_t other : index.meeting(Box::around(ends.at(end), reach))) {
            const double gap = distanceBetween(ends.at(end), ends.at(other));
            near.insert(near.end(), other != end && gap <= reach ? 1 : 0, {gap, other});
        }
        return near;
    };
    for (std::size_t end = 0; end < ends.count(); ++end) {
        const auto near = places[end] != Box() ? others(end, widest) : decltype(others(0, 0))();
        if (near.empty()) {
            continue;
        }
        const auto [gap, other] = std::ranges::min(near);
        const double length = lengthOfLine(ends.lineOf(end)) +
                              (end / 2 == other / 2 ? 0 : lengthOfLine(ends.lineOf(other)));
        if (4 * gap <= length && others(end, 3 * gap).size() == 1 &&
            others(other, 3 * gap).size() == 1) {
            ends.pair(end, other, joined);
        }
    }
    ends.addChainsTo(joined);
}

} // namespace quadcover
