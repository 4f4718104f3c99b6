#include "core/io/tables/vocabulary.h"

#include "core/io/text/length_units.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <array>
#include <unordered_map>

namespace quadcover {
namespace {

// clang-format off
constexpr std::array<std::pair<WordKind, std::string_view>, 28> kVocabulary{{
    {WordKind::Filler,
     "de du des da do del la le em en in of the der von a geo geogr geographic "
     "geographische geografica gps wgs etrs nad gda epsg utm dd dms decimal decimales dec "
     "value values val valor wert fields properties tags 的"},
    {WordKind::Longitude,
     "lon long lng longitude longitudes longitud longitudine lange laenge langengrad "
     "laengengrad 经度 經度 经 經 долгота"},
    {WordKind::Latitude,
     "lat latitude latitudes lattitude latitud latitudine breite breitengrad 纬度 緯度 纬 "
     "緯 широта"},
    {WordKind::X, "x cx xc xi easting eastings rechtswert ostwert abscisse 横坐标"},
    {WordKind::Y, "y cy yc yi northing northings hochwert nordwert ordonnee 纵坐标"},
    {WordKind::East, "e east este leste ost est ostliche ostl 东 東"},
    {WordKind::West, "w west oeste ouest westliche westl 西"},
    {WordKind::North, "n north norte nord nordliche nordl 北"},
    {WordKind::South, "south sur sul sud sudliche sudl 南"},
    {WordKind::Position,
     "latlon latlng latlong lonlat lnglat longlat xy geopoint coordinates coordinate coords "
     "coord coordenadas coordenada coordonnees coordonnee koordinaten koordinate wkt wkb "
     "geometry geom point location loc pos position posicion posicao ubicacion "
     "localisation localizacao geolocation standort centre center centroid 坐标 座標 经纬度 "
     "經緯度 位置"},
    {WordKind::Degrees, "deg dg degree degrees degres grad grados graus ° 度"},
    {WordKind::Minutes, "min mn mins minute minutes minuten minutos ' 分"},
    {WordKind::Seconds, "sec sc secs second seconds secondes sekunden sek seg segundos \" 秒"},
    {WordKind::Hemisphere, "dir direction hem hemi hemisphere hemisferio ns ew we eo ref"},
    {WordKind::Radius,
     "radius radii radiuses radien rayon rayons raio raios raggio 半径 半徑 радиус"},
    {WordKind::RadiusLetter, "r rad rs ri radio"},
    {WordKind::Range,
     "range ranges reichweiten alcances portees reach portee alcance reichweite umkreis 范围 範圍"},
    {WordKind::Coverage,
     "coverage cover cov couverture cobertura abdeckung versorgung buffer footprint 覆盖 "
     "覆蓋"},
    {WordKind::Diameter, "diameter diam dia diametro diametre durchmesser ø 直径 直徑"},
    {WordKind::ReachQualifier,
     "max maximum maximal maximo maxima maximale nominal effective eff efectivo "
     "estimated estimado approx approximate typical average avg mean expected planned usable "
     "useful outer outdoor sensing sense detection deteccion service servicio signal senal sinal "
     "transmit transmission transmitter tx rx emission broadcast communication comm comms "
     "reception operating operational working action accion acao influence audible hearing "
     "visual warning alert cell cellular celda circle disk disc zone geofence distance dist "
     "distancia radial wireless rf lte gsm umts nr g wifi lora lorawan bluetooth ble vhf uhf fm "
     "instrumented horizon versorgungs dab tetra funk sende 最大 有效 信号 感知 探测 通信 服务 小区 距离"},
    {WordKind::Equipment,
     "site station mast tower sensor antenna antena antenne radar node beacon device "
     "gateway camera siren ap emetteur estacion estacao sitio sender capteur 站点 基站 传感器 天线"},
    {WordKind::OtherQuantity,
     "height hgt altitude alt elevation elev altura hauteur hohe hoehe depth width "
     "area surface superficie flache percent percentage pct % ratio rate fraction share count "
     "population pop people type typ tipo class category level status flag source server port "
     "frequency freq band channel power price cost date time year age ip temperature temp wind "
     "tidal tide mountain dish rotor blade pole base lens pipe cable earth turn turning "
     "curvature marker symbol icon dot fresnel inner minimum blind gate bin squared score index "
     "rank colour color red exclusion & 高度 面积 类型 频率 人口"},
    {WordKind::Deviation,
     "error err accuracy acc precision precisao uncertainty confidence tolerance "
     "genauigkeit offset delta diff sigma std sd resolution scale speed velocity 精度 误差"},
    {WordKind::OtherUnit,
     "px pixel pixels db dbm ha sq sqkm sqm acres hectares radians mhz ghz khz hz kw "
     "hm dam 平方"},
    {WordKind::UnitLabel, "unit units uom unidad unidades unite unites einheit unidade 单位 單位"},
    {WordKind::Name, "name nombre nom nome bezeichnung label title 名称 名稱 名字"},
    {WordKind::Identifier, "id moteid code no num number nro numero nummer 编号"},
    {WordKind::Sector,
     "azimuth azimut azimute azi az bearing beamwidth beam hpbw sector secteur sektor setor "
     "orientacion orientation richtung hauptstrahlrichtung abertura apertura ouverture offnungswinkel "
     "fov 方位角 方向角 波束"}}};
// clang-format on

WordKind kindOfWord(std::string_view word) {
    using enum WordKind;
    static const auto kKinds = [] {
        std::unordered_map<std::string_view, WordKind> kinds;
        for (const auto& [kind, words] : kVocabulary) {
            for (const std::string_view each : splitAt(words, " ")) {
                kinds.emplace(each, kind);
            }
        }
        return kinds;
    }();
    if (const auto found = kKinds.find(word); found != kKinds.end()) {
        return found->second;
    }
    if (isDigit(word.front())) {
        return Number;
    }
    return unitNamed(word) != nullptr ? WordKind::UnitOfLength : Unknown;
}

/// Whether two words are glued as in "radiuskm", "xcoord", "latd" or "sendereichweite".
bool isCompound(std::string_view head, std::string_view tail) {
    using enum WordKind;
    const WordKind first = kindOfWord(head);
    const WordKind second = kindOfWord(tail);
    const auto isReach = [](WordKind kind) { return kind >= Radius && kind <= Diameter; };
    if (first == Longitude || first == Latitude) {
        return isAmong(tail, " d m s dd dec deg min sec dir hem ns ew rad ");
    }
    if (isAmong(head, " n w e ") && isAmong(tail, " lat lon ")) {
        return true;
    }
    if (first == X || first == Y || second == X || second == Y) {
        return first == Position || second == Position || tail == "utm" || head == "utm";
    }
    if (isReach(first) && second == WordKind::UnitOfLength) {
        return head.size() > 3 || tail == "km";
    }
    if (head.size() >= 4 && isAmong(tail, " radius reichweite ")) {
        return true;
    }
    return head.size() >= 3 && tail.size() >= 3 && first != Unknown && first != Filler &&
           (isReach(second) || second == Longitude || second == Latitude || isReach(first)) &&
           second != Unknown && second != Filler;
}

class WordCutter {
public:
    std::vector<Word> cut(std::string_view text) {
        for (std::size_t at = 0; at < text.size();) {
            std::size_t end = endOfRun(text, at);
            const char c = text[at];
            const bool isElided = end == at + 1 && text.substr(end).starts_with('\'') &&
                                  isAmong(text.substr(at, 1), " d l ");
            if (isLetter(c) && !isElided) {
                addRun(text.substr(at, end - at));
            } else if (text.substr(at).starts_with("''")) {
                add("\"");
                ++end;
            } else if (isDigit(c) || c == '%' || c == '&' || c == '"' || c == '\'') {
                add(std::string(text.substr(at, end - at)));
            }
            depth_ +=
                static_cast<int>(c == '(' || c == '[') - static_cast<int>(c == ')' || c == ']');
            at = end + (isElided ? 1 : 0);
        }
        return std::move(words_);
    }

private:
    static bool isLetter(char c) {
        return isHighByte(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    static std::size_t endOfRun(std::string_view text, std::size_t at) {
        const auto continues = isDigit(text[at]) ? isDigit : isLetter;
        std::size_t end = at + 1;
        while (continues(text[at]) && end < text.size() && continues(text[end])) {
            ++end;
        }
        return end;
    }

    void add(std::string word) {
        const WordKind kind = kindOfWord(word);
        words_.push_back({std::move(word), kind, depth_ > 0});
    }

    void addRun(std::string_view run) {
        const std::string plain = plainWords(run);
        if (plain.empty()) {
            return;
        }
        if (kindOfWord(plain) != WordKind::Unknown) {
            add(plain);
            return;
        }
        for (std::size_t i = 1; i < run.size(); ++i) {
            if (run[i] >= 'A' && run[i] <= 'Z' && run[i - 1] >= 'a' && run[i - 1] <= 'z') {
                addRun(run.substr(0, i));
                addRun(run.substr(i));
                return;
            }
        }
        if (plain.find_first_of("()[]:, ") != std::string::npos && plain != run) {
            std::ranges::move(wordsIn(plain), std::back_inserter(words_)); // Full-width brackets.
        } else if (std::ranges::any_of(plain, isHighByte)) {
            addUnspaced(plain);
        } else {
            addGlued(plain);
        }
    }

    void addGlued(const std::string& word) {
        for (std::size_t cut = 1; cut < word.size(); ++cut) {
            if (isCompound(std::string_view(word).substr(0, cut),
                           std::string_view(word).substr(cut))) {
                add(word.substr(0, cut));
                add(word.substr(cut));
                return;
            }
        }
        add(word);
    }

    /// Chinese has no spaces, so its known words are picked out, the longest first.
    void addUnspaced(std::string_view text) {
        constexpr std::size_t kLongestWord = 12;
        std::string rest;
        const auto addRest = [&] {
            if (!rest.empty()) {
                add(std::exchange(rest, {}));
            }
        };
        while (!text.empty()) {
            std::size_t size = isHighByte(text.front()) ? std::min(kLongestWord, text.size()) : 0;
            while (size > 0 && kindOfWord(text.substr(0, size)) == WordKind::Unknown) {
                --size;
            }
            if (size == 0) {
                rest += text.front();
            } else {
                addRest();
                add(std::string(text.substr(0, size)));
            }
            text.remove_prefix(std::max<std::size_t>(size, 1));
        }
        addRest();
    }

    std::vector<Word> words_;
    int depth_ = 0;
};

} // namespace

std::vector<Word> wordsIn(std::string_view text) {
    constexpr std::size_t kLongestText = 200;
    std::string plain(text.substr(0, kLongestText));
    for (const std::string_view dotted : {"k.m", "n.m"}) {
        const std::size_t at = lowerCase(plain).find(dotted);
        if (at != std::string::npos &&
            (at == 0 || std::string_view(" ([_").find(plain[at - 1]) != std::string_view::npos)) {
            plain.erase(at + 1, 1);
        }
    }
    return WordCutter().cut(plain);
}

} // namespace quadcover
