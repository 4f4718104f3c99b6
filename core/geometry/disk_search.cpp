#include "core/geometry/disk_search.h"

#include "core/geometry/power.h"

#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/disjoint.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>

namespace quadcover {
namespace {

using IndexPoint = boost::geometry::model::point<double, 2, boost::geometry::cs::cartesian>;
using IndexBox = boost::geometry::model::box<IndexPoint>;
using IndexEntry = std::pair<IndexBox, DiskIndex>;

IndexBox indexBox(const Box& box) {
    return {{box.min.x, box.min.y}, {box.max.x, box.max.y}};
}

} // namespace

struct DiskSearch::Tree {
    boost::geometry::index::rtree<IndexEntry, boost::geometry::index::linear<16>> entries;
};

DiskSearch::DiskSearch(const DiskSet& disks) : disks_(disks) {
    std::vector<IndexEntry> entries;
    entries.reserve(disks.size());
    for (DiskIndex i = 0; i < disks.size(); ++i) {
        entries.emplace_back(
            indexBox(Box::around(disks[i].centre, disks[i].radius * (1 + kSquareSlack))), i);
    }
    tree_ = std::make_unique<Tree>(Tree{{entries.begin(), entries.end()}});
}

DiskSearch::~DiskSearch() = default;

void DiskSearch::forEachNear(const Box& box, const std::function<bool(DiskIndex)>& visit) const {
    const auto end = tree_->entries.qend();
    for (auto found = tree_->entries.qbegin(boost::geometry::index::intersects(indexBox(box)));
         found != end && visit(found->second); ++found) {
    }
}

bool DiskSearch::covers(Point point) const {
    bool isCovered = false;
    forEachNear({point, point}, [&](DiskIndex index) {
        isCovered = power(disks_[index], point) < 0;
        return !isCovered;
    });
    return isCovered;
}

} // namespace quadcover
