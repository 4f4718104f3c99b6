#pragma once

#include "core/io/source/account.h"
#include "core/io/source/source_file.h"
#include "quadcover/scene.h"

namespace quadcover {

/// Compares the sensors with their region, for what each file alone cannot show: swapped axes, a
/// wrong unit, degrees taken as plain numbers. Warns, or throws InputError where the answer would
/// be nonsense. `hasUnits` says whether the radii named a unit, and `file` is the sensors'.
void checkSense(const Scene& scene, const SensorAccount& account, bool hasUnits,
                const SourceFile& file, const Reading& reading);

} // namespace quadcover
