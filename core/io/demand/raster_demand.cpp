#include "core/base/compensated_sum.h"
#include "core/base/message.h"
#include "core/io/demand/band_reader.h"
#include "core/io/demand/demand_readers.h"
#include "core/io/demand/demand_words.h"
#include "core/io/source/limits.h"
#include "core/io/text/words.h"

namespace quadcover {

namespace {

std::string textOrEmpty(const char* text) {
    return text != nullptr ? text : "";
}

/// Its description or, for a slice of a netCDF variable, as in "year=2020".
std::string nameOfBand(GDALRasterBand& band) {
    std::string name = textOrEmpty(band.GetDescription());
    const char* const* items = band.GetMetadata();
    for (const std::string_view item :
         std::span(items, static_cast<std::size_t>(CSLCount(items)))) {
        if (constexpr std::string_view kPrefix = "NETCDF_DIM_"; item.starts_with(kPrefix)) {
            name.append(name.empty() ? "" : " ").append(item.substr(kPrefix.size()));
        }
    }
    return printable(name);
}

class RasterReader {
public:
    RasterReader(RasterFile& raster, const DemandRequest& request)
        : raster_(raster), file_(raster.file()), dataset_(raster.dataset()), request_(request),
          size_{static_cast<double>(dataset_.GetRasterXSize()),
                static_cast<double>(dataset_.GetRasterYSize())},
          band_(chooseBand()), values_(raster, band_, NoDataCodes(request.options.noData)) {}

    ReadDemand read() {
        DemandAccount& account = result_.account;
        account.file = file_.name();
        account.format = raster_.format();
        account.layer = raster_.layer();
        account.isOneOfSeveral = raster_.isOneOfSeveral();
        account.kind = "raster";
        PixelGrid grid = placedGrid();
        chooseReading();
        grid.isDensity = account.isDensity;
        if (const double pixels = grid.pixelCount() + request_.pixelsBefore;
            pixels > limits::kPixels) {
            throw LimitError(file_.remark(
                Message::tr("the region's window of it has %1 million pixels, and the limit is %2 "
                            "million; use a coarser raster, or cut the region down with --bbox")
                    .with(toText(std::ceil(pixels / 1e6), 15), limits::kPixels / 1'000'000)));
        }
        account.items = static_cast<std::size_t>(grid.pixelCount());
        for (PixelGrid::Window& window : grid.windows) {
            readWindow(window);
        }
        std::optional<FillFinder::Fill> fill = values_.takeFill();
        // A world raster would take long to sum.
        constexpr double kMostPixelsSummed = 16e6;
        if (grid.windows.size() == 1 && grid.pixelCount() == size_.x * size_.y) {
            account.inFile = sumOf(grid.reference, &grid.windows.front());
        } else if (size_.x * size_.y <= kMostPixelsSummed) {
            account.inFile = sumOf(grid.reference, nullptr);
            fill = values_.takeFill();
        }
        if (fill && fill->isSure) {
            file_.refuse(fillRemark(*fill));
        }
        if (fill) {
            warn(fillRemark(*fill));
        }
        result_.hasDataAt = extentOfData(grid);
        result_.content = std::move(grid);
        return std::move(result_);
    }

private:
    void warn(const std::string& words) const { request_.warn(file_, words); }

    /// By its name, its number, or the value that it has along its one other dimension.
    GDALRasterBand* bandNamed(const std::string& wanted, std::span<GDALRasterBand* const> bands) {
        const std::string plain = plainWords(wanted);
        auto found = std::ranges::find_if(bands, [&](GDALRasterBand* band) {
            return wanted == toText(band->GetBand()) || plain == plainWords(nameOfBand(*band));
        });
        if (found == bands.end()) {
            found = std::ranges::find_if(bands, [&](GDALRasterBand* band) {
                const std::string name = nameOfBand(*band);
                return name.substr(name.find('=') + 1) == wanted;
            });
        }
        if (found == bands.end()) {
            return nullptr;
        }
        const std::string name = nameOfBand(**found);
        result_.account.field =
            name.empty() ? Message::tr("band %1").with((*found)->GetBand()) : name;
        return *found;
    }

    GDALRasterBand& chooseBand() {
        std::vector<GDALRasterBand*> bands;
        for (GDALRasterBand* band : dataset_.GetBands()) {
            if (band->GetColorInterpretation() != GCI_AlphaBand || dataset_.GetRasterCount() == 1) {
                const std::string name = nameOfBand(*band);
                result_.fields.push_back(name.empty() ? toText(band->GetBand()) : name);
                bands.push_back(band);
            }
        }
        const std::string& wanted = request_.options.field;
        GDALRasterBand* chosen = wanted.empty() ? nullptr : bandNamed(wanted, bands);
        if (bands.size() == 1 &&
            (wanted.empty() || plainWords(wanted) == plainWords(raster_.layer()))) {
            chosen = bands.front();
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

    PixelGrid placedGrid() {
        const std::array<double, 6> t = raster_.transform().value_or(std::array<double, 6>{});
        if (!std::isnormal(t[1] * t[5] - t[2] * t[4]) || !std::isfinite(t[0] + t[3])) {
            file_.refuse(
                Message::tr(
                    "it does not say where its pixels lie; save it as a GeoTIFF with its position")
                    .text());
        }
        const std::string& given = request_.options.crs;
        const std::string crs = systemOfGrid(
            given.empty() && !request_.reading.options.planar ? raster_.system() : given,
            Georeference::boundsOfGrid(t, size_), file_, request_, result_.account);
        return placeGrid(t, size_, crs, file_, request_);
    }

    void chooseReading() {
        std::string unit = textOrEmpty(band_.GetUnitType());
        result_.description = raster_.layer() + ' ' + textOrEmpty(band_.GetDescription());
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
        if (request_.options.isDensity.value_or(false) && !densityUnitIn(unit)) {
            unit = trimmed(result_.description);
        }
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

    void readWindow(PixelGrid::Window& window) {
        window.values.reserve(static_cast<std::size_t>(window.part.pixels.area()));
        values_.forEachRow(window.part.pixels, request_.reading,
                           [&](int /*row*/, std::span<const double> values) {
                               for (const double value : values) {
                                   result_.account.withoutValue += std::isnan(value) ? 1U : 0U;
                                   window.values.push_back(factor_ * value);
                               }
                           });
    }

    /// Of all the raster. It is read again, unless there is a window that holds the `whole`.
    double sumOf(const Georeference& reference, const PixelGrid::Window* whole) {
        const bool isDensity = result_.account.isDensity;
        const bool isInDegrees = reference.isOnEarth() && reference.isUpright();
        std::optional<Georeference::Areas> areas;
        if (isDensity && !isInDegrees) {
            areas.emplace(reference, Box{{}, size_});
        }
        CompensatedSum total;
        const auto addRow = [&](int row, std::span<const double> values) {
            double ofRow = 1;
            if (isDensity && isInDegrees) {
                const std::vector<Point> corners =
                    reference.toScene({{0, 1.0 * row}, {1, row + 1.0}});
                ofRow =
                    std::abs(Box{onEqualAreaMap(corners[0]), onEqualAreaMap(corners[1])}.area());
            }
            for (std::size_t i = 0; i < values.size(); ++i) {
                if (values[i] > 0) {
                    total.add(
                        values[i] *
                        (areas ? areas->at({static_cast<double>(i) + 0.5, row + 0.5}) : ofRow));
                }
            }
        };
        if (whole == nullptr) {
            values_.forEachRow({{}, size_}, request_.reading, addRow);
            return factor_ * total.value();
        }
        const auto columns = static_cast<std::size_t>(size_.x);
        for (int row = 0; row < size_.y; ++row) {
            addRow(
                row,
                std::span(whole->values).subspan(static_cast<std::size_t>(row) * columns, columns));
        }
        return total.value();
    }

    RasterFile& raster_;
    const SourceFile& file_;
    GDALDataset& dataset_;
    const DemandRequest& request_;
    ReadDemand result_;
    Point size_;
    GDALRasterBand& band_;
    BandReader values_;
    /// From the file's unit of density to a km².
    double factor_ = 1;
};

} // namespace

std::optional<ReadDemand> readRasterDemand(const std::filesystem::path& path,
                                           const DemandRequest& request) {
    const std::unique_ptr<RasterFile> raster = RasterFile::open(path, request.options);
    if (!raster) {
        return std::nullopt;
    }
    if (!request.options.where.empty() || !request.options.cell.empty()) {
        raster->file().refuse(
            Message::tr("it is a raster, and has no rows; leave out %1")
                .with(request.options.where.empty() ? "--demand-cell" : "--demand-where"));
    }
    return RasterReader(*raster, request).read();
}

} // namespace quadcover
