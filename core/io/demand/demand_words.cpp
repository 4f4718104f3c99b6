#include "core/io/demand/demand_words.h"

#include "core/io/text/words.h"

#include <QRegularExpression>

namespace quadcover {

namespace {

QString searchable(const std::string& words) {
    return QString::fromStdString(plainWords(words)).replace('_', ' ').replace(u'−', '-');
}

bool matches(const std::string& words, const QString& pattern) {
    return searchable(words).contains(QRegularExpression(pattern));
}

/// The spellings of the square of a length.
QString squareOf(const QString& length) {
    return QStringLiteral(
               R"((?:sq\.?|square|quadrat|q|平方|кв\.?)[ -]*(?:%1)|(?:%1)\.? *)"
               R"((?:(?:\^|\*\*)?[({]?2|sq|squared?|q|cuadrados?|carres?|quadrad[oi]s?|quadrat[oi]))")
        .arg(length);
}

} // namespace

std::optional<double> densityUnitIn(const std::string& unit) {
    struct AreaUnit {
        QString pattern;
        /// As UDUNITS writes its inverse: "km-2", "km**-2".
        QString inverse;
        double squareKm;
    };
    const auto inverseOf = [](const QString& name, int power) {
        return QStringLiteral(R"((?:%1) *(?:\^|\*\*)?[({]?-%2)").arg(name).arg(power);
    };
    const auto squared = [&](const QString& length, double km) {
        return AreaUnit{squareOf(length), inverseOf(length, 2), km * km};
    };
    const QString hectare = "ha|hectares?|hectareas?|hektar|ettaro|公顷";
    const QString text = searchable(unit);
    for (const auto& [pattern, inverse, squareKm] :
         {squared("kms?|(?:k|qu|ch)ilomet[a-z]+|公里|千米|км", 1),
          squared("mi|miles?|millas?", 1.609344), squared("m|met(?:re|er|ro)s?|米", 1e-3),
          AreaUnit{hectare, inverseOf(hectare, 1), 0.01},
          AreaUnit{"acres?", inverseOf("acres?", 1), 0.0040468564224}}) {
        // A number before the unit multiplies it, as in "per 100 m2".
        const QRegularExpressionMatch match =
            QRegularExpression(
                QStringLiteral(R"((?:(?:/|每|(?<![a-z])(?:per|por|par|pro|je|au|al|p\.?)) *\(?)"
                               R"((\d*\.?\d+)? *(?:%1)|(?<![a-z])(?:%2))(?![a-z\d]))")
                    .arg(pattern, inverse))
                .match(text);
        if (match.hasMatch()) {
            const double count = match.captured(1).toDouble();
            return 1 / (squareKm * (count > 0 ? count : 1));
        }
    }
    return std::nullopt;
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
