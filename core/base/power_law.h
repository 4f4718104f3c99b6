#pragma once

#include <span>

namespace quadcover {

/// The b of y = a xᵇ, by least squares on logarithms. Pairs that are not positive are passed over.
/// NaN with fewer than two left.
[[nodiscard]] double fittedExponent(std::span<const double> x, std::span<const double> y);

} // namespace quadcover
