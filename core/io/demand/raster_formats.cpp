#include "core/io/demand/raster_formats.h"

#include "core/io/text/words.h"

#include <hdf5.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <mutex>
#include <utility>

namespace quadcover {

namespace {

bool startsAsGrid(std::string_view head) {
    const std::string start = lowerCase(head.substr(0, 400));
    return (trimmed(start).starts_with("ncols") || trimmed(start).starts_with("nrows")) &&
           start.find("yll") != std::string::npos;
}

/// Returns 1 for a link to another file, and for data that is kept in one.
herr_t findOutwardLink(hid_t group, const char* name, const H5L_info_t* link, void* /*data*/) {
    if (link->type != H5L_TYPE_HARD) {
        return link->type == H5L_TYPE_SOFT ? 0 : 1;
    }
    const hid_t object = H5Oopen(group, name, H5P_DEFAULT);
    bool leadsOut = false;
    if (H5Iget_type(object) == H5I_DATASET) {
        const hid_t storage = H5Dget_create_plist(object);
        leadsOut = H5Pget_external_count(storage) != 0 || H5Pget_layout(storage) == H5D_VIRTUAL;
        H5Pclose(storage);
    }
    H5Oclose(object);
    return leadsOut ? 1 : 0;
}

/// `content` is null for a file on disk.
void checkHdf(const char* name, const std::string* content, const SourceFile& file) {
    // Not every build of HDF5 may be used by two threads.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
    const hid_t access = H5Pcreate(H5P_FILE_ACCESS);
    if (content != nullptr) {
        H5Pset_fapl_core(access, content->size(), false);
        H5Pset_file_image(access, const_cast<char*>(content->data()), content->size());
    }
    const hid_t opened = H5Fopen(name, H5F_ACC_RDONLY, access);
    const herr_t found = H5Lvisit(opened, H5_INDEX_NAME, H5_ITER_NATIVE, findOutwardLink, nullptr);
    H5Fclose(opened);
    H5Pclose(access);
    if (found < 0) {
        file.refuse(Message::tr("it is damaged (%1); export or download it again").with("HDF5"));
    }
    if (found > 0) {
        file.refuse(Message::tr("it points to other files, which are not followed; open the one "
                                "that holds the data")
                        .text());
    }
}

} // namespace

const RasterFormat* rasterFormatOf(std::string_view head) {
    using namespace std::string_view_literals;
    using enum RasterFormat::Kind;
    static constexpr RasterFormat kTiff{Tiff, "GeoTIFF", "GTiff", ".tif", true};
    static constexpr RasterFormat kGrid{Grid, "ASCII grid", "AAIGrid", ".asc", false};
    static constexpr RasterFormat kNetCdf3{NetCdf3, "netCDF", "netCDF", ".nc", false};
    static constexpr RasterFormat kNetCdf4{NetCdf4, "netCDF", "netCDF", ".nc", true};
    static constexpr RasterFormat kGeoPackage{GeoPackage, "GeoPackage", "GPKG", ".gpkg", true};
    static constexpr RasterFormat kErdas{Erdas, "Erdas Imagine", "HFA", ".img", false};
    for (const auto& [mark, format] : {std::pair("II*\0"sv, &kTiff),
                                       {"MM\0*"sv, &kTiff},
                                       {"II+\0"sv, &kTiff},
                                       {"MM\0+"sv, &kTiff},
                                       {"CDF\1"sv, &kNetCdf3},
                                       {"CDF\2"sv, &kNetCdf3},
                                       {"\x89HDF"sv, &kNetCdf4},
                                       {"SQLite format 3"sv, &kGeoPackage},
                                       {"EHFA_HEADER_TAG"sv, &kErdas}}) {
        if (head.starts_with(mark)) {
            return format;
        }
    }
    return startsAsGrid(head) ? &kGrid : nullptr;
}

std::string checkedGridText(std::string_view text, const SourceFile& file) {
    constexpr std::string_view kSpaces = " \t\r\n\x1A";
    std::map<std::string, double> header;
    std::string key;
    std::size_t count = 0;
    std::string plain;
    std::size_t copied = 0;
    for (std::size_t start = text.find_first_not_of(kSpaces); start != std::string_view::npos;) {
        const std::string_view word =
            text.substr(start, text.find_first_of(kSpaces, start) - start);
        std::string digits = lowerCase(word);
        std::ranges::replace(digits, ',', '.');
        const std::optional<double> number =
            isAmong(digits, " nan -nan null ") ? std::nan("") : parseNumber(digits);
        if (number && std::isnan(*number)) {
            // Without the space, GDAL takes a row that starts so for a line of the header.
            plain.append(text.substr(copied, start - copied)).append(" nan");
            copied = start + word.size();
        }
        if (number && !key.empty()) {
            header[std::exchange(key, {})] = *number;
        } else if (number) {
            ++count;
        } else if (count == 0 && key.empty() &&
                   isAmong(digits, " ncols nrows xllcorner yllcorner xllcenter yllcenter cellsize "
                                   "dx dy nodata_value ")) {
            key = digits;
        } else {
            file.refuse(
                Message::tr("%1 is not a number; write the no-data value where there is none")
                    .with(excerpt(word)),
                lineAt(text, start));
        }
        start = text.find_first_not_of(kSpaces, start + word.size());
    }
    if (const double expected = header["ncols"] * header["nrows"];
        static_cast<double>(count) != expected) {
        file.refuse(Message::tr("it has %1 values where its header promises %2; if it is cut off, "
                                "save or download it again")
                        .with(count, toText(expected, 15)));
    }
    return plain.append(text.substr(copied));
}

void checkHdfOnDisk(const std::filesystem::path& path, const SourceFile& file) {
    checkHdf(path.c_str(), nullptr, file);
}

void checkHdfInMemory(const std::string& content, const SourceFile& file) {
    // HDF5 wants a name that no file has.
    checkHdf("/dev/null/in-memory", &content, file);
}

} // namespace quadcover
