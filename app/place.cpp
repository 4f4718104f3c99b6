#include "app/arguments.h"
#include "app/commands.h"
#include "app/method_flags.h"
#include "app/placement_answer.h"
#include "app/terminal.h"
#include "core/base/option_range.h"
#include "core/io/export/export_data.h"
#include "core/io/sensors/given_radius.h"
#include "core/io/text/words.h"
#include "quadcover/planning.h"
#include "quadcover/prepared_scene.h"

#include <atomic>
#include <chrono>
#include <csignal>
#include <memory>
#include <string>
#include <thread>
#include <vector>

namespace quadcover {
namespace {

struct PlaceArguments {
    SceneArguments scene;
    PlacementOptions options;
    std::vector<std::string> move;
    std::string target = "100%";
    std::string out;
    std::vector<std::string> curveFiles;
    bool ignoresCandidates = false;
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

/// While it lives, a first Ctrl+C only sets `isInterrupted`, and a second does what it did before.
class CaughtInterrupt {
public:
    CaughtInterrupt() {
        usualHandler = std::signal(SIGINT, [](int signal) {
            isInterrupted = true;
            std::ignore = std::signal(signal, usualHandler);
        });
    }
    ~CaughtInterrupt() { std::ignore = std::signal(SIGINT, usualHandler); }
    CaughtInterrupt(const CaughtInterrupt&) = delete;
    CaughtInterrupt& operator=(const CaughtInterrupt&) = delete;

private:
    static inline std::atomic<void (*)(int)> usualHandler = SIG_DFL;
};

/// Ctrl+C ends the search with the best so far, and a second one the program.
void searchUntilInterrupted(const Scene& scene, bool wantsCurve, PlacementAnswer& answer) {
    const CaughtInterrupt caught;
    // A signal handler may not request a stop itself.
    const std::stop_source stop;
    const std::jthread watcher([&stop](const std::stop_token& done) {
        while (!done.stop_requested() && !isInterrupted) {
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
        }
        stop.request_stop();
    });
    ProgressLine line;
    const RunControl control{stop.get_token(), line.control().progress};
    const auto start = std::chrono::steady_clock::now();
    const PreparedScene prepared(scene);
    answer.placement = answer.target ? prepared.cover(answer.options, *answer.target, control)
                                     : prepared.place(answer.options, control);
    answer.seconds =
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    try {
        const auto keep = [&](const CurvePoint& point) { answer.curve.push_back(point); };
        if (wantsCurve) {
            std::ignore = prepared.coverageCurve(answer.options, answer.placement, keep, control);
        }
    } catch (const Cancelled&) {
        // The points so far stand.
        isInterrupted = true;
    }
    std::ranges::sort(answer.curve, {}, [](const CurvePoint& point) { return point.added.size(); });
}

double targetIn(const std::string& text) {
    const bool isPercent = text.ends_with('%');
    const double number =
        parseNumber(trimmed(std::string_view(text).substr(0, text.size() - (isPercent ? 1 : 0))))
            .value_or(0);
    // A bare 1 might mean 1% as well as all.
    const bool isUsable = number > 0 && (isPercent ? number <= 100 : number < 1);
    if (!isUsable) {
        throw OptionError(
            Message::tr(
                "--target is %1; give a percentage above 0 and up to 100 with its sign, as in 95%")
                .with(excerpt(text)));
    }
    return isPercent ? number / 100 : number;
}

bool usesSpareRadius(const LoadedScene& loaded, const InputOptions& options) {
    const auto hasOneRadius = [](const SensorAccount& file) { return !file.fixedRadius.empty(); };
    const ReadAccount& read = loaded.account;
    return options.radius.empty() && ((read.sensors && hasOneRadius(*read.sensors)) ||
                                      std::ranges::any_of(read.addedSensors, hasOneRadius));
}

/// Takes the new sensors' radius from --radius or from the candidates, unless it is sought.
void settleRadius(const PlaceArguments& arguments, LoadedScene& loaded, PlacementAnswer& answer) {
    PlacementOptions& options = answer.options;
    const std::string& given = arguments.scene.newRadius();
    const bool adds = options.count > 0 || answer.sought == Sought::Count;
    const auto withOwn =
        std::ranges::count_if(options.candidates, [](const Disk& site) { return site.radius > 0; });
    const bool allHaveOwn = withOwn > 0 && withOwn == std::ssize(options.candidates);
    const auto warn = [&](const Message& words) { loaded.warnings.push_back(words.text()); };
    if (answer.sought == Sought::Radius) {
        if (withOwn > 0) {
            warn(Message::tr(
                "the candidates' own radii are not used, since --count asks for the least radius"));
        }
    } else if (adds && !allHaveOwn && given.empty()) {
        throw OptionError(
            options.candidates.empty()
                ? Message::tr(
                      "to add sensors give both --count and --radius; to move some, give --move")
                      .text()
                : Message::tr("%1 of the candidates have no radius; give one with --radius, or "
                              "choose the column with --candidates-columns radius=...")
                      .with(std::ssize(options.candidates) - withOwn));
    } else if (adds && !allHaveOwn) {
        options.radius =
            radiusGiven(given, loaded.scene.surface, arguments.scene.input(), loaded.warnings);
    } else if (!given.empty() && !usesSpareRadius(loaded, arguments.scene.input())) {
        warn(adds ? Message::tr(
                        "--radius is not used, since every candidate has a radius of its own")
                  : Message::tr(
                        "--radius is not used, since no sensors are added and the old ones have "
                        "radii; --sensors-radius changes those"));
    }
}

PlacementAnswer questionOf(const PlaceArguments& arguments, bool isCover) {
    const int count = arguments.options.count;
    requireRange("--count", count, 0, PlacementOptions::kMostSensors);
    if (arguments.ignoresCandidates && !arguments.scene.candidatesFile().empty()) {
        throw OptionError(Message::tr("give either --anywhere or --candidates").text());
    }
    if (!isCover && count == 0 && arguments.move.empty()) {
        throw OptionError(
            Message::tr("to add sensors give both --count and --radius; to move some, give --move")
                .text());
    }
    if (!isCover) {
        return {Sought::Coverage, arguments.options};
    }
    if (count > 0 && !arguments.scene.newRadius().empty()) {
        throw OptionError(
            Message::tr("give either --count or --radius, and the other is found; \"quadcover "
                        "place\" takes both, and --sensors-radius is for the old sensors")
                .text());
    }
    return {count > 0 ? Sought::Radius : Sought::Count, arguments.options,
            targetIn(arguments.target)};
}

void runPlacement(const PlaceArguments& arguments, bool isCover) {
    PlacementAnswer answer = questionOf(arguments, isCover);
    LoadedScene loaded = arguments.scene.open(false).measurable;
    const Subject& sensorFile = findSubject(hasShares(loaded) ? "shares" : "sensors");
    if (!arguments.out.empty()) {
        checkExport(sensorFile, {loaded}, arguments.out);
    }
    for (const std::string& file : arguments.curveFiles) {
        checkCurveFile(file, arguments.out, loaded);
    }
    if (loaded.candidates && !arguments.ignoresCandidates &&
        (isCover || answer.options.count > 0)) {
        answer.options.candidates = loaded.candidates->scene.disks;
    } else if (answer.sought == Sought::Count && arguments.scene.newRadius().empty()) {
        throw OptionError(
            Message::tr("give --radius for the fewest sensors, or --count for the least radius")
                .text());
    }
    settleRadius(arguments, loaded, answer);
    printWarnings(loaded.warnings);
    answer.options.movable = sensorsNamed(namesIn(arguments.move, loaded), loaded);

    searchUntilInterrupted(loaded.scene, !arguments.curveFiles.empty(), answer);
    adoptPlacement(answer.placement, loaded);
    Warnings warnings =
        arguments.out.empty() ? Warnings() : exportData(sensorFile, {loaded}, arguments.out);
    writeCurve(answer, loaded, arguments.curveFiles);
    if (answer.placement.count < answer.options.count) {
        warnings.push_back(
            Message::tr("only %1 of the %2 new sensors were placed, since more would add nothing")
                .with(answer.placement.count, answer.options.count));
    }
    if (isInterrupted) {
        warnings.push_back(Message::tr("the search was stopped; this is the best so far").text());
    }
    printWarnings(warnings);
    std::ranges::move(warnings, std::back_inserter(loaded.warnings));
    (arguments.json ? printPlacementJson : printPlacement)(answer, loaded);
}

void declarePlacement(CLI::App* command, bool isCover) {
    const auto arguments = std::make_shared<PlaceArguments>();
    arguments->scene.declareOn(*command);
    arguments->scene.declareDemandOn(*command);
    arguments->scene.declareCandidatesOn(*command);
    command
        ->add_flag("--anywhere", arguments->ignoresCandidates,
                   Terminal::tr("Pass over the candidates of a project"))

        ->group(Terminal::tr("Candidates"));
    command->get_option("files")->description(Terminal::tr("REGION [SENSORS], or PROJECT.qcov"));
    addWholeNumber(*command, "--count", arguments->options.count,
                   Terminal::tr("How many sensors to add"))
        ->group(command->option_defaults()->get_group());
    arguments->scene.declareNewRadiusOn(*command);
    if (isCover) {
        command
            ->add_option(
                "--target", arguments->target,
                Terminal::tr("How much of the demand, or else of the area, is to be covered"))
            ->type_name("P%")
            ->capture_default_str();
    }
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
    command
        ->add_option("--curve", arguments->curveFiles,
                     Terminal::tr("Write coverage against the number of sensors: .csv, .tex, .svg, "
                                  ".pdf, .png; may be repeated"))
        ->type_name("FILE")
        ->allow_extra_args(false);
    declareSeedAndThreads(*command, arguments->options.seed, arguments->options.threads);
    command->add_flag("--json", arguments->json,
                      Terminal::tr("Print one JSON object with every digit"));
    command->callback([arguments, isCover] { runPlacement(*arguments, isCover); });
}

} // namespace

void addPlaceCommand(CLI::App& app) {
    declarePlacement(
        app.add_subcommand("place", Terminal::tr("Add or move sensors so as to cover the most")),
        false);
}

void addCoverCommand(CLI::App& app) {
    declarePlacement(
        app.add_subcommand(
            "cover",
            Terminal::tr("Find the fewest new sensors, or the least radius, that reach a target")),
        true);
}

} // namespace quadcover
