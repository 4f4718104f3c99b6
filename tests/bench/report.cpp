#include "tests/bench/report.h"

#include "core/io/number_format.h"

#include <cmath>

namespace quadcover::bench {
namespace {

void printColumns(std::ostream& out, const QString& name, const QString& time, const QString& error,
                  const QString& ratio) {
    out << QString("%1 %2 %3  %4")
               .arg(name, -38)
               .arg(time, 10)
               .arg(error, 9)
               .arg(ratio)
               .toStdString()
        << '\n'
        << std::flush;
}

} // namespace

void Report::add(const Row& row) {
    baselines_[row.name] = row.baseline;
    benchmark::RegisterBenchmark(row.name.c_str(),
                                 [run = row.run](benchmark::State& state) {
                                     double error = 0;
                                     while (state.KeepRunning()) {
                                         error = run();
                                     }
                                     state.counters["error"] = error;
                                 })
        ->UseRealTime()
        ->Unit(benchmark::kSecond);
}

bool Report::ReportContext(const Context& context) {
    PrintBasicContext(&GetErrorStream(), context);
    printColumns(GetOutputStream(), "row", "time", "error", "ratio");
    return true;
}

void Report::ReportRuns(const std::vector<Run>& runs) {
    const NumberFormat format(QLocale::c());
    for (const Run& run : runs) {
        const std::string& name = run.run_name.function_name;
        const double seconds = seconds_[name] = run.GetAdjustedRealTime();
        QString ratio;
        if (const auto baseline = seconds_.find(baselines_[name]); baseline != seconds_.end()) {
            const double speed = baseline->second / seconds;
            ratio =
                QString(speed >= 1 ? "%1x faster than %2" : "%1x the time of %2")
                    .arg(format.rounded(std::max(speed, 1 / speed), 3), baseline->first.c_str());
        }
        const double error = run.counters.at("error");
        printColumns(GetOutputStream(), name.c_str(), format.duration(seconds),
                     std::isnan(error) ? "" : QString::number(error, 'e', 1), ratio);
    }
}

} // namespace quadcover::bench
