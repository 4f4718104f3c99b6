#pragma once

#include "core/io/formats/rows.h"

#include <string_view>

namespace quadcover {

/// Reads cells that spaces separate: any run of them or, in fixed-width text, those in the gaps
/// between its columns.
class SpacedText final : public RowReader {
public:
    /// Characters from `first` up to `end`, which are blank in every line seen so far.
    struct Gap {
        std::size_t first = 0;
        std::size_t end = 0;

        friend bool operator==(const Gap&, const Gap&) = default;
    };

    /// What parts two cells: any spaces, those that no unit or hemisphere follows, as in "4 km", or
    /// only two or more.
    enum class Spacing : std::uint8_t { Any, NotBeforeSuffix, Wide };

    /// `text` outlives the reader and ends its lines with "\n".
    explicit SpacedText(std::string_view text, Spacing spacing = Spacing::Any)
        : text_(text), spacing_(spacing) {}
    SpacedText(std::string_view text, std::vector<Gap> gaps)
        : text_(text), gaps_(std::move(gaps)) {}

    bool next(TableRow& row) override;
    [[nodiscard]] double fractionRead() const override {
        return static_cast<double>(position_) / static_cast<double>(text_.size() + 1);
    }

private:
    void cutAtSpaces(std::string_view line, TableRow& row) const;
    void cutAtGaps(std::string_view line, TableRow& row) const;

    std::string_view text_;
    Spacing spacing_ = Spacing::Any;
    std::vector<Gap> gaps_;
    std::size_t position_ = 0;
    std::size_t line_ = 0;
};

/// The sets of gaps that the first lines suggest, if the table began at each of its first few.
[[nodiscard]] std::vector<std::vector<SpacedText::Gap>> possibleGaps(std::string_view text);

} // namespace quadcover
