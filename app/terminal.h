#pragma once

#include "core/coverage.h"

#include <QJsonObject>

#include <chrono>
#include <string>
#include <vector>

namespace quadcover {

void printWarnings(const std::vector<std::string>& warnings);
void printJson(const QJsonObject& object);

/// Prints rows with their columns lined up.
void printTable(const std::vector<std::vector<std::string>>& rows);

/// A percentage on standard error, shown when that is a terminal and the wait grows noticeable.
class ProgressLine {
public:
    ProgressLine();
    ~ProgressLine();
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;

    /// Valid while the line lives.
    [[nodiscard]] RunControl control();

private:
    std::chrono::steady_clock::time_point showAfter_;
    bool isShown_ = false;
};

} // namespace quadcover
