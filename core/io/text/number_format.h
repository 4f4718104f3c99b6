#pragma once

#include <QLocale>
#include <QString>

namespace quadcover {

/// The user's locale, unless this thread is drawing for a file.
[[nodiscard]] QLocale readersLocale();

/// While it lives, this thread writes numbers as files have them: the same for every user.
class FileNumbers {
public:
    FileNumbers();
    ~FileNumbers();
    FileNumbers(const FileNumbers&) = delete;
    FileNumbers& operator=(const FileNumbers&) = delete;
};

struct DurationUnit {
    double seconds;
    const char* symbol;
};

/// The one in which it is from 1 to 999.
[[nodiscard]] DurationUnit unitForDuration(double seconds);

/// Figures for people to read. Data files and JSON never use these.
class NumberFormat {
public:
    explicit NumberFormat(const QLocale& locale = readersLocale()) : locale_(locale) {}

    /// With as many decimals as give `reference`, the region's area, about nine digits, so that
    /// the areas of one scene line up. An area that this would nearly hide gets an exponent.
    [[nodiscard]] QString area(double value, double reference) const;
    [[nodiscard]] QString percent(double fraction, int decimals = 2) const;
    [[nodiscard]] QString count(qint64 value) const { return grouped(locale_.toString(value)); }
    [[nodiscard]] QString rounded(double value, int significant) const;
    /// With the decimals that give `typical` four digits, so that a column of them lines up.
    [[nodiscard]] QString amongOthers(double value, double typical) const;
    [[nodiscard]] QString decimalMark() const { return locale_.decimalPoint(); }
    [[nodiscard]] QString duration(double seconds) const;

    /// As suits the column of a table, by the column's name.
    [[nodiscard]] QString inColumn(double value, std::string_view column) const;

private:
    /// Qt 6.4 leaves the first mark out of a Spanish million, as it rightly does out of a thousand.
    [[nodiscard]] QString grouped(QString digits) const;

    QLocale locale_;
};

} // namespace quadcover
