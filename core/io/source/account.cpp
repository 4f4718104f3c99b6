#include "core/io/source/account.h"

#include "core/base/message.h"
#include "core/io/text/number_format.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <vector>

namespace quadcover {
namespace {

std::string accountLine(const FileAccount& account, std::vector<std::string> clauses) {
    if (account.isOneOfSeveral) {
        clauses.insert(clauses.begin() + 1, Message::tr("layer %1").with(excerpt(account.layer)));
    }
    std::erase(clauses, "");
    std::string line;
    for (const std::string& clause : clauses) {
        line = line.empty() ? clause : Message::tr("%1; %2").with(line, clause);
    }
    return Message::tr("%1: %2").with(account.file, line);
}

std::string systemClause(const FileAccount& account) {
    if (account.crs.empty()) {
        return Message::tr("on the plane").text();
    }
    return account.isCrsAssumed ? Message::tr("%1, assumed").with(account.crs) : account.crs;
}

std::string counted(std::size_t count, const Message& one, const Message& many) {
    return count == 1 ? one.text() : many.with(count);
}

std::string unlessNone(std::size_t count, const Message& words) {
    return count > 0 ? words.with(count) : "";
}

std::string itemsClause(const DemandAccount& account, const std::string& count) {
    if (account.kind == "cells") {
        return account.cellSize.empty()
                   ? Message::tr("%1 cells").with(count)
                   : Message::tr("%1 cells of %2").with(count, account.cellSize);
    }
    if (account.kind == "raster") {
        return Message::tr("%1 pixels").with(count);
    }
    return (account.kind == "points" ? Message::tr("%1 points") : Message::tr("%1 polygons"))
        .with(count);
}

} // namespace

std::string columnCalled(const std::string& heading) {
    return std::ranges::all_of(heading, isDigit) ? Message::tr("column %1").with(heading) : heading;
}

std::string coordinatesClause(const std::string& x, const std::string& y) {
    return x == y ? Message::tr("x and y = %1").with(columnCalled(x))
                  : Message::tr("x = %1, y = %2").with(columnCalled(x), columnCalled(y));
}

std::string RegionAccount::summary() const {
    std::string shapes =
        lines == 0
            ? counted(polygons, Message::tr("1 polygon"), Message::tr("%1 polygons"))
            : counted(lines, Message::tr("1 line of coast"), Message::tr("%1 lines of coast"));
    if (holes > 0) {
        shapes = Message::tr("%1 with %2")
                     .with(shapes, counted(holes, Message::tr("1 hole"), Message::tr("%1 holes")));
    }
    if (filtered > 0) {
        shapes =
            Message::tr("%1 in %2 of its %3 features").with(shapes, features, features + filtered);
    }
    return accountLine(*this,
                       {shapes, columns, systemClause(*this),
                        unlessNone(outside, Message::tr("features outside the region: %1"))});
}

std::string SensorAccount::summary() const {
    std::vector<std::string> choices;
    if (!x.empty()) {
        choices.push_back(coordinatesClause(x, y));
    }
    if (!radius.empty()) {
        choices.push_back(isDiameter ? Message::tr("radius = half of %1").with(columnCalled(radius))
                                     : Message::tr("radius = %1").with(columnCalled(radius)));
    } else if (!fixedRadius.empty()) {
        choices.push_back(Message::tr("radius = %1 for all").with(fixedRadius));
    }
    if (const auto reason = reasons.find("radius_unit");
        !radiusUnit.empty() && reason != reasons.end()) {
        choices.push_back(isUnitAssumed ? Message::tr("in %1, assumed").with(radiusUnit)
                                        : Message::tr("in %1 %2").with(radiusUnit, reason->second));
    }
    const bool isUsual = crs.empty() || (crs == "EPSG:4326" && !isCrsAssumed);
    return accountLine(
        *this,
        {areCandidates ? counted(rows, Message::tr("1 candidate"), Message::tr("%1 candidates"))
                       : counted(rows, Message::tr("1 sensor"), Message::tr("%1 sensors")),
         listOf(choices, std::identity()), isUsual ? "" : systemClause(*this),
         unlessNone(switchedOff, Message::tr("switched off: %1")),
         unlessNone(filtered, Message::tr("rows filtered out: %1")),
         unlessNone(skipped, Message::tr("rows skipped: %1")),
         unlessNone(otherLines, Message::tr("lines of titles or comments: %1"))});
}

std::string DemandAccount::summary() const {
    const NumberFormat format{QLocale(QLocale::English)};
    const auto amount = [&](double value) { return format.rounded(value, 6).toStdString(); };
    std::string reading =
        isDensity ? Message::tr("read as a density").text() : Message::tr("read as counts").text();
    reading = kind != "raster" && field.empty() ? Message::tr("each counts 1").text() : reading;
    return accountLine(
        *this,
        {itemsClause(*this, format.count(static_cast<qint64>(items)).toStdString()),
         field.empty() ? reading : Message::tr("%1, %2").with(columnCalled(field), reading),
         inFile ? Message::tr("%1 in the file, %2 in the region")
                      .with(amount(*inFile), amount(inRegion))
                : Message::tr("%1 in the region; the rest was not read").with(amount(inRegion)),
         crs.empty() || (crs == "EPSG:4326" && !isCrsAssumed) ? "" : systemClause(*this),
         unlessNone(kind == "raster" ? 0 : withoutValue, Message::tr("without a value: %1")),
         unlessNone(filtered, Message::tr("rows filtered out: %1")),
         unlessNone(skipped, Message::tr("rows skipped: %1")),
         unlessNone(repeated, Message::tr("in several files, and counted once: %1"))});
}

std::vector<std::string> ReadAccount::summaries() const {
    std::vector<std::string> lines{region ? region->summary() : "",
                                   sensors ? sensors->summary() : ""};
    std::ranges::transform(addedSensors, std::back_inserter(lines), &SensorAccount::summary);
    lines.push_back(zones ? zones->summary() : "");
    lines.push_back(demand ? demand->summary() : "");
    lines.push_back(candidates ? candidates->summary() : "");
    std::erase(lines, "");
    return lines;
}

} // namespace quadcover
