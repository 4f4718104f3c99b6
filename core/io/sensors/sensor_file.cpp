#include "core/io/sensors/sensor_file.h"

#include "core/io/words.h"

#include <cmath>

namespace quadcover {

SensorFile::SensorFile(SourceFile file)
    : file_(std::move(file)), text_(file_.text()), rows_(text_, ',') {
    if (!rows_.next(header_)) {
        file_.refuse(Message::tr("the file is empty; save or download it again").text());
    }
    columns_ = findColumns(header_, file_.refusal());
}

double SensorFile::numberIn(const TableRow& row, std::size_t column) const {
    const std::optional<double> number = parseNumber(row.cells[column]);
    if (!number) {
        file_.refuse(Message::tr("%1 in the column %2 is not a finite number; write it like 12.5")
                         .with(excerpt(row.cells[column]), excerpt(header_.cells[column])),
                     row.line);
    }
    return *number;
}

Disk SensorFile::diskIn(const TableRow& row, Surface surface) const {
    if (row.isUnclosed) {
        file_.refuse(
            Message::tr("a quotation mark opens here and never closes; close or remove it").text(),
            row.line);
    }
    if (row.cells.size() != header_.cells.size()) {
        file_.refuse(Message::tr("the row has %1 cells and the header %2; write decimals with a "
                                 "point, and put text that has commas in quotation marks")
                         .with(row.cells.size(), header_.cells.size()),
                     row.line);
    }
    Disk disk{{numberIn(row, columns_.x), numberIn(row, columns_.y)},
              numberIn(row, columns_.radius)};
    if (disk.radius < 0) {
        file_.refuse(Message::tr("the radius is %1; it must be zero or more").with(disk.radius),
                     row.line);
    }
    if (surface == Surface::Earth) {
        if (std::abs(disk.centre.x) > 360 || std::abs(disk.centre.y) > 90) {
            file_.refuse(
                Message::tr("%1 is not a longitude and a latitude; if the two are swapped, swap "
                            "them back, and if they are plain numbers, pass --planar")
                    .with(disk.centre),
                row.line);
        }
        disk.radius = disk.radius * columns_.metresPerUnit.value_or(1) / 1000;
    }
    return disk;
}

void SensorFile::readInto(LoadedScene& loaded) {
    const Surface surface = loaded.scene.surface;
    const std::string radiusName = excerpt(header_.cells[columns_.radius]);
    if (surface == Surface::Earth && !columns_.inDegrees && !columns_.metresPerUnit) {
        loaded.warnings.push_back(file_.remark(
            Message::tr("the region is on the earth, so x and y are taken as longitude and "
                        "latitude and %1 as metres; pass --planar for plain numbers")
                .with(radiusName)));
    }
    if (surface == Surface::Plane && columns_.metresPerUnit &&
        (columns_.inDegrees || *columns_.metresPerUnit != 1)) {
        loaded.warnings.push_back(file_.remark(
            Message::tr(
                "on the plane a radius is in the unit of the coordinates, so %1 is not converted")
                .with(radiusName)));
    }
    for (TableRow row; rows_.next(row);) {
        loaded.scene.disks.push_back(diskIn(row, surface));
        loaded.sensorNames.push_back(columns_.name ? row.cells[*columns_.name] : std::string());
    }
}

} // namespace quadcover
