// libFuzzer's way into the parsers written here. QUADCOVER_FUZZ_TARGET names one of them, and its
// seeds are in the folder of that name. Formats that GDAL parses are left to GDAL's own fuzzers.

#include "core/io/formats/decoders.h"
#include "core/io/project/project.h"
#include "core/io/scene/load_scene.h"
#include "core/io/tables/angles.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/numbers.h"

namespace quadcover {
namespace {

using FuzzTarget = std::function<void(const std::string& bytes)>;

/// The members of a zip stand between form feeds, so that the fuzzer need not get its checksums
/// right.
Archive membersIn(const std::string& bytes, const std::vector<const char*>& names,
                  Archive members = {}) {
    for (std::size_t start = 0; const char* name : names) {
        if (start < bytes.size()) {
            members[name] = bytes.substr(start, bytes.find('\f', start) - start);
            start += members[name].size() + 1;
        }
    }
    return members;
}

/// Runs one decoder, and reads every row of what it gives.
FuzzTarget decoding(Decoder& decode, const std::vector<const char*>& members = {}) {
    return [&decode, members](const std::string& bytes) {
        // Guessing an encoding takes longer than any decoder. The target "scene" has it.
        const InputOptions options{.encoding = "utf-8"};
        Warnings warnings;
        const Reading reading{options, warnings};
        const auto purpose = bytes.size() % 2 == 0 ? DecodeRequest::Purpose::Region
                                                   : DecodeRequest::Purpose::Sensors;
        for (const DataLayer& layer :
             decode({{"a", bytes}, {}, membersIn(bytes, members)}, {reading, purpose})) {
            for (const TableSource& cut : layer.cuts) {
                TableRow row;
                for (const std::unique_ptr<RowReader> rows = cut(); rows->next(row);) {
                }
            }
        }
    };
}

/// Numbers, lengths, angles and headings.
void readAsCell(const std::string& bytes) {
    const std::string text = QString::fromStdString(bytes).toStdString();
    const char mark = text.size() % 2 == 0 ? '.' : ',';
    std::ignore = decimalMarkIn(text);
    std::ignore = parseLength(text, mark);
    std::ignore = coordinateIn({text}, {mark, text.size() % 3 == 0});
    std::ignore = parsePosition(text, {mark, text.size() % 3 == 0});
    std::ignore = Heading(text);
}

void readAsProject(const std::string& bytes) {
    static const Archive kBlank = projectMembers({});
    const SourceFile file("a.qcov", "?");
    const Archive saved = projectMembers(
        readProject(file, membersIn(bytes,
                                    {"sensors.csv", "region.wkt", "districts.csv", "project.json",
                                     "demand.csv", "demand-1.f64", "candidates.csv"},
                                    kBlank)));
    if (projectMembers(readProject(file, saved)) != saved) {
        throw std::logic_error("a project changed by being saved again");
    }
}

/// All the steps from bytes to a scene. The first byte picks the file's name and the options.
void readAsScene(const std::string& bytes) {
    const unsigned choice = static_cast<unsigned char>(bytes[0]);
    InputOptions options{.planar = (choice & 8U) != 0, .radius = (choice & 16U) != 0 ? "1km" : ""};
    if ((choice & 32U) != 0) {
        options.window = Box{{0, 0}, {5, 5}};
    }
    Warnings warnings;
    const Reading reading{options, warnings};
    const SourceFile file(
        std::array{"a.csv", "a.csv", "a.csv", "a.wkt", "a.wkt", "a.poly", "a.txt", "a.txt"}.at(
            choice % 8),
        bytes.substr(std::min<std::size_t>(bytes.size(), 1)));
    if (std::ranges::any_of(contentsOf(file).datasets, [](const Dataset& dataset) {
            return dataset.format >= Format::Shapefile;
        })) {
        return;
    }
    if (choice % 8 < 3) {
        const SensorFile sensors = openSensors(file, reading);
        std::ignore = assembleScene({.sensors = &sensors}, reading);
    } else {
        std::ignore = assembleScene({openRegion(file, reading)}, reading);
    }
}

FuzzTarget chosenTarget() {
    const std::map<std::string, FuzzTarget> targets{
        {"bracket-list", decoding(decodeBracketList)},
        {"cell", readAsCell},
        {"json", decoding(decodeJson)},
        {"kml", decoding(decodeKml)},
        {"ods", decoding(decodeOds, {"content.xml", "styles.xml"})},
        {"poly", decoding(decodePoly)},
        {"project", readAsProject},
        {"scene", readAsScene},
        {"table", decoding(decodeTextTable)},
        {"wkt", decoding(decodeWkt)},
        {"xlsx", decoding(decodeXlsx, {"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/s.xml",
                                       "xl/sharedStrings.xml", "xl/styles.xml"})}};
    return targets.at(qEnvironmentVariable("QUADCOVER_FUZZ_TARGET").toStdString());
}

} // namespace
} // namespace quadcover

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    static const quadcover::FuzzTarget kTarget = quadcover::chosenTarget();
    try {
        kTarget({data, size});
    } catch (const quadcover::InputError&) {
        return 0;
    } catch (const quadcover::OptionError&) {
        return 0;
    }
    return 0;
}
