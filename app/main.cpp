#include "app/commands.h"
#include "app/terminal.h"
#include "core/base/message.h"
#include "core/io/source/temporary_folder.h"
#include "core/io/text/words.h"
#include "quadcover/errors.h"
#include "ui/window/application.h"

#include <iostream>

namespace {

using quadcover::Terminal;

enum ExitCode : std::uint8_t { Done = 0, InputRefused = 1, WrongUsage = 2 };

int fail(const std::string& words, ExitCode code) {
    std::cerr << "quadcover: " << quadcover::printable(words) << '\n';
    return code;
}

int run(int argc, char** argv) {
    CLI::App app(
        Terminal::tr("How much of this region do these sensor disks cover?\nWithout a subcommand, "
                     "opens the window."),
        "quadcover");
    app.option_defaults()->group(Terminal::tr("Options"));
    app.group(Terminal::tr("Subcommands"));
    app.get_formatter()->label("Usage", Terminal::tr("Usage"));
    app.get_formatter()->label("Positionals", Terminal::tr("Arguments"));

    app.set_help_flag("-h,--help", Terminal::tr("Print this help"));
    app.set_version_flag("--version", "quadcover " QUADCOVER_VERSION,
                         Terminal::tr("Print the version"));
    app.failure_message([](const CLI::App*, const CLI::Error& error) {
        return quadcover::Message::tr("quadcover: wrong usage (%1); --help lists the flags")
                   .with(std::string(error.what())) +
               '\n';
    });
    app.require_subcommand(0, 1);
    quadcover::addWindowCommand(app);
    quadcover::addAreaCommand(app);
    quadcover::addCompareCommand(app);
    quadcover::addRenderCommand(app);
    quadcover::addExportCommand(app);
    quadcover::addPlaceCommand(app);
    quadcover::addCoverCommand(app);
    quadcover::addExperimentCommand(app);
    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? Done : WrongUsage;
    }
    return std::cout.flush()
               ? Done
               : fail(Terminal::tr("the result could not be written; is the disk full?"),
                      InputRefused);
}

} // namespace

int main(int argc, char** argv) {
    quadcover::keepFreedMemory();
    try {
        quadcover::cleanUpOnSignals();
        quadcover::useLanguage({});
        return run(argc, argv);
    } catch (const quadcover::OptionError& error) {
        return fail(error.what(), WrongUsage);
    } catch (const std::bad_alloc&) {
        return fail(Terminal::tr("out of memory; try a smaller --bbox or a larger --epsilon"),
                    InputRefused);
    } catch (const std::exception& error) {
        return fail(error.what(), InputRefused);
    }
}
