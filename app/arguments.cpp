#include "app/arguments.h"

#include "app/terminal.h"
#include "core/base/message.h"
#include "core/io/demand/load_demand.h"
#include "core/io/examples/examples.h"
#include "core/io/scene/extend_scene.h"
#include "core/io/scene/load_scene.h"
#include "core/io/source/source_file.h"
#include "core/io/text/words.h"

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
    const std::map<std::string, std::string> roles{{"x", "x"},
                                                   {"lon", "x"},
                                                   {"y", "y"},
                                                   {"lat", "y"},
                                                   {"radius", "radius"},
                                                   {"r", "radius"},
                                                   {"name", "name"},
                                                   {"position", "position"},
                                                   {"diameter", "diameter"}};
    std::map<std::string, std::string> columns;
    for (const std::string& part : CLI::detail::split(text, ',')) {
        const auto [key, column] = keyAndValue("--columns", part);
        if (!roles.contains(lowerCase(key))) {
            throw OptionError(
                Message::tr("--columns has %1; it takes x, y, position, radius, diameter and name")
                    .with(excerpt(key)));
        }
        columns[roles.at(lowerCase(key))] = column;
    }
    return columns;
}

CLI::Option* addFilter(CLI::App& command, const std::string& flag,
                       std::multimap<std::string, std::string>& filter, const std::string& help) {
    const auto read = [flag, &filter](const std::vector<std::string>& tests) {
        for (const std::string& test : tests) {
            filter.insert(keyAndValue(flag, test));
        }
    };
    return command.add_option_function<std::vector<std::string>>(flag, read, help)
        ->type_name("FIELD=VALUE")
        ->allow_extra_args(false);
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

} // namespace

void SceneArguments::declareOn(CLI::App& command) {
    command.add_option("files", files_, Terminal::tr("REGION SENSORS, or PROJECT.qcov"))
        ->type_name("FILE");
    command
        .add_option("--example", example_,
                    Message::tr("A built-in scene: %1").with(listOf(allExamples(), &Example::name)))
        ->type_name("NAME")

        ->group(Terminal::tr("Input"));
    using Side = InputOptions::Side;
    using Seam = InputOptions::Seam;
    for (CLI::Option* option :
         {command
              .add_option(
                  "--country", input_.countries,
                  Terminal::tr("In place of REGION: a name, an ISO code or all; may be repeated"))
              ->type_name("NAME")
              ->allow_extra_args(false),
          command
              .add_option_function<std::string>(
                  "--bbox", [this](const std::string& text) { input_.window = parseWindow(text); },
                  Terminal::tr("Keep the region inside this box"))
              ->type_name("W,S,E,N"),
          addFilter(command, "--where", input_.where,
                    Terminal::tr("Keep the features with this value; may be repeated")),
          command.add_option("--layer", input_.layer, Terminal::tr("The region's layer"))
              ->type_name("NAME"),
          command
              .add_option("--crs", input_.crs,
                          Terminal::tr("The region's coordinate system, as in EPSG:32632"))
              ->type_name("C"),
          addChoice(command, "--land", input_.landSide,
                    {{"left", Side::Left}, {"right", Side::Right}},
                    Terminal::tr("The side of open lines that is land")),
          addChoice(command, "--seam", input_.seam,
                    {{"short", Seam::Short}, {"straight", Seam::Straight}},
                    Terminal::tr("The way of an edge over 180 degrees long")),
          command
              .add_option("--radius", input_.radius,
                          Terminal::tr("One radius for all sensors, as in 500 or 2.5km"))
              ->type_name("R"),
          command
              .add_option("--radius-unit", input_.radiusUnit,
                          Terminal::tr("The radius column's unit: m, km, ft, yd, mi, nmi"))
              ->type_name("UNIT"),
          command
              .add_option_function<std::string>(
                  "--columns",
                  [this](const std::string& text) { input_.columns = parseColumns(text); },
                  Terminal::tr("The sensors' columns, by heading or number"))
              ->type_name("x=A,y=B,radius=C"),
          addFilter(command, "--sensors-where", input_.sensorsWhere,
                    Terminal::tr("Keep the sensors with this value; may be repeated")),
          command
              .add_option("--add-sensors", input_.addedSensors,
                          Terminal::tr("Another list of sensors; may be repeated"))
              ->type_name("FILE")
              ->allow_extra_args(false),
          command
              .add_option("--sensors-layer", input_.sensorsLayer,
                          Terminal::tr("The sensors' sheet or layer"))
              ->type_name("NAME"),
          command
              .add_option("--sensors-crs", input_.sensorsCrs,
                          Terminal::tr("The sensors' coordinate system"))
              ->type_name("C"),
          addChoice(command, "--decimal", input_.decimalMark, {{"comma", ','}, {"point", '.'}},
                    Terminal::tr("The decimal mark")),
          command
              .add_option("--encoding", input_.encoding,
                          Terminal::tr("Of text files, as in windows-1252"))
              ->type_name("NAME"),
          command.add_flag("--planar", input_.planar,
                           Terminal::tr("Take coordinates and radii as plain numbers")),
          command.add_flag("--strict", input_.strict,
                           Terminal::tr("Refuse an unusable row instead of skipping it"))}) {
        option->group(Terminal::tr("Input"));
    }
}

void SceneArguments::declareNewRadiusOn(CLI::App& command) {
    command.remove_option(command.get_option("--radius"));
    command
        .add_option("--radius", spareRadius_,
                    Terminal::tr("Of the new sensors, and of old ones without any: 500 or 2.5km"))
        ->type_name("R");
    command
        .add_option("--sensors-radius", input_.radius,
                    Terminal::tr("One radius for all the old sensors"))
        ->type_name("R")

        ->group(Terminal::tr("Input"));
}

void SceneArguments::declareZonesOn(CLI::App& command, const std::string& help) {
    command
        .add_option_function<std::string>(
            "--zones",
            [this](const std::string& field) {
                requireZoneField(field);
                zoneField_ = field;
            },
            help)
        ->type_name("FIELD");
    command
        .add_option("--zones-file", zonesFile_,
                    Terminal::tr("Take the zones from this file, not the region's"))
        ->type_name("FILE");
    command.add_option("--zones-layer", zonesInput_.layer, Terminal::tr("That file's layer"))
        ->type_name("NAME");
    command
        .add_option("--zones-crs", zonesInput_.crs, Terminal::tr("That file's coordinate system"))
        ->type_name("C");
}

void SceneArguments::declareCandidatesOn(CLI::App& command) {
    for (CLI::Option* option :
         {command
              .add_option("--candidates", candidatesFile_,
                          Terminal::tr("The only sites at which new sensors may go"))
              ->type_name("FILE"),
          command
              .add_option("--candidates-layer", candidatesInput_.sensorsLayer,
                          Terminal::tr("That file's layer"))
              ->type_name("NAME"),
          command
              .add_option("--candidates-crs", candidatesInput_.sensorsCrs,
                          Terminal::tr("That file's coordinate system"))
              ->type_name("C"),
          command
              .add_option_function<std::string>(
                  "--candidates-columns",
                  [this](const std::string& text) {
                      candidatesInput_.columns = parseColumns(text);
                  },
                  Terminal::tr("The columns of its points, by heading or number"))
              ->type_name("x=A,y=B,radius=C")}) {
        option->group(Terminal::tr("Candidates"));
    }
}

void SceneArguments::declareDemandOn(CLI::App& command) {
    const auto readAs = [this](bool isDensity) {
        return [this, isDensity] {
            if (std::exchange(demand_.isDensity, isDensity) == !isDensity) {
                throw OptionError(Message::tr("give either --density or --counts").text());
            }
        };
    };
    for (CLI::Option* option :
         {command
              .add_option("--demand", demandFiles_,
                          Terminal::tr("What is to be covered, such as people: a raster, polygons "
                                       "or points; may be repeated"))
              ->type_name("FILE")
              ->allow_extra_args(false),
          command
              .add_option("--demand-field", demand_.field,
                          Terminal::tr("The field or the band that holds its values"))
              ->type_name("FIELD"),
          command.add_flag_callback(
              "--density", readAs(true),
              Terminal::tr("Its values are for each km2, or each square unit")),
          command.add_flag_callback(
              "--counts", readAs(false),
              Terminal::tr("They are for whole pixels, whatever the file's unit says")),
          command
              .add_option("--demand-nodata", demand_.noData,
                          Terminal::tr("A value that stands for no data, or none; may be repeated"))
              ->type_name("VALUE")
              ->allow_extra_args(false),
          addFilter(command, "--demand-where", demand_.where,
                    Terminal::tr("Keep its polygons or rows with this value; may be repeated")),
          command
              .add_option(
                  "--demand-cell", demand_.cell,
                  Terminal::tr("Its rows are square cells of this size, as in 100m or 1km,corner"))
              ->type_name("SIZE"),
          command.add_option("--demand-layer", demand_.layer, Terminal::tr("That file's layer"))
              ->type_name("NAME"),
          command
              .add_option("--demand-crs", demand_.crs,
                          Terminal::tr("That file's coordinate system"))
              ->type_name("C"),
          command
              .add_option_function<std::string>(
                  "--demand-columns",
                  [this](const std::string& text) { demand_.columns = parseColumns(text); },
                  Terminal::tr("The columns of its points, by heading or number"))
              ->type_name("x=A,y=B")}) {
        option->group(Terminal::tr("Demand"));
    }
}

void SceneArguments::checkSources() const {
    if (candidatesFile_.empty() && candidatesInput_ != InputOptions{}) {
        throw OptionError(
            Message::tr("the flags for candidates need their file; name it with --candidates")
                .text());
    }
    if (demandFiles_.empty() && demand_ != DemandOptions{}) {
        throw OptionError(
            Message::tr("the flags for a demand need its file; name it with --demand").text());
    }
    if (!example_.empty() && (!files_.empty() || input_ != InputOptions{})) {
        throw OptionError(
            Message::tr(
                "--example is a whole scene, and takes neither files nor the flags for input")
                .text());
    }
    if (!input_.countries.empty() && !input_.crs.empty()) {
        throw OptionError(Message::tr("--crs is for a region's file, not for --country; the "
                                      "sensors' system is --sensors-crs")
                              .text());
    }
    if (!input_.countries.empty() && files_.size() > 1) {
        throw OptionError(
            Message::tr("--country stands for the region's file; name only the sensors' file")
                .text());
    }
}

SceneArguments::Opened SceneArguments::open(bool needsSensors) const {
    checkSources();
    if (zonesFile_.empty() ? zonesInput_ != InputOptions{} : zoneField_.empty()) {
        throw OptionError(
            Message::tr(
                "zones from a file of their own need both --zones-file FILE and --zones FIELD")
                .text());
    }
    Opened opened = openScene(needsSensors);
    if (!zonesFile_.empty()) {
        InputOptions options = zonesInput_;
        options.planar = input_.planar;
        options.encoding = input_.encoding;
        takeZonesFrom(opened.measurable, zonesFile_, options, ProgressLine().control());
    }
    if (!demandFiles_.empty()) {
        loadDemand(opened.measurable, demandFiles(), demand_, input_, ProgressLine().control());
    }
    if (!candidatesFile_.empty()) {
        InputOptions options = candidatesInput_;
        options.planar = input_.planar;
        options.strict = input_.strict;
        options.radiusUnit = input_.radiusUnit;
        options.decimalMark = input_.decimalMark;
        options.encoding = input_.encoding;
        takeCandidatesFrom(opened.measurable, candidatesFile_, options, ProgressLine().control());
    }
    return opened;
}

SceneArguments::Opened SceneArguments::openScene(bool needsSensors) const {
    if (!example_.empty()) {
        Opened opened{loadExample(example_)};
        opened.measurable.districts.source = example_;
        return opened;
    }
    if (files_.size() == 1 && isProjectPath(files_.front())) {
        if (input_ != InputOptions{}) {
            throw OptionError(Message::tr("a project is read as it was saved; the flags for input "
                                          "go with a region and its sensors")
                                  .text());
        }
        Project project = readProject(SourceFile(files_.front()));
        return {project.measurable(), std::move(project)};
    }
    std::vector<std::string> files(input_.countries.empty() ? 0 : 1);
    files.insert(files.end(), files_.begin(), files_.end());
    if (files.size() > 2 || files.size() < (needsSensors ? 2 : 1) ||
        std::ranges::any_of(files_, &std::string::empty)) {
        throw OptionError(Message::tr("name a region file or a --country and then a sensor file, a "
                                      ".qcov project, or a built-in scene with --example")
                              .text());
    }
    InputOptions options = input_;
    options.keepsDistricts = (keepsRegionFields_ || !zoneField_.empty()) && zonesFile_.empty();
    options.spareRadius = spareRadius_;
    return {
        loadScene(files[0], files.size() > 1 ? files[1] : "", options, ProgressLine().control())};
}

} // namespace quadcover
