#pragma once

// Reaching a target short of all. The most that some sensors cover is searched as for `place`, and
// their number or their radius is then fitted to the target.

#include "core/planning/placement/cover_record.h"

namespace quadcover {

/// `goal` is the fraction to be covered of what the fixed sensors leave. The record stays empty if
/// that takes too many sensors.
void findFewestForPart(SearchSetting& setting, double radius, double goal, CoverRecord& record);

/// The record stays empty if even `largest` falls short.
void findLeastRadiusForPart(SearchSetting& setting, std::size_t count, double guess, double largest,
                            double goal, CoverRecord& record);

} // namespace quadcover
