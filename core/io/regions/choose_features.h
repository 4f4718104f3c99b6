#pragma once

#include "core/io/formats/data_layer.h"
#include "core/io/source/input_options.h"

#include <string>
#include <vector>

namespace quadcover {

/// The numbers of the features that the options choose. Throws InputError if they choose none.
[[nodiscard]] std::vector<std::size_t> chosenFeatures(const DataLayer& data,
                                                      const InputOptions& options);

} // namespace quadcover
