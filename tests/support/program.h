#pragma once

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

#include <algorithm>
#include <fstream>
#include <string>

namespace quadcover::test {

struct ProgramRun {
    /// -1 after a crash.
    int exitCode = -1;
    QString output;
    QString errors;
    /// The most that it was seen to hold, by a look every few milliseconds.
    double megabytes = 0;

    [[nodiscard]] QJsonObject json() const {
        return QJsonDocument::fromJson(output.toUtf8()).object();
    }
};

/// In megabytes, of a process by its number or "self": "VmRSS:" now, or "VmHWM:" at the most.
inline double memoryOf(const std::string& process, const std::string& key) {
    std::ifstream status("/proc/" + process + "/status");
    std::string word;
    while (status >> word && word != key) {
    }
    double kibibytes = 0;
    status >> kibibytes;
    return kibibytes * 1.024e-3;
}

/// Runs the built program with no display.
inline ProgramRun runProgram(const QStringList& arguments, const QString& locale = "C.UTF-8") {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "LANGUAGE"}) {
        environment.remove(name);
    }
    environment.insert("LC_ALL", locale);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(QUADCOVER_PROGRAM, arguments);
    double megabytes = 0;
    while (!process.waitForFinished(5) && process.state() != QProcess::NotRunning) {
        megabytes = std::max(megabytes, memoryOf(std::to_string(process.processId()), "VmHWM:"));
    }
    const bool hasEnded =
        process.error() == QProcess::UnknownError || process.error() == QProcess::Timedout;
    return {hasEnded ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError(), megabytes};
}

} // namespace quadcover::test
