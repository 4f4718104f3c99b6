#pragma once

#include "core/io/shapes/gdal.h"
#include "core/io/source/dataset.h"
#include "core/io/source/temporary_folder.h"

#include <optional>

namespace quadcover {

/// A dataset opened by the one driver of its format. GDAL gets a copy, so it can neither write
/// beside the file nor follow it to another.
class GdalDataset {
public:
    /// Throws InputError.
    GdalDataset(const Dataset& dataset, const Reading& reading);

    [[nodiscard]] GDALDataset& operator*() const { return *opened_; }
    /// As people know it.
    [[nodiscard]] const char* formatName() const { return formatName_; }

    /// GDAL reports a damaged record and carries on without it. This throws InputError instead.
    void refuseIfDamaged();

private:
    [[nodiscard]] std::string stage(const Dataset& dataset, const char* extension);

    SourceFile file_;
    const char* formatName_ = "";
    GdalErrors errors_;
    GdalFolder folder_;
    /// SQLite can replay a log only on a real disk.
    std::optional<TemporaryFolder> diskFolder_;
    GDALDatasetUniquePtr opened_;
};

} // namespace quadcover
