#include "core/io/text/number_format.h"

#include <algorithm>
#include <cmath>

namespace quadcover {
namespace {

thread_local int openFigures = 0;

} // namespace

QLocale readersLocale() {
    return openFigures > 0 ? QLocale::c() : QLocale();
}

DurationUnit unitForDuration(double seconds) {
    // Just under a unit, three digits round up to it.
    for (const DurationUnit unit : {DurationUnit{1, "s"}, {1e-3, "ms"}, {1e-6, "µs"}}) {
        if (seconds >= 0.9995 * unit.seconds || seconds == 0) {
            return unit;
        }
    }
    return {1e-9, "ns"};
}

FileNumbers::FileNumbers() {
    ++openFigures;
}

FileNumbers::~FileNumbers() {
    --openFigures;
}

QString NumberFormat::grouped(QString digits) const {
    const qsizetype mark = digits.indexOf(locale_.groupSeparator());
    return mark >= 4 && digits[mark - 4].isDigit()
               ? digits.insert(mark - 3, locale_.groupSeparator())
               : digits;
}

QString NumberFormat::area(double value, double reference) const {
    const int magnitude = reference > 0 ? static_cast<int>(std::floor(std::log10(reference))) : 0;
    if (reference <= 0 || magnitude < -3 || magnitude > 14) {
        return value == 0 ? count(0) : locale_.toString(value, 'e', 7).toLower();
    }
    const int decimals = std::max(0, magnitude >= 6 ? 8 - magnitude : 7 - magnitude);
    const bool isNearlyHidden = value != 0 && std::abs(value) < std::pow(10.0, 1 - decimals);
    return isNearlyHidden ? rounded(value, 2) : grouped(locale_.toString(value, 'f', decimals));
}

QString NumberFormat::percent(double fraction, int decimals) const {
    // Rounding must not claim that all is covered, or nothing, when that is not so.
    const double step = std::pow(10.0, -decimals);
    constexpr double kRoundingNoise = 1e-12;
    double value = 100 * fraction;
    QString sign;
    if (fraction > kRoundingNoise && value < step / 2) {
        sign = QStringLiteral("<");
        value = step;
    } else if (fraction < 1 - kRoundingNoise && value > 100 - step / 2) {
        sign = QStringLiteral(">");
        value = 100 - step;
    }
    return sign + locale_.toString(value, 'f', decimals) + locale_.percent();
}

QString NumberFormat::rounded(double value, int significant) const {
    const double size = std::abs(value);
    if (size >= std::pow(10.0, significant - 1) && size < 1e15) {
        return grouped(locale_.toString(value, 'f', 0));
    }
    return locale_.toString(value, 'g', significant).toLower();
}

QString NumberFormat::amongOthers(double value, double typical) const {
    const int decimals = std::max(0, 3 - static_cast<int>(std::floor(std::log10(typical))));
    if (value == 0 || decimals > 6 || value >= 1e12) {
        return rounded(value, 4);
    }
    const double step = std::pow(10.0, -decimals);
    return value < step / 2 ? '<' + locale_.toString(step, 'f', decimals)
                            : grouped(locale_.toString(value, 'f', decimals));
}

QString NumberFormat::duration(double seconds) const {
    const DurationUnit unit = unitForDuration(seconds);
    return rounded(seconds / unit.seconds, 3) + ' ' + unit.symbol;
}

QString NumberFormat::inColumn(double value, std::string_view column) const {
    if (std::isnan(value)) {
        return QStringLiteral("-");
    }
    if (column == "seconds") {
        return duration(value);
    }
    if (column.ends_with("error") || column == "p") {
        return value == 0 ? count(0) : locale_.toString(value, 'e', 1).toLower();
    }
    if (column == "order") {
        return locale_.toString(value, 'f', 1);
    }
    if (column.ends_with("fraction")) {
        return percent(value);
    }
    const bool isFine = column.ends_with("area") || column.ends_with("km2") || column == "x" ||
                        column == "y" || column == "lon" || column == "lat";
    return value == std::trunc(value) && std::abs(value) < 1e15 ? count(static_cast<qint64>(value))
                                                                : rounded(value, isFine ? 8 : 4);
}

} // namespace quadcover
