#include "core/io/demand/demand_words.h"

#include "core/io/text/words.h"

#include <QRegularExpression>

namespace quadcover {

namespace {

bool matches(const std::string& words, const QString& pattern) {
    return QString::fromStdString(plainWords(words))
        .replace('_', ' ')
        .contains(QRegularExpression(pattern));
}

} // namespace

std::optional<double> densityUnitIn(const std::string& unit) {
    const auto isPer = [&](const QString& length) {
        return matches(
            unit,
            QStringLiteral(
                R"((/|\b(per|por|par|pro) ) *((sq\.?|square) *(%1)|(%1) *(\^?2|\*\*2|sq))|\b(%1)\^?-2)")
                .arg(length));
    };
    if (isPer("km|kilomet[a-z]+") || matches(unit, "平方(公里|千米)")) {
        return 1;
    }
    if (isPer("mi|miles?")) {
        return 1 / (1.609344 * 1.609344);
    }
    if (isPer("m|met(re|er)s?")) {
        return 1e6;
    }
    return matches(unit, R"((/|\b(per|por|par|pro) ) *(ha\b|hect)|\bha\^?-1)")
               ? std::optional(100.0)
               : std::nullopt;
}

bool speaksOfDensity(const std::string& words) {
    // WorldPop marks its densities "pd", and its counts "ppp".
    return matches(words, R"(dens|dichte|密度|\bpd\b|\bpph\b)") || densityUnitIn(words);
}

bool speaksOfCounts(const std::string& words) {
    return matches(words, R"(\bppp\b|\bcounts?\b|(per|/) *(pixel|cell|grid))");
}

bool speaksOfPeople(const std::string& words) {
    return matches(
        words, R"(pop|people|person|habitan|resident|poblac|einwohner|bevolk|人口|\bppp\b|\bpd\b)");
}

} // namespace quadcover
