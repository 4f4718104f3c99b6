#include "core/experiments/experiment.h"

#include "app/commands.h"
#include "app/method_flags.h"
#include "app/terminal.h"
#include "core/io/examples/examples.h"
#include "core/io/source/output_file.h"
#include "ui/figures/save_findings.h"
#include "ui/window/application.h"

#include <QJsonArray>

#include <iostream>

namespace quadcover {
namespace {

struct ExperimentArguments {
    std::string name;
    std::string folder;
    ExperimentSetup setup;
    bool json = false;
};

void runExperiments(ExperimentArguments& arguments) {
    validateExperiment(arguments.name);
    makeFolder(arguments.folder);
    const Application application(Application::Screen::None);
    arguments.setup.caribbean = loadExample("caribbean").scene;
    ProgressLine progress;
    QJsonObject tables;
    runExperiment(arguments.name, arguments.setup, progress.control(),
                  [&](const Findings& findings) {
                      saveFindings(findings, arguments.folder);
                      progress.clear();
                      for (const Table& table : findings.tables) {
                          tables[table.name.c_str()] = rowsJson(table);
                          // The long ones are for charts, and are in their files.
                          constexpr std::size_t kLongestPrinted = 20;
                          if (!arguments.json && table.rows.size() <= kLongestPrinted) {
                              std::cout << table.name << ": " << table.title << '\n';
                              printTable(table);
                              std::cout << '\n' << std::flush;
                          }
                      }
                  });
    if (arguments.json) {
        printJson({{"tables", tables}});
    } else {
        std::cout << Message::tr("The tables and charts are in %1.").with(arguments.folder) << '\n';
    }
}

} // namespace

void addExperimentCommand(CLI::App& app) {
    CLI::App* command = app.add_subcommand(
        "experiment", Terminal::tr("Rerun the paper's experiments into tables and charts"));
    const auto arguments = std::make_shared<ExperimentArguments>();
    command
        ->add_option("name", arguments->name,
                     Message::tr("%1, or all").with(listOf(allExperiments(), &Experiment::name)))
        ->required()
        ->type_name("NAME");
    command->add_option("--out", arguments->folder, Terminal::tr("The folder to write to"))
        ->required()
        ->type_name("DIR");
    command->add_flag("--quick", arguments->setup.isQuick,
                      Terminal::tr("Fewer trials: about a minute for all"));
    declareSeedAndThreads(*command, arguments->setup.seed, arguments->setup.threads);
    command->add_flag("--json", arguments->json,
                      Terminal::tr("Print the tables as one JSON object"));
    command->callback([arguments] { runExperiments(*arguments); });
}

} // namespace quadcover
