#pragma once

#include "ui/document/content.h"

#include <QCoreApplication>
#include <QStringList>

#include <optional>
#include <span>

namespace quadcover {

/// Sensors as the tab-separated text that spreadsheets copy and paste.
class SensorText {
    Q_DECLARE_TR_FUNCTIONS(quadcover::SensorText)

public:
    /// With a header, and with every digit.
    static QString write(const Content& content, std::span<const std::uint32_t> rows);

    /// The cells of pasted text, by rows.
    static QList<QStringList> cellsOf(const QString& text);

    /// Under a header, columns may come in any order. Without one they are x, y and radius, with
    /// or without a name in front. Throws InputError with the row and the remedy.
    static Sensors read(const QList<QStringList>& cells, const Content& content);

    /// With the user's decimal mark or with a point. A mark that groups thousands is not accepted,
    /// because "1,234" would be a guess.
    static std::optional<double> number(const QString& text);
    static QString text(double number);
};

} // namespace quadcover
