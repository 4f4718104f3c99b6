#pragma once

// What people read in place of the keys that programs do.

#include <QString>

#include <string_view>

namespace quadcover {

/// In English, of a method, a column of findings or a word in one. A key without a title stays as
/// it is.
[[nodiscard]] QString englishTitleOf(std::string_view key);

/// The same in the language in use.
[[nodiscard]] QString titleOf(std::string_view key);

} // namespace quadcover
