#pragma once

#include "ui/document/content.h"

#include <optional>
#include <variant>

namespace quadcover {

/// A change to some rows of the sensor list. It holds those rows alone, so that a long history of
/// small edits to 100,000 sensors stays small.
struct SensorEdit {
    enum class Kind : std::uint8_t { Replace, Insert, Remove };

    Kind kind = Kind::Replace;
    /// For Insert, the positions that the new rows will have.
    Selection rows;
    /// One for each row, or none for Remove.
    Sensors values{};
};

/// Another list of sensors on the same scene, which may have more columns.
struct SensorListEdit {
    std::shared_ptr<const Sensors> sensors;
    QStringList detailColumns;
};

/// One step of the history.
struct Edit {
    QString text;
    std::variant<SensorEdit, SensorListEdit, std::shared_ptr<const Region>, Content> change;
    /// What is selected afterwards, if that changes.
    std::optional<Selection> selection{};
    /// Joins the step before it if that has the same text and the same subject, as nudges do.
    bool repeats = false;

    /// Makes the change, and becomes the edit that takes it back.
    void swapInto(Content& content);
};

} // namespace quadcover
