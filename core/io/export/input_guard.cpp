#include "core/io/export/input_guard.h"

#include "core/io/source/dataset.h"

#include <algorithm>

namespace quadcover {
namespace {

bool shareAFile(const std::filesystem::path& a, const std::filesystem::path& b) {
    const auto filesOf = [](const std::filesystem::path& path) {
        std::vector<std::filesystem::path> files = companionsOnDisk(path);
        files.push_back(path);
        return files;
    };
    const std::vector<std::filesystem::path> first = filesOf(a);
    return std::ranges::find_first_of(first, filesOf(b), [](const auto& one, const auto& other) {
               std::error_code ignored;
               return std::filesystem::equivalent(one, other, ignored);
           }) != first.end();
}

bool mustStay(const InputFile& input, const std::filesystem::path& path, bool writesSensors) {
    return !(writesSensors && input.canBeRewritten) && shareAFile(path, input.path);
}

} // namespace

void refuseToReplaceInput(const std::filesystem::path& path, std::span<const InputFile> inputs,
                          bool writesSensors) {
    for (const InputFile& input : inputs) {
        if (mustStay(input, path, writesSensors)) {
            throw OutputError(
                Message::tr("%1: it would replace the input %2, and not all that this "
                            "holds would be kept, such as skipped rows, comments, "
                            "styles or shapes; choose another name")
                    .with(path.string(), input.path.string()));
        }
    }
}

std::set<std::string> inputLayersIn(const std::filesystem::path& path,
                                    std::span<const InputFile> inputs, bool writesSensors) {
    std::set<std::string> layers;
    for (const InputFile& input : inputs) {
        if (mustStay(input, path, writesSensors)) {
            layers.insert(input.layer);
        }
    }
    return layers;
}

} // namespace quadcover
