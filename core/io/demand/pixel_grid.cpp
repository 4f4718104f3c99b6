#include "core/io/demand/pixel_grid.h"

#include "core/geometry/rings.h"
#include "core/io/demand/demand_readers.h"

namespace quadcover {

namespace {

/// Which blocks of a part of the raster have any value.
struct DataBlocks {
    static constexpr std::size_t kAcross = 24;

    Box pixels;
    std::vector<bool> hasData = std::vector<bool>(kAcross * kAcross);

    [[nodiscard]] std::size_t blockOf(Point pixel) const {
        // A coarse raster has fewer pixels than blocks.
        const auto step = [](double offset, double size) {
            return std::min(static_cast<std::size_t>(kAcross * std::floor(offset) / size),
                            kAcross - 1);
        };
        return step(pixel.y - pixels.min.y, pixels.height()) * kAcross +
               step(pixel.x - pixels.min.x, pixels.width());
    }
};

/// A projection that does not keep areas makes one side of a pixel larger than the other. Its value
/// is then shared out exactly among smaller ones.
std::size_t splitsFor(const Georeference::Areas& areas, double allPixels) {
    constexpr double kHarmlessVariation = 2e-5;
    constexpr double kMostSplitPixels = 8e6;
    return static_cast<std::size_t>(
        std::max(1.0, std::min(std::ceil(std::sqrt(areas.variation() / kHarmlessVariation) *
                                         (1 + 40 * areas.variation())),
                               std::sqrt(kMostSplitPixels / allPixels))));
}

/// The counts in the parts of a window's pixels, each of which is cut `splits` times each way.
std::vector<double> splitCounts(PixelGrid::Window window, bool isDensity,
                                const Georeference::Areas& areas, std::size_t splits) {
    if (splits == 1) {
        for (std::size_t i = 0; isDensity && i < window.values.size(); ++i) {
            window.values[i] *= window.values[i] > 0 ? areas.at(window.pixelOf(i)) : 0;
        }
        return std::move(window.values);
    }
    const auto columns = static_cast<std::size_t>(window.part.pixels.width());
    const double side = 1 / static_cast<double>(splits);
    std::vector<double> counts(splits * splits * window.values.size());
    for (std::size_t i = 0; i < window.values.size(); ++i) {
        const double value = window.values[i];
        const auto part = [&](std::size_t k) -> double& {
            return counts[((i / columns * splits + k / splits) * columns + i % columns) * splits +
                          k % splits];
        };
        const Point corner = window.pixelOf(i) - Point{0.5, 0.5};
        double area = 0;
        for (std::size_t k = 0; value > 0 && k < splits * splits; ++k) {
            const std::size_t line = k / splits;
            part(k) = side * side *
                      areas.at(corner + side * Point{static_cast<double>(k % splits) + 0.5,
                                                     static_cast<double>(line) + 0.5});
            area += part(k);
        }
        for (std::size_t k = 0; value > 0 && k < splits * splits; ++k) {
            part(k) = value * (isDensity ? part(k) : part(k) / area);
        }
    }
    return counts;
}

/// Counts the runs of pixels with data, or without, that have none of their kind above them. Each
/// is the top of a patch or of a hole.
std::size_t topsOfPatchesIn(std::span<const double> row, std::span<const double> above) {
    std::size_t tops = 0;
    bool isJoined = false;
    for (std::size_t i = 0; i < row.size(); ++i) {
        isJoined = isJoined || std::isnan(row[i]) == std::isnan(above[i]);
        if (i + 1 == row.size() || std::isnan(row[i]) != std::isnan(row[i + 1])) {
            tops += std::exchange(isJoined, false) ? 0U : 1U;
        }
    }
    return tops;
}

/// Some rasters have no data wherever nobody lives. They are all patches and holes, where a
/// country's land is a few large pieces, however its border winds.
bool hasOnlyInhabitedPixels(const PixelGrid& grid) {
    constexpr std::size_t kPixelsOfPatch = 50;
    std::size_t withData = 0;
    std::size_t patches = 0;
    for (const PixelGrid::Window& window : grid.windows) {
        const auto columns = static_cast<std::size_t>(window.part.pixels.width());
        const std::span<const double> values = window.values;
        withData += static_cast<std::size_t>(
            std::ranges::count_if(values, [](double value) { return !std::isnan(value); }));
        for (std::size_t start = columns; start < values.size(); start += columns) {
            patches += topsOfPatchesIn(values.subspan(start, columns),
                                       values.subspan(start - columns, columns));
        }
    }
    // A window on a border has a patch or two, however few its pixels.
    return patches > 1 && kPixelsOfPatch * (patches - 1) > withData;
}

} // namespace

double* PixelGrid::Window::at(Point pixel) {
    const Box& box = part.pixels;
    if (!box.contains(pixel) || pixel.x == box.max.x || pixel.y == box.max.y) {
        return nullptr;
    }
    return &values[static_cast<std::size_t>((std::floor(pixel.y) - box.min.y) * box.width() +
                                            (std::floor(pixel.x) - box.min.x))];
}

Point PixelGrid::Window::pixelOf(std::size_t position) const {
    const auto columns = static_cast<std::size_t>(part.pixels.width());
    const std::size_t row = position / columns;
    return part.pixels.min +
           Point{static_cast<double>(position % columns) + 0.5, static_cast<double>(row) + 0.5};
}

double PixelGrid::pixelCount() const {
    double count = 0;
    for (const Window& window : windows) {
        count += window.part.pixels.area();
    }
    return count;
}

std::string systemOfGrid(const std::string& named, const Box& bounds, const SourceFile& file,
                         const DemandRequest& request, DemandAccount& account) {
    if (request.surface == Surface::Plane) {
        if (!named.empty() && !request.reading.options.planar) {
            file.refuse(earthOnPlaneRemark());
        }
        return {};
    }
    std::string crs = named;
    if (named.empty()) {
        const bool fitsDegrees = bounds.intersection({{-361, -91}, {361, 91}}) == bounds;
        if (!fitsDegrees && !namesProjection(request.regionCrs)) {
            file.refuse(Message::tr("it names no coordinate system, and runs from %1 to %2, which "
                                    "are not degrees; name its system with --demand-crs")
                            .with(bounds.min, bounds.max));
        }
        crs = fitsDegrees ? kLonLat : request.regionCrs;
    }
    const CoordinateSystem system(crs);
    account.crs = system.code();
    account.isCrsAssumed = named.empty();
    if (account.isCrsAssumed) {
        request.warn(file, Message::tr("it names no coordinate system, and is taken to be in %1; "
                                       "--crs overrules that")
                               .with(system.name()));
    }
    return crs;
}

PixelGrid placeGrid(const std::array<double, 6>& transform, Point size, const std::string& crs,
                    const SourceFile& file, const DemandRequest& request) {
    PixelGrid grid{Georeference(transform, crs, size)};
    const Georeference& reference = grid.reference;
    if (reference.isOnEarth()) {
        const Point middle = reference.toScene({0.5 * size}).front();
        if (const std::string doubt = reference.system().doubtAbout(
                Georeference::boundsOfGrid(transform, size),
                std::isnan(middle.x) ? Box() : Box{middle, middle}, "--crs");
            !doubt.empty()) {
            request.warn(file, doubt);
        }
    }
    for (const Georeference::Part& part : reference.partsIn(request.windows)) {
        if (!part.pixels.hasArea()) {
            file.refuse(Message::tr("its projection has no place for a part of the region; "
                                    "cut the region down with --bbox")
                            .text());
        }
        grid.windows.push_back({part});
    }
    return grid;
}

void addTilesOf(PixelGrid grid, double allPixels, std::vector<RasterTile>& tiles) {
    const Georeference& reference = grid.reference;
    for (PixelGrid::Window& window : grid.windows) {
        const auto [pixels, box] = window.part;
        const auto columns = static_cast<std::size_t>(pixels.width());
        if (reference.isUpright()) {
            tiles.push_back({{reference.toScene({pixels.min}).front(), reference.step(), columns,
                              std::move(window.values), grid.isDensity}});
            continue;
        }
        const Georeference::Areas areas(reference, pixels);
        const std::size_t splits = splitsFor(areas, allPixels);
        tiles.push_back(
            {{pixels.min, 1 / static_cast<double>(splits) * Point{1, 1}, splits * columns,
              splitCounts(std::move(window), grid.isDensity, areas, splits)},
             reference.projectionIn(box)});
    }
}

std::function<bool(Point)> extentOfData(const PixelGrid& grid) {
    const bool isWhole = hasOnlyInhabitedPixels(grid);
    std::vector<DataBlocks> blocks;
    for (const PixelGrid::Window& window : grid.windows) {
        DataBlocks& own = blocks.emplace_back(DataBlocks{window.part.pixels});
        own.hasData.assign(own.hasData.size(), isWhole);
        const std::size_t step = window.part.pixels.width() < 16 * DataBlocks::kAcross ? 1 : 16;
        for (std::size_t i = 0; !isWhole && i < window.values.size(); ++i) {
            if (!std::isnan(window.values[i]) &&
                (i % step == 0 || std::isnan(window.values[i - 1]))) {
                own.hasData[own.blockOf(window.pixelOf(i))] = true;
            }
        }
    }
    return [blocks = std::move(blocks), reference = grid.reference](Point place) {
        const Point pixel = reference.toPixelAtAnyTurn(place);
        return std::ranges::any_of(blocks, [&](const DataBlocks& part) {
            return part.pixels.contains(pixel) && part.hasData[part.blockOf(pixel)];
        });
    };
}

} // namespace quadcover
