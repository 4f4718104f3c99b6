#pragma once

#include "core/io/formats/rows.h"
#include "core/io/source/limits.h"

#include <string_view>

namespace quadcover {

/// Reads RFC 4180 text, with any separator. Cells outside quotation marks are trimmed.
class DelimitedText final : public RowReader {
public:
    /// `text` outlives the reader and ends its lines with "\n".
    DelimitedText(std::string_view text, char separator, std::size_t mostColumns = limits::kColumns)
        : text_(text), separator_(separator), mostColumns_(mostColumns) {}

    bool next(TableRow& row) override;
    [[nodiscard]] double fractionRead() const override {
        return static_cast<double>(position_) / static_cast<double>(text_.size() + 1);
    }

private:
    void readCell(TableCell& whole, TableRow& row);
    void passBareGeometry(std::size_t start);
    [[nodiscard]] std::size_t closingQuote() const;

    std::string_view text_;
    char separator_;
    std::size_t mostColumns_;
    std::size_t position_ = 0;
    std::size_t line_ = 1;
};

/// In quotation marks, with those within it doubled.
[[nodiscard]] std::string quotedCell(std::string_view text);

} // namespace quadcover
