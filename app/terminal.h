#pragma once

#include "core/io/scene/loaded_scene.h"
#include "core/io/text/language.h"
#include "core/io/text/number_format.h"
#include "core/reports/report.h"
#include "quadcover/coverage.h"

#include <QJsonArray>
#include <QJsonObject>

#include <chrono>
#include <iosfwd>
#include <span>
#include <string>
#include <vector>

namespace quadcover {

struct Terminal {
    /// A phrase of the command line, in the user's language.
    [[nodiscard]] static std::string tr(const char* source) {
        return translated("Terminal", source);
    }
    /// In the user's locale on a terminal, and the same for everyone in a file or a pipe.
    [[nodiscard]] static NumberFormat numbers();
};

void printWarnings(const std::vector<std::string>& warnings);
[[nodiscard]] const char* unitOf(const Scene& scene);
/// With its unit and its percentage of the region.
[[nodiscard]] std::string coveredText(const Scene& scene, double area, double regionArea);

/// A demand with its percentage of the region's.
[[nodiscard]] std::string demandText(double demand, double regionDemand);

[[nodiscard]] QJsonArray levelsJson(std::span<const double> atLeast);
/// A line for each file that was read.
void printAccount(const ReadAccount& account, std::ostream& stream);
/// The keys that every subcommand's answer about a scene has.
[[nodiscard]] QJsonObject answerJson(const LoadedScene& loaded, const Coverage& coverage,
                                     const std::vector<std::string>& warnings);
/// An object for each row, keyed by the columns.
[[nodiscard]] QJsonArray rowsJson(const Table& table);
void printJson(const QJsonObject& object);

/// Prints rows with their columns lined up.
void printTable(const std::vector<std::vector<std::string>>& rows);

void printTable(const Table& table);

/// A percentage on standard error, shown when that is a terminal and the wait grows noticeable.
class ProgressLine {
public:
    ProgressLine();
    ~ProgressLine() { clear(); }
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;

    /// Valid while the line lives.
    [[nodiscard]] RunControl control();

    /// Makes way for other output.
    void clear();

private:
    std::chrono::steady_clock::time_point showAfter_;
    bool isShown_ = false;
};

} // namespace quadcover
