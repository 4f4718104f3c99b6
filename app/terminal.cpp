#include "app/terminal.h"

#include <QJsonDocument>
#include <unistd.h>

#include <iostream>

namespace quadcover {

void printWarnings(const std::vector<std::string>& warnings) {
    for (const std::string& warning : warnings) {
        std::cerr << "quadcover: warning: " << warning << '\n';
    }
}

void printJson(const QJsonObject& object) {
    std::cout << QJsonDocument(object).toJson().toStdString();
}

void printTable(const std::vector<std::vector<std::string>>& rows) {
    const auto widthOf = [](const std::string& cell) {
        return static_cast<std::size_t>(QString::fromStdString(cell).size());
    };
    std::vector<std::size_t> widths;
    for (const auto& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        // A row's last cell may run on without widening its column.
        for (std::size_t i = 0; i + 1 < row.size(); ++i) {
            widths[i] = std::max(widths[i], widthOf(row[i]));
        }
    }
    for (const auto& row : rows) {
        for (std::size_t i = 0; i < row.size(); ++i) {
            const bool isLast = i + 1 == row.size();
            std::cout << row[i]
                      << (isLast ? "" : std::string(widths[i] - widthOf(row[i]) + 2, ' '));
        }
        std::cout << '\n';
    }
}

ProgressLine::ProgressLine()
    : showAfter_(std::chrono::steady_clock::now() + std::chrono::milliseconds(500)) {}

ProgressLine::~ProgressLine() {
    if (isShown_) {
        std::cerr << "\r     \r";
    }
}

RunControl ProgressLine::control() {
    if (isatty(STDERR_FILENO) == 0) {
        return {};
    }
    return {.progress = [this](double fraction) {
        if (std::chrono::steady_clock::now() >= showAfter_) {
            isShown_ = true;
            std::cerr << '\r' << static_cast<int>(100 * fraction) << '%';
        }
    }};
}

} // namespace quadcover
