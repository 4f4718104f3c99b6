#include "app/commands.h"
namespace quadcover {
void addWindowCommand(CLI::App&) {}
} // namespace quadcover
