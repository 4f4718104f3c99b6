#pragma once

#include "ui/style/appearance.h"

#include <QStringList>

#include <optional>

namespace quadcover {

/// A choice of layers that answers one question. It is no state of its own: the layers are.
enum class Look : std::uint8_t { Coverage, Quadtree, Gaps };

/// As the command line names them, in the order of Look.
[[nodiscard]] const QStringList& lookNames();

/// Switches the layers that tell the looks apart, and hides any zones, which would cover them.
void showLook(Look look, Appearance& appearance);

/// None where the layers were chosen otherwise, or zones are shown.
[[nodiscard]] std::optional<Look> shownLook(const Appearance& appearance);

/// From this many sensors on, the map shows them as a crowd and not one by one.
constexpr std::size_t kLeastCrowd = 1000;

/// Under a crowd, the cells are too small and too many to tell anything, and they would hide a
/// demand.
[[nodiscard]] constexpr Look openingLook(std::size_t sensorCount, bool hasDemand) {
    return sensorCount < kLeastCrowd && !hasDemand ? Look::Quadtree : Look::Coverage;
}

} // namespace quadcover
