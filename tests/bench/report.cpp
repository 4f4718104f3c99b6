#include "tests/bench/report.h"

#include "core/io/number_format.h"

#include <malloc.h>

#include <cmath>
#include <fstream>

namespace quadcover::bench {
namespace {

void printColumns(std::ostream& out, const QStringList& cells) {
    out << QString("%1 %2 %3 %4  %5")
               .arg(cells[0], -38)
               .arg(cells[1], 10)
               .arg(cells[2], 9)
               .arg(cells[3], 8)
               .arg(cells[4])
               .toStdString()
        << '\n'
        << std::flush;
}

void forgetPeakMemory() {
    malloc_trim(0);
    std::ofstream("/proc/self/clear_refs") << 5;
}

/// The most that the whole process has held since forgetPeakMemory.
double peakMegabytes() {
    std::ifstream status("/proc/self/status");
    std::string word;
    while (status >> word && word != "VmHWM:") {
    }
    double kibibytes = 0;
    status >> kibibytes;
    return kibibytes * 1.024e-3;
}

} // namespace

void Report::add(const Row& row) {
    baselines_[row.name] = row.baseline;
    benchmark::RegisterBenchmark(row.name.c_str(),
                                 [prepare = row.prepare](benchmark::State& state) {
                                     const Work run = prepare();
                                     forgetPeakMemory();
                                     double error = 0;
                                     while (state.KeepRunning()) {
                                         error = run();
                                     }
                                     state.counters["error"] = error;
                                     state.counters["memory"] = peakMegabytes();
                                 })
        ->UseRealTime()
        ->Unit(benchmark::kSecond);
}

bool Report::ReportContext(const Context& context) {
    PrintBasicContext(&GetErrorStream(), context);
    printColumns(GetOutputStream(), {"row", "time", "error", "peak MB", "ratio"});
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
        printColumns(GetOutputStream(),
                     {name.c_str(), format.duration(seconds),
                      std::isnan(error) ? "" : QString::number(error, 'e', 1),
                      QString::number(run.counters.at("memory"), 'f', 0), ratio});
    }
}

} // namespace quadcover::bench
