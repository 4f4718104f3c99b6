#include "tests/bench/report.h"

#include "core/io/text/number_format.h"
#include "tests/support/program.h"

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

} // namespace

void Report::add(const Row& row) {
    rows_[row.name] = row;
    benchmark::RegisterBenchmark(
        row.name.c_str(),
        [prepare = row.prepare, ofProgram = row.programMegabytes](benchmark::State& state) {
            const Work run = prepare();
            forgetPeakMemory();
            const double before = test::memoryOf("self", "VmRSS:");
            double error = 0;
            while (state.KeepRunning()) {
                error = run();
            }
            state.counters["error"] = error;
            state.counters["memory"] =
                ofProgram ? *ofProgram : test::memoryOf("self", "VmHWM:") - before;
        })
        ->UseRealTime()
        ->Unit(benchmark::kSecond);
}

bool Report::ReportContext(const Context& context) {
    PrintBasicContext(&GetErrorStream(), context);
    printColumns(GetOutputStream(), {"row", "time", "error", "more MB", "ratio"});
    return true;
}

QString Report::ratiosOf(const Row& row) const {
    const NumberFormat format(QLocale::c());
    const Measured& own = measured_.at(row.name);
    QStringList ratios;
    for (const std::string& name : row.baselines) {
        if (const auto other = measured_.find(name); other != measured_.end()) {
            const double speed = other->second.seconds / own.seconds;
            ratios << QString(speed >= 1 ? "%1x faster than %2" : "%1x the time of %2")
                          .arg(format.rounded(std::max(speed, 1 / speed), 3), name.c_str());
            if (name.starts_with("growth") && other->second.megabytes > 1) {
                ratios << format.rounded(own.megabytes / other->second.megabytes, 2) +
                              "x the memory";
            }
        }
    }
    if (row.samples > 0) {
        ratios << format.rounded(row.samples / own.seconds / 1e9, 2) + "e9 samples a second";
    }
    return ratios.join("; ");
}

void Report::ReportRuns(const std::vector<Run>& runs) {
    const NumberFormat format(QLocale::c());
    for (const Run& run : runs) {
        const std::string& name = run.run_name.function_name;
        const double seconds = run.GetAdjustedRealTime();
        measured_[name] = {seconds, run.counters.at("memory")};
        const double error = run.counters.at("error");
        printColumns(GetOutputStream(), {name.c_str(), format.duration(seconds),
                                         std::isnan(error) ? "" : QString::number(error, 'e', 1),
                                         QString::number(run.counters.at("memory"), 'f', 1),
                                         ratiosOf(rows_.at(name))});
    }
}

} // namespace quadcover::bench
