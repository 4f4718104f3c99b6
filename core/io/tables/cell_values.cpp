#include "core/io/tables/cell_values.h"

#include "core/io/words.h"

#include <QString>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace quadcover {
namespace {

using namespace std::string_view_literals;

/// No number is longer, and refusing early keeps the parsers quick on any text.
constexpr std::size_t kLongestValue = 100;

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

bool isLetter(char c) {
    return c >= 'a' && c <= 'z';
}

bool isAscii(std::string_view text) {
    return std::ranges::none_of(text, isHighByte);
}

/// ASCII stand-ins for typographic signs. '*' stands for the degree sign.
std::string withPlainSigns(std::string_view cell) {
    if (isAscii(cell)) {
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

/// Takes a hemisphere's letter off either end. "O" is left alone: it is east in German and west in
/// French and Spanish.
char takeHemisphere(std::string& text) {
    for (const std::string_view word :
         {"north"sv, "south"sv, "east"sv, "west"sv, "n"sv, "s"sv, "e"sv, "w"sv}) {
        // In 45d6m36s, the s is for seconds.
        const bool isSeconds = word == "s" && text.find('m') != std::string::npos &&
                               text.size() > 1 && isDigit(text[text.size() - 2]);
        if (text.ends_with(word) && !isSeconds) {
            text.resize(text.size() - word.size());
            return word.front();
        }
        if (text.starts_with(word)) {
            text.erase(0, word.size());
            return word.front();
        }
    }
    return 0;
}

/// Degrees, minutes and seconds, of which only the last may have decimals.
std::optional<double> parseSexagesimal(std::string_view text) {
    constexpr std::string_view kBetween = " *'\":dms-";
    double value = 0;
    double unit = 1;
    bool hadDecimals = false;
    for (std::size_t start = text.find_first_not_of(' '); start != std::string_view::npos;
         unit /= 60) {
        const std::size_t end = std::min(text.find_first_of(kBetween, start), text.size());
        std::string part(text.substr(start, end - start));
        std::ranges::replace(part, ',', '.');
        const double number = parseNumber(part).value_or(-1);
        // 45°36" has lost its minutes, and would be read 35' off.
        const bool skipsMinutes = unit == 1.0 / 60 && text.substr(end).starts_with('"');
        if (number < 0 || hadDecimals || skipsMinutes || unit < 1e-4 ||
            number > (unit == 1 ? 360 : 60)) {
            return std::nullopt;
        }
        value += number * unit;
        hadDecimals = part.find('.') != std::string::npos;
        start = text.find_first_not_of(kBetween, end);
    }
    return unit < 1 ? std::optional(value) : std::nullopt;
}

/// The places where a cell might be cut in two, the likeliest first.
std::vector<std::size_t> cutsIn(std::string_view text) {
    std::vector<std::size_t> cuts;
    for (const std::string_view sign : {";"sv, "/"sv, ", "sv, ","sv, " "sv}) {
        std::vector<std::size_t> found;
        for (std::size_t at = text.find(sign); at != std::string_view::npos;
             at = text.find(sign, at + 1)) {
            found.push_back(at);
        }
        // Both halves are written alike, so the cut is the middle one.
        if (found.size() % 2 == 1) {
            cuts.push_back(found[found.size() / 2]);
        }
    }
    return cuts;
}

} // namespace

std::string plainWords(std::string_view text) {
    if (isAscii(text)) {
        return lowerCase(text);
    }
    QString plain = QString::fromUtf8(text).normalized(QString::NormalizationForm_KD).toLower();
    plain.removeIf([](QChar c) { return c.isMark(); });
    return plain.toStdString();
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

std::optional<Coordinate> parseCoordinate(std::string_view cell, char decimalMark) {
    if (const std::optional<double> number = parseDecimal(cell, decimalMark)) {
        return Coordinate{*number};
    }
    std::string text = cell.size() <= kLongestValue ? withPlainSigns(cell) : "";
    const char hemisphere = takeHemisphere(text);
    const std::string_view rest = trimmed(text);
    const bool hasMinus = rest.starts_with('-');
    const std::optional<double> degrees =
        parseSexagesimal(rest.substr(hasMinus || rest.starts_with('+') ? 1 : 0));
    const bool isDate = hemisphere == 0 && rest.find('-', 1) != std::string_view::npos;
    if (!degrees || isDate || (hasMinus && (hemisphere == 'n' || hemisphere == 'e'))) {
        return std::nullopt;
    }
    const char axis = hemisphere == 'n' || hemisphere == 's' ? 'y' : 'x';
    return Coordinate{hasMinus || hemisphere == 's' || hemisphere == 'w' ? -*degrees : *degrees,
                      hemisphere != 0 ? axis : '\0', true};
}

std::optional<Point> parsePosition(std::string_view cell, bool isLatitudeFirst) {
    std::string text = cell.size() <= kLongestValue ? withPlainSigns(cell) : "";
    if (const std::size_t point = text.find("point"); point != std::string::npos) {
        const std::size_t open = std::min(text.find('(', point), text.size());
        text = trimmed(std::string_view(text).substr(std::min(open + 1, text.size())));
        text.resize(std::min(text.find(' ', text.find_first_not_of(' ', text.find(' '))),
                             text.size())); // No height.
        isLatitudeFirst = false;
    }
    std::erase_if(text, [](char c) { return "()[]"sv.find(c) != std::string_view::npos; });
    const std::string_view both = trimmed(text);
    for (const std::size_t cut : cutsIn(both)) {
        const auto half = [](std::string_view part) {
            return parseCoordinate(trimmed(part),
                                   part.find(',') != std::string_view::npos ? ',' : '.');
        };
        const std::optional<Coordinate> first = half(both.substr(0, cut));
        const std::optional<Coordinate> second = half(both.substr(cut + 1));
        if (first && second && (first->axis == 0 || first->axis != second->axis)) {
            const bool swaps = first->axis != 0 ? first->axis == 'y' : isLatitudeFirst;
            return swaps ? Point{second->value, first->value} : Point{first->value, second->value};
        }
    }
    return std::nullopt;
}

std::optional<LengthUnit> unitNamed(std::string_view word) {
    struct Spellings {
        LengthUnit unit;
        std::string_view words;
    };
    static constexpr std::array kUnits{
        Spellings{{"m", 1}, " m mt mts meter meters metern metre metres metro metros 米 公尺 "},
        Spellings{{"km", 1000},
                  " km kms kilometer kilometers kilometern kilometre kilometres kilometro "
                  "kilometros quilometro quilometros 公里 千米 "},
        Spellings{{"ft", 0.3048}, " ft foot feet pie pies pied pieds pes fuß fuss 英尺 "},
        Spellings{{"mi", 1609.344}, " mi mile miles milla millas milha milhas meile meilen 英里 "},
        Spellings{{"nmi", 1852},
                  " nmi nm nautical nauticalmiles nauticas nautiques seemeile seemeilen 海里 "},
        Spellings{{"yd", 0.9144}, " yd yard yards "},
        Spellings{{"cm", 0.01}, " cm "},
        Spellings{{"mm", 0.001}, " mm "}};
    const std::string spaced = std::string(" ").append(word).append(" ");
    const auto* found = std::ranges::find_if(kUnits, [&](const Spellings& entry) {
        return entry.words.find(spaced) != std::string_view::npos;
    });
    return found != kUnits.end() && word.find(' ') == std::string_view::npos
               ? std::optional(found->unit)
               : std::nullopt;
}

std::optional<Length> parseLength(std::string_view cell, char decimalMark) {
    if (const std::optional<double> number = parseDecimal(cell, decimalMark)) {
        return Length{*number};
    }
    const std::string text = cell.size() <= kLongestValue ? plainWords(cell) : "";
    const std::size_t end = text.find_last_of("0123456789") + 1;
    std::string word = text.substr(end);
    std::erase_if(word, [](char c) { return isAscii({&c, 1}) && !isLetter(c); });
    const std::optional<double> number = parseDecimal(trimmed(text.substr(0, end)), decimalMark);
    const std::optional<LengthUnit> unit = unitNamed(word);
    return number && unit ? std::optional(Length{*number, unit}) : std::nullopt;
}

} // namespace quadcover
