#pragma once

#include "quadcover/coverage.h"

#include <string>
#include <vector>

namespace quadcover {

/// The features of a region file with their fields, kept so that zones can be made of them.
struct Districts {
    struct District {
        /// In the scene's coordinates and within its window, but not repaired.
        Region region;
        /// A packed cell for each field.
        std::string values;

        friend bool operator==(const District&, const District&) = default;
    };

    /// The file's name, for messages.
    std::string source{};
    std::vector<std::string> fields{};
    std::vector<District> all{};
};

/// One zone for each value of a field, in the order in which the values first appear.
struct Zones {
    std::vector<std::string> names{};
    std::vector<Region> regions{};
};

/// Throws OptionError if it is empty.
void requireZoneField(const std::string& field);

/// Throws OptionError for no field, InputError with the fields that exist, or Cancelled.
[[nodiscard]] Zones zonesBy(const std::string& field, const Districts& districts, Surface surface,
                            const RunControl& control = {});

} // namespace quadcover
