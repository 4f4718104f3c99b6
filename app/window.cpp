#include "app/arguments.h"
#include "app/commands.h"
#include "app/terminal.h"
#include "core/errors.h"
#include "core/io/examples.h"
#include "core/message.h"
#include "ui/window/application.h"

namespace quadcover {
namespace {

void openWindow(const SceneArguments& arguments) {
    const std::vector<std::string>& files = arguments.files();
    if (files.size() > 2) {
        throw OptionError(
            Message::tr(
                "the window takes a region file and a sensor file; for the subcommands, see --help")
                .text());
    }
    const std::string example = arguments.example().empty() ? "caribbean" : arguments.example();
    LoadedScene loaded =
        files.empty() ? loadExample(example)
                      : loadScene(files[0], files.size() > 1 ? files[1] : "", arguments.input());
    if (!hasDisplay()) {
        throw OptionError(
            Message::tr("there is no display to open the window on; \"quadcover area\" needs none")
                .text());
    }
    printWarnings(loaded.warnings);
    runWindow(std::move(loaded),
              files.empty() ? example : std::filesystem::path(files[0]).filename().string(),
              files.empty());
}

} // namespace

void addWindowCommand(CLI::App& app) {
    const auto arguments = std::make_shared<SceneArguments>();
    arguments->declareOn(app);
    app.callback([&app, arguments] {
        if (app.get_subcommands().empty()) {
            openWindow(*arguments);
        } else if (arguments->isGiven() || arguments->input() != InputOptions{}) {
            throw OptionError(
                Message::tr("the subcommand comes first, and its files and flags after it").text());
        }
    });
}

} // namespace quadcover
