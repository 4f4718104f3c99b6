#pragma once

#include "core/reports/table.h"

namespace quadcover {

/// A tabular in the style of booktabs, the only package that it needs. Text is escaped, and numbers
/// are rounded for reading.
[[nodiscard]] std::string toLatex(const Table& table);

} // namespace quadcover
