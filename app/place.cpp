#include "app/arguments.h"
#include "app/commands.h"
#include "app/method_flags.h"
#include "app/terminal.h"
#include "core/base/option_range.h"
#include "core/io/export/export_data.h"
#include "core/io/sensors/given_radius.h"
#include "core/io/text/words.h"
#include "core/reports/planning_reports.h"
#include "quadcover/planning.h"

#include <QJsonObject>
#include <QLocale>

#include <atomic>
#include <chrono>
#include <csignal>
#include <iostream>
#include <memory>
#include <set>
#include <string>
#include <thread>
#include <vector>

namespace quadcover {
namespace {

struct PlaceArguments {
    SceneArguments scene;
    PlacementOptions options;
    std::vector<std::string> move;
    std::string out;
    bool json = false;
};

std::atomic<bool> isInterrupted = false;

/// A list is cut at its commas, unless all of it is one sensor's name.
std::vector<std::string> namesIn(const std::vector<std::string>& lists, const LoadedScene& loaded) {
    std::vector<std::string> names;
    for (const std::string& list : lists) {
        const bool isName = std::ranges::find(loaded.sensorNames, list) != loaded.sensorNames.end();
        std::ranges::move(isName ? std::vector{list} : CLI::detail::split(list, ','),
                          std::back_inserter(names));
    }
    return names;
}

std::vector<std::size_t> sensorsNamed(const std::vector<std::string>& names,
                                      const LoadedScene& loaded) {
    if (!names.empty() && loaded.scene.disks.empty()) {
        throw OptionError(
            Message::tr("--move needs sensors to move; name their file after the region's").text());
    }
    std::vector<std::size_t> sensors;
    for (const std::string& name : names) {
        const std::size_t before = sensors.size();
        for (std::size_t i = 0; i < loaded.scene.disks.size(); ++i) {
            if (name == "all" || name == loaded.nameOf(i)) {
                sensors.push_back(i);
            }
        }
        const double number = parseNumber(name.substr(name.starts_with('#') ? 1 : 0)).value_or(0);
        if (sensors.size() == before && number >= 1 &&
            number <= static_cast<double>(loaded.scene.disks.size()) &&
            number == std::floor(number)) {
            sensors.push_back(static_cast<std::size_t>(number) - 1);
        }
        if (sensors.size() == before) {
            throw OptionError(
                Message::tr(
                    "--move has %1, which is no sensor; give names, numbers from 1 to %2, or all")
                    .with(excerpt(name), loaded.scene.disks.size()));
        }
    }
    return sensors;
}

/// Ctrl+C ends the search with the best so far, and a second one the program.
Placement placeUntilInterrupted(const Scene& scene, const PlacementOptions& options) {
    std::ignore = std::signal(SIGINT, [](int signal) {
        isInterrupted = true;
        std::ignore = std::signal(signal, SIG_DFL);
    });
    // A signal handler may not request a stop itself.
    const std::stop_source stop;
    const std::jthread watcher([&stop](const std::stop_token& done) {
        while (!done.stop_requested() && !isInterrupted) {
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
        }
        stop.request_stop();
    });
    ProgressLine line;
    return placeSensors(scene, options, {stop.get_token(), line.control().progress});
}

void adopt(const Placement& placement, LoadedScene& loaded) {
    std::vector<std::string>& names = loaded.sensorNames;
    names.resize(loaded.scene.disks.size());
    std::ranges::move(
        namesForPlacedSensors(placement.disks.size() - names.size(), {names.begin(), names.end()}),
        std::back_inserter(names));
    loaded.scene.disks = placement.disks;
}

bool usesSpareRadius(const LoadedScene& loaded, const InputOptions& options) {
    const auto hasOneRadius = [](const SensorAccount& file) { return !file.fixedRadius.empty(); };
    const ReadAccount& read = loaded.account;
    return options.radius.empty() && ((read.sensors && hasOneRadius(*read.sensors)) ||
                                      std::ranges::any_of(read.addedSensors, hasOneRadius));
}

void runPlace(PlaceArguments& arguments) {
    PlacementOptions& options = arguments.options;
    requireRange("--count", options.count, 0, PlacementOptions::kMostSensors);
    if (options.count > 0 ? arguments.scene.newRadius().empty() : arguments.move.empty()) {
        throw OptionError(
            Message::tr("to add sensors give both --count and --radius; to move some, give --move")
                .text());
    }
    LoadedScene loaded = arguments.scene.open(false).measurable;
    const Subject& sensorFile = findSubject(hasShares(loaded) ? "shares" : "sensors");
    if (!arguments.out.empty()) {
        checkExport(sensorFile, {loaded}, arguments.out);
    }
    if (options.count > 0) {
        options.radius = radiusGiven(arguments.scene.newRadius(), loaded.scene.surface,
                                     arguments.scene.input(), loaded.warnings);
    } else if (!arguments.scene.newRadius().empty() &&
               !usesSpareRadius(loaded, arguments.scene.input())) {
        loaded.warnings.push_back(
            Message::tr("--radius is not used, since no sensors are added and the old ones have "
                        "radii; --sensors-radius changes those")
                .text());
    }
    printWarnings(loaded.warnings);
    options.movable = sensorsNamed(namesIn(arguments.move, loaded), loaded);

    const auto start = std::chrono::steady_clock::now();
    const Placement placement = placeUntilInterrupted(loaded.scene, options);
    const double seconds =
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    adopt(placement, loaded);
    const Report placed = placedSensorsReport(
        placement, options, [&](std::size_t i) { return loaded.nameOf(i); }, loaded.scene.surface);
    Warnings warnings =
        arguments.out.empty() ? Warnings() : exportData(sensorFile, {loaded}, arguments.out);
    if (isInterrupted) {
        warnings.push_back(Message::tr("the search was stopped; this is the best so far").text());
    }
    printWarnings(warnings);
    if (arguments.json) {
        warnings.insert(warnings.begin(), loaded.warnings.begin(), loaded.warnings.end());
        QJsonObject answer = answerJson(loaded, placement.after, warnings);
        answer["covered_area_before"] = placement.before.coveredArea();
        answer["placed"] = rowsJson(placed.view(Report::View::Json));
        answer["seconds"] = seconds;
        printJson(answer);
        return;
    }
    const double whole = placement.after.regionArea;
    printTable(
        {{Terminal::tr("Covered"), coveredText(loaded.scene, placement.after.coveredArea(), whole)},
         {Terminal::tr("Before"), coveredText(loaded.scene, placement.before.coveredArea(), whole)},
         {Terminal::tr("Time"), Terminal::numbers().duration(seconds).toStdString()}});
    printAccount(loaded.account, std::cout);
    std::cout << '\n';
    printTable(placed.view(Report::View::Terminal));
}

} // namespace

void addPlaceCommand(CLI::App& app) {
    CLI::App* command =
        app.add_subcommand("place", Terminal::tr("Add or move sensors so as to cover the most"));
    const auto arguments = std::make_shared<PlaceArguments>();
    arguments->scene.declareOn(*command);
    arguments->scene.declareDemandOn(*command);
    command->get_option("files")->description(Terminal::tr("REGION [SENSORS], or PROJECT.qcov"));
    addWholeNumber(*command, "--count", arguments->options.count,
                   Terminal::tr("How many sensors to add"))
        ->group(command->option_defaults()->get_group());
    arguments->scene.declareNewRadiusOn(*command);
    command
        ->add_option("--move", arguments->move,
                     Terminal::tr("Old sensors that may move: names, numbers from 1, or all"))
        ->type_name("LIST")
        ->allow_extra_args(false);
    command->add_flag("--inside", arguments->options.keepsInside,
                      Terminal::tr("Keep the centres inside the region"));
    command
        ->add_option("--effort", arguments->options.effort,
                     Terminal::tr("Multiplies the search's work"))
        ->capture_default_str();
    command
        ->add_option(
            "--out", arguments->out,
            Terminal::tr("Write all sensors, old and new: .csv, .geojson, .gpkg, .kml, .shp"))
        ->type_name("FILE");
    declareSeedAndThreads(*command, arguments->options.seed, arguments->options.threads);
    command->add_flag("--json", arguments->json,
                      Terminal::tr("Print one JSON object with every digit"));
    command->callback([arguments] { runPlace(*arguments); });
}

} // namespace quadcover
