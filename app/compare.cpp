#include "app/arguments.h"
#include "app/commands.h"
#include "app/method_flags.h"
#include "app/terminal.h"
#include "core/methods/registry.h"
#include "core/reports/comparison_reports.h"

#include <QJsonArray>

#include <iostream>

namespace quadcover {
namespace {

struct CompareArguments {
    SceneArguments scene;
    Options options{.levels = defaultDisplayOptions().levels};
    double budget = kUsualBudgetSeconds;
    bool json = false;
};

QJsonArray estimatesJson(const MethodTrace& method) {
    QJsonArray estimates;
    for (const Estimate& estimate : method.estimates) {
        QJsonObject object{
            {"seconds", estimate.seconds},
            {"relative_error", estimate.relativeError},
            {"samples", qint64{estimate.samples}},
            {"epsilon", estimate.epsilon ? QJsonValue(*estimate.epsilon) : QJsonValue()}};
        if (const auto [low, high] = estimate.errorBand(); estimate.errorSpread > 1) {
            object["error_band"] = QJsonArray{low, high};
        }
        estimates.push_back(object);
    }
    return estimates;
}

QJsonArray methodsJson(const Report& results, const Comparison& comparison) {
    QJsonArray methods = rowsJson(results.view(Report::View::Json));
    for (qsizetype i = 0; i < methods.size(); ++i) {
        const MethodTrace& method = comparison.methods[static_cast<std::size_t>(i)];
        QJsonArray trace;
        for (const Estimate& estimate : method.estimates) {
            trace.push_back(QJsonArray{estimate.seconds, estimate.relativeError});
        }
        QJsonObject object = methods[i].toObject();
        object["complete"] = method.isComplete;
        object["trace"] = trace;
        object["estimates"] = estimatesJson(method);
        methods[i] = object;
    }
    return methods;
}

void runCompare(CompareArguments& arguments, const CLI::App& command) {
    validate(arguments.options);
    SceneArguments::Opened opened = arguments.scene.open();
    LoadedScene& loaded = opened.measurable;
    arguments.options = withProjectOptions(arguments.options, opened.project, command, false);
    const Comparison comparison = compareMethods(loaded.scene, arguments.options, arguments.budget,
                                                 Refinement::Beyond, ProgressLine().control());
    const Report results = resultsReport(comparison);
    std::ranges::copy(results.warnings, std::back_inserter(loaded.warnings));
    printWarnings(loaded.warnings);
    if (arguments.json) {
        QJsonObject object = answerJson(loaded, comparison.reference, loaded.warnings);
        object["methods"] = methodsJson(results, comparison);
        printJson(object);
        return;
    }
    printTable(results.view(Report::View::Terminal));
    std::cout << '\n';
    printTable(multiplicityTable(comparison.reference));
    std::cout << '\n'
              << Message::tr(
                     "Areas are in %1. Laying the scene flat took %2 more, once for all methods.")
                     .with(unitOf(loaded.scene),
                           Terminal::numbers().duration(comparison.layoutSeconds).toStdString())
              << '\n';
    printAccount(loaded.account, std::cout);
}

} // namespace

void addCompareCommand(CLI::App& app) {
    CLI::App* command = app.add_subcommand(
        "compare", Terminal::tr("Run every method on a scene: area, error and time"));
    const auto arguments = std::make_shared<CompareArguments>();
    arguments->scene.declareOn(*command);
    declareMethodOptions(*command, arguments->options);
    command->remove_option(command->get_option("--method"));
    command
        ->add_option("--budget", arguments->budget,
                     Terminal::tr("Stop each method after this long"))
        ->type_name("SECONDS")
        ->capture_default_str();
    command->add_flag("--json", arguments->json,
                      Terminal::tr("Print one JSON object, with each method's trace"));
    command->callback([arguments, command] { runCompare(*arguments, *command); });
}

} // namespace quadcover
