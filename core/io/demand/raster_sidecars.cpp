#include "core/io/demand/raster_sidecars.h"

#include "core/io/text/words.h"

#include <algorithm>
#include <filesystem>

namespace quadcover {

std::map<std::string, std::string> sidecarsAmong(std::span<const std::string> names,
                                                 std::string raster) {
    if (lowerCase(raster).ends_with(".gz")) {
        raster.resize(raster.size() - 3);
    }
    const std::string stem = std::filesystem::path(raster).replace_extension().string();
    const std::vector<std::pair<const char*, std::string>> candidates{
        {kProjectionEnding, stem + kProjectionEnding},
        {kProjectionEnding, raster + kProjectionEnding},
        {kWorldFileEnding, stem + ".tfw"},
        {kWorldFileEnding, stem + ".tifw"},
        {kWorldFileEnding, raster + 'w'},
        {kWorldFileEnding, stem + ".igw"},
        {kWorldFileEnding, stem + kWorldFileEnding},
        {kMetadataEnding, raster + kMetadataEnding},
        {kMaskEnding, raster + kMaskEnding},
        {kSpillEnding, stem + kSpillEnding}};
    std::map<std::string, std::string> sidecars;
    for (const auto& [role, name] : candidates) {
        auto found = std::ranges::find(names, name);
        if (found == names.end()) {
            found = std::ranges::find(names, lowerCase(name), lowerCase);
        }
        if (found != names.end()) {
            sidecars.try_emplace(role, *found);
        }
    }
    return sidecars;
}

} // namespace quadcover
