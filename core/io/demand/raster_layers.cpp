// How a RasterFile chooses among the tables of a GeoPackage and the variables of a netCDF file.

#include "core/io/demand/raster_file.h"
#include "core/io/text/words.h"

namespace quadcover {

namespace {

std::vector<std::string> tablesOfType(GDALDataset& package, const std::string& types) {
    std::vector<std::string> names;
    const std::string query =
        "SELECT table_name FROM gpkg_contents WHERE data_type IN (" + types + ") ORDER BY 1";
    if (OGRLayer* rows = package.ExecuteSQL(query.c_str(), nullptr, nullptr)) {
        for (const auto& row : *rows) {
            names.emplace_back(row->GetFieldAsString(0));
        }
        package.ReleaseResultSet(rows);
    }
    return names;
}

/// GDAL takes a variable's last dimension for x, also where it is the latitude.
bool hasNorthingLast(const GDALDataset& file, const std::string& variable) {
    const std::shared_ptr<GDALGroup> root = file.GetRootGroup();
    const std::shared_ptr<GDALMDArray> array =
        root ? root->OpenMDArrayFromFullname(variable.starts_with('/') ? variable : '/' + variable)
             : nullptr;
    if (!array || array->GetDimensions().empty()) {
        return false;
    }
    const GDALDimension& last = *array->GetDimensions().back();
    return last.GetType() == GDAL_DIM_TYPE_HORIZONTAL_Y ||
           isAmong(lowerCase(last.GetName()), " lat latitude y northing ");
}

} // namespace

void RasterFile::askForLayer(const SourceFile& file, const std::vector<std::string>& names) {
    file.refuse(
        Message::tr("several of its sheets or layers could be meant; choose one with %1: %2")
            .with("--demand-layer", listOf(names, printable)));
}

void RasterFile::chooseLayer(const std::vector<std::string>& names, const std::string& wanted) {
    const auto named = std::ranges::find(names, plainWords(wanted), plainWords);
    if (named == names.end() && (names.size() > 1 || !wanted.empty())) {
        askForLayer(file_, names);
    }
    layer_ = named != names.end() ? *named : names.front();
    isOneOfSeveral_ = names.size() > 1;
}

bool RasterFile::holdsOnlyRasters(const std::filesystem::path& path) const {
    const GDALDatasetUniquePtr package =
        opened(std::filesystem::absolute(path).string(), GDAL_OF_RASTER | GDAL_OF_VECTOR);
    return package && package->GetLayerCount() == 0;
}

/// Beside features, a raster must be named. Tiles of pictures there are only a basemap.
bool RasterFile::chooseTable(const std::string& path, const DemandOptions& options) {
    const GDALDatasetUniquePtr package = opened(path, GDAL_OF_RASTER | GDAL_OF_VECTOR);
    if (!package) {
        return false; // The reader of features says what is wrong.
    }
    const std::vector<std::string> rasters =
        tablesOfType(*package, "'2d-gridded-coverage', 'tiles'");
    const std::vector<std::string> features = tablesOfType(*package, "'features', 'attributes'");
    if (!features.empty() &&
        std::ranges::count(rasters, plainWords(options.layer), plainWords) == 0) {
        std::vector<std::string> all = tablesOfType(*package, "'2d-gridded-coverage'");
        if (!all.empty() && options.layer.empty() && options.field.empty()) {
            all.insert(all.end(), features.begin(), features.end());
            askForLayer(file_, all);
        }
        return false;
    }
    if (rasters.empty()) {
        return false;
    }
    chooseLayer(rasters, options.layer);
    isOneOfSeveral_ = isOneOfSeveral_ || !features.empty();
    return true;
}

/// The field may name a variable too, as people think of it.
void RasterFile::chooseVariable(const std::string& path, const DemandOptions& options) {
    std::map<std::string, std::string> sources;
    const char* const* listed = dataset_->GetMetadata("SUBDATASETS");
    // Each has a name and a description.
    for (int i = 1; 2 * i <= CSLCount(listed); ++i) {
        const std::string_view text =
            CSLFetchNameValueDef(listed, ("SUBDATASET_" + toText(i) + "_NAME").c_str(), "");
        if (!text.ends_with("_bnds") && !text.ends_with("_bounds")) {
            sources.emplace(text.substr(text.rfind(':') + 1), text);
        }
    }
    std::vector<std::string> names;
    names.reserve(sources.size());
    for (const auto& [name, source] : sources) {
        names.push_back(name);
    }
    if (dataset_->GetRasterCount() > 0) {
        const char* name = dataset_->GetRasterBand(1)->GetMetadataItem("NETCDF_VARNAME");
        chooseLayer({name != nullptr ? name : ""}, options.layer);
    } else if (!names.empty()) {
        const bool isField = options.layer.empty() &&
                             std::ranges::count(names, plainWords(options.field), plainWords) > 0;
        chooseLayer(names, isField ? options.field : options.layer);
        dataset_ = opened(sources.at(layer_), GDAL_OF_RASTER);
    }
    const GDALDatasetUniquePtr arrays = opened(path, GDAL_OF_MULTIDIM_RASTER);
    isTransposed_ = arrays && hasNorthingLast(*arrays, layer_);
}

} // namespace quadcover
