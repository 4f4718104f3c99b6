#include "core/io/text/length_units.h"

#include "core/io/text/words.h"

#include <algorithm>
#include <array>

namespace quadcover {
namespace {

constexpr std::array kLengthUnits{
    LengthUnit{"m", 1,
               " m mt mts mtr mtrs meter meters metern metre metres metro metros metri 米 公尺 м "},
    LengthUnit{"km", 1000,
               " km kms kilometer kilometers kilometern kilometre kilometres kilometro kilometros "
               "quilometro quilometros chilometri 公里 千米 км "},
    LengthUnit{"ft", 0.3048, " ft foot feet pie pies pied pieds pes fuss 英尺 "},
    LengthUnit{"mi", 1609.344,
               " mi mile miles milla millas milha milhas meile meilen statute 英里 "},
    LengthUnit{"nmi", 1852,
               " nmi nm nmile nmiles naut nautical nauticalmiles nautica nauticas nautique "
               "nautiques marin marins marinas maritimas seemeile seemeilen 海里 "},
    LengthUnit{"yd", 0.9144, " yd yds yard yards yarda yardas jardas "},
    LengthUnit{"cm", 0.01, " cm centimeter centimeters centimetre centimetres 厘米 "},
    LengthUnit{"mm", 0.001, " mm millimeter millimeters millimetre millimetres 毫米 "},
    LengthUnit{"um", 1e-6, " um μm micron microns micrometres micrometers "}};

} // namespace

const LengthUnit* unitNamed(std::string_view word) {
    const auto* found = std::ranges::find_if(
        kLengthUnits, [&](const LengthUnit& unit) { return isAmong(word, unit.spellings); });
    return found != kLengthUnits.end() ? found : nullptr;
}

const LengthUnit* unitIn(std::string_view text) {
    constexpr std::size_t kLongestName = 40;
    const std::string plain = text.size() <= kLongestName ? plainWords(text) : "";
    const LengthUnit* unit = nullptr;
    for (const std::string_view word : splitAt(plain, " \t()[]._")) {
        const LengthUnit* named = unitNamed(word);
        if (named == nullptr && !isAmong(word, " in en em s milles ")) {
            return nullptr;
        }
        // "Nautical miles" has the names of two.
        if (named != nullptr && (unit == nullptr || named->symbol == "nmi")) {
            unit = named;
        }
    }
    return unit;
}

const LengthUnit* unitStartingWith(std::string_view start) {
    const auto fits = [key = std::string(" ").append(start)](const LengthUnit& unit) {
        return unit.metres >= 0.1 && unit.spellings.find(key) != std::string_view::npos;
    };
    return std::ranges::count_if(kLengthUnits, fits) == 1 ? std::ranges::find_if(kLengthUnits, fits)
                                                          : nullptr;
}

} // namespace quadcover
