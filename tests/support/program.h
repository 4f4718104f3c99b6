#pragma once

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace quadcover::test {

struct ProgramRun {
    /// -1 after a crash.
    int exitCode = -1;
    QString output;
    QString errors;

    [[nodiscard]] QJsonObject json() const {
        return QJsonDocument::fromJson(output.toUtf8()).object();
    }
};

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
    const bool hasEnded =
        process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {hasEnded ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

} // namespace quadcover::test
