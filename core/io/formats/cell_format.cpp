#include "core/io/formats/cell_format.h"

#include "core/base/message.h"
#include "core/io/text/words.h"

#include <QDateTime>
#include <QLocale>
#include <QRegularExpression>
#include <QTimeZone>

#include <algorithm>
#include <cmath>

namespace quadcover {
namespace {

bool showsDegrees(const std::string& words) {
    return words.find("°") != std::string::npos || words.find("º") != std::string::npos ||
           words.find("˚") != std::string::npos;
}

std::string lettersIn(const std::string& words) {
    static const QRegularExpression kOthers(R"([\P{L}º])");
    return QString::fromStdString(words).remove(kOthers).toStdString();
}

bool showsMoneyOrShare(const std::string& words) {
    static const QRegularExpression kSigns(R"([\p{Sc}%‰])");
    return QString::fromStdString(words).contains(kSigns);
}

/// To the microsecond, which hides the rounding of a fraction of a day.
double secondsIn(double days) {
    return std::round(std::abs(days) * 864e8) / 1e6;
}

std::string dateText(double days, QDate epoch) {
    // Counting from 1899, Excel has a 29 February 1900 that never was.
    const bool isBeforeFalseLeapDay = epoch.year() == 1899 && days >= 1 && days < 60;
    const QDateTime time = epoch.addDays(isBeforeFalseLeapDay ? 1 : 0)
                               .startOfDay(QTimeZone::utc())
                               .addSecs(std::llround(secondsIn(days)));
    return time.toString(time.time() == QTime(0, 0) ? "yyyy-MM-dd" : "yyyy-MM-ddThh:mm:ss")
        .toStdString();
}

/// People keep degrees, minutes and seconds as hours, minutes and seconds.
std::string durationText(double days, bool isAngle) {
    const double seconds = secondsIn(days);
    const double rest = std::fmod(seconds, 60);
    return QString::asprintf(isAngle ? "%02.0f°%02.0f'%s%.8g\"" : "%02.0f:%02.0f:%s%.8g",
                             std::floor(seconds / 3600), std::floor(std::fmod(seconds, 3600) / 60),
                             rest < 10 ? "0" : "", rest)
        .toStdString();
}

std::string angleText(double size, std::size_t packedParts) {
    if (packedParts == 0) {
        return QString::number(size, 'f', QLocale::FloatingPointShortest).toStdString() + "°";
    }
    const QString text =
        packedParts == 1
            ? QString::asprintf("%.0f°%.10f'", std::floor(size / 100), std::fmod(size, 100))
            : QString::asprintf("%.0f°%02.0f'%.8f\"", std::floor(size / 1e4),
                                std::floor(std::fmod(size, 1e4) / 100), std::fmod(size, 100));
    return text.toStdString();
}

} // namespace

CellFormat::Section::Section(const NumberStyle& style) : kind(style.kind), divisor(style.divisor) {
    const std::string_view condition = style.condition;
    const std::size_t end = std::min(condition.find_first_not_of("<=>! "), condition.size());
    relations = end == 0 ? "<=>" : condition.substr(0, end);
    relations = relations.starts_with('!') ? "<>" : relations;
    limit = parseNumber(trimmed(condition.substr(end))).value_or(0);

    const std::string words = style.before + style.after;
    const std::string letters = lettersIn(words);
    const bool isPacked = std::ranges::any_of(style.between, showsDegrees);
    packedParts = isPacked ? style.between.size() : 0;
    showsMinus = words.find_first_of("-(") != std::string::npos;
    const bool hasDegrees = isPacked || showsDegrees(words);
    if (isAmong(letters, " N S E W O ") || isAmong(lowerCase(letters), " north south east west ") ||
        (hasDegrees && !isAmong(lowerCase(letters), " c f "))) {
        hemisphere = letters;
    }
    isAngle = isPacked || !hemisphere.empty();
    unit = unitIn(style.after) != nullptr ? unitIn(style.after) : unitIn(style.before);
    // The "k" after a number that is shown in thousands is no quantity.
    isOtherQuantity =
        unit == nullptr && (showsMoneyOrShare(words) || (!letters.empty() && divisor == 1));
}

bool CellFormat::Section::admits(double number) const {
    const char unequal = number < limit ? '<' : '>';
    return relations.find(number == limit ? '=' : unequal) != std::string::npos;
}

CellFormat::CellFormat(const std::vector<NumberStyle>& styles)
    : sections_(styles.begin(), styles.end()) {}

bool CellFormat::isPlain() const {
    return std::ranges::none_of(sections_, [](const Section& section) {
        return section.kind != NumberStyle::Kind::Plain || section.unit != nullptr ||
               section.isOtherQuantity || section.isAngle;
    });
}

const CellFormat::Section* CellFormat::sectionFor(double number) const {
    const auto found = std::ranges::find_if(
        sections_, [&](const Section& section) { return section.admits(number); });
    return found != sections_.end() ? &*found : nullptr;
}

TableCell CellFormat::cellOf(double number, QDate epoch) const {
    using Kind = NumberStyle::Kind;
    constexpr double kLastDate = 2'958'466;
    const Section* section = sectionFor(number);
    if (section == nullptr) {
        return TableCell::of(number);
    }
    if (section->kind == Kind::Date) {
        return number >= 0 && number < kLastDate ? TableCell{dateText(number, epoch)}
                                                 : TableCell::of(number);
    }
    if (section->kind == Kind::Percentage) {
        return {toText(100 * number, 12) + '%'};
    }
    if (section->kind == Kind::Duration || section->isAngle) {
        const std::string size = section->kind == Kind::Duration
                                     ? durationText(number, section->isAngle)
                                     : angleText(std::abs(number), section->packedParts);
        // A section of their own shows negative numbers without a sign, as in 0"°E";0"°W".
        const bool hasMinus = number < 0 && (section->hemisphere.empty() || section->showsMinus ||
                                             section == sectionFor(-number));
        return {hasMinus ? '-' + size : size + section->hemisphere};
    }
    TableCell cell = TableCell::of(section->unit != nullptr ? number / section->divisor : number);
    cell.unit = section->unit;
    cell.isOtherQuantity = section->isOtherQuantity;
    return cell;
}

} // namespace quadcover
