#include "app/arguments.h"
#include "app/commands.h"
#include "app/method_flags.h"
#include "app/planning_answers.h"
#include "app/terminal.h"

#include <iostream>

namespace quadcover {
namespace {

struct AreaArguments {
    SceneArguments scene;
    Options options;
    PlanningQuestions questions;
    int repeat = 1;
    bool json = false;
};

QJsonObject areaJson(const LoadedScene& loaded, const Options& options, const Coverage& coverage) {
    QJsonObject object = answerJson(loaded, coverage, coverage.warnings);
    object["method"] = QString::fromStdString(options.method);
    object["samples"] = qint64{coverage.samples};
    object["cells"] = QJsonObject{{"interior", qint64{coverage.cells.interior}},
                                  {"exterior", qint64{coverage.cells.exterior}},
                                  {"boundary", qint64{coverage.cells.boundary}}};
    object["seconds"] = coverage.seconds;
    if (coverage.errorBound) {
        object["error_bound"] = *coverage.errorBound;
    }
    return object;
}

void printAreaTable(const Scene& scene, const Options& options, const Coverage& coverage) {
    const NumberFormat format = Terminal::numbers();
    std::vector<std::vector<std::string>> rows;
    const auto add = [&](const std::string& label, const QString& value) {
        rows.push_back({label, value.toStdString()});
    };
    const auto area = [&](double value) {
        return format.area(value, coverage.regionArea) + " " + unitOf(scene);
    };
    const auto withPercentage = [&](double value) {
        return QString::fromStdString(coveredText(scene, value, coverage.regionArea));
    };

    add(Terminal::tr("Covered"), withPercentage(coverage.coveredArea()));
    if (coverage.errorBound) {
        add(Terminal::tr("95% interval"), "+/- " + area(*coverage.errorBound));
    }
    for (std::size_t k = 2; k <= coverage.atLeast.size(); ++k) {
        add(Message::tr("By %1 or more").with(k), withPercentage(coverage.atLeast[k - 1]));
    }
    add(Terminal::tr("Region"), area(coverage.regionArea));
    for (std::size_t k = 1; k <= coverage.demandAtLeast.size(); ++k) {
        rows.push_back(
            {k == 1 ? Terminal::tr("Demand covered") : Message::tr("By %1 or more").with(k),
             demandText(coverage.demandAtLeast[k - 1], coverage.regionDemand)});
    }
    if (coverage.hasDemand()) {
        add(Terminal::tr("Demand in the region"), format.rounded(coverage.regionDemand, 6));
    }
    add(Terminal::tr("Sensors"), format.count(static_cast<qint64>(scene.disks.size())));
    add(Terminal::tr("Method"), QString::fromStdString(options.method));
    if (const CellCounts& cells = coverage.cells; cells != CellCounts{}) {
        add(Terminal::tr("Cells"),
            QString::fromStdString(Terminal::tr("%1 interior, %2 exterior, %3 boundary"))
                .arg(format.count(cells.interior), format.count(cells.exterior),
                     format.count(cells.boundary)));
    }
    if (coverage.samples > 0) {
        add(Terminal::tr("Samples"), format.count(coverage.samples));
    }
    add(Terminal::tr("Time"), format.duration(coverage.seconds));
    printTable(rows);
}

/// The repeats start from the bare scene, so that each is timed with all of its work.
Coverage fastestOf(const PreparedScene& prepared, const Scene& scene,
                   const AreaArguments& arguments) {
    Coverage coverage = prepared.coverage(arguments.options, ProgressLine().control());
    for (int run = 1; run < arguments.repeat; ++run) {
        coverage.seconds =
            std::min(coverage.seconds, computeCoverage(scene, arguments.options).seconds);
    }
    return coverage;
}

void runArea(AreaArguments& arguments, const CLI::App& command) {
    validate(arguments.options);
    const auto [loaded, project] = arguments.scene.open();
    arguments.options = withProjectOptions(arguments.options, project, command, false);
    arguments.questions.zoneField = arguments.scene.zoneField();
    printWarnings(loaded.warnings);
    const PreparedScene scene(loaded.scene);
    Coverage coverage = fastestOf(scene, loaded.scene, arguments);
    const PlanningAnswers planning(arguments.questions, loaded, scene, arguments.options, coverage);
    printWarnings(coverage.warnings);
    coverage.warnings.insert(coverage.warnings.begin(), loaded.warnings.begin(),
                             loaded.warnings.end());
    if (arguments.json) {
        QJsonObject answer = areaJson(loaded, arguments.options, coverage);
        planning.addTo(answer);
        printJson(answer);
    } else {
        printAreaTable(loaded.scene, arguments.options, coverage);
        printAccount(loaded.account, std::cout);
        planning.print();
    }
}

} // namespace

void addAreaCommand(CLI::App& app) {
    CLI::App* command =
        app.add_subcommand("area", Terminal::tr("Print the covered area of a scene"));
    const auto arguments = std::make_shared<AreaArguments>();
    arguments->scene.declareOn(*command);
    arguments->scene.declareDemandOn(*command);
    declareMethodOptions(*command, arguments->options);
    command->add_flag("--per-sensor", arguments->questions.perSensor,
                      Terminal::tr("Each sensor's area, and the area lost if it fails"));
    command->add_flag("--redundant", arguments->questions.redundant,
                      Terminal::tr("Sensors that can all be switched off with no loss"));
    command->add_flag("--gaps", arguments->questions.gaps,
                      Terminal::tr("The connected uncovered pieces, largest first"));
    arguments->scene.declareZonesOn(*command,
                                    Terminal::tr("The coverage for each value of this field"));
    command
        ->add_option("--repeat", arguments->repeat, Terminal::tr("Report the best time of N runs"))
        ->type_name("N")
        ->check(CLI::Range(1, 1'000'000).description(""));
    command->add_flag("--json", arguments->json,
                      Terminal::tr("Print one JSON object with every digit"));
    command->callback([arguments, command] { runArea(*arguments, *command); });
}

} // namespace quadcover
