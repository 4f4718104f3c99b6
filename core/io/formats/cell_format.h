#pragma once

// A spreadsheet's number format, as far as it changes what a number means: 4000 may be shown as
// "4.0 km", and 3.7 as "3.7°W". xlsx and ODS spell formats differently and mean the same.

#include "core/io/formats/rows.h"

#include <QDate>

namespace quadcover {

struct NumberStyle {
    enum class Kind : std::uint8_t { Plain, Date, Duration, Percentage };

    Kind kind = Kind::Plain;
    /// 1000 where it shows thousands.
    double divisor = 1;
    /// What is shown before the digits, among them and after them.
    std::string before{};
    std::vector<std::string> between{};
    std::string after{};
    /// The numbers that it is for, as in ">=1000". Empty for all.
    std::string condition{};
};

class CellFormat {
public:
    CellFormat() = default;
    /// A number takes the first style whose condition it meets.
    explicit CellFormat(const std::vector<NumberStyle>& styles);
    /// From one of Excel's codes, such as 0.0" km".
    [[nodiscard]] static CellFormat ofCode(std::string_view code);

    /// Whether it shows numbers as they are, without any words.
    [[nodiscard]] bool isPlain() const;
    /// Dates and durations count days, and a date's day 0 is `epoch`.
    [[nodiscard]] TableCell cellOf(double number, QDate epoch = {}) const;

private:
    struct Section {
        explicit Section(const NumberStyle& style);
        [[nodiscard]] bool admits(double number) const;

        NumberStyle::Kind kind;
        double divisor;
        /// Of the signs <, = and >, those that may stand between a number and the limit.
        std::string relations;
        double limit = 0;
        const LengthUnit* unit = nullptr;
        bool isOtherQuantity = false;
        bool isAngle = false;
        bool showsMinus = false;
        /// As it is shown: "W", "Sur".
        std::string hemisphere;
        /// 1 where the last two whole digits are minutes, and 2 where seconds follow those.
        std::size_t packedParts = 0;
    };

    [[nodiscard]] const Section* sectionFor(double number) const;

    std::vector<Section> sections_;
};

} // namespace quadcover
