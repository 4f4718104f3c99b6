#include "core/io/tables/headings.h"

#include "core/io/words.h"

#include <algorithm>
#include <array>
#include <vector>

namespace quadcover {
namespace {

struct Vocabulary {
    Role role;
    /// Between spaces, as plainWords gives them.
    std::string_view words;
    int sureness = 3;
};

constexpr std::array kVocabularies{
    Vocabulary{Role::Longitude, " lon long lng longitude longitud longitudine lange laenge "
                                "langengrad laengengrad 经度 經度 "},
    Vocabulary{Role::Latitude, " lat latitude latitud latitudine breite breitengrad 纬度 緯度 "},
    Vocabulary{Role::X, " x easting eastings rechtswert ostwert abscisse 横坐标 "},
    Vocabulary{Role::Y, " y northing northings hochwert nordwert ordonnee 纵坐标 "},
    Vocabulary{Role::X, " east este leste ost est ", 2},
    Vocabulary{Role::Y, " north norte nord ", 2},
    Vocabulary{
        Role::Position,
        " latlon latlng latlong lonlat lnglat longlat geopoint coordinates coordinate coords coord "
        "coordenadas coordonnees koordinaten wkt geometry geom point gps 坐标 座標 经纬度 經緯度 "},
    Vocabulary{
        Role::Position,
        " location position posicion posicao ubicacion localisation localizacao standort 位置 ", 2},
    Vocabulary{Role::Radius, " radius radii r rad rayon raio radio 半径 半徑 "},
    Vocabulary{Role::Radius, " range reach portee alcance reichweite umkreis 范围 範圍 ", 2},
    Vocabulary{Role::Radius, " coverage couverture cobertura abdeckung buffer 覆盖 覆蓋 ", 1},
    Vocabulary{Role::Name, " name nombre nom nome bezeichnung 名称 名稱 名字 "},
    Vocabulary{Role::Name,
               " label title site station mast tower sensor emetteur estacion estacao sitio sender "
               "站点 基站 ",
               2},
    Vocabulary{Role::Name, " id moteid code 编号 ", 1}};

/// Words that add nothing to a heading's meaning.
constexpr std::string_view kFillers =
    " de du des da do del en em in of the geo geogr geographische gps wgs dd decimal decimales dec "
    "utm coord coords coordinate coordenada coordonnee koordinate location pos position point d e "
    "n sensing coverage cobertura couverture ";

bool isAmong(std::string_view word, std::string_view words) {
    return words.find(std::string(" ").append(word).append(" ")) != std::string_view::npos;
}

/// Cuts at everything but letters, and between "lat" and "Deg".
std::vector<std::string> wordsOf(std::string_view text) {
    std::string spaced;
    for (const char c : text.substr(0, 200)) {
        const bool startsWord = c >= 'A' && c <= 'Z' && spaced.size() > 1 && spaced.back() >= 'a' &&
                                spaced.back() <= 'z' && spaced[spaced.size() - 2] != ' ';
        spaced.append(startsWord ? " " : "").push_back(c);
    }
    std::string plain = plainWords(spaced);
    // Chinese has no spaces, so its known words are set apart, the longer ones first.
    for (const std::string_view word :
         {"经纬度", "經緯度", "横坐标", "纵坐标", "经度", "經度", "纬度",
          "緯度",   "坐标",   "座標",   "半径",   "半徑", "范围", "範圍",
          "名称",   "名稱",   "公里",   "千米",   "英里", "海里", "英尺"}) {
        if (const std::size_t at = plain.find(word);
            at != std::string::npos &&
            (word.size() > 6 || plain.find(std::string(word) + ' ') != at)) {
            plain.insert(at + word.size(), " ").insert(at, " ");
        }
    }
    std::vector<std::string> words(1);
    for (const char c : plain) {
        const bool isLetter = isHighByte(c) || (c >= 'a' && c <= 'z');
        if (!words.back().empty() &&
            (!isLetter || isHighByte(c) != isHighByte(words.back().back())) &&
            words.back() != "fu") {
            words.emplace_back();
        }
        words.back().append(isLetter ? 1 : 0, c);
    }
    std::erase(words, "");
    return words;
}

const Vocabulary* vocabularyOf(std::string_view word) {
    const auto* found = std::ranges::find_if(kVocabularies, [&](const Vocabulary& vocabulary) {
        return isAmong(word, vocabulary.words);
    });
    return found != kVocabularies.end() ? found : nullptr;
}

/// Takes "radiuskm" and "xcoord" apart.
std::vector<std::string> unglued(const std::vector<std::string>& words) {
    std::vector<std::string> parts;
    for (const std::string& word : words) {
        std::size_t cut = vocabularyOf(word) != nullptr || unitNamed(word) ? word.size() : 1;
        const auto isPair = [](const std::string& head, const std::string& tail) {
            const Vocabulary* known = vocabularyOf(head);
            const bool hasUnit = known != nullptr && known->role == Role::Radius &&
                                 (head.size() > 3 || tail == "km") && unitNamed(tail);
            const bool isLong = head.size() + tail.size() > 3;
            return hasUnit ||
                   (isLong && known != nullptr && tail.size() > 1 &&
                    (isAmong(tail, kFillers) || tail == "deg")) ||
                   (isLong && head.size() > 2 && isAmong(head, kFillers) &&
                    vocabularyOf(tail) != nullptr);
        };
        while (cut < word.size() && !isPair(word.substr(0, cut), word.substr(cut))) {
            ++cut;
        }
        parts.push_back(word.substr(0, cut));
        if (cut < word.size()) {
            parts.push_back(word.substr(cut));
        }
    }
    return parts;
}

Heading::Part partNamed(std::string_view word) {
    using Part = Heading::Part;
    for (const auto& [part, words] :
         {std::pair(Part::Degrees, " deg degree degrees degres grad grados graus ° 度 "),
          {Part::Minutes, " min minute minutes minuten minutos "},
          {Part::Seconds, " sec second seconds secondes sekunden seg segundos "},
          {Part::Hemisphere, " dir direction hem hemi hemisphere ns ew ref "}}) {
        if (isAmong(word, words)) {
            return part;
        }
    }
    return Part::Whole;
}

bool putsLongitudeFirst(const std::string& word) {
    return isAmong(word, " lonlat lnglat longlat 经纬度 經緯度 ");
}

/// The order of Role puts the particular before the general: "x_location" is an x, "site_lat" a
/// latitude.
std::pair<Role, int> rankOf(const Vocabulary* meaning) {
    return {meaning->role == Role::Position && meaning->sureness < 3 ? Role::Name : meaning->role,
            -meaning->sureness};
}

} // namespace

Heading::Heading(std::string_view text) {
    const std::vector<std::string> words = unglued(wordsOf(text));
    std::vector<const Vocabulary*> meanings;
    bool saysMore = false;
    for (const std::string& word : words) {
        const Vocabulary* meaning = vocabularyOf(word);
        if (const std::optional<LengthUnit> named = unitNamed(word)) {
            unit = unit && unit->symbol == "nmi" ? unit : named; // "Nautical miles" has two.
        } else if (partNamed(word) != Part::Whole) {
            part = partNamed(word);
            strangeUnit = part == Part::Degrees ? word : strangeUnit;
        } else if (meaning != nullptr) {
            meanings.push_back(meaning);
        } else if (!isAmong(word, kFillers)) {
            saysMore = true;
            strangeUnit = isAmong(word, " px pixel pixels db dbm ha sq ") ? word : strangeUnit;
        }
    }
    if (meanings.empty()) {
        return;
    }
    const Vocabulary& best = **std::ranges::min_element(meanings, {}, rankOf);
    const auto placeOf = [&](Role wanted) {
        return std::ranges::find(meanings, wanted, &Vocabulary::role);
    };
    const bool namesBoth =
        placeOf(Role::Longitude) != meanings.end() && placeOf(Role::Latitude) != meanings.end();
    role = namesBoth ? Role::Position : best.role;
    isLongitudeFirst = namesBoth ? placeOf(Role::Longitude) < placeOf(Role::Latitude)
                                 : std::ranges::any_of(words, putsLongitudeFirst);
    const bool isQualified = saysMore || part > Part::Degrees ||
                             (role != Role::Name && placeOf(Role::Name) != meanings.end());
    sureness = best.sureness + (isQualified ? 0 : 3);
}

} // namespace quadcover
