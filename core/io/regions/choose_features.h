#pragma once

#include "core/io/formats/data_layer.h"
#include "core/io/source/input_options.h"

#include <string>
#include <vector>

namespace quadcover {

/// The numbers of the features that the options choose. Throws InputError if they choose none.
[[nodiscard]] std::vector<std::size_t> chosenFeatures(const DataLayer& data,
                                                      const InputOptions& options);

/// The position of a field, by its name in any case. Refuses `file` with the names that exist.
[[nodiscard]] std::size_t fieldNamed(const std::vector<std::string>& fields,
                                     const std::string& name, const SourceFile& file);

} // namespace quadcover
