#include "core/io/tables/numbers.h"

#include "core/io/text/words.h"

#include <QString>

#include <algorithm>

namespace quadcover {
namespace {

using namespace std::string_view_literals;

/// Whether `mark` stands between groups of three digits, and nowhere else.
bool groupsThousands(std::string_view whole, char mark) {
    whole.remove_prefix(whole.starts_with('-') || whole.starts_with('+') ? 1 : 0);
    if (whole.size() < 5 || whole.size() % 4 == 0 || whole.front() == '0') {
        return false;
    }
    for (std::size_t i = 0; i < whole.size(); ++i) {
        if ((whole.size() - i) % 4 == 0 ? whole[i] != mark : !isDigit(whole[i])) {
            return false;
        }
    }
    return true;
}

/// The number at the start of a cell, without any unit.
std::string_view leadingNumber(std::string_view cell) {
    return trimmed(cell.substr(0, cell.find_first_not_of("0123456789.,+-' ")));
}

std::optional<double> parseGrouped(const std::string& text, char decimalMark) {
    const char shown = decimalMarkIn(text);
    const std::size_t mark = text.rfind(shown != 0 ? shown : decimalMark);
    std::string whole = text.substr(0, mark);
    for (const char group : ".,' "sv) {
        if (groupsThousands(whole, group)) {
            std::erase(whole, group);
        }
    }
    return parseNumber(mark == std::string::npos ? whole : whole + '.' + text.substr(mark + 1));
}

} // namespace

std::string withPlainSigns(std::string_view cell) {
    if (std::ranges::none_of(cell, isHighByte)) {
        return lowerCase(cell);
    }
    QString text = QString::fromUtf8(cell);
    for (const auto& [signs, plain] : {std::pair(u"°º˚度", u'*'),
                                       {u"′’‘´分", u'\''},
                                       {u"″”“秒", u'"'},
                                       {u"−–—‐", u'-'},
                                       {u"北", u'n'},
                                       {u"南", u's'},
                                       {u"东東", u'e'},
                                       {u"西", u'w'},
                                       {u"纬緯经經\u200B\uFEFF", u' '}}) {
        for (const QChar sign : QStringView(signs)) {
            text.replace(sign, plain);
        }
    }
    return std::string(trimmed(plainWords(text.toStdString())));
}

char decimalMarkIn(std::string_view cell) {
    const std::string_view number = leadingNumber(cell);
    const std::size_t last = number.find_last_of(".,");
    if (last == std::string_view::npos) {
        return 0;
    }
    if (!groupsThousands(number, number[last])) {
        return number[last];
    }
    const char other = number[last] == '.' ? ',' : '.';
    return std::ranges::count(number, number[last]) > 1 ? other : '\0';
}

bool isDoubtful(std::string_view cell) {
    return leadingNumber(cell).find_first_of(".,") != std::string_view::npos &&
           decimalMarkIn(cell) == 0;
}

std::optional<double> parseDecimal(std::string_view cell, char decimalMark) {
    if (const std::optional<double> plain = parseNumber(cell);
        plain && (decimalMark == '.' || !isDoubtful(cell))) {
        return plain;
    }
    if (cell.empty() || cell.size() > kLongestValue) {
        return std::nullopt;
    }
    // Spreadsheets keep a number as text by writing ="12.5" or '12.5.
    const std::string text = withPlainSigns(cell);
    const bool isFormula = text.size() > 3 && text.starts_with("=\"") && text.ends_with('"');
    return parseGrouped(isFormula ? text.substr(2, text.size() - 3)
                                  : text.substr(text.starts_with('\'') ? 1 : 0),
                        decimalMark);
}

std::optional<Length> parseLength(std::string_view cell, char decimalMark) {
    if (const std::optional<double> number = parseDecimal(cell, decimalMark)) {
        return Length{*number};
    }
    const std::string text = cell.size() <= kLongestValue ? plainWords(cell) : "";
    const std::size_t end = text.find_last_of("0123456789") + 1;
    const LengthUnit* unit = end > 0 ? unitIn(std::string_view(text).substr(end)) : nullptr;
    const std::optional<double> number =
        unit != nullptr ? parseDecimal(trimmed(std::string_view(text).substr(0, end)), decimalMark)
                        : std::nullopt;
    return number ? std::optional(Length{*number, unit}) : std::nullopt;
}

} // namespace quadcover
