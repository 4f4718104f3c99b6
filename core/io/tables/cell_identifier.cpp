#include "core/io/tables/cell_identifier.h"

#include "core/io/text/words.h"

#include <QRegularExpression>

#include <cmath>

namespace quadcover {

std::optional<CellIdentifier> parseCellIdentifier(std::string_view text) {
    // A country's code may stand in front.
    static const QRegularExpression kPattern(
        R"(^(?:[a-z]{2}[_-])?(?:crs(\d{4,5})res)?(\d{1,6})(k?m)_?([ne])(-?\d{1,9})_?([ne])(-?\d{1,9})$)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = kPattern.match(QString::fromUtf8(trimmed(text)));
    const bool isNorthFirst = match.captured(4).toLower() == "n";
    if (!match.hasMatch() || isNorthFirst == (match.captured(6).toLower() == "n") ||
        match.captured(2).toInt() == 0) {
        return std::nullopt;
    }
    const double size = match.captured(2).toDouble() * (match.captured(3).size() == 2 ? 1000 : 1);
    // The short form is on Europe's equal-area grid, and drops as many zeros as the size ends in.
    const bool isShort = match.captured(1).isEmpty();
    double scale = 1;
    while (isShort && std::fmod(size, 10 * scale) == 0) {
        scale *= 10;
    }
    const Point corner = scale * Point{match.captured(isNorthFirst ? 7 : 5).toDouble(),
                                       match.captured(isNorthFirst ? 5 : 7).toDouble()};
    constexpr int kEuropeanGrid = 3035;
    return CellIdentifier{isShort ? kEuropeanGrid : match.captured(1).toInt(),
                          {corner, corner + Point{size, size}}};
}

} // namespace quadcover
