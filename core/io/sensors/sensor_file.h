#pragma once

#include "core/io/input.h"
#include "core/io/sensors/columns.h"
#include "core/io/source_file.h"

namespace quadcover {

/// A table of sensors. Its header is read first, because it has a say in the scene's surface.
class SensorFile {
public:
    /// Throws InputError.
    explicit SensorFile(SourceFile file);
    // The rows point into the text.
    SensorFile(const SensorFile&) = delete;
    SensorFile& operator=(const SensorFile&) = delete;
    ~SensorFile() = default;

    [[nodiscard]] bool isInDegrees() const { return columns_.inDegrees; }

    /// Adds the sensors to a scene whose surface is set. Throws InputError at a bad row.
    void readInto(LoadedScene& loaded);

private:
    [[nodiscard]] double numberIn(const TableRow& row, std::size_t column) const;
    [[nodiscard]] Disk diskIn(const TableRow& row, Surface surface) const;

    SourceFile file_;
    std::string text_;
    DelimitedText rows_;
    TableRow header_;
    SensorColumns columns_;
};

} // namespace quadcover
