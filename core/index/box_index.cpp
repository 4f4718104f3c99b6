#include "core/index/box_index.h"

#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/covered_by.hpp>
#include <boost/geometry/algorithms/disjoint.hpp>
#include <boost/geometry/algorithms/equals.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/iterator/function_output_iterator.hpp>

#include <algorithm>

namespace quadcover {
namespace {

using IndexPoint = boost::geometry::model::point<double, 2, boost::geometry::cs::cartesian>;
using IndexBox = boost::geometry::model::box<IndexPoint>;
using IndexEntry = std::pair<IndexBox, std::size_t>;

IndexBox indexBox(const Box& box) {
    return {{box.min.x, box.min.y}, {box.max.x, box.max.y}};
}

} // namespace

struct BoxIndex::Tree {
    boost::geometry::index::rtree<IndexEntry, boost::geometry::index::linear<16>> entries;
};

BoxIndex::BoxIndex(std::span<const Box> boxes) {
    std::vector<IndexEntry> entries;
    entries.reserve(boxes.size());
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        if (boxes[i].meets(boxes[i])) {
            entries.emplace_back(indexBox(boxes[i]), i);
        }
    }
    tree_ = std::make_unique<Tree>(Tree{{entries.begin(), entries.end()}});
}

BoxIndex::BoxIndex(std::span<const Entry> entries) {
    std::vector<IndexEntry> converted;
    converted.reserve(entries.size());
    for (const auto& [box, position] : entries) {
        converted.emplace_back(indexBox(box), position);
    }
    tree_ = std::make_unique<Tree>(Tree{{converted.begin(), converted.end()}});
}

BoxIndex::~BoxIndex() = default;

void BoxIndex::insert(const Entry& entry) {
    tree_->entries.insert({indexBox(entry.box), entry.position});
}

void BoxIndex::remove(const Entry& entry) {
    tree_->entries.remove(IndexEntry{indexBox(entry.box), entry.position});
}

void BoxIndex::forEachMeeting(const Box& box, const std::function<void(std::size_t)>& visit) const {
    tree_->entries.query(boost::geometry::index::intersects(indexBox(box)),
                         boost::make_function_output_iterator(
                             [&](const IndexEntry& entry) { visit(entry.second); }));
}

std::vector<std::size_t> BoxIndex::meeting(const Box& box) const {
    std::vector<std::size_t> found;
    forEachMeeting(box, [&](std::size_t position) { found.push_back(position); });
    std::ranges::sort(found);
    return found;
}

bool BoxIndex::anyMeeting(const Box& box, const std::function<bool(std::size_t)>& test) const {
    return std::any_of(tree_->entries.qbegin(boost::geometry::index::intersects(indexBox(box))),
                       tree_->entries.qend(),
                       [&](const IndexEntry& entry) { return test(entry.second); });
}

} // namespace quadcover
