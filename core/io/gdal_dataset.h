#pragma once

#include "core/io/source_file.h"

#include <gdal_priv.h>

#include <string>
#include <vector>

namespace quadcover {

/// A local file opened by one of a few listed GDAL drivers, none of which follows links. While it
/// lives, GDAL's complaints on this thread are collected here and not printed.
class GdalDataset {
public:
    /// Throws InputError.
    explicit GdalDataset(const SourceFile& file);

    [[nodiscard]] std::vector<OGRLayer*> layers() const;

    /// GDAL reports a damaged record and carries on without it. This throws InputError instead.
    void refuseIfDamaged() const;

private:
    const SourceFile& file_;
    std::string firstError_;
    CPLErrorHandlerPusher errorHandler_;
    std::vector<GDALDatasetUniquePtr> datasets_;
};

} // namespace quadcover
