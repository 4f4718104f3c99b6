#include "core/io/demand/join_files.h"

#include "core/geometry/rings.h"
#include "core/io/demand/nested_polygons.h"

#include <set>

namespace quadcover {

namespace {

/// The places at which a later file and an earlier one both have some demand.
struct SharedDemand {
    std::size_t places = 0;
    bool doesAgree = true;

    void see(double earlier, double later) {
        // One tile may be in single precision.
        constexpr double kSameValue = 1e-6;
        if (earlier > 0 && later > 0) {
            ++places;
            doesAgree = doesAgree && std::abs(earlier - later) <= kSameValue * later;
        }
    }
};

/// Calls visit(earlier value, later value) for each place that two files share. The later one may
/// be changed.
using SharedVisitor = std::function<void(double, double&)>;

void forEachSharedPixel(PixelGrid& earlier, PixelGrid& later, Point shift,
                        const SharedVisitor& visit) {
    for (PixelGrid::Window& first : earlier.windows) {
        for (PixelGrid::Window& second : later.windows) {
            const Box shared = second.part.pixels.intersection(first.part.pixels.relativeTo(shift));
            const auto columns = static_cast<std::size_t>(shared.hasArea() ? shared.width() : 0);
            for (int row = 0; columns > 0 && row < shared.height(); ++row) {
                const Point start = shared.min + Point{0.5, row + 0.5};
                const std::span theirs(first.at(start + shift), columns);
                const std::span own(second.at(start), columns);
                for (std::size_t i = 0; i < columns; ++i) {
                    visit(theirs[i], own[i]);
                }
            }
        }
    }
}

/// Some thousands of the pixels with a value stand for all.
bool overlapsOffGrid(PixelGrid& earlier, const PixelGrid& later) {
    // A prime, so that the probes do not keep to a few columns.
    constexpr std::size_t kProbes = 4999;
    std::vector<Point> probes;
    for (const PixelGrid::Window& window : later.windows) {
        const std::size_t count = std::min(kProbes, window.values.size());
        for (std::size_t probe = 0; probe < count; ++probe) {
            if (const std::size_t i = probe * window.values.size() / count; window.values[i] > 0) {
                probes.push_back(window.pixelOf(i));
            }
        }
    }
    return std::ranges::any_of(later.reference.toScene(std::move(probes)), [&](Point place) {
        const Point pixel = earlier.reference.toPixelAtAnyTurn(place);
        return std::ranges::any_of(earlier.windows, [&](PixelGrid::Window& window) {
            const double* value = window.at(pixel);
            return value != nullptr && *value > 0;
        });
    });
}

std::array<double, 5> placeKeyOf(const DemandPoint& point) {
    return {point.place.x, point.place.y};
}

std::array<double, 5> placeKeyOf(const DemandPolygon& polygon) {
    const Box box = boundsOf(polygon.shape);
    // The two triangles of a square have the same bounds. In single precision, the sum is the same
    // from whichever vertex a ring starts.
    double sum = 0;
    for (const Point vertex : polygon.shape.front().outline) {
        sum += (vertex.x - box.min.x) + 3 * (vertex.y - box.min.y);
    }
    return {box.min.x, box.min.y, box.max.x, box.max.y, static_cast<float>(sum)};
}

template <class Item>
void forEachSharedItem(const std::vector<Item>& earlier, std::vector<Item>& later,
                       const SharedVisitor& visit) {
    std::multimap<std::array<double, 5>, double> values;
    for (const Item& item : earlier) {
        values.emplace(placeKeyOf(item), item.value);
    }
    // Several items at one place are paired in their order.
    for (Item& item : later) {
        const auto [first, end] = values.equal_range(placeKeyOf(item));
        if (first != end) {
            visit(first->second, item.value);
            values.erase(first);
        }
    }
}

class FileJoiner {
public:
    FileJoiner(std::span<ReadDemand> files, const DemandRequest& request)
        : files_(files), request_(request) {}

    JoinedDemand join() {
        for (std::size_t later = 1; later < files_.size(); ++later) {
            for (std::size_t earlier = 0; earlier < later; ++earlier) {
                request_.reading.checkpoint();
                settleOverlap(files_[earlier], files_[later]);
            }
        }
        const DemandAccount account = sumOfAccounts();
        try {
            return {sumOfContents(), account};
        } catch (const InputError& error) {
            SourceFile(account.file, "?").refuse(error.what());
        }
    }

private:
    void warnOfOverlap(const ReadDemand& earlier, const ReadDemand& later) {
        if (warned_.insert(&later).second) {
            request_.warn(SourceFile(later.account.file, "?"),
                          Message::tr("it overlaps %1 with other values, and the two are added; if "
                                      "they count the same people, leave one out")
                              .with(earlier.account.file));
        }
    }

    void forEachShared(ReadDemand& earlier, ReadDemand& later, const SharedVisitor& visit) {
        if (auto* grid = std::get_if<PixelGrid>(&later.content)) {
            auto& other = std::get<PixelGrid>(earlier.content);
            const std::vector<Point> shifts = grid->reference.shiftsTo(other.reference);
            for (const Point shift : shifts) {
                forEachSharedPixel(other, *grid, shift, visit);
            }
            if (shifts.empty() && overlapsOffGrid(other, *grid)) {
                warnOfOverlap(earlier, later);
            }
        } else if (auto* polygons = std::get_if<std::vector<DemandPolygon>>(&later.content)) {
            forEachSharedItem(std::get<std::vector<DemandPolygon>>(earlier.content), *polygons,
                              visit);
        } else if (!later.account.field.empty()) {
            // Points without values are events, which may well recur at one address.
            forEachSharedItem(std::get<std::vector<DemandPoint>>(earlier.content),
                              std::get<std::vector<DemandPoint>>(later.content), visit);
        }
    }

    void settleOverlap(ReadDemand& earlier, ReadDemand& later) {
        if (earlier.content.index() != later.content.index()) {
            SourceFile(later.account.file, "?")
                .refuse(Message::tr("it is of another kind than %1; the files of one demand must "
                                    "be all rasters or grids, all polygons or all points")
                            .with(earlier.account.file));
        }
        SharedDemand overlap;
        forEachShared(earlier, later, [&](double theirs, double own) { overlap.see(theirs, own); });
        if (!overlap.doesAgree) {
            warnOfOverlap(earlier, later);
        } else if (overlap.places > 0) {
            forEachShared(earlier, later, [](double theirs, double& own) {
                if (theirs > 0) {
                    own = 0;
                }
            });
            later.account.repeated += overlap.places;
        }
    }

    [[nodiscard]] DemandAccount sumOfAccounts() const {
        DemandAccount sum = files_.front().account;
        for (const ReadDemand& file : files_.subspan(1)) {
            const DemandAccount& next = file.account;
            sum.isCrsAssumed = sum.isCrsAssumed || next.isCrsAssumed;
            sum.items += next.items;
            sum.withoutValue += next.withoutValue;
            sum.skipped += next.skipped;
            sum.filtered += next.filtered;
            sum.repeated += next.repeated;
            sum.inFile = sum.inFile && next.inFile ? std::optional(*sum.inFile + *next.inFile)
                                                   : std::nullopt;
            if (next.isDensity != sum.isDensity) {
                request_.warn(SourceFile(next.file, "?"),
                              Message::tr("of it and %1, one is read as counts and one as a "
                                          "density; --counts or --density holds for both")
                                  .with(sum.file));
            }
        }
        const auto listed = [this](std::string DemandAccount::* member) {
            std::vector<std::string> texts;
            for (const ReadDemand& file : files_) {
                if (const std::string& text = file.account.*member;
                    std::ranges::count(texts, text) == 0 && !text.empty()) {
                    texts.push_back(text);
                }
            }
            return listOf(texts, std::identity());
        };
        sum.file = listed(&DemandAccount::file);
        sum.format = listed(&DemandAccount::format);
        sum.crs = listed(&DemandAccount::crs);
        sum.cellSize = listed(&DemandAccount::cellSize);
        return sum;
    }

    /// `owners` gets the position of each item's file.
    template <class Item>
    std::vector<Item> allItems(std::vector<std::size_t>& owners) {
        std::vector<Item> all;
        for (std::size_t i = 0; i < files_.size(); ++i) {
            auto& own = std::get<std::vector<Item>>(files_[i].content);
            std::erase_if(own, [](const Item& item) { return item.value == 0; });
            std::ranges::move(own, std::back_inserter(all));
            owners.resize(all.size(), i);
        }
        return all;
    }

    Demand sumOfPolygons() {
        std::vector<std::size_t> owners;
        std::vector<DemandPolygon> polygons = allItems<DemandPolygon>(owners);
        if (files_.size() > 1) {
            for (const auto [inner, outer] : findNestings(polygons, request_.reading)) {
                if (const auto [earlier, later] = std::minmax(owners[inner], owners[outer]);
                    earlier != later) {
                    warnOfOverlap(files_[earlier], files_[later]);
                }
            }
        }
        return {request_.surface, std::move(polygons)};
    }

    Demand sumOfContents() {
        if (std::holds_alternative<std::vector<DemandPolygon>>(files_.front().content)) {
            return sumOfPolygons();
        }
        if (std::holds_alternative<std::vector<DemandPoint>>(files_.front().content)) {
            std::vector<std::size_t> owners;
            return {request_.surface, allItems<DemandPoint>(owners)};
        }
        std::vector<RasterTile> tiles;
        for (ReadDemand& file : files_) {
            addTilesOf(std::move(std::get<PixelGrid>(file.content)), request_.pixelsBefore, tiles);
        }
        return DemandData(request_.surface, std::move(tiles)).share();
    }

    std::span<ReadDemand> files_;
    const DemandRequest& request_;
    std::set<const ReadDemand*> warned_;
};

} // namespace

JoinedDemand joinFiles(std::span<ReadDemand> files, const DemandRequest& request) {
    return FileJoiner(files, request).join();
}

} // namespace quadcover
