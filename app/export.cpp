#include "app/arguments.h"
#include "app/commands.h"
#include "app/method_flags.h"
#include "app/terminal.h"
#include "core/io/export/export_data.h"
#include "core/io/export/input_guard.h"
#include "core/io/text/words.h"
#include "core/methods/registry.h"
#include "ui/figures/bundle.h"
#include "ui/map/layers/looks.h"
#include "ui/window/application.h"

#include <iostream>

namespace quadcover {
namespace {

struct ExportArguments {
    SceneArguments scene;
    Options options = defaultDisplayOptions();
    std::string what;
    std::string out;
    double tolerance = kUsualArcTolerance;
    double budget = kUsualBudgetSeconds;
};

void exportBundle(const LoadedScene& loaded, const std::optional<Project>& saved,
                  const ExportArguments& arguments) {
    validateForPicture(arguments.options);
    if (!lowerCase(arguments.out).ends_with(".zip")) {
        throw OptionError(
            Message::tr("%1: with --what all, the name must end in .zip").with(arguments.out));
    }
    refuseToReplaceInput(arguments.out, loaded.inputs);
    const Application application(Application::Screen::None);
    Project project = saved.value_or(Project{loaded, std::vector(loaded.scene.disks.size(), true)});
    project.options = arguments.options;
    project.content.scene.demand = loaded.scene.demand;
    project.content.demandOrigin = loaded.demandOrigin;
    project.content.districts = loaded.districts;
    if (const std::string& field = arguments.scene.zoneField(); !field.empty()) {
        project.view["zones"] = QString::fromStdString(field);
    }
    project.content.sensorNames.resize(project.isOn.size());
    project.content.sensorDetails.resize(project.isOn.size());
    Appearance appearance;
    resetLayers(appearance);
    showLook(openingLook(loaded.scene.disks.size(), static_cast<bool>(loaded.scene.demand)),
             appearance);
    appearance.showLayer("samples", false);
    const QHash<QString, double> layers = shownOpacities(appearance);
    const MapContent map{stillPicture(contentOf(loaded, {}), arguments.options,
                                      runDetailFor(layers, LeafColouring::Plain)),
                         layers};
    Bundle(project, map, arguments.budget, ProgressLine().control()).save(arguments.out);
}

void runExport(ExportArguments& arguments, const CLI::App& command) {
    checkDisplayOptions(arguments.options);
    const Subject* subject = arguments.what == "all" ? nullptr : &findSubject(arguments.what);
    if (subject == nullptr) {
        arguments.scene.keepRegionFields();
    }
    const auto [loaded, project] = arguments.scene.open();
    arguments.options = withProjectOptions(arguments.options, project, command, true);
    printAccount(loaded.account, std::cerr);
    printWarnings(loaded.warnings);
    if (subject == nullptr) {
        exportBundle(loaded, project, arguments);
    } else {
        const Warnings warnings =
            exportData(*subject,
                       {loaded, arguments.options, arguments.tolerance, arguments.budget,
                        ProgressLine().control(), arguments.scene.zoneField()},
                       arguments.out);
        printWarnings(warnings);
    }
    std::cout << arguments.out << '\n';
}

} // namespace

void addExportCommand(CLI::App& app) {
    CLI::App* command = app.add_subcommand(
        "export", Terminal::tr("Write results for a GIS, a spreadsheet or LaTeX"));
    const auto arguments = std::make_shared<ExportArguments>();
    arguments->scene.declareOn(*command);
    arguments->scene.declareDemandOn(*command);
    declareMethodOptions(*command, arguments->options);
    command
        ->add_option(
            "--what", arguments->what,
            Message::tr("%1, or all for a zip").with(listOf(allSubjects(), &Subject::name)))
        ->required()
        ->type_name("NAME");
    command
        ->add_option("--out", arguments->out,
                     Terminal::tr(".geojson, .gpkg, .kml, .shp, .csv, .tex or .zip"))
        ->required()
        ->type_name("FILE");
    command
        ->add_option("--tolerance", arguments->tolerance,
                     Terminal::tr("How far an edge may stray from its arc, over the radius"))
        ->capture_default_str();
    command
        ->add_option("--budget", arguments->budget,
                     Terminal::tr("For results, stop each method after this long"))
        ->type_name("SECONDS")
        ->capture_default_str();
    arguments->scene.declareZonesOn(*command, Terminal::tr("For zones, the field that they go by"));
    command->callback([arguments, command] { runExport(*arguments, *command); });
}

} // namespace quadcover
