#include "tests/support/program.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QImage>
#include <QJsonArray>

namespace quadcover::test {

class ResearchCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void compareGivesEachMethodACurveOrAPoint() {
        const QJsonObject result = runProgram({"compare", "--example", "paper", "--epsilon", "1e-2",
                                               "--budget", "1", "--json"})
                                       .json();
        const double truth = result["covered_area"].toDouble();
        const QJsonArray methods = result["methods"].toArray();
        QCOMPARE(methods.size(), 9);
        for (const auto& entry : methods) {
            const QJsonObject method = entry.toObject();
            const QJsonArray trace = method["trace"].toArray();
            const bool isExact =
                QStringList{"exact", "boundary", "cgal"}.contains(method["name"].toString());
            const QJsonArray estimates = method["estimates"].toArray();
            QVERIFY(!trace.isEmpty() && trace.size() == estimates.size());
            QVERIFY(isExact ? trace.size() == 1 : estimates.last()["epsilon"].toDouble() < 1e-2);
            for (qsizetype i = 1; i < trace.size(); ++i) {
                QVERIFY(trace[i][0].toDouble() > trace[i - 1][0].toDouble());
                QVERIFY(estimates[i]["epsilon"].toDouble() <
                        estimates[i - 1]["epsilon"].toDouble());
            }
            if (const QJsonValue last = estimates.last(); method["name"] == "mc") {
                QVERIFY(last["error_band"][0].toDouble() < last["relative_error"].toDouble() &&
                        last["relative_error"].toDouble() < last["error_band"][1].toDouble());
            }
            VERIFY_NEAR(method["relative_error"].toDouble(),
                        std::abs(method["covered_area"].toDouble() / truth - 1), 1e-15);
            QVERIFY(method["relative_error"].toDouble() < (isExact ? 1e-13 : 5e-2));
        }
    }

    void aBudgetCutsALadderShortAndSaysSo() {
        const ProgramRun run = runProgram({"compare", "--example", "paper", "--epsilon", "1e-12",
                                           "--max-samples", "1e12", "--budget", "0.05"});
        QCOMPARE(run.exitCode, 0);
        VERIFY_CONTAINS(run.errors, "mc did not finish within 0.05 s");
        VERIFY_CONTAINS(run.output, "relative_error");
    }

    void anExperimentWritesTablesAndCharts() {
        const Scratch scratch;
        const ProgramRun run = runProgram({"experiment", "table", "--quick", "--json", "--out",
                                           scratch.path("new/folder").c_str()});
        QCOMPARE(run.errors, "");
        const QJsonObject paper =
            run.json()["tables"].toObject()["table-results"].toArray().first().toObject();
        QCOMPARE(paper["method"].toString(), "aqbf");
        QVERIFY(paper["relative_error"].toDouble() < 7e-5 / 100); // A hundredth of the paper's own.
        const QList<QByteArray> lines = scratch.read("new/folder/table-results.csv").split('\n');
        QCOMPARE(lines.at(0), "method,area,absolute_error,relative_error,seconds");
        QCOMPARE(lines.at(1).split(',').at(3).toDouble(), paper["relative_error"].toDouble());
        VERIFY_CONTAINS(scratch.read("new/folder/table-error.svg"), "Monte Carlo");
        QCOMPARE(QImage(scratch.path("new/folder/table-time.png").c_str()).width(), 1654);
    }

    void experimentsRefuseBeforeTheyStart() {
        const Scratch scratch;
        QCOMPARE(runProgram({"experiment", "guess", "--out", scratch.path("a").c_str()}).exitCode,
                 2);
        const ProgramRun run =
            runProgram({"experiment", "all", "--out", scratch.write("file", "x").c_str()});
        QCOMPARE(run.exitCode, 1);
        VERIFY_CONTAINS(run.errors, "file: the folder could not be made");
    }
};

QUADCOVER_SUITE(ResearchCommandsTest)

} // namespace quadcover::test

#include "research_test.moc"
