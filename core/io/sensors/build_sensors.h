#pragma once

#include "core/io/sensors/interpretation.h"
#include "core/io/source/account.h"

namespace quadcover {

struct SensorList {
    std::vector<Disk> disks{};
    /// One for each disk; empty where the file gives none.
    std::vector<std::string> names{};
    /// The headings of the file's other columns, and for each disk its packed cells in them.
    std::vector<std::string> detailColumns{};
    std::vector<std::string> details{};
    SensorAccount account{};
    /// Whether the radii name a unit of length.
    bool hasUnits = false;
    /// Whether writing the list back would keep all that its layer holds.
    bool isLossless = false;
};

/// Reads every row as the interpretation says. Skips an unusable row with a warning. Throws
/// InputError if none is usable, or the interpretation has a question.
[[nodiscard]] SensorList buildSensors(const SensorFile& sensors,
                                      const SensorInterpretation& interpretation,
                                      const Reading& reading);

} // namespace quadcover
