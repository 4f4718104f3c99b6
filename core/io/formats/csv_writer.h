#pragma once

#include "core/reports/table.h"

#include <QByteArray>

namespace quadcover {

/// RFC 4180 in UTF-8, with every digit and a decimal point. Text that a spreadsheet would run as a
/// formula gets an apostrophe in front; a negative number does not.
[[nodiscard]] QByteArray toCsv(const Table& table);

/// `text` as one cell between separators.
[[nodiscard]] std::string textCell(std::string text, char separator);
/// Takes off the apostrophe that textCell puts on.
[[nodiscard]] std::string_view textInCell(std::string_view cell);

} // namespace quadcover
