#pragma once

#include "core/io/source/account.h"
#include "core/io/source/reading.h"
#include "core/io/source/source_file.h"
#include "quadcover/scene.h"

namespace quadcover {

/// The choices that a user makes about the files of a demand.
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
    /// Numbers or words that stand for no data, besides those that the file declares. With "none"
    /// among them, no other value is taken for a fill.
    std::vector<std::string> noData{};
    /// As InputOptions::where, for polygons and rows.
    std::multimap<std::string, std::string> where{};
    /// The side of the cell that each row stands for, as in "100m" or "1km,corner". "none" makes
    /// the rows points.
    std::string cell{};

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

/// By its first bytes alone, and so at once. False for an archive.
[[nodiscard]] bool startsAsRaster(const std::filesystem::path& path);
/// The same, or for an archive by its members.
[[nodiscard]] bool isRasterFile(const std::filesystem::path& path);

} // namespace quadcover
