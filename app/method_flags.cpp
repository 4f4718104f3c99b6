#include "app/method_flags.h"

#include "app/terminal.h"
#include "core/methods/registry.h"

namespace quadcover {

void declareMethodOptions(CLI::App& command, Options& options) {
    std::string methods;
    for (const Method& method : allMethods()) {
        methods +=
            (methods.empty() ? "" : "\n") + Message::tr("%1: %2").with(method.name, method.summary);
    }
    command.add_option("--method", options.method, methods)
        ->type_name("NAME")
        ->capture_default_str()
        ->group(Terminal::tr("Method"));
    addWholeNumber(command, "--k", options.levels,
                   Terminal::tr("Report the areas covered at least 1..K times"));
    command
        .add_option("--epsilon", options.epsilon,
                    Terminal::tr("The tolerance, from which each method takes its effort"))
        ->capture_default_str()
        ->group(Terminal::tr("Method"));
    command
        .add_option_function<double>(
            "--sample-epsilon", [&options](double value) { options.sampleEpsilon = value; },
            Terminal::tr("The epsilon of the sample count (default: --epsilon)"))
        ->group(Terminal::tr("Method"));
    command
        .add_option("--constant", options.constant,
                    Terminal::tr("The factor C of the sample count"))
        ->capture_default_str()
        ->group(Terminal::tr("Method"));
    addWholeNumber(command, "--min-samples", options.minSamples,
                   Terminal::tr("The least samples in a sampled cell"));
    addWholeNumber(command, "--max-samples", options.maxSamples,
                   Terminal::tr("The most samples in all"));
    declareSeedAndThreads(command, options.seed, options.threads);
}

void declareSeedAndThreads(CLI::App& command, std::uint64_t& seed, int& threads) {
    addWholeNumber(command, "--seed", seed, Terminal::tr("The same seed gives the same result"));
    addWholeNumber(command, "--threads", threads, Terminal::tr("0 takes every core"));
}

Options withProjectOptions(Options options, const std::optional<Project>& project,
                           const CLI::App& command, bool takesMethod) {
    const auto take = [&](const char* flag, auto field) {
        if (project && command.count(flag) == 0) {
            options.*field = project->options.*field;
        }
    };
    take("--epsilon", &Options::epsilon);
    take("--sample-epsilon", &Options::sampleEpsilon);
    take("--constant", &Options::constant);
    take("--min-samples", &Options::minSamples);
    take("--max-samples", &Options::maxSamples);
    take("--seed", &Options::seed);
    if (takesMethod) {
        take("--method", &Options::method);
        take("--k", &Options::levels);
    }
    return options;
}

} // namespace quadcover
