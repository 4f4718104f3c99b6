#include "app/arguments.h"

#include "app/terminal.h"
#include "core/io/examples.h"
#include "core/io/project.h"
#include "core/io/source_file.h"
#include "core/io/words.h"
#include "core/message.h"
#include "core/methods/registry.h"

#include <charconv>
#include <cmath>

namespace quadcover {
namespace {

Box parseWindow(const std::string& text) {
    const std::optional<Box> window = parseBox(text);
    if (!window) {
        throw OptionError(
            Message::tr(
                "--bbox is %1; give four numbers W,S,E,N with S below N, as in --bbox=-90,7,-59,24")
                .with(excerpt(text)));
    }
    return *window;
}

std::pair<std::string, std::string> keyAndValue(const std::string& flag, const std::string& text) {
    const std::size_t sign = text.find('=');
    if (sign == std::string::npos || sign == 0) {
        throw OptionError(
            Message::tr("%1 has %2 where it needs NAME=VALUE").with(flag, excerpt(text)));
    }
    return {std::string(trimmed(text.substr(0, sign))),
            std::string(trimmed(text.substr(sign + 1)))};
}

std::map<std::string, std::string> parseColumns(const std::string& text) {
    const std::map<std::string, std::string> roles{
        {"x", "x"},           {"lon", "x"},    {"y", "y"},       {"lat", "y"},
        {"radius", "radius"}, {"r", "radius"}, {"name", "name"}, {"position", "position"}};
    std::map<std::string, std::string> columns;
    for (const std::string& part : CLI::detail::split(text, ',')) {
        const auto [key, column] = keyAndValue("--columns", part);
        if (!roles.contains(lowerCase(key))) {
            throw OptionError(
                Message::tr("--columns has %1; it takes x, y, position, radius and name")
                    .with(excerpt(key)));
        }
        columns[roles.at(lowerCase(key))] = column;
    }
    return columns;
}

template <class Value>
CLI::Option* addChoice(CLI::App& command, const std::string& flag, std::optional<Value>& target,
                       const std::map<std::string, Value>& choices, const std::string& help) {
    const std::string names = listOf(choices, [](const auto& choice) { return choice.first; });
    const auto read = [=, &target](const std::string& text) {
        if (!choices.contains(text)) {
            throw OptionError(
                Message::tr("%1 is %2; choose one of %3").with(flag, excerpt(text), names));
        }
        target = choices.at(text);
    };
    return command.add_option_function<std::string>(flag, read, help + ": " + names)
        ->type_name("WORD");
}

/// Unlike CLI11's own integers, this reads "1e9", and does not take "010" as octal or wrap "-1".
template <class Integer>
void addWholeNumber(CLI::App& command, const std::string& flag, Integer& target,
                    const std::string& help) {
    const auto read = [flag, &target](const std::string& text) {
        const std::optional<double> number = parseNumber(text);
        const bool isWhole = number && *number == std::floor(*number) && std::abs(*number) < 1e15;
        const std::string digits = isWhole ? toText(static_cast<std::int64_t>(*number)) : text;
        const std::string_view view = digits;
        const auto [end, error] = std::from_chars(view.begin(), view.end(), target);
        if (error != std::errc() || end != view.end()) {
            throw OptionError(Message::tr("%1 is %2; give a whole number from 0 to %3")
                                  .with(flag, excerpt(text), std::numeric_limits<Integer>::max()));
        }
    };
    command.add_option_function<std::string>(flag, read, help)
        ->type_name("N")
        ->default_str(toText(target))
        ->group("Method");
}

} // namespace

void SceneArguments::declareOn(CLI::App& command) {
    CLI::Option* files =
        command.add_option("files", files_, "REGION SENSORS, or PROJECT.qcov")->type_name("FILE");
    CLI::Option* example =
        command
            .add_option("--example", example_,
                        "A built-in scene: " + listOf(allExamples(), &Example::name))
            ->type_name("NAME")
            ->excludes(files)
            ->group("Input");
    using Side = InputOptions::Side;
    using Seam = InputOptions::Seam;
    const auto addWhere = [this](const std::vector<std::string>& tests) {
        std::ranges::for_each(tests, [this](const std::string& test) {
            input_.where.insert(keyAndValue("--where", test));
        });
    };
    for (CLI::Option* option :
         {command
              .add_option_function<std::string>(
                  "--bbox", [this](const std::string& text) { input_.window = parseWindow(text); },
                  "Keep the region inside this box")
              ->type_name("W,S,E,N"),
          command
              .add_option_function<std::vector<std::string>>(
                  "--where", addWhere, "Keep the features with this value; may be repeated")
              ->type_name("FIELD=VALUE")
              ->allow_extra_args(false),
          command.add_option("--layer", input_.layer, "The region's layer")->type_name("NAME"),
          command
              .add_option("--crs", input_.crs, "The region's coordinate system, as in EPSG:32632")
              ->type_name("C"),
          addChoice(command, "--land", input_.landSide,
                    {{"left", Side::Left}, {"right", Side::Right}},
                    "The side of open lines that is land"),
          addChoice(command, "--seam", input_.seam,
                    {{"short", Seam::Short}, {"straight", Seam::Straight}},
                    "The way of an edge over 180 degrees long"),
          command
              .add_option("--radius", input_.radius,
                          "One radius for all sensors, as in 500 or 2.5km")
              ->type_name("R"),
          command
              .add_option("--radius-unit", input_.radiusUnit,
                          "The radius column's unit: m, km, ft, mi, nmi")
              ->type_name("UNIT"),
          command
              .add_option_function<std::string>(
                  "--columns",
                  [this](const std::string& text) { input_.columns = parseColumns(text); },
                  "The sensors' columns, by heading or number")
              ->type_name("x=A,y=B,radius=C"),
          command.add_option("--sensors-layer", input_.sensorsLayer, "The sensors' sheet or layer")
              ->type_name("NAME"),
          command.add_option("--sensors-crs", input_.sensorsCrs, "The sensors' coordinate system")
              ->type_name("C"),
          addChoice(command, "--decimal", input_.decimalMark, {{"comma", ','}, {"point", '.'}},
                    "The decimal mark"),
          command.add_option("--encoding", input_.encoding, "Of text files, as in windows-1252")
              ->type_name("NAME"),
          command.add_flag("--planar", input_.planar,
                           "Take coordinates and radii as plain numbers"),
          command.add_flag("--strict", input_.strict,
                           "Refuse an unusable row instead of skipping it")}) {
        option->excludes(example)->group("Input");
    }
}

LoadedScene SceneArguments::load() const {
    if (!example_.empty()) {
        return loadExample(example_);
    }
    if (files_.size() == 1 && isProjectPath(files_.front())) {
        if (input_ != InputOptions{}) {
            throw OptionError(Message::tr("a project is read as it was saved; the flags for input "
                                          "go with a region and its sensors")
                                  .text());
        }
        return readProject(SourceFile(files_.front())).measurable();
    }
    if (files_.size() != 2 || files_[0].empty() || files_[1].empty()) {
        throw OptionError(Message::tr("name a region file and a sensor file, a .qcov project, or a "
                                      "built-in scene with --example")
                              .text());
    }
    return loadScene(files_[0], files_[1], input_, ProgressLine().control());
}

void declareMethodOptions(CLI::App& command, Options& options) {
    std::string methods;
    for (const Method& method : allMethods()) {
        methods +=
            (methods.empty() ? "" : "\n") + Message::tr("%1: %2").with(method.name, method.summary);
    }
    command.add_option("--method", options.method, methods)
        ->type_name("NAME")
        ->capture_default_str()
        ->group("Method");
    addWholeNumber(command, "--k", options.levels, "Report the areas covered at least 1..K times");
    command
        .add_option("--epsilon", options.epsilon,
                    "The tolerance, from which each method takes its effort")
        ->capture_default_str()
        ->group("Method");
    command
        .add_option_function<double>(
            "--sample-epsilon", [&options](double value) { options.sampleEpsilon = value; },
            "The epsilon of the sample count (default: --epsilon)")
        ->group("Method");
    command.add_option("--constant", options.constant, "The factor C of the sample count")
        ->capture_default_str()
        ->group("Method");
    addWholeNumber(command, "--min-samples", options.minSamples,
                   "The least samples in a sampled cell");
    addWholeNumber(command, "--max-samples", options.maxSamples, "The most samples in all");
    declareSeedAndThreads(command, options.seed, options.threads);
}

void declareSeedAndThreads(CLI::App& command, std::uint64_t& seed, int& threads) {
    addWholeNumber(command, "--seed", seed, "The same seed gives the same result");
    addWholeNumber(command, "--threads", threads, "0 takes every core");
}

} // namespace quadcover
