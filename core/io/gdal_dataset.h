#pragma once

#include "core/io/dataset.h"

#include <ogrsf_frmts.h>

#include <string>
#include <vector>

namespace quadcover {

/// Registers the few drivers in use, none of which follows links, and shuts off the network.
void setUpGdal();

/// While it lives, GDAL's complaints on this thread are collected here and not printed.
class GdalErrors {
public:
    GdalErrors();
    /// The first line of the first failure since the last call, or nothing.
    [[nodiscard]] std::string take();

private:
    std::string first_;
    CPLErrorHandlerPusher handler_;
};

/// A folder in GDAL's memory, removed with all in it.
class GdalFolder {
public:
    GdalFolder();
    ~GdalFolder();
    GdalFolder(const GdalFolder&) = delete;
    GdalFolder& operator=(const GdalFolder&) = delete;

    [[nodiscard]] const std::string& path() const { return path_; }
    /// Returns the new file's path.
    [[nodiscard]] std::string add(const std::string& name, std::string_view content) const;

private:
    std::string path_;
};

/// A dataset opened by GDAL. GDAL gets a copy in memory, so it cannot write beside the file.
class GdalDataset {
public:
    /// Throws InputError.
    GdalDataset(const Dataset& dataset, const Reading& reading);

    [[nodiscard]] std::vector<OGRLayer*> layers() const;
    /// Where a format has no names of layers, the file's.
    [[nodiscard]] std::string nameOf(OGRLayer& layer) const;
    /// As WKT; empty if the layer names no system on the earth.
    [[nodiscard]] static std::string crsOf(OGRLayer& layer);
    /// With every digit of a number.
    [[nodiscard]] static std::string valueOf(const OGRFeature& feature, int field);

    /// GDAL reports a damaged record and carries on without it. This throws InputError instead.
    void refuseIfDamaged();

private:
    [[nodiscard]] std::string stage(const Dataset& dataset, const Reading& reading) const;

    SourceFile file_;
    std::string title_;
    bool hasLayerNames_;
    GdalErrors errors_;
    GdalFolder folder_;
    GDALDatasetUniquePtr dataset_;
};

} // namespace quadcover
