#include "app/arguments.h"

#include "core/io/examples.h"
#include "core/io/words.h"
#include "core/message.h"
#include "core/methods/registry.h"

#include <charconv>
#include <cmath>

namespace quadcover {
namespace {

Box parseWindow(const std::string& text) {
    std::vector<double> sides;
    for (const std::string& part : CLI::detail::split(text, ',')) {
        sides.push_back(parseNumber(part).value_or(std::nan("")));
    }
    const auto isNumber = [](double side) { return !std::isnan(side); };
    if (sides.size() != 4 || !std::ranges::all_of(sides, isNumber) || sides[0] == sides[2] ||
        sides[1] >= sides[3]) {
        throw OptionError(
            Message::tr(
                "--bbox is %1; give four numbers W,S,E,N with S below N, as in --bbox=-90,7,-59,24")
                .with(excerpt(text)));
    }
    return {{sides[0], sides[1]}, {sides[2], sides[3]}};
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
        command.add_option("files", files_, "REGION SENSORS: a polygon file and a sensor table")
            ->type_name("FILE");
    CLI::Option* example =
        command
            .add_option("--example", example_,
                        "A built-in scene: " + listOf(allExamples(), &Example::name))
            ->type_name("NAME")
            ->excludes(files)
            ->group("Input");
    command
        .add_option_function<std::string>(
            "--bbox", [this](const std::string& text) { input_.window = parseWindow(text); },
            "Keep the region inside this box")
        ->type_name("W,S,E,N")
        ->excludes(example)
        ->group("Input");
    command.add_flag("--planar", input_.planar, "Take coordinates and radii as plain numbers")
        ->excludes(example)
        ->group("Input");
}

LoadedScene SceneArguments::load() const {
    if (!example_.empty()) {
        return loadExample(example_);
    }
    if (files_.size() != 2 || files_[1].empty()) {
        throw OptionError(
            Message::tr("name a region file and a sensor file, or a built-in scene with --example")
                .text());
    }
    return loadScene(files_[0], files_[1], input_);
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
