#include "app/commands.h"
#include "core/errors.h"
#include "ui/window/application.h"

#include <iostream>

namespace {

enum ExitCode : std::uint8_t { Done = 0, InputRefused = 1, WrongUsage = 2 };

int fail(const std::string& words, ExitCode code) {
    std::cerr << "quadcover: " << words << '\n';
    return code;
}

int run(int argc, char** argv) {
    CLI::App app("How much of this region do these sensor disks cover?\nWithout a subcommand, "
                 "opens the window.",
                 "quadcover");
    app.set_version_flag("--version", "quadcover " QUADCOVER_VERSION);
    app.require_subcommand(0, 1);
    quadcover::addWindowCommand(app);
    quadcover::addAreaCommand(app);
    quadcover::addCompareCommand(app);
    quadcover::addRenderCommand(app);
    quadcover::addExportCommand(app);
    quadcover::addPlaceCommand(app);
    quadcover::addExperimentCommand(app);
    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? Done : WrongUsage;
    }
    return std::cout.flush()
               ? Done
               : fail("the result could not be written; is the disk full?", InputRefused);
}

} // namespace

int main(int argc, char** argv) {
    quadcover::keepFreedMemory();
    try {
        return run(argc, argv);
    } catch (const quadcover::OptionError& error) {
        return fail(error.what(), WrongUsage);
    } catch (const std::bad_alloc&) {
        return fail("out of memory; try a smaller --bbox or a larger --epsilon", InputRefused);
    } catch (const std::exception& error) {
        return fail(error.what(), InputRefused);
    }
}
