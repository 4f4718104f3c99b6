#include "core/base/compensated_sum.h"
#include "core/base/message.h"
#include "core/geometry/rings.h"
#include "core/io/demand/demand_reading.h"
#include "core/io/demand/demand_words.h"
#include "core/io/demand/georeference.h"
#include "core/io/demand/raster_file.h"
#include "core/io/source/limits.h"
#include "core/io/text/words.h"

namespace quadcover {

namespace {

std::string textOrEmpty(const char* text) {
    return text != nullptr ? text : "";
}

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

class RasterReader {
public:
    RasterReader(RasterFile& raster, const DemandRequest& request)
        : raster_(raster), file_(raster.file()), dataset_(raster.dataset()), request_(request),
          size_{static_cast<double>(dataset_.GetRasterXSize()),
                static_cast<double>(dataset_.GetRasterYSize())},
          band_(chooseBand()), reference_(chooseReference()) {}

    ReadDemand read() {
        DemandAccount& account = result_.account;
        account.file = file_.name();
        account.format = raster_.format();
        account.kind = "raster";
        chooseReading();
        const std::vector<Georeference::Part> parts = reference_.partsIn(request_.windows);
        double pixels = 0;
        for (const auto& [box, window] : parts) {
            if (!box.hasArea()) {
                file_.refuse(Message::tr("its projection has no place for a part of the region; "
                                         "cut the region down with --bbox")
                                 .text());
            }
            pixels += box.area();
        }
        if (pixels > limits::kPixels) {
            throw LimitError(file_.remark(
                Message::tr("the region's window of it has %1 million pixels, and the limit is %2 "
                            "million; use a coarser raster, or cut the region down with --bbox")
                    .with(std::ceil(pixels / 1e6), limits::kPixels / 1'000'000)));
        }
        account.items = static_cast<std::size_t>(pixels);
        std::vector<RasterTile> tiles;
        tiles.reserve(parts.size());
        for (const Georeference::Part& part : parts) {
            tiles.push_back(readTile(part, pixels));
        }
        try {
            result_.demand = DemandData(request_.surface, std::move(tiles)).share();
        } catch (const InputError& error) {
            file_.refuse(error.what());
        }
        // A world raster would take long to sum.
        constexpr double kMostPixelsSummed = 16e6;
        if (reference_.isUpright() && pixels == size_.x * size_.y) {
            account.inFile = DemandData::of(result_.demand).total();
        } else if (size_.x * size_.y <= kMostPixelsSummed) {
            account.inFile = sumOfFile();
        }
        result_.hasDataAt = [blocks = std::move(blocks_), reference = reference_](Point place) {
            return std::ranges::any_of(std::array{0.0, -360.0, 360.0}, [&](double shift) {
                const Point pixel =
                    reference.toPixel(place + Point{reference.isOnEarth() ? shift : 0, 0});
                return std::ranges::any_of(blocks, [&](const DataBlocks& part) {
                    return part.pixels.contains(pixel) && part.hasData[part.blockOf(pixel)];
                });
            });
        };
        return std::move(result_);
    }

private:
    void warn(const std::string& words) const {
        request_.reading.warnings.push_back(file_.remark(words));
    }

    GDALRasterBand& chooseBand() {
        const std::string& wanted = request_.options.field;
        GDALRasterBand* chosen =
            wanted.empty() && dataset_.GetRasterCount() == 1 ? dataset_.GetRasterBand(1) : nullptr;
        for (GDALRasterBand* band : dataset_.GetBands()) {
            const std::string name = printable(textOrEmpty(band->GetDescription()));
            result_.fields.push_back(name.empty() ? toText(band->GetBand()) : name);
            if (!wanted.empty() &&
                (wanted == toText(band->GetBand()) || plainWords(wanted) == plainWords(name)) &&
                chosen == nullptr) {
                chosen = band;
                result_.account.field =
                    name.empty() ? Message::tr("band %1").with(band->GetBand()) : name;
            }
        }
        if (chosen == nullptr) {
            throw FieldWanted(
                file_.remark(Message::tr("choose one of its bands with --demand-field: %1")
                                 .with(listOf(result_.fields, std::identity()))),
                result_.fields);
        }
        if (chosen->GetColorTable() != nullptr ||
            chosen->GetColorInterpretation() > GCI_GrayIndex ||
            GDALDataTypeIsComplex(chosen->GetRasterDataType()) != FALSE) {
            warn(Message::tr("it is a picture, whose values are colours; look for the data that it "
                             "was drawn from")
                     .text());
        }
        if (CSLCount(dataset_.GetMetadata("SUBDATASETS")) > 0) {
            warn(Message::tr("it holds several images, and only the first is used").text());
        }
        return *chosen;
    }

    /// Empty on the plane.
    std::string systemFor(const Box& bounds) {
        std::string own;
        if (const OGRSpatialReference* system = dataset_.GetSpatialRef();
            system != nullptr &&
            (system->IsProjected() != FALSE || system->IsGeographic() != FALSE)) {
            char* text = nullptr;
            const std::array<const char*, 2> options{"FORMAT=WKT2_2018", nullptr};
            system->exportToWkt(&text, options.data());
            own = textOrEmpty(text);
            CPLFree(text);
        }
        own = request_.options.crs.empty() ? own : request_.options.crs;
        if (request_.surface == Surface::Plane && !own.empty() &&
            !request_.reading.options.planar) {
            file_.refuse(earthOnPlaneRemark());
        }
        if (request_.surface == Surface::Plane || !own.empty()) {
            return request_.surface == Surface::Plane ? "" : own;
        }
        const bool fitsDegrees = bounds.intersection({{-361, -91}, {361, 91}}) == bounds;
        if (!fitsDegrees && !namesProjection(request_.regionCrs)) {
            file_.refuse(Message::tr("it names no coordinate system, and runs from %1 to %2, which "
                                     "are not degrees; name its system with --demand-crs")
                             .with(bounds.min, bounds.max));
        }
        result_.account.isCrsAssumed = true;
        own = fitsDegrees ? kLonLat : request_.regionCrs;
        warn(Message::tr(
                 "it names no coordinate system, and is taken to be in %1; --crs overrules that")
                 .with(CoordinateSystem(own).name()));
        return own;
    }

    Georeference chooseReference() {
        std::array<double, 6> t{};
        if (dataset_.GetGeoTransform(t.data()) != CE_None ||
            !std::isnormal(t[1] * t[5] - t[2] * t[4]) || !std::isfinite(t[0] + t[3])) {
            file_.refuse(
                Message::tr(
                    "it does not say where its pixels lie; save it as a GeoTIFF with its position")
                    .text());
        }
        const std::vector<Point> corners = ringAround({{}, size_});
        const Box bounds = boundsOf(Georeference(t, "", size_).toScene(corners));
        Georeference reference(t, systemFor(bounds), size_);
        if (reference.isOnEarth()) {
            result_.account.crs = reference.system().code();
            const Point middle = reference.toScene({0.5 * size_}).front();
            if (const std::string doubt = reference.system().doubtAbout(
                    bounds, std::isnan(middle.x) ? Box() : Box{middle, middle}, "--crs");
                !doubt.empty()) {
                warn(doubt);
            }
        }
        return reference;
    }

    void chooseReading() {
        std::string unit = textOrEmpty(band_.GetUnitType());
        result_.description = unit + ' ' + textOrEmpty(band_.GetDescription());
        for (GDALMajorObject* holder : std::array<GDALMajorObject*, 2>{&band_, &dataset_}) {
            for (const char* key : {"units", "unit", "UNITTYPE"}) {
                unit = unit.empty() ? textOrEmpty(holder->GetMetadataItem(key)) : unit;
            }
            for (const char* key : {"long_name", "description", "title", "TIFFTAG_IMAGEDESCRIPTION",
                                    "TIFFTAG_DOCUMENTNAME"}) {
                result_.description += ' ' + textOrEmpty(holder->GetMetadataItem(key));
            }
        }
        result_.description += ' ' + unit;
        const std::optional<double> perSquareKm = densityUnitIn(unit);
        DemandAccount& account = result_.account;
        account.isDensity = request_.options.isDensity.value_or(perSquareKm.has_value());
        factor_ =
            account.isDensity && request_.surface == Surface::Earth ? perSquareKm.value_or(1) : 1;
        if (account.isDensity && perSquareKm && (!request_.options.isDensity || factor_ != 1)) {
            warn(Message::tr(
                     "its unit is %1, so it is read as that density; --counts overrules this")
                     .with(excerpt(unit)));
        }
    }

    /// A projection that does not keep areas makes one side of a pixel larger than the other. Its
    /// value is then shared out exactly among smaller ones.
    static std::size_t splitsFor(const Georeference::Areas& areas, double allPixels) {
        constexpr double kHarmlessVariation = 2e-5;
        constexpr double kMostSplitPixels = 8e6;
        return static_cast<std::size_t>(
            std::max(1.0, std::min(std::ceil(std::sqrt(areas.variation() / kHarmlessVariation) *
                                             (1 + 40 * areas.variation())),
                                   std::sqrt(kMostSplitPixels / allPixels))));
    }

    void appendProjectedRow(std::span<const double> values, Point first,
                            const Georeference::Areas& areas, std::size_t splits,
                            std::vector<double>& all) const {
        const std::size_t start = all.size();
        all.resize(start + splits * splits * values.size());
        const double side = 1 / static_cast<double>(splits);
        for (std::size_t i = 0; i < values.size(); ++i) {
            const auto part = [&](std::size_t k) -> double& {
                return all[start + (k / splits * values.size() + i) * splits + k % splits];
            };
            double area = 0;
            for (std::size_t k = 0; values[i] > 0 && k < splits * splits; ++k) {
                const std::size_t line = k / splits;
                area += part(k) =
                    side * side *
                    areas.at(first + Point{static_cast<double>(i) +
                                               side * (static_cast<double>(k % splits) + 0.5),
                                           side * (static_cast<double>(line) + 0.5)});
            }
            for (std::size_t k = 0; values[i] > 0 && k < splits * splits; ++k) {
                part(k) =
                    values[i] * (result_.account.isDensity ? factor_ * part(k) : part(k) / area);
            }
        }
    }

    RasterTile readTile(const Georeference::Part& part, double allPixels) {
        const Box& pixels = part.pixels;
        RasterTile tile;
        std::optional<Georeference::Areas> areas;
        std::size_t splits = 1;
        if (reference_.isUpright()) {
            const std::vector<Point> corners = reference_.toScene({pixels.min});
            tile.raster = {.corner = corners[0],
                           .step = reference_.step(),
                           .isDensity = result_.account.isDensity};
        } else {
            splits = splitsFor(areas.emplace(reference_, pixels), allPixels);
            tile = {{pixels.min, 1 / static_cast<double>(splits) * Point{1, 1}},
                    reference_.projectionIn(part.window)};
        }
        tile.raster.columns = splits * static_cast<std::size_t>(pixels.width());
        std::vector<double>& all = tile.raster.values;
        all.reserve(splits * splits * static_cast<std::size_t>(pixels.area()));
        DataBlocks& blocks = blocks_.emplace_back(DataBlocks{pixels});
        raster_.forEachRow(
            band_, pixels, request_.reading, [&](int row, std::span<const double> values) {
                const Point first{pixels.min.x, static_cast<double>(row)};
                for (std::size_t i = 0; i < values.size(); ++i) {
                    if (std::isnan(values[i])) {
                        ++result_.account.withoutValue;
                    } else if (i % 16 == 0 || values.size() < 16 * DataBlocks::kAcross ||
                               std::isnan(values[i - 1])) {
                        blocks.hasData[blocks.blockOf(first + Point{static_cast<double>(i), 0})] =
                            true;
                    }
                }
                if (areas) {
                    appendProjectedRow(values, first, *areas, splits, all);
                } else {
                    std::ranges::transform(values, std::back_inserter(all),
                                           [this](double value) { return factor_ * value; });
                }
            });
        return tile;
    }

    double sumOfFile() {
        const bool isDensity = result_.account.isDensity;
        const bool isInDegrees = reference_.isOnEarth() && reference_.isUpright();
        const std::optional<Georeference::Areas> areas =
            isDensity && !isInDegrees
                ? std::optional<Georeference::Areas>(std::in_place, reference_, Box{{}, size_})
                : std::nullopt;
        CompensatedSum total;
        raster_.forEachRow(
            band_, {{}, size_}, request_.reading, [&](int row, std::span<const double> values) {
                const std::vector<Point> corners =
                    isDensity && isInDegrees ? reference_.toScene({{0, 1.0 * row}, {1, row + 1.0}})
                                             : std::vector<Point>();
                const double ofRow =
                    corners.empty()
                        ? 1
                        : std::abs(
                              Box{onEqualAreaMap(corners[0]), onEqualAreaMap(corners[1])}.area());
                double sum = 0;
                for (std::size_t i = 0; i < values.size(); ++i) {
                    sum += values[i] > 0
                               ? values[i] *
                                     (areas ? areas->at({static_cast<double>(i) + 0.5, row + 0.5})
                                            : ofRow)
                               : 0;
                }
                total.add(factor_ * sum);
            });
        return total.value();
    }

    RasterFile& raster_;
    const SourceFile& file_;
    GDALDataset& dataset_;
    const DemandRequest& request_;
    ReadDemand result_;
    Point size_;
    GDALRasterBand& band_;
    Georeference reference_;
    /// From the file's unit of density to a km².
    double factor_ = 1;
    std::vector<DataBlocks> blocks_;
};

} // namespace

std::optional<ReadDemand> readRasterDemand(const std::filesystem::path& path,
                                           const DemandRequest& request) {
    const std::unique_ptr<RasterFile> raster = RasterFile::open(path, request.options.layer);
    return raster ? std::optional(RasterReader(*raster, request).read()) : std::nullopt;
}

} // namespace quadcover
