#include "core/io/tables/angles.h"

#include "core/io/text/words.h"

#include <algorithm>
#include <array>

namespace quadcover {
namespace {

/// In degrees. An angle has no part after its seconds.
constexpr double kBelowOneSecond = 1e-4;

constexpr std::string_view kSmallLetters = "abcdefghijklmnopqrstuvwxyz";

/// Takes a hemisphere off either end.
std::optional<Hemisphere> takeHemisphere(std::string& text, bool isOWest) {
    const std::size_t tail = text.find_last_not_of(kSmallLetters) + 1;
    // In 45d6m36s the s is for seconds, and in 45d6m36sN it stands before the hemisphere.
    const bool hasSeconds = text.substr(0, tail).find('m') != std::string::npos && tail > 0 &&
                            isDigit(text[tail - 1]) && text.substr(tail).starts_with('s');
    const std::size_t start = tail + (hasSeconds ? 1 : 0);
    if (const std::optional<Hemisphere> last = parseHemisphere(text.substr(start), isOWest)) {
        text.resize(start);
        return last;
    }
    const std::size_t head = std::min(text.find_first_not_of(kSmallLetters), text.size());
    const std::optional<Hemisphere> first = parseHemisphere(text.substr(0, head), isOWest);
    text.erase(0, first ? text.find_first_not_of('.', head) : 0);
    return first;
}

/// Degrees, minutes and seconds, of which only the last may have decimals.
std::optional<double> parseSexagesimal(std::string_view text) {
    constexpr std::string_view kBetween = " *'\":degminsc-";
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
        if (number < 0 || hadDecimals || skipsMinutes || unit < kBelowOneSecond ||
            number > (unit == 1 ? 360 : 60)) {
            return std::nullopt;
        }
        value += number * unit;
        hadDecimals = part.find('.') != std::string::npos;
        start = text.find_first_not_of(kBetween, end);
    }
    return unit < 1 ? std::optional(value) : std::nullopt;
}

/// Aviation and GPS receivers write 45°06'36" as 450636, and 45°06.6' as 4506.6.
std::string unpackedAngle(std::string text, char axis) {
    const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
    if (digits < 4 || digits > 7 || text.find_first_not_of("0123456789.,") != std::string::npos) {
        return text;
    }
    const bool hasSeconds = digits >= (axis == 'x' && text.substr(0, 3) <= "180" ? 6U : 5U);
    text.insert(digits - 2, " ");
    return hasSeconds ? text.insert(digits - 4, " ") : text;
}

/// Radio regulators write 7°15'00"E as 07E1500, which must not be read as an exponent.
bool hasHemisphereInside(std::string_view text) {
    const std::size_t letter = text.size() >= 6 ? text.find_first_not_of("0123456789") : 0;
    return letter >= 1 && letter <= 3 && text.size() >= letter + 5 &&
           std::string_view("NSEWO").find(text[letter]) != std::string_view::npos &&
           std::ranges::all_of(text.substr(letter + 1, 4), isDigit);
}

std::optional<Coordinate> parseAngle(std::string_view cell, const Notation& notation) {
    std::string text = cell.size() <= kLongestValue ? withPlainSigns(trimmed(cell)) : "";
    if (notation.isAngular && hasHemisphereInside(cell)) {
        const std::size_t letter = text.find_first_of(kSmallLetters);
        text += text[letter];
        text.insert(letter + 3, " ")[letter] = ' ';
    }
    for (const std::string_view ending : {" long", " lon", " lat", "."}) {
        if (text.ends_with(ending)) {
            text.erase(text.size() - ending.size());
        }
    }
    const std::optional<Hemisphere> hemisphere = takeHemisphere(text, notation.isOWest);
    if (hemisphere && std::ranges::count(text, '.') == 2 &&
        text.find_first_of("*'") == std::string::npos) {
        std::ranges::replace(text, '.', ' '); // As in 45.06.36N.
    }
    std::string rest(trimmed(text));
    const bool hasMinus = rest.starts_with('-');
    rest.erase(0, hasMinus || rest.starts_with('+') ? 1 : 0);
    const bool isDate = !hemisphere && rest.find('-') != std::string::npos;
    const bool isMarked = hemisphere || rest.find_first_of("*'") != std::string::npos;
    const bool isLength = !hemisphere && rest.ends_with('m') && rest.find('d') == std::string::npos;
    const std::optional<double> degrees = parseSexagesimal(
        hemisphere && notation.isAngular ? unpackedAngle(rest, hemisphere->axis) : rest);
    if (!degrees || isDate || isLength || !(isMarked || notation.isAngular) ||
        (hasMinus && hemisphere && !hemisphere->isNegative)) {
        return std::nullopt;
    }
    const Hemisphere side = hemisphere.value_or(Hemisphere());
    return Coordinate{hasMinus || side.isNegative ? -*degrees : *degrees, side, true};
}

/// The places where a cell might be cut in two, the likeliest first.
std::vector<std::size_t> cutsIn(std::string_view text) {
    std::vector<std::size_t> cuts;
    for (const std::string_view sign : {";", "/", "|", ", ", ",", " "}) {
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

std::optional<Hemisphere> parseHemisphere(std::string_view text, bool isOWest) {
    std::string word = text.size() <= 10 ? withPlainSigns(trimmed(text)) : "";
    std::erase(word, '.');
    if (word == "o") {
        return Hemisphere{'x', isOWest, true};
    }
    for (const auto& [words, hemisphere] :
         {std::pair(" n north norte nord ", Hemisphere{'y', false}),
          {" s south sur sul sud ", {'y', true}},
          {" e l east este leste est ost ", {'x', false}},
          {" w west oeste ouest ", {'x', true}}}) {
        if (isAmong(word, words)) {
            return hemisphere;
        }
    }
    return std::nullopt;
}

std::optional<Coordinate> coordinateIn(const TableCell& cell, const Notation& notation) {
    if (cell.number || !notation.isAngular || !hasHemisphereInside(cell.text)) {
        if (const std::optional<double> number = numberIn(cell, notation.decimalMark)) {
            return Coordinate{*number};
        }
    }
    return std::ranges::any_of(cell.text, isDigit) ? parseAngle(cell.text, notation) : std::nullopt;
}

std::optional<std::pair<Coordinate, Coordinate>> parsePosition(std::string_view cell,
                                                               const Notation& notation) {
    std::string text = cell.size() <= kLongestValue ? withPlainSigns(cell) : "";
    std::erase_if(text, [](char c) { return c == '(' || c == ')' || c == '[' || c == ']'; });
    std::string_view both = trimmed(text);
    if (std::ranges::count(both, ',') == 2 && std::ranges::count(both, '.') >= 2) {
        both = both.substr(0, both.rfind(','));
    }
    for (const std::size_t cut : cutsIn(both)) {
        const auto half = [&](std::string_view part) {
            const char mark = part.find(',') != std::string_view::npos ? ',' : '.';
            // With a hemisphere, it is an angle whatever the heading.
            const bool isAngular =
                notation.isAngular || part.find_first_of("nsewo") != std::string_view::npos;
            return coordinateIn({std::string(trimmed(part))}, {mark, isAngular, notation.isOWest});
        };
        const std::optional<Coordinate> first = half(both.substr(0, cut));
        const std::optional<Coordinate> second = half(both.substr(cut + 1));
        if (first && second &&
            (first->hemisphere.axis == 0 || first->hemisphere.axis != second->hemisphere.axis)) {
            return std::pair(*first, *second);
        }
    }
    return std::nullopt;
}

} // namespace quadcover
