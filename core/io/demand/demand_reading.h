#pragma once

#include "core/io/source/account.h"
#include "core/io/source/reading.h"
#include "core/io/source/source_file.h"
#include "quadcover/scene.h"

namespace quadcover {

/// The choices that a user makes about a file of demand.
struct DemandOptions {
    /// A field or a column, or a raster's band by its name or its number from 1.
    std::string field{};
    /// Whether values are for each km², or each square unit. If it is not set, the file's own unit
    /// decides.
    std::optional<bool> isDensity{};
    std::string layer{};
    std::string crs{};
    /// As InputOptions::columns.
    std::map<std::string, std::string> columns{};

    friend bool operator==(const DemandOptions&, const DemandOptions&) = default;
};

/// A file that cannot be read until one of its fields or bands is chosen.
class FieldWanted : public InputError {
public:
    FieldWanted(const std::string& message, std::vector<std::string> fields)
        : InputError(message),
          fields_(std::make_shared<std::vector<std::string>>(std::move(fields))) {}

    [[nodiscard]] const std::vector<std::string>& fields() const { return *fields_; }

private:
    std::shared_ptr<const std::vector<std::string>> fields_;
};

/// What each reader of demand is given.
struct DemandRequest {
    const DemandOptions& options;
    const Reading& reading;
    Surface surface = Surface::Plane;
    /// What is wanted of it: boxes that do not overlap, on the earth within ±180°.
    std::vector<Box> windows{};
    /// That of the region's file, if it has one.
    std::string regionCrs{};
};

struct ReadDemand {
    Demand demand{};
    DemandAccount account{};
    /// Whether the file has values, if only zeros, around a place of the scene.
    std::function<bool(Point)> hasDataAt{};
    /// The file's own words about its values.
    std::string description{};
    /// The fields that hold numbers.
    std::vector<std::string> fields{};
};

/// Each throws InputError or Cancelled. The raster's gives nothing for a file of another kind.
[[nodiscard]] std::optional<ReadDemand> readRasterDemand(const std::filesystem::path& path,
                                                         const DemandRequest& request);
[[nodiscard]] ReadDemand readFeatureDemand(const SourceFile& file, const DemandRequest& request);

/// By its first bytes, or for an archive by its members'.
[[nodiscard]] bool isRasterFile(const std::filesystem::path& path);

/// For a file that names a coordinate system, when the scene is on the plane.
[[nodiscard]] std::string earthOnPlaneRemark();

} // namespace quadcover
