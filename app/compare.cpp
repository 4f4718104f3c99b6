#include "app/arguments.h"
#include "app/commands.h"
#include "app/method_flags.h"
#include "app/terminal.h"
#include "core/experiments/comparison_findings.h"
#include "core/methods/registry.h"

#include <QJsonArray>

#include <iostream>

namespace quadcover {
namespace {

struct CompareArguments {
    SceneArguments scene;
    Options options{.levels = showingOptions().levels};
    double budget = kUsualBudgetSeconds;
    bool json = false;
};

QJsonObject methodJson(const MethodTrace& method) {
    QJsonArray trace;
    for (const Estimate& estimate : method.estimates) {
        trace.push_back(QJsonArray{estimate.seconds, estimate.relativeError});
    }
    const auto last = [&](double Estimate::* figure) {
        return method.estimates.empty() ? QJsonValue() : method.estimates.back().*figure;
    };
    return {{"name", QString::fromStdString(method.method)},
            {"covered_area", last(&Estimate::area)},
            {"relative_error", last(&Estimate::relativeError)},
            {"seconds", last(&Estimate::seconds)},
            {"complete", method.isComplete},
            {"trace", trace}};
}

void runCompare(CompareArguments& arguments, const CLI::App& command) {
    validate(arguments.options);
    SceneArguments::Opened opened = arguments.scene.open();
    LoadedScene& loaded = opened.measurable;
    arguments.options = withProjectOptions(arguments.options, opened.project, command, false);
    const Comparison comparison =
        compareMethods(loaded.scene, arguments.options, arguments.budget, ProgressLine().control());
    for (const MethodTrace& trace : comparison.methods) {
        if (!trace.isComplete) {
            loaded.warnings.push_back(
                Message::tr("%1 did not finish within %2 s; raise --budget to let it")
                    .with(trace.method, arguments.budget));
        }
    }
    printWarnings(loaded.warnings);
    if (arguments.json) {
        QJsonObject object = answerJson(loaded, comparison.reference, loaded.warnings);
        QJsonArray methods;
        std::ranges::transform(comparison.methods, std::back_inserter(methods), methodJson);
        object["methods"] = methods;
        printJson(object);
        return;
    }
    printTable(resultsTable(comparison));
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
