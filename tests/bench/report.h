#pragma once

#include <benchmark/benchmark.h>

#include <functional>
#include <limits>
#include <map>
#include <string>

namespace quadcover::bench {

constexpr double kNoError = std::numeric_limits<double>::quiet_NaN();

/// Does the work once, and returns its relative error or kNoError.
using Work = std::function<double()>;

/// One timed row of the report.
struct Row {
    std::string name;
    /// Not timed. What it makes is freed before the next row.
    std::function<Work()> prepare;
    /// An earlier row to compare the time with.
    std::string baseline{};
};

/// Prints each row as it finishes, with its ratio to its baseline from the same run.
class Report final : public benchmark::BenchmarkReporter {
public:
    void add(const Row& row);

    bool ReportContext(const Context& context) override;
    void ReportRuns(const std::vector<Run>& runs) override;

private:
    std::map<std::string, std::string> baselines_;
    std::map<std::string, double> seconds_;
};

} // namespace quadcover::bench
