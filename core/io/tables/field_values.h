#pragma once

// The rules by which every filter finds a field and its values.

#include "core/io/source/source_file.h"

#include <set>
#include <string>
#include <vector>

namespace quadcover {

/// Those of a field's values that `wanted` stands for: itself or, failing that, the same in another
/// case, without accents, or as the same number, truth or date.
[[nodiscard]] std::set<std::string> valuesMeaning(const std::string& wanted,
                                                  const std::set<std::string>& values);

/// A list of the `most` that are spelt most like `wanted`, for a message.
[[nodiscard]] std::string nearestOf(const std::set<std::string>& all, const std::string& wanted,
                                    std::size_t most);

/// The position of a field, by its name in any case. Refuses `file` with the names that exist.
[[nodiscard]] std::size_t fieldNamed(const std::vector<std::string>& fields,
                                     const std::string& name, const SourceFile& file);

} // namespace quadcover
