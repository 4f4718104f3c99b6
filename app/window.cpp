#include "app/arguments.h"
#include "app/commands.h"
#include "core/io/examples/examples.h"
#include "core/io/source/source_file.h"
#include "core/io/text/words.h"
#include "core/io/world/countries.h"
#include "ui/window/application.h"

namespace quadcover {
namespace {

void openWindow(const SceneArguments& arguments) {
    arguments.checkSources();
    if (arguments.files().size() > 2) {
        throw OptionError(Message::tr("the window takes a project, or a region file and a sensor "
                                      "file; for the subcommands, see --help")
                              .text());
    }
    for (const std::string& file : arguments.files()) {
        const SourceFile exists(file);
    }
    for (const std::string& country : arguments.input().countries) {
        if (lowerCase(country) != kAllCountries) {
            std::ignore = countryNamed(country);
        }
    }
    const Example& example =
        findExample(arguments.example().empty() ? "caribbean" : arguments.example());
    if (!hasDisplay()) {
        throw OptionError(
            Message::tr("there is no display to open the window on; \"quadcover area\" needs none")
                .text());
    }
    runWindow(example, arguments.files(), arguments.input(), arguments.demandFiles(),
              arguments.demandOptions());
}

} // namespace

void addWindowCommand(CLI::App& app) {
    const auto arguments = std::make_shared<SceneArguments>();
    arguments->declareOn(app);
    arguments->declareDemandOn(app);
    app.callback([&app, arguments] {
        if (app.get_subcommands().empty()) {
            openWindow(*arguments);
        } else if (arguments->isGiven() || !arguments->demandFiles().empty() ||
                   arguments->input() != InputOptions{}) {
            throw OptionError(
                Message::tr("the subcommand comes first, and its files and flags after it").text());
        }
    });
}

} // namespace quadcover
