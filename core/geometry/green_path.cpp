#include "core/geometry/green_path.h"

#include "core/geometry/disk_frame.h"
#include "core/geometry/interval_chain.h"

#include <map>

namespace quadcover {
namespace {

constexpr double kFullTurn = 2 * std::numbers::pi;

/// What cancelling leaves, as a fraction of the cell or in radians, that is too short to draw.
constexpr double kInvisible = 1e-9;

class PathSink {
public:
    PathSink(const DiskFrame& frame, const Box& cell)
        : frame_(frame), box_(cell.relativeTo(frame.origin())),
          // Angles start on the far side, so that an arc through the cell is not cut in two.
          seam_(
              std::atan2(frame.centre().y - box_.centre().y, frame.centre().x - box_.centre().x)) {}

    void segment(Point from, Point to) {
        if (!runsAlongSide(from, to, box_)) {
            addSegment(from, to);
        } else if (from.y == to.y) {
            rows_[from.y].add(from.x, to.x);
        } else {
            columns_[from.x].add(from.y, to.y);
        }
    }

    void arc(const Arc& arc) {
        const double start = angleOf(arc.from);
        const double end = angleOf(arc.to);
        angles_.add(start, end);
        angles_.add(0, kFullTurn,
                    static_cast<int>(std::lround((start + arc.sweep - end) / kFullTurn)));
    }

    std::vector<Arc> finish() {
        const double least = kInvisible * box_.width();
        for (const auto& [y, row] : rows_) {
            for (const auto& [from, to] : row.net(least)) {
                addSegment({from, y}, {to, y});
            }
        }
        for (const auto& [x, column] : columns_) {
            for (const auto& [from, to] : column.net(least)) {
                addSegment({x, from}, {x, to});
            }
        }
        const Point centre = frame_.origin() + frame_.centre();
        const auto at = [&](double angle) {
            return centre +
                   frame_.radius() * Point{std::cos(seam_ + angle), std::sin(seam_ + angle)};
        };
        for (const auto& [from, to] : angles_.net(std::min(kInvisible, least / frame_.radius()))) {
            path_.push_back({centre, at(from), at(to), to - from});
        }
        return std::move(path_);
    }

private:
    void addSegment(Point from, Point to) {
        if (from != to) {
            path_.push_back(Arc::straight(frame_.origin() + from, frame_.origin() + to));
        }
    }

    [[nodiscard]] double angleOf(Point point) const {
        const Point spoke = point - frame_.centre();
        const double angle = std::atan2(spoke.y, spoke.x) - seam_;
        return angle < 0 ? angle + kFullTurn : angle;
    }

    const DiskFrame& frame_;
    Box box_;
    double seam_;
    std::map<double, IntervalChain> rows_;
    std::map<double, IntervalChain> columns_;
    IntervalChain angles_;
    std::vector<Arc> path_;
};

} // namespace

std::vector<Arc> greenPath(const ClippedRegion& region, const Box& cell, const Disk& disk) {
    const DiskFrame frame(disk, cell);
    PathSink sink(frame, cell);
    for (const Ring& ring : ringsOf(region, cell)) {
        frame.trace(ring, -1 * frame.origin(), sink);
    }
    return sink.finish();
}

} // namespace quadcover
