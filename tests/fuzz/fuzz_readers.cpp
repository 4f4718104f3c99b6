// libFuzzer's way into the parsers written here. The first byte picks the parser and its options.
// Formats that GDAL parses are left to GDAL's own fuzzers.

#include "core/io/project/project.h"
#include "core/io/scene/load_scene.h"

namespace quadcover {
namespace {

bool isOurs(const SourceFile& file) {
    return std::ranges::all_of(contentsOf(file).datasets, [](const Dataset& dataset) {
        return dataset.format < Format::Shapefile;
    });
}

/// The parts of a project, between form feeds, so that the fuzzer need not get a zip's checksums
/// right.
void readAsProject(const std::string& bytes) {
    Archive archive = unzip({"seed", projectBytes({}).toStdString()});
    std::size_t start = 0;
    for (const char* name : {"sensors.csv", "region.wkt", "districts.csv", "project.json"}) {
        if (start < bytes.size()) {
            archive[name] = bytes.substr(start, bytes.find('\f', start) - start);
            start += archive[name].size() + 1;
        }
    }
    const QByteArray saved = projectBytes(readProject({"a.qcov", zip(archive).toStdString()}));
    if (projectBytes(readProject({"b.qcov", saved.toStdString()})) != saved) {
        throw std::logic_error("a project changed by being saved again");
    }
}

void read(unsigned choice, const std::string& bytes) {
    InputOptions options{.planar = (choice & 8U) != 0, .radius = (choice & 16U) != 0 ? "1km" : ""};
    if ((choice & 32U) != 0) {
        options.window = Box{{0, 0}, {5, 5}};
    }
    Warnings warnings;
    const Reading reading{options, warnings};
    const SourceFile file(std::array{"a.csv", "a.csv", "a.csv", "a.wkt", "a.wkt", "a.poly", "a.txt",
                                     "a.qcov"}[choice % 8],
                          bytes);
    if (choice % 8 == 7) {
        readAsProject(bytes);
    } else if (isOurs(file) && choice % 8 < 3) {
        const SensorFile sensors = openSensors(file, reading);
        std::ignore = assembleScene({.sensors = &sensors}, reading);
    } else if (isOurs(file)) {
        std::ignore = assembleScene({openRegion(file, reading)}, reading);
    }
}

} // namespace
} // namespace quadcover

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    const std::string input(data, size);
    try {
        quadcover::read(static_cast<unsigned char>(input[0]),
                        input.substr(std::min<std::size_t>(size, 1)));
    } catch (const quadcover::InputError&) {
        return 0;
    } catch (const quadcover::OptionError&) {
        return 0;
    }
    return 0;
}
