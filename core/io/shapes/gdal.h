#pragma once

#include <ogrsf_frmts.h>

#include <string>
#include <string_view>

namespace quadcover {

/// Registers the few drivers in use, and shuts off the network.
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

} // namespace quadcover
