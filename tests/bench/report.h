#pragma once

#include <QString>
#include <benchmark/benchmark.h>

#include <functional>
#include <limits>
#include <map>
#include <memory>
#include <string>
#include <vector>

namespace quadcover::bench {

constexpr double kNoError = std::numeric_limits<double>::quiet_NaN();

/// Does the work once, and returns its relative error or kNoError.
using Work = std::function<double()>;

/// One timed row of the report.
struct Row {
    std::string name;
    /// Not timed. What it makes is freed before the next row.
    std::function<Work()> prepare;
    /// Earlier rows to compare the time and the memory with.
    std::vector<std::string> baselines{};
    /// For a row of samples: how many one run draws.
    double samples = 0;
    /// For a row that runs the program: where the work puts that process's peak.
    std::shared_ptr<double> programMegabytes{};
};

/// Prints each row as it finishes, with its ratio to its baseline from the same run.
class Report final : public benchmark::BenchmarkReporter {
public:
    void add(const Row& row);

    bool ReportContext(const Context& context) override;
    void ReportRuns(const std::vector<Run>& runs) override;

private:
    struct Measured {
        double seconds = 0;
        double megabytes = 0;
    };

    [[nodiscard]] QString ratiosOf(const Row& row) const;

    std::map<std::string, Row> rows_;
    std::map<std::string, Measured> measured_;
};

} // namespace quadcover::bench
