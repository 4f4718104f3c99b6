#include "core/io/demand/raster_file.h"

#include "core/base/message.h"
#include "core/io/demand/demand_reading.h"
#include "core/io/source/archive.h"
#include "core/io/text/words.h"

#include <fstream>

namespace quadcover {

namespace {

constexpr std::array kSidecarEndings{".prj", ".tfw", ".tifw", ".wld"};
constexpr const char* kMetadataEnding = ".aux.xml";

bool startsAsTiff(std::string_view head) {
    using namespace std::string_view_literals;
    return std::ranges::any_of(std::array{"II*\0"sv, "MM\0*"sv, "II+\0"sv, "MM\0+"sv},
                               [head](std::string_view mark) { return head.starts_with(mark); });
}

bool startsAsGrid(std::string_view head) {
    const std::string start = lowerCase(head.substr(0, 400));
    return (trimmed(start).starts_with("ncols") || trimmed(start).starts_with("nrows")) &&
           start.find("yll") != std::string::npos;
}

bool startsAsRaster(std::string_view head) {
    return startsAsTiff(head) || startsAsGrid(head);
}

/// A TIFF is never read whole, and so may be of any size.
bool isPlainTiff(const std::filesystem::path& path) {
    std::string head(4, ' ');
    if (std::error_code ignored; std::filesystem::is_regular_file(path, ignored)) {
        std::ifstream(path, std::ios::binary).read(head.data(), std::ssize(head));
    }
    return startsAsTiff(head);
}

/// By their endings, the names that the sidecars of a raster would have.
std::map<std::string, std::string> sidecarNames(std::filesystem::path raster) {
    raster = raster.extension() == ".gz" ? raster.replace_extension() : raster;
    std::map<std::string, std::string> names{{kMetadataEnding, raster.string() + kMetadataEnding}};
    for (const char* ending : kSidecarEndings) {
        names[ending] = raster.replace_extension(ending).string();
    }
    return names;
}

std::vector<std::string> rastersIn(const Archive& members) {
    std::vector<std::string> names;
    for (const auto& [name, content] : members) {
        // Overviews and masks are TIFFs too.
        if (startsAsRaster(content) && !name.ends_with(".ovr") && !name.ends_with(".msk")) {
            names.push_back(name);
        }
    }
    return names;
}

} // namespace

bool isRasterFile(const std::filesystem::path& path) {
    try {
        if (isPlainTiff(path)) {
            return true;
        }
        const SourceFile file(path);
        return isZip(file) ? !rastersIn(unzip(file)).empty() : startsAsRaster(file.head());
    } catch (const InputError&) {
        return false;
    }
}

std::unique_ptr<RasterFile> RasterFile::open(const std::filesystem::path& path,
                                             const std::string& member) {
    auto raster = std::make_unique<RasterFile>(path.string());
    if (isPlainTiff(path)) {
        std::vector<std::string> siblings{path.filename().string()};
        for (const auto& [ending, name] : sidecarNames(path)) {
            if (std::error_code ignored; std::filesystem::is_regular_file(name, ignored)) {
                siblings.push_back(std::filesystem::path(name).filename().string());
            }
        }
        raster->openAt(std::filesystem::absolute(path).string(), siblings);
        return raster;
    }
    const SourceFile file(path);
    std::map<std::string, std::string> sidecars;
    if (!isZip(file)) {
        if (!startsAsRaster(file.head())) {
            return nullptr;
        }
        for (const auto& [ending, name] : sidecarNames(path)) {
            if (std::error_code ignored; std::filesystem::is_regular_file(name, ignored)) {
                sidecars[ending] = bytesOnDisk(name);
            }
        }
        raster->stage(*file.bytes(), sidecars);
        return raster;
    }
    const Archive members = unzip(file);
    const std::vector<std::string> names = rastersIn(members);
    if (names.empty()) {
        return nullptr;
    }
    const std::string wanted = member.empty() && names.size() == 1 ? names.front() : member;
    if (std::ranges::count(names, wanted) == 0) {
        file.refuse(
            Message::tr("several of its sheets or layers could be meant; choose one with %1: %2")
                .with("--demand-layer", listOf(names, std::identity())));
    }
    for (const auto& [ending, name] : sidecarNames(wanted)) {
        if (members.contains(name)) {
            sidecars[ending] = members.at(name);
        }
    }
    raster->stage(members.at(wanted), sidecars);
    return raster;
}

void RasterFile::stage(const std::string& content,
                       const std::map<std::string, std::string>& sidecars) {
    isText_ = !startsAsTiff(content);
    const std::string name = isText_ ? "data.asc" : "data.tif";
    std::vector<std::string> siblings{name};
    for (const auto& [ending, text] : sidecars) {
        std::ignore = folder_.add(
            siblings.emplace_back((ending == kMetadataEnding ? name : "data") + ending), text);
    }
    if (isText_) {
        checkText(content);
    }
    openAt(folder_.add(name, content), siblings);
}

void RasterFile::openAt(const std::string& path, const std::vector<std::string>& siblings) {
    CPLStringList listed;
    std::ranges::for_each(siblings,
                          [&](const std::string& name) { listed.AddString(name.c_str()); });
    const std::array<const char*, 2> drivers{isText_ ? "AAIGrid" : "GTiff", nullptr};
    // GDAL would round a grid's numbers to single precision.
    const std::array<const char*, 2> options{isText_ ? "DATATYPE=Float64" : nullptr, nullptr};
    dataset_.reset(GDALDataset::Open(path.c_str(), GDAL_OF_RASTER | GDAL_OF_READONLY,
                                     drivers.data(), options.data(), listed.List()));
    if (!dataset_ || dataset_->GetRasterCount() == 0) {
        refuseAsDamaged(errors_.take());
    }
    if (!isText_) {
        checkLastBlock(path);
    }
    std::ignore = errors_.take();
}

/// GDAL takes a word for zero, and notices a missing row only on reading it.
void RasterFile::checkText(std::string_view text) const {
    constexpr std::string_view kSpaces = " \t\r\n\x1A";
    std::map<std::string, double> header;
    std::string key;
    std::size_t count = 0;
    for (std::size_t start = text.find_first_not_of(kSpaces); start != std::string_view::npos;) {
        const std::string_view word =
            text.substr(start, text.find_first_of(kSpaces, start) - start);
        std::string digits = lowerCase(word);
        std::ranges::replace(digits, ',', '.');
        const std::optional<double> number =
            isAmong(digits, " nan -nan null ") ? std::nan("") : parseNumber(digits);
        if (number && !key.empty()) {
            header[std::exchange(key, {})] = *number;
        } else if (number) {
            ++count;
        } else if (count == 0 && key.empty() &&
                   isAmong(digits, " ncols nrows xllcorner yllcorner xllcenter yllcenter cellsize "
                                   "dx dy nodata_value ")) {
            key = digits;
        } else {
            file_.refuse(
                Message::tr("%1 is not a number; write the no-data value where there is none")
                    .with(excerpt(word)),
                lineAt(text, start));
        }
        start = text.find_first_not_of(kSpaces, start + word.size());
    }
    if (const double expected = header["ncols"] * header["nrows"];
        static_cast<double>(count) != expected) {
        file_.refuse(Message::tr("it has %1 values where its header promises %2; if it is cut off, "
                                 "save or download it again")
                         .with(count, expected));
    }
}

/// A file that is cut off is refused even where the region's window is still whole.
void RasterFile::checkLastBlock(const std::string& path) const {
    GDALRasterBand& band = *dataset_->GetRasterBand(dataset_->GetRasterCount());
    int width = 1;
    int height = 1;
    band.GetBlockSize(&width, &height);
    const auto item = [&](const char* name) {
        const std::string key = std::string(name) + toText((band.GetXSize() - 1) / width) + '_' +
                                toText((band.GetYSize() - 1) / height);
        const char* value = band.GetMetadataItem(key.c_str(), "TIFF");
        return parseNumber(value != nullptr ? value : "").value_or(0);
    };
    if (VSIStatBufL status;
        VSIStatL(path.c_str(), &status) == 0 &&
        item("BLOCK_OFFSET_") + item("BLOCK_SIZE_") > static_cast<double>(status.st_size)) {
        file_.refuse(
            Message::tr("it is cut off or damaged after %1 bytes; save or download it again")
                .with(status.st_size));
    }
}

void RasterFile::refuseAsDamaged(const std::string& reason) const {
    std::string words = reason.empty() ? format() : reason;
    words.erase(std::min(words.find(folder_.path()), words.size()), folder_.path().size() + 1);
    file_.refuse(Message::tr("it is damaged (%1); export or download it again").with(words));
}

void RasterFile::forEachRow(GDALRasterBand& band, const Box& pixels, const Reading& reading,
                            const std::function<void(int, std::span<const double>)>& visit) {
    const int left = static_cast<int>(pixels.min.x);
    const int width = static_cast<int>(pixels.width());
    const int end = static_cast<int>(pixels.max.y);
    int blockWidth = 1;
    int blockHeight = 1;
    band.GetBlockSize(&blockWidth, &blockHeight);
    const double scale = band.GetScale();
    const double offset = band.GetOffset();
    std::vector<double> values(static_cast<std::size_t>(width));
    std::vector<GByte> mask(values.size(), 1);
    const bool hasMask = band.GetMaskFlags() != GMF_ALL_VALID;
    for (int row = static_cast<int>(pixels.min.y); row < end; ++row) {
        if (band.RasterIO(GF_Read, left, row, width, 1, values.data(), width, 1, GDT_Float64, 0,
                          0) != CE_None ||
            (hasMask && band.GetMaskBand()->RasterIO(GF_Read, left, row, width, 1, mask.data(),
                                                     width, 1, GDT_Byte, 0, 0) != CE_None)) {
            refuseAsDamaged(errors_.take());
        }
        for (std::size_t i = 0; i < values.size(); ++i) {
            values[i] = mask[i] != 0 ? scale * values[i] + offset : std::nan("");
            if (values[i] < 0 || values[i] > 1e100) {
                file_.refuse(Message::tr("the pixel in row %1, column %2 has the value %3, which "
                                         "no demand can have; if that stands for no data, declare "
                                         "it so with gdal_translate -a_nodata")
                                 .with(row + 1, static_cast<std::size_t>(left) + i + 1, values[i]));
            }
        }
        visit(row, values);
        // Left alone, GDAL's cache would grow to a twentieth of the memory.
        if ((row + 1) % std::max(blockHeight, 256) == 0) {
            dataset_->FlushCache(false);
            reading.report((row - pixels.min.y) / pixels.height());
        }
    }
}

} // namespace quadcover
