#pragma once

#include "core/geometry/box.h"

#include <optional>
#include <string_view>

namespace quadcover {

/// A cell as INSPIRE and the EEA name it: "CRS3035RES1000mN3040000E4360000" or "1kmN3040E4360".
struct CellIdentifier {
    int epsg = 0;
    /// In metres.
    Box square{};
};
[[nodiscard]] std::optional<CellIdentifier> parseCellIdentifier(std::string_view text);

} // namespace quadcover
