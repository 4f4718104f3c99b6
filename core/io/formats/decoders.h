#pragma once

// One function for each Format. Each throws InputError or Cancelled.

#include "core/io/formats/data_layer.h"
#include "core/io/source/dataset.h"

namespace quadcover {

struct DecodeRequest {
    enum class Purpose : std::uint8_t { Region, Sensors };

    const Reading& reading;
    /// Only spares work: a decoder may leave out the shapes that this has no use for.
    Purpose purpose;
    /// The layer or folder that the user names, if any.
    std::string layer{};
    /// Whether the user names the coordinate system.
    bool hasCrs = false;

    [[nodiscard]] const char* crsFlag() const {
        return purpose == Purpose::Region ? "--crs" : "--sensors-crs";
    }
};

using Decoder = std::vector<DataLayer>(const Dataset& dataset, const DecodeRequest& request);

Decoder decodeTextTable, decodeBracketList, decodeWkt, decodePoly, decodeJson, decodeKml,
    decodeXlsx, decodeOds, decodeWithGdal;

struct DecodedFile {
    std::vector<DataLayer> layers{};
    /// For each member of an archive that could not be read, why not.
    std::vector<std::string> refusals{};
};

/// Every layer of a file, also those in a zip. To add a format, name it in file_format.h, write
/// its decoder and list that in decoders.cpp.
[[nodiscard]] DecodedFile decodeFile(const SourceFile& file, const DecodeRequest& request);

} // namespace quadcover
